package org.graceful.ide.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Operation;
import org.graceful.engine.schedule.Improvement;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.ide.session.SearchState.Status;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.search.PlannedChange;
import org.jspecify.annotations.Nullable;

/** The search for one change's best order. It can be stopped, and run again with more effort. */
public final class SearchTask {
  private static final int LONGER = 4;
  private static final long REPORT_MILLIS = 250;

  private final CheckedChange checked;
  private final Runnable onChange;
  private volatile SearchState state = SearchState.NOT_RUN;
  private volatile @Nullable Run current;
  private double effort;

  /** The best order of an earlier search is kept where only the written order has changed. */
  SearchTask(CheckedChange checked, @Nullable SearchTask earlier, Runnable onChange) {
    this.onChange = onChange;
    this.checked = checked;
    if (earlier != null && SameProblem.test(earlier.checked, checked)) {
      state = earlier.state.best().map(state::offer).orElse(state);
    }
  }

  SearchState state() {
    return state;
  }

  /** Whether a new search for that change would give the same answer. */
  boolean serves(CheckedChange other) {
    return checked.startingOrder().equals(other.startingOrder())
        && SameProblem.test(checked, other);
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

  /** Like {@link #due}, but a search that has run before starts over with more effort. */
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
      return checked.name();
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
        PlannedChange planned =
            PlannedChange.search(
                checked,
                checked.overlaps(),
                options,
                OptionalInt.empty(),
                listener(progress),
                progress);
        end(search -> search.done(planned));
      } catch (SchedulingException refusal) {
        String reason = String.valueOf(refusal.getMessage());
        end(search -> SearchState.refused(reason));
      } finally {

        stop();
      }
    }

    private PlannedChange.Listener listener(Progress progress) {
      return new PlannedChange.Listener() {
        @Override
        public void improved(Improvement better) {
          reportSoon(better.order(), progress);
        }

        @Override
        public void cameClosest(Assessment order) {
          update(search -> search.offer(order), Run.this);
        }
      };
    }

    /**
     * Improvements come faster than they can be assessed, so only the newest is reported, after a
     * pause.
     */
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
          checked
              .overlaps()
              .judge(
                  new Assessor(checked.change(), progress.muted()).assess(improvement),
                  progress.muted())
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
