package org.graceful.ui.tuning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.engine.network.Network;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.spelling.FreeName;
import org.graceful.text.spelling.Prose;
import org.graceful.ui.dialogs.Form;
import org.graceful.ui.dialogs.FormDialog;

/**
 * Asks how to derive a new plan from an open one, and starts the job that writes it. Subclasses add
 * their fields between the network and the name.
 */
@SuppressWarnings("NullAway.Init")
abstract class TuningDialog extends FormDialog {
  /** The name becomes a file's name, on any system. */
  private static final Pattern FILE_NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]{0,99}");

  private final IWorkbenchPage page;
  private final CheckedFile file;
  private final String title;
  private final String purpose;
  private TuningSource source;
  private Text name;
  private String suggestion = "";

  protected TuningDialog(IWorkbenchPage page, CheckedFile file, String title, String purpose) {
    super(page.getWorkbenchWindow().getShell(), title);
    this.page = page;
    this.file = file;
    this.title = title;
    this.purpose = purpose;
    source = new TuningSource(file, file.networks().get(0));

    setBlockOnOpen(false);
  }

  protected abstract void addFields(Form form);

  /** Fills the fields that depend on the network. */
  protected void showNetwork() {}

  /** The name to suggest for the fields as they are. */
  protected abstract String usualName();

  /** The files that a plan at that path consists of. */
  protected abstract List<Path> files(Path plan);

  /** What the fields ask for. Throws {@link IllegalArgumentException} if they do not fit. */
  protected abstract TuningJob work(String newName, Path plan);

  protected final TuningSource source() {
    return source;
  }

  protected final IWorkbenchPage page() {
    return page;
  }

  @Override
  protected final void createFields(Form form) {
    setMessage(purpose);
    if (file.networks().size() > 1) {
      Combo networks =
          form.choice("Networ&k:", file.networks().stream().map(Network::name).toList());
      networks.addListener(SWT.Selection, event -> choose(networks.getSelectionIndex()));
    }
    addFields(form);
    name = form.text("&Name:", "", "");
    showNetwork();
  }

  private void choose(int network) {
    source = new TuningSource(file, file.networks().get(network));
    showNetwork();
    validate();
  }

  @Override
  protected final void validate() {
    String unused = unusedName();
    // The name follows the other fields until the user types one.
    if (name.getText().equals(suggestion) && !unused.equals(suggestion)) {
      suggestion = unused;
      name.setText(unused);
    }

    try {
      job();
      setMessage(
          purpose + "\nWrites " + fileNames() + " beside " + file.file().getFileName() + ".");
      showProblem(Optional.empty());
    } catch (IllegalArgumentException refusal) {
      showProblem(Optional.of(Prose.capitalised(String.valueOf(refusal.getMessage()))));
    }
  }

  private String unusedName() {
    return FreeName.like(usualName().replaceAll("[^\\w.-]", "_"), "_", this::isInUse);
  }

  private boolean isInUse(String candidate) {
    return !source.freeName(candidate).equals(candidate)
        || files(planFor(candidate)).stream().anyMatch(Files::exists);
  }

  private Path planFor(String newName) {
    return file.file().resolveSibling(newName + ".gnl");
  }

  private String fileNames() {
    return files(planFor(name.getText().strip())).stream()
        .map(path -> String.valueOf(path.getFileName()))
        .collect(Collectors.joining(" and "));
  }

  private Job job() {
    String newName = name.getText().strip();
    if (!FILE_NAME.matcher(newName).matches()) {
      throw new IllegalArgumentException("give a name of letters, digits, '_', '-' and '.'");
    }

    Path plan = planFor(newName);
    TuningJob work = work(source.newName(newName, usualName()), plan);
    return TuningJob.of(title + " for " + source.network().name(), title, page, work);
  }

  @Override
  protected void okPressed() {
    // A file may have appeared since the last edit.
    validate();
    if (getErrorMessage() == null) {
      Job job = job();
      super.okPressed();
      job.setUser(true);
      job.schedule();
    }
  }
}
