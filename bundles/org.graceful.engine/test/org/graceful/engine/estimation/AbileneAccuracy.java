package org.graceful.engine.estimation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;

/**
 * Estimates each measured matrix of Abilene from noisy counters, and compares the MLU that the
 * estimate predicts under each link's failure with the true one.
 */
final class AbileneAccuracy {
  private static final int ROUTERS = 12;
  private static final double NOISE = 0.02;

  final Network network;
  final List<TrafficMatrix> hours = new ArrayList<>();

  /** Relative errors; the last is negative. */
  record Errors(double median, double percentile95, double worstUnderestimate) {}

  AbileneAccuracy(Path folder) throws IOException {
    List<Link> links = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("topology.txt"))) {
      String[] words = line.strip().split("\\s+");
      if (words[0].matches("\\d+") && Integer.parseInt(words[1]) < Integer.parseInt(words[2])) {
        int weight = Integer.parseInt(words[3]);
        links.add(
            Link.between(
                "L" + words[0],
                End.at(words[1], weight),
                End.at(words[2], weight),
                Double.parseDouble(words[4]) * 1e3));
      }
    }
    List<Router> routers = IntStream.range(0, ROUTERS).mapToObj(i -> Router.named("" + i)).toList();
    network = new Network("abilene", Igp.of(Protocol.OSPF), routers, links, List.of());
    for (String line : Files.readAllLines(folder.resolve("hourly.txt"))) {
      String[] values = line.strip().split("\\s+");
      TrafficMatrix.Builder matrix = TrafficMatrix.builder("true", network);
      for (int i = 0; i < values.length; i++) {
        matrix.add(i / ROUTERS, i % ROUTERS, Double.parseDouble(values[i]) * 8 / 3);
      }
      hours.add(matrix.build());
    }
  }

  /** What the counters show, with normal noise on each, and each link counted at that many ends. */
  static Measurements counters(TrafficMatrix traffic, int ends, double noise, Random random) {
    Network network = traffic.network();
    Loads loads = new Simulator(network, List.of(traffic)).simulate(new NetworkState(network));
    Map<Direction, List<Double>> links = new HashMap<>();
    for (Link link : network.links()) {
      for (Direction direction : link.directions()) {
        links.put(
            direction,
            Stream.generate(() -> loads.load(direction) * (1 + noise * random.nextGaussian()))
                .limit(ends)
                .toList());
      }
    }
    Map<String, Double> entering = new HashMap<>();
    Map<String, Double> leaving = new HashMap<>();
    for (Router router : network.routers()) {
      int node = network.nodeIndex(router.name());
      entering.put(router.name(), traffic.sentBy(node) * (1 + noise * random.nextGaussian()));
      leaving.put(router.name(), traffic.receivedBy(node) * (1 + noise * random.nextGaussian()));
    }
    return new Measurements(network, links, entering, leaving);
  }

  Errors errors(int ends, UnaryOperator<Measurements> available) {
    Random random = new Random(1);
    List<Double> errors = new ArrayList<>();
    for (TrafficMatrix truth : hours) {
      Measurements counters = available.apply(counters(truth, ends, NOISE, random));
      TrafficMatrix estimate = Tomogravity.estimate("t", counters, Progress.NONE).matrix();
      Simulator real = new Simulator(network, List.of(truth));
      Simulator predicted = new Simulator(network, List.of(estimate));
      for (Link link : network.links()) {
        NetworkState failed = new NetworkState(network);
        failed.takeOut(link);
        errors.add(predicted.cost(failed, Metric.MLU) / real.cost(failed, Metric.MLU) - 1);
      }
    }
    double[] sizes = errors.stream().mapToDouble(Math::abs).sorted().toArray();
    return new Errors(
        sizes[sizes.length / 2], sizes[sizes.length * 95 / 100], Collections.min(errors));
  }

  static Measurements withoutEdges(Measurements all) {
    return new Measurements(all.network(), all.links(), Map.of(), Map.of());
  }

  static Measurements withoutEveryThirdLink(Measurements all) {
    Map<Direction, List<Double>> links = new HashMap<>(all.links());
    links.keySet().removeIf(direction -> all.network().linkIndex(direction.link()) % 3 == 0);
    return new Measurements(all.network(), links, all.entering(), all.leaving());
  }

  /**
   * The counters of routers with another weight, if that changes some load by a quarter or more.
   */
  Optional<Measurements> withWrongWeight(Link wrong, double factor, int hour, Random random) {
    int weight = Math.max(1, (int) (wrong.first().weight() * factor));
    Link real =
        wrong
            .with(Link.FIRST, wrong.first().withWeight(weight, false))
            .with(Link.SECOND, wrong.second().withWeight(weight, false));
    Network routers =
        network.withLinks(
            network.links().stream().map(link -> link.equals(wrong) ? real : link).toList());
    Measurements counted = counters(hours.get(hour).on(routers), 2, NOISE, random);
    Measurements expected = counters(hours.get(hour), 1, 0, random);
    Map<Direction, List<Double>> links = new HashMap<>();
    counted
        .links()
        .forEach(
            (direction, rates) ->
                links.put(
                    new Direction(
                        network.link(direction.name()).orElseThrow(), direction.forward()),
                    rates));
    boolean moves =
        links.keySet().stream()
            .anyMatch(
                each ->
                    Math.abs(links.get(each).get(0) / expected.links().get(each).get(0) - 1)
                        >= 0.25);
    return moves
        ? Optional.of(new Measurements(network, links, counted.entering(), counted.leaving()))
        : Optional.empty();
  }
}
