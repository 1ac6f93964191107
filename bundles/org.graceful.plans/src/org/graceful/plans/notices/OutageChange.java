package org.graceful.plans.notices;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.LinkRef;
import org.graceful.dsl.gnl.MaintainJob;
import org.graceful.dsl.gnl.WindowSetting;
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

  /** Whether an earlier import has written the same outage, whatever has been added to it since. */
  boolean isWrittenAs(ChangeDecl earlier) {
    WindowSetting window = earlier.getWindow();
    Set<String> maintained =
        earlier.getJobs().stream()
            .map(
                job ->
                    job instanceof MaintainJob maintain
                            && maintain.getTarget() instanceof LinkRef target
                        ? target.getLink()
                        : null)
            .filter(Objects::nonNull)
            .map(LinkDecl::getName)
            .collect(Collectors.toSet());
    return window != null
        && spell(window())
            .equals(
                "window \"%s\" to \"%s\" zone \"%s\""
                    .formatted(window.getStart(), window.getEnd(), window.getZone()))
        && maintained.equals(links.stream().map(Link::name).collect(Collectors.toSet()));
  }

  String text() {
    List<String> targets = links.stream().map(ChangePrinter::target).toList();
    String carrier =
        notice.provider().isEmpty()
            ? Objects.requireNonNullElse(links.get(0).carrier(), "the carrier")
            : notice.provider();
    List<String> lines = new ArrayList<>();
    lines.add("carrier " + Words.string(carrier));
    String unknown =
        unknownCircuits.isEmpty()
            ? ""
            : ". It also affects %s, which no link has as its circuit"
                .formatted(Prose.allOf(unknownCircuits, unknownCircuits.size()));
    lines.add(
        "reason "
            + Words.string(
                "Maintenance %s by %s, on %s %s%s"
                    .formatted(
                        notice.id(),
                        carrier,
                        Units.plural(links.size(), "circuit"),
                        Prose.allOf(
                            links.stream()
                                .flatMap(link -> Stream.ofNullable(link.circuit()))
                                .toList(),
                            links.size()),
                        unknown)));
    lines.add(spell(window()));
    lines.add("");
    if (!source.traffic().isEmpty()) {
      lines.add(
          "traffic "
              + source.traffic().stream().map(OutageChange::use).collect(Collectors.joining(", ")));
    }
    targets.forEach(
        target -> lines.add("maintain " + target + " takes " + spell(window().length())));
    if (targets.size() > 1) {
      lines.add("require together " + String.join(", ", targets));
    }
    lines.addAll(List.of("minimize risk", "", "order {"));
    targets.forEach(target -> lines.add("  down " + target));
    targets.forEach(target -> lines.add("  up " + target));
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
