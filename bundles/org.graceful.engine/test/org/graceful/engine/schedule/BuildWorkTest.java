package org.graceful.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.rules.RuleChecker;
import org.junit.jupiter.api.Test;

/** Members, settings of routers and replacements, against the plain evaluator and every order. */
class BuildWorkTest {
  private static final int SEEDS = Integer.getInteger("graceful.seeds", 80);

  private static Change change(int seed) {
    RandomChanges changes = new RandomChanges(seed);
    return changes.withBuildWork(
        seed % 2 == 0 ? new RandomHierarchies(seed).change(2) : changes.change(2));
  }

  @Test
  void thePlannerFindsTheBestOrderThatTheRulesAllow() throws SchedulingException {
    Set<Class<?>> kinds = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Change change = change(seed);
      BruteForce all = new BruteForce(change);
      RuleChecker rules = new RuleChecker(change);
      for (List<Operation> order : all.orders()) {
        assertEquals(
            all.isAllowed(order),
            rules.breaches(order).isEmpty(),
            "seed " + seed + ": " + order.stream().map(Operation::label).toList());
      }
      Optional<BruteForce.Rank> best = all.best().filter(BruteForce.Rank::feasible);
      if (best.isPresent()) {
        PlanResult result =
            Planner.plan(
                change, change.listedOrder(), SearchOptions.DEFAULT.withThreads(1), Progress.NONE);
        assertTrue(result.feasible(), "seed " + seed);
        assertEquals(
            0,
            best.get().withoutTieBreak().compareTo(all.rank(result.order()).withoutTieBreak()),
            "seed " + seed);
        change.jobs().forEach(job -> kinds.add(job.getClass()));
      }
    }
    assertTrue(
        kinds.containsAll(List.of(RouterJob.class.getPermittedSubclasses())), kinds::toString);
  }

  @Test
  void jobsCommuteAndTheirResultRoutesAndFailsAsTheirLastState() {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Change change = change(seed);
      List<Job> backwards = new ArrayList<>(change.jobs());
      Collections.reverse(backwards);
      NetworkState last = change.stateAfter(Change.listedOrder(backwards, List.of()));
      Network result = change.result();
      Set<String> replaced = last.movedTraffic().keySet();
      List<TrafficMatrix> traffic =
          change.traffic().stream().map(matrix -> matrix.on(result, replaced)).toList();
      Loads expected = new Simulator(result, traffic).simulate(new NetworkState(result));
      Loads actual = new Simulator(change, Progress.NONE).simulate(last);
      for (int channel = 0; channel < result.channels().size(); channel++) {
        assertEquals(
            expected.utilisation(channel), actual.utilisation(channel), 1e-9, "seed " + seed);
      }
      List<Failure> declared =
          new FailureAnalysis(new FlowModel(result, traffic), Progress.NONE).all(expected.state());
      List<Failure> reached = FailureAnalysis.of(change, Progress.NONE).all(last);
      assertEquals(declared.size(), reached.size(), "seed " + seed);
      for (int i = 0; i < declared.size(); i++) {
        assertEquals(declared.get(i).cutOff(), reached.get(i).cutOff(), 1, "seed " + seed);
      }
    }
  }
}
