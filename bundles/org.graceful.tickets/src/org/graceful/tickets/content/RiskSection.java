package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.assess.Headroom;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Channel;
import org.graceful.engine.review.Rating;
import org.graceful.engine.review.StatedDoubt;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Bullets;
import org.graceful.tickets.document.Block.Fields;
import org.graceful.tickets.document.Block.Notice;
import org.graceful.tickets.document.Block.Notice.Tone;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.runbook.CustomerImpact;
import org.graceful.tickets.runbook.FailureExposure;
import org.graceful.tickets.runbook.FailureExposure.Case;
import org.graceful.tickets.runbook.Risk;
import org.graceful.tickets.runbook.Rounded;
import org.graceful.tickets.runbook.Runbook;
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
    List<StatedDoubt> accepted = runbook.changeRecord().acceptedDoubts();
    if (!accepted.isEmpty()) {
      blocks.add(
          new Notice(
              Tone.CAUTION, "ACCEPTED DOUBTS", "The figures hold only if these reasons do."));
      blocks.add(new Bullets(accepted.stream().map(StatedDoubt::message).toList()));
    }
    List<Paragraph> fields = new ArrayList<>(List.of(new Paragraph("Customer impact", impact())));
    List<String> spared = runbook.bystanders().spared();
    if (!spared.isEmpty()) {
      fields.add(
          new Paragraph(
              "On the same ports",
              "The ticket leaves %s up. They go down too if the work takes their port's signal away."
                  .formatted(Prose.allOf(spared))));
    }
    if (!runbook.steps().isEmpty()) {
      fields.add(new Paragraph("Peak load", peak()));
      Headroom.of(runbook.written())
          .ifPresent(room -> fields.add(new Paragraph("Headroom", room.message())));
      estimates().ifPresent(text -> fields.add(new Paragraph("Estimated traffic", text)));
      exitChanges().ifPresent(text -> fields.add(new Paragraph("Change of exit", text)));
      fields.addAll(failures());
      fields.add(new Paragraph("Single-homed", singleHomed()));
      fields.add(new Paragraph("Latest back-out", new BackOutDeadlines(runbook).summary()));
    }
    blocks.add(new Fields(fields));

    Stream.of(runbook.changeRecord().warnings(), runbook.warnings())
        .flatMap(List::stream)
        .forEach(warning -> blocks.add(Notice.warning(Prose.sentence(warning))));
    return blocks;
  }

  private static Notice rating(List<Risk> risks) {
    Rating level = risks.get(0).level();
    Tone tone =
        switch (level) {
          case HIGH -> Tone.DANGER;
          case MEDIUM -> Tone.CAUTION;
          case LOW -> Tone.GOOD;
        };
    List<String> rules =
        risks.stream().filter(risk -> risk.level() == level).map(Risk::rule).toList();
    return new Notice(tone, level.name(), "Rated so because " + Prose.allOf(rules) + ".");
  }

  private String impact() {
    List<CustomerImpact> impacts = CustomerImpact.of(runbook);
    if (!impacts.isEmpty()) {
      return impacts.stream().map(CustomerImpact::text).collect(Collectors.joining("; "));
    }
    List<String> unchecked = runbook.bystanders().unchecked();
    return unchecked.isEmpty()
        ? "none expected: no traffic is cut off and no link is overloaded"
        : "none expected for the plan's traffic: none of it is cut off and no link is overloaded. The network names no configs, so the pre-checks must show whether anything else goes down with "
            + Prose.allOf(unchecked, MOST_NAMES);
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
    return runbook.change().estimates().stream()
        .limit(MOST_NAMES)
        .reduce((one, other) -> one + " " + other)
        .map(fit -> fit + runbook.estimateBound().map(bound -> " " + bound.describe()).orElse(""));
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
            Percent.UP.whole(runbook.written().initial().mlu()),
            Percent.UP.whole(runbook.result().mlu()));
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
                    Percent.UP.whole(fullest.get().failure().mlu()),
                    hottest == null ? "" : " on " + hottest.label(),
                    Percent.UP.whole(failures.usualMlu()))));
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
            Rounded.rate(runbook.change().totalTraffic()),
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
}
