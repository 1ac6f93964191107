package org.graceful.ui.editor.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.Progress;
import org.graceful.ide.problems.FixAvailability;
import org.graceful.plans.check.Depth;
import org.graceful.ui.Ids;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workspace.OpenPlans;

/** Quick fixes in the Problems view. The plan need not be open. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {

  /** Asked for every row that is painted, so it goes by the marker and the stored result alone. */
  @Override
  public boolean hasResolutions(IMarker marker) {
    return OpenPlans.pathOf(marker.getResource())
        .flatMap(GracefulPlugin.get().session()::saved)
        .map(
            result ->
                result.checked().diagnostics().stream()
                    .anyMatch(
                        problem ->
                            isOfKind(problem, marker)
                                && FixAvailability.mayHaveFix(problem, Optional.of(result))))
        .orElse(true);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return OpenPlans.pathOf(marker.getResource())
        .flatMap(
            path ->
                BackgroundAnswer.result(
                    "Working out quick fixes", progress -> offers(marker, path, progress)))
        .orElse(List.of())
        .toArray(IMarkerResolution[]::new);
  }

  private static List<QuickFixProposal> offers(IMarker marker, Path path, Progress progress)
      throws CoreException {
    String text =
        OpenPlans.bufferAt(path)
            .map(buffer -> buffer.getDocument().get())
            .orElseGet(
                () ->
                    DocumentSnapshot.openPlans(progress).check(path, Depth.QUICK).source().text());
    return QuickFixProposal.solvingAt(
            DocumentSnapshot.of(path, text, progress), offsetOf(marker, path))
        .stream()
        .filter(
            offer -> offer.fix().answers().stream().anyMatch(problem -> isOfKind(problem, marker)))
        .toList();
  }

  /** An editor knows where unsaved edits have pushed the marker. */
  private static int offsetOf(IMarker marker, Path path) {
    return OpenPlans.bufferAt(path)
        .map(
            buffer ->
                buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel model
                    ? model.getMarkerPosition(marker)
                    : null)
        .map(Position::getOffset)
        .orElse(marker.getAttribute(IMarker.CHAR_START, 0));
  }

  private static boolean isOfKind(Diagnostic problem, IMarker marker) {
    return problem.code().id().equals(marker.getAttribute(Ids.MARKER_CODE, ""))
        && problem.change().orElse("").equals(marker.getAttribute(Ids.MARKER_CHANGE, ""));
  }
}
