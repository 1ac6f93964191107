package org.graceful.engine.schedule;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.search.ForbiddenSteps;

/** Finds the best order for a change. Throws {@link CancellationException} if the user cancels. */
public final class Planner {
  private Planner() {}

  /** As below, without reports of improvements. */
  public static PlanResult plan(
      Change change, List<Operation> written, SearchOptions options, Progress progress)
      throws SchedulingException {
    return plan(change, written, options, progress, improvement -> {});
  }

  /**
   * Searches, and keeps the written order unless it breaks a rule or another is strictly better.
   *
   * @param written each operation once, and each down before its up
   * @param listener hears of orders that are better than the written one, on the calling thread
   */
  public static PlanResult plan(
      Change change,
      List<Operation> written,
      SearchOptions options,
      Progress progress,
      Consumer<Improvement> listener)
      throws SchedulingException {
    return plan(change, written, options, new KnownFailures(), progress, listener);
  }

  /** The same, with the failures that other work on this change has analysed or will need. */
  public static PlanResult plan(
      Change change,
      List<Operation> written,
      SearchOptions options,
      KnownFailures known,
      Progress progress,
      Consumer<Improvement> listener)
      throws SchedulingException {
    return new PlannerRun(
            change, written, true, options, known, ForbiddenSteps.NONE, progress, listener)
        .run();
  }

  /** Searches for the best order that has none of those steps. */
  public static PlanResult planWithout(
      ForbiddenSteps forbidden,
      Change change,
      List<Operation> written,
      SearchOptions options,
      Progress progress)
      throws SchedulingException {
    return new PlannerRun(
            change,
            written,
            true,
            options,
            new KnownFailures(),
            forbidden,
            progress,
            improvement -> {})
        .run();
  }

  /** A scheduler's own answer, even if the jobs as listed are better. For comparing schedulers. */
  public static PlanResult schedule(Change change, SearchOptions options, Progress progress)
      throws SchedulingException {
    return new PlannerRun(
            change,
            change.listedOrder(),
            false,
            options,
            new KnownFailures(),
            ForbiddenSteps.NONE,
            progress,
            improvement -> {})
        .run();
  }
}
