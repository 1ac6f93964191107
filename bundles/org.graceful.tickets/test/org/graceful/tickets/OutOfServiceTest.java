package org.graceful.tickets;

import static org.graceful.tickets.Samples.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.ChangeDetails;
import org.junit.jupiter.api.Test;

/** What a ticket says around equipment that is out of service, or cannot be emptied. */
class OutOfServiceTest {
  private static final String TRANSIT = "it still carries transit traffic";

  private static Link link(String from, String to, int weight) {
    return Samples.link(from + to, End.at(from, weight), End.at(to, weight));
  }

  private static Network network(Igp igp, Router third, Link... links) {
    return new Network(
        "lab",
        igp,
        List.of(Router.named("a"), Router.named("b"), third),
        List.of(links),
        List.of());
  }

  private static String markdown(Network network, Job... jobs) {
    return Samples.markdown(Samples.change(network, 4, List.of(jobs)));
  }

  @Test
  void aLinkThatIsResizedWhileDownIsNotExpectedToBeUp() {
    Network network = Samples.triangle();
    Maintain outage = new Maintain(Samples.link(network, "ab"));
    Job resize = new Resize(Samples.link(network, "ab"), 40 * Samples.GIGABIT);
    Change change = Samples.change(network, 4, List.of(outage, resize));
    List<Operation> order = List.of(outage.down(), new Operation(resize, true), outage.up());

    String text =
        Samples.text(
            Samples.changeRecord(change, order, ChangeDetails.NONE), TicketFormat.MARKDOWN);

    String forward = text.substring(0, text.indexOf("## Back-out"));
    assertContains("interface eth0 still out of service, and set up for 40G (was 10G)", forward);
    assertContains("while the link stays down", forward);
    assertFalse(forward.contains("stays up"));
  }

  @Test
  void aRouterThatIsNotInServiceIsWorkedOnAtItsConsole() {
    Router added = Router.named("c").with(Router.PLATFORM, Platform.FRR).with(Router.PLANNED, true);
    Link uplink = Link.between("ac", End.at("a", 1), End.at("c", 1), 1e10).with(Link.PLANNED, true);
    Network network = network(Samples.OSPF, added, link("a", "b", 10), uplink);
    String warning = "c is not in service. Work at its console";

    String text = markdown(network, new Add(uplink), new Add(added));

    assertContains(warning, text.substring(0, text.indexOf("### Step 2")));
    assertContains("the warning at 1.2 applies here too", text.substring(text.indexOf("### B1")));
    assertFalse(markdown(network, new Add(added), new Add(uplink)).contains(warning));
  }

  @Test
  void nobodyWaitsForTransitThatHasNoOtherWay() {
    Router middle = Router.named("c");
    Link[] chain = {link("a", "c", 1), link("c", "b", 1)};
    Network ring = network(Samples.OSPF, middle, chain[0], chain[1], link("a", "b", 10));

    String text = markdown(network(Samples.OSPF, middle, chain), new Maintain(middle));

    assertContains(TRANSIT, text);
    assertFalse(text.contains("Go on only when the transit traffic has left"));
    assertFalse(markdown(ring, new Maintain(middle)).contains(TRANSIT));
    assertFalse(markdown(ring, new Maintain(Router.named("a"))).contains(TRANSIT));
    assertFalse(
        markdown(network(Samples.ISIS, middle, chain), new Maintain(middle)).contains(TRANSIT));
  }

  @Test
  void shuttingALinkUnderLoadHasCustomerImpact() {
    Link[] links = {link("a", "b", 10), link("a", "c", 60), link("c", "b", 60)};
    Network narrow = network(Igp.of(Protocol.ISIS_NARROW), Router.named("c"), links);
    Network wide = network(Samples.ISIS, Router.named("c"), links);

    assertContains(
        "**Customer impact:** a link is shut under load", markdown(narrow, new Maintain(links[0])));
    assertFalse(markdown(wide, new Maintain(links[0])).contains("shut under load"));
  }

  @Test
  void aResizeWithoutAMaintenancePromisesNothing() {
    Network network = Samples.triangle();

    String text = markdown(network, new Resize(Samples.link(network, "ab"), 40 * Samples.GIGABIT));

    assertContains(
        "**Customer impact:** any interruption while resizing link ab drops traffic", text);
    assertContains("have 'maintain link ab' added to the plan", text);
    assertFalse(text.contains("stays up"));
  }

  @Test
  void oneNarrowRouterIsDrainedTo63AndNamedAsTheCause() {
    Router narrow = Router.named("a").with(Router.METRIC_STYLE, Protocol.ISIS_NARROW);
    List<Link> links = List.of(link("a", "b", 50), link("a", "c", 50), link("c", "b", 100));
    Network network =
        new Network(
            "lab",
            Samples.ISIS,
            List.of(narrow, Router.named("b"), Router.named("c")),
            links,
            List.of());

    String text = markdown(network, new Maintain(links.get(0)));

    assertContains("drain a -> b (ab) to weight 63", text);
    assertContains("it still carries 4G, because narrow metrics on a end at 63", text);
    assertContains("**Customer impact:** a link is shut under load", text);
  }
}
