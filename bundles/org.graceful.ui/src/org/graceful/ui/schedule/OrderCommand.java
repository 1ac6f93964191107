package org.graceful.ui.schedule;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchWindow;
import org.graceful.engine.assess.Assessment;
import org.graceful.ide.session.ChangeResult;
import org.graceful.ide.session.SearchState;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ShownChange;
import org.graceful.ui.workbench.StatusLine;

/** What can be done to the shown change, from the Schedule view and from the Plan menu. */
enum OrderCommand {
  APPLY_BEST {
    @Override
    Optional<String> obstacle(ShownChange focus, ChangeResult change) {
      if (focus.stale().isPresent()) {
        return SAVE_FIRST;
      }
      if (change.better().isPresent()) {
        return Optional.empty();
      }
      return Optional.of(
          change.search().status() == SearchState.Status.DONE
              ? "The written order is the best one known."
              : "No better order has been found yet.");
    }

    @Override
    void perform(ShownChange focus, ChangeResult change) {
      focus.editor().apply(change.checked().writeOrder(change.better().orElseThrow().order()));
    }
  },

  ADD_TEMPORARY_WEIGHTS {
    @Override
    Optional<String> obstacle(ShownChange focus, ChangeResult change) {
      if (focus.stale().isPresent()) {
        return SAVE_FIRST;
      }
      if (change.search().relief().isPresent()) {
        return Optional.empty();
      }
      if (change.search().status() != SearchState.Status.DONE) {
        return Optional.of("The search has not finished.");
      }
      return Optional.of(
          change.best().filter(Assessment::feasible).isPresent()
              ? "An order keeps the limits without them. Tighten 'limit mlu' to ask for more."
              : "No temporary weights were found that keep the limits.");
    }

    @Override
    void perform(ShownChange focus, ChangeResult change) {
      focus.editor().apply(change.temporaryWeights().orElseThrow().edits());
    }
  },

  SEARCH_LONGER {
    @Override
    Optional<String> obstacle(ShownChange focus, ChangeResult change) {
      SearchState search = change.search();
      if (focus.stale().isPresent()) {
        return SAVE_FIRST;
      }
      return switch (search.status()) {
        case REFUSED -> Optional.of(search.refusal());
        case RUNNING -> Optional.of("A search is running.");
        default -> search.proven() ? Optional.of("The best order is proven.") : Optional.empty();
      };
    }

    @Override
    void perform(ShownChange focus, ChangeResult change) {
      GracefulPlugin.get().session().searchLonger(focus.editor().path(), change.checked().name());
    }
  },

  STOP_SEARCH {
    @Override
    Optional<String> obstacle(ShownChange focus, ChangeResult change) {
      return change.search().status() == SearchState.Status.RUNNING
          ? Optional.empty()
          : Optional.of("No search is running.");
    }

    @Override
    void perform(ShownChange focus, ChangeResult change) {
      GracefulPlugin.get().session().stopSearch(focus.editor().path(), change.checked().name());
    }
  };

  private static final Optional<String> SAVE_FIRST =
      Optional.of("Save the plan first: the result is older than the text.");

  /** Why the command would do nothing, if so. */
  Optional<String> obstacle(Optional<ShownChange> focus) {
    Optional<ChangeResult> change = focus.flatMap(ShownChange::change);
    return change.isEmpty()
        ? Optional.of("There is no change here that can be planned.")
        : obstacle(focus.orElseThrow(), change.get());
  }

  abstract Optional<String> obstacle(ShownChange focus, ChangeResult change);

  abstract void perform(ShownChange focus, ChangeResult change);

  /** Performs the command, or says in the active part's status line why not. */
  void run(IWorkbenchWindow window) {
    Optional<ShownChange> focus = PlanSelection.of(window).currentFocus();
    Optional<String> obstacle = obstacle(focus);
    StatusLine.say(window, obstacle.orElse(""));
    if (obstacle.isEmpty()) {
      perform(focus.orElseThrow(), focus.flatMap(ShownChange::change).orElseThrow());
    }
  }
}
