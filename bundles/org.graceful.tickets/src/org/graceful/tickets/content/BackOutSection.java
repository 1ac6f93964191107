package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.graceful.engine.change.Operation;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Heading;
import org.graceful.tickets.document.Block.Notice;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Table;
import org.graceful.tickets.runbook.BackOuts;
import org.graceful.tickets.runbook.BackOuts.Procedure;
import org.graceful.tickets.runbook.BackOuts.Route;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;

/** What to run after each step, and in full the procedures that are no step of the change. */
final class BackOutSection {
  private static final int SHORTEST_RUN = 4;

  private final Runbook runbook;
  private final BackOuts backOuts;
  private final StepBlocks stepBlocks;
  private final Map<Operation, RunbookStep> forward = new HashMap<>();

  BackOutSection(Runbook runbook, StepBlocks stepBlocks) {
    this.runbook = runbook;
    this.stepBlocks = stepBlocks;
    backOuts = runbook.backOuts();
    runbook.steps().forEach(step -> forward.put(step.report().operation(), step));
  }

  List<Block> blocks() {
    if (runbook.steps().isEmpty()) {
      return List.of(Paragraph.of("There is nothing to undo."));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Paragraph.of(
            "Find the last step that was completed, and run what its row names, in that order, which need not be the newest first. Of a step, repeat only the actions; its loads may differ. Before equipment returns, have the work on it stopped and the equipment made fit for service. If a step stopped half-way, first undo its actions, last one first: that passes only through states that were simulated on the way in. Save the configurations afterwards, and repeat the pre-checks."
                + Checks.notice(runbook, "the change was backed out")
                    .map(tell -> " " + tell)
                    .orElse("")));
    blocks.add(
        new Table(
            List.of("After step", "Run", "Takes", "Start by", "Peak MLU", "Simulation"),
            IntStream.rangeClosed(1, runbook.steps().size()).mapToObj(this::row).toList()));
    backOuts.procedures().stream()
        .filter(procedure -> repeated(procedure).isEmpty())
        .forEach(procedure -> blocks.addAll(procedure(procedure)));
    return blocks;
  }

  /** The line at the end of a step that says how to get back from there. */
  Block pointer(int step) {
    Route route = backOuts.after(step);
    if (route.procedures().isEmpty()) {
      return new Paragraph("Back-out from here", "none is needed; the network is as it was.");
    }
    String way = sequence(route) + " (peak " + Percent.UP.whole(route.peak()) + ")";
    return route
        .problem(this::name)
        .<Block>map(
            problem ->
                Notice.warning(
                    Prose.sentence(
                        "The back-out from here, " + way + ", has a problem " + problem)))
        .orElseGet(() -> new Paragraph("Back-out from here", way + "." + repeats(route)));
  }

  private static String repeats(Route route) {
    List<String> repeats = route.way().repeats().stream().map(Operation::label).toList();
    return repeats.isEmpty()
        ? ""
        : " The way back is only safe if it repeats %s.".formatted(Prose.allQuoted(repeats));
  }

  private List<String> row(int step) {
    Route route = backOuts.after(step);
    if (route.procedures().isEmpty()) {
      return List.of(String.valueOf(step), "nothing", "", "", "", "the network is as it was");
    }
    return List.of(
        String.valueOf(step),
        sequence(route),
        Units.duration(route.duration()),
        new BackOutDeadlines(runbook).startBy(step),
        Percent.UP.whole(route.peak()),
        route
            .problem(this::name)
            .map(problem -> "PROBLEM " + problem)
            .orElse("no limit is broken"));
  }

  /** The step of the change that has the very same actions. */
  private Optional<RunbookStep> repeated(Procedure procedure) {
    RunbookStep undo = procedure.uses().get(0);
    return Optional.ofNullable(forward.get(undo.report().operation()))
        .filter(step -> step.tasks().equals(undo.tasks()));
  }

  private String name(Procedure procedure) {
    return repeated(procedure)
        .map(step -> "step " + step.report().number())
        .orElse(procedure.name());
  }

  /** "step 10, B7 down to B1". */
  private String sequence(Route route) {
    List<Procedure> way = route.procedures();
    StringJoiner text = new StringJoiner(", ");
    int first = 0;
    while (first < way.size()) {
      int last = first;
      while (last + 1 < way.size() && followsPlainly(way.get(last), way.get(last + 1))) {
        last++;
      }
      boolean run = last - first + 1 >= SHORTEST_RUN;
      text.add(name(way.get(first)) + (run ? " down to " + way.get(last).name() : ""));
      first = run ? last + 1 : first + 1;
    }
    return text.toString();
  }

  private boolean followsPlainly(Procedure one, Procedure next) {
    return next.undone() == one.undone() - 1
        && backOuts.isOnlyVariant(one)
        && backOuts.isOnlyVariant(next)
        && repeated(one).isEmpty()
        && repeated(next).isEmpty();
  }

  private List<Block> procedure(Procedure procedure) {
    RunbookStep step = procedure.uses().get(0);

    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(3, procedure.name() + ": " + StepBlocks.title(step.report())));
    if (procedure.uses().size() == 1) {
      blocks.addAll(StepBlocks.warnings(step));
    }
    blocks.addAll(stepBlocks.tasks(procedure.name(), step));
    blocks.add(new Paragraph("MLU afterwards", mlu(procedure)));
    return blocks;
  }

  private static String mlu(Procedure procedure) {
    List<String> outcomes =
        procedure.uses().stream()
            .map(use -> use.report().loads())
            .sorted(Comparator.comparingDouble(Loads::mlu))
            .map(LoadTables::hottest)
            .distinct()
            .toList();
    return outcomes.size() == 1
        ? outcomes.get(0) + "."
        : "from %s to %s, depending on where the back-out began."
            .formatted(outcomes.get(0), outcomes.get(outcomes.size() - 1));
  }
}
