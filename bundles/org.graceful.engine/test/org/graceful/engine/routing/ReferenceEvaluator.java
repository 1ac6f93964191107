package org.graceful.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedMultigraph;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.graph.Multigraph;

/**
 * The plain evaluator: one JGraphT Dijkstra run per destination and state, in floating point. It
 * shares no code with the fast ones. Tests compare them with it, and benchmarks use it as baseline.
 */
public final class ReferenceEvaluator {
  private final Network network;
  private final List<TrafficMatrix> traffic;

  /**
   * Edges point against the traffic, so that one search from a destination finds all paths to it.
   */
  private final Graph<Integer, Hop> hops = new DirectedMultigraph<>(null, null, false);

  private final double[] demandTimesHops;

  private int choices;
  private boolean mayLoop;

  /** A way from a router to its neighbour. */
  static final class Hop extends DefaultEdge {
    private static final long serialVersionUID = 1L;

    final int from;
    final int to;
    final transient List<Link> links;
    final transient Direction out;
    private final int[] channels;
    private double weight;
    private boolean lastOnly;

    Hop(Network network, Direction out, Direction in, Set<Channel> channels) {
      this.out = out;
      this.channels = channels.stream().mapToInt(network::channelIndex).toArray();
      from = network.nodeIndex(out.from());
      to = network.nodeIndex(in.to());
      links = Stream.of(out.link(), in.link()).distinct().toList();
    }

    double weightTowards(int destination) {
      return lastOnly && to != destination ? Double.POSITIVE_INFINITY : weight;
    }
  }

  /**
   * The outcome for one matrix, in bit/s.
   *
   * @param loads by channel index; for each target, the most that any choice among equal paths
   *     gives
   * @param choices how many such choices were tried, beyond one for each target
   * @param mayLoop whether there were several for a target that can loop
   */
  public record Result(
      List<Double> loads, double stranded, double mlu, double ft, int choices, boolean mayLoop) {}

  /** An evaluator for states of the network. Not thread-safe. */
  public ReferenceEvaluator(Network network, List<TrafficMatrix> traffic) {
    this.network = network;
    this.traffic = List.copyOf(traffic);
    IntStream.range(0, network.nodes().size()).forEach(hops::addVertex);
    for (Link link : network.links()) {
      for (Direction out : network.weightedDirections(link)) {
        arrivals(out).forEach(arrival -> addHop(out, arrival));
      }
    }
    demandTimesHops = traffic.stream().mapToDouble(this::demandTimesHops).toArray();
  }

  private Stream<Direction> arrivals(Direction out) {
    if (network.isRouter(out.to())) {
      return Stream.of(out);
    }
    return network.links().stream()
        .flatMap(link -> link.directions().stream())
        .filter(in -> in.from().equals(out.to()) && !in.to().equals(out.from()));
  }

  private void addHop(Direction out, Direction in) {
    Set<Channel> channels = new HashSet<>(List.of(out, in));
    for (Port port : network.ports()) {
      if (port.name().equals(out.source().port())) {
        channels.add(new PortSide(port, true));
      }
      if (port.name().equals(in.target().port())) {
        channels.add(new PortSide(port, false));
      }
    }
    Hop hop = new Hop(network, out, in, channels);
    hops.addEdge(hop.to, hop.from, hop);
  }

  private double demandTimesHops(TrafficMatrix matrix) {
    NetworkState initial = new NetworkState(network);
    Graph<String, Link> graph = new Multigraph<>(null, null, false);
    network.nodes().forEach(node -> graph.addVertex(node.name()));
    network.links().stream()
        .filter(initial::isUp)
        .forEach(link -> graph.addEdge(link.first().node(), link.second().node(), link));
    Map<String, SingleSourcePaths<String, Link>> paths = new HashMap<>();
    BFSShortestPath<String, Link> search = new BFSShortestPath<>(graph);
    double sum =
        matrix
            .demands()
            .mapToDouble(
                demand ->
                    demand.rate()
                        * exitsOf(demand.to())
                            .mapToDouble(
                                paths.computeIfAbsent(demand.from(), search::getPaths)::getWeight)
                            .min()
                            .orElseThrow())
            .filter(Double::isFinite)
            .sum();
    return sum > 0 ? sum : Math.max(1, matrix.total());
  }

  private Stream<String> exitsOf(String target) {
    return network
        .destination(target)
        .map(each -> each.exits().stream().map(Exit::router))
        .orElse(Stream.of(target));
  }

  /** One result for each matrix. */
  public List<Result> evaluate(NetworkState state) {
    for (Hop hop : hops.edgeSet()) {
      boolean stub = !network.protocol().isIsis() && state.isOverloaded(hop.from);
      boolean up = hop.links.stream().allMatch(state::isUp);
      hop.weight = !up ? Double.POSITIVE_INFINITY : stub ? 65_535 : state.weight(hop.out);
      hop.lastOnly = network.protocol().isIsis() && state.isOverloaded(hop.to);
    }
    ReferenceRouters routers = new ReferenceRouters(state, List.copyOf(hops.edgeSet()));
    return IntStream.range(0, traffic.size())
        .mapToObj(matrix -> evaluate(state, routers, matrix))
        .toList();
  }

  private Result evaluate(NetworkState state, ReferenceRouters routers, int matrix) {
    double[] loads = new double[network.channels().size()];
    double stranded = 0;
    choices = 0;
    mayLoop = false;
    TrafficMatrix carried = carried(traffic.get(matrix), state);
    boolean plain =
        network.hierarchy().isFlat()
            && !state.hasMovedOrRestyledRouters()
            && network.routers().stream()
                .allMatch(
                    router ->
                        router.metricStyle() == null && router.maxPaths() == Router.ALL_PATHS);

    for (int target = 0; target < network.targetCount(); target++) {
      if (carried.hasTrafficTo(target)) {
        stranded +=
            plain && target < network.nodes().size()
                ? route(carried, target, loads)
                : followEveryChoice(routers, carried, target, loads);
      }
    }
    double mlu = 0;
    double ft = 0;
    for (int channel = 0; channel < loads.length; channel++) {
      if (loads[channel] > 0) {
        double capacity = state.capacity(channel);
        boolean port = !(network.channels().get(channel) instanceof Direction);
        mlu = Math.max(mlu, loads[channel] / capacity);
        ft += capacity * fortzThorup(loads[channel] / capacity) - (port ? loads[channel] : 0);
      }
    }
    return new Result(
        Arrays.stream(loads).boxed().toList(),
        stranded,
        mlu,
        ft / demandTimesHops[matrix],
        choices,
        mayLoop);
  }

  /** The demands between the routers that have them in that state. */
  public static TrafficMatrix carried(TrafficMatrix declared, NetworkState state) {
    UnaryOperator<String> place =
        name ->
            state.network().isRouter(name)
                ? Objects.requireNonNullElse(state.settings(name).successor(), name)
                : name;
    TrafficMatrix.Builder carried = TrafficMatrix.builder(declared.name(), declared.network());
    declared
        .demands()
        .forEach(
            demand ->
                carried.add(place.apply(demand.from()), place.apply(demand.to()), demand.rate()));
    return carried.build();
  }

  /** Adds one destination's traffic to the loads, and returns what is stranded. */
  private double route(TrafficMatrix matrix, int destination, double[] loads) {
    Graph<Integer, Hop> weighted =
        new GraphDelegator<>(hops) {
          private static final long serialVersionUID = 1L;

          @Override
          public double getEdgeWeight(Hop hop) {
            return hop.weightTowards(destination);
          }
        };
    SingleSourcePaths<Integer, Hop> paths =
        new DijkstraShortestPath<>(weighted).getPaths(destination);
    double[] distance = hops.vertexSet().stream().mapToDouble(paths::getWeight).toArray();
    List<Integer> farthestFirst = new ArrayList<>(hops.vertexSet());
    farthestFirst.sort(Comparator.comparingDouble(node -> -distance[node]));
    double[] arriving = new double[distance.length];
    double stranded = 0;
    for (int node : farthestFirst) {
      if (distance[node] > network.protocol().longestPath()) {
        stranded += matrix.rate(node, destination);
      } else {
        List<Hop> next = new ArrayList<>();
        for (Hop hop : hops.incomingEdgesOf(node)) {
          if (hop.weightTowards(destination) + distance[hop.to] == distance[node]) {
            next.add(hop);
          }
        }
        for (Hop hop : next) {
          double share = (arriving[node] + matrix.rate(node, destination)) / next.size();
          arriving[hop.to] += share;
          for (int channel : hop.channels) {
            loads[channel] += share;
          }
        }
      }
    }
    return stranded;
  }

  /** The same by following each demand from router to router, under every choice of next hops. */
  private double followEveryChoice(
      ReferenceRouters routers, TrafficMatrix matrix, int target, double[] loads) {
    Map<Integer, List<Hop>> offered = new HashMap<>();
    routers
        .nextHops(network.targetName(target))
        .forEach(
            (node, some) ->
                offered.put(
                    node, hops.incomingEdgesOf(node).stream().filter(some::contains).toList()));
    List<Map<Integer, List<Hop>>> all = List.of(offered);
    for (int node : offered.keySet()) {
      List<Map<Integer, List<Hop>>> extended = new ArrayList<>();
      for (List<Hop> kept :
          subsets(offered.get(node), ((Router) network.nodes().get(node)).maxPaths())) {
        for (Map<Integer, List<Hop>> choice : all) {
          extended.add(new HashMap<>(choice));
          extended.get(extended.size() - 1).put(node, kept);
        }
      }
      all = extended;
    }
    choices += all.size() - 1;
    mayLoop |=
        all.size() > 1
            && offered.keySet().stream()
                .anyMatch(node -> leadsTo(offered, node, node, new HashSet<>()));
    double[] most = new double[loads.length];
    double stranded = 0;
    for (Map<Integer, List<Hop>> choice : all) {
      double[] chosen = new double[loads.length];
      stranded = Math.max(stranded, followPackets(routers, choice, matrix, target, chosen));
      Arrays.setAll(most, channel -> Math.max(most[channel], chosen[channel]));
    }
    Arrays.setAll(loads, channel -> loads[channel] + most[channel]);
    return stranded;
  }

  /** All ways to keep that many of the hops, or all of them if there are no more. */
  private static List<List<Hop>> subsets(List<Hop> offered, int count) {
    if (count == 0 || offered.size() <= count) {
      return List.of(count == 0 ? List.of() : offered);
    }
    List<Hop> rest = offered.subList(1, offered.size());
    List<List<Hop>> subsets = new ArrayList<>(subsets(rest, count));
    subsets(rest, count - 1)
        .forEach(
            some -> subsets.add(Stream.concat(Stream.of(offered.get(0)), some.stream()).toList()));
    return subsets;
  }

  private double followPackets(
      ReferenceRouters routers,
      Map<Integer, List<Hop>> next,
      TrafficMatrix matrix,
      int target,
      double[] loads) {
    String name = network.targetName(target);
    next.keySet()
        .removeAll(
            next.keySet().stream()
                .filter(node -> leadsTo(next, node, node, new HashSet<>()))
                .toList());
    double[] arrived = new double[network.nodes().size()];
    for (int source = 0; source < arrived.length; source++) {
      follow(next, source, matrix.rate(source, target), loads, arrived);
    }
    for (Router router : routers.exits(name)) {
      int node = network.nodeIndex(router.name());
      for (Exit exit : network.destination(name).map(Destination::exits).orElse(List.of())) {
        if (exit.isLimited() && exit.router().equals(router.name())) {
          loads[network.channelIndex(exit)] += arrived[node];
        }
      }
      arrived[node] = 0;
    }
    return Arrays.stream(arrived).sum();
  }

  private static boolean leadsTo(
      Map<Integer, List<Hop>> next, int from, int goal, Set<Integer> seen) {
    return next.getOrDefault(from, List.of()).stream()
        .anyMatch(hop -> hop.to == goal || seen.add(hop.to) && leadsTo(next, hop.to, goal, seen));
  }

  private static void follow(
      Map<Integer, List<Hop>> next, int node, double rate, double[] loads, double[] arrived) {
    List<Hop> out = next.getOrDefault(node, List.of());
    arrived[node] += out.isEmpty() ? rate : 0;
    for (Hop hop : out) {
      Arrays.stream(hop.channels).forEach(channel -> loads[channel] += rate / out.size());
      follow(next, hop.to, rate / out.size(), loads, arrived);
    }
  }

  private static double fortzThorup(double utilisation) {
    double low = Math.max(utilisation, 3 * utilisation - 2.0 / 3);
    double middle = Math.max(10 * utilisation - 16.0 / 3, 70 * utilisation - 178.0 / 3);
    double high = Math.max(500 * utilisation - 1468.0 / 3, 5000 * utilisation - 16318.0 / 3);
    return Math.max(low, Math.max(middle, high));
  }
}
