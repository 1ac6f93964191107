package org.graceful.ui.tickets;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.plans.status.ChangeStatus;
import org.graceful.plans.status.StatusTable;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.ui.dialogs.NewFiles;

/** Every change with where it stands. A row leads to its plan. */
final class StatusDialog extends Dialog {
  static final String TITLE = "Status of Changes";

  private final IWorkbenchPage page;
  private final StatusTable status;

  StatusDialog(IWorkbenchPage page, StatusTable status) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.status = status;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText(status.summary());
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    StatusTable.HEADINGS.forEach(
        heading ->
            new TableColumn(table, heading.equals("peak") ? SWT.RIGHT : SWT.LEFT).setText(heading));
    for (ChangeStatus change : status.changes()) {
      new TableItem(table, SWT.NONE)
          .setText(
              status.cells(change).stream().map(ControlCharacters::escape).toArray(String[]::new));
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(14))
        .applyTo(table);
    Text remarks = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(4))
        .applyTo(remarks);
    Runnable showRemarks =
        () ->
            remarks.setText(
                selected(table).map(change -> String.join("\n", change.remarks())).orElse(""));
    table.addListener(SWT.Selection, event -> showRemarks.run());
    table.addListener(
        SWT.DefaultSelection,
        event ->
            selected(table)
                .ifPresent(
                    change -> {
                      close();
                      NewFiles.open(page, change.file());
                    }));
    status.changes().stream()
        .filter(change -> !change.remarks().isEmpty())
        .findFirst()
        .ifPresent(change -> table.setSelection(status.changes().indexOf(change)));
    showRemarks.run();
    return area;
  }

  private Optional<ChangeStatus> selected(Table table) {
    return Optional.of(table.getSelectionIndex())
        .filter(row -> row >= 0)
        .map(status.changes()::get);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CLIENT_ID, "Copy as &Markdown", false)
        .addListener(
            SWT.Selection,
            event -> {
              Clipboard clipboard = new Clipboard(event.display);
              clipboard.setContents(
                  new Object[] {status.markdown()}, new Transfer[] {TextTransfer.getInstance()});
              clipboard.dispose();
            });
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
