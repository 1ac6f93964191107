package org.graceful.tickets;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;

/**
 * The file that a ticket goes to. It replaces an unedited ticket in any format, and nothing else:
 * an edited one may be the only record of a night's work.
 */
public final class TicketFile {
  static final String COMMAND = "ticket";

  private final OutputFile file;

  private TicketFile(OutputFile file) {
    this.file = file;
  }

  /** Refuses a path at which a ticket would lose anything. */
  public static TicketFile at(Path path) throws InputException {
    OutputFile file = OutputFile.at(path, COMMAND, List.of());
    Optional<String> loss = file.loss();
    if (loss.isPresent()) {
      throw new InputException(
          path,
          "exists, and a ticket only replaces an unedited ticket. "
              + loss.get()
              + " Move it away, or choose another name.");
    }
    return new TicketFile(file);
  }

  /** Writes a {@link Ticket#signed signed} ticket, always in UTF-8. */
  public void write(String ticket) throws InputException {
    file.write(ticket.getBytes(StandardCharsets.UTF_8));
  }
}
