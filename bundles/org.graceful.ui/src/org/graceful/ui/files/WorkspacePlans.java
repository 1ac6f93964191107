package org.graceful.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.PlanSnapshot;
import org.graceful.text.InputException;
import org.graceful.ui.builder.PlanBuilder;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.results.MonitorProgress;
import org.graceful.ui.workspace.OpenPlans;

/** Reads all plans of the workspace, as their editors have them. Not for the UI thread. */
final class WorkspacePlans {
  private WorkspacePlans() {}

  /** A plan that cannot be read is left out: it has an error of its own. */
  static List<SourceText> texts(IProgressMonitor monitor) throws CoreException {
    PlanSnapshot snapshot = DocumentSnapshot.openPlans(new MonitorProgress(monitor));
    Set<Path> plans = new TreeSet<>(OpenPlans.paths().stream().filter(OpenPlans::isPlan).toList());
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen()) {
        PlanBuilder.plansIn(project).forEach(file -> OpenPlans.pathOf(file).ifPresent(plans::add));
      }
    }
    SubMonitor progress = SubMonitor.convert(monitor, plans.size());
    List<SourceText> texts = new ArrayList<>();
    for (Path plan : plans) {
      progress.split(1);
      read(snapshot, plan).ifPresent(texts::add);
    }
    return texts;
  }

  private static Optional<SourceText> read(PlanSnapshot snapshot, Path plan) {
    try {
      return Optional.of(new SourceText(plan, snapshot.text(plan)));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }
}
