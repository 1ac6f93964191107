package org.graceful.plans.approval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.plans.check.Approval;

/**
 * The ways back that a reviewer saw. Traffic decides which are best, so an approval keeps them, and
 * holds only while they pass. It spells those that do not simply undo the newest job first, by the
 * numbers of the steps that they undo.
 *
 * @param ways by the number of steps done
 */
record ReviewedBackOuts(List<List<Operation>> ways) {
  private static final String START = "back-outs: ";
  private static final Pattern WAY = Pattern.compile("after (\\d{1,9}) undo ([\\d -]+)");
  private static final Pattern RUN = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  /** The words for the back-outs that are planned now; none if all are plain. */
  static Optional<String> spell(Assessment written, Progress progress) {
    List<Operation> order = written.order();
    BackOutPlanner planner = new BackOutPlanner(written, progress);
    List<List<Operation>> plain = newestFirst(order);
    List<String> unusual =
        IntStream.rangeClosed(1, order.size())
            .filter(done -> !planner.after(done).order().equals(plain.get(done)))
            .mapToObj(
                done ->
                    "after "
                        + done
                        + " undo "
                        + runs(
                            planner.after(done).order().stream()
                                .map(step -> order.indexOf(step.inverse()) + 1)
                                .toList()))
            .toList();
    return unusual.isEmpty() ? Optional.empty() : Optional.of(START + String.join(", ", unusual));
  }

  /** "7 9-4" for 7, and then 9 down to 4. */
  private static String runs(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(" ");
    int first = 0;
    for (int last = 0; last < numbers.size(); last++) {
      if (last + 1 == numbers.size() || numbers.get(last + 1) != numbers.get(last) - 1) {
        text.add(numbers.get(first) + (first == last ? "" : "-" + numbers.get(last)));
        first = last + 1;
      }
    }
    return text.toString();
  }

  /** Those of an approval of that very order. Empty if one of them does not lead back. */
  static Optional<ReviewedBackOuts> in(Approval approval, List<Operation> order) {
    List<List<Operation>> ways = newestFirst(order);
    for (MatchResult way :
        approval.reviewed().stream()
            .filter(text -> text.startsWith(START))
            .flatMap(text -> WAY.matcher(text).results())
            .toList()) {
      int done = Integer.parseInt(way.group(1));
      List<Operation> steps = new ArrayList<>();
      for (MatchResult run : RUN.matcher(way.group(2)).results().toList()) {
        int first = Integer.parseInt(run.group(1));
        int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
        if (last < 1 || Math.max(first, done) > order.size()) {
          return Optional.empty();
        }
        IntStream.iterate(first, number -> number >= last, number -> number - 1)
            .forEach(number -> steps.add(order.get(number - 1).inverse()));
      }
      if (done > order.size()
          || !leadsBack(Stream.concat(order.stream().limit(done), steps.stream()).toList())) {
        return Optional.empty();
      }
      ways.set(done, steps);
    }
    return Optional.of(new ReviewedBackOuts(ways));
  }

  private static boolean leadsBack(List<Operation> steps) {
    Set<Job> inEffect = new HashSet<>();
    return steps.stream()
            .allMatch(
                step -> step.applies() ? inEffect.add(step.job()) : inEffect.remove(step.job()))
        && inEffect.isEmpty();
  }

  private static List<List<Operation>> newestFirst(List<Operation> order) {
    List<List<Operation>> ways = new ArrayList<>(List.of(List.of()));
    Deque<Operation> way = new ArrayDeque<>();
    for (Operation step : order) {
      if (step.applies()) {
        way.push(step.inverse());
      } else {
        way.remove(step);
      }
      ways.add(List.copyOf(way));
    }
    return ways;
  }

  /** For people, the first that fails under today's traffic. */
  Optional<String> fault(Assessment written, Progress progress) {
    BackOutPlanner planner = new BackOutPlanner(written, progress);
    return IntStream.range(1, ways.size())
        .filter(done -> !planner.along(done, ways.get(done)).passes())
        .boxed()
        .findFirst()
        .map(done -> "the back-out that was reviewed for step " + done + " no longer passes");
  }
}
