package org.graceful.plans.done;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.edit.BlockLayout;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.plans.timeline.NearbyChanges;
import org.graceful.text.InputException;
import org.graceful.text.file.AtomicFile;
import org.graceful.text.file.TextFile;
import org.graceful.tickets.TicketFile;

/** All that marking a change done writes: its ticket, the networks that it alters, and the mark. */
public final class MarkDone {
  private final Map<TextFile, String> plans;
  private final Optional<RunTicket> ticket;
  private final List<String> report;

  private MarkDone(Map<TextFile, String> plans, Optional<RunTicket> ticket, List<String> report) {
    this.plans = plans;
    this.ticket = ticket;
    this.report = List.copyOf(report);
  }

  /** Works it out for a pending change of a fully checked, saved plan. Nothing is written. */
  public static MarkDone prepare(
      PlanChecker checker,
      CheckedFile file,
      String name,
      LocalDate date,
      NetworkHandling handling,
      Progress progress)
      throws DoneException, InputException {
    ListedChange change =
        file.listed(name)
            .filter(each -> !each.isDone())
            .filter(ListedChange::parses)
            .filter(each -> each.declared().isPresent())
            .orElseThrow(
                () ->
                    new DoneException(
                        file.changeNames().contains(name)
                            ? "The plan or its network has errors. Mend those first."
                            : "The plan has no pending change of that name.",
                        false));
    EditedPlans plans = new EditedPlans(checker, progress);
    for (LinkedFile document :
        Stream.concat(file.document().imports().stream(), Stream.of(file.document())).toList()) {
      if (!plans.text(document.source().file()).equals(document.source().text())) {
        throw new InputException(
            document.source().file(), "has changed since it was read; nothing was written");
      }
    }
    Optional<RunTicket> ticket = RunTicket.find(file, change, progress);
    String mark =
        "done on \""
            + date
            + "\""
            + ticket
                .map(kept -> " ticket " + Words.string(String.valueOf(kept.file().getFileName())))
                .orElse("");
    plans.edit(file.file(), List.of(new BlockLayout(change.declaration()).append(List.of(mark))));
    List<String> report = new ArrayList<>(List.of("%s is done on %s.".formatted(name, date)));
    if (handling != NetworkHandling.KEEP && change.work().isStated()) {
      NearbyChanges nearby = checker.nearby(file, Sources.DISK, progress);
      report.addAll(
          new ResultWriter(file, nearby, nearby.listed(change.declaration()), plans)
              .write(handling));
    }
    report.add(
        ticket
            .map(kept -> "Its ticket is kept in " + kept.file().getFileName() + ".")
            .orElse(
                "No ticket is kept: none was saved, and the network has changed since it could be made."));
    change
        .window()
        .filter(window -> window.start().toLocalDate().isAfter(date.plusDays(1)))
        .ifPresent(
            window ->
                report.add("Its window was only due on " + window.start().toLocalDate() + "."));
    return new MarkDone(plans.results(file.file()), ticket, report);
  }

  /** What it does, as sentences. */
  public List<String> report() {
    return report;
  }

  /** The files that it writes. */
  public List<Path> files() {
    return Stream.concat(
            ticket.map(RunTicket::file).stream(), plans.keySet().stream().map(TextFile::path))
        .toList();
  }

  /**
   * Writes all files or, after a failure, puts them back. The mark comes last: should the process
   * be killed before, the change looks done and can be marked again.
   */
  public void write() throws InputException {
    Deque<TextFile> written = new ArrayDeque<>();
    Optional<RunTicket> fresh = ticket.filter(kept -> kept.text() != null);
    if (fresh.isPresent()) {
      TicketFile.at(fresh.get().file()).write(Objects.requireNonNull(fresh.get().text()));
    }
    try {
      for (Map.Entry<TextFile, String> each : plans.entrySet()) {
        each.getKey().write(each.getValue());
        written.push(each.getKey());
      }
    } catch (InputException failure) {
      for (TextFile original : written) {
        AtomicFile.write(original.path(), original.encode(original.text()));
      }
      fresh.ifPresent(kept -> kept.file().toFile().delete());
      throw failure;
    }
  }
}
