package org.graceful.ui.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.graceful.engine.assess.Severity;
import org.graceful.engine.change.Metric;
import org.graceful.ide.session.ChangeResult;
import org.graceful.ui.Icons;
import org.graceful.ui.workbench.Palette;
import org.graceful.ui.workbench.ShownChange;
import org.graceful.ui.workbench.Tooltips;
import org.jspecify.annotations.Nullable;

/** The table of steps. Rows are updated in place, so scrolling and a drag survive a new result. */
final class StepTable {
  private static final int PADDING = 14;
  private static final int ENOUGH_FOR_FINDINGS = 200;
  private static final int LEAST_FOR_FINDINGS = 110;

  private final Table table;
  private final TableViewer viewer;
  private final TableColumn weights;

  private final TableColumn mlu;
  private final TableColumn peak;
  private final TableColumn cost;
  private final TableColumn warnings;
  private final TableColumn bestOrder;
  private Optional<ChangeResult> shown = Optional.empty();
  private List<StepRow> rows = List.of();
  private int[] wanted = {};
  private boolean stale;
  private boolean costIsMlu = true;

  StepTable(Composite parent) {
    viewer = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    table = viewer.getTable();
    table.setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    table.addListener(SWT.MouseMove, this::updateTooltip);
    Tooltips.hideForMenus(table);
    column(
        "#",
        SWT.RIGHT,
        row -> row.number() == 0 ? "" : Integer.toString(row.number()),
        StepRow::written,
        false);
    column("Written order", SWT.LEFT, row -> row.written().operation(), StepRow::written, false);
    weights = column("Weight", SWT.RIGHT, row -> row.written().weights(), StepRow::written, false);
    cost = column("Cost", SWT.RIGHT, row -> row.written().cost(), StepRow::written, false);
    mlu = column("MLU", SWT.RIGHT, row -> row.written().mlu(), StepRow::written, false);
    peak = column("Peak inside", SWT.RIGHT, row -> row.written().peak(), StepRow::written, false);
    column("Hottest link", SWT.LEFT, row -> row.written().hottest(), StepRow::written, false);
    warnings =
        column("Findings", SWT.LEFT, row -> row.written().headlines(), StepRow::written, true);
    bestOrder =
        column(
            "Best order",
            SWT.LEFT,
            row -> row.number() == 0 ? "" : row.best().operation(),
            StepRow::best,
            false);
    column("Cost", SWT.RIGHT, row -> row.best().cost(), StepRow::best, false);
    table.addListener(SWT.Resize, event -> fitColumns());
    fill();
  }

  Table control() {
    return table;
  }

  /** The number of the selected step, or -1. */
  int selected() {
    return table.getSelectionIndex();
  }

  void show(Optional<ShownChange> focus) {
    Optional<ChangeResult> change = focus.flatMap(ShownChange::change);
    // Selecting another step leaves the rows as they are, and spelling them takes a while on a
    // large network.
    List<StepRow> newRows = change.equals(shown) ? rows : change.map(StepRow::of).orElse(List.of());
    shown = change;
    boolean newStale = focus.flatMap(ShownChange::stale).isPresent();
    if (!newRows.equals(rows) || newStale != stale) {
      rows = newRows;
      stale = newStale;
      costIsMlu =
          change
              .map(result -> result.checked().change().objective().metric() == Metric.MLU)
              .orElse(true);
      fill();
    }
    int step = focus.map(ShownChange::step).orElse(0);
    if (step < rows.size() && step != selected()) {
      table.setSelection(step);
    }
  }

  /** The system's own tooltip wraps long lines and does not get in the way of a click. */
  private void updateTooltip(Event mouse) {
    ViewerCell cell = viewer.getCell(new Point(mouse.x, mouse.y));
    String tip = "";
    if (cell != null) {
      StepRow row = rows.get((Integer) cell.getElement());
      boolean ofBest = cell.getColumnIndex() >= table.indexOf(bestOrder);
      tip = LegacyActionTools.escapeMnemonics((ofBest ? row.best() : row.written()).tooltip());
    }
    if (!tip.equals(table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }

  private void fill() {
    List<Integer> numbers = IntStream.range(0, rows.size()).boxed().toList();
    if (numbers.equals(viewer.getInput())) {
      viewer.update(numbers.toArray(), null);
    } else {
      viewer.setInput(numbers);
    }
    cost.setText(costIsMlu ? "Cost (MLU)" : "Cost (ft)");
    table.setToolTipText(null);
    GC gc = new GC(table);
    wanted =
        IntStream.range(0, table.getColumnCount())
            .map(i -> isUnused(table.getColumn(i)) ? 0 : widthOf(i, gc))
            .toArray();
    gc.dispose();
    fitColumns();
  }

  private boolean isUnused(TableColumn column) {
    return column == mlu && costIsMlu
        || column == peak && rows.stream().allMatch(row -> row.written().inside().isEmpty())
        || column == weights && rows.stream().allMatch(row -> row.written().weights().isEmpty());
  }

  /** The width in which no name or figure is cut off, and the worst finding shows. */
  int neededWidth() {
    int findings = wanted[table.indexOf(warnings)];
    return IntStream.of(wanted).sum() - findings + Math.min(findings, ENOUGH_FOR_FINDINGS);
  }

  private int widthOf(int column, GC gc) {
    // Some platforms set the header in bold.
    int width = gc.stringExtent(table.getColumn(column).getText()).x * 9 / 8;
    for (TableItem item : table.getItems()) {
      Image icon = item.getImage(column);
      width =
          Math.max(
              width,
              gc.stringExtent(item.getText(column)).x
                  + (icon == null ? 0 : icon.getBounds().width));
    }
    return width + PADDING;
  }

  /** The findings take the spare room, and only they are cut short: their worst comes first. */
  private void fitColumns() {
    int[] widths = wanted.clone();
    int findings = table.indexOf(warnings);
    int spare = table.getClientArea().width - IntStream.of(widths).sum();
    widths[findings] =
        Math.max(Math.min(widths[findings], LEAST_FOR_FINDINGS), widths[findings] + spare);
    for (int i = 0; i < widths.length; i++) {
      table.getColumn(i).setWidth(widths[i]);
    }
  }

  private TableColumn column(
      String title,
      int alignment,
      Function<StepRow, String> text,
      Function<StepRow, StepCells> side,
      boolean withIcon) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    column.setLabelProvider(new Cells(text, side, withIcon));
    return column.getColumn();
  }

  /** The viewer's elements are step numbers. */
  private final class Cells extends ColumnLabelProvider {
    private final Function<StepRow, String> text;
    private final Function<StepRow, StepCells> side;
    private final boolean withIcon;

    Cells(Function<StepRow, String> text, Function<StepRow, StepCells> side, boolean withIcon) {
      this.text = text;
      this.side = side;
      this.withIcon = withIcon;
    }

    @Override
    public String getText(Object number) {
      return text.apply(rows.get((Integer) number));
    }

    @Override
    public @Nullable Image getImage(Object number) {
      return step(number).severity().filter(severity -> withIcon).map(Icons::of).orElse(null);
    }

    @Override
    public @Nullable Color getForeground(Object number) {
      if (stale || number.equals(0)) {
        return Palette.of(table).quiet();
      }
      return step(number).severity().equals(Optional.of(Severity.ERROR))
          ? Palette.of(table).error()
          : null;
    }

    @Override
    public @Nullable Color getBackground(Object number) {
      return step(number).isOverload(getText(number)) && !stale
          ? Palette.of(table).overload()
          : null;
    }

    private StepCells step(Object number) {
      return side.apply(rows.get((Integer) number));
    }
  }
}
