package org.graceful.ui.editor.navigation;

import java.util.Optional;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.graceful.ide.rename.Rename;
import org.graceful.ui.dialogs.Form;

/** One field for the new name. Eclipse adds the preview and the page of warnings. */
final class RenameWizard extends RefactoringWizard {
  private final RenameRefactoring refactoring;

  RenameWizard(RenameRefactoring refactoring) {
    super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
    this.refactoring = refactoring;
    setDefaultPageTitle(refactoring.getName());
  }

  @Override
  protected void addUserInputPages() {
    addPage(new NamePage());
  }

  private final class NamePage extends UserInputWizardPage {
    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      Form form = new Form(parent, () -> {});
      Text name = form.text("New &name:", refactoring.subject().target().getName(), "");
      name.selectAll();
      name.setFocus();
      name.addModifyListener(event -> validate(name.getText()));
      form.note("Every plan and traffic table that has this name is changed and saved.");
      setControl(form.control());
      setPageComplete(false);
    }

    private void validate(String typed) {
      refactoring.setNewName(typed);
      Optional<String> objection =
          Rename.objectionTo(refactoring.subject(), Rename.nameFrom(typed));
      setErrorMessage(objection.orElse(null));
      setPageComplete(objection.isEmpty());
    }
  }
}
