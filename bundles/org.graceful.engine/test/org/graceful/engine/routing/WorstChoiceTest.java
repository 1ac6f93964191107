package org.graceful.engine.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.RouterTraffic;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.cache.CachedEvaluator;
import org.graceful.engine.routing.cache.JobEvaluator;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.cache.RepairingEvaluator;
import org.graceful.engine.routing.cache.RoutingCache;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.FlowModel;
import org.junit.jupiter.api.Test;

/** Loads where routers have more equal-cost next hops than they use. */
class WorstChoiceTest {
  private static final int SEEDS = Integer.getInteger("graceful.seeds", 120);

  private final Sketch sketch = new Sketch();

  private Loads loads() {
    Change change = sketch.change();
    return new Simulator(change, Progress.NONE).simulate(new NetworkState(change.network()));
  }

  private void limit(int paths, String... routers) {
    Stream.of(routers)
        .forEach(name -> sketch.node(Router.named(name).with(Router.MAX_PATHS, paths)));
  }

  @Test
  void anyOfTheEqualLinksMayBeAmongThoseKept() {
    limit(2, "a");
    Stream.of("ab1", "ab2", "ab3").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "b", 6);
    for (String link : List.of("ab1", "ab2", "ab3")) {
      assertEquals(3e9, loads().load(sketch.get(link).forward()));
      assertTrue(loads().dependsOnChoice(sketch.get(link).forward()));
    }
  }

  @Test
  void theBoundDoesNotGrowAlongAChain() {
    limit(1, "a", "b", "c");
    Stream.of("ab1", "ab2", "bc1", "bc2", "bc3", "cd1", "cd2", "de")
        .forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "e", 4).demand("b", "e", 1);
    assertEquals(4e9, loads().load(sketch.get("ab2").forward()));
    assertEquals(5e9, loads().load(sketch.get("cd2").forward()));
    assertEquals(5e9, loads().load(sketch.get("de").forward()));
    assertFalse(loads().dependsOnChoice(sketch.get("de").forward()));
  }

  @Test
  void allTrafficOfARouterMovesWhenItsChoiceMayChange() {
    limit(1, "a");
    Stream.of("ab1", "ab2", "ab3").forEach(name -> sketch.link(name, 10, 1));
    Change change = sketch.demand("a", "b", 6).change(new Maintain(sketch.get("ab3")));
    assertEquals(
        6e9,
        new Assessor(change, Progress.NONE)
            .assess(change.listedOrder())
            .steps()
            .get(0)
            .movedTraffic());
  }

  @Test
  void trafficThatMayComeOverEitherLinkReachesARouterOnce() {
    limit(1, "a");
    Stream.of("ab1", "ab2", "bc").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "b", 4).demand("a", "c", 1);
    assertEquals(new RouterTraffic(5e9, 1e9), RouterTraffic.of(Router.named("b"), loads(), 0));
  }

  @Test
  void aLoopThatOnlyOneChoiceMakesCountsAndSoDoesTheWayRoundIt() {
    limit(1, "y");
    // Narrow x has no route as long as that to d, and sends it back to the attached router y.
    sketch
        .with(Protocol.ISIS_WIDE)
        .node(Router.named("x").with(Router.METRIC_STYLE, Protocol.ISIS_NARROW));
    sketch.link("oy", 10, 1);
    for (String name : List.of("yx", "xz", "yw", "wz", "zd")) {
      End first = End.at(name.substring(0, 1), "zd".equals(name) ? 1020 : 5);
      sketch.add(
          Link.between(name, first, End.at(name.substring(1), 5), 10e9)
              .with(Link.LEVELS, Levels.ONE));
    }
    Change change = sketch.demand("o", "d", 2).change();

    ReferenceEvaluator.Result worst =
        new ReferenceEvaluator(change.network(), change.traffic())
            .evaluate(new NetworkState(change.network()))
            .get(0);

    assertTrue(worst.mayLoop());
    assertBounds(worst, loads(), "");
    assertEquals(2e9, loads().stranded());
    assertEquals(2e9, loads().load(sketch.get("zd").forward()));
  }

  @Test
  void eachLoadIsThatOfTheWorstOfAllChoices() {
    int choices = 0;

    for (int seed = 0; seed < SEEDS; seed++) {
      Change change = withManyTies(seed);
      ReferenceEvaluator reference = new ReferenceEvaluator(change.network(), change.traffic());
      Simulator simulator = new Simulator(change, Progress.NONE);
      NetworkState state = new NetworkState(change.network());
      for (Operation operation : change.listedOrder()) {
        operation.perform(state);
        ReferenceEvaluator.Result worst = reference.evaluate(state).get(0);
        assertBounds(worst, simulator.simulate(state), "seed " + seed);
        choices += worst.choices();
      }
    }
    assertTrue(choices > 10 * SEEDS, choices + " choices");
  }

  private static void assertBounds(ReferenceEvaluator.Result worst, Loads loads, String where) {
    List<Channel> channels = loads.state().network().channels();
    for (int channel = 0; channel <= channels.size(); channel++) {
      double excess =
          channel < channels.size()
              ? loads.load(0, channels.get(channel)) - worst.loads().get(channel)
              : loads.stranded(0) - worst.stranded();
      assertTrue(excess > -0.1 && (excess < 0.1 || worst.mayLoop()), where + ": " + excess);
    }
  }

  @Test
  void theFastEvaluatorsAndTheFailureAnalysisAgree() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Change change = withManyTies(seed);
      RoutingCache cache = new RoutingCache(new FlowModel(change), change.jobs(), Progress.NONE);
      List<JobEvaluator> evaluators =
          List.of(
              new CachedEvaluator(cache, Progress.NONE),
              new RepairingEvaluator(cache, Progress.NONE));
      Optional<RoutingMemo> memo =
          Optional.of(change.jobs().size())
              .filter(steps -> RoutingMemo.canHold(cache.model(), steps))
              .map(steps -> new RoutingMemo(cache, steps));
      FailureAnalysis kept = FailureAnalysis.of(change, Progress.NONE);
      JobSet inEffect = new JobSet(change.jobs().size());
      NetworkState state = new NetworkState(change.network());
      for (Operation operation : change.listedOrder()) {
        operation.perform(state);
        inEffect.toggle(change.jobs().indexOf(operation.job()));
        double cost = new Simulator(cache.model(), Progress.NONE).cost(state, Metric.FT);
        String where = "seed " + seed;
        evaluators.forEach(
            each -> assertEquals(cost, each.moveTo(inEffect).cost(Metric.FT), where));
        memo.ifPresent(
            each ->
                assertEquals(cost, each.loads(each.route(inEffect, 0, 0)).cost(Metric.FT), where));
        List<Failure> afresh = FailureAnalysis.of(change, Progress.NONE).all(state);
        assertEquals(
            afresh.stream().mapToDouble(Failure::mlu).max().orElse(0),
            kept.worst(state).map(worst -> worst.highestMlu().mlu()).orElse(0.0),
            where);
        assertEquals(afresh, kept.all(state), where);
      }
    }
  }

  private static Change withManyTies(int seed) {
    RandomChanges random = new RandomChanges(seed);
    return random.withManyTies(
        seed % 3 == 0 ? random.change(2) : new RandomHierarchies(seed).change(2), 6);
  }
}
