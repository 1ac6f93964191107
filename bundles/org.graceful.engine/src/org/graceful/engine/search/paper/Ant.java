package org.graceful.engine.search.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.OrderSearch;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScore;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 2: builds one order, step by step.
 *
 * <p>The paper has no limits, stranding or rules. Here an ant chooses only among the steps that do
 * least harm in those respects, and never takes one after which the rules cannot be met. Under
 * risk, it shuns steps that keep other equipment waiting.
 */
final class Ant {
  private static final double APPEAL_OF_DELAY = 0.001;
  private static final Comparator<Choice> HARM =
      Comparator.comparing((Choice choice) -> choice.stateScore.unaccepted() || choice.excess > 0)
          .thenComparingDouble(choice -> choice.stateScore.stranded())
          .thenComparingDouble(Choice::excess);

  private final SchedulingProblem problem;
  private final Ordering ordering;
  private final Function<JobSet, StateScore> reader;
  private final AntColonyParameters parameters;
  private final Random random;
  private final OrderPrefix sofar;
  private final int[] order;
  private final @Nullable OrderSearch lookAhead;

  /** A whole order that begins as this one does, which shows that it can be finished. */
  private int[] completion;

  private int down;

  /** The excess is a lower bound until the step has been checked in depth. */
  private record Choice(int operation, StateScore stateScore, double excess, boolean checked) {}

  Ant(
      SchedulerRun search,
      Function<JobSet, StateScore> reader,
      AntColonyParameters parameters,
      Random random) {
    this.reader = reader;
    this.parameters = parameters;
    this.random = random;
    problem = search.problem();
    ordering = problem.ordering();
    sofar = new OrderPrefix(ordering);
    order = new int[ordering.size()];
    completion = search.start().order();
    lookAhead =
        ordering.hasRules() ? new OrderSearch(ordering, completion, problem.progress()) : null;
  }

  int[] explore(double[][] pheromone) {
    for (int step = 0; step < order.length; step++) {
      List<Choice> choices = choices();
      while (true) {
        Choice least = Collections.min(choices, HARM);
        List<Choice> harmless =
            choices.stream().filter(each -> HARM.compare(each, least) == 0).toList();
        Choice choice =
            step == 0
                ? harmless.get(random.nextInt(harmless.size()))
                : choose(harmless, pheromone[order[step - 1]]);
        order[step] = choice.operation();
        Choice checked = checked(choice);
        if (checked.excess() > choice.excess()) {
          choices.set(choices.indexOf(choice), checked);
        } else if (canFinishAfter(step)) {
          break;
        } else {
          choices.remove(choice);
        }
      }
      sofar.toggle(order[step]);
      down += ordering.downChange(order[step]);
    }
    return order;
  }

  /** The paper's W^T, each with its k(x). */
  private List<Choice> choices() {
    List<Choice> choices = new ArrayList<>();
    for (int operation = 0; operation < order.length; operation++) {
      if (sofar.allows(operation)) {
        problem.progress().checkCancelled();
        sofar.toggle(operation);
        StateScore stateScore = reader.apply(sofar.inEffect());
        sofar.toggle(operation);
        choices.add(new Choice(operation, stateScore, stateScore.excess(), false));
      }
    }
    return choices;
  }

  private Choice checked(Choice choice) {
    if (choice.checked()) {
      return choice;
    }
    sofar.toggle(choice.operation());
    double deferred =
        problem
            .deferredLimits()
            .ofStep(ordering.jobOf(choice.operation()), sofar.inEffect())
            .excess();
    sofar.toggle(choice.operation());
    return new Choice(
        choice.operation(), choice.stateScore(), Math.max(choice.excess(), deferred), true);
  }

  private boolean canFinishAfter(int step) {
    if (lookAhead == null || completion[step] == order[step]) {
      return true;
    }
    Optional<int[]> found = lookAhead.complete(Arrays.copyOf(order, step + 1));
    completion = found.orElse(completion);
    return found.isPresent();
  }

  /** By the score p(c, x) * k(x)^-beta: the highest with chance q0, otherwise in proportion. */
  private Choice choose(List<Choice> choices, double[] pheromone) {
    // Dividing by the lowest cost changes no proportion and keeps the powers in range.
    double lowest =
        choices.stream().mapToDouble(each -> each.stateScore().cost()).min().orElseThrow() + 1;
    double[] scores = new double[choices.size()];
    double total = 0;
    int best = 0;
    for (int i = 0; i < scores.length; i++) {
      double relativeCost = (choices.get(i).stateScore().cost() + 1) / lowest;
      scores[i] =
          pheromone[choices.get(i).operation()]
              * appeal(choices.get(i).operation())
              * StrictMath.pow(relativeCost, -parameters.beta());
      total += scores[i];
      best = scores[i] > scores[best] ? i : best;
    }
    if (random.nextDouble() < parameters.greediness()) {
      return choices.get(best);
    }
    double point = random.nextDouble() * total;
    int chosen = 0;
    while (chosen < scores.length - 1 && point >= scores[chosen]) {
      point -= scores[chosen++];
    }
    return choices.get(chosen);
  }

  private double appeal(int operation) {
    return problem.minimisesRisk() && down > 0 && ordering.downChange(operation) >= 0
        ? APPEAL_OF_DELAY
        : 1;
  }
}
