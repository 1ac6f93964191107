package org.graceful.engine.schedule;

import java.util.List;
import java.util.OptionalDouble;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.change.Operation;

/**
 * The outcome of a search.
 *
 * @param order breaks no rule; if not feasible, the least bad: least stranded, then least over a
 *     limit
 * @param cost rounded to about nine decimals; an assessment of the order has it in full
 * @param feasible whether the order meets every limit, fits its window and loses only what is
 *     accepted
 * @param improved false if the order is the written one
 * @param proven whether no better order exists
 * @param costProven whether no order has a lower cost, which for risk means by the whole percent;
 *     one with the same peak may have a lower mean
 * @param impossible whether it is proven that no order is feasible
 * @param lowerBound a cost that no better order gets below
 * @param solver what searched: exact, anneal, aco, naive or naive+
 */
public record PlanResult(
    List<Operation> order,
    double cost,
    boolean feasible,
    boolean improved,
    boolean proven,
    boolean costProven,
    boolean impossible,
    OptionalDouble lowerBound,
    String solver) {
  /** An order that is not the written one, and of which nothing more is known. */
  public static PlanResult unproven(Assessment order, String solver) {
    return new PlanResult(
        order.order(),
        order.cost(),
        order.feasible(),
        true,
        false,
        false,
        false,
        OptionalDouble.empty(),
        solver);
  }
}
