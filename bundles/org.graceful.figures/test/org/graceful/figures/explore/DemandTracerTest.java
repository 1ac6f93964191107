package org.graceful.figures.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.Reroute;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Objective;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.junit.jupiter.api.Test;

class DemandTracerTest {
  private static final int ROUTERS = 7;

  /**
   * A ring with chords, a LAN, a destination with two exits, and so many ties that most paths
   * split.
   */
  private static TrafficMatrix randomTraffic(Random random) {
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < 2 * ROUTERS; i++) {
      int from = i % ROUTERS;
      int to = (from + (i < ROUTERS ? 1 : 1 + random.nextInt(ROUTERS - 1))) % ROUTERS;
      links.add(
          Link.between(
              "l" + i,
              End.at("r" + from, 1 + random.nextInt(2)),
              End.at("r" + to, 1 + random.nextInt(2)),
              1e10));
    }
    IntStream.range(0, ROUTERS).forEach(i -> nodes.add(Router.named("r" + i)));
    nodes.add(new Lan("lan", null));
    IntStream.of(0, 2, 4)
        .forEach(
            i -> links.add(Link.between("lan" + i, End.at("r" + i, 1), End.at("lan", 0), 1e10)));
    Network network =
        new Network("n", Igp.of(Protocol.OSPF), nodes, links, List.of())
            .withDestinations(
                List.of(
                    new Destination(
                        "out", List.of(new Exit("out", "r1", 0), new Exit("out", "r5", 0)))));
    TrafficMatrix.Builder traffic = TrafficMatrix.builder("t", network);
    for (Router from : network.routers()) {
      network.routers().forEach(to -> traffic.add(from.name(), to.name(), random.nextInt(3) * 1e8));
      traffic.add(from.name(), "out", 1e8);
    }
    return traffic.build();
  }

  @Test
  void theDemandsOnALinkAddUpToItsLoadAndThoseThatMoveToWhatAStepMoves() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      TrafficMatrix traffic = randomTraffic(random);
      Network network = traffic.network();
      Maintain job = new Maintain(network.links().get(random.nextInt(network.links().size())));
      Assessment order =
          new Assessor(
                  Change.of("c", traffic.network(), List.of(traffic))
                      .with(Change.JOBS, List.of(job))
                      .with(Change.OBJECTIVE, Objective.MEAN_MLU),
                  Progress.NONE)
              .assess(job.operations());
      StepReport down = order.steps().get(0);
      DemandTracer tracer = new DemandTracer(network, List.of(traffic));

      for (Direction direction :
          network.links().stream().flatMap(link -> link.directions().stream()).toList()) {
        assertEquals(
            down.loads().load(direction),
            sum(tracer.crossing(down.loads().state(), direction, Progress.NONE)),
            1,
            "seed " + seed);
      }
      assertEquals(
          down.movedTraffic(),
          sum(tracer.moved(order.initial().state(), down.loads().state(), Progress.NONE)),
          1,
          "seed " + seed);
    }
  }

  @Test
  void aWhatIfGivesTheFiguresOfTheTableOfFailures() {
    TrafficMatrix traffic = randomTraffic(new Random(1));
    NetworkState intact = new NetworkState(traffic.network());
    DemandTracer tracer = new DemandTracer(traffic.network(), List.of(traffic));

    List<Failure> failures = tracer.failures(intact, Progress.NONE);

    assertEquals(
        traffic.network().links().size() + traffic.network().routers().size(), failures.size());
    failures.forEach(
        failure ->
            assertEquals(
                failure.mlu(),
                tracer.simulate(DemandTracer.without(intact, List.of(failure.failed()))).mlu()));
  }

  @Test
  void pathsOutlastTheNextQuestion() {
    TrafficMatrix traffic = randomTraffic(new Random(2));
    NetworkState intact = new NetworkState(traffic.network());
    NetworkState broken = DemandTracer.without(intact, List.of(traffic.network().links().get(0)));
    DemandTracer tracer = new DemandTracer(traffic.network(), List.of(traffic));
    List<DemandTracer.Flow> flows = tracer.moved(intact, broken, Progress.NONE);
    List<Reroute> paths = flows.stream().map(flow -> flow.paths().get()).toList();

    tracer.simulate(broken);

    assertFalse(paths.isEmpty());
    assertEquals(paths, flows.stream().map(flow -> flow.paths().get()).toList());
  }

  @Test
  void aRouteEndsAtTheNearestExitAndAnExitNeedsNoLink() {
    NetworkState state = new NetworkState(randomTraffic(new Random(3)).network());

    List<List<Direction>> paths = DemandTracer.routes("r3", "out", List.of(state)).get(0).paths(10);
    PairRoute own = DemandTracer.routes("r1", "out", List.of(state)).get(0);

    assertFalse(paths.isEmpty());
    paths.forEach(path -> assertTrue(Set.of("r1", "r5").contains(path.get(path.size() - 1).to())));
    assertTrue(own.delivered() && own.shares().isEmpty());
  }

  private static double sum(List<DemandTracer.Flow> flows) {
    return flows.stream().mapToDouble(DemandTracer.Flow::rate).sum();
  }
}
