package org.graceful.tickets;

import static org.graceful.tickets.Samples.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Objective;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.junit.jupiter.api.Test;

class AreasAndExitsTest {
  private static Network network(Igp igp, Platform platform, UnaryOperator<Link> firstLink) {
    return network(igp, Samples.router("a", platform, "1"), firstLink);
  }

  private static Network network(Igp igp, Router a, UnaryOperator<Link> firstLink) {
    Network plain = Samples.triangle(igp, a, "eth0");
    List<Link> links = new ArrayList<>(plain.links());
    links.set(0, firstLink.apply(links.get(0)));
    return new Network("lab", igp, plain.nodes(), links, List.of());
  }

  private static String drainOfA(Network network) {
    return Samples.markdown(
        Samples.change(network, 0, List.of(new Maintain(network.routers().get(0)))));
  }

  @Test
  void aCostIsSetInTheLinksOwnArea() {
    Network network = network(Samples.OSPF, Platform.IOSXR, link -> link.with(Link.AREA, "7"));

    assertContains(
        " area 7\n  interface eth0\n   cost 65534\n",
        Samples.markdown(Samples.maintenance(network)));
  }

  @Test
  void aLinkInBothLevelsIsDrainedInBothAndEachGetsItsOwnWeightBack() {
    Network shared =
        network(Samples.ISIS, Platform.NXOS, link -> link.with(Link.LEVELS, Levels.BOTH));
    Network apart =
        network(
            Samples.ISIS,
            Platform.NXOS,
            link ->
                link.with(Link.LEVELS, Levels.BOTH)
                    .with(
                        Link.FIRST,
                        link.first().with(End.LEVEL_ONE, new LevelOneWeight(40, true))));

    String text = Samples.markdown(Samples.maintenance(apart));

    assertContains(
        " isis metric 16777214 level-1\n isis metric 16777214 level-2\n",
        Samples.markdown(Samples.maintenance(shared)));
    assertContains("interface eth0\n no isis metric 16777214 level-1\nend", text);
    assertContains("interface eth0\n isis metric 10 level-2\nend", text);
  }

  @Test
  void aBorderRouterRaisesItsSummariesOrTheTicketWarns() {
    UnaryOperator<Link> outside = link -> link.with(Link.AREA, "7");
    String warning = "a is a border router";
    String ios = drainOfA(network(Samples.OSPF, Platform.IOS, outside));

    assertContains(" max-metric router-lsa summary-lsa\n", ios);
    assertFalse(ios.contains(warning));
    assertContains(warning, drainOfA(network(Samples.OSPF, Router.named("a"), outside)));
    assertFalse(
        drainOfA(network(Samples.OSPF, Platform.IOS, link -> link)).contains("summary-lsa"));
  }

  @Test
  void loopsBetweenAreasAreNotRuledOutAndNoRateIsGivenForThem() {
    String caveat = "brief loops while border routers update their summaries are not ruled out";
    String areas = drainOfA(network(Samples.OSPF, Platform.IOS, link -> link.with(Link.AREA, "7")));

    assertContains(caveat, areas);
    assertFalse(areas.contains("can loop"), areas);
    assertFalse(drainOfA(network(Samples.OSPF, Platform.IOS, link -> link)).contains(caveat));
  }

  @Test
  void aDrainedExitStopsAnnouncingItsDestination() {
    Network network =
        Samples.triangle()
            .withDestinations(
                List.of(
                    new Destination(
                        "transit",
                        List.of(new Exit("transit", "a", 0), new Exit("transit", "c", 0)))));

    String[] steps = drainOfA(network).split("### Step 2");

    assertContains("Stop announcing the routes to transit", steps[0]);
    assertContains("Announce the routes to transit again.", steps[1]);
  }

  @Test
  void aWeightThatFollowsABundleIsExpectedToChange() {
    List<Member> members =
        List.of(
            new Member("m1", "ab", "eth5", "eth5", 5e9),
            new Member("m2", "ab", "eth6", "eth6", 5e9));
    Network network =
        network(
            Samples.OSPF,
            Platform.IOS,
            link ->
                link.with(Link.MEMBERS, members)
                    .with(
                        Link.FIRST,
                        link.first().withWeight(10, true).with(End.REFERENCE_BANDWIDTH, 1e11)));

    String text =
        Samples.markdown(Samples.change(network, 1, List.of(new Maintain(members.get(0)))));

    assertContains("follows the bandwidth: expect 20 (was 10).", text);
    assertFalse(text.contains("configure the cost first"));
  }

  @Test
  void trafficThatChangesExitIsToldToTheBoardAndOnTheStep() {
    Network network =
        Samples.triangle()
            .withDestinations(
                List.of(
                    new Destination(
                        "transit",
                        List.of(new Exit("transit", "b", 0), new Exit("transit", "c", 0)))));
    TrafficMatrix traffic =
        TrafficMatrix.builder("busy", network).add(0, network.nodes().size(), 4e9).build();
    Change change =
        Change.of("CHG1", traffic.network(), List.of(traffic))
            .with(Change.JOBS, List.of(new Maintain(Samples.link(network, "ab"))))
            .with(Change.OBJECTIVE, Objective.MEAN_MLU);

    String[] parts = Samples.markdown(change).split("### Step 1");

    assertContains("In step 1, 2G to transit leaves at c instead of b.", parts[0]);
    assertContains("**Change of exit:** 2G to transit leaves at c instead of b.", parts[1]);
  }

  @Test
  void nothingIsPromisedAboutLoopsBetweenAreas() {
    Network network = network(Samples.OSPF, Platform.IOS, link -> link.with(Link.AREA, "7"));

    assertContains("**Customer impact:** brief loops while border routers", drainOfA(network));
  }
}
