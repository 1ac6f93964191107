package org.graceful.tickets.content;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Bullets;
import org.graceful.tickets.document.Block.Heading;
import org.graceful.tickets.document.Block.Notice;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Table;
import org.graceful.tickets.runbook.Instruction;
import org.graceful.tickets.runbook.Rounded;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;

/** The timetable, what holds for all steps, and then each step in full. */
final class StepsSection {
  private static final int MOST_STEPS = 12;

  private final Runbook runbook;
  private final ChangeDetails details;
  private final LoadTables loads;
  private final StepBlocks stepBlocks;
  private final BackOutSection backOut;

  StepsSection(Runbook runbook, LoadTables loads, StepBlocks stepBlocks, BackOutSection backOut) {
    this.runbook = runbook;
    this.loads = loads;
    this.stepBlocks = stepBlocks;
    this.backOut = backOut;
    details = runbook.changeRecord().details();
  }

  List<Block> blocks() {
    if (runbook.steps().isEmpty()) {
      return List.of(Paragraph.of("None."));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Table(
            List.of("Step", "Starts", "Operation", "Peak", "Worst single failure afterwards"),
            runbook.steps().stream().map(this::row).toList()));
    blocks.add(new Bullets(rules()));
    microLoops().ifPresent(blocks::add);
    runbook.steps().forEach(step -> blocks.addAll(step(step)));
    return blocks;
  }

  private List<String> row(RunbookStep step) {
    StepReport report = step.report();
    return List.of(
        String.valueOf(report.number()),
        new WallClock(runbook).startOf(report.number()),
        StepBlocks.title(report),
        Percent.UP.whole(report.peakMlu()),
        runbook.failures().after(report.number()).map(StepsSection::failure).orElse(""));
  }

  private static String failure(WorstFailures worst) {
    Failure loss = worst.largestLoss();
    Failure fullest = worst.highestMlu();
    return (loss == null
            ? ""
            : loss.failed().label() + " cuts off " + Rounded.rate(loss.cutOff()) + "; ")
        + fullest.failed().label()
        + " gives "
        + Percent.UP.whole(fullest.mlu());
  }

  private List<String> rules() {
    List<String> rules = new ArrayList<>();
    rules.add(
        "Keep to this order. After each action, let the routes converge, verify it, and read the step's links to watch. Rate counters lag by their load interval.");
    String contact = details.contact();
    rules.add(
        "If an outcome is not the expected one, or a link shows what its Stop column says, stop%s and turn to the back-out."
            .formatted(contact == null || contact.isBlank() ? "" : ", call " + contact));
    if (runbook
        .phases()
        .anyMatch(phase -> phase.action() instanceof Action.SwitchLink link && link.up())) {
      rules.add(
          "A link that fails its test stays drained. Do not restore its weights; hand it back for repair.");
    }
    if (runbook.instructions().anyMatch(Instruction::inShell)) {
      rules.add(
          "FRR's prompt shows no counters. Read them twice in a Linux shell: the rate is 8 times the bytes between the readings, divided by the seconds.");
    }
    Duration confirmWithin = details.confirmWithin();
    if (confirmWithin != null) {
      rules.add(confirmation(confirmWithin));
    }
    return rules;
  }

  private String confirmation(Duration time) {
    List<String> unprotected =
        runbook.routers().stream()
            .filter(router -> !runbook.interfaces().dialects().rollsBack(router))
            .map(Router::name)
            .toList();
    if (unprotected.size() == runbook.routers().size()) {
      return "The plan asks for confirmed commits, but none of these routers gets one: every command stays in effect.";
    }
    return "A commit rolls back unless you confirm it within %s. Verify and confirm in the same session, before the next action."
            .formatted(Units.duration(time))
        + (unprotected.isEmpty() ? "" : " Nothing rolls back on " + Prose.allOf(unprotected) + ".");
  }

  private Optional<Block> microLoops() {
    List<StepReport> looping =
        runbook.written().steps().stream()
            .filter(step -> step.microLoops().exposedTraffic() > 0)
            .toList();
    if (looping.isEmpty()) {
      return Optional.empty();
    }

    return Optional.of(
        Notice.warning(
            "In %s, up to %s can loop while routes converge, and likewise in a back-out. Expect brief loss, and stop if it lasts.%s"
                .formatted(
                    looping.size() == runbook.steps().size()
                        ? "every step"
                        : numbered(looping.stream().map(StepReport::number).toList()),
                    Rounded.rate(runbook.loopingTraffic()),
                    runbook.change().avoidsMicroLoops()
                        ? ""
                        : " 'avoid microloops' in the plan adds weights against this on links.")));
  }

  private List<Block> step(RunbookStep step) {
    int number = step.report().number();
    Operation operation = step.report().operation();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(3, "Step " + number + ": " + StepBlocks.title(step.report())));
    blocks.addAll(StepBlocks.warnings(step));
    runbook.written().pathChoices().stream()
        .filter(choice -> choice.step() == number)
        .forEach(choice -> blocks.add(Notice.warning(Prose.sentence(choice.message()))));
    step.awaitedWork()
        .map(work -> "Start only when the work on " + work.subject() + " is reported finished.")
        .map(Paragraph::of)
        .ifPresent(blocks::add);
    Optional.ofNullable(details.durations().get(operation.job()))
        .filter(time -> !(operation.job() instanceof Maintain))
        .ifPresent(
            time ->
                blocks.add(
                    new Paragraph(
                        "Work",
                        "this step is planned to take "
                            + Units.duration(time)
                            + " beyond its commands.")));
    blocks.add(loads.during(step));
    blocks.addAll(stepBlocks.tasks(String.valueOf(number), step));
    if (operation.applies() && operation.job() instanceof Maintain maintain) {
      blocks.add(new Paragraph("Work", work(maintain)));
    } else if (operation.applies() && operation.job() instanceof TemporaryWeight) {
      blocks.add(
          new Paragraph(
              "Temporary", "step " + stepOf(operation.inverse()) + " restores this weight."));
    }
    blocks.add(backOut.pointer(number));
    return blocks;
  }

  private String work(Maintain maintain) {
    Duration planned = details.durations().get(maintain);
    List<String> circuits = SummarySection.circuits(List.of(maintain), runbook.network());
    return "The work on %s can begin%s. It returns in step %s.%s"
        .formatted(
            maintain.subject(),
            planned == null ? "" : " and is planned to take " + Units.duration(planned),
            stepOf(maintain.up()),
            circuits.isEmpty() ? "" : " Release to the carrier: " + Prose.allOf(circuits) + ".");
  }

  private int stepOf(Operation operation) {
    return runbook.written().order().indexOf(operation) + 1;
  }

  /** "step 1", "steps 1, 3 and 4". */
  static String numbered(List<Integer> steps) {
    return Units.plural(steps.size(), "step")
        + " "
        + Prose.allOf(steps.stream().map(String::valueOf).toList(), MOST_STEPS);
  }
}
