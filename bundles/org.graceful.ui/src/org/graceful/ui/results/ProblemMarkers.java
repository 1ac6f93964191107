package org.graceful.ui.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.problems.FixAvailability;
import org.graceful.ide.problems.VisibleProblems;
import org.graceful.ide.session.EditorSession;
import org.graceful.ide.session.FileResult;
import org.graceful.plans.check.Depth;
import org.graceful.ui.Ids;
import org.graceful.ui.workspace.OpenPlans;
import org.graceful.ui.workspace.PlanNature;

/**
 * Keeps the markers of plans in Graceful projects, and of their tables, equal to the saved
 * diagnostics.
 */
final class ProblemMarkers {
  /**
   * Changes when a search ends, so that the Problems view asks again whether to draw a light bulb.
   */
  private static final String FIXABLE = "fixable";

  private final EditorSession session;
  private final Map<Path, List<Diagnostic>> problemsOfPlans = new ConcurrentHashMap<>();
  private final Set<Path> markedTables = ConcurrentHashMap.newKeySet();

  ProblemMarkers(EditorSession session) {
    this.session = session;
  }

  /** Works out what to mark in a plan that has just been checked. It may check again. */
  void update(Path plan, PlanSnapshot saved) throws CoreException {
    FileResult result = session.saved(plan).orElse(null);
    if (result != null) {
      List<Diagnostic> problems = VisibleProblems.of(saved, result.checked(), Depth.FULL);
      // A later check may have overtaken this one.
      problemsOfPlans.compute(
          plan,
          (key, known) ->
              session.saved(plan).filter(now -> now.checked() == result.checked()).isPresent()
                  ? problems
                  : known);
      result.checked().allDiagnostics().stream()
          .map(problem -> problem.location().file())
          .filter(file -> !OpenPlans.isPlan(file))
          .forEach(markedTables::add);
    }
    refresh(plan);
  }

  /** Follows a search that has got further, or a plan that is gone. */
  void refresh(Path plan) throws CoreException {
    if (session.saved(plan).isEmpty()) {
      problemsOfPlans.remove(plan);
    } else if (problemsOfPlans.containsKey(plan)) {
      mark(plan, Ids.PROBLEM_MARKER, () -> problemsOfPlans.getOrDefault(plan, List.of()));
    }
    for (Path table : markedTables) {
      mark(table, Ids.TABLE_MARKER, () -> problemsIn(table));
    }
  }

  private List<Diagnostic> problemsIn(Path table) {
    return session.affectedBy(Set.of(table)).stream()
        .flatMap(plan -> session.saved(plan).stream())
        .flatMap(result -> result.checked().allDiagnostics().stream())
        .filter(problem -> problem.location().file().equals(table))
        .toList();
  }

  private void mark(Path path, String type, Supplier<List<Diagnostic>> problems)
      throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IFile file : workspace.getRoot().findFilesForLocationURI(path.toUri())) {
      try {
        if (PlanNature.isOn(file.getProject())) {
          workspace.run(
              monitor -> reconcile(path, file, type, problems),
              null,
              IWorkspace.AVOID_UPDATE,
              null);
        }
      } catch (CoreException failure) {
        // A file or marker that was deleted meanwhile is no failure.
        if (file.exists() && failure.getStatus().getCode() != IResourceStatus.MARKER_NOT_FOUND) {
          throw failure;
        }
      }
    }
  }

  /** Markers that are still right stay, so that they do not flicker or lose their selection. */
  private synchronized void reconcile(
      Path path, IFile file, String type, Supplier<List<Diagnostic>> problems)
      throws CoreException {
    Optional<FileResult> result = session.saved(path);
    Map<Map<String, Object>, Boolean> missing = new LinkedHashMap<>();
    problems.get().stream()
        .filter(FixAvailability::asksForAction)
        .forEach(
            problem ->
                missing.put(attributesOf(problem), FixAvailability.mayHaveFix(problem, result)));
    for (IMarker marker : file.findMarkers(type, false, IResource.DEPTH_ZERO)) {
      Map<String, Object> attributes =
          new HashMap<>(Objects.requireNonNullElse(marker.getAttributes(), Map.of()));
      Object wasFixable = attributes.remove(FIXABLE);
      Boolean fixable = missing.remove(attributes);
      if (fixable == null) {
        marker.delete();
      } else if (!fixable.equals(wasFixable)) {
        marker.setAttribute(FIXABLE, fixable);
      }
    }
    for (Map.Entry<Map<String, Object>, Boolean> each : missing.entrySet()) {
      Map<String, Object> attributes = new HashMap<>(each.getKey());
      attributes.put(FIXABLE, each.getValue());
      file.createMarker(type, attributes);
    }
  }

  private static Map<String, Object> attributesOf(Diagnostic diagnostic) {
    Location location = diagnostic.location();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, storable(diagnostic.headline()));
    attributes.put(
        IMarker.SEVERITY,
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        });
    attributes.put(IMarker.LINE_NUMBER, location.line());
    attributes.put(IMarker.CHAR_START, location.offset());
    attributes.put(IMarker.CHAR_END, location.offset() + location.length());
    attributes.put(Ids.MARKER_CODE, diagnostic.code().id());
    diagnostic.change().ifPresent(name -> attributes.put(Ids.MARKER_CHANGE, storable(name)));
    return attributes;
  }

  /** The workspace refuses attributes of more than 65,535 bytes. */
  private static String storable(String text) {
    int most = 20_000;
    return text.length() <= most ? text : text.substring(0, most) + "...";
  }
}
