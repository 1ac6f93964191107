package org.graceful.engine.backout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.routing.Loads;
import org.jspecify.annotations.Nullable;

/** Simulates the steps of back-outs, each only once, since the ways back run into each other. */
final class UndoSteps {
  private final Change change;
  private final Progress progress;
  private final KnownFailures failures = new KnownFailures();
  private final Map<Move, BackOut.Step> known = new HashMap<>();

  /** Made on first use, since it routes the whole network. */
  private @Nullable Assessor assessor;

  private int simulated;

  private record Move(Set<Job> inEffect, Operation operation) {}

  /** Takes over the written steps up to the first fault, since they pass in a back-out too. */
  UndoSteps(Assessment written, Progress progress) {
    change = written.change().with(Change.REPORTS_FAILURES, false);
    this.progress = progress;
    failures.learn(written);
    Set<Job> inEffect = Set.of();
    Loads before = written.initial();
    boolean passes = true;
    for (StepReport step : written.steps()) {
      passes &= step.violations().isEmpty();
      if (passes) {
        known.put(new Move(inEffect, step.operation()), new BackOut.Step(before, step));
      }
      inEffect = step.operation().after(inEffect);
      before = step.loads();
    }
  }

  /** The step, taken while those jobs are in effect. */
  BackOut.Step of(Set<Job> inEffect, Operation operation) {
    progress.checkCancelled();
    return known.computeIfAbsent(new Move(inEffect, operation), this::simulate);
  }

  /** The steps, one after another. */
  BackOut along(Set<Job> start, List<Operation> order) {
    List<BackOut.Step> steps = new ArrayList<>();
    Set<Job> inEffect = start;
    for (Operation operation : order) {
      steps.add(of(inEffect, operation));
      inEffect = operation.after(inEffect);
    }
    return new BackOut(steps);
  }

  /** How many steps have been simulated, as a measure of work. */
  int simulated() {
    return simulated;
  }

  private BackOut.Step simulate(Move move) {
    if (assessor == null) {
      assessor = new Assessor(change, failures, progress.muted());
    }
    simulated++;
    Loads before = assessor.loadsWith(move.inEffect());
    return new BackOut.Step(before, assessor.stepBack(before, move.inEffect(), move.operation()));
  }
}
