package org.graceful.engine.tuning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.graceful.engine.LinearPrograms;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The dual of the multi-commodity-flow program, over the routings that are known so far: choose a
 * price for each channel so that the destinations' cheapest routings, less what the metric charges
 * for such prices, cost as much as possible.
 */
final class DualProgram {
  /** A routing that has been dearer than another for so many rounds is forgotten. */
  private static final int IDLE_ROUNDS = 3;

  /** Each row is loosened by up to this much, differently: the simplex method stalls on ties. */
  static final double SLACK = 1e-7;

  private final DualMetric dual;
  private final int destinations;
  private final List<Routing> routings = new ArrayList<>();
  private int round;

  /** Prices, what each destination pays at least on its known routings, and the objective. */
  record Solution(double[] prices, double[] bills, double value) {}

  private record Routing(int destination, double[] loads, int lastNeeded) {}

  DualProgram(DualMetric dual, int destinations) {
    this.dual = dual;
    this.destinations = destinations;
  }

  /** Adds one way to carry a destination's traffic, as the load on each channel. */
  void add(int destination, double[] loads) {
    routings.add(new Routing(destination, loads, round));
  }

  int size() {
    return routings.size();
  }

  /** Empty if the solver fails. Each destination must have a routing. */
  Optional<Solution> solve() {
    ExpressionsBasedModel model = LinearPrograms.empty();
    List<Variable> prices = dual.addPrices(model);
    List<Variable> bills = new ArrayList<>();
    for (int destination = 0; destination < destinations; destination++) {
      bills.add(model.addVariable().lower(0).weight(1));
    }
    Random jitter = new Random(round);
    for (Routing routing : routings) {
      double slack = SLACK * (1 + jitter.nextDouble()) / 2;
      Expression cut = model.addExpression().upper(slack).set(bills.get(routing.destination()), 1);
      for (int channel = 0; channel < prices.size(); channel++) {
        if (routing.loads()[channel] > 0) {
          cut.set(prices.get(channel), -routing.loads()[channel]);
        }
      }
    }
    Optimisation.Result result = model.maximise();
    if (!result.getState().isOptimal()) {
      return Optional.empty();
    }
    Solution solution =
        new Solution(
            values(model, result, prices), values(model, result, bills), result.getValue());
    forgetIdleRoutings(solution);
    return Optional.of(solution);
  }

  private static double[] values(
      ExpressionsBasedModel model, Optimisation.Result result, List<Variable> variables) {
    return variables.stream()
        .mapToDouble(variable -> Math.max(0, result.doubleValue(model.indexOf(variable))))
        .toArray();
  }

  private void forgetIdleRoutings(Solution solution) {
    round++;
    double[] cheapest = new double[destinations];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (Routing routing : routings) {
      int destination = routing.destination();
      cheapest[destination] =
          Math.min(cheapest[destination], bill(solution.prices(), routing.loads()));
    }
    routings.replaceAll(
        routing ->
            bill(solution.prices(), routing.loads()) <= cheapest[routing.destination()] + SLACK
                ? new Routing(routing.destination(), routing.loads(), round)
                : routing);
    routings.removeIf(routing -> round - routing.lastNeeded() > IDLE_ROUNDS);
  }

  /** What the loads cost at these prices. */
  static double bill(double[] prices, double[] loads) {
    double sum = 0;
    for (int channel = 0; channel < prices.length; channel++) {
      sum += prices[channel] * loads[channel];
    }
    return sum;
  }
}
