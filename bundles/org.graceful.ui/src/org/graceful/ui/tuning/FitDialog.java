package org.graceful.ui.tuning;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.graceful.engine.estimation.CounterFit;
import org.graceful.plans.counters.EstimatedTraffic;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Prose;
import org.graceful.ui.workbench.Palette;

/** Shows how well an estimate fits each link, and what was left out of the counters. */
final class FitDialog extends Dialog {
  private static final List<String> HEADINGS =
      List.of("Link", "Measured", "Estimated", "Off by", "Remark");
  private static final int[] WIDTHS_IN_CHARACTERS = {44, 13, 13, 10, 34};
  private static final int MOST_PROBLEMS = 20;

  private final EstimatedTraffic traffic;
  private final List<InputProblem> warnings;

  FitDialog(Shell parent, EstimatedTraffic traffic, List<InputProblem> warnings) {
    super(parent);
    this.traffic = traffic;
    this.warnings = warnings;
    // The user compares it with the plan and the map.
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** One line for each, with the name of its file. */
  static String describe(List<InputProblem> problems) {
    Stream<String> lines =
        problems.stream()
            .limit(MOST_PROBLEMS)
            .map(
                problem ->
                    problem.place().file().getFileName()
                        + (problem.place().line() == 0 ? "" : ", line " + problem.place().line())
                        + ": "
                        + Prose.sentence(problem.message()));
    return lines.collect(Collectors.joining("\n"))
        + (problems.size() > MOST_PROBLEMS
            ? "\nAnd " + (problems.size() - MOST_PROBLEMS) + " more."
            : "");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText("Fit of the Estimate");
    Text summary = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    summary.setText(
        Stream.of(traffic.summary(), traffic.advice(), List.of(describe(warnings)))
            .flatMap(List::stream)
            .collect(Collectors.joining("\n"))
            .strip());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, convertHeightInCharsToPixels(7))
        .applyTo(summary);
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    for (int i = 0; i < HEADINGS.size(); i++) {
      TableColumn column =
          new TableColumn(table, i == 0 || i == HEADINGS.size() - 1 ? SWT.LEFT : SWT.RIGHT);
      column.setText(HEADINGS.get(i));
      column.setWidth(convertWidthInCharsToPixels(WIDTHS_IN_CHARACTERS[i]));
    }
    List<CounterFit> fits = traffic.fits();
    table.addListener(
        SWT.SetData,
        event -> {
          TableItem row = (TableItem) event.item;
          row.setText(EstimatedTraffic.cells(fits.get(event.index)).toArray(String[]::new));
          row.setForeground(
              EstimatedTraffic.isFlagged(fits.get(event.index)) ? Palette.of(table).error() : null);
        });
    table.setItemCount(fits.size());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(18))
        .applyTo(table);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
