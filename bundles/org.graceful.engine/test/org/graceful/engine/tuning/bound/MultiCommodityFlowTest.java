package org.graceful.engine.tuning.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.Sketch;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.tuning.weights.StartWeights;
import org.graceful.engine.tuning.weights.TuningOptions;
import org.graceful.engine.tuning.weights.WeightOptimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultiCommodityFlowTest {
  private static double bound(Sketch sketch, Metric metric) {
    Change change = sketch.change();
    LowerBound bound =
        MultiCommodityFlow.lowerBound(change.network(), change.traffic(), metric, Progress.NONE)
            .orElseThrow();
    assertTrue(bound.tight());
    return bound.cost();
  }

  /** 9G from a to b, directly over 10G or through c over 5G. */
  private static Sketch triangle() {
    Sketch sketch = new Sketch().demand("a", "b", 9);
    sketch.link("ab", 10, 1);
    sketch.link("ac", 5, 1);
    sketch.link("cb", 5, 1);
    return sketch;
  }

  @Test
  void theMluBoundSplitsTrafficByCapacity() {
    // 6G direct and 3G through c fill both paths to 60%. Weights reach only 90%.
    assertEquals(0.6, bound(triangle(), Metric.MLU), 1e-4);
  }

  @Test
  void theFortzThorupBoundEvensOutMarginalCosts() {
    // Direct: 10/3 G at slope 1 and 10/3 G at slope 3. Through c, on two links: 5/3 G at slope 2,
    // and the last 2/3 G at slope 6, which is below the direct link's next slope of 10.
    double cost = 10.0 / 3 + 10 + 10.0 / 3 + 4;

    assertEquals(cost / 9, bound(triangle(), Metric.FT), 1e-3);
  }

  @Test
  void demandsCompeteForCapacity() {
    // The paper's Fig. 1: 2G and 3G must reach g over its two links of 6G.
    assertEquals(
        5.0 / 12, bound(Sketch.paper().demand("a", "g", 2).demand("b", "g", 3), Metric.MLU), 1e-4);
  }

  @Test
  void anOverloadedIsisRouterAndAPlannedLinkCarryNoTransit() {
    Sketch sketch = triangle().with(Protocol.ISIS_WIDE);
    sketch.node(Router.named("c").with(Router.OVERLOADED, true));
    sketch.planned("ab2", 100, 1);

    assertEquals(0.9, bound(sketch, Metric.MLU), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 5, 8, 9.5, 10.5, 14})
  void withoutAChoiceOfPathsTheBoundIsTheCost(double rate) {
    Sketch sketch = new Sketch().demand("a", "b", rate);
    sketch.link("ab", 10, 1);
    Loads loads =
        new Simulator(new FlowModel(sketch.change()), Progress.NONE)
            .simulate(new NetworkState(sketch.network()));

    for (Metric metric : Metric.values()) {
      assertEquals(1, bound(sketch, metric) / loads.cost(metric), 1e-4, metric::name);
    }
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void tunedWeightsNeverGetBelowTheBound(Metric metric) {
    for (int seed = 0; seed < 25; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Network network = random.network();
      List<TrafficMatrix> traffic = List.of(random.traffic(network), random.traffic(network));
      TuningOptions options =
          TuningOptions.DEFAULT.withMetric(metric).searching(StartWeights.CURRENT, 1, 0.05);

      double tuned =
          new WeightOptimizer(network, traffic, options).optimize(Progress.NONE).costAfter();
      LowerBound bound =
          MultiCommodityFlow.lowerBound(network, traffic, metric, Progress.NONE).orElseThrow();

      assertTrue(bound.tight(), "seed " + seed);
      assertTrue(bound.cost() > 0 && bound.cost() <= tuned * (1 + 1e-9), "seed " + seed);
    }
  }
}
