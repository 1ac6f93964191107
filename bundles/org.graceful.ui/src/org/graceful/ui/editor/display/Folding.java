package org.graceful.ui.editor.display;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.text.Fold;
import org.graceful.ui.editor.BackgroundReconciler;
import org.graceful.ui.editor.ViewerExtension;

/** Lets blocks and comments be folded. A folded one stays folded while the text changes. */
public final class Folding extends ViewerExtension {
  private static final Duration PAUSE = Duration.ofMillis(400);

  @Override
  protected void attach(SourceViewer viewer) {
    if (viewer instanceof ProjectionViewer folding) {
      AnnotationLayer layer = new AnnotationLayer();
      // The editor turns folding on after it has set the document, but before any result is shown.
      keep(
          BackgroundReconciler.ofReading(
              viewer,
              PAUSE,
              Folding::regions,
              regions -> layer.show(folding.getProjectionAnnotationModel(), regions)));
    }
  }

  private static Map<Annotation, Position> regions(StatementTree reading) {
    SourceText source = reading.source();
    Map<Annotation, Position> regions = new HashMap<>();
    for (Fold fold : Fold.allIn(reading)) {
      int start = source.offsetOf(fold.firstLine(), 1);
      regions.put(
          new ProjectionAnnotation(),
          new Position(start, source.offsetOf(fold.lastLine() + 1, 1) - start));
    }
    return regions;
  }
}
