package org.graceful.engine.assess;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.routing.Loads;

/**
 * A simulated order. Without steps, its cost is that of the initial state.
 *
 * @param limits how full each channel may get
 * @param filledBesideOthers the labels of the channels that it makes fuller in some state of the
 *     changes that overlap it
 */
public record Assessment(
    Change change,
    Loads initial,
    List<StepReport> steps,
    List<PathChoice> pathChoices,
    LinkLimits limits,
    Verdict verdict,
    Set<String> filledBesideOthers) {
  public Assessment {
    filledBesideOthers = Set.copyOf(filledBesideOthers);
  }

  /** The same, with what a further check has found about the order. */
  public Assessment with(List<Finding> more) {
    return new Assessment(
        change,
        initial,
        steps,
        pathChoices,
        limits,
        new Verdict(Stream.concat(verdict.findings().stream(), more.stream()).toList()),
        filledBesideOthers);
  }

  /** The same, with the channels that it fills beside other changes. */
  public Assessment filling(Set<String> labels) {
    return new Assessment(change, initial, steps, pathChoices, limits, verdict, labels);
  }

  public List<Operation> order() {
    return steps.stream().map(StepReport::operation).toList();
  }

  /** The metric before the first step. */
  public double initialCost() {
    return initial.cost(change.objective().metric());
  }

  /** The mean, the peak or for risk {@link #peakMlu}, as the objective says. */
  public double cost() {
    if (change.objective().isRisk()) {
      return peakMlu();
    }
    return change.objective().isPeak() ? peak() : mean();
  }

  /** The mean of the metric after each step. */
  public double mean() {
    return steps.stream().mapToDouble(StepReport::cost).average().orElse(initialCost());
  }

  /** The highest metric after any step. */
  public double peak() {
    return steps.stream().mapToDouble(StepReport::cost).max().orElse(initialCost());
  }

  /** The loads before the first step, and after every action and every step. */
  public Stream<Loads> states() {
    return Stream.concat(Stream.of(initial), steps.stream().flatMap(StepReport::states));
  }

  /** The highest utilisation inside or after any step. */
  public double peakMlu() {
    return steps.stream().mapToDouble(StepReport::peakMlu).max().orElse(initial.mlu());
  }

  /** The traffic without a path, summed over the steps. */
  public double stranded() {
    return steps.stream().mapToDouble(step -> step.loads().stranded()).sum();
  }

  /** The most maintenances under way at once. */
  public int mostDown() {
    return Maintain.mostDown(order());
  }

  /** The traffic that is shut under load or lost inside a step, summed over the steps. */
  public double interrupted() {
    return steps.stream().mapToDouble(step -> (float) step.routing().interrupted()).sum();
  }

  public Timetable timetable() {
    return Timetable.of(change, order(), step -> steps.get(step).phases().size());
  }

  /** How long equipment is out of service, summed over the maintenances. */
  public Duration outage() {
    return timetable().outage();
  }

  /** What makes the steps unacceptable. */
  public Stream<Violation> violations() {
    return steps.stream().flatMap(step -> step.violations().stream());
  }

  /** The steps that take a link or port above its capacity, whatever the limits. */
  public List<Overload> overloads() {
    return steps.stream().flatMap(step -> Overload.of(step, before(step)).stream()).toList();
  }

  /** Whether the order {@link Verdict#passes passes}. */
  public boolean feasible() {
    return verdict.passes();
  }

  /** The loads that one of the steps starts from. */
  public Loads before(StepReport step) {
    return step.number() == 1 ? initial : steps.get(step.number() - 2).loads();
  }

  /** The highest MLU inside the step, if that tops the states before and after it. */
  public OptionalDouble peakInside(StepReport step) {
    return step.peaksInside(before(step))
        ? OptionalDouble.of(step.peakMlu())
        : OptionalDouble.empty();
  }

  /** What is done in each step, for people. */
  public List<List<String>> actionLabels() {
    return steps.stream()
        .map(step -> step.phases().stream().map(phase -> phase.action().label()).toList())
        .toList();
  }
}
