package org.graceful.ui.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.graceful.ide.navigation.ImportableFiles;
import org.graceful.ui.dialogs.Form;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.workspace.OpenPlans;

/** Asks what to import, and into which file. */
@SuppressWarnings("NullAway.Init")
final class ImportSourcePage extends WizardPage {

  private final Optional<IResource> selected;
  private final List<IProject> projects =
      Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
          .filter(project -> project.isOpen() && project.getLocation() != null)
          .toList();
  private Combo source;
  private Combo traffic;
  private Combo cabling;
  private Combo project;
  private Text file;

  ImportSourcePage(Optional<IResource> selected) {
    super("source", "Network Source", null);
    this.selected = selected;
    setDescription(
        "Choose a folder of router configs, or a GraphML, GML, REPETITA or CSV topology.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    source = form.textWithList("&Source:");
    form.button("F&older...", () -> chooseFolder(source));
    form.button("F&ile...", () -> chooseFile(source));
    traffic = form.textWithList("&Traffic table (optional):");
    form.button("Fil&e...", () -> chooseFile(traffic));
    cabling = form.textWithList("&Cabling (optional):");
    form.button("Fi&le...", () -> chooseFile(cabling));
    project = form.choice("Into &project:", projects.stream().map(IProject::getName).toList());
    file = form.text("&As file:", "network.gnl", "");
    form.note("A network file that exists is updated, and keeps your own edits.");
    project.select(
        Math.max(0, selected.map(resource -> projects.indexOf(resource.getProject())).orElse(0)));

    selected
        .filter(
            resource ->
                resource.getType() != IResource.PROJECT && !OpenPlans.isPlan(resource.getName()))
        .flatMap(OpenPlans::pathOf)
        .ifPresent(path -> source.setText(path.toString()));
    propose();
    project.addListener(SWT.Selection, event -> propose());
    setControl(form.control());
    validate();
  }

  /**
   * Lists what the project holds. What the user has chosen stays, and a file is filled in only if
   * it is the only one.
   */
  private void propose() {
    Path root = chosenProject().flatMap(OpenPlans::pathOf).orElse(null);
    if (root != null) {
      BackgroundAnswer.result(
              "Looking for configs and tables", progress -> ImportableFiles.of(root, progress))
          .ifPresent(
              survey -> {
                boolean open = source.getText().isBlank() && !survey.configs().isEmpty();
                list(source, root, survey.configs(), open);
                list(traffic, root, survey.tables(), open && survey.tables().size() == 1);
                list(cabling, root, survey.cabling(), open && survey.cabling().size() == 1);
              });
    }
  }

  private static void list(Combo field, Path root, List<Path> found, boolean choose) {
    String typed = field.getText();
    field.setItems(
        found.stream()
            .map(path -> path.equals(root) ? "." : root.relativize(path).toString())
            .toArray(String[]::new));
    field.setText(choose && typed.isBlank() ? field.getItem(0) : typed);
  }

  private void chooseFolder(Combo field) {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(projectFolder().toString());
    Optional.ofNullable(dialog.open()).ifPresent(field::setText);
  }

  private void chooseFile(Combo field) {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterPath(projectFolder().toString());
    Optional.ofNullable(dialog.open()).ifPresent(field::setText);
  }

  private Optional<IProject> chosenProject() {
    return projects.stream().filter(each -> each.getName().equals(project.getText())).findFirst();
  }

  private Path projectFolder() {
    return chosenProject().flatMap(OpenPlans::pathOf).orElse(Path.of(""));
  }

  /**
   * The source, and the traffic table and the cabling file if there are any. A relative path starts
   * at the project.
   */
  List<Path> inputs() {
    return Stream.of(source, traffic, cabling)
        .map(field -> field.getText().strip())
        .filter(text -> !text.isEmpty())
        .map(projectFolder()::resolve)
        .map(Path::normalize)
        .toList();
  }

  IFile file() {
    return chosenProject().orElseThrow().getFile(file.getText().strip());
  }

  private void validate() {
    Optional<String> problem =
        chosenProject()
            .map(
                chosen ->
                    problemOfInputs().or(() -> PlanFileName.problem(chosen, file.getText(), true)))
            .orElse(Optional.of("Create or open a project first."));
    setErrorMessage(problem.orElse(null));
    setPageComplete(problem.isEmpty() && !source.getText().isBlank());
  }

  private Optional<String> problemOfInputs() {
    try {
      return inputs().stream()
          .filter(path -> !Files.exists(path))
          .findFirst()
          .map(path -> path + " does not exist.");
    } catch (InvalidPathException e) {
      return Optional.of("This system cannot have a file of that name.");
    }
  }
}
