package org.graceful.engine.assess;

import java.time.Duration;
import java.util.List;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.change.Timetable;

/**
 * What simulated orders are compared by, in step with the schedulers' own score; the first
 * difference decides.
 *
 * @param faulty whether it has an error other than overrunning its window
 * @param overrun in seconds; 0 if it is faulty anyway
 * @param excess how far the worst utilisation is over its limit
 * @param interrupted the traffic that is shut under load or lost inside a step
 * @param cost for risk, rounded up to a whole percent
 * @param outage in seconds, as are the serial outage and the time single-homed; all are 0 unless
 *     the objective is risk
 */
public record Ranking(
    boolean breaksRule,
    boolean faulty,
    double overrun,
    double stranded,
    double excess,
    double interrupted,
    double cost,
    double outage,
    double serialOutage,
    double singleHomed,
    double mean) {
  /**
   * What the states of an order add up to.
   *
   * @param cost by the objective, not rounded
   */
  public record Traffic(
      double stranded, double excess, double interrupted, double cost, double mean) {}

  /** Whether the first order is better by more than a rounding error. */
  public static boolean beats(Assessment one, Assessment other) {
    return of(one).beats(of(other));
  }

  /** The figures of a simulated order. */
  public static Ranking of(Assessment order) {
    Verdict verdict = order.verdict();
    return of(
        order.change(),
        order.violations().anyMatch(Violation.BrokenRule.class::isInstance),
        verdict.errors().stream().anyMatch(error -> error.kind() != Finding.Kind.WINDOW_TOO_SHORT),
        order.order(),
        order.timetable(),
        new Traffic(
            order.stranded(),
            order.violations().mapToDouble(Violation::excess).max().orElse(0),
            order.interrupted(),
            order.cost(),
            order.mean()));
  }

  /** The same from its parts. */
  public static Ranking of(
      Change change,
      boolean breaksRule,
      boolean faulty,
      List<Operation> order,
      Timetable timetable,
      Traffic traffic) {
    boolean risk = change.objective().isRisk();
    Duration over = change.timeAllowed().map(timetable.total()::minus).orElse(Duration.ZERO);
    return new Ranking(
        breaksRule,
        faulty,
        faulty ? 0 : Math.max(0, over.toSeconds()),
        traffic.stranded(),
        traffic.excess(),
        traffic.interrupted(),
        risk ? WholePercent.roundUpFraction(traffic.cost()) : traffic.cost(),
        risk ? timetable.outage().toSeconds() : 0,
        risk ? timetable.serialOutage().toSeconds() : 0,
        risk ? new SingleHomedRouters(change).seconds(order) : 0,
        traffic.mean());
  }

  /** Whether this is better by more than a rounding error. */
  public boolean beats(Ranking other) {
    double[] own = figures();
    double[] others = other.figures();
    for (int i = 0; i < own.length; i++) {
      if (Math.abs(own[i] - others[i]) > Tolerance.COST * Math.max(1, others[i])) {
        return own[i] < others[i];
      }
    }
    return false;
  }

  private double[] figures() {
    return new double[] {
      breaksRule ? 1 : 0,
      faulty ? 1 : 0,
      overrun,
      stranded,
      excess,
      interrupted,
      cost,
      outage,
      serialOutage,
      singleHomed,
      mean
    };
  }
}
