package org.graceful.ide.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.temporary.Relief;
import org.graceful.engine.temporary.ReliefPlanner;
import org.graceful.ide.session.SearchState.Status;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.WaysOut;
import org.jspecify.annotations.Nullable;

/** The search for one change's best order. It can be stopped, and run again with more effort. */
public final class SearchTask {
  private static final int LONGER = 4;
  private static final long REPORT_MILLIS = 250;

  private final Change change;
  private final Overlaps overlaps;
  private final List<Operation> written;
  private final Runnable onChange;
  private volatile SearchState state = SearchState.NOT_RUN;
  private volatile @Nullable Run current;
  private double effort;

  /** The best order of an earlier search is kept where only the written order has changed. */
  SearchTask(CheckedChange checked, @Nullable SearchTask earlier, Runnable onChange) {
    this.onChange = onChange;
    change = checked.change();
    overlaps = checked.overlaps();
    written = startOf(checked);
    if (earlier != null
        && SameProblem.test(earlier.change, change)
        && SameProblem.test(earlier.overlaps, overlaps)) {
      state = earlier.state.best().map(state::offer).orElse(state);
    }
  }

  private static List<Operation> startOf(CheckedChange checked) {
    return checked.writtenOrder().orElseGet(checked.change()::listedOrder);
  }

  SearchState state() {
    return state;
  }

  /** Whether a new search for that change would give the same answer. */
  boolean serves(CheckedChange checked) {
    return written.equals(startOf(checked))
        && SameProblem.test(change, checked.change())
        && SameProblem.test(overlaps, checked.overlaps());
  }

  /** The run that is still needed for an answer, if any. Running it a second time does nothing. */
  Optional<Run> due(double usualEffort) {
    synchronized (this) {
      if (state.status() == Status.NOT_RUN || state.status() == Status.STOPPED) {
        begin(usualEffort);
      }
    }
    return announced();
  }

  /** Like {@link #due}, but a search that has had its turn starts over with more effort. */
  Optional<Run> longer(double usualEffort) {
    synchronized (this) {
      if (state.status() != Status.REFUSED && !state.proven()) {
        begin(Math.max(usualEffort, LONGER * effort));
      }
    }
    return announced();
  }

  /** Ends the search; the best order so far stays. */
  void stop() {
    Run run = current;
    if (run != null) {
      run.end(search -> search.with(Status.STOPPED));
    }
  }

  private void begin(double newEffort) {
    effort = newEffort;
    current = new Run(SearchOptions.DEFAULT.withEffort(newEffort));
    state = state.with(Status.RUNNING);
  }

  private Optional<Run> announced() {
    Optional<Run> run = Optional.ofNullable(current);
    run.ifPresent(unused -> onChange.run());
    return run;
  }

  /** One call of the planner. It is cancelled as soon as it is no longer the current one. */
  public final class Run {
    private final SearchOptions options;
    private final AtomicBoolean started = new AtomicBoolean();
    private final AtomicBoolean reportDue = new AtomicBoolean();
    private volatile List<Operation> improvement = List.of();

    private Run(SearchOptions options) {
      this.options = options;
    }

    public String changeName() {
      return change.name();
    }

    public boolean isWaiting() {
      return current == this && !started.get();
    }

    public void stop() {
      end(search -> search.with(Status.STOPPED));
    }

    /** Searches on the calling thread. */
    public void perform(Progress shown) {
      if (current != this || started.getAndSet(true)) {
        return;
      }
      Progress progress = cancellable(shown);
      try {
        PlanResult alone =
            Planner.plan(
                change, written, options, progress, found -> reportSoon(found.order(), progress));
        Assessment own = new Assessor(change, progress.muted()).assess(alone.order());
        if (!own.feasible()) {
          update(search -> search.offer(own), this);
        }
        Overlaps.Planned best = overlaps.avoid(alone, own, written, options, progress);
        Optional<Relief> relief =
            new ReliefPlanner(options, progress)
                .offer(own)
                .filter(weights -> overlaps.allow(weights.order(), progress));
        List<String> waysOut = WaysOut.of(best.order(), relief, progress);
        end(search -> search.offer(best.order()).done(best.result(), relief, waysOut));
      } catch (SchedulingException refusal) {
        String reason = String.valueOf(refusal.getMessage());
        end(search -> SearchState.refused(reason));
      } finally {

        stop();
      }
    }

    /** Improvements come faster than they can be assessed, so the newest is picked up at a pace. */
    private void reportSoon(List<Operation> order, Progress progress) {
      improvement = order;
      if (!reportDue.getAndSet(true)) {
        CompletableFuture.runAsync(
            () -> report(progress),
            CompletableFuture.delayedExecutor(REPORT_MILLIS, TimeUnit.MILLISECONDS));
      }
    }

    private void report(Progress progress) {
      reportDue.set(false);
      progress.checkCancelled();
      Assessment found =
          overlaps
              .judge(new Assessor(change, progress.muted()).assess(improvement), progress.muted())
              .order();
      update(search -> search.offer(found), this);
    }

    private void end(UnaryOperator<SearchState> last) {
      update(last, null);
    }

    private void update(UnaryOperator<SearchState> step, @Nullable Run next) {
      synchronized (SearchTask.this) {
        if (current != this) {
          return;
        }
        state = step.apply(state);
        current = next;
      }
      onChange.run();
    }

    private Progress cancellable(Progress shown) {
      return new Progress() {
        @Override
        public boolean isCancelled() {
          return current != Run.this || shown.isCancelled();
        }

        @Override
        public void report(String task, double fraction) {
          shown.report(task, fraction);
        }
      };
    }
  }
}
