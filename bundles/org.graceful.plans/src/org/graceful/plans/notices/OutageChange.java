package org.graceful.plans.notices;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.Words;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.Window;
import org.graceful.importers.notices.Notice;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** The change that takes a notice's links of one network out of service for its whole window. */
record OutageChange(
    String name,
    Notice notice,
    TuningSource source,
    List<Link> links,
    List<String> unknownCircuits) {
  private static final int LONGEST_TITLE = 200;

  /** The statement for a window, in UTC. */
  static String spell(Window window) {
    return "window %s to %s zone \"UTC\"".formatted(spell(window.start()), spell(window.end()));
  }

  private static String spell(ZonedDateTime time) {
    return Words.string(time.toLocalDateTime().toString().replace('T', ' '));
  }

  private Window window() {
    return notice.window().orElseThrow();
  }

  OutageChange named(String other) {
    return new OutageChange(other, notice, source, links, unknownCircuits);
  }

  String carrier() {
    return notice.provider().isEmpty()
        ? Objects.requireNonNullElse(links.get(0).carrier(), "the carrier")
        : notice.provider();
  }

  /** How the reason of a notice's change begins. */
  static String reasonStart(Notice notice) {
    return "Maintenance " + notice.id() + " by ";
  }

  String reason() {
    String unknown =
        unknownCircuits.isEmpty()
            ? ""
            : ". It also affects %s, which no link has as its circuit"
                .formatted(Prose.allOf(unknownCircuits, unknownCircuits.size()));
    List<String> circuits =
        links.stream().flatMap(link -> Stream.ofNullable(link.circuit())).toList();
    return "%s%s, on %s %s%s"
        .formatted(
            reasonStart(notice),
            carrier(),
            Units.plural(links.size(), "circuit"),
            Prose.allOf(circuits, links.size()),
            unknown);
  }

  String windowLine() {
    return spell(window());
  }

  String maintainLine(Link link) {
    return "maintain " + ChangePrinter.target(link) + " takes " + spell(window().length());
  }

  /** Empty for a single link. */
  Optional<String> togetherLine() {
    List<String> targets = links.stream().map(ChangePrinter::target).toList();
    return Optional.of("require together " + String.join(", ", targets))
        .filter(line -> targets.size() > 1);
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add("carrier " + Words.string(carrier()));
    lines.add("reason " + Words.string(reason()));
    lines.add(windowLine());
    lines.add("");
    if (!source.traffic().isEmpty()) {
      lines.add(
          "traffic "
              + source.traffic().stream().map(OutageChange::use).collect(Collectors.joining(", ")));
    }
    links.forEach(link -> lines.add(maintainLine(link)));
    togetherLine().ifPresent(lines::add);
    lines.addAll(List.of("", "order {"));
    links.forEach(link -> lines.add("  down " + ChangePrinter.target(link)));
    links.forEach(link -> lines.add("  up " + ChangePrinter.target(link)));
    lines.add("}");
    String summary =
        notice.summary().substring(0, Math.min(notice.summary().length(), LONGEST_TITLE));
    return "change %s%s on %s {\n%s}"
        .formatted(
            Words.name(name),
            summary.isEmpty() ? "" : " " + Words.string(summary),
            Words.name(source.network().name()),
            lines.stream()
                .map(line -> line.isEmpty() ? "\n" : "  " + line + "\n")
                .collect(Collectors.joining()));
  }

  private static String use(TrafficMatrix traffic) {
    return Words.name(traffic.name()) + (traffic.series().isPresent() ? " during window" : "");
  }

  private static String spell(Duration time) {
    return (time.toHours() == 0 ? "" : time.toHours() + "h")
        + (time.toMinutesPart() == 0 ? "" : time.toMinutesPart() + "min")
        + (time.toSecondsPart() == 0 ? "" : time.toSecondsPart() + "s");
  }
}
