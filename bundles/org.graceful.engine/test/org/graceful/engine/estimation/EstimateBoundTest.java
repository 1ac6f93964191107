package org.graceful.engine.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.Sketch;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Objective;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficOrigin;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.tuning.traffic.SyntheticTraffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateBoundTest {
  /** What the counters show under the matrix. Each is measured with that probability. */
  private static Measurements counters(TrafficMatrix truth, double measured, Random random) {
    Network network = truth.network();
    Loads loads = new Simulator(network, List.of(truth)).simulate(new NetworkState(network));
    Map<Direction, List<Double>> links = new HashMap<>();
    Map<String, Double> entering = new HashMap<>();
    Map<String, Double> leaving = new HashMap<>();
    for (Link link : network.links()) {
      for (Direction out : link.directions()) {
        if (random.nextDouble() < measured || loads.utilisation(out) > 1) {
          links.put(out, List.of(loads.load(out)));
        }
      }
    }
    for (Router router : network.routers()) {
      if (random.nextDouble() < measured) {
        entering.put(router.name(), truth.sentBy(network.nodeIndex(router.name())));
        leaving.put(router.name(), truth.receivedBy(network.nodeIndex(router.name())));
      }
    }
    return new Measurements(network, links, entering, leaving);
  }

  /** A few large demands, which is as far from the gravity model as traffic gets. */
  private static TrafficMatrix skewed(Network network, Random random) {
    TrafficMatrix.Builder matrix = TrafficMatrix.builder("truth", network);
    List<Router> routers = network.routers();
    for (int i = 0; i < 2 * routers.size(); i++) {
      matrix.add(
          routers.get(random.nextInt(routers.size())).name(),
          routers.get(random.nextInt(routers.size())).name(),
          1e9 * Math.pow(random.nextDouble(), 3));
    }
    return SyntheticTraffic.scaleToMlu(network, matrix.build(), 0.6);
  }

  private static Assessment assess(Change change, TrafficMatrix traffic) {
    return new Assessor(change.with(Change.TRAFFIC, List.of(traffic)), Progress.NONE)
        .assess(change.listedOrder());
  }

  /** Of the channels that are fuller than before the change. */
  private static double highestRaised(Assessment order) {
    return order
        .states()
        .flatMapToDouble(
            loads ->
                IntStream.range(0, order.change().network().channels().size())
                    .filter(
                        i ->
                            Tolerance.exceeds(loads.utilisation(i), order.initial().utilisation(i)))
                    .mapToDouble(loads::utilisation))
        .max()
        .orElse(0);
  }

  private static double bound(Change change, TrafficMatrix estimate) {
    return EstimateBound.of(assess(change, estimate), Progress.NONE)
        .map(EstimateBound::utilisation)
        .orElse(0.0);
  }

  private static TrafficMatrix estimate(Measurements counters) {
    return SyntheticTraffic.shorten(Tomogravity.estimate("t", counters, Progress.NONE).matrix());
  }

  @ParameterizedTest
  @CsvSource({"6, 40, 1", "9, 20, 1", "9, 20, 0.7", "45, 2, 1"})
  void noMatrixWithTheSameCountersGoesHigher(int routers, int cases, double measured) {
    int underestimates = 0;
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(seed);
      Change change = new RandomChanges(seed).plainChange(routers, 3, 2);
      TrafficMatrix truth = skewed(change.network(), random);
      TrafficMatrix estimate = estimate(counters(truth, measured, random));

      double real = highestRaised(assess(change, truth));
      double bound = bound(change, estimate);
      assertTrue(bound >= real - 1e-6, "seed " + seed + ": " + bound + " < " + real);
      assertTrue(
          measured < 1 || bound <= 2 * Math.max(real, 0.6),
          "seed " + seed + ": " + bound + " for " + real);
      underestimates += highestRaised(assess(change, estimate)) < real - 1e-3 ? 1 : 0;
    }
    assertTrue(underestimates > 0);
  }

  @Test
  void anEstimateThatDoesNotListItsCountersIsBoundedByItsOwnLoads() {
    for (int seed = 0; seed < 20; seed++) {
      Change change = new RandomChanges(seed).plainChange(7, 3, 2);
      TrafficMatrix truth = skewed(change.network(), new Random(seed));
      TrafficEstimate estimate =
          Tomogravity.estimate("t", counters(truth, 1, new Random(seed)), Progress.NONE);
      TrafficMatrix bare =
          SyntheticTraffic.shorten(estimate.matrix())
              .withOrigin(
                  TrafficOrigin.estimated(estimate.summary(), OptionalDouble.of(estimate.error())));

      assertTrue(
          bound(change, bare) >= 0.98 * highestRaised(assess(change, truth)), "seed " + seed);
    }
  }

  @Test
  void countersOfAnotherRoutingAreNotTrusted() {
    Sketch sketch = new Sketch();
    sketch.link("ab", 10, 1);
    Link bc = sketch.link("bc", 10, 1);
    sketch.link("ac", 10, 5);
    Network network = sketch.network();
    TrafficMatrix truth = TrafficMatrix.builder("t", network).add("a", "c", 2e9).build();
    Measurements all = counters(truth, 1, new Random(1));
    TrafficMatrix estimate = estimate(new Measurements(network, all.links(), Map.of(), Map.of()));
    Change change =
        Change.of("c", estimate.network(), List.of(estimate))
            .with(Change.JOBS, List.of(new Maintain(bc)))
            .with(Change.OBJECTIVE, Objective.RISK);
    assertEquals(0.2, bound(change, estimate), 0.01);

    TrafficMatrix rerouted =
        TrafficMatrix.builder("t", network)
            .add("a", "b", 2e9)
            .build()
            .withOrigin(estimate.origin());
    assertTrue(bound(change, rerouted) > 1);
  }
}
