package org.graceful.engine.backout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.RandomOrders;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Retire;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.ReferenceEvaluator;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.rules.UndoRules;
import org.junit.jupiter.api.Test;

/** Random orders of random changes, each under a limit that it only just meets. */
class BackOutsAgainstBruteForceTest {
  private static final int SEEDS = Integer.getInteger("graceful.seeds", 80);
  private static final double NOISE = 1e-8;

  private static final List<Assessment> PASSING_ORDERS =
      IntStream.range(0, SEEDS)
          .mapToObj(BackOutsAgainstBruteForceTest::tightlyLimited)
          .flatMap(Optional::stream)
          .filter(Assessment::feasible)
          .toList();

  private static Optional<Assessment> tightlyLimited(int seed) {
    Change drawn =
        seed % 4 == 0
            ? new RandomHierarchies(seed).change(8)
            : new RandomChanges(seed).changeWithImpliedRules(9);
    Change loose = drawn.with(Change.LIMITS, List.of(new Limit.Mlu(100)));
    Change change =
        seed % 3 == 0
            ? loose.with(Change.ACCEPTED_LOSSES, List.of(new AcceptedLoss(null, null)))
            : loose;
    return RandomOrders.of(new Ordering(drawn), seed)
        .map(
            order -> {
              double peak = new Assessor(change, Progress.NONE).assess(order).peakMlu();
              Change tight =
                  change.with(Change.LIMITS, List.of(new Limit.Mlu(Math.max(0.01, peak))));
              return new Assessor(tight, Progress.NONE).assess(order);
            });
  }

  @Test
  void anOrderThatPassesHasBackOutsThatRestoreTheNetworkWithinTheLimit() {
    int repeating = 0;
    for (Assessment written : PASSING_ORDERS) {
      BackOutPlanner planner = new BackOutPlanner(written, Progress.NONE);
      assertEquals(List.of(), planner.findings());
      // The ways back run into each other.
      Set<BackOut.Step> checked = Collections.newSetFromMap(new IdentityHashMap<>());
      for (int done = 1; done <= written.steps().size(); done++) {
        BackOut backOut = planner.after(done);
        assertTrue(backOut.passes(), written.order()::toString);
        Set<Job> inEffect = inEffectAfter(written, done);
        for (BackOut.Step step : backOut.steps()) {
          assertEquals(step.operation().applies(), !inEffect.contains(step.operation().job()));
          assertRoutersAreUp(written.change(), inEffect, step.operation().job());
          if (checked.add(step)) {
            step.report().states().forEach(loads -> assertWithinLimit(written, loads.state()));
          }
          inEffect = step.operation().after(inEffect);
        }
        assertEquals(Set.of(), inEffect);
        repeating += backOut.repeats().isEmpty() ? 0 : 1;
      }
    }
    assertTrue(repeating > 0, "no case needed its steps retraced");
  }

  @Test
  void noOrderOfUndoingTheJobsIsBetter() {
    int reordered = 0;
    for (Assessment written : PASSING_ORDERS) {
      BackOutPlanner planner = new BackOutPlanner(written, Progress.NONE);
      UndoSteps steps = new UndoSteps(written, Progress.NONE);
      UndoRules rules = new UndoRules(written.change());
      double finalMlu = written.initial().mlu();
      for (int done = 1; done <= written.steps().size(); done++) {
        BackOut chosen = planner.after(done);
        Set<Job> inEffect = inEffectAfter(written, done);
        List<Operation> backwards = backwards(written.order().subList(0, done));
        if (chosen.repeats().isEmpty()
            && chosen.order().equals(backwards.subList(0, inEffect.size()))) {
          continue;
        }
        for (List<Operation> order : undoOrders(inEffect, rules)) {
          BackOut other = steps.along(inEffect, order);
          assertFalse(
              other.passes()
                  && (!chosen.repeats().isEmpty()
                      || other.ranking(finalMlu).beats(chosen.ranking(finalMlu))),
              () -> order + " beats " + chosen.order());
        }
        List<Operation> newestFirst = backwards.stream().filter(chosen.order()::contains).toList();
        reordered += chosen.order().equals(newestFirst) ? 0 : 1;
      }
    }
    assertTrue(reordered > 0, "no case needed another order than newest first");
  }

  private static List<Operation> backwards(List<Operation> done) {
    return IntStream.range(0, done.size())
        .mapToObj(i -> done.get(done.size() - 1 - i).inverse())
        .toList();
  }

  private static List<List<Operation>> undoOrders(Set<Job> inEffect, UndoRules rules) {
    List<List<Operation>> orders =
        new ArrayList<>(inEffect.isEmpty() ? List.of(List.of()) : List.of());
    for (Job job : inEffect) {
      Operation undo = new Operation(job, false);
      if (rules.allows(inEffect, undo)) {
        undoOrders(undo.after(inEffect), rules)
            .forEach(rest -> orders.add(Stream.concat(Stream.of(undo), rest.stream()).toList()));
      }
    }
    return orders;
  }

  private static Set<Job> inEffectAfter(Assessment written, int done) {
    Set<Job> inEffect = new HashSet<>();
    for (StepReport step : written.steps().subList(0, done)) {
      inEffect = step.operation().after(inEffect);
    }
    return inEffect;
  }

  private static void assertRoutersAreUp(Change change, Set<Job> inEffect, Job job) {
    for (Job other : inEffect) {
      assertFalse(
          !other.equals(job)
              && (other instanceof Maintain || other instanceof Retire)
              && other.target() instanceof Router router
              && job.operatedRouters(change.network()).contains(router.name()),
          () -> job + " needs commands during " + other);
    }
  }

  /** By the plain evaluator. */
  private static void assertWithinLimit(Assessment written, NetworkState state) {
    Change change = written.change();
    List<Channel> channels = change.network().channels();
    for (ReferenceEvaluator.Result result :
        new ReferenceEvaluator(change.network(), change.traffic()).evaluate(state)) {
      for (int channel = 0; channel < channels.size(); channel++) {
        double most =
            Math.max(change.mluLimit().orElseThrow(), written.initial().utilisation(channel));
        assertTrue(result.loads().get(channel) <= (most + NOISE) * state.capacity(channel));
      }
    }
  }
}
