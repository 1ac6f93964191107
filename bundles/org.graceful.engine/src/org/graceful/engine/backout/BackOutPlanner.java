package org.graceful.engine.backout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Network;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.rules.UndoRules;

/**
 * The back-out after each step of an order, for checks and tickets alike.
 *
 * <p>It is the best order of undoing the jobs in effect. If none passes, the steps are retraced,
 * which repeats a finished temporary weight or maintenance where that is needed. Retracing leads
 * only through states that the order itself has been in, so an order that passes has back-outs that
 * pass. Work is counted in simulated steps, and the result depends on the order alone. Not
 * thread-safe.
 */
public final class BackOutPlanner {
  /** The simulations for all searches together, times the size of what each one routes. */
  private static final double SEARCH_WORK = 4e6;

  private static final int FEWEST_SIMULATIONS = 50;
  private static final int MOST_SIMULATIONS = 10_000;

  /** How much dearer a step is if the failures after it are tried too. */
  private static final int FAILURE_PRICE = 20;

  /** What a search may simulate for each job in effect, if retracing fails or repeats work. */
  private static final int SIMULATIONS_PER_JOB = 3;

  private final Assessment written;
  private final List<Operation> order;
  private final Progress progress;
  private final UndoRules rules;
  private final UndoSteps steps;
  private final BestFirstUndoSearch search;

  /** By the number of steps done, like the next. */
  private final List<Set<Job>> inEffect = new ArrayList<>(List.of(Set.of()));

  private final List<BackOut> backOuts = new ArrayList<>(List.of(BackOut.NONE));
  private int simulationsLeft;

  /** Simulates nothing yet. */
  public BackOutPlanner(Assessment written, Progress progress) {
    this.written = written;
    this.progress = progress;
    order = written.order();
    order.forEach(step -> inEffect.add(step.after(inEffect.get(inEffect.size() - 1))));
    rules = new UndoRules(written.change());
    steps = new UndoSteps(written, progress);
    List<Job> oldestFirst = order.stream().map(Operation::job).distinct().toList();
    search = new BestFirstUndoSearch(steps, rules, oldestFirst, written.initial().mlu());
    simulationsLeft = simulationsFor(written.change());
  }

  private static int simulationsFor(Change change) {
    Network network = change.network();
    double size =
        (double) network.targetCount()
            * network.links().size()
            * change.traffic().size()
            * (change.limitsFailures() ? FAILURE_PRICE : 1);
    return (int) Math.max(FEWEST_SIMULATIONS, Math.min(MOST_SIMULATIONS, SEARCH_WORK / size));
  }

  /** The back-out once that many steps are done. */
  public BackOut after(int done) {
    while (backOuts.size() <= done) {
      progress.report("Simulating back-outs", (backOuts.size() - 1.0) / order.size());
      backOuts.add(plan(backOuts.size()));
    }
    return backOuts.get(done);
  }

  /** That way back once that many steps are done. */
  public BackOut along(int done, List<Operation> way) {
    return steps.along(inEffect.get(done), way);
  }

  /** The step that undoes the one with that number, right after it. No traffic decides this. */
  public BackOut.Step undoing(int step) {
    return steps.of(inEffect.get(step), order.get(step - 1).inverse());
  }

  /**
   * The error for the first step that passes and has no back-out that does. Later ones would only
   * repeat it.
   */
  public List<Finding> findings() {
    boolean retraceable = true;
    for (int done = 1; done <= order.size(); done++) {
      // A back-out passes if retracing does, so only the others have to be planned here.
      retraceable = inEffect.get(done).isEmpty() || retraceable && canRetrace(done);
      Optional<BackOut.Step> fault =
          retraceable || !passes(done) ? Optional.empty() : after(done).firstFault();
      if (fault.isPresent()) {
        return List.of(finding(done, fault.get()));
      }
    }
    return List.of();
  }

  private static Finding finding(int done, BackOut.Step fault) {
    return new Finding(
        Finding.Kind.UNSAFE_BACK_OUT,
        done,
        "no safe back-out",
        "no back-out from here was found that passes. In the best one, at '%s', %s"
            .formatted(fault.operation().label(), fault.report().violations().get(0).message()),
        "Mend the steps before this one, so that they can be retraced.");
  }

  /** Whether what the step does to the traffic passes. */
  private boolean passes(int step) {
    return written.steps().get(step - 1).violations().stream()
        .allMatch(
            each -> each instanceof Violation.Overrun || each instanceof Violation.BrokenRule);
  }

  private boolean canRetrace(int step) {
    Operation operation = order.get(step - 1);
    if (Procedure.hasInnerStates(written.change(), operation.job())) {
      return steps.of(inEffect.get(step), operation.inverse()).passes();
    }
    return inEffect.get(step - 1).isEmpty() || passes(step - 1);
  }

  private BackOut plan(int done) {
    Set<Job> start = inEffect.get(done);
    if (start.isEmpty()) {
      return BackOut.NONE;
    }
    BackOut retraced = withoutNeedlessRepeats(start, retrace(done));
    if (!passes(done) || retraced.passes() && onlyAppliesSinceTheStart(done)) {
      return retraced;
    }

    Optional<BackOut> rival =
        Optional.of(retraced).filter(way -> way.passes() && way.repeats().isEmpty());
    int share = simulationsLeft / (order.size() - done + 1);
    int wanted = rival.isPresent() ? share : Math.max(share, SIMULATIONS_PER_JOB * start.size());
    int before = steps.simulated();
    Optional<BackOut> better = search.find(start, rival, Math.min(wanted, simulationsLeft));
    simulationsLeft -= steps.simulated() - before;
    return better.orElse(retraced);
  }

  /** If so, undoing the newest job first is the written order backwards, which needs no search. */
  private boolean onlyAppliesSinceTheStart(int done) {
    return inEffect.get(done - inEffect.get(done).size()).isEmpty()
        && order.subList(done - inEffect.get(done).size(), done).stream()
            .allMatch(Operation::applies);
  }

  /** Back over the last step or pair of steps, and then as from there. */
  private BackOut retrace(int done) {
    List<Operation> way = new ArrayList<>();
    int left = done;
    do {
      way.add(order.get(--left).inverse());
    } while (rules.splitsPair(inEffect.get(left)));
    way.addAll(backOuts.get(left).order());
    return steps.along(inEffect.get(done), way);
  }

  private BackOut withoutNeedlessRepeats(Set<Job> start, BackOut retraced) {
    BackOut shortest = retraced;
    for (Operation repeat : retraced.repeats()) {
      List<Job> finished =
          rules.withPartner(repeat.job()).stream().filter(job -> !start.contains(job)).toList();
      List<Operation> way =
          shortest.order().stream().filter(step -> !finished.contains(step.job())).toList();
      if (isAllowed(start, way)) {
        BackOut shorter = steps.along(start, way);
        shortest = shorter.passes() || !shortest.passes() ? shorter : shortest;
      }
    }
    return shortest;
  }

  private boolean isAllowed(Set<Job> start, List<Operation> way) {
    Set<Job> jobs = start;
    for (Operation step : way) {
      if (!rules.allows(jobs, step)) {
        return false;
      }
      jobs = step.after(jobs);
    }
    return true;
  }
}
