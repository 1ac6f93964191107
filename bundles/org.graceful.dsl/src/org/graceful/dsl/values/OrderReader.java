package org.graceful.dsl.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.edit.OrderEditor;
import org.graceful.dsl.edit.OrderLine;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.OrderBlock;
import org.graceful.dsl.gnl.SetStep;
import org.graceful.dsl.gnl.StepDecl;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.Operation;
import org.graceful.text.spelling.Prose;

/** An order block has each operation of its change once, and each "down" before its "up". */
final class OrderReader {
  private static final int SHOWN = 4;

  private final Reporter reporter;
  private final OperationLookup operations;
  private final Map<Operation, WrittenStep> found = new LinkedHashMap<>();

  /** The steps that should go, by their index in the block. */
  private final Map<Integer, Surplus> surplus = new LinkedHashMap<>();

  private record Surplus(Code code, String message) {}

  OrderReader(Reporter reporter, OperationLookup operations) {
    this.reporter = reporter;
    this.operations = operations;
  }

  WrittenOrder read(ChangeDecl change) {
    OrderBlock block = change.getOrder();
    if (block == null) {
      return asListed();
    }
    int errors = reporter.errors();
    for (int index = 0; index < block.getSteps().size(); index++) {
      classify(block.getSteps().get(index), index);
    }
    // A step with an unknown name is probably the one that seems to be missing.
    boolean allResolved = found.size() + surplus.size() == block.getSteps().size();
    reportSurplus(block);
    reportMisplaced(block);
    if (allResolved) {
      reportMissing(block);
    }
    return new WrittenOrder(
        List.copyOf(found.values()), allResolved && reporter.errors() == errors);
  }

  private WrittenOrder asListed() {
    List<WrittenStep> steps = new ArrayList<>();
    for (Operation operation : operations.listed()) {
      Location job = reporter.document().locate(operations.statementOf(operation).orElseThrow());
      steps.add(new WrittenStep(operation, job, steps.size()));
    }
    return new WrittenOrder(steps, true);
  }

  private void classify(StepDecl step, int index) {
    List<OperationLookup.Key> keys = operations.keysOf(step);
    if (keys.size() > 1) {
      reportBothDirections(step, keys);
      return;
    }
    Optional<OperationLookup.Key> key = keys.stream().findFirst();
    Optional<Operation> operation = key.flatMap(operations::find);
    if (operation.isPresent()) {
      WrittenStep first =
          found.putIfAbsent(
              operation.get(),
              new WrittenStep(operation.get(), reporter.document().locate(step), index));
      if (first != null) {
        surplus.put(
            index,
            new Surplus(
                Code.REPEATED_STEP,
                "This step is already on line "
                    + first.location().line()
                    + (operations.alsoHasTemporaryWeight(operation.get())
                        ? ". Write 'set temporary' for the temporary weight."
                        : ". Keep one.")));
      }
    } else if (key.isPresent()) {
      String advice =
          step instanceof SetStep
              ? "No 'migrate to' or 'temporary' of this change alters this weight. Drop the step, or give it a new weight."
              : "No job of this change has this step. Drop it, or add the job.";
      surplus.put(index, new Surplus(Code.SURPLUS_STEP, advice));
    }
  }

  private void reportBothDirections(StepDecl step, List<OperationLookup.Key> keys) {
    List<String> lines =
        keys.stream().flatMap(key -> operations.find(key).stream()).map(operations::spell).toList();
    SourceText source = reporter.document().source();
    Location place = reporter.document().locate(step);
    String between =
        source.isFirstOnLine(place.offset())
            ? source.lineSeparator() + source.indentAt(place.offset())
            : "  ";
    reporter.report(
        reporter.at(step),
        Code.UNRESOLVED_STEP,
        "A step is about one direction. Write one with '->' for each.",
        lines.isEmpty()
            ? List.of()
            : List.of(
                new Fix(
                    "Write a step for each direction",
                    List.of(TextEdit.replace(place, String.join(between, lines))))));
  }

  private void reportSurplus(OrderBlock block) {
    if (surplus.isEmpty()) {
      return;
    }
    List<OrderLine> rest = asWritten(block);
    rest.removeIf(line -> surplus.containsKey(((OrderLine.Kept) line).index()));
    String label =
        surplus.size() == 1
            ? "Drop the surplus step"
            : "Drop the " + surplus.size() + " surplus steps";
    List<Fix> drop = List.of(new Fix(label, new OrderEditor(block).write(rest)));
    surplus.forEach(
        (index, why) ->
            reporter.report(
                reporter.at(block.getSteps().get(index)), why.code(), why.message(), drop));
  }

  private void reportMisplaced(OrderBlock block) {
    for (WrittenStep up : found.values()) {
      WrittenStep down = up.operation().applies() ? null : found.get(up.operation().inverse());
      if (down != null && down.index() > up.index()) {
        reporter.report(
            reporter.at(block.getSteps().get(up.index())),
            Code.MISPLACED_STEP,
            "This comes before '%s' on line %s. Move it after that step."
                .formatted(operations.spell(down.operation()), down.location().line()),
            swapFix(up, down));
      }
    }
  }

  /** Only the two steps change, so they trade their text and leave their comments. */
  private List<Fix> swapFix(WrittenStep up, WrittenStep down) {
    SourceText source = reporter.document().source();
    List<TextEdit> edits =
        List.of(
            TextEdit.replace(up.location(), source.text(down.location())),
            TextEdit.replace(down.location(), source.text(up.location())));
    return List.of(new Fix("Swap with '" + operations.spell(down.operation()) + "'", edits));
  }

  private void reportMissing(OrderBlock block) {
    List<Operation> missing =
        operations.listed().stream().filter(operation -> !found.containsKey(operation)).toList();
    if (missing.isEmpty()) {
      return;
    }
    List<String> names =
        missing.stream().map(operation -> "'" + operations.spell(operation) + "'").toList();
    String label =
        missing.size() == 1
            ? "Add " + names.get(0)
            : "Add the " + missing.size() + " missing steps";
    reporter.report(
        reporter.atKeyword(block),
        Code.MISSING_STEP,
        "The order lacks %s. Add %s, or let 'plan --write' write the order."
            .formatted(Prose.allOf(names, SHOWN), missing.size() == 1 ? "it" : "them"),
        List.of(new Fix(label, new OrderEditor(block).write(completed(block, missing)))));
  }

  /** Puts the missing half of a maintenance next to its other half, and the rest at the end. */
  private List<OrderLine> completed(OrderBlock block, List<Operation> missing) {
    List<OrderLine> lines = asWritten(block);
    for (Operation operation : missing) {
      WrittenStep half = found.get(operation.inverse());
      int place =
          half == null
              ? lines.size()
              : lines.indexOf(new OrderLine.Kept(half.index())) + (operation.applies() ? 0 : 1);
      lines.add(place, new OrderLine.Added(operations.spell(operation)));
    }
    return lines;
  }

  private static List<OrderLine> asWritten(OrderBlock block) {
    return new ArrayList<>(
        IntStream.range(0, block.getSteps().size()).mapToObj(OrderLine.Kept::new).toList());
  }
}
