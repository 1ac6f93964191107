package org.graceful.engine.assess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Exit;
import org.graceful.engine.routing.flow.FlowOrder;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * Compares the paths to one destination before and after, as shares of each source's traffic. Where
 * routers choose among equal paths, a share is the highest that any choice gives.
 */
public final class PathShift {
  private static final int PATHS_SHOWN = 3;

  private final Forwarding before;
  private final Forwarding after;
  private final ArcGraph graph;

  /** A way to go on with a path that has that many routers so far. */
  private record Turn(int node, int depth) {}

  /** Both must lead to the same destination. */
  public PathShift(Forwarding before, Forwarding after) {
    this.before = before;
    this.after = after;
    graph = before.graph();
  }

  /** Its target index. */
  public int destination() {
    return before.destination();
  }

  /** For each source, the share that takes another next hop somewhere on its way. */
  public double[] movedShares() {
    double[] kept = new double[graph.nodeCount()];
    double[] moved = new double[kept.length];
    for (int node : downstreamFirst(before)) {
      kept[node] = endsAlike(node) ? 1 : keptShare(node, kept);
      moved[node] = before.reaches(node) || after.reaches(node) ? denoised(1 - kept[node]) : 0;
    }
    return bySource(node -> entersElsewhere(node) ? 1 : moved[before.placeOf(node)]);
  }

  /** Whether the source's traffic passes to another router, as in a replacement. */
  private boolean entersElsewhere(int source) {
    return before.placeOf(source) != after.placeOf(source);
  }

  private double[] bySource(IntToDoubleFunction share) {
    return IntStream.range(0, graph.nodeCount()).mapToDouble(share).toArray();
  }

  /** A router that chooses is taken to stay with its choice only while its next hops stay. */
  private double keptShare(int node, double[] kept) {
    int common = 0;
    double sum = 0;
    for (int arc = before.firstHop(node); arc >= 0; arc = before.hopAfter(arc)) {
      common += after.uses(arc) ? 1 : 0;
      sum += after.uses(arc) ? kept[graph.head(arc)] : 0;
    }
    int hops = Math.max(before.hopCount(node), after.hopCount(node));
    if (before.chooses(node) || after.chooses(node)) {
      return common == hops ? before.lowestMean(node, arc -> kept[graph.head(arc)]) : 0;
    }
    return sum / Math.max(1, hops);
  }

  /** Whether traffic ends at the node both times, be it delivered or dropped. */
  private boolean endsAlike(int node) {
    return before.hopCount(node) == 0
        && after.hopCount(node) == 0
        && before.delivers(node) == after.delivers(node);
  }

  /** For each source, by how much the share rises that leaves the network at that router. */
  double[] sharesGainedAt(int exit) {
    double[] was = sharesEndingAt(before, exit);
    double[] gained = sharesEndingAt(after, exit);
    Arrays.setAll(gained, node -> gained[node] - was[node]);
    return gained;
  }

  /** Whether a router that carries traffic has to choose, before or after. */
  boolean dependsOnChoice() {
    return before.dependsOnChoice() || after.dependsOnChoice();
  }

  /** For each source, the most that any choices move from one exit to another. */
  double[] mostMoving(int from, int to) {
    double[] moving = movedShares();
    double[] was = sharesEndingAt(before, from);
    double[] is = sharesEndingAt(after, to);
    Arrays.setAll(moving, node -> Math.min(moving[node], Math.min(was[node], is[node])));
    return moving;
  }

  private double[] sharesEndingAt(Forwarding forwarding, int exit) {
    return shares(forwarding, node -> node == exit && forwarding.delivers(node), arc -> false);
  }

  /** For each source, the share that crosses the channel after but not before. */
  double[] sharesMovedOnto(int channel) {
    double[] was = sharesCrossing(before, channel);
    double[] gained = sharesCrossing(after, channel);
    Arrays.setAll(gained, node -> denoised(gained[node] - was[node]));
    return gained;
  }

  /** For each source, the share that crosses the channel afterwards. */
  public double[] sharesCrossing(int channel) {
    return sharesCrossing(after, channel);
  }

  /** For each source, the share that arrives at the router over one of its links afterwards. */
  double[] sharesReaching(int router) {
    return shares(after, node -> false, arc -> graph.head(arc) == router);
  }

  private double[] sharesCrossing(Forwarding forwarding, int channel) {
    if (graph.network().channels().get(channel) instanceof Exit exit) {
      boolean own = exit.destination().equals(graph.name(destination()));
      return sharesEndingAt(forwarding, own ? graph.network().nodeIndex(exit.router()) : -1);
    }
    return shares(forwarding, node -> false, arc -> graph.loads(arc, channel));
  }

  /** For each source, the share that ends at one of those nodes or crosses one of those arcs. */
  private double[] shares(Forwarding forwarding, IntPredicate ends, IntPredicate crossed) {
    double[] shares = new double[graph.nodeCount()];
    for (int node : downstreamFirst(forwarding)) {
      shares[node] =
          ends.test(node)
              ? 1
              : forwarding.highestMean(
                  node, arc -> crossed.test(arc) ? 1 : shares[graph.head(arc)]);
    }
    return bySource(node -> shares[forwarding.placeOf(node)]);
  }

  /** All nodes, each after its next hops. */
  private int[] downstreamFirst(Forwarding forwarding) {
    int[] order = new FlowOrder(graph).of(forwarding);
    int[] reversed = new int[order.length];
    Arrays.setAll(reversed, at -> order[order.length - 1 - at]);
    return reversed;
  }

  private static double denoised(double share) {
    return share < Tolerance.SHARE ? 0 : share;
  }

  /** Describes a demand of which that share moves. */
  public Reroute reroute(int source, double demand, double share) {
    return new Reroute(
        new Demand(graph.name(source), graph.name(destination()), demand),
        demand * share,
        paths(before, source),
        paths(after, source));
  }

  private List<List<String>> paths(Forwarding forwarding, int source) {
    List<List<String>> paths = new ArrayList<>();
    List<String> path = new ArrayList<>();
    Deque<Turn> untaken = new ArrayDeque<>(List.of(new Turn(forwarding.placeOf(source), 0)));
    while (!untaken.isEmpty() && paths.size() < PATHS_SHOWN) {
      Turn turn = untaken.pop();
      path.subList(turn.depth(), path.size()).clear();
      path.add(graph.name(turn.node()));
      if (forwarding.delivers(turn.node())) {
        paths.add(List.copyOf(path));
      }
      List<Integer> next = neighbours(forwarding, turn.node());
      for (int i = next.size() - 1; i >= 0; i--) {
        untaken.push(new Turn(next.get(i), path.size()));
      }
    }
    return List.copyOf(paths);
  }

  /** Parallel links lead to the same routers, which are listed once. */
  private List<Integer> neighbours(Forwarding forwarding, int node) {
    List<Integer> neighbours = new ArrayList<>();
    for (int arc = forwarding.firstHop(node); arc >= 0; arc = forwarding.hopAfter(arc)) {
      if (!neighbours.contains(graph.head(arc))) {
        neighbours.add(graph.head(arc));
      }
    }
    return neighbours;
  }
}
