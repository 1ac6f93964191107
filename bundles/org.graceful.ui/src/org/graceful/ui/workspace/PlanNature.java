package org.graceful.ui.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.graceful.ui.Ids;
import org.jspecify.annotations.Nullable;

/** Marks a project whose plans are checked and solved on every save. */
public final class PlanNature implements IProjectNature {
  private @Nullable IProject project;

  /** Whether the project is open and has this nature. */
  public static boolean isOn(IProject project) {
    try {
      return project.isOpen() && project.hasNature(Ids.NATURE);
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  /** The open projects that have this nature. */
  public static List<IProject> projects() {
    return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(PlanNature::isOn)
        .toList();
  }

  /** Adds or removes this nature, and leaves the project's others alone. */
  public static void set(IProject project, boolean on) throws CoreException {
    IProjectDescription description = project.getDescription();
    Set<String> natures = new LinkedHashSet<>(List.of(description.getNatureIds()));
    if (on ? natures.add(Ids.NATURE) : natures.remove(Ids.NATURE)) {
      description.setNatureIds(natures.toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  public static void deleteMarkers(IProject project) throws CoreException {
    project.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE);
    project.deleteMarkers(Ids.TABLE_MARKER, false, IResource.DEPTH_INFINITE);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    deleteMarkers(getProject());
  }

  private void setBuilder(boolean on) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(Ids.BUILDER));
    if (on) {
      ICommand builder = description.newCommand();
      builder.setBuilderName(Ids.BUILDER);
      commands.add(builder);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
