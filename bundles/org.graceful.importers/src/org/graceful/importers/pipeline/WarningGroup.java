package org.graceful.importers.pipeline;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.text.InputProblem;

/**
 * The warnings that have one cause.
 *
 * @param problems at least one, by file and line
 */
public record WarningGroup(List<InputProblem> problems) {
  public WarningGroup {
    problems = List.copyOf(problems);
  }

  /** Groups warnings by cause: the worst kind first, and within a kind the most frequent. */
  public static List<WarningGroup> of(List<InputProblem> warnings) {
    return warnings.stream()
        .distinct()
        .collect(
            Collectors.groupingBy(InputProblem::cause, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(WarningGroup::new)
        .sorted(
            Comparator.comparingInt(WarningGroup::rank)
                .thenComparingInt(group -> -group.problems.size()))
        .toList();
  }

  /** What is missing from the result is worse than what is doubtful in it. */
  private int rank() {
    return switch (kind()) {
      case ERROR -> 0;
      case FILE_SKIPPED, ROUTER_LEFT_OUT, LEFT_OUT -> 1;
      case NO_NEIGHBOUR -> 2;
      case NOT_MODELLED -> 3;
      case NOT_UNDERSTOOD -> 4;
      case ASSUMED -> 5;
      case GUESSED_CAPACITY -> 6;
    };
  }

  InputProblem.Kind kind() {
    return first().kind();
  }

  /** The first of them; but where something was assumed for the cause, that is what to tell. */
  InputProblem first() {
    return problems.stream()
        .filter(problem -> problem.kind() == InputProblem.Kind.ASSUMED)
        .findFirst()
        .orElse(problems.get(0));
  }

  /** The first warning, with how many more there are. */
  public InputProblem headline() {
    InputProblem first = first();
    return problems.size() == 1
        ? first
        : first
            .kind()
            .at(
                first.place(),
                first.message() + " (and " + (problems.size() - 1) + " more like it)")
            .withCause(first.cause());
  }
}
