package org.graceful.tickets.frr;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Platform;
import org.graceful.tickets.Samples;

/** Six routers with equal-cost paths, a parallel link and a LAN, and a night's work on them. */
record LabPlan(Change change, List<Operation> order) {
  private static final String LAN = "lan";

  static LabPlan of(Igp igp) {
    Network network = network(igp);
    Link implicit = Samples.link(network, "l34");
    Maintain parallel = new Maintain(Samples.link(network, "l24a"));
    Maintain overlapping = new Maintain(implicit);
    Maintain reboot = new Maintain(network.router("r4").orElseThrow());
    Job attachment = new SetWeight(Samples.link(network, "s1").forward(), 20);
    Job whileShut = new SetWeight(implicit.forward(), 25);
    Job temporary = new TemporaryWeight(Samples.link(network, "l35").forward(), 5);
    Job add = new Add(Samples.link(network, "l23"));
    Job retire = new Retire(Samples.link(network, "l12"));
    List<Operation> order =
        List.of(
            new Operation(attachment, true),
            new Operation(temporary, true),
            parallel.down(),
            overlapping.down(),
            new Operation(whileShut, true),
            parallel.up(),
            overlapping.up(),
            new Operation(temporary, false),
            new Operation(add, true),
            reboot.down(),
            reboot.up(),
            new Operation(retire, true));
    List<Job> jobs =
        List.of(attachment, temporary, parallel, overlapping, whileShut, add, reboot, retire);
    return new LabPlan(Samples.change(network, 4, jobs), order);
  }

  private static Network network(Igp igp) {
    List<Node> nodes = new ArrayList<>();
    for (int number = 1; number <= 6; number++) {
      nodes.add(
          Samples.router("r" + number, Platform.FRR, igp.protocol().isIsis() ? "core" : null));
    }
    nodes.add(new Lan(LAN, null));
    // Without a statement, FRR gives a veth the weight 10 in both protocols.
    Link implicit =
        Samples.link(
            "l34",
            End.at("r3", 10).with(End.INTERFACE, "l34").withWeight(10, true),
            End.at("r4", 10).with(End.INTERFACE, "l34").withWeight(10, true));
    Link fresh = link("l23", "r2", "r3", 10);
    return new Network(
        "lab",
        igp,
        nodes,
        List.of(
            link("l12", "r1", "r2", 10),
            link("l13", "r1", "r3", 10),
            link("l24a", "r2", "r4", 10),
            link("l24b", "r2", "r4", 10),
            implicit,
            link("l35", "r3", "r5", 20),
            link("l45", "r4", "r5", 10),
            link("l46", "r4", "r6", 10),
            Link.between(fresh.name(), fresh.first(), fresh.second(), fresh.capacity())
                .with(Link.PLANNED, true),
            attachment("s1", "r1"),
            attachment("s5", "r5"),
            attachment("s6", "r6")),
        List.of());
  }

  private static Link link(String name, String first, String second, int weight) {
    return Samples.link(name, Samples.end(first, name, weight), Samples.end(second, name, weight));
  }

  private static Link attachment(String name, String router) {
    return Samples.link(name, Samples.end(router, name, 40), Samples.end(LAN, name, 0));
  }
}
