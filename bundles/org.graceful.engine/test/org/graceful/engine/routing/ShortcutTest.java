package org.graceful.engine.routing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.cache.CachedEvaluator;
import org.graceful.engine.routing.cache.JobEvaluator;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.cache.RepairingEvaluator;
import org.graceful.engine.routing.cache.RoutingCache;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.HopByHopForwarding;
import org.graceful.engine.routing.routes.RoutingFeature;
import org.graceful.engine.routing.routes.RoutingNeeds;
import org.graceful.engine.routing.routes.Shortcut;
import org.junit.jupiter.api.Test;

/** Routing with its shortcuts against routing as a new feature would leave it, without them. */
class ShortcutTest {
  private static final int SEEDS = 90;

  @Test
  void noResultDependsOnAShortcut() {
    Set<Shortcut> taken = EnumSet.noneOf(Shortcut.class);
    Set<RoutingFeature> met = EnumSet.noneOf(RoutingFeature.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      Change change =
          seed % 3 == 0 ? new RandomHierarchies(seed).change(6) : new RandomChanges(seed).change(6);
      change = seed % 4 == 1 ? new RandomChanges(seed).withBuildWork(change) : change;
      FlowModel usual = new FlowModel(change);
      RoutingNeeds needs = usual.needs();
      taken.addAll(needs.shortcuts());
      met.addAll(needs.features());
      // A feature will be declared for the basic shortcut first, and for the others one by one.
      Set<Shortcut> basic = EnumSet.of(Shortcut.DISTANCE_REPAIR);
      basic.retainAll(needs.shortcuts());
      for (Set<Shortcut> left : List.of(Set.<Shortcut>of(), basic)) {
        FlowModel plain = usual.routedAs(new RoutingNeeds(needs.features(), left));
        assertSameResults(change, usual, plain, "seed " + seed + " with " + left);
      }
    }
    assertEquals(EnumSet.allOf(Shortcut.class), taken);
    assertEquals(EnumSet.allOf(RoutingFeature.class), met);
  }

  @Test
  void withoutShortcutsEveryTargetIsRoutedAfreshAndNoMemoIsKept() {
    Change change = new RandomChanges(1).plainChange(8, 3, 1);
    FlowModel usual = new FlowModel(change);
    FlowModel plain = usual.routedAs(new RoutingNeeds(usual.needs().features(), Set.of()));
    assertEquals(
        List.of(true, false),
        List.of(RoutingMemo.canHold(usual, 5), RoutingMemo.canHold(plain, 5)));
    Simulator simulator = new Simulator(plain, Progress.NONE);
    Simulator.Preview same = simulator.preview(new NetworkState(change.network()));
    assertEquals(8, simulator.forwardings().size());
    for (Forwarding forwarding : simulator.forwardings()) {
      assertTrue(forwarding instanceof HopByHopForwarding && same.affects(forwarding));
    }
  }

  private static void assertSameResults(
      Change change, FlowModel usual, FlowModel plain, String where) {
    Simulator expected = new Simulator(usual, Progress.NONE);
    Simulator actual = new Simulator(plain, Progress.NONE);
    RoutingCache cache = new RoutingCache(plain, change.jobs(), Progress.NONE);
    List<JobEvaluator> evaluators =
        List.of(
            new CachedEvaluator(cache, Progress.NONE),
            new RepairingEvaluator(cache, Progress.NONE));
    FailureAnalysis expectedFailures = new FailureAnalysis(usual, Progress.NONE);
    FailureAnalysis actualFailures = new FailureAnalysis(plain, Progress.NONE);
    NetworkState state = new NetworkState(change.network());
    JobSet inEffect = new JobSet(change.jobs().size());
    for (Operation operation : change.listedOrder()) {
      assertEquals(
          actions(change, expected, state, operation),
          actions(change, actual, state, operation),
          where);
      operation.perform(state);
      inEffect.toggle(change.jobs().indexOf(operation.job()));
      double[] loads = expected.simulate(state).vector().units();
      assertArrayEquals(loads, actual.simulate(state).vector().units(), where);
      evaluators.forEach(each -> assertArrayEquals(loads, each.moveTo(inEffect).units(), where));
      assertEquals(expectedFailures.worst(state), actualFailures.worst(state), where);
    }
  }

  private static List<Action> actions(
      Change change, Simulator simulator, NetworkState state, Operation operation) {
    return new Procedure(change, simulator)
        .expand(state, operation).stream().map(Phase::action).toList();
  }
}
