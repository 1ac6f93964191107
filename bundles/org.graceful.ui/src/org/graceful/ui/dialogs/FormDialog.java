package org.graceful.ui.dialogs;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog with one form, which is validated when it opens and after each edit. */
public abstract class FormDialog extends TitleAreaDialog {
  private final String title;

  protected FormDialog(Shell parent, String title) {
    super(parent);
    this.title = title;
    setHelpAvailable(false);
  }

  protected abstract void createFields(Form form);

  /** Ends in a call of {@link #showProblem}. */
  protected abstract void validate();

  /** OK is enabled while there is no problem. */
  protected final void showProblem(Optional<String> problem) {
    setErrorMessage(problem.orElse(null));
    getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    setTitle(title);
    createFields(new Form(area, this::validate));
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    validate();
  }
}
