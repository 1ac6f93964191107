package org.graceful.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.change.WindowLength;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.DefaultWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.RiskGroup;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;

/** Small random networks and changes, with every feature that the engine knows. */
public final class RandomChanges {
  private static final double GIGABIT = 1e9;

  private final Random random;

  public RandomChanges(long seed) {
    random = SplitMix64.random(seed, 0);
  }

  /** Parallel links, asymmetric weights, a LAN, a port, bundles, path limits and partitions. */
  public Network network() {
    int routers = 4 + random.nextInt(4);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < routers; i++) {
      int paths = oneIn(6) ? 1 + random.nextInt(2) : Router.ALL_PATHS;
      nodes.add(
          Router.named("r" + i)
              .with(Router.MAX_PATHS, paths)
              .with(Router.OVERLOADED, oneIn(14))
              .with(Router.PLANNED, i > 2 && oneIn(14)));
    }
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < 2 * routers; i++) {
      int from = i < routers ? i : random.nextInt(routers);
      int to = (from + (i < routers ? 1 : 1 + random.nextInt(routers - 1))) % routers;
      if (!oneIn(12)) {
        links.add(link("l" + i, end("r" + from), end("r" + to)));
      }
    }
    if (oneIn(3)) {
      nodes.add(new Lan("lan", null));
      for (int i = 0; i < 3; i++) {
        links.add(link("lan" + i, end("r" + (i + 1)), End.at("lan", 0)));
      }
    }
    Igp igp = Igp.of(pick(List.of(Protocol.values())));
    return new Network(
        "net", igp, nodes, links, List.of(new Port("port", "r0", null, 12 * GIGABIT)));
  }

  private End end(String router) {
    String port = "r0".equals(router) && oneIn(3) ? "port" : null;
    return End.at(router, 1 + random.nextInt(4)).with(End.PORT, port);
  }

  private Link link(String name, End first, End second) {
    double capacity = (6 + 2 * random.nextInt(4)) * GIGABIT;
    List<Member> members =
        oneIn(6)
            ? Stream.of("m0", "m1")
                .map(member -> new Member(member, name, null, null, capacity / 2))
                .toList()
            : List.of();
    return Link.between(name, first, second, capacity)
        .with(Link.RISK_GROUPS, oneIn(6) ? List.of("duct") : List.of())
        .with(Link.MEMBERS, members)
        .with(
            Link.MINIMUM,
            members.isEmpty() || capacity < 9 * GIGABIT
                ? BundleMinimum.NONE
                : new BundleMinimum(2, 0))
        .with(Link.PLANNED, oneIn(12));
  }

  public TrafficMatrix traffic(Network network) {
    TrafficMatrix.Builder traffic = TrafficMatrix.builder("traffic", network);
    for (Router from : network.routers()) {
      for (Router to : network.routers()) {
        if (oneIn(2)) {
          traffic.add(from.name(), to.name(), (1 + random.nextInt(12)) * GIGABIT / 10);
        }
      }
    }
    return traffic.build();
  }

  /** Jobs of all kinds, with that many operations or one fewer. */
  public List<Job> jobs(Network network, int operations) {
    Map<String, Job> jobs = new LinkedHashMap<>();
    int count = 0;
    while (count < operations - 1) {
      Job job = job(network);
      if (jobs.putIfAbsent(job.operations().get(0).label(), job) == null) {
        count += job.operations().size();
      }
    }
    return List.copyOf(jobs.values());
  }

  private Job job(Network network) {
    Link link = pick(network.links());
    Router router = pick(network.routers());
    return switch (random.nextInt(12)) {
      case 0, 1, 2 ->
          new Maintain(link.members().isEmpty() || oneIn(3) ? link : pick(link.members()));
      case 3 ->
          new Maintain(
              pick(List.of(router, router, new RiskGroup("duct"), network.ports().get(0))));
      case 4 -> link.planned() ? new Add(link) : new Retire(link);
      case 5 -> router.planned() ? new Add(router) : oneIn(3) ? new Retire(router) : job(network);
      case 6 ->
          link.members().isEmpty()
              ? new Resize(link, (3 + random.nextInt(14)) * GIGABIT)
              : job(network);
      case 7 ->
          network.links().stream()
              .filter(Link::planned)
              .findFirst()
              .<Job>map(Add::new)
              .orElseGet(() -> job(network));
      default -> setWeight(pick(network.weightedDirections(link)));
    };
  }

  private Job setWeight(Direction direction) {
    return new SetWeight(direction, (direction.source().weight() + random.nextInt(8)) % 9 + 1);
  }

  /** A change with any objective, limits, rules and accepted losses. */
  public Change change(int operations) {
    Network network = network();
    List<TrafficMatrix> traffic =
        Stream.generate(() -> traffic(network)).limit(oneIn(4) ? 2 : 1).toList();
    List<Job> jobs = jobs(network, operations);
    Objective objective =
        new Objective(
            pick(List.of(Objective.Aggregate.MEAN, Objective.Aggregate.PEAK)),
            pick(List.of(Metric.values())));
    List<AcceptedLoss> accepted = new ArrayList<>();
    network.routers().stream()
        .filter(router -> oneIn(3))
        .forEach(router -> accepted.addAll(AcceptedLoss.of(router.name())));
    if (oneIn(3)) {
      accepted.add(new AcceptedLoss(null, null));
    }
    List<Rule> rules = Stream.generate(() -> rule(jobs)).limit(random.nextInt(3)).toList();
    return Change.of("change", network, traffic)
        .with(Change.JOBS, jobs)
        .with(Change.OBJECTIVE, objective)
        .with(Change.LIMITS, limits(network))
        .with(Change.RULES, rules)
        .with(Change.ACCEPTED_LOSSES, accepted)
        .with(Change.AVOIDS_MICRO_LOOPS, oneIn(3))
        .with(Change.ACCEPTS_OWN_LOSS, jobs.size() % 3 > 0);
  }

  /** Three maintenances with work, and perhaps a weight, in a window that is often too short. */
  public Change changeInAWindow() {
    Network network = network();
    Set<Job> jobs = new LinkedHashSet<>();
    Map<Job, Duration> work = new LinkedHashMap<>();
    while (jobs.size() < 3) {
      if (job(network) instanceof Maintain maintain && jobs.add(maintain)) {
        work.put(maintain, Duration.ofMinutes(10L * random.nextInt(7)));
      }
    }
    if (oneIn(2)) {
      jobs.add(setWeight(pick(network.weightedDirections(pick(network.links())))));
    }
    return Change.of("change", network, List.of(traffic(network)))
        .with(Change.JOBS, List.copyOf(jobs))
        .with(Change.OBJECTIVE, oneIn(4) ? Objective.MEAN_MLU : Objective.RISK)
        .with(Change.WORK_TIMES, work)
        .with(
            Change.WINDOW,
            oneIn(6) ? null : new WindowLength(Duration.ofMinutes(60 + random.nextInt(60)), false))
        .with(Change.LIMITS, oneIn(2) ? List.of(new Limit.Mlu(3)) : List.of())
        .with(
            Change.RULES,
            Stream.generate(() -> rule(List.copyOf(jobs))).limit(random.nextInt(2)).toList())
        .with(Change.ACCEPTED_LOSSES, oneIn(4) ? List.of() : List.of(new AcceptedLoss(null, null)))
        .with(Change.ACCEPTS_OWN_LOSS, true)
        .with(Change.AVOIDS_MICRO_LOOPS, oneIn(4));
  }

  /**
   * As {@link #change}, under risk half of the time, and with work times and one of the things that
   * imply an order: a temporary weight, a pair of weights, a resize during a maintenance or a moved
   * circuit.
   */
  public Change changeWithImpliedRules(int operations) {
    Change base = change(operations - 2);
    Change change = base.with(Change.OBJECTIVE, oneIn(2) ? Objective.RISK : base.objective());
    Set<Job> jobs = new LinkedHashSet<>(base.jobs());
    Link link =
        pick(base.network().links().stream().filter(each -> each.second().weight() > 0).toList());
    boolean untouched =
        jobs.stream().noneMatch(job -> job.target().equals(link)) && !link.planned();
    switch (untouched ? random.nextInt(5) : 0) {
      case 0 -> jobs.add(new TemporaryWeight(link.forward(), 1 + random.nextInt(9)));
      case 1 -> {
        WeightPair pair = new WeightPair(setWeight(link.forward()), setWeight(link.backward()));
        jobs.addAll(List.of(pair.one(), pair.other()));
        change = change.with(Change.PAIRS, List.of(pair));
      }
      case 2 ->
          jobs.addAll(
              link.members().isEmpty()
                  ? List.of(new Resize(link, 20 * GIGABIT), new Maintain(link))
                  : List.of(new Maintain(link)));
      case 3 -> jobs.add(new Maintain(link));
      default -> {
        return withMovedCircuit(change);
      }
    }
    Map<Job, Duration> work = new HashMap<>();
    jobs.stream()
        .filter(job -> oneIn(job instanceof Maintain ? 2 : 4))
        .forEach(job -> work.put(job, Duration.ofMinutes(1 + random.nextInt(60))));
    return change.with(Change.JOBS, List.copyOf(jobs)).with(Change.WORK_TIMES, work);
  }

  private Change withMovedCircuit(Change base) {
    End shared = End.at("r1", 2).with(End.INTERFACE, "et0");
    Link old = Link.between("old", shared, End.at("r2", 2), 8 * GIGABIT);
    Link moved =
        Link.between("moved", End.at("r0", 2), shared, 8 * GIGABIT).with(Link.PLANNED, true);
    Network was = base.network();
    Network network =
        new Network(
            was.name(),
            was.igp(),
            was.nodes(),
            Stream.concat(was.links().stream(), Stream.of(old, moved)).toList(),
            was.ports());
    return base.with(Change.NETWORK, network)
        .with(Change.TRAFFIC, List.of(traffic(network)))
        .with(
            Change.JOBS,
            Stream.concat(base.jobs().stream(), Stream.of(new Add(moved), new Retire(old)))
                .toList());
  }

  /**
   * Up to five operations of build work on that change's network: members, settings of routers, or
   * a replacement.
   */
  public Change withBuildWork(Change base) {
    Router old =
        pick(
            base.network().routers().stream()
                .filter(router -> !router.planned() && !base.network().linksOf(router).isEmpty())
                .toList());
    Network network = withSpareParts(base.network(), old);
    Link bundle = network.link("bundle").orElseThrow();
    Direction own = pick(network.linksOf(old)).leaving(old.name());
    Router spare = network.router("spare").orElseThrow();
    List<Job> jobs =
        new ArrayList<>(
            switch (random.nextInt(
                network.protocolAt(old.name()) == Protocol.ISIS_NARROW ? 7 : 4)) {
              case 0 ->
                  List.of(
                      new Add(bundle.members().get(1)),
                      new Add(bundle.members().get(2)),
                      oneIn(2) ? new Retire(bundle.members().get(0)) : reference(old));
              case 1 ->
                  List.of(
                      reference(old),
                      own.source().defaultWeight() || !network.weightStatements().canBeSetAlone(own)
                          ? overload(network, old)
                          : new SetWeight(own, 2, new DefaultWeight(2, 2 * own.link().capacity())));
              case 2 ->
                  network.routers().stream()
                      .filter(
                          router ->
                              !router.planned()
                                  && (router == old
                                      || router.overloaded()
                                      || network.hierarchy().isBorder(router)))
                      .limit(3)
                      .map(router -> overload(network, router))
                      .toList();
              case 3 ->
                  List.of(
                      new Add(spare),
                      new Add(network.link("spare").orElseThrow()),
                      new RouterJob.MoveTraffic(old, spare),
                      new Retire(old));
              default ->
                  List.of(
                      new RouterJob.Transition(old),
                      new RouterJob.Wide(old, Map.of()),
                      new SetWeight(own, 1015 + random.nextInt(10)));
            });
    jobs(network, 6 - jobs.size()).stream()
        .filter(
            job ->
                jobs.stream().noneMatch(other -> other.object().equals(job.object()))
                    && !job.target().planned())
        .toList()
        .forEach(jobs::add);
    return Change.of(
            "build",
            network,
            base.traffic().stream().map(matrix -> matrix.on(network, Set.of())).toList())
        .with(Change.JOBS, jobs)
        .with(Change.OBJECTIVE, oneIn(2) ? Objective.RISK : base.objective())
        .with(Change.ACCEPTS_OWN_LOSS, oneIn(2))
        .with(Change.ACCEPTED_LOSSES, oneIn(2) ? List.of(new AcceptedLoss(null, null)) : List.of());
  }

  /**
   * Beside one of the router's links: a bundle with planned members, and a link to a planned
   * router.
   */
  private Network withSpareParts(Network was, Router old) {
    Link model = pick(was.linksOf(old));
    End far = model.leaving(old.name()).target();
    End plain = End.at(far.node(), far.weight());
    Link blank =
        Link.between("", new End(old.name(), null, 6, true, null, 24 * GIGABIT), plain, 4 * GIGABIT)
            .with(Link.AREA, model.area())
            .with(Link.LEVELS, model.levels());
    Link bundle =
        blank
            .named("bundle")
            .withMembers(
                IntStream.range(0, 3)
                    .mapToObj(
                        i ->
                            new Member("m" + i, "bundle", null, null, 4 * GIGABIT)
                                .withPlanned(i > 0))
                    .toList());
    Link spare = blank.named("spare").with(Link.FIRST, End.at("spare", 2)).with(Link.PLANNED, true);
    return new Network(
            was.name(),
            was.igp(),
            Stream.concat(
                    was.nodes().stream(),
                    Stream.of(Router.named("spare").with(Router.PLANNED, true)))
                .toList(),
            Stream.concat(was.links().stream(), Stream.of(bundle, spare)).toList(),
            was.ports())
        .withDestinations(was.destinations());
  }

  private Job reference(Router router) {
    return new RouterJob.Reference(router, 24 * GIGABIT, (oneIn(2) ? 8 : 48) * GIGABIT, Map.of());
  }

  private Job overload(Network network, Router router) {
    Passing kind =
        pick(
            List.of(
                Passing.USUAL,
                Passing.ROUTES,
                network.protocol().isIsis() ? Passing.ROUTES : Passing.at(7)));
    return new RouterJob.Overload(
        router, !router.overloaded(), router.overloaded() ? Passing.USUAL : kind);
  }

  private List<Limit> limits(Network network) {
    return Stream.<Limit>of(
            new Limit.Mlu(0.3 + 0.05 * random.nextInt(10)),
            new Limit.OnLink(pick(network.links()), 0.1 + 0.05 * random.nextInt(8)),
            oneIn(2)
                ? new Limit.FailureMlu(0.5 + 0.1 * random.nextInt(6))
                : new Limit.FailureLoss(random.nextInt(4) * GIGABIT))
        .filter(limit -> oneIn(limit instanceof Limit.Mlu ? 2 : 4))
        .toList();
  }

  public Rule rule(List<Job> jobs) {
    List<Maintain> maintenances =
        new ArrayList<>(
            jobs.stream().filter(Maintain.class::isInstance).map(Maintain.class::cast).toList());
    Collections.shuffle(maintenances, random);
    List<Maintain> some =
        maintenances.subList(0, Math.min(maintenances.size(), 2 + random.nextInt(2)));
    return switch (random.nextInt(5)) {
      case 0 -> new Rule.AtMostDown(1 + random.nextInt(2));
      case 1 -> new Rule.Apart(some);
      case 2 -> new Rule.Together(some);
      case 3 -> new Rule.Before(pick(jobs).operations(), pick(jobs).operations());
      default ->
          new Rule.Before(
              List.of(pick(pick(jobs).operations())), List.of(pick(pick(jobs).operations())));
    };
  }

  /**
   * A connected network of any size with a full matrix, and weight changes and maintenances on it.
   */
  public Change plainChange(int routers, int weightChanges, int maintenances) {
    List<Router> nodes = IntStream.range(0, routers).mapToObj(i -> Router.named("r" + i)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < 2 * routers; i++) {
      int from = i % routers;
      int to = (from + (i < routers ? 1 : 2 + random.nextInt(routers - 3))) % routers;
      links.add(
          Link.between(
              "l" + i,
              End.at("r" + from, 1 + random.nextInt(9)),
              End.at("r" + to, 1 + random.nextInt(9)),
              routers * 3 * GIGABIT));
    }
    Network network = new Network("net", Igp.of(Protocol.OSPF), nodes, links, List.of());
    List<Job> jobs = new ArrayList<>();
    Collections.shuffle(links, random);
    links.subList(0, weightChanges).forEach(link -> jobs.add(setWeight(link.forward())));
    Collections.shuffle(links, random);
    links.subList(0, maintenances).forEach(link -> jobs.add(new Maintain(link)));
    return Change.of("change", network, List.of(traffic(network)))
        .with(Change.JOBS, jobs)
        .with(Change.OBJECTIVE, Objective.MEAN_MLU);
  }

  /** New jobs on that network, where every other router has a path limit and most weights tie. */
  public Change withManyTies(Change base, int operations) {
    Network was = base.network();
    List<Node> nodes =
        was.nodes().stream()
            .map(
                node ->
                    node instanceof Router router && oneIn(2)
                        ? router.with(Router.MAX_PATHS, oneIn(3) ? 2 : 1)
                        : node)
            .toList();
    List<Link> links =
        was.links().stream()
            .map(
                link ->
                    link.with(Link.FIRST, even(link.first()))
                        .with(Link.SECOND, even(link.second())))
            .toList();
    Network network =
        new Network(was.name(), was.igp(), nodes, links, was.ports())
            .withDestinations(was.destinations());
    return Change.of(
            "ties", network, base.traffic().stream().map(each -> each.on(network)).toList())
        .with(Change.JOBS, jobs(network, operations));
  }

  private static End even(End end) {
    return end.weight() == 0 ? end : end.withWeight(end.weight() == 4 ? 2 : 1, false);
  }

  public <T> T pick(List<? extends T> items) {
    return items.get(random.nextInt(items.size()));
  }

  public boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
