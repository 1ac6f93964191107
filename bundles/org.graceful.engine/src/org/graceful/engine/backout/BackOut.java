package org.graceful.engine.backout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.assess.WholePercent;
import org.graceful.engine.change.Operation;
import org.graceful.engine.routing.Loads;

/** A simulated way back to the initial network. It has no steps if the network is as it was. */
public record BackOut(List<Step> steps) {
  static final BackOut NONE = new BackOut(List.of());

  /** One step of it, and the loads that it starts from. */
  public record Step(Loads before, StepReport report) {
    public Operation operation() {
      return report.operation();
    }

    boolean passes() {
      return report.violations().isEmpty();
    }
  }

  public BackOut {
    steps = List.copyOf(steps);
  }

  public List<Operation> order() {
    return steps.stream().map(Step::operation).toList();
  }

  /** The first step that the change itself would not be allowed to take. */
  public Optional<Step> firstFault() {
    return steps.stream().filter(step -> !step.passes()).findFirst();
  }

  public boolean passes() {
    return firstFault().isEmpty();
  }

  /** Its steps that set a restored temporary weight again, or take equipment down again. */
  public List<Operation> repeats() {
    return order().stream().filter(Operation::applies).toList();
  }

  /** The highest utilisation on the way. */
  public double peakMlu() {
    return reports().mapToDouble(StepReport::peakMlu).max().orElse(0);
  }

  /**
   * As orders are ranked by risk, down to the peak. What ties there is settled by what is easier to
   * follow: the newest job is undone first.
   *
   * @param leastPeak a utilisation that the whole way is known to reach
   */
  Ranking ranking(double leastPeak) {
    return new Ranking(
        false,
        !passes(),
        0,
        reports().mapToDouble(step -> step.loads().stranded()).sum(),
        reports()
            .flatMap(step -> step.violations().stream())
            .mapToDouble(Violation::excess)
            .reduce(0, Math::max),
        reports().mapToDouble(step -> step.routing().interrupted()).sum(),
        WholePercent.roundUpFraction(Math.max(leastPeak, peakMlu())),
        0,
        0,
        0,
        0);
  }

  BackOut then(Step next) {
    return new BackOut(Stream.concat(steps.stream(), Stream.of(next)).toList());
  }

  private Stream<StepReport> reports() {
    return steps.stream().map(Step::report);
  }
}
