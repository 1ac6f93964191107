package org.graceful.plans.approval;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.plans.check.Approval;
import org.graceful.plans.timeline.SearchScope;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.tickets.TicketFormat;
import org.graceful.tickets.TicketHeading;

/**
 * Finds the ticket files of changes, where their other plans are sought. Only a file whose path has
 * the name of the change or of its plan, or the word "ticket", is opened. Not thread-safe.
 */
public final class SavedTickets {
  private final Map<SearchScope, List<Path>> listed = new HashMap<>();

  /** A ticket and its file. */
  public record Saved(Path file, TicketHeading heading) {}

  /** Those of a change whose network is known. */
  public List<Saved> of(ChangeDecl change) {
    Path plan = LinkedFile.of(change).source().file();
    SearchScope scope = SearchScope.of(change).deep();
    List<Path> files = listed.computeIfAbsent(scope, key -> key.contents().files());
    // Beside other plans, it may be for a change of the same name on another network.
    Set<Path> foreign =
        files.stream()
            .filter(LocalPaths::hasPlanName)
            .map(file -> file.resolveSibling(""))
            .filter(folder -> !plan.startsWith(folder))
            .collect(Collectors.toSet());
    List<String> words =
        Stream.of(
                "ticket",
                change.getName(),
                String.valueOf(plan.getFileName()).replaceFirst("\\.[^.]*$", ""))
            .map(SavedTickets::lowerCase)
            .toList();
    return files.stream()
        .filter(file -> TicketFormat.mayBeIn(file) && foreign.stream().noneMatch(file::startsWith))
        .filter(
            file ->
                words.stream()
                    .anyMatch(lowerCase(scope.folder().relativize(file).toString())::contains))
        .flatMap(file -> read(file, change.getName()).stream())
        .toList();
  }

  /**
   * Those that were written under one of the change's approvals, whether or not that still holds.
   */
  public List<Saved> approved(ChangeDecl change) {
    List<String> fingerprints = Approval.of(change).stream().map(Approvals::onTickets).toList();
    return of(change).stream()
        .filter(
            ticket ->
                ticket.heading().reviewed()
                    && fingerprints.contains(ticket.heading().fingerprint()))
        .toList();
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static Optional<Saved> read(Path file, String change) {
    try {
      return TicketHeading.of(TextFile.read(file).beginning(), change)
          .map(heading -> new Saved(file, heading));
    } catch (InputException noTicket) {
      return Optional.empty();
    }
  }
}
