package org.graceful.ide.fixes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.values.WrittenStep;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Severity;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.fixes.QuickFix.Kind;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.spelling.ControlCharacters;

/**
 * Works out the fixes for a place in a plan. That simulates orders, so it can take a while. Takes
 * the result of a full check, and a way to ask what the searches have found.
 */
public record QuickFixes(
    PlanSnapshot plans, CheckedFile file, Function<CheckedChange, Optional<BestOrder>> bestOrders) {

  /**
   * The fixes for the problems at the offset, or else on its line, and for the change around it.
   */
  public List<QuickFix> at(int offset) {
    List<Diagnostic> problems = problemsAt(file, offset);
    List<QuickFix> fixes = new ArrayList<>(corrections(problems));
    problems.stream()
        .filter(QuickFixes::looksDone)
        .forEach(
            problem ->
                fixes.add(
                    0,
                    new QuickFix(
                        Kind.MARK_DONE,
                        ControlCharacters.escape(
                            "Mark " + problem.change().orElseThrow() + " done"),
                        List.of(),
                        List.of(problem))));
    List<Diagnostic> ofOrder =
        problems.stream().filter(each -> each.code().concernsOrder()).toList();
    int line = file.source().lineOf(offset);
    for (CheckedChange change : file.changes()) {
      if (spans(change.location(), line)) {
        bestOrders
            .apply(change)
            .flatMap(BestOrder::relief)
            .ifPresent(relief -> fixes.add(QuickFix.adding(relief, change, ofOrder)));
        bestOrder(change, ofOrder).ifPresent(fixes::add);
        stepAt(change, offset).flatMap(step -> move(change, step, ofOrder)).ifPresent(fixes::add);
      }
    }
    // What only answers a note comes last.
    fixes.sort(Comparator.comparing(QuickFixes::answersOnlyNotes));
    return fixes;
  }

  private static boolean answersOnlyNotes(QuickFix fix) {
    return !fix.answers().isEmpty()
        && fix.answers().stream().allMatch(problem -> problem.severity() == Severity.INFO);
  }

  /** The diagnostics at the offset, or else those on its line. */
  public static List<Diagnostic> problemsAt(CheckedFile file, int offset) {
    int line = file.source().lineOf(offset);
    List<Diagnostic> onLine =
        file.diagnostics().stream().filter(each -> spans(each.location(), line)).toList();
    List<Diagnostic> touched =
        onLine.stream().filter(each -> each.location().touches(offset)).toList();
    return touched.isEmpty() ? onLine : touched;
  }

  /** Whether a fix may be on offer. This does not simulate anything. */
  public static boolean mayFix(Diagnostic problem) {
    return hasOwnFix(problem) || problem.code().concernsOrder();
  }

  /** Whether it has a fix that needs no search. */
  public static boolean hasOwnFix(Diagnostic problem) {
    return !problem.fixes().isEmpty() || looksDone(problem);
  }

  private static boolean looksDone(Diagnostic problem) {
    return problem.code() == Code.ALREADY_DONE;
  }

  private List<QuickFix> corrections(List<Diagnostic> problems) {
    Map<Fix, List<Diagnostic>> offers = new LinkedHashMap<>();
    problems.forEach(
        problem ->
            Stream.concat(problem.fixes().stream(), allGuesses(problem).stream())
                .forEach(
                    fix -> offers.computeIfAbsent(fix, key -> new ArrayList<>()).add(problem)));
    List<QuickFix> fixes = new ArrayList<>();
    offers.forEach(
        (fix, answers) -> {
          Optional<SourceText> elsewhere =
              fix.elsewhere().filter(source -> !source.file().equals(file.file()));
          String label =
              ControlCharacters.escape(
                  fix.label()
                      + elsewhere.map(source -> " in " + source.file().getFileName()).orElse(""));
          QuickFix plain = new QuickFix(Kind.CORRECTION, label, fix.edits(), answers, elsewhere);
          fixes.add(
              plain.blank().isPresent()
                  ? plain
                  : new QuickFix(
                      Kind.CORRECTION,
                      label + effectOf(fix, answers.get(0)),
                      fix.edits(),
                      answers,
                      elsewhere));
        });
    return fixes;
  }

  /** Each declaration's warning has only the fix for itself, since it is found by itself. */
  private Optional<Fix> allGuesses(Diagnostic problem) {
    Predicate<Diagnostic> ofDeclaration =
        each -> each.code() == Code.GUESSED_CAPACITY && each.change().isEmpty();
    List<TextEdit> edits =
        file.diagnostics().stream()
            .filter(ofDeclaration)
            .flatMap(each -> each.fixes().stream())
            .flatMap(fix -> fix.edits().stream())
            .toList();
    return ofDeclaration.test(problem) && edits.size() > 1
        ? Optional.of(new Fix("Confirm all " + edits.size() + " guessed capacities", edits))
        : Optional.empty();
  }

  /** The costs if the change can be simulated afterwards, and otherwise the count of problems. */
  private String effectOf(Fix fix, Diagnostic problem) {
    SourceText source = fix.elsewhere().orElse(file.source());
    CheckedFile fixed =
        plans
            .with(source.file(), TextEdit.apply(source.text(), fix.edits()))
            .check(file.file(), Depth.FULL);
    Function<CheckedFile, Optional<Assessment>> order =
        checked -> problem.change().flatMap(checked::change).flatMap(CheckedChange::assessment);
    Optional<Assessment> after = order.apply(fixed);
    if (after.isPresent()) {
      return ": " + OrderComparison.of(order.apply(file), after.get());
    }
    ToLongFunction<CheckedFile> count =
        checked ->
            checked.diagnostics().stream()
                .filter(each -> each.severity() == problem.severity())
                .count();
    String what =
        switch (problem.severity()) {
          case ERROR -> "errors";
          case WARNING -> "warnings";
          case INFO -> "notes";
        };
    return ": " + what + " " + count.applyAsLong(file) + " -> " + count.applyAsLong(fixed);
  }

  private Optional<QuickFix> bestOrder(CheckedChange change, List<Diagnostic> answers) {
    return bestOrders
        .apply(change)
        .filter(best -> best.improves(change))
        .map(
            best -> {
              String label =
                  "Apply the best order"
                      + (best.settled() ? ": " : " so far: ")
                      + OrderComparison.of(change.assessment(), best.order());
              return new QuickFix(
                  Kind.BEST_ORDER, label, change.writeOrder(best.order().order()), answers);
            });
  }

  /** The step at the offset or on its line, unless that is a job which stands for several. */
  private Optional<Integer> stepAt(CheckedChange change, int offset) {
    int line = file.source().lineOf(offset);
    List<WrittenStep> steps = change.steps();
    List<Integer> onLine =
        IntStream.range(0, steps.size())
            .filter(i -> spans(steps.get(i).location(), line))
            .boxed()
            .toList();
    List<Integer> found =
        onLine.size() == 1
            ? onLine
            : onLine.stream().filter(i -> steps.get(i).location().touches(offset)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Optional<QuickFix> move(CheckedChange change, int step, List<Diagnostic> answers) {
    String name =
        ControlCharacters.escape(
            ChangePrinter.operation(
                change.change().network(), change.steps().get(step).operation()));
    return change
        .assessment()
        .flatMap(written -> new BestPlace(written, step, plans.progress()).find())
        .map(
            move -> {
              String label =
                  "Move '%s' to step %s: %s"
                      .formatted(
                          name,
                          move.index() + 1,
                          OrderComparison.of(change.assessment(), move.order()));
              return new QuickFix(Kind.MOVE, label, change.moveStep(step, move.index()), answers);
            });
  }

  private static boolean spans(Location range, int line) {
    return range.line() <= line && line <= range.endLine();
  }
}
