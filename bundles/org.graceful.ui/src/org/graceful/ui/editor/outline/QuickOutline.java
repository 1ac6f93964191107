package org.graceful.ui.editor.outline;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.text.Outline;
import org.graceful.ide.text.OutlineItem;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.editor.EditorIcons;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;

/** Ctrl+O: the outline as a list that narrows as one types. */
public final class QuickOutline extends PlanHandler {
  private record Line(OutlineItem item, int depth) {
    String text() {
      return "    ".repeat(depth) + item.name() + "  " + item.detail();
    }
  }

  @Override
  protected void execute(PlanEditor plan) {
    String text = plan.document().get();
    BackgroundAnswer.result(
            "Reading the plan", progress -> flatten(Outline.of(StatementTree.of(text)), 0).toList())
        .ifPresent(lines -> new Popup(plan, lines).open());
  }

  private static Stream<Line> flatten(List<OutlineItem> items, int depth) {
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(new Line(item, depth)), flatten(item.children(), depth + 1)));
  }

  @SuppressWarnings("NullAway.Init")
  private static final class Popup extends PopupDialog {
    private final PlanEditor plan;
    private final List<Line> lines;
    private List<Line> matching;
    private Text filter;
    private Table list;

    Popup(PlanEditor plan, List<Line> lines) {
      super(plan.shell(), SWT.RESIZE, true, false, false, false, false, null, null);
      this.plan = plan;
      this.lines = lines;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      Composite area = (Composite) super.createDialogArea(parent);
      filter = new Text(area, SWT.SEARCH);
      filter.setMessage("Type any part of a name");
      GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
      list = new Table(area, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
      GridDataFactory.fillDefaults().grab(true, true).hint(560, 320).applyTo(list);
      list.addListener(
          SWT.SetData,
          event -> {
            if (event.index >= 0 && event.index < matching.size()) {
              ((TableItem) event.item).setText(matching.get(event.index).text());
              ((TableItem) event.item)
                  .setImage(EditorIcons.of(matching.get(event.index).item().kind()));
            }
          });
      filter.addModifyListener(event -> narrow());
      filter.addListener(SWT.KeyDown, this::keyPressed);
      Stream.of(filter, list)
          .forEach(control -> control.addListener(SWT.DefaultSelection, event -> go()));
      narrow();
      return area;
    }

    @Override
    protected Control getFocusControl() {
      return filter;
    }

    @Override
    protected Point getDefaultLocation(Point size) {
      Control text = plan.editor().getAdapter(Control.class);
      return text.toDisplay(Math.max(0, (text.getSize().x - size.x) / 2), 20);
    }

    private void narrow() {
      String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
      // What has the text in its name comes before what only mentions it.
      matching =
          lines.stream()
              .filter(line -> line.text().toLowerCase(Locale.ROOT).contains(wanted))
              .sorted(
                  Comparator.comparing(
                      line -> !line.item().name().toLowerCase(Locale.ROOT).contains(wanted)))
              .toList();
      list.setItemCount(matching.size());
      list.clearAll();
      list.setSelection(0);
    }

    private void keyPressed(Event key) {
      if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
        key.doit = false;
        list.setSelection(
            Math.max(
                0,
                Math.min(
                    matching.size() - 1,
                    list.getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1))));
      }
    }

    private void go() {
      int chosen = list.getSelectionIndex();
      if (chosen >= 0) {
        close();
        plan.reveal(matching.get(chosen).item().anchor());
      }
    }
  }
}
