package org.graceful.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.tuning.traffic.SyntheticTraffic;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.engine.tuning.weights.StartWeights;
import org.graceful.engine.tuning.weights.TuningOptions;
import org.graceful.engine.tuning.weights.WeightOptimizer;

/**
 * The paper's setting on a random backbone: weights are tuned, the traffic drifts, and they are
 * tuned again.
 */
public final class GeneratedMigration {
  private static final double TUNING_EFFORT = 0.05;
  private static final double DRIFT = 0.5;

  private GeneratedMigration() {}

  /** A migration of 50 to 100 weights on up to 35 routers. */
  public static Change change(long seed, Objective objective) {
    Random random = SplitMix64.random(seed, 0);
    int links = 30 + random.nextInt(21);
    Network untuned = backbone((int) (links / (1.45 + 0.6 * random.nextDouble())), links, random);
    TrafficMatrix drawn = SyntheticTraffic.draw("base", untuned, TrafficModel.GRAVITY, seed);
    Network network =
        withWeights(untuned, tune(untuned, SyntheticTraffic.scaleToMlu(untuned, drawn, 1.5), seed));
    TrafficMatrix drifted =
        SyntheticTraffic.perturb(
            "drifted",
            SyntheticTraffic.draw("base", network, TrafficModel.GRAVITY, seed),
            DRIFT,
            seed);
    TrafficMatrix traffic = SyntheticTraffic.scaleToMlu(network, drifted, 0.5);
    return Change.of("migration" + seed, traffic.network(), List.of(traffic))
        .with(Change.JOBS, List.copyOf(tune(network, traffic, seed + 1)))
        .with(Change.OBJECTIVE, objective);
  }

  private static Network backbone(int size, int linkCount, Random random) {
    List<Router> routers = IntStream.range(0, size).mapToObj(i -> Router.named("r" + i)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < linkCount; i++) {
      int from = i < size ? i : random.nextInt(size);
      int to = (from + (i < size ? 1 : 2 + random.nextInt(size - 3))) % size;
      links.add(Link.between("l" + i, End.at("r" + from, 10), End.at("r" + to, 10), 100e9));
    }
    return new Network("generated", Igp.of(Protocol.OSPF), routers, links, List.of());
  }

  private static List<SetWeight> tune(Network network, TrafficMatrix traffic, long seed) {
    TuningOptions options =
        TuningOptions.DEFAULT
            .withMaxWeight(OptionalInt.of(20))
            .searching(StartWeights.RANDOM, seed, TUNING_EFFORT);
    return new WeightOptimizer(network, List.of(traffic), options).search(Progress.NONE);
  }

  private static Network withWeights(Network network, List<SetWeight> weights) {
    NetworkState state = new NetworkState(network);
    weights.forEach(job -> job.apply(state));
    List<Link> links =
        network.links().stream()
            .map(
                link ->
                    link.with(
                            Link.FIRST,
                            link.first().withWeight(state.weight(link.forward()), false))
                        .with(
                            Link.SECOND,
                            link.second().withWeight(state.weight(link.backward()), false)))
            .toList();
    return new Network(network.name(), network.igp(), network.nodes(), links, network.ports());
  }
}
