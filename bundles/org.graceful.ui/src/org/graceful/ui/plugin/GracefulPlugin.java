package org.graceful.ui.plugin;

import org.eclipse.core.runtime.jobs.Job;
import org.graceful.ide.session.EditorSession;
import org.graceful.plans.PlanChecker;
import org.graceful.ui.results.PlanAnalysis;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.results.SearchQueue;
import org.graceful.ui.results.WorkspaceWatcher;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Owns what the builder, the editors and the views share. */
public final class GracefulPlugin implements BundleActivator {
  private final PlanChecker checker = new PlanChecker();
  private final EditorSession session = new EditorSession(checker, new SearchQueue());
  private final PlanAnalysis analysis = new PlanAnalysis(checker, session);
  private final WorkspaceWatcher watcher = new WorkspaceWatcher(analysis, session);

  /** The running plug-in. */
  public static GracefulPlugin get() {
    BundleContext context = FrameworkUtil.getBundle(GracefulPlugin.class).getBundleContext();
    return context.getService(context.getServiceReference(GracefulPlugin.class));
  }

  /** The one checker, whose caches all callers share. */
  public PlanChecker checker() {
    return checker;
  }

  public EditorSession session() {
    return session;
  }

  public PlanAnalysis analysis() {
    return analysis;
  }

  @Override
  public void start(BundleContext context) {
    context.registerService(GracefulPlugin.class, this, null);
    watcher.start();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    watcher.stop();
    Job.getJobManager().cancel(PlanJob.FAMILY);
    Job.getJobManager().join(PlanJob.FAMILY, null);
  }
}
