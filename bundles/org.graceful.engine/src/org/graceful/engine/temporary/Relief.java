package org.graceful.engine.temporary;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Units;

/**
 * Temporary weights for a change, and the best order with them.
 *
 * @param added never empty
 * @param without the order that the change had without them
 * @param order of the change with the added jobs after its own; it may still break a limit
 */
public record Relief(
    List<TemporaryWeight> added, Assessment without, PlanResult result, Assessment order) {
  public Relief {
    added = List.copyOf(added);
  }

  /** For people: "2 temporary weights". */
  public String label() {
    return Units.count(added.size(), "temporary weight");
  }

  /** For people: "peak 85% -> 56%", and the same for the worst failure if that is limited. */
  public String effect() {
    String peak = "peak " + change(without.peakMlu(), order.peakMlu());
    boolean limited = order.change().limits().stream().anyMatch(Limit.FailureMlu.class::isInstance);
    return limited
        ? peak + ", under a failure " + change(underFailure(without), underFailure(order))
        : peak;
  }

  /** In whole percent, unless those are the same. */
  private static String change(double before, double after) {
    int decimals = Percent.NEAREST.whole(before).equals(Percent.NEAREST.whole(after)) ? 1 : 0;
    return Percent.NEAREST.spell(before, decimals)
        + " -> "
        + Percent.NEAREST.spell(after, decimals);
  }

  private static double underFailure(Assessment order) {
    return order.steps().stream()
        .flatMap(step -> Stream.ofNullable(step.failures()))
        .mapToDouble(worst -> worst.highestMlu().mlu())
        .max()
        .orElse(0);
  }
}
