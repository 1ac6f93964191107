package org.graceful.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.engine.network.TrafficMatrix;

/** The small random changes of {@link RandomChanges}, on networks with areas, levels and exits. */
public final class RandomHierarchies {
  private static final double GIGABIT = 1e9;

  private final RandomChanges plain;
  private final Random random;

  public RandomHierarchies(long seed) {
    plain = new RandomChanges(seed);
    random = SplitMix64.random(seed, 1);
  }

  /** One in five has one area, with its destinations and its mixed styles of metrics. */
  public Network network() {
    Network base = plain.network();
    boolean flat = plain.oneIn(5);
    Protocol protocol = plain.oneIn(2) ? Protocol.OSPF : base.protocol();
    List<Node> nodes =
        base.nodes().stream()
            .map(node -> node instanceof Router router ? router(router, protocol) : node)
            .toList();
    Network styled = new Network("net", Igp.of(protocol), nodes, base.links(), base.ports());
    List<Link> links =
        base.links().stream()
            .map(link -> weighted(link, styled))
            .map(link -> flat ? link : placed(link, styled))
            .toList();
    Network placed =
        styled
            .withLinks(links)
            .withDestinations(
                IntStream.range(0, random.nextInt(3))
                    .mapToObj(i -> destination("d" + i, base))
                    .toList());
    Igp igp = placed.igp().withStubAreas(stubAreas(placed)).withRanges(ranges(placed));
    return new Network("net", igp, nodes, links, base.ports())
        .withDestinations(placed.destinations());
  }

  private Router router(Router plainRouter, Protocol protocol) {
    Router router =
        plainRouter
            .with(Router.PLATFORM, plain.pick(List.of(Platform.FRR, Platform.EOS, Platform.JUNOS)))
            .with(Router.PASSING, passing(plainRouter, protocol));
    if (!protocol.isIsis()) {
      return router.with(Router.AREA, plain.oneIn(6) ? String.valueOf(random.nextInt(3)) : null);
    }
    Protocol other = protocol == Protocol.ISIS_WIDE ? Protocol.ISIS_NARROW : Protocol.ISIS_WIDE;
    return router
        .with(
            Router.LEAKING,
            plain.pick(List.of(Leaking.UP, Leaking.UP, Leaking.BOTH, Leaking.DOWN, Leaking.NONE)))
        .with(Router.METRIC_STYLE, plain.oneIn(5) ? other : null);
  }

  private Passing passing(Router router, Protocol protocol) {
    Passing other = protocol.isIsis() ? Passing.NOTHING : Passing.at(20);
    return router.overloaded() || plain.oneIn(8)
        ? plain.pick(List.of(Passing.USUAL, Passing.ROUTES, Passing.ROUTES, other))
        : Passing.USUAL;
  }

  private Link weighted(Link link, Network network) {
    return link.with(Link.FIRST, weighted(link.first(), link, network))
        .with(Link.SECOND, weighted(link.second(), link, network));
  }

  /** Some weights follow the capacity, and some make paths too long for narrow metrics. */
  private End weighted(End end, Link link, Network network) {
    if (end.weight() > 0 && plain.oneIn(5)) {
      return end.withWeight(end.weight(), true)
          .with(End.REFERENCE_BANDWIDTH, end.weight() * link.capacity());
    }
    boolean wide = end.weight() > 0 && network.protocolAt(end.node()) == Protocol.ISIS_WIDE;
    return wide && plain.oneIn(4) ? end.withWeight(1017 + end.weight(), false) : end;
  }

  /** Areas lie along the ring of routers, with some links out of place. */
  private Link placed(Link link, Network network) {
    boolean lan = !network.isRouter(link.second().node());
    int zone =
        lan
            ? 1
            : plain.oneIn(5)
                ? random.nextInt(3)
                : 3 * network.nodeIndex(link.first().node()) / network.routers().size();
    if (!network.protocol().isIsis()) {
      return link.with(Link.AREA, List.of("1", "0", "2").get(zone));
    }
    if (plain.oneIn(5)) {
      End first =
          link.first()
              .with(
                  End.LEVEL_ONE,
                  plain.oneIn(2) ? new LevelOneWeight(1 + random.nextInt(6), false) : null);
      return link.with(Link.LEVELS, Levels.BOTH).with(Link.FIRST, first);
    }
    return link.with(
        Link.LEVELS, zone == 0 || zone == 2 && plain.oneIn(2) ? Levels.ONE : Levels.TWO);
  }

  private Destination destination(String name, Network network) {
    return new Destination(
        name,
        Stream.generate(() -> plain.pick(network.routers()).name())
            .limit(3)
            .distinct()
            .map(router -> new Exit(name, router, plain.oneIn(2) ? 8 * GIGABIT : 0))
            .toList());
  }

  private List<StubArea> stubAreas(Network network) {
    List<StubArea> stubs = new ArrayList<>();
    for (String area : network.protocol().isIsis() ? List.<String>of() : List.of("1", "2")) {
      if (plain.oneIn(2)) {
        stubs.add(new StubArea(area, false, List.of(), plain.oneIn(5) ? null : 1, plain.oneIn(2)));
        stubs.add(
            new StubArea(
                area,
                false,
                List.of(plain.pick(network.routers()).name()),
                random.nextInt(6),
                plain.oneIn(2)));
      }
    }
    return stubs;
  }

  private List<AddressRange> ranges(Network network) {
    Hierarchy hierarchy = network.hierarchy();
    List<List<Router>> areas =
        network.protocol().isIsis()
            ? hierarchy.levelOneAreas()
            : List.copyOf(
                network.routers().stream()
                    .collect(
                        Collectors.groupingBy(
                            hierarchy::homeAreaOf, TreeMap::new, Collectors.toList()))
                    .values());
    return areas.stream()
        .filter(area -> plain.oneIn(2))
        .flatMap(area -> range(network, area).stream())
        .toList();
  }

  private Optional<AddressRange> range(Network network, List<Router> area) {
    Hierarchy hierarchy = network.hierarchy();
    boolean isis = network.protocol().isIsis();
    long number = hierarchy.homeAreaOf(area.get(0));
    List<AddressRange.Border> borders =
        network.routers().stream()
            .filter(
                router ->
                    hierarchy.isBorder(router)
                        && (isis
                            ? area.contains(router)
                            : hierarchy.areasOf(router).contains(number)))
            .filter(router -> !plain.oneIn(6))
            .map(
                router ->
                    new AddressRange.Border(
                        router.name(), plain.pick(List.of(AddressRange.Announcement.values())), 3))
            .toList();
    List<String> covered = new ArrayList<>(area.stream().map(Router::name).toList());
    network.destinations().stream()
        .filter(each -> each.leavesAt(covered.get(0)))
        .forEach(each -> covered.add(each.name()));
    List<String> links =
        network.linksOf(area.get(0)).stream()
            .filter(
                link ->
                    isis ? hierarchy.levelsOf(link).include(1) : hierarchy.areaOf(link) == number)
            .map(Link::name)
            .toList();
    return borders.isEmpty()
        ? Optional.empty()
        : Optional.of(new AddressRange(covered.get(0), borders, covered, links));
  }

  /**
   * A network of a multiple of nine routers with a core and three outer areas, and weights and
   * links to work on.
   */
  public Change plainChange(int routers) {
    Change flat = plain.plainChange(routers, 0, 0);
    Network base = flat.network();
    boolean isis = plain.oneIn(2);
    List<Link> links = new ArrayList<>();
    for (Link link : base.links()) {
      int first = base.nodeIndex(link.first().node());
      int second = base.nodeIndex(link.second().node());
      int zone = 3 * first / routers;
      if (first % 3 == 0 && second % 3 == 0) {
        links.add(link);
      } else if (zone == 3 * second / routers) {
        links.add(
            isis
                ? link.with(Link.LEVELS, Levels.ONE)
                : link.with(Link.AREA, String.valueOf(zone + 1)));
      }
    }
    for (int from = 0; from < routers; from += 3) {
      links.add(
          Link.between(
              "core" + from,
              End.at("r" + from, 1 + random.nextInt(9)),
              End.at("r" + (from + 3) % routers, 1 + random.nextInt(9)),
              9 * routers * GIGABIT));
    }
    Igp igp =
        isis
            ? Igp.of(Protocol.ISIS_WIDE)
            : Igp.of(Protocol.OSPF)
                .withStubAreas(List.of(new StubArea("1", false, List.of(), 1, false)));
    Network network = new Network("net", igp, base.nodes(), links, List.of());
    Collections.shuffle(links, random);
    List<Job> jobs = new ArrayList<>();
    links
        .subList(0, 8)
        .forEach(link -> jobs.add(new SetWeight(link.forward(), link.first().weight() % 9 + 1)));
    links.subList(6, 9).forEach(link -> jobs.add(new Maintain(link)));
    return Change.of("change", network, List.of(flat.traffic().get(0).on(network)))
        .with(Change.JOBS, jobs)
        .with(Change.OBJECTIVE, Objective.MEAN_MLU);
  }

  /** A change with jobs of every kind, any objective, and sometimes limits. */
  public Change change(int operations) {
    Network network = network();
    List<Limit> limits =
        Stream.<Limit>of(
                new Limit.Mlu(0.4 + 0.1 * random.nextInt(8)),
                new Limit.FailureMlu(0.6 + 0.1 * random.nextInt(8)))
            .filter(limit -> plain.oneIn(3))
            .toList();
    Objective objective =
        new Objective(
            plain.pick(List.of(Objective.Aggregate.MEAN, Objective.Aggregate.PEAK)),
            plain.pick(List.of(Metric.values())));
    return Change.of(
            "change",
            network,
            Stream.generate(() -> traffic(network)).limit(plain.oneIn(4) ? 2 : 1).toList())
        .with(Change.JOBS, plain.jobs(network, operations))
        .with(Change.OBJECTIVE, objective)
        .with(Change.LIMITS, limits)
        .with(Change.AVOIDS_MICRO_LOOPS, plain.oneIn(4));
  }

  private TrafficMatrix traffic(Network network) {
    TrafficMatrix.Builder traffic = TrafficMatrix.builder("traffic", network);
    plain
        .traffic(network)
        .demands()
        .forEach(demand -> traffic.add(demand.from(), demand.to(), demand.rate()));
    for (Destination destination : network.destinations()) {
      network
          .routers()
          .forEach(
              router ->
                  traffic.add(router.name(), destination.name(), random.nextInt(8) * GIGABIT / 10));
    }
    return traffic.build();
  }
}
