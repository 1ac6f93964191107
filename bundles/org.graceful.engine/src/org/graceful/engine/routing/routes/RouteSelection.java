package org.graceful.engine.routing.routes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.graph.ArcGraph;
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
  /** Bits of a router's status. A protocol adds its own above these. */
  static final int UP = 1;

  static final int DRAINED = 2;

  static final IntPredicate EVERY_ROUTER = node -> true;

  final ArcGraph graph;
  final Network network;

  /** The routers in several areas or both levels. */
  final int[] borders;

  private final boolean[] isBorder;
  private final Passing[] underOverload;
  private final int firstSlot;

  /** With its conditions from that slot on. */
  RouteSelection(ArcGraph graph, int firstSlot, boolean hasBorders) {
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
    underOverload =
        network.nodes().stream()
            .map(
                node ->
                    node instanceof Router router
                        ? Passing.underOverload(router, network)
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
    return statusSlot(graph.nodeCount());
  }

  private int statusSlot(int node) {
    return firstSlot + node;
  }

  final boolean has(int[] weights, int node, int status) {
    return (weights[statusSlot(node)] & status) != 0;
  }

  final Passing underOverload(int node) {
    return underOverload[node];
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
                | (isBorder[node] ? borderStatus(node, weights) : 0);
      }
      weights[statusSlot(node)] = status;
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
            temporary -> false);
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
        statuses,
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
    if (slot < firstRangeSlot()) {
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
      int target, int[] weights, PathLimits limits, List<AreaPaths> reusable, NodeQueue queue) {
    RouteTable table = new RouteTable(graph, limits, weights, reusable, queue);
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
    return table.routes();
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
