package org.graceful.tickets;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.Review;
import org.graceful.tickets.platform.CommitOptions;
import org.graceful.tickets.platform.Dialects;
import org.graceful.tickets.runbook.LinkEnds;
import org.jspecify.annotations.Nullable;

/** Networks and changes for the tests of tickets. */
public final class Samples {
  public static final Igp OSPF = new Igp(Protocol.OSPF, "0.0.0.0", null);
  public static final Igp ISIS = new Igp(Protocol.ISIS_WIDE, null, 2);
  public static final Review DRAFT = new Review("v2:0", true, List.of());
  public static final double GIGABIT = 1e9;

  private Samples() {}

  public static Router router(String name, @Nullable Platform platform, @Nullable String process) {
    return Router.named(name).with(Router.PLATFORM, platform).with(Router.PROCESS, process);
  }

  public static End end(String node, @Nullable String interfaceName, int weight) {
    return End.at(node, weight).with(End.INTERFACE, interfaceName);
  }

  public static Link link(String name, End first, End second) {
    return Link.between(name, first, second, 10 * GIGABIT);
  }

  /** Routers a, b and c: 4G go from a to b, over link ab (weight 10) or else by way of c (20). */
  public static Network triangle(Igp igp, Router first, @Nullable String interfaceName) {
    return new Network(
        "lab",
        igp,
        List.of(first, router("b", Platform.FRR, "1"), router("c", Platform.FRR, "1")),
        List.of(
            link("ab", end(first.name(), interfaceName, 10), end("b", "eth0", 10)),
            link("ac", end(first.name(), "eth9", 10), end("c", "eth0", 10)),
            link("cb", end("c", "eth1", 10), end("b", "eth1", 10))),
        List.of());
  }

  public static Network triangle() {
    return triangle(OSPF, router("a", Platform.FRR, null), "eth0");
  }

  public static Link link(Network network, String name) {
    return network.link(name).orElseThrow();
  }

  /** A change under one demand, from the network's first router to its second. */
  public static Change change(Network network, double gigabits, List<Job> jobs, Limit... limits) {
    TrafficMatrix traffic =
        TrafficMatrix.builder("busy", network).add(0, 1, gigabits * GIGABIT).build();
    return Change.of("CHG1", network, List.of(traffic))
        .with(Change.JOBS, jobs)
        .with(Change.LIMITS, List.of(limits));
  }

  public static Change maintenance(Network network) {
    return change(network, 4, List.of(new Maintain(link(network, "ab"))));
  }

  public static ChangeRecord changeRecord(
      Change change, List<Operation> order, ChangeDetails details) {
    Change timed =
        change
            .with(Change.WORK_TIMES, details.durations())
            .with(Change.WINDOW, details.windowLength().orElse(null));
    return new ChangeRecord(
        new Assessor(timed, Progress.NONE).assess(order),
        details,
        DRAFT,
        List.of(),
        List.of(),
        false,
        List.of(),
        OtherUnits.WITHOUT_CONFIGS,
        List.of());
  }

  public static ChangeRecord changeRecord(Change change) {
    return changeRecord(change, change.listedOrder(), ChangeDetails.NONE);
  }

  public static String text(ChangeRecord changeRecord, TicketFormat format) {
    return Ticket.of(changeRecord, Progress.NONE).render(format, null).text();
  }

  public static String markdown(Change change) {
    return text(changeRecord(change), TicketFormat.MARKDOWN);
  }

  public static void assertContains(String expected, String text) {
    assertTrue(text.contains(expected), () -> "expected <" + expected + "> in\n" + text);
  }

  /** The ends of the network's links, with plain commits. */
  public static LinkEnds interfaces(Network network) {
    return new LinkEnds(
        network,
        new Dialects(network, new CommitOptions("CHG1", null)),
        OtherUnits.WITHOUT_CONFIGS);
  }
}
