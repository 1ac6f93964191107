package org.graceful.plans.status;

import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.format.Markup;

/** The changes of some plans as a table for people, the same in every front end. */
public record StatusTable(List<ChangeStatus> changes, Instant now, Function<Path, String> naming) {
  public static final List<String> HEADINGS =
      List.of("change", "window", "state", "peak", "risk", "approved by", "after", "file");

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

  public StatusTable {
    changes = changes.stream().sorted(ChangeStatus.BY_TIME).toList();
  }

  /** One for each of the {@link #HEADINGS}. */
  public List<String> cells(ChangeStatus change) {
    return List.of(
        change.name(),
        change.window().map(StatusTable::spell).orElse(""),
        change.state().word()
            + change
                .doneOn()
                .map(date -> " " + date)
                .orElse(change.isOverdue(now) ? ", overdue" : ""),
        change.figures().map(figures -> Percent.UP.whole(figures.peak())).orElse(""),
        change.figures().map(figures -> figures.rating().name()).orElse(""),
        String.join(", ", change.approvers()),
        String.join(", ", change.earlier()),
        naming.apply(change.file()));
  }

  /** "2027-01-12 01:00 to 05:00 UTC". */
  public static String spell(Window window) {
    boolean oneDay = window.start().toLocalDate().equals(window.end().toLocalDate());
    return DAY.format(window.start())
        + " to "
        + (oneDay ? TIME : DAY).format(window.end())
        + " "
        + window.start().getZone();
  }

  /** "3 changes: 1 draft, 2 reviewed". */
  public String summary() {
    List<String> counts = new ArrayList<>();
    changes.stream()
        .collect(Collectors.groupingBy(ChangeStatus::state, TreeMap::new, Collectors.counting()))
        .forEach((state, count) -> counts.add(count + " " + state.word()));
    long overdue = changes.stream().filter(change -> change.isOverdue(now)).count();
    return Units.count(changes.size(), "change")
        + (counts.isEmpty() ? "" : ": " + String.join(", ", counts))
        + (overdue == 0 ? "" : "; " + overdue + " overdue");
  }

  /** For a merge request: the summary, the table, and a list of what has to be done. */
  public String markdown() {
    StringBuilder text = new StringBuilder("**" + summary() + "**\n");
    if (!changes.isEmpty()) {
      text.append("\n")
          .append(row(HEADINGS.stream()))
          .append(row(HEADINGS.stream().map(heading -> heading.equals("peak") ? "---:" : "---")));
    }
    changes.forEach(change -> text.append(row(cells(change).stream().map(StatusTable::escaped))));
    List<String> remarks =
        changes.stream()
            .flatMap(
                change ->
                    change.remarks().stream()
                        .map(
                            remark ->
                                "- **" + escaped(change.name()) + ":** " + escaped(remark) + "\n"))
            .toList();
    return text + (remarks.isEmpty() ? "" : "\n" + String.join("", remarks));
  }

  /** A code host would take an at sign for a mention, and notify somebody. */
  private static String escaped(String text) {
    return Markup.MARKDOWN.escaped(text).replace("@", "@&#8203;");
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
