package org.graceful.engine.assess;

import java.util.Comparator;
import java.util.Optional;
import org.graceful.engine.change.Operation;

/** The worst violation of an order. In the least bad order, this is what no order gets around. */
public record Bottleneck(int step, Operation operation, Violation violation) {
  /**
   * The first of the gravest violations: broken rules, then loss, then the most over a limit, then
   * the window.
   */
  public static Optional<Bottleneck> of(Assessment assessment) {
    Comparator<Bottleneck> gravity =
        Comparator.comparing((Bottleneck each) -> each.violation instanceof Violation.BrokenRule)
            .thenComparing(each -> each.violation instanceof Violation.Stranding)
            .thenComparing(each -> each.violation instanceof Violation.LossInside)
            .thenComparing(each -> !(each.violation instanceof Violation.Overrun))
            .thenComparingDouble(Bottleneck::size)
            .thenComparingInt(each -> -each.step);
    return assessment.steps().stream()
        .flatMap(
            step ->
                step.violations().stream()
                    .map(violation -> new Bottleneck(step.number(), step.operation(), violation)))
        .max(gravity);
  }

  private double size() {
    return violation instanceof Violation.Stranding stranding
        ? stranding.rate()
        : violation.excess();
  }

  /** For people. */
  public String message() {
    return "step " + step + " (" + operation.label() + "): " + violation.message();
  }
}
