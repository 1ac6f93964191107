package org.graceful.ui.window;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.graceful.engine.Progress;
import org.graceful.engine.calendar.StartingHour;
import org.graceful.engine.calendar.StartingHours;
import org.graceful.engine.change.Change;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.ide.session.ChangeResult;
import org.graceful.plans.check.CheckedChange;
import org.graceful.text.spelling.Prose;
import org.graceful.ui.Icons;
import org.graceful.ui.Ids;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.workbench.Banner;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ShownChange;
import org.graceful.ui.workbench.ViewAction;
import org.jspecify.annotations.Nullable;

/** The hours of the week at which the change at the caret fits. They are worked out on request. */
@SuppressWarnings("NullAway.Init")
public final class WeekView extends ViewPart {
  /** As in plugin.xml. */
  public static final String ID = Ids.PLUGIN + ".week";

  private PlanSelection selection;
  private Banner caption;
  private HeatMap map;
  private IAction find;
  private @Nullable Job searching;
  private Optional<Answer> answer = Optional.empty();

  /** What was found for one version of a change; no hours if the message says why not. */
  private record Answer(CheckedChange change, String message, List<StartingHour> hours) {
    boolean isAbout(CheckedChange other) {
      return change.name().equals(other.name())
          && change.location().file().equals(other.location().file());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    selection = PlanSelection.of(getSite().getWorkbenchWindow());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    caption = new Banner(parent);
    map = new HeatMap(parent, this::refresh);
    find = new ViewAction("Find the Hours That Fit", Icons.BEST_ORDER, this::search);
    getViewSite().getActionBars().getToolBarManager().add(find);
    selection.addListener(parent, this::refresh);
    selection.addCaretListener(parent, shown -> refresh());
    refresh();
  }

  @Override
  public void setFocus() {
    map.control().setFocus();
  }

  @Override
  public void dispose() {
    stop();
    super.dispose();
  }

  private void stop() {
    if (searching != null) {
      searching.cancel();
      searching = null;
    }
  }

  /** A change whose samples do not fit its window is the very one that needs this view. */
  private static Optional<CheckedChange> changeOf(Optional<ShownChange> focus) {
    return focus
        .flatMap(ShownChange::change)
        .map(ChangeResult::checked)
        .or(() -> focus.flatMap(WeekView::withoutSamples));
  }

  private static Optional<CheckedChange> withoutSamples(ShownChange shown) {
    List<CheckedChange> changes =
        shown.result().map(result -> result.checked().plannableAtSomeHour()).orElse(List.of());
    return changes.stream()
        .filter(change -> changes.size() == 1 || change.location().touches(shown.editor().caret()))
        .findFirst();
  }

  /** Starts to plan the change at the caret, in place of any that is running. */
  void search() {
    stop();
    changeOf(selection.currentFocus()).ifPresent(this::search);
    refresh();
  }

  private void search(CheckedChange change) {
    Display display = map.control().getDisplay();
    Job job =
        PlanJob.thenInUi(
            "Finding the hours for " + change.name(),
            getSite().getShell(),
            progress -> {
              Job self = Job.getJobManager().currentJob();
              Answer found = planWeek(change, progress);
              return () -> answer = searching == self ? Optional.of(found) : answer;
            });
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event ->
                display.asyncExec(
                    () -> {
                      if (searching == job) {
                        searching = null;
                        refresh();
                      }
                    })));
    searching = job;
    job.schedule();
  }

  private static Answer planWeek(CheckedChange checked, Progress progress) {
    Change change = checked.change();
    try {
      StartingHours week =
          StartingHours.of(
              change,
              checked.startingOrder(),
              StartingHours.usualZone(change, checked.details()),
              SearchOptions.DEFAULT.withEffort(StartingHours.USUAL_EFFORT),
              progress);
      return new Answer(
          checked,
          "%s, by starting hour in %s. %s%s"
              .formatted(
                  change.name(),
                  week.zone(),
                  week.verdict(),
                  week.doubt().map(doubt -> " " + doubt).orElse("")),
          week.hours());
    } catch (IllegalArgumentException | SchedulingException refusal) {
      return new Answer(
          checked, Prose.capitalised(String.valueOf(refusal.getMessage())), List.of());
    }
  }

  private void refresh() {
    Optional<ShownChange> focus = selection.focus();
    Optional<CheckedChange> change = changeOf(focus);
    Optional<Answer> shown = answer.filter(known -> change.filter(known::isAbout).isPresent());
    boolean outdated = shown.isPresent() && shown.get().change() != change.orElseThrow();
    Optional<String> unsaved = focus.flatMap(ShownChange::stale);
    find.setEnabled(change.isPresent());
    map.show(shown.map(Answer::hours).orElse(List.of()), outdated || unsaved.isPresent());
    String message;
    if (change.isEmpty()) {
      message = "Put the caret into a change without errors, to see when it fits.";
    } else if (searching != null) {
      message = "Planning each hour of the week...";
    } else if (shown.isEmpty() || outdated) {
      message =
          (outdated ? "The plan has been checked again since. " : "")
              + "Press Find the Hours That Fit to plan "
              + change.get().name()
              + " for each hour of the week.";
    } else {
      message = map.selection().map(StartingHour::describe).orElse(shown.get().message());
    }
    caption.show(message, unsaved);
  }
}
