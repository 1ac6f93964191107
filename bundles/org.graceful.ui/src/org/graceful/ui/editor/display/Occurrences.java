package org.graceful.ui.editor.display;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.graceful.dsl.source.Location;
import org.graceful.engine.Progress;
import org.graceful.ide.navigation.Mention;
import org.graceful.ui.editor.BackgroundReconciler;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.editor.ViewerExtension;

/** Marks the other mentions of the name at the caret, while "Toggle Highlight" is on. */
public final class Occurrences extends ViewerExtension {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";
  private static final Duration PAUSE = Duration.ofMillis(400);

  /** The caret's offset, or -1 if there is nothing to mark. */
  private volatile int caret = -1;

  @Override
  protected void attach(SourceViewer viewer) {
    AnnotationLayer layer = new AnnotationLayer();
    BackgroundReconciler<Map<Annotation, Position>> reconciler =
        new BackgroundReconciler<>(
            viewer, PAUSE, this::find, found -> layer.show(viewer.getAnnotationModel(), found));
    keep(reconciler);
    atEnd(layer::clear);
    ISelectionChangedListener onMove =
        event -> {
          caret = isSwitchedOn() ? viewer.getSelectedRange().x : -1;
          reconciler.refreshSoon();
        };
    viewer.addPostSelectionChangedListener(onMove);
    atEnd(() -> viewer.removePostSelectionChangedListener(onMove));
  }

  private Optional<Map<Annotation, Position>> find(IDocument text, Progress progress) {
    int offset = caret;
    List<Location> mentions =
        DocumentSnapshot.of(text, progress)
            .filter(snapshot -> offset >= 0)
            .map(snapshot -> snapshot.understood().document())
            .flatMap(
                document ->
                    Mention.at(document, offset).map(mention -> mention.occurrencesIn(document)))
            .orElse(List.of());
    return Optional.of(marks(mentions));
  }

  /** The annotations that highlight those places. */
  public static Map<Annotation, Position> marks(List<Location> places) {
    return places.stream()
        .collect(
            Collectors.toMap(
                place -> new Annotation(TYPE, false, null),
                place -> new Position(place.offset(), place.length())));
  }

  private static boolean isSwitchedOn() {
    State state =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand(TOGGLE)
            .getState(RegistryToggleState.STATE_ID);
    return state == null || Boolean.TRUE.equals(state.getValue());
  }
}
