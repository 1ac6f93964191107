package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.ExitShift;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Platform;
import org.graceful.engine.procedure.Action;
import org.graceful.text.spelling.Prose;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Heading;
import org.graceful.tickets.document.Block.Notice;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Session;
import org.graceful.tickets.runbook.Instruction;
import org.graceful.tickets.runbook.Rounded;
import org.graceful.tickets.runbook.RunbookStep;
import org.graceful.tickets.runbook.Task;

/**
 * How a step looks, on the way forward and on the way back alike. One instance writes a whole
 * ticket in reading order, so that it can refer to a warning that it has already given.
 */
final class StepBlocks {
  private static final int MOST_DEMANDS = 3;

  private final Map<String, String> warnedAt = new HashMap<>();

  /** What to know before starting on the step. */
  static List<Block> warnings(RunbookStep step) {
    return step.report().findings().stream()
        .flatMap(finding -> spell(finding, step).stream())
        .toList();
  }

  /** With what the operator is to do about it. Some have a place of their own in the step. */
  private static Optional<Block> spell(Finding finding, RunbookStep step) {
    String sentence = Prose.sentence(finding.message());
    return switch (finding.kind()) {
      case OVERLOAD ->
          Optional.of(
              Notice.warning(
                  "A link is overloaded and drops packets: "
                      + LoadTables.peak(step.report())
                      + ". Go on only if that congestion is agreed."));
      case CHANGED_EXIT -> Optional.of(new Paragraph("Change of exit", exitShifts(step.report())));
      case ACCEPTED_LOSS -> acceptedLoss(step);
      case ACCEPTED_LOSS_INSIDE_STEP ->
          Optional.of(
              Notice.warning(sentence + " Have the next action ready, and do not pause there."));
      case INEFFECTIVE_DRAIN, MICRO_LOOP, UNAVOIDED_MICRO_LOOP, WORST_FAILURE -> Optional.empty();
      default -> Optional.of(finding.isError() ? Notice.error(sentence) : Notice.warning(sentence));
    };
  }

  /** Only where the loss begins or grows. */
  private static Optional<Block> acceptedLoss(RunbookStep step) {
    StepReport report = step.report();
    if (!Tolerance.exceeds(report.loads().stranded(), step.before().stranded())) {
      return Optional.empty();
    }
    return Optional.of(
        Notice.warning(
            "After this step %s is cut off, as the plan accepts. Expect alarms for it. The largest demands lost: %s."
                .formatted(
                    Rounded.rate(report.loads().stranded() - report.loads().unacceptedStranded()),
                    report.stranded().stream()
                        .limit(MOST_DEMANDS)
                        .map(Demand::label)
                        .collect(Collectors.joining(", ")))));
  }

  /** "30G to transit leaves at ams1 instead of lon1." */
  static String exitShifts(StepReport step) {
    return Prose.sentence(
        Prose.allOf(
            step.routing().exitShifts().stream().map(ExitShift::message).toList(), MOST_DEMANDS));
  }

  /** The tasks, numbered below the step's own number. */
  List<Block> tasks(String number, RunbookStep step) {
    List<Block> blocks = new ArrayList<>();
    boolean onlyAWeight = SummarySection.changesOnlyAWeight(step.report().operation().job());
    if (step.tasks().isEmpty()) {
      blocks.add(Paragraph.of("Nothing is entered now. " + whyIdle(step.report(), onlyAWeight)));
    }
    for (int i = 0; i < step.tasks().size(); i++) {
      Task task = step.tasks().get(i);
      boolean numbered = step.tasks().size() > 1 || !onlyAWeight;
      String place = numbered ? number + "." + (i + 1) : number;
      if (numbered) {
        blocks.add(new Heading(4, place + " " + task.title()));
      }
      notes(task, true).map(warning -> once(warning, place)).distinct().forEach(blocks::add);
      task.instructions().forEach(instruction -> blocks.add(session(instruction)));
      notes(task, false).forEach(note -> blocks.add(Paragraph.of(note)));
    }
    return blocks;
  }

  private static Stream<String> notes(Task task, boolean warnings) {
    return task.notes().stream()
        .filter(note -> warnings == (note.role() == Task.Note.Role.WARNING))
        .map(Task.Note::text);
  }

  private static String whyIdle(StepReport step, boolean onlyAWeight) {
    if (!onlyAWeight) {
      return "Other work keeps this equipment out of service.";
    }
    return step.operation().job().target() instanceof Link link
            && step.loads().state().isEnabled(link)
        ? "The link has this weight already, or a temporary one that overrides it."
        : "The link is out of service, and gets its weight only if a later step enables it.";
  }

  private Block once(String warning, String place) {
    String first = warnedAt.putIfAbsent(warning, place);
    return first == null
        ? Notice.warning(warning)
        : new Paragraph("Take care", "the warning at " + first + " applies here too.");
  }

  /** The operation, with the weight that it sets. */
  static String title(StepReport step) {
    Operation operation = step.operation();
    boolean applies = operation.applies();
    return operation
        .job()
        .match(
            set ->
                "set "
                    + set.subject()
                    + (applies
                        ? " to "
                            + (set.uncovers() == null ? "" : "its default of ")
                            + (set.uncovers() == null
                                ? set.weight()
                                : step.loads().state().baseWeight(set.direction()))
                        : " back to " + step.loads().state().baseWeight(set.direction())),
            maintain -> operation.label(),
            add -> operation.label(),
            retire -> operation.label(),
            resize -> operation.label(),
            temporary ->
                operation.label()
                    + (applies
                        ? " to temporary weight " + temporary.weight()
                        : " to " + step.loads().state().weight(temporary.direction())),
            router -> new Action.Reconfigure(router, applies).label());
  }

  static Session session(Instruction instruction) {
    Platform platform = instruction.router().platform();
    return new Session(
        instruction.router().name(),
        (platform == null ? "" : platform.keyword())
            + (instruction.inShell() ? ", in a shell" : ""),
        instruction.edit().lines(),
        instruction.words(),
        instruction.checks(),
        instruction.outcome(),
        instruction.edit().confirmation());
  }
}
