package org.graceful.ui.tests.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.PersonIdent;
import org.graceful.ide.session.FileResult;
import org.graceful.testing.Checkout;
import org.graceful.ui.Ids;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workspace.PlanNature;

/** A project with the Graceful nature. Names of files are relative to it. */
public final class TestProject {
  private final IProject project;

  TestProject(String name) {
    project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    attempt(
        () -> {
          project.create(null);
          project.open(null);
          PlanNature.set(project, true);
          return project;
        });
  }

  public IProject project() {
    return project;
  }

  public Path path(String name) {
    return project.getLocation().toPath().resolve(name);
  }

  /** Adds network.gnl, table1.gnl and table2.gnl, the examples of the paper. */
  public void addPaperExample() {
    copy(Checkout.root().resolve("examples/paper"));
  }

  /** Copies a folder's contents into the project. */
  public void copy(Path folder) {
    copy(folder, "");
  }

  /** Copies a folder's contents into a folder of the project. */
  public void copy(Path folder, String target) {
    attempt(
        () -> {
          try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
              store(
                  Path.of(target).resolve(folder.relativize(file)).toString(),
                  Files.readAllBytes(file));
            }
          }
          project.refreshLocal(IResource.DEPTH_INFINITE, null);
          return project;
        });
  }

  /** Creates or replaces a file, with its folders. */
  public IFile write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Creates or replaces a file, with its folders. */
  public IFile write(String name, byte[] bytes) {
    IFile file = project.getFile(name);
    return attempt(
        () -> {
          if (file.exists()) {
            file.setContents(bytes, IResource.FORCE, null);
          } else {
            store(name, bytes);
            file.refreshLocal(IResource.DEPTH_ZERO, null);
          }
          return file;
        });
  }

  public String read(String name) {
    return attempt(() -> Files.readString(path(name)));
  }

  /** Opens a plan in its editor, and activates that. */
  public PlanEditor open(String name) {
    PlanEditor editor = attempt(() -> PlanEditor.open(Ui.page(), path(name)));
    Ui.flush();
    return editor;
  }

  /** Saves, and waits until the build and the searches are finished. */
  public void save(PlanEditor editor) {
    editor.editor().doSave(new NullProgressMonitor());
    settle();
  }

  /** Waits until builds, checks and searches are finished and the views show their results. */
  public void settle() {
    // The automatic build would do this, but only after a pause.
    attempt(
        () -> {
          project.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
          return project;
        });
    IJobManager jobs = Job.getJobManager();
    Ui.waitUntil(
        "builds and searches",
        () -> {
          jobs.wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
              && jobs.find(PlanJob.FAMILY).length == 0;
        });
    Ui.flush();
  }

  /** A file's problem markers, by position. */
  public List<IMarker> markers(String name) {
    IMarker[] markers =
        attempt(
            () ->
                project.getFile(name).findMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO));
    return Arrays.stream(markers)
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
        .toList();
  }

  /** Commits all files, to a repository that is made if there is none. */
  public void commit() {
    attempt(
        () -> {
          try (Git git = Git.init().setDirectory(project.getLocation().toFile()).call()) {
            git.add().addFilepattern(".").call();
            PersonIdent author = new PersonIdent("noc", "noc@example.net");
            return git.commit()
                .setAuthor(author)
                .setCommitter(author)
                .setSign(false)
                .setNoVerify(true)
                .setMessage("Save")
                .call();
          }
        });
  }

  /** The result for the saved file, which must have been checked. */
  public FileResult result(String name) {
    return GracefulPlugin.get().session().saved(path(name)).orElseThrow();
  }

  private void store(String name, byte[] bytes) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.write(path(name), bytes);
  }

  private static <T> T attempt(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
  }
}
