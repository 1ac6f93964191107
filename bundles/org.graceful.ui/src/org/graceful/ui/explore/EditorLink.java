package org.graceful.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.texteditor.ITextEditor;
import org.graceful.dsl.source.Location;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.figures.explore.MapSelection;
import org.graceful.ide.navigation.NetworkNames;
import org.graceful.ui.editor.display.AnnotationLayer;
import org.graceful.ui.editor.display.Occurrences;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ShownChange;

/**
 * Selects the link or router at the caret, and marks in the text what is selected elsewhere. The
 * caret never moves.
 */
final class EditorLink {

  private final PlanSelection plans;
  private final Exploration exploration;
  private final AnnotationLayer marks = new AnnotationLayer();
  private MapSelection fromCaret = MapSelection.NONE;

  private EditorLink(PlanSelection plans, Exploration exploration) {
    this.plans = plans;
    this.exploration = exploration;
  }

  static void install(IWorkbenchWindow window, Exploration exploration) {
    EditorLink link = new EditorLink(PlanSelection.of(window), exploration);
    link.plans.addCaretListener(window.getShell(), link::followCaret);
    exploration.addListener(window.getShell(), link::mark);
  }

  private void followCaret(ShownChange focus) {
    MapSelection named =
        namesIn(focus)
            .flatMap(names -> names.at(focus.editor().caret()))
            .map(MapSelection::of)
            .orElse(MapSelection.NONE);
    // What was picked on the map stays while the caret goes from step to step.
    if (!named.equals(MapSelection.NONE) || exploration.selection().equals(fromCaret)) {
      fromCaret = named;
      exploration.select(named);
    }
  }

  private void mark() {
    MapSelection selection = exploration.selection();
    ShownChange focus = plans.focus().orElse(null);
    NetworkNames names =
        focus == null || selection.equals(MapSelection.NONE) || selection.equals(fromCaret)
            ? null
            : namesIn(focus).orElse(null);
    ITextEditor editor = focus == null ? null : focus.editor().editor();
    if (names == null || editor == null || editor.getDocumentProvider() == null) {
      marks.clear();
      return;
    }

    Network network = names.network();
    List<Location> mentions =
        Stream.<Equipment>concat(
                selection.link().flatMap(network::link).stream(),
                selection.routers().stream().flatMap(name -> network.router(name).stream()))
            .flatMap(equipment -> names.declarationOf(equipment).stream())
            .flatMap(mention -> mention.occurrencesIn(names.file().document()).stream())
            .toList();
    marks.show(
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput()),
        Occurrences.marks(mentions));
  }

  /** Empty unless the offsets of the result hold for the editor's text. */
  private Optional<NetworkNames> namesIn(ShownChange focus) {
    return focus
        .result()
        .filter(result -> focus.matchesText())
        .flatMap(
            result ->
                exploration
                    .scene()
                    .map(scene -> new NetworkNames(result.checked(), scene.network())));
  }
}
