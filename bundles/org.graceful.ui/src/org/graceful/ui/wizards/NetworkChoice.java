package org.graceful.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.ui.builder.PlanBuilder;
import org.graceful.ui.plugin.GracefulPlugin;

/** A network that a new change can work on, with the file that makes it and its traffic visible. */
public record NetworkChoice(IFile file, Network network, List<String> traffic) {
  /** The networks in a project's files that hold no change. Not for the UI thread. */
  public static List<NetworkChoice> in(IProject project, IProgressMonitor monitor)
      throws CoreException {
    List<NetworkChoice> choices = new ArrayList<>();
    List<IFile> plans = PlanBuilder.plansIn(project);
    SubMonitor progress = SubMonitor.convert(monitor, "Reading networks", plans.size());
    for (IFile plan : plans) {
      progress.split(1);
      CheckedFile checked =
          GracefulPlugin.get()
              .checker()
              .check(plan.getLocation().toPath(), Sources.DISK, Depth.QUICK, Progress.NONE);
      if (checked.changeNames().isEmpty()) {
        checked
            .networks()
            .forEach(
                network ->
                    choices.add(
                        new NetworkChoice(
                            plan,
                            network,
                            checked.trafficOn(network).stream()
                                .map(TrafficMatrix::name)
                                .toList())));
      }
    }
    return choices;
  }

  String label() {
    return network.name() + "  (" + file.getProjectRelativePath() + ")";
  }
}
