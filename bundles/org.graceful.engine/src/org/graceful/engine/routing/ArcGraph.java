package org.graceful.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;

/**
 * A network's adjacencies in primitive arrays. An arc leads from a router to a neighbouring router:
 * a link between routers has one each way, and a LAN has one for each ordered pair of its routers.
 * A router's arcs are numbered in the order of its links.
 *
 * <p>A state comes down to a <em>weight vector</em>. It has a slot for each arc, then one for each
 * arc with a weight of its own in IS-IS level 1, and then the conditions of the {@link
 * RouteSelection}.
 */
public final class ArcGraph {
  /** The weight of an arc that is down. A negative weight marks an arc that is only a last hop. */
  static final int DOWN = 0;

  private static final int OSPF_MAX_METRIC = 65_535;

  final int[] tail;
  final int[] head;

  /** The arcs out of node n are firstOut[n] up to firstOut[n + 1]. */
  final int[] firstOut;

  final int[][] arcsInto;

  /** The channels that traffic on an arc loads. */
  final int[][] channels;

  final int[][] arcsOverChannel;
  final int[] maxPaths;

  /** The routers that have more arcs than their path limit lets them use at once. */
  final int[] limited;

  /** The longest path that is a route for all routers, if they agree on that. */
  final long longestPath;

  /** By node: the longest path that is a route for it. */
  final long[] longestPathAt;

  /** By target: the routers that it is at. */
  final int[][] exits;

  /** Null if every target is a router, and one distance decides all next hops. */
  final @Nullable RouteSelection selection;

  private final Network network;
  private final int[][] exitChannels;
  private final int[] levelOneSlots;
  private final int weightSlots;
  private final boolean shortestPaths;
  private final int[] leavesBy;
  private final int[] arrivesBy;

  private record Hop(Direction leaves, Direction arrives) {}

  ArcGraph(Network network) {
    this(network, false);
  }

  /**
   * If relaxed, it routes as if the network had one area, and no limit on paths or their length.
   */
  ArcGraph(Network network, boolean relaxed) {
    this.network = network;
    longestPathAt =
        network.nodes().stream()
            .mapToLong(
                node -> relaxed ? Long.MAX_VALUE : network.protocolAt(node.name()).longestPath())
            .map(length -> Math.min(length, Forwarding.UNREACHABLE - 1))
            .toArray();
    longestPath = Arrays.stream(longestPathAt).max().orElse(0);
    shortestPaths =
        (relaxed || network.hierarchy().isFlat())
            && Arrays.stream(longestPathAt).allMatch(length -> length == longestPath);
    int nodes = network.nodes().size();
    List<Hop> hops = hops(network);
    tail = hops.stream().mapToInt(hop -> network.nodeIndex(hop.leaves().from())).toArray();
    head = hops.stream().mapToInt(hop -> network.nodeIndex(hop.arrives().to())).toArray();
    leavesBy = hops.stream().mapToInt(hop -> network.channelIndex(hop.leaves())).toArray();
    arrivesBy = hops.stream().mapToInt(hop -> network.channelIndex(hop.arrives())).toArray();
    channels = hops.stream().map(this::channelsOf).toArray(int[][]::new);
    arcsInto = invert(nodes, tail.length, arc -> new int[] {head[arc]});
    arcsOverChannel = invert(network.channels().size(), tail.length, arc -> channels[arc]);
    firstOut = firstOut(nodes, tail);
    maxPaths =
        network.nodes().stream()
            .mapToInt(node -> node instanceof Router router ? router.maxPaths() : 0)
            .map(limit -> relaxed && limit > 0 ? Router.ALL_PATHS : limit)
            .toArray();
    limited =
        IntStream.range(0, nodes)
            .filter(node -> firstOut[node + 1] - firstOut[node] > maxPaths[node])
            .toArray();
    exits = IntStream.range(0, network.targetCount()).mapToObj(this::exitsOf).toArray(int[][]::new);
    exitChannels =
        network.destinations().stream()
            .map(
                destination ->
                    destination.exits().stream()
                        .mapToInt(exit -> exit.isLimited() ? network.channelIndex(exit) : -1)
                        .toArray())
            .toArray(int[][]::new);
    levelOneSlots = new int[tail.length];
    int slot = tail.length;
    for (int arc = 0; arc < tail.length; arc++) {
      levelOneSlots[arc] =
          relaxed || !network.weightStatements().hasOwnLevelOne(leavesBy(arc)) ? arc : slot++;
    }
    weightSlots = slot;
    if (shortestPaths && network.destinations().isEmpty()) {
      selection = null;
    } else {
      selection = relaxed ? new FlatRouteSelection(this) : RouteSelection.of(this);
    }
  }

  private int[] exitsOf(int target) {
    return network
        .destination(network.targetName(target))
        .map(
            destination ->
                destination.exits().stream()
                    .mapToInt(exit -> network.nodeIndex(exit.router()))
                    .toArray())
        .orElseGet(() -> new int[] {target});
  }

  /** Where each node's arcs begin, given the tails of arcs that are sorted by them. */
  static int[] firstOut(int nodes, int[] tails) {
    int[] first = new int[nodes + 1];
    for (int node : tails) {
      first[node + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      first[node + 1] += first[node];
    }
    return first;
  }

  private static List<Hop> hops(Network network) {
    Map<String, List<Direction>> leaving = new HashMap<>();
    for (Link link : network.links()) {
      for (Direction direction : link.directions()) {
        leaving.computeIfAbsent(direction.from(), node -> new ArrayList<>()).add(direction);
      }
    }
    List<Hop> hops = new ArrayList<>();
    for (Router router : network.routers()) {
      for (Direction out : leaving.getOrDefault(router.name(), List.of())) {
        List<Direction> arrivals =
            network.isRouter(out.to()) ? List.of(out) : leaving.getOrDefault(out.to(), List.of());
        for (Direction arrival : arrivals) {
          if (!arrival.to().equals(router.name())) {
            hops.add(new Hop(out, arrival));
          }
        }
      }
    }
    return hops;
  }

  private int[] channelsOf(Hop hop) {
    Set<Channel> loaded = new LinkedHashSet<>(List.of(hop.leaves(), hop.arrives()));
    portOf(hop.leaves().source()).ifPresent(port -> loaded.add(new PortSide(port, true)));
    portOf(hop.arrives().target()).ifPresent(port -> loaded.add(new PortSide(port, false)));
    return loaded.stream().mapToInt(network::channelIndex).toArray();
  }

  private Optional<Port> portOf(End end) {
    return Optional.ofNullable(end.port()).flatMap(network::port);
  }

  /** For each key, the arcs that have it. */
  static int[][] invert(int keys, int arcCount, IntFunction<int[]> keysOfArc) {
    int[] counts = new int[keys];
    for (int arc = 0; arc < arcCount; arc++) {
      for (int key : keysOfArc.apply(arc)) {
        counts[key]++;
      }
    }
    int[][] arcs = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int arc = arcCount - 1; arc >= 0; arc--) {
      for (int key : keysOfArc.apply(arc)) {
        arcs[key][--counts[key]] = arc;
      }
    }
    return arcs;
  }

  public Network network() {
    return network;
  }

  public int nodeCount() {
    return maxPaths.length;
  }

  public int arcCount() {
    return tail.length;
  }

  /** The node that the arc leads to. */
  public int head(int arc) {
    return head[arc];
  }

  /** Whether traffic on the arc loads the channel with that index. */
  public boolean loads(int arc, int channel) {
    for (int loaded : channels[arc]) {
      if (loaded == channel) {
        return true;
      }
    }
    return false;
  }

  /** The indexes of the channels that the arc's traffic crosses. */
  public IntStream channelsOf(int arc) {
    return Arrays.stream(channels[arc]);
  }

  /** The name of the node or target with that index. */
  public String name(int node) {
    return network.targetName(node);
  }

  /** The target indexes of the routers, and then of the destinations. */
  int[] targets() {
    return IntStream.range(0, exits.length)
        .filter(target -> target >= nodeCount() || maxPaths[target] > 0)
        .toArray();
  }

  /** Whether one distance decides all next hops towards the target. */
  boolean routesByDistance(int target) {
    return shortestPaths && target < nodeCount();
  }

  /**
   * Whether all routers forward along shortest paths of one graph, and agree on which are too long.
   */
  public boolean followsShortestPaths() {
    return shortestPaths;
  }

  /** Whether any path is a route, so that no weight can cut traffic off. */
  public boolean reachesAllConnected() {
    return shortestPaths && longestPath == Forwarding.UNREACHABLE - 1;
  }

  /** Whether some router could come to have more equal-cost next hops than it uses. */
  public boolean mayChoose() {
    return limited.length > 0;
  }

  boolean isExit(int target, int node) {
    for (int exit : exits[target]) {
      if (exit == node) {
        return true;
      }
    }
    return false;
  }

  /** The channel that the target's traffic loads as it leaves at the node, or -1. */
  int exitChannel(int target, int node) {
    for (int i = 0; target >= nodeCount() && i < exits[target].length; i++) {
      if (exits[target][i] == node) {
        return exitChannels[target - nodeCount()][i];
      }
    }
    return -1;
  }

  /** Whether both routers of the arc are in that IS-IS level on it. */
  boolean isInLevel(int arc, int level) {
    return IntStream.of(leavesBy[arc], arrivesBy[arc])
        .allMatch(
            direction ->
                network.hierarchy().levelsOf(network.links().get(direction / 2)).include(level));
  }

  /** The slot of the weight that the arc has in IS-IS level 1. */
  int levelOneSlot(int arc) {
    return levelOneSlots[arc];
  }

  /** How many slots of a weight vector are for arcs. */
  int weightSlots() {
    return weightSlots;
  }

  /** The slots of a weight vector that the job can alter, given the arcs that it can. */
  int[] slotsOf(Job job, int[] arcs) {
    IntStream weights =
        Arrays.stream(arcs).flatMap(arc -> IntStream.of(arc, levelOneSlots[arc])).distinct();
    return selection == null
        ? weights.toArray()
        : IntStream.concat(weights, selection.conditionsOf(job, arcs)).toArray();
  }

  /** What crossing the arc costs on the way to that router. */
  long cost(int[] weights, int arc, int destination) {
    int weight = weights[arc];
    if (weight > 0) {
      return weight;
    }
    return weight != DOWN && head[arc] == destination ? -weight : Forwarding.UNREACHABLE;
  }

  /** The node's shortest way to that router over a neighbour, given the neighbours' distances. */
  long shortestOffer(int[] weights, int node, int destination, long[] distance) {
    long shortest = Forwarding.UNREACHABLE;
    for (int arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      shortest = Math.min(shortest, cost(weights, arc, destination) + distance[head[arc]]);
    }
    return shortest;
  }

  /** The link direction by which the arc leaves its router. */
  Direction leavesBy(int arc) {
    return (Direction) network.channels().get(leavesBy[arc]);
  }

  int[] arcsOver(Direction direction) {
    return arcsOverChannel[network.channelIndex(direction)];
  }

  /** The weight that is configured for the arc, up or down. */
  int configuredWeight(NetworkState state, int arc) {
    return state.weight(leavesBy[arc]);
  }

  /** The weight that routing sees: {@link #DOWN}, or negated if no transit may follow. */
  private int weight(NetworkState state, int arc, int weight) {
    if (!state.isLinkEnabled(leavesBy[arc] / 2)
        || !state.isLinkEnabled(arrivesBy[arc] / 2)
        || !state.isNodeUp(tail[arc])
        || !state.isNodeUp(head[arc])) {
      return DOWN;
    }
    if (network.protocol().isIsis()) {
      return state.isOverloaded(head[arc]) ? -weight : weight;
    }
    // RFC 6987: an OSPF stub router still carries transit if there is no other way.
    return state.isOverloaded(tail[arc]) ? OSPF_MAX_METRIC : weight;
  }

  /** The state's weight vector. */
  int[] weights(NetworkState state) {
    int[] weights = new int[selection == null ? weightSlots : selection.slotCount()];
    for (int arc = 0; arc < tail.length; arc++) {
      updateArc(state, arc, weights);
    }
    updateConditions(state, weights);
    return weights;
  }

  /** Brings one arc's slots up to date. {@link #updateConditions} must follow the last arc. */
  void updateArc(NetworkState state, int arc, int[] weights) {
    weights[arc] = weight(state, arc, configuredWeight(state, arc));
    if (levelOneSlots[arc] != arc) {
      weights[levelOneSlots[arc]] = weight(state, arc, state.levelOneWeight(leavesBy(arc)));
    }
  }

  void updateConditions(NetworkState state, int[] weights) {
    if (selection != null) {
      selection.deriveConditions(state, weights);
    }
  }

  /** The slots in which two weight vectors differ. */
  static int[] differences(int[] weights, int[] others) {
    int[] slots = new int[weights.length];
    int count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      if (weights[slot] != others[slot]) {
        slots[count++] = slot;
      }
    }
    return Arrays.copyOf(slots, count);
  }
}
