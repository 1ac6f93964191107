package org.graceful.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.FreeName;
import org.graceful.ui.builder.PlanBuilder;
import org.graceful.ui.workspace.OpenPlans;
import org.graceful.ui.workspace.PlanNature;

/** Turns a folder, such as a config repo, into a project. It writes nothing there but .project. */
public final class FolderProject {
  private static final Pattern CHANGE = Pattern.compile("^\\s*change\\s", Pattern.MULTILINE);
  private static final int MOST_BYTES_SEARCHED = 1 << 20;

  private FolderProject() {}

  /** The folder's project, open and with the Graceful nature. It is made if there is none. */
  public static IProject open(Path folder, IProgressMonitor monitor) throws CoreException {
    if (!Files.isDirectory(folder)) {
      throw new CoreException(Status.error(folder + " is not a folder."));
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IProject project : workspace.getRoot().getProjects()) {
      if (OpenPlans.pathOf(project).filter(folder::equals).isPresent()) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        project.open(progress.split(1));
        project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
        PlanNature.set(project, true);
        return project;
      }
    }
    return create(Optional.empty(), folder, monitor);
  }

  /** Makes a project. A .project file that is there already keeps its natures and builders. */
  static IProject create(Optional<String> name, Path folder, IProgressMonitor monitor)
      throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    Path descriptionFile = folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
    IProjectDescription description =
        Files.exists(descriptionFile)
            ? workspace.loadProjectDescription(IPath.fromPath(descriptionFile))
            : workspace.newProjectDescription(Objects.toString(folder.getFileName(), "plans"));
    IProject project =
        workspace.getRoot().getProject(name.orElseGet(() -> freeName(description.getName())));
    description.setName(project.getName());
    IPath location = IPath.fromPath(folder);
    boolean inWorkspace =
        workspace.getRoot().getLocation().append(project.getName()).equals(location);
    description.setLocation(inWorkspace ? null : location);
    boolean hadSettings = Files.exists(folder.resolve(".settings"));
    SubMonitor progress = SubMonitor.convert(monitor, 2);
    project.create(description, progress.split(1));
    project.open(progress.split(1));
    if (!hadSettings) {
      // Eclipse records its default encoding in a new project. Plans tell their own.
      project.setDefaultCharset(null, null);
      project.getFolder(".settings").delete(true, null);
    }
    PlanNature.set(project, true);
    return project;
  }

  /** The name, numbered if a project has it already. */
  static String freeName(String wanted) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return FreeName.like(wanted, "-", name -> root.getProject(name).exists());
  }

  /** The first plan, by path, that declares a change. */
  public static Optional<IFile> firstChange(IProject project) throws CoreException {
    return PlanBuilder.plansIn(project).stream().filter(FolderProject::declaresChange).findFirst();
  }

  private static boolean declaresChange(IFile plan) {
    try {
      return CHANGE
          .matcher(TextFile.read(plan.getLocation().toPath(), MOST_BYTES_SEARCHED).text())
          .find();
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** Reveals the resource in the window's views and, if it is a file, opens it. */
  public static void present(IWorkbenchWindow window, IResource resource) {
    BasicNewResourceWizard.selectAndReveal(resource, window);
    if (resource instanceof IFile file) {
      try {
        IDE.openEditor(window.getActivePage(), file);
      } catch (PartInitException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
