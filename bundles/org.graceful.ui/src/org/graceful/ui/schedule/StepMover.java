package org.graceful.ui.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.graceful.dsl.values.WrittenStep;
import org.graceful.engine.change.Operation;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workbench.ShownChange;

/**
 * Reorders steps by key and by drag and drop. It edits the text; the new costs follow from that.
 */
final class StepMover {
  private final PlanSelection selection;
  private final Consumer<String> refuse;

  /** Keys that were pressed before the result for the previous move had arrived. */
  private final Deque<Integer> pendingMoves = new ArrayDeque<>();

  private Optional<String> awaitedText = Optional.empty();
  private int dragged;

  StepMover(PlanSelection selection, Table table, Consumer<String> refuse) {
    this.selection = selection;
    this.refuse = refuse;
    table.addListener(SWT.KeyDown, this::keyPressed);
    selection.addListener(table, () -> table.getDisplay().asyncExec(this::catchUp));
    addDragAndDrop(table);
  }

  /** Moves the selected step that many places towards the end. */
  void moveBy(int places) {
    pendingMoves.add(places);
    catchUp();
  }

  private void catchUp() {
    if (pendingMoves.isEmpty()) {
      return;
    }
    ShownChange focus = selection.currentFocus().orElse(null);
    if (focus == null) {
      pendingMoves.clear();
    } else if (focus.matchesText()
        || !awaitedText.equals(Optional.of(focus.editor().document().get()))) {
      if (!move(focus, focus.step(), focus.step() + pendingMoves.remove())) {
        pendingMoves.clear();
      }
    }
  }

  private boolean move(ShownChange focus, int from, int to) {
    if (!exist(focus, from, to)) {
      return false;
    }
    Optional<String> obstacle = obstacle(focus, from, to);
    refuse.accept(obstacle.orElse(""));
    if (obstacle.isPresent()) {
      return false;
    }
    String before = focus.editor().document().get();
    focus.editor().apply(focus.change().orElseThrow().checked().moveStep(from - 1, to - 1));
    awaitedText = Optional.of(focus.editor().document().get()).filter(text -> !text.equals(before));
    awaitedText.ifPresent(edited -> selection.select(to));
    return awaitedText.isPresent();
  }

  private static boolean exist(ShownChange focus, int from, int to) {
    return from != to && Math.min(from, to) >= 1 && Math.max(from, to) <= focus.steps().size();
  }

  private static Optional<String> obstacle(ShownChange focus, int from, int to) {
    if (!focus.matchesText()) {
      return Optional.of("Save the plan first: these steps are older than the text.");
    }
    List<Operation> order =
        new ArrayList<>(focus.steps().stream().map(WrittenStep::operation).toList());
    Operation moved = order.remove(from - 1);
    int other = order.indexOf(moved.inverse());
    boolean misplaced = other >= 0 && moved.applies() != (to - 1 <= other);
    return misplaced
        ? Optional.of(moved.job().subject() + " must go down before it comes up.")
        : Optional.empty();
  }

  private void keyPressed(Event key) {
    if (key.stateMask == SWT.ALT
        && (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN)) {
      key.doit = false;
      moveBy(key.keyCode == SWT.ARROW_UP ? -1 : 1);
    }
  }

  private void addDragAndDrop(Table table) {
    DragSource source = new DragSource(table, DND.DROP_MOVE);
    source.setTransfer(LocalSelectionTransfer.getTransfer());
    source.addListener(
        DND.DragStart,
        event -> {
          dragged = table.getSelectionIndex();
          event.doit = dragged > 0;
          // SWT refuses a drop that carries nothing.
          LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(dragged));
        });
    source.addListener(DND.DragEnd, event -> dragged = 0);
    DropTarget target = new DropTarget(table, DND.DROP_MOVE);
    target.setTransfer(LocalSelectionTransfer.getTransfer());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragOver(DropTargetEvent event) {
            int to = rowOf(event, table);
            boolean possible =
                selection.focus().filter(focus -> exist(focus, dragged, to)).isPresent();
            int mark = to < dragged ? DND.FEEDBACK_INSERT_BEFORE : DND.FEEDBACK_INSERT_AFTER;
            event.detail = possible ? DND.DROP_MOVE : DND.DROP_NONE;
            event.feedback = DND.FEEDBACK_SCROLL | (possible ? mark : DND.FEEDBACK_NONE);
          }

          @Override
          public void drop(DropTargetEvent event) {
            selection.currentFocus().ifPresent(focus -> move(focus, dragged, rowOf(event, table)));
          }
        });
  }

  /** The dragged step takes the place of the row that it is dropped on. */
  private int rowOf(DropTargetEvent event, Table table) {
    int last = selection.focus().map(focus -> focus.steps().size()).orElse(0);
    int row = event.item instanceof TableItem item ? table.indexOf(item) : last;
    return Math.max(1, Math.min(row, last));
  }
}
