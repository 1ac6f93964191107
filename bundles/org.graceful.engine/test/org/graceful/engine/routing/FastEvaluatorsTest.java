package org.graceful.engine.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.cache.CachedEvaluator;
import org.graceful.engine.routing.cache.JobEvaluator;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.cache.RepairingEvaluator;
import org.graceful.engine.routing.cache.RoutingCache;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.LoadVector;
import org.junit.jupiter.api.Test;

/** The fast evaluators against the plain one. */
class FastEvaluatorsTest {
  @Test
  void allAgreeAfterAnyRunOfOperations() {
    assertAllAgree(150, 40, seed -> new RandomChanges(seed).change(14));
  }

  @Test
  void allAgreeWithAreasLevelsAndExits() {
    assertAllAgree(
        Integer.getInteger("graceful.seeds", 100),
        12,
        seed -> new RandomHierarchies(seed).change(14));
  }

  private static void assertAllAgree(int seeds, int moves, IntFunction<Change> changes) {
    int partitioned = 0;
    for (int seed = 0; seed < seeds; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change change = changes.apply(seed);
      ReferenceEvaluator reference = new ReferenceEvaluator(change.network(), change.traffic());
      Simulator simulator = new Simulator(change, Progress.NONE);
      List<JobEvaluator> evaluators = evaluators(change);
      NetworkState state = new NetworkState(change.network());
      JobSet inEffect = new JobSet(change.jobs().size());
      for (int move = 0; move < moves; move++) {
        do {
          toggle(change, change.jobs().indexOf(random.pick(change.jobs())), inEffect, state);
        } while (random.oneIn(3));
        Loads loads = simulator.simulate(state);
        assertMatches(reference.evaluate(state), loads, "seed " + seed);
        assertIdentical(loads, evaluators, inEffect, "seed " + seed);
        partitioned += loads.stranded() > 0 ? 1 : 0;
      }
    }
    assertTrue(
        partitioned > seeds * moves / 10 && partitioned < seeds * moves * 9 / 10,
        "both kinds of state occur: " + partitioned);
  }

  @Test
  void moreJobsThanBitsInAWordAreToldApart() {
    RandomChanges random = new RandomChanges(1);
    Change change = random.plainChange(45, 85, 50);
    List<JobEvaluator> evaluators = evaluators(change);
    NetworkState state = new NetworkState(change.network());
    JobSet inEffect = new JobSet(change.jobs().size());
    for (int move = 0; move < 100; move++) {
      do {
        toggle(change, change.jobs().indexOf(random.pick(change.jobs())), inEffect, state);
      } while (random.oneIn(2));
      assertIdentical(
          new Simulator(change, Progress.NONE).simulate(state),
          evaluators,
          inEffect,
          "move " + move);
    }
  }

  @Test
  void aMemoAgreesFromAnyKnownStateAndAfterBeingCleared() {
    int tried = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change change = seed == 0 ? random.plainChange(45, 85, 50) : random.change(14);
      if (RoutingMemo.canHold(new FlowModel(change), change.jobs().size())) {
        assertMemoAgrees(change, random, "seed " + seed);
        tried++;
      }
    }
    assertTrue(tried > 100, tried + " tried");
  }

  private static void assertMemoAgrees(Change change, RandomChanges random, String where) {
    RoutingMemo memo =
        new RoutingMemo(
            new RoutingCache(new FlowModel(change), change.jobs(), Progress.NONE),
            change.jobs().size());
    Simulator simulator = new Simulator(change, Progress.NONE);
    NetworkState state = new NetworkState(change.network());
    JobSet inEffect = new JobSet(change.jobs().size());
    List<Integer> known = new ArrayList<>(List.of(RoutingMemo.INITIAL));
    for (int move = 0; move < 60; move++) {
      if (move == 45) {
        memo.clear();
        known.subList(1, known.size()).clear();
      }
      toggle(change, change.jobs().indexOf(random.pick(change.jobs())), inEffect, state);
      int near = random.oneIn(4) ? random.pick(known) : known.get(known.size() - 1);
      int number = memo.route(inEffect, near, random.pick(known));
      known.add(number);
      assertIdentical(simulator.simulate(state), memo.loads(number), where);
    }
  }

  @Test
  void aMoveThatIsSaidToChangeNoLoadLeavesTheCost() {
    int unchanged = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change change = random.change(14);
      CachedEvaluator evaluator =
          new CachedEvaluator(
              new RoutingCache(new FlowModel(change), change.jobs(), Progress.NONE), Progress.NONE);
      JobSet inEffect = new JobSet(change.jobs().size());
      for (int move = 0; move < 20; move++) {
        double before = evaluator.moveTo(inEffect).cost(Metric.FT);
        inEffect.toggle(change.jobs().indexOf(random.pick(change.jobs())));
        double after = evaluator.moveTo(inEffect).cost(Metric.FT);
        if (!evaluator.changedLoads()) {
          assertEquals(before, after, "seed " + seed);
          unchanged++;
        }
      }
    }
    assertTrue(unchanged > 50, unchanged + " such moves");
  }

  @Test
  void drainedRoutersAreRoutedAsByThePlainEvaluator() {
    for (int seed = 0; seed < 160; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change change = seed < 100 ? random.change(2) : new RandomHierarchies(seed).change(2);
      Simulator simulator = new Simulator(change, Progress.NONE);
      NetworkState state = new NetworkState(change.network());
      for (int move = 0; move < 10; move++) {
        Router router = random.pick(change.network().routers());
        state.setOverloaded(router, !state.isOverloaded(router));
        assertMatches(
            new ReferenceEvaluator(change.network(), change.traffic()).evaluate(state),
            simulator.simulate(state),
            "seed " + seed);
      }
    }
  }

  private static void toggle(Change change, int job, JobSet inEffect, NetworkState state) {
    inEffect.toggle(job);
    new Operation(change.jobs().get(job), inEffect.contains(job)).perform(state);
  }

  private static void assertMatches(
      List<ReferenceEvaluator.Result> expected, Loads loads, String where) {
    if (expected.stream().anyMatch(ReferenceEvaluator.Result::mayLoop)) {
      // Beyond a loop that a choice may avoid, loads are only bounded. WorstChoiceTest covers that.
      return;
    }
    List<Channel> channels = loads.state().network().channels();
    for (int matrix = 0; matrix < expected.size(); matrix++) {
      for (int channel = 0; channel < channels.size(); channel++) {
        assertEquals(
            expected.get(matrix).loads().get(channel),
            loads.load(matrix, channels.get(channel)),
            0.1,
            where);
      }
      assertEquals(expected.get(matrix).stranded(), loads.stranded(matrix), 0.1, where);
    }
    assertEquals(
        expected.stream().mapToDouble(ReferenceEvaluator.Result::mlu).max().orElseThrow(),
        loads.mlu(),
        1e-10,
        where);
    assertEquals(
        expected.stream().mapToDouble(ReferenceEvaluator.Result::ft).max().orElseThrow(),
        loads.cost(Metric.FT),
        1e-7,
        where);
  }

  private static List<JobEvaluator> evaluators(Change change) {
    RoutingCache cache = new RoutingCache(new FlowModel(change), change.jobs(), Progress.NONE);
    return List.of(
        new CachedEvaluator(cache, Progress.NONE), new RepairingEvaluator(cache, Progress.NONE));
  }

  private static void assertIdentical(
      Loads expected, List<JobEvaluator> evaluators, JobSet state, String where) {
    evaluators.forEach(evaluator -> assertIdentical(expected, evaluator.moveTo(state), where));
  }

  private static void assertIdentical(Loads expected, LoadVector actual, String where) {
    for (int channel = 0; channel < expected.state().network().channels().size(); channel++) {
      assertEquals(expected.utilisation(channel), actual.utilisation(channel), where);
    }
    assertEquals(expected.cost(Metric.FT), actual.cost(Metric.FT), where);
    assertEquals(expected.stranded(), actual.stranded(), where);
    assertEquals(expected.unacceptedStranded(), actual.unacceptedStranded(), where);
  }
}
