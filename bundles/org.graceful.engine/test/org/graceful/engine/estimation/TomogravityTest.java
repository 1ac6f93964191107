package org.graceful.engine.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.Sketch;
import org.graceful.engine.estimation.CounterFit.Verdict;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;

class TomogravityTest {
  private static AbileneAccuracy abilene() throws IOException {
    return new AbileneAccuracy(Checkout.shared("samples/abilene-measured"));
  }

  private static TrafficEstimate estimate(Measurements counters) {
    return Tomogravity.estimate("t", counters, Progress.NONE);
  }

  private static List<String> flagged(TrafficEstimate estimate, Verdict verdict) {
    return estimate.with(verdict).stream().map(CounterFit::label).toList();
  }

  private static Measurements with(Measurements all, Direction direction, List<Double> readings) {
    Map<Direction, List<Double>> links = new HashMap<>(all.links());
    links.put(direction, readings);
    return new Measurements(all.network(), links, all.entering(), all.leaving());
  }

  /** Prints the figures of docs/development/estimation.md. */
  @Test
  void predictsTheLoadUnderFailuresFromNoisyCounters() throws IOException {
    AbileneAccuracy abilene = abilene();
    AbileneAccuracy.Errors bothEnds = abilene.errors(2, all -> all);
    AbileneAccuracy.Errors oneEnd = abilene.errors(1, all -> all);
    AbileneAccuracy.Errors gaps = abilene.errors(2, AbileneAccuracy::withoutEveryThirdLink);
    AbileneAccuracy.Errors noEdges = abilene.errors(2, AbileneAccuracy::withoutEdges);
    System.out.printf(
        "both ends %s%none end %s%ngaps %s%nno edges %s%n", bothEnds, oneEnd, gaps, noEdges);

    for (AbileneAccuracy.Errors errors : List.of(bothEnds, oneEnd)) {
      assertTrue(errors.median() <= 0.02 && errors.percentile95() <= 0.07, errors::toString);
    }
    for (AbileneAccuracy.Errors errors : List.of(gaps, noEdges)) {
      assertTrue(errors.median() <= 0.04 && errors.percentile95() <= 0.15, errors::toString);
    }
  }

  @Test
  void noiseAloneIsNeverFlagged() throws IOException {
    Random random = new Random(2);
    for (TrafficMatrix hour : abilene().hours) {
      TrafficEstimate estimate = estimate(AbileneAccuracy.counters(hour, 2, 0.02, random));
      assertEquals(List.of(), flagged(estimate, Verdict.UNEXPLAINED));
      assertTrue(estimate.error() < 0.02, estimate::summary);
    }
  }

  @Test
  void aDeadCounterIsFlaggedAloneAndTheOtherEndIsBelieved() throws IOException {
    AbileneAccuracy abilene = abilene();
    Measurements all = AbileneAccuracy.counters(abilene.hours.get(20), 2, 0.01, new Random(3));
    Direction dead = abilene.network.link("L15").orElseThrow().forward();
    double rate = all.links().get(dead).get(0);
    int index = abilene.network.channelIndex(dead);

    TrafficEstimate oneEnd = estimate(with(all, dead, List.of(0.0, rate)));
    TrafficEstimate bothEnds = estimate(with(all, dead, List.of(0.0, 0.0)));

    assertEquals(List.of(dead.label()), flagged(oneEnd, Verdict.ENDS_DISAGREE));
    assertEquals(List.of(), flagged(oneEnd, Verdict.UNEXPLAINED));
    assertEquals(rate, oneEnd.links().get(index).estimated(), 0.03 * rate);
    assertEquals(List.of(dead.label()), flagged(bothEnds, Verdict.UNEXPLAINED));
    assertEquals(rate, bothEnds.links().get(index).estimated(), 0.1 * rate);
  }

  @Test
  void aLinkThatCarriesTrafficAgainstItsWeightIsFlagged() {
    Sketch sketch = new Sketch();
    Link ab = sketch.link("ab", 10, 1);
    Link bc = sketch.link("bc", 10, 1);
    Link ac = sketch.link("ac", 10, 5);
    Map<Direction, List<Double>> links =
        Map.of(ab.forward(), List.of(1e9), bc.forward(), List.of(1e9), ac.forward(), List.of(3e9));

    TrafficEstimate estimate =
        estimate(new Measurements(sketch.network(), links, Map.of(), Map.of()));

    assertEquals(List.of("a -> c (ac)"), flagged(estimate, Verdict.UNEXPLAINED));
    assertTrue(
        estimate
            .matrix()
            .estimate()
            .orElseThrow()
            .endsWith("No matrix explains the rate of a -> c (ac)."));
  }

  @Test
  void countersTellWhichOfItsEqualLinksARouterKeeps() {
    Sketch sketch = new Sketch();
    sketch.node(Router.named("a").with(Router.MAX_PATHS, 1));
    Map<Direction, List<Double>> links =
        Map.of(
            sketch.link("ab1", 10, 1).forward(),
            List.of(0.0),
            sketch.link("ab2", 10, 1).forward(),
            List.of(3e9));

    TrafficEstimate estimate =
        estimate(new Measurements(sketch.network(), links, Map.of(), Map.of()));

    assertEquals(3e9, estimate.matrix().rate(0, 1), 6e7);
    assertEquals(List.of(), flagged(estimate, Verdict.UNEXPLAINED));
  }

  @Test
  void trafficThatTurnsRoundAtARouterStaysOffTheLinks() {
    Sketch sketch = new Sketch();
    Link ab = sketch.link("ab", 10, 1);
    Measurements counters =
        new Measurements(
            sketch.network(),
            Map.of(ab.forward(), List.of(1e9), ab.backward(), List.of(2e9)),
            Map.of("a", 21e9, "b", 2e9),
            Map.of("a", 22e9, "b", 1e9));

    TrafficEstimate estimate = estimate(counters);

    assertEquals(1e9, estimate.matrix().rate(0, 1), 2e7);
    assertEquals(2e9, estimate.matrix().rate(1, 0), 4e7);
    assertEquals(List.of(), flagged(estimate, Verdict.UNEXPLAINED));
  }

  @Test
  void routesAsTheSimulatorDoesAndHasATrueTranspose() {
    Random random = new Random(4);
    for (int seed = 0; seed < 200; seed++) {
      Network network =
          seed % 2 == 0 ? new RandomChanges(seed).network() : new RandomHierarchies(seed).network();
      RoutingMatrix routing = new RoutingMatrix(network, Map.of(), Progress.NONE);
      double[] demands = new double[routing.routers * routing.routers];
      TrafficMatrix.Builder matrix = TrafficMatrix.builder("t", network);
      for (int from = 0; from < routing.routers; from++) {
        for (int to = 0; to < routing.routers; to++) {
          double rate = routing.connects(from, to) ? 1e9 * random.nextDouble() : 0;
          demands[routing.demand(from, to)] = rate;
          matrix.add(network.routers().get(from).name(), network.routers().get(to).name(), rate);
        }
      }
      Loads loads =
          new Simulator(network, List.of(matrix.build())).simulate(new NetworkState(network));
      double[] rates = routing.times(demands);
      for (int direction = 0; direction < routing.directions; direction++) {
        Channel channel = network.channels().get(direction);
        double excess = loads.load(channel) - rates[direction];
        assertTrue(excess > -1 && (excess < 1 || loads.dependsOnChoice(channel)), "seed " + seed);
      }
      double[] values = random.doubles(rates.length).toArray();
      double[] sums = routing.transposedTimes(values);
      assertEquals(
          IntStream.range(0, rates.length).mapToDouble(i -> rates[i] * values[i]).sum(),
          IntStream.range(0, sums.length).mapToDouble(i -> sums[i] * demands[i]).sum(),
          1);
    }
  }

  @Test
  void refusesCountersWithoutTraffic() {
    Measurements idle =
        new Measurements(Sketch.paper().network(), Map.of(), Map.of("a", 0.0), Map.of());
    assertThrows(IllegalArgumentException.class, () -> estimate(idle));
  }

  /** The routers have a fifth or five times the weight that the plan has. Prints a figure too. */
  @Test
  void aWrongWeightThatMovesTrafficIsOftenFlagged() throws IOException {
    AbileneAccuracy abilene = abilene();
    Random random = new Random(1);
    List<Boolean> noticed = new ArrayList<>();
    for (Link link : abilene.network.links()) {
      for (double factor : List.of(0.2, 5.0)) {
        for (int day = 0; day < 7; day++) {
          abilene
              .withWrongWeight(link, factor, 24 * day, random)
              .ifPresent(
                  counters -> noticed.add(!estimate(counters).with(Verdict.UNEXPLAINED).isEmpty()));
        }
      }
    }
    int flagged = Collections.frequency(noticed, true);
    System.out.printf("wrong weights flagged: %s of %s%n", flagged, noticed.size());

    assertTrue(2 * flagged > noticed.size());
  }
}
