package org.graceful.engine.tuning.traffic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graceful.engine.Sketch;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SyntheticTrafficTest {
  private static final int ROUTERS = 200;
  private static final Network RING = ring();

  private static Network ring() {
    Sketch sketch = new Sketch();
    for (int i = 0; i < ROUTERS; i++) {
      sketch.add(
          Link.between("l" + i, End.at("r" + i, 1), End.at("r" + (i + 1) % ROUTERS, 1), 1e10));
    }
    return sketch.network();
  }

  private static double[] rates(TrafficMatrix traffic) {
    return traffic.demands().mapToDouble(Demand::rate).toArray();
  }

  private static TrafficMatrix draw(TrafficModel model, long seed) {
    return SyntheticTraffic.draw("drawn", RING, model, seed);
  }

  /** The Kolmogorov-Smirnov test, at a level of 1%. */
  private static void assertDistributed(DoubleStream sample, DoubleUnaryOperator cumulative) {
    double[] sorted = sample.sorted().toArray();
    double distance = 0;
    for (int i = 0; i < sorted.length; i++) {
      distance =
          Math.max(
              distance, Math.abs(cumulative.applyAsDouble(sorted[i]) - (i + 0.5) / sorted.length));
    }
    assertTrue(distance < 1.63 / Math.sqrt(sorted.length), "distance " + distance);
  }

  @Test
  void exponentialDemandsFollowTheNegativeExponential() {
    double[] rates = rates(draw(TrafficModel.EXPONENTIAL, 1));
    double mean = Arrays.stream(rates).average().orElseThrow();

    assertDistributed(Arrays.stream(rates), rate -> 1 - Math.exp(-rate / mean));
  }

  @Test
  void logNormalDemandsHaveNormalLogarithmsWithThePapersDeviation() {
    double[] logs = Arrays.stream(rates(draw(TrafficModel.LOGNORMAL, 1))).map(Math::log).toArray();
    double mean = Arrays.stream(logs).average().orElseThrow();

    assertDistributed(Arrays.stream(logs), log -> normal((log - mean) / 1.04));
  }

  /** The standard normal distribution, by its power series. */
  private static double normal(double x) {
    double sum = 0;
    double term = x;
    for (int odd = 3; odd < 200; odd += 2) {
      sum += term;
      term *= x * x / odd;
    }
    return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  @Test
  void gravityVolumesFallIntoThreeCategories() {
    DoubleStream volumes =
        LongStream.range(0, 10)
            .mapToObj(seed -> TrafficModel.GRAVITY.draw(ROUTERS, SplitMix64.random(seed, 0)))
            .flatMapToDouble(
                demands ->
                    IntStream.range(0, ROUTERS)
                        .mapToDouble(
                            from -> Arrays.stream(demands[from]).sum() - demands[from][from]));

    assertDistributed(
        volumes,
        at ->
            0.6 * uniform(at, 10, 50) + 0.35 * uniform(at, 80, 130) + 0.05 * uniform(at, 150, 200));
  }

  private static double uniform(double value, double low, double high) {
    return Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  @Test
  void gravityFansOutInProportionToWhatTheDestinationsSend() {
    TrafficMatrix traffic = draw(TrafficModel.GRAVITY, 1);
    double[] sent = new double[ROUTERS];
    traffic.demands().forEach(demand -> sent[RING.nodeIndex(demand.from())] += demand.rate());

    for (int from = 2; from < ROUTERS; from++) {
      assertEquals(sent[0] / sent[1], traffic.rate(from, 0) / traffic.rate(from, 1), 1e-9);
    }
  }

  @Test
  void perturbationMultipliesEachDemandByAUniformFactor() {
    TrafficMatrix original = draw(TrafficModel.GRAVITY, 1);
    double[] before = rates(original);
    double[] after = rates(SyntheticTraffic.perturb("drifted", original, 0.3, 1));

    assertDistributed(
        IntStream.range(0, before.length).mapToDouble(i -> after[i] / before[i]),
        factor -> uniform(factor, 0.7, 1.3));
  }

  @ParameterizedTest
  @EnumSource(TrafficModel.class)
  void theSeedDecidesTheDemandsAndAllModelsHaveOneMean(TrafficModel model) {
    double[] rates = rates(draw(model, 7));

    assertArrayEquals(rates, rates(draw(model, 7)));
    assertNotEquals(rates[0], rates(draw(model, 8))[0]);
    assertEquals(ROUTERS * (ROUTERS - 1), rates.length);
    assertEquals(1e6, Arrays.stream(rates).average().orElseThrow(), 1e-3);
  }

  @Test
  void shortenedTrafficStaysJustBelowItsTargetMlu() {
    TrafficMatrix scaled = SyntheticTraffic.scaleToMlu(RING, draw(TrafficModel.LOGNORMAL, 1), 0.33);

    double mlu =
        new Simulator(RING, List.of(SyntheticTraffic.shorten(scaled)))
            .cost(new NetworkState(RING), Metric.MLU);

    assertTrue(mlu <= 0.33 && mlu > 0.32999, "mlu " + mlu);
  }

  @Test
  void onlyRoutersWithAPathBetweenThemExchangeTraffic() {
    Sketch sketch = new Sketch();
    Stream.of("ab", "bp", "cd").forEach(name -> sketch.link(name, 10, 1));
    sketch.node(Router.named("p").with(Router.PLANNED, true));

    TrafficMatrix traffic =
        SyntheticTraffic.draw("drawn", sketch.network(), TrafficModel.GRAVITY, 1);

    assertEquals(
        List.of("ab", "ba", "cd", "dc"),
        traffic.demands().map(demand -> demand.from() + demand.to()).toList());
  }
}
