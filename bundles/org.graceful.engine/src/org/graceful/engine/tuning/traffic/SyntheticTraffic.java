package org.graceful.engine.tuning.traffic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;

/**
 * Draws, perturbs and scales traffic matrices. A seed gives the same matrix on every machine.
 * Arguments that do not fit throw {@link IllegalArgumentException} with a message for the user.
 */
public final class SyntheticTraffic {
  /** The mean demand of a drawn matrix before it is scaled, in bit/s. */
  private static final double MEAN_RATE = 1e6;

  private static final long DRAWING = 1;
  private static final long PERTURBING = 2;
  private static final MathContext SIX_DIGITS = new MathContext(6, RoundingMode.DOWN);

  private SyntheticTraffic() {}

  /** A demand for each pair of routers with a path between them. All models have the same mean. */
  public static TrafficMatrix draw(String name, Network network, TrafficModel model, long seed) {
    List<Router> routers = network.routers();
    List<Forwarding> routes =
        new Simulator(network, List.of(TrafficMatrix.builder(name, network).build())).forwardings();
    int[] inService =
        IntStream.range(0, routers.size()).filter(i -> !routers.get(i).planned()).toArray();
    double[][] demands = model.draw(inService.length, SplitMix64.random(seed, DRAWING));
    TrafficMatrix.Builder builder = TrafficMatrix.builder(name, network);
    long pairs = 0;
    for (int from = 0; from < inService.length; from++) {
      int source = routes.get(inService[from]).destination();
      for (int to = 0; to < inService.length; to++) {
        Forwarding route = routes.get(inService[to]);
        if (from != to && route.reaches(source)) {
          builder.add(source, route.destination(), demands[from][to]);
          pairs++;
        }
      }
    }
    if (pairs == 0) {
      throw new IllegalArgumentException(
          "network " + network.name() + " has no two routers with a path between them");
    }
    TrafficMatrix drawn = builder.build();
    return scale(drawn, MEAN_RATE * pairs / drawn.total());
  }

  /** Multiplies each demand by its own number, uniform between 1 - factor and 1 + factor. */
  public static TrafficMatrix perturb(
      String name, TrafficMatrix traffic, double factor, long seed) {
    if (!(factor >= 0 && factor <= 1)) {
      throw new IllegalArgumentException("the perturbation factor must be between 0 and 1");
    }
    Random random = SplitMix64.random(seed, PERTURBING);
    return map(name, traffic, rate -> rate * (1 + factor * (2 * random.nextDouble() - 1)));
  }

  /** Multiplies all demands by one number, so that the network's weights give that MLU. */
  public static TrafficMatrix scaleToMlu(Network network, TrafficMatrix traffic, double mlu) {
    if (!(mlu > 0 && Double.isFinite(mlu))) {
      throw new IllegalArgumentException("the target MLU must be above zero");
    }
    double now =
        new Simulator(network, List.of(traffic)).cost(new NetworkState(network), Metric.MLU);
    if (now == 0) {
      throw new IllegalArgumentException("traffic that loads no link cannot be scaled to an MLU");
    }
    return scale(traffic, mlu / now);
  }

  /** Multiplies all demands by the factor. */
  public static TrafficMatrix scale(TrafficMatrix traffic, double factor) {
    return map(traffic.name(), traffic, rate -> rate * factor);
  }

  /** Cuts rates to six digits for a file. Rounding down keeps the MLU from passing its target. */
  public static TrafficMatrix shorten(TrafficMatrix traffic) {
    return map(
        traffic.name(), traffic, rate -> BigDecimal.valueOf(rate).round(SIX_DIGITS).doubleValue());
  }

  private static TrafficMatrix map(String name, TrafficMatrix traffic, DoubleUnaryOperator change) {
    TrafficMatrix.Builder builder = TrafficMatrix.builder(name, traffic.network());
    traffic
        .demands()
        .forEachOrdered(
            demand -> builder.add(demand.from(), demand.to(), change.applyAsDouble(demand.rate())));
    return builder.build().withOrigin(traffic.origin());
  }
}
