package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.BuildWork;
import org.graceful.engine.change.InterfaceHandover;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.MetricStyles;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.ResultingNetwork;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.RouterJobLimits;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.DefaultWeight;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.device.Device;

/**
 * Lists the jobs so that capacity comes before it goes: additions, new weights, then retirements.
 */
final class TransitionBuilder {
  private final Network before;
  private final Network after;
  private final Comparison comparison;
  private final SettingChanges settings;
  private final BundleMembers oldMembers;
  private final BundleMembers newMembers;
  private final Set<String> retired;
  private final List<Job> memberJobs = new ArrayList<>();
  private final List<Job> resizes = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  TransitionBuilder(Network before, Network after, List<Device> today, List<Device> branch) {
    this.before = before;
    this.after = after;
    comparison = new Comparison(before, after);
    settings =
        new SettingChanges(new ConfiguredCosts(before, today), new ConfiguredCosts(after, branch));
    oldMembers = new BundleMembers(today);
    newMembers = new BundleMembers(branch);
    // A router that still has a config stays in service, even if it loses all its links.
    retired =
        before.routers().stream()
            .filter(router -> !router.planned())
            .map(Router::name)
            .filter(
                name ->
                    !after.isRouter(name)
                        && branch.stream().noneMatch(device -> device.name().equals(name)))
            .collect(Collectors.toSet());
  }

  Transition build() {
    Network planned = withPlannedParts();
    Map<String, String> successors = successors(planned);
    Network network =
        planned.withDestinations(
            planned.destinations().stream().map(each -> withExitsAt(successors, each)).toList());
    List<Job> jobs = new ArrayList<>(routerJobs(network));
    jobs.addAll(additions(network));
    jobs.addAll(resizes);
    jobs.addAll(retirements(network, jobs, successors));
    jobs.addAll(weights(network, jobs));
    RouterJobLimits limits = new RouterJobLimits(network, jobs);
    jobs.stream()
        .flatMap(
            job ->
                job instanceof RouterJob setting
                    ? limits
                        .obstacleTo(setting)
                        .map(
                            reason ->
                                "'"
                                    + setting.verb()
                                    + " "
                                    + setting.subject()
                                    + "' is needed. "
                                    + reason)
                        .stream()
                    : Stream.empty())
        .forEach(omissions::add);
    omissions.addAll(newMembers.unnamedButReused(network, oldMembers, before));
    omissions.addAll(oldMembers.unnamedButReused(network, newMembers, after));
    Remainder remainder =
        new Remainder(before, ResultingNetwork.of(network, jobs), after, comparison);
    omissions.addAll(remainder.omissions());
    List<BuildWork> built = BuildWork.among(network, jobs);
    return new Transition(
        network,
        listed(network, jobs, built),
        rules(network, jobs, built),
        omissions,
        remainder.remarks());
  }

  /** Today's network, and all that the branch adds as planned equipment. */
  private Network withPlannedParts() {
    List<Node> nodes = new ArrayList<>(before.nodes());
    for (Node node : comparison.nodesOnlyTheirs()) {
      Protocol style = after.protocolAt(node.name());
      nodes.add(
          node instanceof Router router
              ? router
                  .with(Router.PLANNED, true)
                  .with(Router.METRIC_STYLE, style == before.protocol() ? null : style)
              : node);
    }
    Map<String, Link> links = new LinkedHashMap<>();
    before.links().forEach(link -> links.put(link.name(), link));
    comparison.pairs().forEach(pair -> links.put(pair.ours().name(), withNewMembers(pair)));
    for (Link link : comparison.linksOnlyTheirs()) {
      links.put(
          link.name(),
          link.with(Link.PLANNED, true)
              .with(Link.FIRST, plannedEnd(link.forward()))
              .with(Link.SECOND, plannedEnd(link.backward())));
    }
    List<Port> ports =
        Stream.concat(before.ports().stream(), comparison.portsOnlyTheirs().stream()).toList();
    return new Network(before.name(), withNewStubAreas(), nodes, List.copyOf(links.values()), ports)
        .withDestinations(before.destinations());
  }

  /** As today's router can have it. A job then gives it the rest of its weight. */
  private End plannedEnd(Direction theirs) {
    End end = theirs.source();
    if (!before.isRouter(end.node())) {
      return end;
    }
    int weight = Math.min(end.weight(), before.protocolAt(end.node()).maxWeight());
    boolean staysDefault =
        settings.hasDefaultOf(theirs) && (weight == end.weight() || end.referenceBandwidth() > 0);
    return end.defaultWeight() && !staysDefault
        ? end.stating(weight)
        : end.with(End.WEIGHT, weight);
  }

  private Link withNewMembers(Comparison.Pair pair) {
    Link next = pair.theirs();
    MemberChanges members =
        MemberChanges.between(
            pair.ours().withEnds(next, End::orPortOf), next, oldMembers, newMembers);
    memberJobs.addAll(members.jobs());
    omissions.addAll(members.omissions());
    Link link = members.bundle();
    if (members.jobs().isEmpty() && differInCapacity(link, next)) {
      link = link.with(Link.MEMBERS, List.of());
      resizes.add(new Resize(link, next.capacity()));
    }
    return link;
  }

  /** A new guess says nothing against a capacity that is known. */
  static boolean differInCapacity(Link own, Link next) {
    return next.capacity() != own.capacity() && (!next.guessed() || own.guessed());
  }

  /** An area that only planned links are in is of the kind that it will have. */
  private Igp withNewStubAreas() {
    Set<Long> known =
        before.links().stream().map(before.hierarchy()::areaOf).collect(Collectors.toSet());
    Stream<StubArea> added =
        after.igp().stubAreas().stream()
            .filter(stub -> !known.contains(Hierarchy.areaNumber(stub.area())))
            .filter(
                stub ->
                    comparison.linksOnlyTheirs().stream()
                        .anyMatch(
                            link ->
                                before.hierarchy().areaOf(link)
                                    == Hierarchy.areaNumber(stub.area())));
    return before
        .igp()
        .withStubAreas(
            Stream.of(before.igp().stubAreas().stream(), added, ofNewBorders())
                .flatMap(part -> part)
                .toList());
  }

  /**
   * For each router that comes to border on a stub area of today, and sends other routes into it.
   */
  private Stream<StubArea> ofNewBorders() {
    List<StubArea> entries = new ArrayList<>();
    for (Router router : after.routers()) {
      List<Long> bordered =
          before
              .router(router.name())
              .filter(before.hierarchy()::isBorder)
              .map(before.hierarchy()::areasOf)
              .orElse(List.of());
      for (long area : after.hierarchy().areasOf(router)) {
        Optional<StubArea> usual = BorderComparison.sent(before, router, area);
        if (after.hierarchy().isBorder(router)
            && !bordered.contains(area)
            && usual.isPresent()
            && !usual.equals(BorderComparison.sent(after, router, area))) {
          after
              .hierarchy()
              .stubAreaAt(router, area)
              .filter(stub -> stub.nssa() == usual.get().nssa())
              .map(
                  stub ->
                      new StubArea(
                          stub.area(),
                          stub.nssa(),
                          List.of(router.name()),
                          stub.defaultCost(),
                          stub.summaries()))
              .ifPresent(entries::add);
        }
      }
    }
    return entries.stream();
  }

  /** For each router that goes, the new one that takes its place, if there is just one for it. */
  private Map<String, String> successors(Network network) {
    List<Router> gone =
        network.routers().stream().filter(router -> retired.contains(router.name())).toList();
    Map<String, String> successors = new LinkedHashMap<>();
    for (Router old : gone) {
      List<Router> candidates =
          newRouters(network).filter(router -> takesPlace(network, router, old)).toList();
      if (candidates.size() == 1
          && gone.stream().filter(other -> takesPlace(network, candidates.get(0), other)).count()
              == 1
          && neighbours(network, old).stream().noneMatch(successors::containsKey)
          && neighbours(network, candidates.get(0)).stream().noneMatch(successors::containsValue)) {
        successors.put(old.name(), candidates.get(0).name());
      }
    }
    return successors;
  }

  private Stream<Router> newRouters(Network network) {
    return network.routers().stream().filter(router -> !before.isRouter(router.name()));
  }

  /**
   * It has the same neighbours, or takes over the far interfaces of most of the old one's links.
   */
  private static boolean takesPlace(Network network, Router router, Router old) {
    long taken =
        network.linksOf(router).stream()
            .flatMap(
                link ->
                    InterfaceHandover.of(new Add(link), network, List.of(new Retire(old))).stream())
            .map(InterfaceHandover::holder)
            .filter(holder -> holder.endsAt(old.name()))
            .distinct()
            .count();
    return neighbours(network, router).equals(neighbours(network, old))
        || 2 * taken > network.linksOf(old).size();
  }

  private static Set<String> neighbours(Network network, Router router) {
    return network.linksOf(router).stream()
        .map(link -> link.leaving(router.name()).to())
        .collect(Collectors.toSet());
  }

  private static Destination withExitsAt(Map<String, String> successors, Destination destination) {
    Stream<Exit> more =
        destination.exits().stream()
            .filter(exit -> successors.containsKey(exit.router()))
            .map(
                exit ->
                    new Exit(
                        exit.destination(),
                        successors.getOrDefault(exit.router(), ""),
                        exit.capacity()));
    return new Destination(
        destination.name(), Stream.concat(destination.exits().stream(), more).toList());
  }

  private List<RouterJob> routerJobs(Network network) {
    List<RouterJob> jobs = new ArrayList<>();
    for (Router router : before.routers()) {
      after
          .router(router.name())
          .filter(next -> !router.planned())
          .ifPresent(
              next -> {
                List<RouterJob> own = settings.jobs(network, router, next);
                omissions.addAll(settings.omissions(router, own));
                jobs.addAll(own);
              });
    }
    return jobs;
  }

  private List<Job> additions(Network network) {
    Stream<Equipment> parts =
        Stream.concat(newRouters(network), network.links().stream().filter(Link::planned));
    return Stream.concat(parts.map(Add::new), memberJobs.stream().filter(Add.class::isInstance))
        .toList();
  }

  /** A router takes its links with it, but for those whose interfaces are used again. */
  private List<Job> retirements(
      Network network, List<Job> additions, Map<String, String> successors) {
    List<Job> gone = comparison.linksOnlyOurs().stream().<Job>map(Retire::new).toList();
    Set<Link> holders =
        additions.stream()
            .flatMap(job -> InterfaceHandover.of(job, network, gone).stream())
            .map(InterfaceHandover::holder)
            .collect(Collectors.toSet());
    List<Job> jobs = new ArrayList<>(memberJobs.stream().filter(Retire.class::isInstance).toList());
    for (Link link : comparison.linksOnlyOurs()) {
      if (holders.contains(link)
          || successors.keySet().stream().anyMatch(link::endsAt)
          || retired.stream().noneMatch(link::endsAt)) {
        jobs.add(new Retire(link));
      }
    }
    successors.forEach(
        (old, next) ->
            jobs.add(
                new RouterJob.MoveTraffic(
                    network.router(old).orElseThrow(), network.router(next).orElseThrow())));
    network.routers().stream()
        .filter(router -> retired.contains(router.name()))
        .map(Retire::new)
        .forEach(jobs::add);
    return jobs;
  }

  /** For the weights that the other jobs do not bring about. */
  private List<SetWeight> weights(Network network, List<Job> others) {
    Network interim = ResultingNetwork.of(network, others);
    List<SetWeight> jobs = new ArrayList<>();
    for (Link next :
        Stream.concat(
                comparison.pairs().stream().map(Comparison.Pair::theirs),
                comparison.linksOnlyTheirs().stream())
            .toList()) {
      for (Direction way : network.weightedDirections(network.link(next.name()).orElseThrow())) {
        End reached =
            new Direction(interim.link(next.name()).orElseThrow(), way.forward()).source();
        weight(network, way, reached, new Direction(next, way.forward())).ifPresent(jobs::add);
      }
    }
    return jobs;
  }

  /** A default that changes is no statement on the interface, so none is written for it. */
  private Optional<SetWeight> weight(
      Network network, Direction way, End reached, Direction theirs) {
    End wanted = theirs.source();
    if (wanted.defaultWeight() && reached.defaultWeight()) {
      return Optional.empty();
    }
    Optional<SetWeight> removal =
        wanted.defaultWeight() && !way.link().planned()
            ? removal(network, way, theirs)
            : Optional.empty();
    boolean differs = wanted.weight() != reached.weight() || reached.defaultWeight();
    return removal.or(
        () ->
            Optional.of(new SetWeight(way, wanted.weight()))
                .filter(job -> differs && job.weight() != way.source().weight()));
  }

  private Optional<SetWeight> removal(Network network, Direction way, Direction theirs) {
    End wanted = theirs.source();
    boolean derived = wanted.referenceBandwidth() > 0;
    if (!settings.hasDefaultOf(theirs)
        || !derived && settings.changesReference(way.from())
        || !wanted.setup().matches(way.source().setup())) {
      return Optional.empty();
    }
    double reference = derived ? settings.today().reference(way.from()).orElseThrow() : 0;
    int weight =
        derived
            ? network.derivedWeight(
                way.from(), network.protocolAt(way.from()), reference, way.link().capacity())
            : wanted.weight();
    return Optional.of(new SetWeight(way, weight, new DefaultWeight(weight, reference)))
        .filter(job -> job.obstacle(network).isEmpty());
  }

  /** In an order that breaks no rule: an interface is freed before it is used again. */
  private static List<Job> listed(Network network, List<Job> jobs, List<BuildWork> built) {
    List<Job> ofBuilt = built.stream().flatMap(work -> work.jobs().stream()).toList();
    List<Job> rest = jobs.stream().filter(job -> !ofBuilt.contains(job)).toList();
    Set<Job> releases =
        jobs.stream()
            .flatMap(job -> InterfaceHandover.of(job, network, jobs).stream())
            .flatMap(handover -> Stream.ofNullable(handover.release()))
            .collect(Collectors.toSet());
    Predicate<Job> overloads = job -> job instanceof RouterJob.Overload overload && overload.on();
    return Stream.of(
            rest.stream()
                .filter(job -> job instanceof RouterJob && !overloads.test(job))
                .sorted(
                    Comparator.comparingInt(
                        job -> MetricStyles.stageOf(job, network).orElse(Integer.MAX_VALUE))),
            rest.stream().filter(job -> job instanceof Add && job.target() instanceof Router),
            rest.stream().filter(releases::contains),
            ofBuilt.stream(),
            rest.stream().filter(Add.class::isInstance),
            rest.stream().filter(SetWeight.class::isInstance),
            rest.stream().filter(job -> job instanceof Resize || overloads.test(job)),
            rest.stream())
        .flatMap(part -> part)
        .distinct()
        .toList();
  }

  /**
   * A new link waits for its new routers, and for the reference that its weight is declared with.
   */
  private static List<Rule> rules(Network network, List<Job> jobs, List<BuildWork> built) {
    List<Rule> rules = new ArrayList<>(built.stream().map(BuildWork::routerFirst).toList());
    for (Job job : jobs) {
      boolean isNew =
          job instanceof Add && built.stream().noneMatch(work -> work.added().equals(job.target()));
      if (job.target() instanceof Router router && (isNew || job instanceof RouterJob.Reference)) {
        network.linksOf(router).stream()
            .filter(
                link ->
                    link.planned()
                        && (isNew || link.leaving(router.name()).source().defaultWeight()))
            .forEach(
                link -> rules.add(new Rule.Before(job.operations(), new Add(link).operations())));
      }
    }
    return rules;
  }
}
