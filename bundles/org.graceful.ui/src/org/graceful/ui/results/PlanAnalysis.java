package org.graceful.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.session.DiskChanges;
import org.graceful.ide.session.EditorSession;
import org.graceful.ide.session.FileResult;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.ui.workspace.OpenPlans;
import org.graceful.ui.workspace.PlanNature;

/** Runs the session's checks as jobs, and marks the problems. Any thread may call it. */
public final class PlanAnalysis {

  private static final Duration MARKING_PAUSE = Duration.ofMillis(50);

  private final PlanChecker checker;
  private final EditorSession session;

  private final ProblemMarkers markers;
  private final DiskChanges outsideFiles = new DiskChanges();
  private final Job diskScan = PlanJob.hidden("Looking for changed plans", this::findChanges);

  private final Map<Path, Job> checks = new ConcurrentHashMap<>();
  private final Map<Path, Job> editChecks = new ConcurrentHashMap<>();
  private final Map<Path, Job> markerUpdates = new ConcurrentHashMap<>();

  public PlanAnalysis(PlanChecker checker, EditorSession session) {
    this.checker = checker;
    this.session = session;
    markers = new ProblemMarkers(session);
    session.addListener(
        plan ->
            replace(
                markerUpdates,
                plan,
                PlanJob.hidden("Marking problems", monitor -> markers.refresh(plan)),
                MARKING_PAUSE));
  }

  /**
   * Checks the file on disk, on the calling thread. If the user has solving on save enabled, the
   * searches of an open plan then start at once, and those of another if {@code solve} is set.
   */
  public void check(Path plan, boolean solve, Progress progress) throws CoreException {
    boolean open = OpenPlans.isOpen(plan);
    CheckedFile checked = session.checkSaved(plan, Sources.DISK, open, solve, progress);
    if (!Files.exists(plan)) {
      session.forget(plan);
      return;
    }
    if (open) {
      followEdits(plan, Duration.ZERO);
    }
    markers.update(plan, new PlanSnapshot(checker, Sources.DISK, progress));
    checked.inputs().stream()
        .filter(path -> OpenPlans.resourceAt(path).isEmpty())
        .forEach(outsideFiles::watch);
  }

  /** Like {@link #check}, in the background. It overtakes an earlier request for that file. */
  public void request(Path plan, boolean solve) {
    ICoreRunnable work = monitor -> check(plan, solve, new MonitorProgress(monitor));
    replace(checks, plan, PlanJob.shown("Checking " + plan.getFileName(), work), Duration.ZERO);
  }

  /** Checks and solves the file on disk, and waits for that. Not for the UI thread. */
  public FileResult solved(Path plan, Progress progress) throws CoreException {
    check(plan, false, progress);
    session.solve(plan, ChronoUnit.FOREVER.getDuration(), progress);
    return session
        .saved(plan)
        .orElseThrow(() -> new CoreException(Status.error(plan + " no longer exists.")));
  }

  /** Soon hands the unsaved text of an open plan to the session. */
  public void followEdits(Path plan, Duration delay) {
    ICoreRunnable work =
        monitor -> session.checkEdited(plan, OpenPlans.unsaved(), monitor::isCanceled);
    replace(editChecks, plan, PlanJob.hidden("Simulating " + plan.getFileName(), work), delay);
  }

  /** Looks, in the background, for what other programs have done to plans and their inputs. */
  public void catchUp() {
    diskScan.schedule();
  }

  private void findChanges(IProgressMonitor monitor) throws CoreException {
    for (IProject project : PlanNature.projects()) {
      project.refreshLocal(IResource.DEPTH_INFINITE, monitor.slice(1));
    }
    for (Path plan : session.affectedBy(outsideFiles.changed())) {
      check(plan, true, monitor::isCanceled);
    }
  }

  private static void replace(Map<Path, Job> jobs, Path plan, Job job, Duration delay) {
    Job earlier = jobs.put(plan, job);
    if (earlier != null) {
      earlier.cancel();
    }
    job.addJobChangeListener(IJobChangeListener.onDone(event -> jobs.remove(plan, job)));
    job.schedule(delay.toMillis());
  }
}
