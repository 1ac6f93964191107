package org.graceful.ui.tickets;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.graceful.engine.review.Review;
import org.graceful.text.InputException;
import org.graceful.tickets.TicketFile;
import org.graceful.tickets.TicketFormat;
import org.graceful.ui.Ids;
import org.graceful.ui.dialogs.Form;
import org.graceful.ui.dialogs.FormDialog;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.results.LatestJob;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a ticket's format and file. A change with errors or open doubts needs an explicit tick.
 */
@SuppressWarnings("NullAway.Init")
final class TicketDialog extends FormDialog {
  private static final String LAST_FORMAT = "ticketFormat";
  private static final String LAST_PROJECT = "jiraProject";
  private static final String LAST_OPEN = "openTicket";

  /** What the user has asked for. */
  record Choice(TicketFormat format, Path file, @Nullable String jiraProject, boolean open) {}

  /** What is at the chosen path: why a ticket cannot go there, or else whether it replaces one. */
  private record Target(Optional<String> problem, boolean exists) {}

  private final ChangeHandler.Subject subject;
  private final Optional<String> obstacle;
  private final IEclipsePreferences remembered = InstanceScope.INSTANCE.getNode(Ids.PLUGIN);
  private TicketFormat format;
  private LatestJob inspection;
  private Text file;
  private Text project;
  private Button force;
  private Button open;
  private @Nullable Choice choice;

  TicketDialog(ChangeHandler.Subject subject) {
    super(subject.shell(), CreateTicketHandler.TITLE);
    this.subject = subject;
    obstacle = subject.review().obstacleToTicket();
    format = TicketFormat.ofFile(remembered.get(LAST_FORMAT, "")).orElse(TicketFormat.HTML);
  }

  /** Shows the dialog; empty if it is cancelled. */
  Optional<Choice> ask() {
    open();
    return Optional.ofNullable(choice);
  }

  @Override
  protected void createFields(Form form) {
    setTitle(LegacyActionTools.escapeMnemonics("Ticket for " + subject.name()));
    inspection = new LatestJob("Looking at the ticket's file", form.control());
    Combo formats =
        form.choice(
            "F&ormat:", Arrays.stream(TicketFormat.values()).map(TicketFormat::label).toList());
    formats.select(format.ordinal());
    formats.addListener(
        SWT.Selection, event -> choose(TicketFormat.values()[formats.getSelectionIndex()]));
    file = form.text("&File:", suggestedName(), "");
    form.button("&Browse...", this::browse);
    project = form.text("&Jira project:", remembered.get(LAST_PROJECT, ""), "key, optional");
    open = form.checkBox("O&pen it afterwards");
    open.setSelection(remembered.getBoolean(LAST_OPEN, true));
    force = form.checkBox("&Create a draft all the same");
    force.setVisible(obstacle.isPresent());
  }

  @Override
  protected void okPressed() {
    // The answer about the last keystroke may still be on its way.
    Path path = path();
    Optional<Target> target =
        BackgroundAnswer.result("Looking at the ticket's file", progress -> inspect(path));
    target.ifPresent(this::show);
    if (target.isEmpty() || target.get().problem().isPresent()) {
      return;
    }
    String key = project.getText().strip();
    choice = new Choice(format, path, key.isEmpty() ? null : key, open.getSelection());
    remembered.put(LAST_FORMAT, format.suffix());
    remembered.put(LAST_PROJECT, key);
    remembered.putBoolean(LAST_OPEN, open.getSelection());
    super.okPressed();
  }

  private String suggestedName() {
    return subject.name().replaceAll("[^\\p{L}\\p{N}_-]+", "_") + format.suffix();
  }

  private void choose(TicketFormat next) {
    String name = file.getText();
    String stem =
        name.endsWith(format.suffix())
            ? name.substring(0, name.length() - format.suffix().length())
            : null;
    format = next;
    file.setText(stem == null ? name : stem + next.suffix());
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterPath(String.valueOf(subject.file().file().getParent()));
    dialog.setFileName(suggestedName());
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  /** A relative name is beside the plan. */
  private Path path() {
    return subject.file().file().resolveSibling(file.getText().strip()).normalize();
  }

  @Override
  protected void validate() {
    project.setEnabled(format == TicketFormat.JIRA);
    inspection.cancel();
    if (obstacle.isPresent() && !force.getSelection()) {
      showProblem(
          Optional.of(
              "The plan "
                  + obstacle.get()
                  + ". "
                  + subject.review().obstacles().get(0).headline()));
      return;
    }
    try {
      Path path = path();
      showProblem(Optional.empty());
      inspection.start(
          progress -> {
            Target target = inspect(path);
            return () -> show(target);
          });
    } catch (InvalidPathException invalid) {
      showProblem(Optional.of("That is not a file name."));
    }
  }

  private void show(Target target) {
    showProblem(target.problem());
    String status =
        obstacle
            .map(why -> Review.Status.DRAFT + ", and that the plan " + why)
            .orElse(subject.review().approvals().review().status().name());
    setMessage(
        "The ticket follows the written order and will say "
            + status
            + ".\n"
            + (target.exists()
                ? "It replaces the unedited ticket of that name."
                : "A relative name is beside the plan."),
        target.exists() || obstacle.isPresent() ? IMessageProvider.WARNING : IMessageProvider.NONE);
  }

  /** Reads the file, so it is not for the UI thread. */
  private Target inspect(Path path) {
    return new Target(problemAt(path), Files.exists(path));
  }

  private Optional<String> problemAt(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of("Enter the name of a file.");
    } else if (subject.review().restsOn(path)) {
      return Optional.of("That file is part of the plan.");
    } else if (!Files.isDirectory(path.resolveSibling("."))) {
      return Optional.of("That folder does not exist.");
    }
    try {
      TicketFile.at(path);
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of("That file " + refusal.reason());
    }
  }
}
