package org.graceful.engine.routing.routes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSettings;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.graph.NodeQueue;
import org.jspecify.annotations.Nullable;

/**
 * How routers choose their routes where one distance does not decide: between the exits of a
 * destination, between areas or levels, and under limits on a path's length that differ.
 *
 * <p>Besides the weights of arcs, such routes depend on <em>conditions</em>: each router's status,
 * and the cost of each range at each of its border routers. They are derived from the state and
 * kept in further slots of the weight vector, so that evaluators notice a change to a condition as
 * they notice one to an arc. Immutable.
 */
public abstract sealed class RouteSelection
    permits FlatRouteSelection, OspfRouteSelection, IsisRouteSelection {
  /** Bits of a router's status. A protocol has 4 and 8 for its own. */
  static final int UP = 1;

  static final int DRAINED = 2;
  static final int NARROW = 16;

  /** Of a border router: its config has an overload. The bits above hold its {@link Passing}. */
  private static final int OVERLOADED = 32;

  private static final int PASSING_SHIFT = 6;
  private static final List<Passing> PASSINGS_WITHOUT_COST =
      List.of(Passing.USUAL, Passing.ROUTES, Passing.NOTHING);

  static final IntPredicate EVERY_ROUTER = node -> true;

  final ArcGraph graph;
  final Network network;

  /** The routers in several areas or both levels. */
  final int[] borders;

  private final boolean[] isBorder;
  private final Passing[] underDrain;
  private final int firstSlot;

  /** How many slots say where a node's traffic is: one for each, or none if no job moves it. */
  private final int places;

  /** With its conditions from that slot on. */
  RouteSelection(ArcGraph graph, RoutingNeeds needs, int firstSlot, boolean hasBorders) {
    places = needs.has(RoutingFeature.MOVED_OR_RESTYLED_ROUTERS) ? graph.nodeCount() : 0;
    this.graph = graph;
    this.firstSlot = firstSlot;
    network = graph.network();
    borders =
        network.routers().stream()
            .filter(router -> hasBorders && network.hierarchy().isBorder(router))
            .mapToInt(router -> network.nodeIndex(router.name()))
            .toArray();
    isBorder = new boolean[graph.nodeCount()];
    Arrays.stream(borders).forEach(node -> isBorder[node] = true);
    underDrain =
        network.nodes().stream()
            .map(
                node ->
                    node instanceof Router router
                        ? Passing.underDrain(router, network)
                        : Passing.USUAL)
            .toArray(Passing[]::new);
  }

  /** The ranges, whose slots follow those of the statuses. */
  abstract List<RangeRoute> ranges();

  /** The protocol's bits of the status of a border router that is up. */
  abstract int borderStatus(int node, int[] weights);

  /** Whether a change of service on the arc can alter those bits. */
  abstract boolean decidesStatus(int arc, int border);

  /** Offers the routes to a prefix that these routers have, where the ranges do not hide it. */
  abstract void offerPrefix(RouteTable table, int[] exits, List<RangeRoute> covering);

  abstract void offerRange(RouteTable table, RangeRoute range);

  abstract void offerDefault(RouteTable table);

  /** The length of a weight vector. */
  final int slotCount() {
    return firstRangeSlot() + ranges().stream().mapToInt(range -> range.borders.length).sum();
  }

  final int firstRangeSlot() {
    return placeSlot(places);
  }

  private int placeSlot(int node) {
    return statusSlot(graph.nodeCount()) + node;
  }

  private int statusSlot(int node) {
    return firstSlot + node;
  }

  final boolean has(int[] weights, int node, int status) {
    return (weights[statusSlot(node)] & status) != 0;
  }

  /** What the border router's configured overload passes between its areas or levels. */
  final Passing passing(int[] weights, int node) {
    int code = weights[statusSlot(node)] >> PASSING_SHIFT;
    return code < PASSINGS_WITHOUT_COST.size()
        ? PASSINGS_WITHOUT_COST.get(code)
        : Passing.at(code - PASSINGS_WITHOUT_COST.size());
  }

  final Passing underOverload(int[] weights, int node) {
    return has(weights, node, OVERLOADED) ? passing(weights, node) : underDrain[node];
  }

  private static int overloadStatus(RouterSettings settings) {
    int plain = PASSINGS_WITHOUT_COST.indexOf(settings.passing());
    int code = plain < 0 ? PASSINGS_WITHOUT_COST.size() + settings.passing().cost() : plain;
    return code << PASSING_SHIFT | (settings.overloaded() ? OVERLOADED : 0);
  }

  final Router router(int node) {
    return (Router) network.nodes().get(node);
  }

  /** Fills in the conditions, given the weights of the arcs. */
  final void deriveConditions(NetworkState state, int[] weights) {
    for (int node = 0; node < isBorder.length; node++) {
      int status = 0;
      if (state.isNodeUp(node)) {
        status =
            UP
                | (state.isOverloaded(node) ? DRAINED : 0)
                | (state.settings(node).style() == Protocol.ISIS_NARROW ? NARROW : 0)
                | (isBorder[node]
                    ? borderStatus(node, weights) | overloadStatus(state.settings(node))
                    : 0);
      }
      weights[statusSlot(node)] = status;
    }
    for (int node = 0; node < places; node++) {
      String successor = state.settings(node).successor();
      weights[placeSlot(node)] = successor == null ? node : network.nodeIndex(successor);
    }
    ranges().forEach(range -> range.deriveCosts(state, weights));
  }

  /** The conditions that the job can alter, given its arcs. */
  final IntStream conditionsOf(Job job, int[] arcs) {
    boolean switches =
        job.match(
            set -> false,
            maintain -> true,
            add -> true,
            retire -> true,
            resize -> false,
            temporary -> false,
            router -> job instanceof RouterJob.Overload);
    int own = job.target() instanceof Router router ? network.nodeIndex(router.name()) : -1;
    IntStream statuses =
        IntStream.range(0, isBorder.length)
            .filter(
                node ->
                    node == own
                        || switches
                            && isBorder[node]
                            && Arrays.stream(arcs).anyMatch(arc -> decidesStatus(arc, node)))
            .map(this::statusSlot);
    return IntStream.concat(
        job instanceof RouterJob.MoveTraffic
            ? IntStream.concat(statuses, IntStream.of(placeSlot(own)))
            : statuses,
        ranges().stream()
            .filter(range -> range.dependsOn(job, arcs))
            .flatMapToInt(RangeRoute::slots));
  }

  /** Whether the target is at one router, and in no range. */
  public final boolean isPlainAddress(int target) {
    return graph.targets().exits(target).length == 1
        && ranges().stream().noneMatch(range -> range.covers(target));
  }

  /** Whether no border router is drained, or has another status in the other weight vector. */
  public final boolean hasSteadyBorders(int[] weights, int[] others) {
    return Arrays.stream(borders)
        .allMatch(
            node ->
                weights[statusSlot(node)] == others[statusSlot(node)]
                    && !has(weights, node, DRAINED));
  }

  /** Whether the routes to the target can depend on the slot, as a condition. */
  public final boolean reads(int target, int slot) {
    if (places > 0) {
      return slot >= firstSlot;
    } else if (slot < firstRangeSlot()) {
      int node = slot - statusSlot(0);
      return node >= 0 && (isBorder[node] || graph.targets().isExit(target, node));
    }
    return ranges().stream().anyMatch(range -> range.covers(target) && range.hasSlot(slot));
  }

  /**
   * Finds every router's route to the target. A drained exit withdraws while another one is in
   * service, and is then used only by routers that have no other route.
   *
   * @param reusable paths that still hold at these weights
   */
  public final Routes select(
      int declared, int[] weights, PathLimits limits, List<AreaPaths> reusable, NodeQueue queue) {
    int[] placeOf = Arrays.copyOfRange(weights, placeSlot(0), placeSlot(places));
    int target = declared < places ? placeOf[declared] : declared;
    RouteTable table =
        new RouteTable(
            graph,
            node ->
                has(weights, node, NARROW) ? limits.longestPathAt(node) : Digraph.UNREACHABLE - 1,
            weights,
            reusable,
            queue);
    int[] up =
        Arrays.stream(graph.targets().exits(target))
            .filter(node -> has(weights, node, UP))
            .toArray();
    int[] undrained = Arrays.stream(up).filter(node -> !has(weights, node, DRAINED)).toArray();
    int[] announcing = undrained.length > 0 ? undrained : up;
    List<RangeRoute> covering = ranges().stream().filter(range -> range.covers(target)).toList();
    Arrays.stream(up).forEach(table::deliverAt);
    offerPrefix(table, announcing, covering);
    table.nextPrefix();
    for (RangeRoute range : covering) {
      if (table.hasGaps()) {
        offerRange(table, range);
        table.nextPrefix();
      }
    }
    if (table.hasGaps()) {
      offerDefault(table);
      table.nextPrefix();
    }
    if (announcing.length < up.length && table.hasGaps()) {
      offerPrefix(table, up, covering);
    }
    return table.routes(placeOf);
  }

  /** Whether the border router has one of the ranges for what it reaches in that area. */
  static boolean hides(List<RangeRoute> covering, int border, @Nullable RoutingArea area) {
    for (RangeRoute range : covering) {
      if (range.summarises(border, area)) {
        return true;
      }
    }
    return false;
  }
}
