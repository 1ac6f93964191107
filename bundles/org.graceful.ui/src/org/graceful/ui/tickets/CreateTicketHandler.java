package org.graceful.ui.tickets;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.text.InputException;
import org.graceful.text.file.AtomicFile;
import org.graceful.tickets.Ticket;
import org.graceful.tickets.TicketFile;
import org.graceful.tickets.TicketFormat;
import org.graceful.ui.dialogs.NewFiles;
import org.graceful.ui.pages.WebPages;

/** Asks for a format and a file, and writes the ticket for the written order. */
public final class CreateTicketHandler extends ChangeHandler {
  static final String TITLE = "Create Ticket";

  public CreateTicketHandler() {
    super(TITLE);
  }

  @Override
  void act(Subject subject) {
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
