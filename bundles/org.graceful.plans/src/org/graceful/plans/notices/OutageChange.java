package org.graceful.plans.notices;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.Words;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.Window;
import org.graceful.importers.notices.Notice;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * The change that takes a notice's links of one network out of service for its whole window. It has
 * no links if all circuits are unknown.
 */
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
        ? links.stream()
            .flatMap(link -> Stream.ofNullable(link.carrier()))
            .findFirst()
            .orElse("the carrier")
        : notice.provider();
  }

  static String title(Notice notice) {
    return notice.summary().substring(0, Math.min(notice.summary().length(), LONGEST_TITLE));
  }

  /** How the reason of a notice's change begins. */
  static String reasonStart(Notice notice) {
    return "Maintenance " + notice.id() + " by ";
  }

  String reason() {
    if (links.isEmpty()) {
      return reasonStart(notice) + carrier();
    }
    String unknown =
        unknownCircuits.isEmpty()
            ? ""
            : ". It also affects %s, which no link has as its circuit"
                .formatted(Prose.allOf(unknownCircuits));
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
    return maintainLine(link, window());
  }

  static String maintainLine(Equipment target, @Nullable Window outage) {
    return "maintain "
        + ChangePrinter.target(target)
        + (outage == null ? "" : " takes " + spell(outage.length()));
  }

  /** All that go down, so that a later edit of the network or the change cannot drop one unseen. */
  String circuitLine() {
    return notice.circuits().stream()
        .filter(circuit -> circuit.impact() != Notice.Impact.NO_IMPACT)
        .map(circuit -> Words.string(circuit.id()))
        .distinct()
        .collect(Collectors.joining(", ", "circuit ", ""));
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
    lines.add(circuitLine());
    lines.add(windowLine());
    lines.add("");
    if (!source.traffic().isEmpty()) {
      lines.add(
          "traffic "
              + source.traffic().stream().map(OutageChange::use).collect(Collectors.joining(", ")));
    }
    links.forEach(link -> lines.add(maintainLine(link)));
    togetherLine().ifPresent(lines::add);
    if (!links.isEmpty()) {
      lines.addAll(List.of("", "order {"));
      links.forEach(link -> lines.add("  down " + ChangePrinter.target(link)));
      links.forEach(link -> lines.add("  up " + ChangePrinter.target(link)));
      lines.add("}");
    }
    String title = title(notice);
    return "change %s%s on %s {\n%s}"
        .formatted(
            Words.name(name),
            title.isEmpty() ? "" : " " + Words.string(title),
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
