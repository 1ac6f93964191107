package org.graceful.plans.done;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.Progress;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.Review;
import org.graceful.importers.Names;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.approval.SavedTickets;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.history.ApprovedVersion;
import org.graceful.plans.history.GitFolder;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.tickets.Ticket;
import org.graceful.tickets.TicketFormat;
import org.graceful.tickets.TicketHeading;
import org.jspecify.annotations.Nullable;

/**
 * The ticket that a change was run by, in Markdown, and the file beside its plan that keeps it.
 *
 * @param text null if the file has it already
 */
public record RunTicket(Path file, @Nullable String text) {
  /** Where the ticket of a change that is done is kept, if it names one. */
  public static Optional<Path> of(DoneMark mark) throws InputException {
    Path plan = LinkedFile.of(mark.declaration()).source().file();
    try {
      return mark.ticket().map(path -> LocalPaths.resolve(plan, path));
    } catch (InvalidPathException refused) {
      throw new InputException(plan, "cannot use the path of its ticket. " + refused.getReason());
    }
  }

  /**
   * The text of that ticket. Any other kind of file is refused, since the plan may be a stranger's.
   */
  public static String read(Path file, String change) throws InputException {
    String text = TextFile.read(file).text();
    if (TicketHeading.of(text, change).isEmpty()) {
      throw new InputException(file, "is no ticket of change " + change);
    }
    return text;
  }

  /**
   * A saved ticket of its approval is the one that was run. Failing that, the ticket is made from
   * the plan, or from the commit that was approved.
   */
  static Optional<RunTicket> find(CheckedFile plan, ListedChange change, Progress progress)
      throws InputException {
    Path own = change.file().resolveSibling(Names.word(change.name()) + ".ticket.md");
    List<Path> saved =
        new SavedTickets()
            .approved(change.declaration()).stream()
                .map(SavedTickets.Saved::file)
                .filter(
                    file ->
                        TicketFormat.ofFile(file.toString())
                            .equals(Optional.of(TicketFormat.MARKDOWN)))
                .toList();
    if (saved.contains(own)) {
      return Optional.of(new RunTicket(own, null));
    } else if (!saved.isEmpty()) {
      return Optional.of(new RunTicket(free(own), read(saved.get(0), change.name())));
    }
    Optional<ChangeRecord> now = recordOf(plan, change.name(), progress);
    return now.filter(each -> each.status() == Review.Status.REVIEWED)
        .or(() -> approved(change, progress))
        .or(() -> now)
        .map(
            each ->
                new RunTicket(
                    free(own),
                    Ticket.of(each, progress).signed(TicketFormat.MARKDOWN, null).text()));
  }

  private static Optional<ChangeRecord> recordOf(CheckedFile plan, String name, Progress progress) {
    return plan.change(name)
        .flatMap(change -> new ChangeReview(plan, change, progress).changeRecord());
  }

  private static Optional<ChangeRecord> approved(ListedChange change, Progress progress) {
    try (GitFolder git =
        change.declaration().getApprovals().isEmpty()
            ? null
            : GitFolder.around(change.file()).orElse(null)) {
      return git == null
          ? Optional.empty()
          : ApprovedVersion.find(git, change, progress)
              .flatMap(version -> recordOf(version.file(), change.name(), progress));
    } catch (IOException | IllegalArgumentException unreadableHistory) {
      return Optional.empty();
    }
  }

  /** Whatever has that name stays: it may be the record of an earlier attempt. */
  private static Path free(Path wanted) {
    Path file = wanted;
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file =
          wanted.resolveSibling(
              String.valueOf(wanted.getFileName()).replaceFirst("\\.md$", "-" + number + ".md"));
    }
    return file;
  }
}
