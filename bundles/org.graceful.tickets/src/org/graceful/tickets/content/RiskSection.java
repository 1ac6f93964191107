package org.graceful.tickets.content;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.assess.Headroom;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.UnmodelledFeature;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Link;
import org.graceful.engine.review.Timetable;
import org.graceful.figures.UtilisationBand;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Fields;
import org.graceful.tickets.document.Block.Notice;
import org.graceful.tickets.document.Block.Notice.Tone;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.runbook.FailureExposure;
import org.graceful.tickets.runbook.FailureExposure.Case;
import org.graceful.tickets.runbook.Risk;
import org.graceful.tickets.runbook.Rounded;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;
import org.graceful.tickets.runbook.SingleHoming;

/**
 * What the change does to customers and what could go wrong: the second half of the board's page.
 */
final class RiskSection {
  private static final int MOST_NAMES = 6;

  private final Runbook runbook;
  private final WallClock clock;

  RiskSection(Runbook runbook) {
    this.runbook = runbook;
    clock = new WallClock(runbook);
  }

  List<Block> blocks(List<Risk> risks) {
    List<Block> blocks = new ArrayList<>(List.of(rating(risks)));
    List<Paragraph> fields = new ArrayList<>(List.of(new Paragraph("Customer impact", impact())));
    if (!runbook.steps().isEmpty()) {
      fields.add(new Paragraph("Peak load", peak()));
      Headroom.of(runbook.written())
          .ifPresent(room -> fields.add(new Paragraph("Headroom", room.message())));
      estimates().ifPresent(text -> fields.add(new Paragraph("Estimated traffic", text)));
      List<String> unmodelled =
          UnmodelledFeature.touchedBy(runbook.written()).stream()
              .map(UnmodelledFeature::label)
              .toList();
      if (!unmodelled.isEmpty()) {
        fields.add(new Paragraph("Not simulated", String.join("; ", unmodelled)));
      }
      exitChanges().ifPresent(text -> fields.add(new Paragraph("Change of exit", text)));
      fields.addAll(failures());
      fields.add(new Paragraph("Single-homed", singleHomed()));
      fields.add(new Paragraph("Latest back-out", latestBackOut()));
    }
    blocks.add(new Fields(fields));
    Optional<String> overrun =
        clock
            .window()
            .filter(window -> runbook.changeRecord().details().outage().isEmpty())
            .flatMap(runbook.timetable()::overrun)
            .map(text -> text + " Ask for a longer window, or split the change.");
    Stream.of(runbook.changeRecord().warnings(), overrun.stream().toList(), runbook.warnings())
        .flatMap(List::stream)
        .forEach(warning -> blocks.add(Notice.warning(Prose.sentence(warning))));
    return blocks;
  }

  private static Notice rating(List<Risk> risks) {
    Risk.Level level = risks.get(0).level();
    Tone tone =
        switch (level) {
          case HIGH -> Tone.DANGER;
          case MEDIUM -> Tone.CAUTION;
          case LOW -> Tone.GOOD;
        };
    List<String> rules =
        risks.stream().filter(risk -> risk.level() == level).map(Risk::rule).toList();
    return new Notice(
        tone, level.name(), "Rated so because " + Prose.allOf(rules, rules.size()) + ".");
  }

  private String impact() {
    List<String> effects = new ArrayList<>();
    if (runbook.loss() > 0) {
      effects.add("up to " + Rounded.rate(runbook.loss()) + " of traffic is cut off");
    }
    if (UtilisationBand.of(runbook.written().peakMlu()) == UtilisationBand.OVERLOADED) {
      effects.add(
          "congestion, at up to "
              + Rounded.percent(runbook.written().peakMlu())
              + " of a link's capacity");
    }
    List<Link> loaded =
        runbook.steps().stream()
            .flatMap(step -> step.linksShutUnderLoad().stream())
            .distinct()
            .toList();
    if (!loaded.isEmpty()) {
      effects.add(
          "a link is shut under load, which drops packets until routes converge: the drain does not empty "
              + names(loaded));
    }
    if (!runbook.resizedInService().isEmpty()) {
      effects.add(
          "any interruption while resizing %s drops traffic, since the plan has no maintenance for that"
              .formatted(names(runbook.resizedInService())));
    }
    if (runbook.written().steps().stream()
        .anyMatch(step -> step.microLoops().exposedTraffic() > 0)) {
      effects.add("micro-loops may drop packets while routes converge");
    } else if (runbook.written().steps().stream()
        .anyMatch(step -> step.microLoops().acrossAreas())) {
      effects.add("brief loops while border routers update their summaries are not ruled out");
    }
    String alone =
        effects.isEmpty()
            ? "none expected: no traffic is cut off and no link is overloaded"
            : String.join("; ", effects);
    return runbook.changeRecord().overlapped()
        ? "for this change alone, "
            + alone
            + ". Another change overlaps its window: see the warning"
        : alone;
  }

  private Optional<String> exitChanges() {
    return runbook.written().steps().stream()
        .filter(step -> step.routing().exitTraffic() > 0)
        .max(Comparator.comparingDouble(step -> step.routing().exitTraffic()))
        .map(
            step ->
                "Up to %s at a time leaves the network at another router. In step %s, %s"
                    .formatted(
                        Rounded.rate(step.routing().exitTraffic()),
                        step.number(),
                        StepBlocks.exitShifts(step)));
  }

  private Optional<String> estimates() {
    return runbook.change().traffic().stream()
        .flatMap(matrix -> matrix.estimate().stream())
        .distinct()
        .limit(MOST_NAMES)
        .reduce((one, other) -> one + " " + other);
  }

  private static String names(List<Link> links) {
    return Prose.allOf(links.stream().map(Link::label).toList(), MOST_NAMES);
  }

  private String peak() {
    StepReport step =
        runbook.written().steps().stream()
            .max(Comparator.comparingDouble(StepReport::peakMlu))
            .orElseThrow();
    return "%s in step %s%s. The fullest link is at %s before the change and %s after it."
        .formatted(
            LoadTables.peak(step),
            step.number(),
            clock.window().isPresent() ? ", from " + clock.startOf(step.number()) : "",
            Rounded.percent(runbook.written().initial().mlu()),
            Rounded.percent(runbook.result().mlu()));
  }

  /** A failure that cuts traffic off lowers the load, so the two kinds are told apart. */
  private List<Paragraph> failures() {
    FailureExposure failures = runbook.failures();
    Optional<Case> fullest = failures.highestMlu();
    if (fullest.isEmpty()) {
      return List.of(
          new Paragraph("Worst single failure", "No link is in service that could fail."));
    }
    Channel hottest = fullest.get().failure().hottest();
    return List.of(
        new Paragraph("Worst single failure", losses(failures)),
        new Paragraph(
            "Peak on a failure",
            "%s, %s%s. Before the change it is %s."
                .formatted(
                    condition(fullest.get()),
                    Rounded.percent(fullest.get().failure().mlu()),
                    hottest == null ? "" : " on " + hottest.label(),
                    Rounded.percent(failures.usualMlu()))));
  }

  /** The largest loss, and the one that the work adds most to if that is another. */
  private String losses(FailureExposure failures) {
    Optional<Case> largest = failures.largestLoss();
    if (largest.isEmpty()) {
      return "No failure of one link, port, shared-risk group or router after any step cuts traffic off, except what a failed router itself sends or receives.";
    }
    double usual = failures.usualLoss();
    return "%s Before the change, one failure cuts off %s.%s"
        .formatted(
            loss(largest.get()),
            usual > 0 ? "up to " + Rounded.rate(usual) : "nothing",
            failures
                .largestAddedLoss()
                .filter(added -> !added.failure().equals(largest.get().failure()))
                .map(
                    added ->
                        " %s That is %s more than without the work."
                            .formatted(loss(added), Rounded.rate(failures.addedLoss(added))))
                .orElse(""));
  }

  private String loss(Case worst) {
    List<String> isolated = worst.isolated();
    return "%s, %s of %s is cut off%s."
        .formatted(
            condition(worst),
            Rounded.rate(worst.failure().cutOff()),
            Rounded.rate(runbook.totalTraffic()),
            isolated.isEmpty() ? "" : ", isolating " + Prose.allOf(isolated, MOST_NAMES));
  }

  private static String condition(Case worst) {
    return "If " + worst.failure().failed().label() + " fails after step " + worst.step();
  }

  private String singleHomed() {
    Map<String, List<String>> routersByStretch =
        SingleHoming.in(runbook).stream()
            .sorted(Comparator.comparingInt(SingleHoming::from))
            .collect(
                Collectors.groupingBy(
                    this::stretch,
                    LinkedHashMap::new,
                    Collectors.mapping(each -> each.router().name(), Collectors.toList())));
    return routersByStretch.isEmpty()
        ? "no router is left with a single link or neighbour"
        : routersByStretch.entrySet().stream()
            .map(entry -> Prose.allOf(entry.getValue(), MOST_NAMES) + " " + entry.getKey())
            .collect(Collectors.joining("; "));
  }

  private String stretch(SingleHoming homing) {
    if (homing.until() == 0) {
      return "from step " + homing.from() + " on, also after the change";
    }
    boolean unstated =
        runbook.written().order().subList(homing.from(), homing.until()).stream()
            .anyMatch(
                operation ->
                    !operation.applies()
                        && operation.job() instanceof Maintain
                        && !runbook
                            .changeRecord()
                            .details()
                            .durations()
                            .containsKey(operation.job()));
    return "for %s%s (steps %s to %s)"
        .formatted(
            Units.duration(homing.duration()),
            unstated ? " plus the work" : "",
            homing.from(),
            homing.until());
  }

  private String latestBackOut() {
    Comparator<Integer> byLength =
        Comparator.comparing(step -> runbook.backOuts().after(step).duration());
    int step = IntStream.rangeClosed(1, runbook.steps().size()).boxed().max(byLength).orElseThrow();
    Duration longest = runbook.backOuts().after(step).duration();
    String start =
        clock
            .deadline()
            .map(deadline -> "by " + WallClock.localAndUtc(deadline.minus(longest)))
            .orElse(Units.duration(longest) + " before the window closes");
    return "Start it %s. The longest, after step %s, takes %s once the equipment is fit for service.%s"
        .formatted(start, step, Units.duration(longest), caveat());
  }

  private String caveat() {
    if (runbook.changeRecord().details().outage().isPresent()) {
      return " Once the outage has begun, there is no way back until the carrier has finished.";
    }
    return runbook.steps().stream()
        .map(RunbookStep::report)
        .filter(this::leavesNoTimeToBackOut)
        .findFirst()
        .map(
            step ->
                " By the timetable, a back-out after step "
                    + step.number()
                    + " would end after the window.")
        .orElse("");
  }

  private boolean leavesNoTimeToBackOut(StepReport step) {
    Duration back = runbook.backOuts().after(step.number()).duration();
    Duration done =
        runbook.timetable().starts().get(step.number() - 1).plus(Timetable.allowance(step));
    return !back.isZero()
        && clock
            .window()
            .filter(window -> done.plus(back).compareTo(window.length()) > 0)
            .isPresent();
  }
}
