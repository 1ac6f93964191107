package org.graceful.plans.notices;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.Words;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.Window;
import org.graceful.importers.notices.Notice;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * The change that takes a notice's links and members of one network out of service for its whole
 * window. It has none if all circuits are unknown.
 */
record OutageChange(
    String name,
    Notice notice,
    TuningSource source,
    List<Lease> leases,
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
    return new OutageChange(other, notice, source, leases, unknownCircuits);
  }

  /** A member goes down with its bundle anyway. */
  List<Equipment> targets() {
    Set<Equipment> all = leases.stream().map(Lease::target).collect(Collectors.toSet());
    return leases.stream()
        .filter(lease -> lease.target() instanceof Link || !all.contains(lease.link()))
        .map(Lease::target)
        .toList();
  }

  /** For people: "2 links", or "1 link and 2 members". */
  String size() {
    int members = (int) targets().stream().filter(Member.class::isInstance).count();
    int links = targets().size() - members;
    if (members == 0) {
      return Units.count(links, "link");
    }
    return (links == 0 ? "" : Units.count(links, "link") + " and ")
        + Units.count(members, "member");
  }

  String carrier() {
    return notice.provider().isEmpty()
        ? leases.stream()
            .flatMap(lease -> Stream.ofNullable(lease.carrier()))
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
    if (leases.isEmpty()) {
      return reasonStart(notice) + carrier();
    }
    String unknown =
        unknownCircuits.isEmpty()
            ? ""
            : ". It also affects %s, which no link has as its circuit"
                .formatted(Prose.allOf(unknownCircuits));
    List<String> circuits =
        leases.stream().flatMap(lease -> Stream.ofNullable(lease.circuit())).toList();
    return "%s%s, on %s %s%s"
        .formatted(
            reasonStart(notice),
            carrier(),
            Units.plural(leases.size(), "circuit"),
            Prose.allOf(circuits, leases.size()),
            unknown);
  }

  String windowLine() {
    return spell(window());
  }

  String maintainLine(Equipment target) {
    return maintainLine(target, window());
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
    List<String> targets = targets().stream().map(ChangePrinter::target).toList();
    return Optional.of("require together " + String.join(", ", targets))
        .filter(line -> targets.size() > 1);
  }

  String text() {
    List<Equipment> targets = targets();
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
    targets.forEach(target -> lines.add(maintainLine(target)));
    togetherLine().ifPresent(lines::add);
    if (!targets.isEmpty()) {
      lines.addAll(List.of("", "order {"));
      targets.forEach(target -> lines.add("  down " + ChangePrinter.target(target)));
      targets.forEach(target -> lines.add("  up " + ChangePrinter.target(target)));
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
