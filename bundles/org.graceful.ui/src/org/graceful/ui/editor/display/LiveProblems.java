package org.graceful.ui.editor.display;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.ide.problems.FixAvailability;
import org.graceful.ide.session.EditorSession;
import org.graceful.ide.session.FileResult;
import org.graceful.ui.editor.BackgroundReconciler;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.editor.ViewerExtension;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workspace.OpenPlans;

/**
 * Underlines the problems of the text as it is now, saved or not. The markers of the saved file
 * stay invisible in the editor (see plugin.xml), so that nothing shows twice or after it is mended.
 */
public final class LiveProblems extends ViewerExtension {
  private static final Duration TYPING_PAUSE = Duration.ofMillis(300);

  @Override
  protected void attach(SourceViewer viewer) {
    AnnotationLayer layer = new AnnotationLayer();
    BackgroundReconciler<Map<ProblemAnnotation, Position>> reconciler =
        new BackgroundReconciler<>(
            viewer,
            TYPING_PAUSE,
            (document, progress) ->
                DocumentSnapshot.of(document, progress).map(LiveProblems::annotations),
            found -> {
              layer.show(viewer.getAnnotationModel(), found);
              viewer.updateCodeMinings();
            });
    keep(reconciler);
    atEnd(layer::clear);

    Consumer<Path> onResult =
        file -> {
          if (Optional.ofNullable(viewer.getDocument())
              .flatMap(OpenPlans::pathOf)
              .filter(file::equals)
              .isPresent()) {
            reconciler.refreshSoon();
          }
        };
    EditorSession session = GracefulPlugin.get().session();
    session.addListener(onResult);
    atEnd(() -> session.removeListener(onResult));
    // Meanwhile the user may have edited an imported file without saving it.
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> reconciler.refreshSoon());
  }

  private static Map<ProblemAnnotation, Position> annotations(DocumentSnapshot plan) {
    Map<ProblemAnnotation, Position> found = new HashMap<>();
    String text = plan.text();
    Optional<FileResult> result = plan.result();
    for (Diagnostic problem : plan.problems()) {
      Location at = problem.location();
      // Nothing can be underlined at the very end, where a brace may be missing.
      boolean widen = at.length() == 0 && at.offset() > 0;
      int last =
          widen ? Math.max(0, text.substring(0, at.offset()).stripTrailing().length() - 1) : 0;
      found.put(
          new ProblemAnnotation(problem, FixAvailability.hasFix(problem, result)),
          widen ? new Position(last, 1) : new Position(at.offset(), at.length()));
    }
    return found;
  }
}
