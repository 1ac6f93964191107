package org.graceful.engine.routing.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.PathLimits;
import org.graceful.engine.routing.routes.RoutingNeeds;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.engine.routing.routes.WeightVectors;
import org.jspecify.annotations.Nullable;

/**
 * A network and its traffic, prepared for the evaluators. Immutable, so threads share one.
 *
 * <p>Traffic is counted in whole <em>units</em>, held in doubles and small enough that sums are
 * exact. Loads therefore never drift, however a state was reached. A load vector has, for each
 * matrix, a slot per channel, one for stranded traffic and one for the unaccepted part of that.
 */
public final class FlowModel {
  /** Five bits below a double's 53 leave room for what a repair counts twice for a moment. */
  private static final int TOTAL_BITS = 47;

  final ArcGraph graph;
  final int matrices;
  final int channels;
  final int slotsPerMatrix;
  final double unitsPerBit;
  final PathLimits limits;
  final LossAcceptance losses;

  private final List<TrafficMatrix> traffic;

  private final RoutingNeeds needs;
  private final WeightVectors vectors;

  private final MaxUtilisation mlu;
  private final Map<Map<String, String>, List<TrafficMatrix>> movedTraffic =
      new ConcurrentHashMap<>();

  /** Made on first use, since most changes never ask for it. Threads that race agree. */
  private volatile @Nullable FortzThorupCost fortzThorup;

  /** The model of a change's network and traffic. */
  public FlowModel(Change change) {
    this(
        new ArcGraph(change.network()),
        List.of(
            change.stateWith(
                change.jobs().stream()
                    .filter(RouterJob.class::isInstance)
                    .collect(Collectors.toSet()))),
        change.traffic(),
        new LossAcceptance(change));
  }

  /** A model in which no loss is accepted. */
  public FlowModel(Network network, List<TrafficMatrix> traffic) {
    this(network, traffic, List.of());
  }

  /** The same, ready for what jobs have done to the routers in these states. */
  public FlowModel(Network network, List<TrafficMatrix> traffic, List<NetworkState> states) {
    this(new ArcGraph(network), states, traffic, new LossAcceptance(network));
  }

  private FlowModel(
      ArcGraph graph,
      List<NetworkState> states,
      List<TrafficMatrix> traffic,
      LossAcceptance losses) {
    this(graph, RoutingNeeds.of(graph, states), traffic, losses);
  }

  private FlowModel(
      ArcGraph graph, RoutingNeeds needs, List<TrafficMatrix> traffic, LossAcceptance losses) {
    Network network = graph.network();
    for (TrafficMatrix matrix : traffic) {
      if (!names(matrix.network()).equals(names(network))) {
        throw new IllegalArgumentException(matrix.name() + " is for another network");
      }
    }
    this.traffic = List.copyOf(traffic);
    this.graph = graph;
    this.needs = needs;
    this.losses = losses;
    limits = new PathLimits(graph, needs);
    vectors = new WeightVectors(graph, needs);
    matrices = traffic.size();
    channels = network.channels().size();
    slotsPerMatrix = channels + 2;
    double total = traffic.stream().mapToDouble(TrafficMatrix::total).reduce(1, Math::max);
    unitsPerBit = Math.scalb(1.0, TOTAL_BITS - Math.getExponent(total));
    mlu = new MaxUtilisation(channels);
  }

  private FortzThorupCost fortzThorup() {
    FortzThorupCost known = fortzThorup;
    if (known == null) {
      known = new FortzThorupCost(graph, traffic, unitsPerBit);
      fortzThorup = known;
    }
    return known;
  }

  private static List<String> names(Network network) {
    return IntStream.range(0, network.targetCount()).mapToObj(network::targetName).toList();
  }

  /**
   * The same traffic on plain shortest paths, as if the network had one area and no limit on paths
   * or their length. What has no path there has none here, so bounds can rest on it.
   */
  public FlowModel relaxed() {
    return routedAs(needs.relaxed());
  }

  /** The same traffic under other needs than the network's own. */
  public FlowModel routedAs(RoutingNeeds other) {
    return other.equals(needs) ? this : new FlowModel(graph, other, traffic, losses);
  }

  public ArcGraph graph() {
    return graph;
  }

  public List<TrafficMatrix> traffic() {
    return traffic;
  }

  /** The matrices with each demand where it enters and leaves in that state. */
  public List<TrafficMatrix> trafficIn(NetworkState state) {
    Map<String, String> moves = state.movedTraffic();
    return moves.isEmpty()
        ? traffic
        : movedTraffic.computeIfAbsent(
            moves, key -> traffic.stream().map(matrix -> matrix.moved(key)).toList());
  }

  /**
   * The matrices by which two states are compared. Where a demand enters or leaves elsewhere in the
   * second, it goes by its declared routers, which {@link Forwarding#placeOf} places in each.
   */
  public List<TrafficMatrix> trafficBetween(NetworkState before, NetworkState after) {
    return before.movedTraffic().equals(after.movedTraffic()) ? trafficIn(after) : traffic;
  }

  public RoutingNeeds needs() {
    return needs;
  }

  public PathLimits limits() {
    return limits;
  }

  public WeightVectors vectors() {
    return vectors;
  }

  public LossAcceptance losses() {
    return losses;
  }

  /** The slot of a load vector for a channel's load under a matrix. */
  public int slot(int matrix, int channel) {
    return matrix * slotsPerMatrix + channel;
  }

  /** The slot for a matrix's stranded traffic. The next one has the part that is not accepted. */
  public int strandedSlot(int matrix) {
    return slot(matrix, channels);
  }

  /** The channel that a slot is for. */
  public int channelOf(int slot) {
    return slot % slotsPerMatrix;
  }

  /** So many units in bit/s. */
  public double rate(double units) {
    return units / unitsPerBit;
  }

  /** The target indexes that any matrix sends something to. */
  public int[] targetsWithTraffic() {
    return Arrays.stream(graph.targets().all())
        .filter(target -> traffic.stream().anyMatch(matrix -> matrix.hasTrafficTo(target)))
        .toArray();
  }

  /** The length of a load vector. */
  public int slotCount() {
    return matrices * slotsPerMatrix;
  }

  /** Roughly what routings for all destinations take. */
  public long routingBytes() {
    long nodes = graph.nodeCount();
    long perTarget =
        nodes * (Long.BYTES + 2L * Integer.BYTES + 2L * Double.BYTES * matrices) + graph.arcCount();
    // Routes that are chosen hop by hop keep the paths of each area as well.
    return graph.network().targetCount()
        * perTarget
        * (needs.allows(Shortcut.DISTANCE_REPAIR) ? 1 : 3);
  }

  /** The sum of demand times hop distance, in bit/s, by which a matrix's ft cost is divided. */
  public double fortzThorupDivisor(int matrix) {
    return fortzThorup().divisor(matrix) / unitsPerBit;
  }

  /** A demand in units. However small, it is never rounded away. */
  public double demand(int matrix, int source, int destination) {
    double rate = traffic.get(matrix).rate(source, destination);
    return rate == 0 ? 0 : Math.max(1, Math.rint(rate * unitsPerBit));
  }

  /** Adds a pair's demands to the stranded slots (sign 1) or takes them out (sign -1). */
  void strand(int source, int destination, int sign, double[] loads) {
    for (int matrix = 0; matrix < matrices; matrix++) {
      double lost = sign * demand(matrix, source, destination);
      int slot = strandedSlot(matrix);
      loads[slot] += lost;
      if (!losses.accepts(source, destination)) {
        loads[slot + 1] += lost;
      }
    }
  }

  /** The highest value that any matrix has in a slot. */
  public double worst(double[] loads, int slot) {
    double worst = 0;
    for (int at = slot; at < loads.length; at += slotsPerMatrix) {
      if (loads[at] > worst) {
        worst = loads[at];
      }
    }
    return worst;
  }

  public Capacities capacities(NetworkState state) {
    double[] ofChannels = new double[channels];
    for (int channel = 0; channel < channels; channel++) {
      ofChannels[channel] = state.capacity(channel) * unitsPerBit;
    }
    double[] ownLoss = new double[matrices];
    for (int matrix = 0; losses.includesOwnLoss() && matrix < matrices; matrix++) {
      ownLoss[matrix] = ownLoss(state, matrix);
    }
    return new Capacities(ofChannels, ownLoss);
  }

  /** The demands from and to the routers that are down, but for those that are accepted anyway. */
  private double ownLoss(NetworkState state, int matrix) {
    double sum = 0;
    for (int router = 0; router < graph.nodeCount(); router++) {
      for (int other = 0;
          losses.isTakenDown(state, router) && other < graph.network().targetCount();
          other++) {
        if (other != router && !losses.accepts(router, other)) {
          sum += demand(matrix, router, other);
        }
        if (other < graph.nodeCount()
            && !losses.isTakenDown(state, other)
            && !losses.accepts(other, router)) {
          sum += demand(matrix, other, router);
        }
      }
    }
    return sum;
  }

  /** What the worst matrix costs. */
  double cost(Metric metric, double[] loads, Capacities capacities) {
    CostFunction function =
        switch (metric) {
          case MLU -> mlu;
          case FT -> fortzThorup();
        };
    double worst = 0;
    for (int matrix = 0; matrix < matrices; matrix++) {
      worst =
          Math.max(
              worst,
              function.cost(matrix, loads, matrix * slotsPerMatrix, capacities.ofChannels()));
    }
    return worst;
  }
}
