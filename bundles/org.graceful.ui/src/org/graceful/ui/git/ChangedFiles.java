package org.graceful.ui.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;
import org.graceful.plans.history.GitFolder;
import org.graceful.ui.Ids;
import org.graceful.ui.builder.FileChanges;
import org.graceful.ui.workspace.OpenPlans;
import org.graceful.ui.workspace.PlanNature;

/**
 * Marks the files of Graceful projects that are new or differ from HEAD, and the folders that hold
 * them.
 */
public final class ChangedFiles extends BaseLabelProvider implements ILightweightLabelDecorator {
  private static final long PAUSE_MILLIS = 300;

  private final Job survey =
      Job.createSystem("Looking for changed files", (ICoreRunnable) monitor -> survey());
  private final IResourceChangeListener onChange =
      event -> {
        if (FileChanges.anyIn(event)) {
          surveySoon();
        }
      };
  private volatile Set<Path> changed = Set.of();

  public ChangedFiles() {
    // Eclipse's own git client marks them already.
    if (Platform.getBundle("org.eclipse.egit.ui") == null) {
      ResourcesPlugin.getWorkspace()
          .addResourceChangeListener(onChange, IResourceChangeEvent.POST_CHANGE);
      surveySoon();
    }
  }

  /** Looks again, as after a commit in a terminal. For the UI thread. */
  public static void catchUp() {
    if (PlatformUI.getWorkbench().getDecoratorManager().getBaseLabelProvider(Ids.GIT_DECORATOR)
            instanceof ChangedFiles marks
        && Platform.getBundle("org.eclipse.egit.ui") == null) {
      marks.surveySoon();
    }
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IResource resource
        && OpenPlans.pathOf(resource).filter(changed::contains).isPresent()) {
      decoration.addPrefix("> ");
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(onChange);
    survey.cancel();
    super.dispose();
  }

  private void surveySoon() {
    survey.schedule(PAUSE_MILLIS);
  }

  private void survey() {
    Set<Path> found = new HashSet<>();
    PlanNature.projects()
        .forEach(
            project ->
                OpenPlans.pathOf(project)
                    .ifPresent(
                        folder -> {
                          for (Path file : changedIn(folder)) {
                            Stream.iterate(
                                    file,
                                    path -> path != null && path.startsWith(folder),
                                    Path::getParent)
                                .forEach(found::add);
                          }
                        }));
    if (!found.equals(changed) && PlatformUI.isWorkbenchRunning()) {
      changed = found;
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this)));
    }
  }

  private static List<Path> changedIn(Path folder) {
    try (GitFolder git = GitFolder.around(folder).orElse(null)) {
      return git == null
          ? List.of()
          : git.changedIn(folder).stream()
              .filter(file -> !file.endsWith(IProjectDescription.DESCRIPTION_FILE_NAME))
              .toList();
    } catch (IOException | IllegalArgumentException unreadable) {
      // The marks are left out without a message. Compare with HEAD says what is wrong with the
      // repository.
      return List.of();
    }
  }
}
