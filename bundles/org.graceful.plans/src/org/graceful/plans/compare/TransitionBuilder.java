package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.Attribute;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;

/**
 * Lists the jobs so that capacity comes before it goes: additions, new weights, then retirements.
 */
final class TransitionBuilder {
  private final Network before;
  private final Network after;
  private final Igp igp;
  private final Comparison comparison;
  private final BorderComparison borders;
  private final Set<String> retired;
  private final List<Node> nodes;
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final List<Job> additions = new ArrayList<>();
  private final List<Job> settings = new ArrayList<>();
  private final List<Job> retirements = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  TransitionBuilder(Network before, Network after, Set<String> stillThere) {
    this.before = before;
    this.after = after;
    this.comparison = new Comparison(before, after);
    // The wider range holds the weights of both.
    Igp own = before.igp();
    Protocol wider =
        after.protocol().maxWeight() > own.protocol().maxWeight()
            ? after.protocol()
            : own.protocol();
    this.igp = new Igp(wider, own.area(), own.level(), own.ipv6(), own.stubAreas(), own.ranges());
    this.borders = new BorderComparison(before, after, comparison);
    this.nodes = new ArrayList<>(before.nodes());
    this.retired =
        before.routers().stream()
            .map(Router::name)
            .filter(name -> !stillThere.contains(name))
            .collect(Collectors.toSet());
    before.links().forEach(link -> links.put(link.name(), link));
  }

  Transition build() {
    nodes.replaceAll(node -> node instanceof Router router ? inWiderStyle(router) : node);
    List<Router> routers =
        nodes.stream().filter(Router.class::isInstance).map(Router.class::cast).toList();
    comparison.nodesOnlyTheirs().forEach(this::addNode);
    comparison.linksOnlyTheirs().forEach(this::addLink);
    comparison.pairs().forEach(this::compare);
    for (Link link : comparison.linksOnlyOurs()) {
      if (!retired.contains(link.first().node()) && !retired.contains(link.second().node())) {
        retirements.add(new Retire(link));
      }
    }
    routers.forEach(this::compare);

    before
        .ports()
        .forEach(port -> comparison.counterpartOf(port).ifPresent(next -> compare(port, next)));
    omitIf(after.protocol() != before.protocol(), "the metric style changes");
    omitIf(borders.stubAreasDiffer(), "a stub area changes");
    omitIf(borders.rangesDiffer(), "a range changes");
    omitIf(!borders.inOtherAreas().isEmpty(), "an area address changes");
    List<Port> ports =
        Stream.concat(before.ports().stream(), comparison.portsOnlyTheirs().stream()).toList();

    Network network =
        new Network(before.name(), withNewStubAreas(), nodes, List.copyOf(links.values()), ports)
            .withDestinations(before.destinations());
    List<Rule> rules = new ArrayList<>();
    List<Job> early = new ArrayList<>();
    orderReuse(network, rules, early);
    List<Job> jobs =
        Stream.of(early, additions, settings, retirements)
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Transition(network, jobs, rules, omissions);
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
    return igp.withStubAreas(Stream.concat(igp.stubAreas().stream(), added).toList());
  }

  private void omit(String difference) {
    omissions.add(difference + "; the change does not include that");
  }

  private void omitIf(boolean differs, String difference) {
    if (differs) {
      omit(difference);
    }
  }

  /** For the attributes that have no job and no wording of their own. */
  private void omit(PartDifference<?> rest) {
    String part = rest.before().label();
    rest.only(attribute -> attribute.owner() != Attribute.Owner.USER)
        .phrases((noun, place) -> "the " + noun + " of " + part + place + " changes")
        .forEach(this::omit);
  }

  /** A router is narrow only if it is so both before and after, since it must hold both weights. */
  private Router inWiderStyle(Router router) {
    Set<Protocol> styles = EnumSet.noneOf(Protocol.class);
    for (Network network : List.of(before, after)) {
      network
          .router(router.name())
          .ifPresent(
              known ->
                  styles.add(Objects.requireNonNullElse(known.metricStyle(), network.protocol())));
    }
    omitIf(
        styles.size() > 1 && before.protocol() == after.protocol(),
        "the metric style of " + router.label() + " changes");
    Protocol wider = Collections.max(styles, Comparator.comparingInt(Protocol::maxWeight));
    return router.with(Router.METRIC_STYLE, wider == igp.protocol() ? null : wider);
  }

  private void addNode(Node node) {
    if (node instanceof Router router) {
      Router planned = inWiderStyle(router).with(Router.PLANNED, true);
      nodes.add(planned);
      additions.add(new Add(planned));
    } else {
      nodes.add(node);
    }
  }

  /** A new router brings its links with it. */
  private void addLink(Link link) {
    boolean ofNewRouter =
        link.ends().stream()
            .anyMatch(end -> after.isRouter(end.node()) && !before.isRouter(end.node()));
    Link added = ofNewRouter ? link : link.with(Link.PLANNED, true);
    links.put(added.name(), added);
    if (!ofNewRouter) {
      additions.add(new Add(added));
    }
  }

  private void compare(Comparison.Pair pair) {
    Link next = pair.theirs();
    Link link = pair.ours().withEnds(next, End::orPortOf);
    boolean resized = next.capacity() != link.capacity() && (!next.guessed() || link.guessed());
    if (resized) {
      link = link.with(Link.MEMBERS, List.of());
      settings.add(new Resize(link, next.capacity()));
    }
    links.put(link.name(), link);
    omitIf(
        !next.minimum().equals(link.minimum()),
        "the minimum of bundle " + link.name() + " changes");
    omitIf(
        !comparison.inSameScope(link, next),
        "link " + link.name() + " moves to another area or level");
    for (Direction direction : link.directions()) {
      End end = new Direction(next, direction.forward()).source();
      int weight = end.weight();
      String subject = " of link " + link.name() + " at " + direction.from() + " changes";
      boolean oneMetric =
          before
              .router(direction.from())
              .map(Router::platform)
              .filter(platform -> platform.hasOneWeightPerInterface(true))
              .isPresent();
      LevelOneWeight own = oneMetric ? null : direction.source().levelOne();
      omitIf(
          before.hierarchy().levelsOf(link) == Levels.BOTH
              && comparison.inSameScope(link, next)
              && (own == null ? weight : own.value()) != end.inLevelOne().value(),
          "the level-1 weight" + subject + " otherwise than that of level 2");
      omitIf(
          !otherWeights(direction.source()).equals(otherWeights(end)),
          "a weight that is not simulated" + subject);
      if (weight != direction.source().weight()) {
        settings.add(new SetWeight(direction, weight));
      }
    }
    omit(
        pair.difference()
            .without(Link.CAPACITY, Link.GUESSED, Link.MEMBERS, Link.MINIMUM)
            .without(End.PORT, Link.AREA, Link.LEVELS, End.INTERFACE, End.SETUP, End.LEVEL_ONE)
            .without(End.WEIGHT, End.DEFAULT_WEIGHT, End.REFERENCE_BANDWIDTH));
  }

  private static List<String> otherWeights(End end) {
    return end.setup().otherWeights().stream()
        .map(other -> other.label() + other.weight())
        .toList();
  }

  private void compare(Router router) {
    if (retired.contains(router.name())) {
      retirements.add(new Retire(router));
    }
    Router old = before.router(router.name()).orElseThrow();
    after.router(router.name()).ifPresent(next -> compare(old, next));
  }

  private void compare(Router old, Router next) {
    borders
        .ofRouter(old, next)
        .forEach(clause -> omit("afterwards, " + old.label() + " " + clause));
    omitIf(
        next.overloaded() != old.overloaded(),
        old.label() + (next.overloaded() ? " becomes overloaded" : " is no longer overloaded"));
    omit(
        PartDifference.between(old, next)
            .without(Router.AREA, Router.LEAKING, Router.BORDER_RULE)
            .without(Router.OVERLOADED, Router.METRIC_STYLE)
            // The folders' own warnings name the features, and restores start from today's setup.
            .without(Router.UNMODELLED, Router.SETUP));
  }

  /** A new guess says nothing against a capacity that is known. */
  private void compare(Port old, Port next) {
    PartDifference<Port> difference =
        PartDifference.between(old, next).without(Port.INTERFACE, Port.GUESSED);
    omit(next.guessed() && !old.guessed() ? difference.without(Port.CAPACITY) : difference);
  }

  private void orderReuse(Network network, List<Rule> rules, List<Job> early) {
    for (Job old : retirements) {
      Set<String> freed = interfaces(network, old);
      for (Job added : additions) {
        if (!Collections.disjoint(freed, interfaces(network, added))) {
          rules.add(new Rule.Before(old.operations(), added.operations()));
          early.add(old);
        }
      }
    }
  }

  private static Set<String> interfaces(Network network, Job job) {
    return job.footprint(network).stream()
        .map(Direction::source)
        .filter(end -> end.interfaceName() != null)
        .map(end -> end.node() + " " + end.interfaceName())
        .collect(Collectors.toSet());
  }
}
