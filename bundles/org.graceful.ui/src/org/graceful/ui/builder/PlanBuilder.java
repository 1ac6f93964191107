package org.graceful.ui.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.graceful.engine.Progress;
import org.graceful.ide.session.EditorSession;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.results.PlanAnalysis;
import org.graceful.ui.workspace.OpenPlans;
import org.graceful.ui.workspace.PlanNature;
import org.jspecify.annotations.Nullable;

/**
 * Checks the plans that a change to the workspace affects, directly or through an import, a traffic
 * table or a config folder, and queues their searches. Searches run outside the build, so they
 * never hold up a save. A full build only checks: a plan is solved when it is opened.
 */
public final class PlanBuilder extends IncrementalProjectBuilder {
  private final PlanAnalysis analysis = GracefulPlugin.get().analysis();
  private final EditorSession session = GracefulPlugin.get().session();

  /**
   * Plans still to check, and whether to solve them. An interrupted build leaves some for the next.
   */
  private final Map<Path, Boolean> pending = new HashMap<>();

  /** The other projects that hold inputs of this one's plans. */
  private Set<IProject> inputProjects = Set.of();

  @Override
  protected IProject[] build(
      int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Set<Path> plans = plansOfProject();
    Set<Path> changed = new HashSet<>();
    boolean everything = kind == FULL_BUILD || !collectChanges(getProject(), changed);
    for (IProject project : inputProjects) {
      if (!collectChanges(project, changed)) {
        OpenPlans.pathOf(project).ifPresent(changed::add);
      }
    }
    Set<Path> affected = session.affectedBy(changed);
    for (Path plan : plans) {
      boolean solve = changed.contains(plan) || affected.contains(plan);
      // After a restart nothing is known of a plan's dependencies until it has been checked.
      if (solve || everything || session.saved(plan).isEmpty()) {
        pending.merge(plan, solve, Boolean::logicalOr);
      }
    }
    pending.keySet().retainAll(plans);
    checkPending(monitor);
    inputProjects = inputProjectsOf(plans);
    return inputProjects.toArray(IProject[]::new);
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    plansOfProject().forEach(session::forget);
    PlanNature.deleteMarkers(getProject());
  }

  private void checkPending(IProgressMonitor monitor) throws CoreException {
    List<Path> openFirst = new ArrayList<>(new TreeSet<>(pending.keySet()));
    Set<Path> open = OpenPlans.paths();
    openFirst.sort(Comparator.comparing(plan -> !open.contains(plan)));
    SubMonitor progress = SubMonitor.convert(monitor, openFirst.size());
    Progress cancellation = () -> monitor.isCanceled() || isInterrupted();
    try {
      for (Path plan : openFirst) {
        cancellation.checkCancelled();
        progress.subTask("Checking " + plan.getFileName());
        analysis.check(plan, pending.getOrDefault(plan, false), cancellation);
        pending.remove(plan);
        progress.worked(1);
      }
    } catch (CancellationException cancelled) {
      // Eclipse runs an interrupted build again, and must not make that a full one.
      rememberLastBuiltState();
      throw new OperationCanceledException();
    }
  }

  /** Adds the files that have changed in a project; false if Eclipse cannot tell which. */
  private boolean collectChanges(IProject project, Set<Path> changed) throws CoreException {
    IResourceDelta delta = getDelta(project);
    if (delta == null) {
      return false;
    }
    delta.accept(
        child -> {
          if (FileChanges.isChanged(child)) {
            Optional<Path> path = OpenPlans.pathOf(child.getResource());
            path.ifPresent(changed::add);
            if (child.getKind() == IResourceDelta.REMOVED) {
              path.filter(Files::notExists).ifPresent(session::forget);
            }
          }
          return !isHidden(child.getResource().getType(), child.getResource().getName());
        });
    return true;
  }

  private Set<Path> plansOfProject() throws CoreException {
    return plansIn(getProject()).stream()
        .flatMap(plan -> OpenPlans.pathOf(plan).stream())
        .collect(Collectors.toSet());
  }

  /** The project's plan files that are on a local disk, by path. */
  public static List<IFile> plansIn(IProject project) throws CoreException {
    List<IFile> plans = new ArrayList<>();
    project.accept(
        proxy -> {
          if (OpenPlans.isPlan(proxy.getName())
              && proxy.requestResource() instanceof IFile plan
              && plan.getLocation() != null) {
            plans.add(plan);
          }
          return !isHidden(proxy.getType(), proxy.getName());
        },
        IResource.NONE);
    plans.sort(Comparator.comparing(plan -> plan.getFullPath().toString()));
    return plans;
  }

  /** Folders such as .git hold no plans, and are large. */
  private static boolean isHidden(int type, String name) {
    return type == IResource.FOLDER && name.startsWith(".");
  }

  private Set<IProject> inputProjectsOf(Set<Path> plans) {
    return plans.stream()
        .flatMap(plan -> session.saved(plan).stream())
        .flatMap(result -> result.checked().dependencies().stream())
        .distinct()
        .flatMap(path -> OpenPlans.resourceAt(path).stream())
        .map(IResource::getProject)
        .filter(project -> !project.equals(getProject()))
        .collect(Collectors.toSet());
  }
}
