package org.graceful.ui.explore;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchWindow;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.Equipment;
import org.graceful.figures.explore.MapSelection;
import org.graceful.ide.navigation.NetworkNames;
import org.graceful.ide.text.NewMaintenance;
import org.graceful.plans.check.CheckedChange;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.editor.navigation.EditorOpener;
import org.graceful.ui.wizards.NewChangeWizard;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ShownChange;
import org.graceful.ui.workbench.StatusLine;
import org.graceful.ui.workbench.ViewAction;

/** What can be done with the selected link or router, from the map and from the tables. */
public record EquipmentMenu(IWorkbenchWindow window) {
  /** Adds the items that suit the selection as it is now. */
  public void fill(IMenuManager menu) {
    Exploration exploration = Exploration.of(window);
    Equipment equipment = selected().orElse(null);
    if (equipment != null) {
      Scene scene = exploration.scene().orElseThrow();
      String name = LegacyActionTools.escapeMnemonics(equipment.label());
      IAction failure =
          new ViewAction(
              exploration.isFailed(equipment) ? "&Repair " + name : "What If " + name + " &Fails",
              () -> exploration.toggleFailure(equipment));
      failure.setEnabled(scene.state().loads().isPresent());
      menu.add(failure);

      menu.add(
          scene.file().changeNames().isEmpty()
              ? new ViewAction(
                  "&Maintain " + name + " in a New Change...",
                  () -> NewChangeWizard.open(window, scene.network(), equipment))
              : new ViewAction("&Maintain " + name + " in This Change", () -> maintain(equipment)));
      menu.add(new ViewAction("Go to &Declaration", this::goToDeclaration));
    }
    if (exploration.supposesFailures()) {
      menu.add(new Separator());
      menu.add(new ViewAction("&End the What-If", exploration::clearFailures));
    }
  }

  /** Does nothing unless one link or router is selected. */
  public void goToDeclaration() {
    Exploration.of(window)
        .scene()
        .flatMap(
            scene ->
                selected().flatMap(new NetworkNames(scene.file(), scene.network())::declarationOf))
        .ifPresent(mention -> EditorOpener.open(window.getActivePage(), mention.declaration()));
  }

  private Optional<Equipment> selected() {
    Exploration exploration = Exploration.of(window);
    return exploration.scene().flatMap(scene -> exploration.selection().equipment(scene.network()));
  }

  /** Goes by the text as it is, so that several can be added without a save in between. */
  private void maintain(Equipment shown) {
    ShownChange focus = PlanSelection.of(window).currentFocus().orElse(null);
    if (focus == null) {
      return;
    }
    PlanEditor editor = focus.editor();
    String text = editor.document().get();
    Optional<String> name = focus.change().map(change -> change.checked().name());
    BackgroundAnswer.about(editor, DocumentSnapshot::checked)
        .ifPresent(
            file -> {
              CheckedChange change =
                  name.flatMap(file::change)
                      .or(() -> PlanSelection.changeAt(file, editor.caret()))
                      .orElse(null);
              Optional<Equipment> target =
                  Optional.ofNullable(change)
                      .flatMap(known -> MapSelection.of(shown).equipment(known.change().network()));
              if (change == null || target.isEmpty() || !text.equals(editor.document().get())) {
                StatusLine.say(window, "Mend the plan's errors first.");
              } else {
                addMaintenance(editor, change, target.get());
              }
            });
  }

  private void addMaintenance(PlanEditor editor, CheckedChange change, Equipment target) {
    Optional<String> objection = NewMaintenance.objectionTo(change, target);
    if (objection.isPresent()) {
      StatusLine.say(window, objection.get());
      return;
    }
    List<TextEdit> edits = NewMaintenance.edits(change, target);
    window.getActivePage().activate(editor.editor());
    editor.apply(edits);
    editor.editor().selectAndReveal(TextEdit.inTextOrder(edits).get(0).offset(), 0);
  }
}
