package org.graceful.ui.tickets;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.graceful.engine.review.Review;
import org.graceful.ide.problems.ProblemText;
import org.graceful.text.InputException;
import org.graceful.tickets.TicketFile;
import org.graceful.tickets.TicketFormat;
import org.graceful.ui.Ids;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a ticket's format and file. A change with errors or open doubts needs an explicit tick.
 */
@SuppressWarnings("NullAway.Init")
final class TicketDialog extends TitleAreaDialog {
  private static final String LAST_FORMAT = "ticketFormat";
  private static final String LAST_PROJECT = "jiraProject";
  private static final String LAST_OPEN = "openTicket";

  /** What the user has asked for. */
  record Choice(TicketFormat format, Path file, @Nullable String jiraProject, boolean open) {}

  private final ChangeHandler.Subject subject;
  private final Optional<String> obstacle;
  private final IEclipsePreferences remembered = InstanceScope.INSTANCE.getNode(Ids.PLUGIN);
  private TicketFormat format;
  private Text file;
  private Text project;
  private Button force;
  private Button open;
  private @Nullable Choice choice;

  TicketDialog(ChangeHandler.Subject subject) {
    super(subject.shell());
    this.subject = subject;
    obstacle = subject.review().obstacleToTicket();
    format = TicketFormat.ofFile(remembered.get(LAST_FORMAT, "")).orElse(TicketFormat.HTML);
    setHelpAvailable(false);
  }

  /** Shows the dialog; empty if it is cancelled. */
  Optional<Choice> ask() {
    open();
    return Optional.ofNullable(choice);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getShell().setText(CreateTicketHandler.TITLE);
    setTitle(LegacyActionTools.escapeMnemonics("Ticket for " + subject.name()));
    validate();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(form);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false);

    WidgetFactory.label(SWT.NONE).text("F&ormat:").create(form);
    Combo formats = new Combo(form, SWT.READ_ONLY);
    formats.setItems(
        Arrays.stream(TicketFormat.values()).map(TicketFormat::label).toArray(String[]::new));
    formats.select(format.ordinal());
    formats.addListener(
        SWT.Selection, event -> choose(TicketFormat.values()[formats.getSelectionIndex()]));
    wide.copy().span(2, 1).applyTo(formats);

    WidgetFactory.label(SWT.NONE).text("&File:").create(form);
    file =
        WidgetFactory.text(SWT.BORDER)
            .text(suggestedName())
            .onModify(event -> validate())
            .layoutData(wide.create())
            .create(form);
    WidgetFactory.button(SWT.PUSH).text("&Browse...").onSelect(event -> browse()).create(form);

    WidgetFactory.label(SWT.NONE).text("&Jira project:").create(form);
    wide.span(2, 1);
    project =
        WidgetFactory.text(SWT.BORDER)
            .text(remembered.get(LAST_PROJECT, ""))
            .message("key, optional")
            .layoutData(wide.create())
            .create(form);

    wide.span(3, 1);
    open =
        WidgetFactory.button(SWT.CHECK)
            .text("O&pen it afterwards")
            .layoutData(wide.create())
            .create(form);
    open.setSelection(remembered.getBoolean(LAST_OPEN, true));
    force =
        WidgetFactory.button(SWT.CHECK)
            .text("&Create a draft all the same")
            .onSelect(event -> validate())
            .layoutData(wide.create())
            .create(form);
    force.setVisible(obstacle.isPresent());
    return area;
  }

  @Override
  protected void okPressed() {
    String key = project.getText().strip();
    choice = new Choice(format, target(), key.isEmpty() ? null : key, open.getSelection());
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
  private Path target() {
    return subject.file().file().resolveSibling(file.getText().strip()).normalize();
  }

  private void validate() {
    project.setEnabled(format == TicketFormat.JIRA);
    Optional<String> problem = problem();
    setErrorMessage(problem.orElse(null));
    getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
    if (problem.isEmpty()) {
      boolean replaces = Files.exists(target());
      String status =
          obstacle
                  .map(why -> Review.Status.DRAFT + ", and that the plan " + why)
                  .orElse(subject.review().review().status().name())
              + ".";
      setMessage(
          "The ticket follows the written order and will say "
              + status
              + "\n"
              + (replaces
                  ? "It replaces the unedited ticket of that name."
                  : "A relative name is beside the plan."),
          replaces || obstacle.isPresent() ? IMessageProvider.WARNING : IMessageProvider.NONE);
    }
  }

  private Optional<String> problem() {
    if (obstacle.isPresent() && !force.getSelection()) {
      return Optional.of(
          "The plan "
              + obstacle.get()
              + ". "
              + ProblemText.of(subject.review().obstacles().get(0)).headline());
    }
    try {
      Path target = target();
      if (file.getText().isBlank() || Files.isDirectory(target)) {
        return Optional.of("Enter the name of a file.");
      } else if (subject.review().restsOn(target)) {
        return Optional.of("That file is part of the plan.");
      } else if (!Files.isDirectory(target.resolveSibling("."))) {
        return Optional.of("That folder does not exist.");
      }
      TicketFile.at(target);
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of("That file " + refusal.reason());
    } catch (InvalidPathException invalid) {
      return Optional.of("That is not a file name.");
    }
  }
}
