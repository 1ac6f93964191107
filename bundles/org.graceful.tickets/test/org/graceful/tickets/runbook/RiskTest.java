package org.graceful.tickets.runbook;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.Rating;
import org.graceful.tickets.Samples;
import org.graceful.tickets.TicketFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskTest {
  private final Network network = Samples.triangle();
  private final Job reroute = new SetWeight(Samples.link(network, "ab").forward(), 30);

  private static Risk rate(Change change) {
    return Risk.applying(Runbook.of(Samples.changeRecord(change), Progress.NONE)).get(0);
  }

  @ParameterizedTest
  @CsvSource({"7, LOW", "7.1, MEDIUM", "9, MEDIUM", "9.1, HIGH"})
  void thePeakSetsTheLevel(double gigabits, Rating level) {
    assertEquals(level, rate(Samples.change(network, gigabits, List.of(reroute))).level());
  }

  @Test
  void anOutageIsNeverLowRisk() {
    Maintain idle = new Maintain(Samples.link(network, "ab"));

    assertEquals(
        new Risk(Rating.MEDIUM, "equipment goes out of service"),
        rate(Samples.change(network, 0, List.of(idle))));
  }

  @Test
  void leavingMuchTrafficOneFailureFromBeingCutOffIsHighRisk() {
    assertEquals(
        new Risk(Rating.HIGH, "one failure during the work would cut off 4G of 4G"),
        rate(Samples.maintenance(network)));
  }

  @Test
  void anExposureThatWasThereBeforeDoesNotCount() {
    Network chain =
        new Network("lab", Samples.OSPF, network.nodes(), network.links().subList(1, 3), List.of());
    Job weight = new SetWeight(chain.links().get(0).forward(), 30);

    assertEquals(Rating.LOW, rate(Samples.change(chain, 4, List.of(weight))).level());
  }

  @ParameterizedTest
  @CsvSource({"2, LOW", "500, MEDIUM"})
  void aFailuresDetourThatMovesOntoAGuessedCapacityIsNotLow(int weight, Rating level) {
    List<Link> links = new ArrayList<>();
    links.add(Samples.link("main", End.at("a", 1), End.at("b", 1)));
    links.add(Samples.link("spare", Samples.end("a", "eth2", 3), Samples.end("b", "eth2", 3)));
    links.add(Samples.link("ac", End.at("a", 9), End.at("c", 9)).with(Link.GUESSED, true));
    links.add(Samples.link("cb", End.at("c", 9), End.at("b", 9)));
    Network guessed = new Network("lab", Samples.OSPF, network.nodes(), links, List.of());
    Job job = new SetWeight(links.get(1).forward(), weight);

    assertEquals(level, rate(Samples.change(guessed, 4, List.of(job))).level());
  }

  @Test
  void aLargerExposureThatWasThereBeforeDoesNotHideOneThatTheWorkAdds() {
    List<Node> nodes = new ArrayList<>(network.nodes());
    nodes.add(Samples.router("leaf", null, null));
    List<Link> links = new ArrayList<>(network.links());
    links.add(Samples.link("tail", End.at("leaf", 1), End.at("c", 1)));
    Network withLeaf = new Network("lab", Samples.OSPF, nodes, links, List.of());
    TrafficMatrix traffic =
        TrafficMatrix.builder("busy", withLeaf).add("a", "b", 2e9).add("leaf", "c", 6e9).build();
    Change change =
        Change.of("CHG1", withLeaf, List.of(traffic))
            .with(Change.JOBS, List.of(new Maintain(Samples.link(withLeaf, "ab"))));

    assertEquals(
        new Risk(Rating.HIGH, "one failure during the work would cut off 2G of 8G"), rate(change));
    Samples.assertContains("That is 2G more than without the work.", Samples.markdown(change));
  }

  @Test
  void aFinishedMaintenanceIsRepeatedWhereTheWayBackNeedsIt() {
    Link direct = Samples.link(network, "ab");
    Maintain outage = new Maintain(direct);
    Job shrink = new Resize(direct, 5 * Samples.GIGABIT);
    Change change =
        Samples.change(network, 4, List.of(outage, shrink, reroute), new Limit.Mlu(0.5));
    List<Operation> order =
        List.of(
            outage.down(), new Operation(shrink, true), new Operation(reroute, true), outage.up());
    ChangeRecord written = Samples.changeRecord(change, order, ChangeDetails.NONE);
    Runbook runbook = Runbook.of(written, Progress.NONE);

    assertEquals(List.of(), runbook.backOuts().troubled());
    assertEquals(0.4, runbook.backOuts().after(4).peak(), 1e-9);
    Samples.assertContains(
        "only safe if it repeats 'down link ab'", Samples.text(written, TicketFormat.MARKDOWN));
  }
}
