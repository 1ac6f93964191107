package org.graceful.tickets.runbook;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.backout.BackOut;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;

/**
 * The commands for the engine's back-outs. Ways back run into each other, so each set of commands
 * is listed once, as a numbered procedure.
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
    /** What is done, which is the same in every use. */
    public List<Task> tasks() {
      return uses.get(0).tasks();
    }

    /** "B7", or "B7/2" for a second variant. */
    public String name() {
      return "B" + undone + (variant == 0 ? "" : "/" + (variant + 1));
    }
  }

  /**
   * The way back after one step, with a procedure for each of its steps; none if the network is as
   * it was.
   */
  public record Route(BackOut way, List<Procedure> procedures, Duration duration) {
    /** The highest utilisation on the way. */
    public double peak() {
      return way.peakMlu();
    }

    /** The first thing on the way that the change itself would not be allowed to do. */
    public Optional<String> problem(Function<Procedure, String> naming) {
      return way.firstFault()
          .map(
              fault ->
                  "in %s: %s"
                      .formatted(
                          naming.apply(procedures.get(way.steps().indexOf(fault))),
                          fault.report().violations().get(0).message()));
    }
  }

  private final List<Operation> order;
  private final List<Job> jobs;
  private final LinkEnds interfaces;
  private final Map<BackOut.Step, Procedure> undos = new IdentityHashMap<>();
  private final Map<Integer, List<Procedure>> procedures = new TreeMap<>(Comparator.reverseOrder());
  private final Map<Integer, Route> routes = new HashMap<>();

  /** The approved ways back, if any, stand in for those that would be planned now. */
  BackOuts(
      Assessment written, List<List<Operation>> approved, LinkEnds interfaces, Progress progress) {
    this.interfaces = interfaces;
    order = written.order();
    jobs = written.change().jobs();
    BackOutPlanner planner = new BackOutPlanner(written, progress);
    for (int done = order.size(); done >= 0; done--) {
      BackOut way =
          approved.isEmpty() ? planner.after(done) : planner.along(done, approved.get(done));
      routes.put(
          done,
          new Route(
              way,
              way.steps().stream()
                  .map(step -> undos.computeIfAbsent(step, this::procedureFor))
                  .toList(),
              way.steps().stream()
                  .map(step -> step.report().allowance(written.change()))
                  .reduce(Duration.ZERO, Duration::plus)));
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
        .filter(step -> !after(step).way().passes())
        .boxed()
        .toList();
  }

  /** Whether the procedure is the only one that undoes its step. */
  public boolean isOnlyVariant(Procedure procedure) {
    return procedures.getOrDefault(procedure.undone(), List.of()).size() == 1;
  }

  private Procedure procedureFor(BackOut.Step simulated) {
    RunbookStep step = RunbookStep.of(simulated.report(), simulated.before(), interfaces, jobs);
    int undone = order.indexOf(step.report().operation().inverse()) + 1;
    List<Procedure> variants = procedures.computeIfAbsent(undone, key -> new ArrayList<>());
    for (Procedure variant : variants) {
      if (variant.tasks().equals(step.tasks())) {
        variant.uses().add(step);
        return variant;
      }
    }
    Procedure fresh = new Procedure(undone, variants.size(), new ArrayList<>(List.of(step)));
    variants.add(fresh);
    return fresh;
  }
}
