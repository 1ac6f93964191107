package org.graceful.engine.search.anneal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * A move that takes one step across a given state, so that the state has it if it lacked it and the
 * other way round.
 *
 * <p>Some steps are tried at that state alone, until one lowers its energy. That step then passes
 * the others one by one, which takes one routed state for each, and stops once it has clearly gone
 * too far. Its new place is drawn with its Boltzmann weight. Nothing is estimated, so this finds
 * steps that act differently elsewhere than where they stand.
 */
final class Shift {
  private static final int TRIES = 6;

  /** The share of the overload ahead that one step may be hoped to remove. */
  private static final double AHEAD = 0.5;

  /** A place that is worse than the best by this many temperatures ends the search. */
  private static final double HOPELESS = 12;

  private final EvaluatedOrder current;
  private final Ordering ordering;
  private final MoveEvaluator evaluator;
  private final RoundParameters parameters;
  private final Energy energy;
  private final Random random;

  /** The sum of energy and noise at the best place so far, against the present order. */
  private double lowest;

  private @Nullable Result result;

  /** New steps in place of as many from that position on. */
  record Result(int from, List<EvaluatedStep> steps, double gain) {
    int to() {
      return from + steps.size();
    }
  }

  Shift(
      EvaluatedOrder current, MoveEvaluator evaluator, RoundParameters parameters, Random random) {
    this.current = current;
    this.evaluator = evaluator;
    this.parameters = parameters;
    this.random = random;
    ordering = current.ordering();
    energy = parameters.energy();
  }

  /**
   * Empty if the order stays as it is. The focus is the position of the step that leads to the
   * state.
   */
  Optional<Result> across(int focus) {
    JobSet state = current.progressionBefore(focus + 1).inEffect();
    double present = energy.ofState(current.steps().get(focus).stateScore());
    for (int tries = 0; tries < TRIES; tries++) {
      int position = StepSelection.near(focus, ordering.size(), random);
      int job = ordering.jobOf(current.operation(position));
      state.toggle(job);
      double tried = energy.ofState(evaluator.read(state));
      state.toggle(job);
      if (tried < present) {
        lowest = noise();
        if (position <= focus) {
          postpone(position);
        } else {
          advance(position);
        }
        break;
      }
    }
    return Optional.ofNullable(result);
  }

  private void postpone(int origin) {
    int moved = current.operation(origin);
    OrderPrefix sofar = current.progressionBefore(origin);
    List<EvaluatedStep> passed = new ArrayList<>();
    double change = -energy.of(current.steps().get(origin));
    for (int position = origin + 1;
        position < ordering.size() && sofar.allows(current.operation(position));
        position++) {
      EvaluatedStep old = current.steps().get(position);
      sofar.toggle(old.operation());
      passed.add(evaluator.step(old.operation(), sofar.inEffect(), parameters.deferred()));
      change += energy.of(passed.get(passed.size() - 1)) - energy.of(old);
      boolean allowed = sofar.allows(moved);
      sofar.toggle(moved);
      EvaluatedStep landing =
          evaluator.stepInto(old, moved, sofar.inEffect(), parameters.deferred());
      sofar.toggle(moved);
      double total = change + energy.of(landing);
      if (allowed && isBest(total)) {
        result =
            new Result(origin, Stream.concat(passed.stream(), Stream.of(landing)).toList(), -total);
      }
      if (isHopeless(total, position, ordering.size())) {
        return;
      }
    }
  }

  private void advance(int origin) {
    int moved = current.operation(origin);
    OrderPrefix sofar = current.progressionBefore(origin + 1);
    Deque<EvaluatedStep> passed = new ArrayDeque<>();
    EvaluatedStep landing = current.steps().get(origin);
    double change = -energy.of(landing);
    for (int position = origin - 1; position >= 0; position--) {
      EvaluatedStep old = current.steps().get(position);
      passed.addFirst(
          evaluator.stepInto(landing, old.operation(), sofar.inEffect(), parameters.deferred()));
      sofar.toggle(old.operation());
      if (!sofar.allows(old.operation())) {
        return;
      }
      change += energy.of(passed.getFirst()) - energy.of(old);
      landing = evaluator.step(moved, sofar.inEffect(), parameters.deferred());
      sofar.toggle(moved);
      boolean allowed = sofar.allows(moved);
      sofar.toggle(moved);
      double total = change + energy.of(landing);
      if (allowed && isBest(total)) {
        result =
            new Result(
                position, Stream.concat(Stream.of(landing), passed.stream()).toList(), -total);
      }
      if (isHopeless(total, 0, position)) {
        return;
      }
    }
  }

  /** Taking the lowest of energy plus Gumbel noise draws a place with its Boltzmann weight. */
  private boolean isBest(double change) {
    double drawn = change + noise();
    if (drawn >= lowest) {
      return false;
    }
    lowest = drawn;
    return true;
  }

  private double noise() {
    return parameters.temperature() * StrictMath.log(-StrictMath.log(1 - random.nextDouble()));
  }

  /** Going on can gain some of the overload of the steps that lie ahead, and little else. */
  private boolean isHopeless(double change, int from, int to) {
    double ahead = 0;
    for (int position = from; position < to; position++) {
      ahead += current.steps().get(position).stateScore().overload();
    }
    return change - AHEAD * ahead > lowest + HOPELESS * parameters.temperature();
  }
}
