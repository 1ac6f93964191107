package org.graceful.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;

/** Builds the small cases whose answers the tests work out. Rates are in Gbit/s. */
public final class Sketch {
  private static final double GIGABIT = 1e9;

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Port> ports = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<AcceptedLoss> accepted = new ArrayList<>();
  private Protocol protocol = Protocol.OSPF;
  private Objective objective = Objective.MEAN_MLU;
  private boolean loopFree;
  private boolean failures;

  /** The network of the paper's Fig. 1, with links of 6G. */
  public static Sketch paper() {
    Sketch sketch = new Sketch();
    Stream.of("ae", "bc", "bd", "cf", "eg", "fg").forEach(name -> sketch.link(name, 6, 1));
    sketch.add(Link.between("ce", End.at("c", 2), End.at("e", 1), 6 * GIGABIT));
    sketch.add(Link.between("df", End.at("d", 3), End.at("f", 1), 6 * GIGABIT));
    return sketch;
  }

  /** A link between the routers that its name's first two letters name. */
  public Link link(String name, double capacity, int weight) {
    return add(plain(name, capacity, weight));
  }

  public Link planned(String name, double capacity, int weight) {
    Link link = plain(name, capacity, weight);
    return add(
        Link.between(name, link.first(), link.second(), link.capacity()).with(Link.PLANNED, true));
  }

  public Link inDuct(String name, double capacity, int weight) {
    Link link = plain(name, capacity, weight);
    return add(
        Link.between(name, link.first(), link.second(), link.capacity())
            .with(Link.RISK_GROUPS, List.of("duct")));
  }

  /** A bundle of two equal members. */
  public Link bundle(String name, double capacity, int weight) {
    Link link = plain(name, capacity, weight);
    List<Member> members =
        Stream.of("m0", "m1")
            .map(member -> new Member(member, name, null, null, link.capacity() / 2))
            .toList();
    return add(
        Link.between(name, link.first(), link.second(), link.capacity())
            .with(Link.MEMBERS, members));
  }

  /** A link whose first end is a unit of the port. */
  public Link unit(String name, Port port, int weight) {
    if (!ports.contains(port)) {
      ports.add(port);
    }
    End first = End.at(port.router(), weight).with(End.PORT, port.name());
    return add(Link.between(name, first, End.at(name.substring(1, 2), weight), port.capacity()));
  }

  private static Link plain(String name, double capacity, int weight) {
    return Link.between(
        name,
        End.at(name.substring(0, 1), weight),
        End.at(name.substring(1, 2), weight),
        capacity * GIGABIT);
  }

  public Link add(Link link) {
    Stream.of(link.first().node(), link.second().node())
        .forEach(name -> nodes.putIfAbsent(name, Router.named(name)));
    links.add(link);
    return link;
  }

  public <T extends Node> T node(T node) {
    nodes.put(node.name(), node);
    return node;
  }

  public Link get(String linkName) {
    return network().link(linkName).orElseThrow();
  }

  public Sketch demand(String from, String to, double rate) {
    demands.add(new Demand(from, to, rate * GIGABIT));
    return this;
  }

  public Sketch with(Limit limit) {
    limits.add(limit);
    return this;
  }

  public Sketch with(Rule rule) {
    rules.add(rule);
    return this;
  }

  public Sketch with(Protocol value) {
    protocol = value;
    return this;
  }

  public Sketch with(Objective value) {
    objective = value;
    return this;
  }

  public Sketch acceptingLossOf(String router) {
    accepted.addAll(AcceptedLoss.of(router));
    return this;
  }

  public Sketch avoidingMicroLoops() {
    loopFree = true;
    return this;
  }

  public Sketch reportingFailures() {
    failures = true;
    return this;
  }

  public Network network() {
    return new Network("sketch", Igp.of(protocol), List.copyOf(nodes.values()), links, ports);
  }

  public Change change(Job... jobs) {
    Network network = network();
    TrafficMatrix.Builder traffic = TrafficMatrix.builder("traffic", network);
    demands.forEach(demand -> traffic.add(demand.from(), demand.to(), demand.rate()));
    return Change.of("change", network, List.of(traffic.build()))
        .with(Change.JOBS, List.of(jobs))
        .with(Change.OBJECTIVE, objective)
        .with(Change.LIMITS, limits)
        .with(Change.RULES, rules)
        .with(Change.ACCEPTED_LOSSES, accepted)
        .with(Change.AVOIDS_MICRO_LOOPS, loopFree)
        .with(Change.REPORTS_FAILURES, failures);
  }

  /** The change with other limits and another objective. */
  public static Change vary(Change change, Objective objective, Limit... limits) {
    return change.with(Change.OBJECTIVE, objective).with(Change.LIMITS, List.of(limits));
  }
}
