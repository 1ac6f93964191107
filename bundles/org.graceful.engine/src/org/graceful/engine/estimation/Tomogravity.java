package org.graceful.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.CounterRange;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficOrigin;

/**
 * Estimates a traffic matrix from interface rates, after Zhang, Roughan, Duffield and Greenberg,
 * "Fast accurate computation of large-scale IP traffic matrices from link loads" (2003), in the
 * entropy form of Zhang, Roughan, Lund and Donoho (2003).
 *
 * <p>The prior is the gravity model: a demand is proportional to what enters at its source and to
 * what leaves at its destination. {@link EntropyFit} moves it as little as it can to give the
 * measured rates. That is repeated for some rounds. Each round takes the edge rates that are not
 * measured from the round before, and trusts a counter less the further it was off, by Cauchy's
 * weights. A counter that contradicts the others so ends up alone with its error, and is flagged.
 *
 * <p>The counters do not determine the matrix. A wrong weight goes unnoticed if another matrix
 * happens to give the same rates.
 */
public final class Tomogravity {
  /** The work grows with the routers times the links. */
  public static final int MOST_ROUTERS = 1000;

  private static final int ROUNDS = 6;

  /** The noise of a counter, as a share of its rate and as a share of the mean rate. */
  private static final double NOISE = 0.02;

  private static final double NOISE_FLOOR = 0.002;

  /**
   * How many times its noise a counter may be off before it loses weight, and before it is flagged.
   */
  private static final double DOUBTED = 3;

  private static final double FLAGGED = 6;

  /** A demand's variance about its prior, over that prior and a router's mean edge rate. */
  private static final double PRIOR_SPREAD = 0.1;

  /** How much of gravity's demand from a router to itself is expected to turn round there. */
  private static final double LOCAL_SHARE = 0.1;

  private final Measurements measurements;
  private final Network network;
  private final Progress progress;
  private final RoutingMatrix routing;
  private final List<List<Double>> readings = new ArrayList<>();

  /** The mean of all readings in bit/s, which is the unit of all other rates here. */
  private final double unit;

  private Tomogravity(Measurements measurements, Progress progress) {
    this.measurements = measurements;
    this.progress = progress;
    network = measurements.network();
    routing = new RoutingMatrix(network, measurements.links(), progress);
    network.links().stream()
        .flatMap(link -> link.directions().stream())
        .forEach(
            direction -> readings.add(measurements.links().getOrDefault(direction, List.of())));
    for (Map<String, Double> edge : List.of(measurements.entering(), measurements.leaving())) {
      network
          .routers()
          .forEach(router -> readings.add(Stream.ofNullable(edge.get(router.name())).toList()));
    }
    unit = readings.stream().flatMap(List::stream).mapToDouble(rate -> rate).average().orElse(0);
  }

  /**
   * The estimate, whose matrix is marked as one.
   *
   * @throws IllegalArgumentException with a message for the user, if there is nothing to estimate
   *     from or the network is too large
   */
  public static TrafficEstimate estimate(
      String name, Measurements measurements, Progress progress) {
    if (measurements.network().routers().size() > MOST_ROUTERS) {
      throw new IllegalArgumentException(
          "traffic is estimated for at most " + MOST_ROUTERS + " routers");
    }
    Tomogravity estimator = new Tomogravity(measurements, progress);
    if (estimator.unit == 0) {
      throw new IllegalArgumentException(
          "the counters show no traffic on any interface of the network");
    }
    return estimator.result(name, estimator.fit());
  }

  private double[] fit() {
    double[] loads = firstGuess();
    double[] demands = new double[0];
    for (int round = 0; round < ROUNDS; round++) {
      progress.report("Estimating the traffic", (double) round / ROUNDS);
      double[] prior = gravity(loads);
      double spread = PRIOR_SPREAD * Arrays.stream(prior).sum() / routing.routers;
      double[] rates = new double[routing.counters()];
      double[] slack = new double[rates.length];
      for (int counter = 0; counter < rates.length; counter++) {
        if (!readings.get(counter).isEmpty()) {
          rates[counter] = round == 0 ? mean(counter) : believed(counter, loads[counter]);
          slack[counter] =
              (round == 0
                      ? firstVariance(counter)
                      : variance(counter, rates[counter], loads[counter]))
                  / spread;
        }
      }
      demands = new EntropyFit(routing, prior, rates, slack, progress).solve();
      loads = routing.times(demands);
    }
    return demands;
  }

  /** Edge rates to start from. Those that are not measured are alike, and fit the links in sum. */
  private double[] firstGuess() {
    double[] loads = new double[routing.counters()];
    double usual =
        IntStream.range(routing.directions, loads.length)
            .filter(this::isMeasured)
            .mapToDouble(this::mean)
            .average()
            .orElse(0);
    if (usual == 0) {
      Arrays.fill(loads, 1);
      double[] even = routing.times(gravity(loads));
      int[] links = IntStream.range(0, routing.directions).filter(this::isMeasured).toArray();
      double expected = Arrays.stream(links).mapToDouble(link -> even[link]).sum();
      usual = expected == 0 ? 1 : Arrays.stream(links).mapToDouble(this::mean).sum() / expected;
    }
    for (int edge = routing.directions; edge < loads.length; edge++) {
      loads[edge] = isMeasured(edge) ? mean(edge) : usual;
    }
    return loads;
  }

  /**
   * No router's share is quite zero, so that links can still correct an edge counter that is dead.
   */
  private double[] gravity(double[] loads) {
    double[] prior = new double[routing.routers * routing.routers];
    double least = NOISE_FLOOR * NOISE_FLOOR;
    double sum = 0;
    double total = 0;
    for (int to = 0; to < routing.routers; to++) {
      total += least + (loads[routing.entering(to)] + loads[routing.leaving(to)]) / 2;
      for (int from = 0; from < routing.routers; from++) {
        if (routing.connects(from, to)) {
          double product =
              (loads[routing.entering(from)] + least) * (loads[routing.leaving(to)] + least);
          prior[routing.demand(from, to)] = from == to ? LOCAL_SHARE * product : product;
          sum += prior[routing.demand(from, to)];
        }
      }
    }
    for (int demand = 0; demand < prior.length; demand++) {
      prior[demand] *= total / sum;
    }
    return prior;
  }

  private boolean isMeasured(int counter) {
    return !readings.get(counter).isEmpty();
  }

  private double mean(int counter) {
    return readings.get(counter).stream().mapToDouble(rate -> rate / unit).average().orElse(0);
  }

  private double gap(int counter) {
    List<Double> ends = readings.get(counter);
    return (Collections.max(ends) - Collections.min(ends)) / unit;
  }

  private static double noise(double rate) {
    return NOISE * rate + NOISE_FLOOR;
  }

  private boolean endsDisagree(int counter) {
    return gap(counter) > FLAGGED * noise(mean(counter));
  }

  /** Of two ends that disagree, the one that is nearer to what the other counters imply. */
  private double believed(int counter, double load) {
    return endsDisagree(counter)
        ? Collections.min(
                readings.get(counter),
                Comparator.comparingDouble(rate -> Math.abs(rate / unit - load)))
            / unit
        : mean(counter);
  }

  /** At first a low rate is not trusted more than others, since a dead counter shows zero. */
  private double firstVariance(int counter) {
    double deviation = NOISE * (mean(counter) + 1) + (endsDisagree(counter) ? gap(counter) : 0);
    return deviation * deviation;
  }

  private double variance(int counter, double rate, double load) {
    int agreeing = endsDisagree(counter) ? 1 : readings.get(counter).size();
    double off = (load - rate) / DOUBTED;
    return noise(rate) * noise(rate) / agreeing + off * off;
  }

  private TrafficEstimate result(String name, double[] demands) {
    List<String> routers = network.routers().stream().map(Router::name).toList();
    TrafficMatrix.Builder matrix = TrafficMatrix.builder(name, network);
    double[] loads = routing.times(demands);
    List<CounterFit> edges = new ArrayList<>();
    for (int from = 0; from < routers.size(); from++) {
      for (int to = 0; to < routers.size(); to++) {
        matrix.add(
            routers.get(from),
            routers.get(to),
            Math.rint(demands[routing.demand(from, to)] * unit));
      }
      edges.add(fitOf(routing.entering(from), "the edge into " + routers.get(from), loads));
      edges.add(fitOf(routing.leaving(from), "the edge out of " + routers.get(from), loads));
    }
    edges.removeIf(edge -> edge.readings().isEmpty());
    NetworkState declared = new NetworkState(network);
    List<CounterFit> links =
        network.links().stream()
            .flatMap(link -> link.directions().stream())
            .filter(each -> declared.isUp(each.link()) || mean(network.channelIndex(each)) > 0)
            .map(each -> fitOf(network.channelIndex(each), each.label(), loads))
            .toList();
    long edgeRouters =
        routers.stream()
            .filter(
                router ->
                    measurements.entering().containsKey(router)
                        || measurements.leaving().containsKey(router))
            .count();
    TrafficEstimate plain = new TrafficEstimate(matrix.build(), links, edges, (int) edgeRouters);
    return new TrafficEstimate(
        plain.matrix().withOrigin(TrafficOrigin.estimated(plain.summary(), ranges(loads))),
        links,
        edges,
        (int) edgeRouters);
  }

  /** The true rate may be any of the readings, or what the other counters imply. */
  private List<CounterRange> ranges(double[] loads) {
    List<CounterRange> ranges = new ArrayList<>();
    for (int counter = 0; counter < loads.length; counter++) {
      if (isMeasured(counter)) {
        double fitted = loads[counter] * unit;
        double least = Math.floor(Math.min(fitted, Collections.min(readings.get(counter))));
        double most = Math.ceil(Math.max(fitted, Collections.max(readings.get(counter))));
        int edge = counter - routing.directions;
        if (edge < 0) {
          Direction out = (Direction) network.channels().get(counter);
          ranges.add(new CounterRange(CounterRange.Kind.LINK, out.from(), out.name(), least, most));
        } else {
          CounterRange.Kind kind =
              edge < routing.routers ? CounterRange.Kind.ENTERING : CounterRange.Kind.LEAVING;
          String router = network.routers().get(edge % routing.routers).name();
          ranges.add(new CounterRange(kind, router, "", least, most));
        }
      }
    }
    return ranges;
  }

  private CounterFit fitOf(int counter, String label, double[] loads) {
    double load = loads[counter];
    if (!isMeasured(counter)) {
      return new CounterFit(label, List.of(), 0, load * unit, CounterFit.Verdict.NOT_MEASURED);
    }
    double rate = believed(counter, load);
    CounterFit.Verdict verdict = CounterFit.Verdict.FITS;
    if (Math.abs(load - rate) > FLAGGED * noise(Math.max(load, rate))) {
      verdict = CounterFit.Verdict.UNEXPLAINED;
    } else if (endsDisagree(counter)) {
      verdict = CounterFit.Verdict.ENDS_DISAGREE;
    }
    return new CounterFit(label, readings.get(counter), rate * unit, load * unit, verdict);
  }
}
