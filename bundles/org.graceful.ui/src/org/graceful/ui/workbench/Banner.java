package org.graceful.ui.workbench;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.graceful.engine.assess.Severity;
import org.graceful.ui.Icons;

/** The line at the top of a view that says what is shown, and whether that is stale. */
public final class Banner {
  private final Composite row;
  private final Label icon;
  private final Label text;

  /** The parent must have a grid layout. */
  public Banner(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(row);
    icon = new Label(row, SWT.NONE);
    icon.setImage(Icons.of(Severity.WARNING));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Label(row, SWT.WRAP);
    text.setData("org.eclipse.e4.ui.css.id", "org-graceful-ui-banner");
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
  }

  /** Shows the message, after a warning if there is a reason why it is stale. */
  public void show(String message, Optional<String> stale) {
    String warning = stale.map(reason -> "Stale: " + reason + ". Save to update.   ").orElse("");
    String shown = LegacyActionTools.escapeMnemonics(warning + message);
    if (!shown.equals(text.getText())) {
      text.setText(shown);
      icon.setVisible(stale.isPresent());
      ((GridData) icon.getLayoutData()).exclude = stale.isEmpty();
      row.layout();
      // Laying out the whole view is slow, and needed only for another number of lines.
      Point size = row.getSize();
      if (row.computeSize(size.x, SWT.DEFAULT).y != size.y) {
        row.getParent().layout();
      }
    }
  }
}
