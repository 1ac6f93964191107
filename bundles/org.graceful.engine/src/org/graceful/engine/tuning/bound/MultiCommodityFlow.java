package org.graceful.engine.tuning.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.routes.Shortcut;

/**
 * The cost of the best routing if routers could split traffic in any way. No weights do better.
 * With several matrices it is that of the worst one, each routed on its own.
 *
 * <p>The linear program is solved by cutting planes on its dual, one shortest-path tree each, which
 * keeps it small. The bound is worked out from the solver's prices by shortest paths, so it holds
 * whatever the solver's rounding.
 */
public final class MultiCommodityFlow {
  /** The size up to which a bound is computed. */
  public static final int MOST_LINKS = 150;

  private static final int WARM_UP_ROUNDS = 200;
  private static final int MOST_ROUNDS = 200;

  /** Caps the sum over the rounds of the program's rows squared times its channels. */
  private static final double MOST_WORK = 2e8;

  private static final double GAP = 2e-5;

  /** Prices swing from round to round; looking near the best ones so far damps that. */
  private static final double[] STEPS = {0.2, 0.999, 1};

  private final Network network;
  private final TrafficMatrix traffic;
  private final CheapestPaths paths;
  private final int[] destinations;
  private final double unit;
  private final DualMetric dual;
  private final DualProgram program;
  private double[] bestPrices;
  private double best;

  private MultiCommodityFlow(Network network, TrafficMatrix traffic, Metric metric) {
    this.network = network;
    this.traffic = traffic;
    paths = new CheapestPaths(network);
    destinations =
        IntStream.range(0, network.targetCount()).filter(traffic::hasTrafficTo).toArray();
    NetworkState state = new NetworkState(network);
    // Rates are counted in a destination's mean traffic, which keeps coefficients near 1.
    unit = traffic.total() / destinations.length;
    double[] capacities =
        network.channels().stream()
            .mapToDouble(channel -> state.capacity(channel) / unit)
            .toArray();
    dual =
        metric == Metric.MLU
            ? new DualMetric.Utilisation(capacities)
            : new DualMetric.FortzThorup(capacities, 2 * network.links().size());
    program = new DualProgram(dual, destinations.length);
    bestPrices = dual.firstPrices();
  }

  /** The bound, or nothing if the network has more than {@link #MOST_LINKS} links. */
  public static Optional<LowerBound> lowerBound(
      Network network, List<TrafficMatrix> traffic, Metric metric, Progress progress) {
    FlowModel model = new FlowModel(network, traffic);
    if (network.links().size() > MOST_LINKS || !model.needs().allows(Shortcut.FLOW_BOUNDS)) {
      return Optional.empty();
    }
    double highest = 0;
    boolean tight = true;
    for (int i = 0; i < traffic.size(); i++) {
      if (traffic.get(i).total() > 0) {
        MultiCommodityFlow flow = new MultiCommodityFlow(network, traffic.get(i), metric);
        tight &= flow.solve(progress);
        double scale = metric == Metric.MLU ? 1 : flow.unit / model.fortzThorupDivisor(i);
        highest = Math.max(highest, flow.best * scale);
      }
    }
    return Optional.of(new LowerBound(highest, tight));
  }

  /** Raises the bound, and tells whether it has met the optimum. */
  private boolean solve(Progress progress) {
    warmUp(progress);
    double[][] first = route(bestPrices);
    for (int i = 0; i < first.length; i++) {
      program.add(i, first[i]);
    }
    double work = 0;
    for (int round = 0; round < MOST_ROUNDS && work < MOST_WORK; round++) {
      progress.checkCancelled();
      work += (double) program.size() * program.size() * network.channels().size();
      Optional<DualProgram.Solution> solution = program.solve();
      if (solution.isEmpty()) {
        return false;
      }
      double ceiling = solution.get().value();
      boolean cut = cutOff(solution.get());
      if (best >= ceiling * (1 - GAP) || !cut) {
        return best >= ceiling * (1 - 5 * GAP);
      }
      progress.report("Computing the lower bound", Math.max(work / MOST_WORK, best / ceiling / 2));
    }
    return false;
  }

  /** Gets near the best prices cheaply, which saves the linear program most of its rounds. */
  private void warmUp(Progress progress) {
    double[] prices = bestPrices;
    for (int round = 1; round <= WARM_UP_ROUNDS; round++) {
      progress.checkCancelled();
      double[] loads = new double[prices.length];
      for (double[] routing : route(prices)) {
        Arrays.setAll(loads, at -> loads[at] + routing[at]);
      }
      prices = dual.adjust(prices, loads, 1 / Math.sqrt(round));
    }
  }

  /** Adds routings that are cheaper than the program believes possible, if there are any. */
  private boolean cutOff(DualProgram.Solution solution) {
    boolean[] served = new boolean[destinations.length];
    boolean any = false;
    double[] centre = bestPrices;
    for (double step : STEPS) {
      double[] prices = new double[centre.length];
      Arrays.setAll(prices, at -> centre[at] + step * (solution.prices()[at] - centre[at]));
      double[][] routings = route(prices);
      for (int i = 0; i < routings.length; i++) {
        double bill = DualProgram.bill(solution.prices(), routings[i]);
        if (!served[i] && bill < solution.bills()[i] - DualProgram.SLACK) {
          program.add(i, routings[i]);
          served[i] = true;
          any = true;
        }
      }
    }
    return any;
  }

  /** Each destination's cheapest routing. Keeps the bound that the prices prove. */
  private double[][] route(double[] prices) {
    double[][] routings = new double[destinations.length][];
    double bill = 0;
    for (int i = 0; i < routings.length; i++) {
      double[] loads = paths.loads(traffic, destinations[i], prices);
      routings[i] = Arrays.stream(loads).map(load -> load / unit).toArray();
      bill += DualProgram.bill(prices, routings[i]);
    }
    double bound = dual.bound(prices, bill);
    if (bound > best) {
      best = bound;
      bestPrices = prices;
    }
    return routings;
  }
}
