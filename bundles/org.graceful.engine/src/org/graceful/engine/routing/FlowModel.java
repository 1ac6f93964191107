package org.graceful.engine.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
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

  private final List<TrafficMatrix> traffic;
  private final List<AcceptedLoss> acceptedLosses;
  private final boolean[] lossAcceptedFrom;
  private final boolean[] lossAcceptedTo;
  private final BitSet lossAcceptedBetween = new BitSet();

  /** By target index: the routers that the change takes down. */
  private final @Nullable Router[] takenDown;

  final boolean acceptsOwnLoss;
  private final MaxUtilisation mlu;

  /** Made on first use, since most changes never ask for it. Threads that race agree. */
  private volatile @Nullable FortzThorupCost fortzThorup;

  /** The model of a change's network and traffic. */
  public FlowModel(Change change) {
    this(
        new ArcGraph(change.network()),
        change.traffic(),
        change.acceptedLosses(),
        byTarget(change),
        change.acceptsOwnLoss());
  }

  FlowModel(Network network, List<TrafficMatrix> traffic, List<AcceptedLoss> acceptedLosses) {
    this(new ArcGraph(network), traffic, acceptedLosses, new Router[network.targetCount()], false);
  }

  private static @Nullable Router[] byTarget(Change change) {
    @Nullable Router[] routers = new Router[change.network().targetCount()];
    change
        .routersTakenDown()
        .forEach(router -> routers[change.network().nodeIndex(router.name())] = router);
    return routers;
  }

  private FlowModel(
      ArcGraph graph,
      List<TrafficMatrix> traffic,
      List<AcceptedLoss> acceptedLosses,
      @Nullable Router[] takenDown,
      boolean acceptsOwnLoss) {
    Network network = graph.network();
    for (TrafficMatrix matrix : traffic) {
      if (!names(matrix.network()).equals(names(network))) {
        throw new IllegalArgumentException(matrix.name() + " is for another network");
      }
    }
    this.traffic = List.copyOf(traffic);
    this.graph = graph;
    this.acceptedLosses = acceptedLosses;
    this.takenDown = takenDown;
    this.acceptsOwnLoss = acceptsOwnLoss;
    matrices = traffic.size();
    channels = network.channels().size();
    slotsPerMatrix = channels + 2;
    double total = traffic.stream().mapToDouble(TrafficMatrix::total).reduce(1, Math::max);
    unitsPerBit = Math.scalb(1.0, TOTAL_BITS - Math.getExponent(total));
    lossAcceptedFrom = new boolean[graph.nodeCount()];
    lossAcceptedTo = new boolean[network.targetCount()];
    acceptedLosses.forEach(this::accept);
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

  private void accept(AcceptedLoss loss) {
    Network network = graph.network();
    String from = loss.from();
    String to = loss.to();
    if (from != null && to != null) {
      lossAcceptedBetween.set(
          network.nodeIndex(from) * lossAcceptedTo.length + network.targetIndex(to));
    } else if (from != null) {
      lossAcceptedFrom[network.nodeIndex(from)] = true;
    } else if (to != null) {
      lossAcceptedTo[network.targetIndex(to)] = true;
    } else {
      Arrays.fill(lossAcceptedFrom, true);
    }
  }

  /**
   * The same traffic on plain shortest paths, as if the network had one area and no limit on paths
   * or their length. What has no path there has none here, so bounds can rest on it.
   */
  public FlowModel relaxed() {
    return graph.reachesAllConnected() && !graph.mayChoose()
        ? this
        : new FlowModel(
            new ArcGraph(graph.network(), true),
            traffic,
            acceptedLosses,
            takenDown,
            acceptsOwnLoss);
  }

  public ArcGraph graph() {
    return graph;
  }

  public List<TrafficMatrix> traffic() {
    return traffic;
  }

  /** Whether the demand from a node to a target may be stranded in that state. */
  public boolean acceptsLoss(NetworkState state, int source, int destination) {
    return acceptsLoss(source, destination)
        || acceptsOwnLoss && isOwnLoss(state, source, destination);
  }

  /** Whether the change has taken the demand's source or target down in that state. */
  public boolean isOwnLoss(NetworkState state, int source, int destination) {
    return isTakenDown(state, source) || isTakenDown(state, destination);
  }

  private boolean isTakenDown(NetworkState state, int target) {
    Router router = takenDown[target];
    return router != null && !state.isUp(router);
  }

  /**
   * The share of a demand that goes into the slot of unaccepted loss. No change can accept a loop.
   * Own loss is taken off that slot in full, so a loop towards such a router is entered twice.
   */
  double unacceptedShare(int source, int destination, double lost, double looped) {
    if (acceptsLoss(source, destination)) {
      return looped;
    }
    return acceptsOwnLoss && takenDown[destination] != null ? lost + looped : lost;
  }

  /** Whether the demand from a node to a target may be stranded in any state. */
  public boolean acceptsLoss(int source, int destination) {
    return lossAcceptedFrom[source]
        || lossAcceptedTo[destination]
        || lossAcceptedBetween.get(source * lossAcceptedTo.length + destination);
  }

  /** The target indexes that any matrix sends something to. */
  int[] targetsWithTraffic() {
    return Arrays.stream(graph.targets())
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
    return graph.network().targetCount() * perTarget * (graph.followsShortestPaths() ? 1 : 3);
  }

  /** The sum of demand times hop distance, in bit/s, by which a matrix's ft cost is divided. */
  public double fortzThorupDivisor(int matrix) {
    return fortzThorup().divisor(matrix) / unitsPerBit;
  }

  /** A demand in units. However small, it is never rounded away. */
  double demand(int matrix, int source, int destination) {
    double rate = traffic.get(matrix).rate(source, destination);
    return rate == 0 ? 0 : Math.max(1, Math.rint(rate * unitsPerBit));
  }

  /** Adds a pair's demands to the stranded slots (sign 1) or takes them out (sign -1). */
  void strand(int source, int destination, int sign, double[] loads) {
    for (int matrix = 0; matrix < matrices; matrix++) {
      double lost = sign * demand(matrix, source, destination);
      int slot = matrix * slotsPerMatrix + channels;
      loads[slot] += lost;
      if (!acceptsLoss(source, destination)) {
        loads[slot + 1] += lost;
      }
    }
  }

  /** The highest value that any matrix has in a slot. */
  double worst(double[] loads, int slot) {
    double worst = 0;
    for (int at = slot; at < loads.length; at += slotsPerMatrix) {
      if (loads[at] > worst) {
        worst = loads[at];
      }
    }
    return worst;
  }

  Capacities capacities(NetworkState state) {
    double[] ofChannels = new double[channels];
    for (int channel = 0; channel < channels; channel++) {
      ofChannels[channel] = state.capacity(channel) * unitsPerBit;
    }
    double[] ownLoss = new double[matrices];
    for (int matrix = 0; acceptsOwnLoss && matrix < matrices; matrix++) {
      ownLoss[matrix] = ownLoss(state, matrix);
    }
    return new Capacities(ofChannels, ownLoss);
  }

  /** The demands from and to the routers that are down, but for those that are accepted anyway. */
  private double ownLoss(NetworkState state, int matrix) {
    double sum = 0;
    for (int router = 0; router < graph.nodeCount(); router++) {
      for (int other = 0; isTakenDown(state, router) && other < takenDown.length; other++) {
        if (other != router && !acceptsLoss(router, other)) {
          sum += demand(matrix, router, other);
        }
        if (other < graph.nodeCount()
            && !isTakenDown(state, other)
            && !acceptsLoss(other, router)) {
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
