package org.graceful.engine.search.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.WorkModel;

/**
 * A cost that no state of a change gets below, however it is routed.
 *
 * <p>Give each channel any length. All routings then load the network with at least the sum of
 * demand times shortest distance, while it holds the sum of capacity times length; the ratio bounds
 * the MLU (weak duality for multi-commodity flow). Lengthening hot channels tightens it. It is
 * taken with everything in service at its highest capacity and without areas, and holds for states
 * that strand nothing.
 */
final class FlowBound {
  private static final int LONGEST = 60_000;
  private static final int MOST_ROUNDS = 150;
  private static final int FEWEST_USEFUL_ROUNDS = 10;
  private static final double WORK = 0.15 * WorkModel.SECOND;
  private static final double ROUTINGS_PER_DESTINATION = 4;

  private final SchedulingProblem problem;
  private final NetworkState state;
  private final List<Direction> directions;

  FlowBound(SchedulingProblem problem) {
    this.problem = problem;
    Network network = problem.change().network();
    state = bestCase(problem.change());
    network.routers().forEach(router -> state.setOverloaded(router, false));
    directions =
        network.links().stream()
            .filter(state::isUp)
            .flatMap(link -> network.weightedDirections(link).stream())
            .toList();
  }

  /** With every job in effect that adds to the network, and none that takes away. */
  static NetworkState bestCase(Change change) {
    NetworkState state = new NetworkState(change.network());
    change.jobs().stream()
        .filter(
            job ->
                job.match(
                    set -> false,
                    maintain -> false,
                    add -> true,
                    retire -> false,
                    resize -> resize.capacity() > resize.target().capacity(),
                    temporary -> false,
                    router -> router instanceof RouterJob.Overload overload && !overload.on()))
        .forEach(job -> job.apply(state));
    return state;
  }

  double compute() {
    if (problem.change().objective().metric() == Metric.MLU) {
      return Math.max(mluBound(), worstMatrix(this::busiestRouter));
    }
    // The cost function is never below the load itself.
    directions.forEach(direction -> state.setWeight(direction, 1));
    Loads loads = new Simulator(problem.model().relaxed(), problem.progress()).simulate(state);
    return worstMatrix(
        matrix -> weightedLoad(loads, matrix) / problem.model().fortzThorupDivisor(matrix));
  }

  private double mluBound() {
    double perRound =
        ROUTINGS_PER_DESTINATION
            * problem.model().graph().nodeCount()
            * problem.work().perRouting();
    int rounds = (int) Math.min(MOST_ROUNDS, WORK / perRound);
    if (rounds < FEWEST_USEFUL_ROUNDS) {
      return 0;
    }
    Simulator simulator = new Simulator(problem.model().relaxed(), problem.progress());
    double stepSize = Math.min(2, 12.0 / Math.sqrt(rounds));
    double[] lengths =
        directions.stream().mapToDouble(direction -> 1 / state.capacity(direction)).toArray();
    double bound = 0;
    for (int round = 0; round < rounds; round++) {
      double longest = Arrays.stream(lengths).max().orElse(1);
      double room = 0;
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] /= longest;
        state.setWeight(directions.get(i), (int) Math.ceil(LONGEST * lengths[i]));
      }
      for (Direction direction : directions) {
        room += state.weight(direction) * state.capacity(direction);
      }
      Loads loads = simulator.simulate(state);
      double mlu = loads.mlu();
      if (mlu == 0) {
        break;
      }
      bound = Math.max(bound, worstMatrix(matrix -> weightedLoad(loads, matrix)) / room);
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] *= 1 + stepSize * loads.utilisation(directions.get(i)) / mlu;
      }
    }
    return bound;
  }

  /** A router's own traffic, in or out, must fit on its links. */
  private double busiestRouter(int matrixIndex) {
    Network network = state.network();
    TrafficMatrix matrix = problem.change().traffic().get(matrixIndex);

    double most = 0;
    for (Router router : network.routers()) {
      int node = network.nodeIndex(router.name());

      double room =
          network.linksOf(router).stream()
              .mapToDouble(link -> state.capacity(link.forward()))
              .sum();
      double sent = matrix.sentBy(node);
      for (Destination destination : network.destinations()) {
        if (destination.leavesAt(router.name())) {
          sent -= matrix.rate(node, network.targetIndex(destination.name()));
        }
      }
      most = Math.max(most, room == 0 ? 0 : Math.max(sent, matrix.receivedBy(node)) / room);
    }
    return most;
  }

  /** On shortest paths, this is the sum of demand times distance. */
  private double weightedLoad(Loads loads, int matrix) {
    return directions.stream()
        .mapToDouble(way -> loads.load(matrix, way) * state.weight(way))
        .sum();
  }

  private double worstMatrix(IntToDoubleFunction value) {
    return IntStream.range(0, problem.change().traffic().size()).mapToDouble(value).max().orElse(0);
  }
}
