package org.graceful.ui.tickets;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.Progress;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.done.RunTicket;
import org.graceful.text.InputException;
import org.graceful.text.file.AtomicFile;
import org.graceful.tickets.Ticket;
import org.graceful.tickets.TicketFile;
import org.graceful.tickets.TicketFormat;
import org.graceful.ui.dialogs.NewFiles;
import org.graceful.ui.pages.WebPages;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.StatusLine;

/** Asks for a format and a file, and writes the ticket for the written order. */
public final class CreateTicketHandler extends ChangeHandler {
  static final String TITLE = "Create Ticket";

  public CreateTicketHandler() {
    super(TITLE);
  }

  @Override
  Runnable prepare(PlanEditor editor, CheckedFile file, String name, Progress progress) {
    return file.done(name)
        .map(mark -> showKept(mark, editor))
        .orElseGet(() -> withSubject(editor, file, name, this::act, progress));
  }

  /** A change that is done has only the ticket that was run. */
  private Runnable showKept(DoneMark mark, PlanEditor editor) {
    String done = mark.name() + " was done on " + mark.date();
    try {
      Optional<Path> kept = RunTicket.of(mark);
      if (kept.isEmpty()) {
        return () -> refuse(editor.shell(), done + ", and no ticket was kept.");
      }
      RunTicket.read(kept.get(), mark.name());
      return () -> {
        WebPages.open(editor.page(), Optional.empty(), kept.get());
        StatusLine.say(
            editor.page().getWorkbenchWindow(), done + ". This is the ticket that was run.");
      };
    } catch (InputException unreadable) {
      return () -> refuse(editor.shell(), String.valueOf(unreadable.getMessage()));
    }
  }

  private void act(Subject subject) {
    Optional<ChangeRecord> changeRecord = subject.review().changeRecord();
    if (changeRecord.isEmpty()) {
      refuse(
          subject.shell(),
          subject.name()
              + " has no complete order to make a ticket from."
              + list(subject.review().errors()));
      return;
    }
    Shell shell = subject.shell();
    IWorkbenchPage page = subject.editor().page();
    new TicketDialog(subject)
        .ask()
        .ifPresent(
            choice ->
                inBackground(
                    shell,
                    progress -> {
                      Ticket ticket = Ticket.of(changeRecord.get(), progress);
                      try {
                        TicketFile.at(choice.file())
                            .write(ticket.signed(choice.format(), choice.jiraProject()).text());
                        NewFiles.refresh(choice.file());
                        Optional<Path> rendered =
                            choice.open() ? rendered(ticket, choice) : Optional.empty();
                        return () -> {
                          if (choice.open()) {
                            WebPages.open(page, rendered, choice.file());
                          }
                        };
                      } catch (InputException | CoreException failure) {
                        return () -> refuse(shell, String.valueOf(failure.getMessage()));
                      }
                    }));
  }

  /**
   * A Markdown ticket is shown as its HTML twin, which stays out of the user's folder. JSON has no
   * rendering.
   */
  private static Optional<Path> rendered(Ticket ticket, TicketDialog.Choice choice)
      throws InputException {
    if (choice.format() != TicketFormat.MARKDOWN) {
      return Optional.of(choice.file()).filter(file -> choice.format() == TicketFormat.HTML);
    }
    Path twin = WebPages.folder().resolve(choice.file().getFileName() + TicketFormat.HTML.suffix());
    AtomicFile.write(
        twin, ticket.render(TicketFormat.HTML, null).text().getBytes(StandardCharsets.UTF_8));
    return Optional.of(twin);
  }
}
