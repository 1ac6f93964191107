package org.graceful.tickets.runbook;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.routing.Loads;

/**
 * The way back from every step, simulated.
 *
 * <p>Ways back run into each other: undoing step 5 may leave just the state after step 4. Each
 * state is therefore simulated once, and each set of commands is listed once, as a numbered
 * procedure.
 */
public final class BackOuts {
  /**
   * Undoes one step of the change.
   *
   * @param undone the number of that step
   * @param variant 0, or more where the commands depend on what else has been done
   * @param uses the states that it may be run in, each with its loads
   */
  public record Procedure(int undone, int variant, List<RunbookStep> uses) {
    /** "B7", or "B7/2" for a second variant. */
    public String name() {
      return "B" + undone + (variant == 0 ? "" : "/" + (variant + 1));
    }
  }

  /**
   * The way back after one step; empty if the network is as it was.
   *
   * @param steps what each procedure does on this way
   */
  public record Route(List<Procedure> procedures, List<RunbookStep> steps) {
    /** The highest utilisation on the way. */
    public double peak() {
      return steps.stream().mapToDouble(step -> step.report().peakMlu()).max().orElse(0);
    }

    /** The allowance for its actions. */
    public Duration duration() {
      return steps.stream()
          .map(step -> step.report().allowance())
          .reduce(Duration.ZERO, Duration::plus);
    }

    /** The first thing on the way that the change itself would not be allowed to do. */
    public Optional<String> problem(Function<Procedure, String> naming) {
      for (int i = 0; i < steps.size(); i++) {
        List<Violation> violations = steps.get(i).report().violations();
        if (!violations.isEmpty()) {
          return Optional.of(
              "in " + naming.apply(procedures.get(i)) + ": " + violations.get(0).message());
        }
      }
      return Optional.empty();
    }
  }

  private record Undo(RunbookStep step, Procedure procedure) {}

  private final List<Operation> order;
  private final LinkEnds interfaces;
  private final Map<Job, Integer> appliedIn = new HashMap<>();
  private final Map<BitSet, Undo> undos = new HashMap<>();
  private final Map<Integer, List<Procedure>> procedures = new TreeMap<>(Comparator.reverseOrder());
  private final Map<Integer, Route> routes = new HashMap<>();

  BackOuts(Assessor assessor, List<Operation> order, LinkEnds interfaces, Progress progress) {
    this.interfaces = interfaces;
    this.order = order;
    for (int number = 1; number <= order.size(); number++) {
      appliedIn.putIfAbsent(order.get(number - 1).job(), number);
    }
    routes.put(0, new Route(List.of(), List.of()));
    // The longest ways come first, since they hold the most of the others.
    for (int done = order.size(); done > 0; done--) {
      progress.checkCancelled();
      progress.report("Simulating back-outs", 1 - (double) done / order.size());
      BitSet inEffect = inEffectAfter(done);
      if (!inEffect.isEmpty() && !undos.containsKey(inEffect)) {
        learn(inEffect, assessor.backOut(order, done));
      }
      routes.put(done, follow(inEffect));
    }
  }

  /** The way back once the step with that number is done. */
  public Route after(int step) {
    return Objects.requireNonNull(routes.get(step));
  }

  /** Every procedure, in the order in which they are run. */
  public List<Procedure> procedures() {
    return procedures.values().stream().flatMap(List::stream).toList();
  }

  /** The numbers of the steps from which the way back breaks a limit. */
  public List<Integer> troubled() {
    return IntStream.rangeClosed(1, order.size())
        .filter(step -> after(step).problem(Procedure::name).isPresent())
        .boxed()
        .toList();
  }

  /** Whether the procedure is the only one that undoes its step. */
  public boolean isOnlyVariant(Procedure procedure) {
    return procedures.getOrDefault(procedure.undone(), List.of()).size() == 1;
  }

  /** The jobs in effect, by the numbers of the steps that applied them. */
  private BitSet inEffectAfter(int done) {
    BitSet inEffect = new BitSet();
    order
        .subList(0, done)
        .forEach(operation -> inEffect.set(numberOf(operation), operation.applies()));
    return inEffect;
  }

  private int numberOf(Operation operation) {
    return Objects.requireNonNull(appliedIn.get(operation.job()));
  }

  private void learn(BitSet start, Assessment backOut) {
    BitSet inEffect = (BitSet) start.clone();
    Loads before = backOut.initial();
    for (StepReport report : backOut.steps()) {
      if (undos.containsKey(inEffect)) {
        return;
      }
      RunbookStep step = RunbookStep.of(report, before, interfaces);
      undos.put((BitSet) inEffect.clone(), new Undo(step, procedureFor(step)));
      inEffect.clear(numberOf(report.operation()));
      before = report.loads();
    }
  }

  private Procedure procedureFor(RunbookStep step) {
    int undone = numberOf(step.report().operation());
    List<Procedure> variants = procedures.computeIfAbsent(undone, key -> new ArrayList<>());
    for (Procedure variant : variants) {
      if (variant.uses().get(0).tasks().equals(step.tasks())) {
        variant.uses().add(step);
        return variant;
      }
    }
    Procedure fresh = new Procedure(undone, variants.size(), new ArrayList<>(List.of(step)));
    variants.add(fresh);
    return fresh;
  }

  private Route follow(BitSet start) {
    List<Procedure> way = new ArrayList<>();
    List<RunbookStep> steps = new ArrayList<>();
    BitSet inEffect = (BitSet) start.clone();
    while (!inEffect.isEmpty()) {
      Undo undo = Objects.requireNonNull(undos.get(inEffect));
      way.add(undo.procedure());
      steps.add(undo.step());
      inEffect.clear(undo.procedure().undone());
    }
    return new Route(List.copyOf(way), List.copyOf(steps));
  }
}
