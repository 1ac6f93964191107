package org.graceful.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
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
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;

/**
 * A ring with two random chords per router and a full traffic matrix. The jobs are on the busiest
 * links, where each step reroutes the most.
 */
public final class GeneratedBackbone {
  private static final int LINKS_PER_ROUTER = 3;

  private GeneratedBackbone() {}

  public static Change change(int size, int weightChanges, int maintenances) {
    Random random = new Random(1);
    List<Router> routers = IntStream.range(0, size).mapToObj(i -> Router.named("r" + i)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < LINKS_PER_ROUTER * size; i++) {
      int from = i % size;
      int to = (from + (i < size ? 1 : 2 + random.nextInt(size - 3))) % size;
      End first = End.at("r" + from, 1 + random.nextInt(10));
      links.add(Link.between("l" + i, first, End.at("r" + to, 1 + random.nextInt(10)), 200e9));
    }
    Network network = new Network("generated", Igp.of(Protocol.OSPF), routers, links, List.of());
    TrafficMatrix.Builder demands = TrafficMatrix.builder("full", network);
    for (int pair = 0; pair < size * size; pair++) {
      demands.add(pair / size, pair % size, 1e6 * (1 + random.nextInt(10)));
    }
    TrafficMatrix traffic = demands.build();
    Loads loads = new Simulator(network, List.of(traffic)).simulate(new NetworkState(network));
    links.sort(Comparator.comparingDouble(link -> -loads.load(link.forward())));
    List<Job> jobs = new ArrayList<>();
    for (Link link : links.subList(0, weightChanges)) {
      jobs.add(new SetWeight(link.forward(), link.first().weight() + 1 + random.nextInt(4)));
    }
    links
        .subList(weightChanges, weightChanges + maintenances)
        .forEach(link -> jobs.add(new Maintain(link)));
    return Change.of("generated", traffic.network(), List.of(traffic))
        .with(Change.JOBS, jobs)
        .with(Change.OBJECTIVE, Objective.MEAN_MLU);
  }
}
