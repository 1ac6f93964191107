package org.graceful.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.rules.OrderSearch;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.rules.RuleChecker;
import org.graceful.engine.search.Candidate;
import org.graceful.engine.search.ForbiddenSteps;
import org.graceful.engine.search.Scheduler;
import org.graceful.engine.search.SchedulerResult;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.Workers;
import org.graceful.engine.search.anneal.Budget;
import org.graceful.engine.search.exact.ExactScheduler;
import org.graceful.engine.search.exact.ExactSize;
import org.graceful.engine.search.paper.AntColonyParameters;
import org.graceful.engine.search.paper.AntColonyScheduler;
import org.graceful.engine.search.paper.NaiveScheduler;
import org.graceful.engine.search.timed.TimedOrder;
import org.graceful.engine.search.timed.TimedSearch;
import org.jspecify.annotations.Nullable;

/** One call of the {@link Planner}. */
final class PlannerRun {
  /** The threads' own copies of all routings may take one in so many parts of the heap. */
  private static final long HEAP_PARTS = 4;

  /** Of the annealing's usual work, for fitting the steps into their time. */
  private static final double TIMED_SHARE = 0.6;

  private static final double EXACT_TIMED_SHARE = 6;

  /** Of a time limit, for the scheduler, where the steps may still have to be fitted. */
  private static final double UNTIMED_SHARE_OF_LIMIT = 0.7;

  private static final String TOO_MANY_TIMETABLES =
      "work has to go on side by side, and the exact solver cannot try all timetables of so many jobs; use the auto solver";

  private final SearchOptions options;
  private final Progress progress;
  private final Consumer<Improvement> listener;
  private final Deadline deadline;
  private final SchedulingProblem problem;
  private final int[] written;
  private final boolean defendsWritten;
  private @Nullable TimedOrder champion;

  PlannerRun(
      Change change,
      List<Operation> written,
      boolean defendsWritten,
      SearchOptions options,
      KnownFailures known,
      ForbiddenSteps forbidden,
      Progress progress,
      Consumer<Improvement> listener) {
    this.options = options;
    this.progress = progress;
    this.listener = listener;
    deadline =
        new Deadline(
            progress,
            options.timeLimit(),
            TimedSearch.mayBeNeeded(change) ? UNTIMED_SHARE_OF_LIMIT : 1);
    problem = new SchedulingProblem(change, known, forbidden, deadline);
    this.written = problem.ordering().numbers(written);
    this.defendsWritten = defendsWritten && problem.ordering().allows(this.written);
  }

  PlanResult run() throws SchedulingException {
    if (written.length == 0) {
      double cost = problem.finalScore().cost() / Ticks.PER_UNIT;
      return new PlanResult(
          List.of(), cost, true, false, true, true, false, OptionalDouble.of(cost), "exact");
    }
    int[] start = allowedOrder();
    Scheduler scheduler = scheduler();
    try (Workers workers = new Workers(threads())) {
      SchedulerRun search =
          new SchedulerRun(problem, workers, options.seed(), start, this::announce);
      champion = defendsWritten ? TimedOrder.of(problem, search.start()) : null;
      SchedulerResult untimed = runUntilDeadline(scheduler, search);
      TimedSearch.Outcome outcome = fit(new TimedSearch(search, untimed));
      if (options.solver() == Solver.EXACT
          && !outcome.result().optimal()
          && options.timeLimit() == null) {
        throw new SchedulingException(
            SchedulingException.Reason.TOO_LARGE,
            new ExactSize(problem)
                .refusal(true)
                .filter(unused -> !untimed.optimal())
                .orElse(TOO_MANY_TIMETABLES));
      }
      return result(
          beatsWritten(outcome.best()) ? outcome.best() : Objects.requireNonNull(champion),
          outcome.result());
    }
  }

  /** A naive scheduler gives its random order as it is. */
  private TimedSearch.Outcome fit(TimedSearch timed) {
    return switch (options.solver()) {
      case AUTO, ACO -> timed.run(timedBudget(options.effort() * TIMED_SHARE));
      case EXACT -> timed.run(timedBudget(EXACT_TIMED_SHARE));
      case NAIVE, NAIVE_PLUS -> timed.skip();
    };
  }

  private Budget timedBudget(double share) {
    return deadline
        .rest()
        .orElse(new Budget.Work(share * AutoBudget.annealing(problem.change().network())));
  }

  private int[] allowedOrder() throws SchedulingException {
    Ordering ordering = problem.ordering();
    int[] listed = IntStream.range(0, written.length).toArray();
    Optional<int[]> found =
        new OrderSearch(ordering, written, progress)
            .find()
            .or(() -> new OrderSearch(ordering, listed, progress).find());
    if (found.isEmpty()) {
      String message = new RuleChecker(problem.change()).contradiction().orElseThrow().message();
      throw new SchedulingException(SchedulingException.Reason.CONTRADICTORY_RULES, message);
    }
    return found.get();
  }

  private int threads() {
    long perThread = problem.model().routingBytes() * (problem.deferredLimits().exist() ? 2 : 1);
    long fitting = Runtime.getRuntime().maxMemory() / HEAP_PARTS / perThread;
    return (int) Math.max(1, Math.min(options.threads(), fitting));
  }

  private Scheduler scheduler() throws SchedulingException {
    return switch (options.solver()) {
      case AUTO -> new AutoScheduler(options.effort(), deadline);
      case EXACT -> exact();
      case ACO ->
          new AntColonyScheduler(
              options.antColony().over(AntColonyParameters.ofTableThree(problem.change())));
      case NAIVE -> NaiveScheduler.single();
      case NAIVE_PLUS -> NaiveScheduler.bestOfTen();
    };
  }

  private Scheduler exact() throws SchedulingException {
    ExactSize size = new ExactSize(problem);
    Optional<String> refusal = size.refusal(problem.deferredLimits().areLikelyToBind());
    if (refusal.isPresent()) {
      throw new SchedulingException(SchedulingException.Reason.TOO_LARGE, refusal.get());
    }
    return new ExactScheduler(size, size.refusal(true).isEmpty());
  }

  private SchedulerResult runUntilDeadline(Scheduler scheduler, SchedulerRun search) {
    deadline.arm();
    try {
      return scheduler.run(search);
    } catch (CancellationException stopped) {
      progress.checkCancelled();
      return SchedulerResult.unproven(
          options.solver() == Solver.AUTO ? AutoScheduler.ANNEAL : options.solver().keyword());
    } finally {
      deadline.disarm();
    }
  }

  private boolean beatsWritten(TimedOrder order) {
    return champion == null || order.rank().isStrictlyBetterThan(champion.rank(), written.length);
  }

  private void announce(Candidate candidate) {
    TimedOrder timed = TimedOrder.of(problem, candidate);
    if (beatsWritten(timed)) {
      listener.accept(
          new Improvement(
              problem.ordering().operations(candidate.order()), problem.cost(candidate.score())));
    }
  }

  private PlanResult result(TimedOrder chosen, SchedulerResult verdict) {
    Score score = chosen.rank().score();
    double cost = problem.cost(score);
    boolean feasible = chosen.rank().passes();
    boolean bounded = verdict.optimal() || feasible && verdict.lowerBound() > 0;
    boolean boundMet =
        bounded
            && score.losesNothing()
            && (problem.minimisesRisk()
                ? problem.ranked(Ticks.of(verdict.lowerBound())) >= score.peak()
                : verdict.lowerBound() >= cost);
    return new PlanResult(
        problem.ordering().operations(chosen.order()),
        cost,
        feasible,
        !Arrays.equals(chosen.order(), written),
        verdict.optimal() || boundMet && !problem.minimisesPeak(),
        verdict.optimal() || boundMet,
        verdict.impossible(),
        bounded ? OptionalDouble.of(Math.min(cost, verdict.lowerBound())) : OptionalDouble.empty(),
        verdict.method());
  }
}
