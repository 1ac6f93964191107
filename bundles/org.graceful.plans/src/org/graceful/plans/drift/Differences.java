package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.device.Device;
import org.graceful.plans.compare.BorderComparison;
import org.graceful.plans.compare.BundleMembers;
import org.graceful.plans.compare.Comparison;
import org.graceful.plans.compare.LeasedCapacities;
import org.graceful.plans.compare.UserAdditions;
import org.graceful.text.spelling.NearestName;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Rates;

/**
 * Lists what the configs say otherwise than the network. What configs cannot know is no difference:
 * names of links, places, risk groups, planned equipment, and capacities that they only let one
 * guess. What the network merely leaves unsaid is for {@link MissingDetails}.
 */
final class Differences {
  private final NetworkText text;
  private final Network declared;
  private final Network actual;
  private final Set<String> withConfig;
  private final Comparison comparison;
  private final BorderComparison borders;
  private final BundleMembers members;
  private final LeasedCapacities leased;
  private final Set<Router> inOtherAreas;
  private final List<Node> newNodes;
  private final List<Port> newPorts;
  private final List<Difference> found = new ArrayList<>();

  /** Without devices, the actual network is all that is known. */
  Differences(NetworkText text, Network declared, Network actual, List<Device> devices) {
    this.text = text;
    this.declared = declared;
    this.actual = actual;
    this.withConfig =
        Stream.concat(
                devices.stream().map(Device::name), actual.routers().stream().map(Router::name))
            .collect(Collectors.toSet());
    this.comparison = new Comparison(declared, actual);
    this.borders = new BorderComparison(declared, actual, comparison);
    this.members = new BundleMembers(devices);
    this.leased = new LeasedCapacities(devices);
    this.inOtherAreas = Set.copyOf(borders.inOtherAreas());
    this.newNodes = comparison.nodesOnlyTheirs();
    this.newPorts = comparison.portsOnlyTheirs();
  }

  List<Difference> all() {
    if (declared.protocol() != actual.protocol() && !isMixedAndWrittenNarrow()) {
      String style = actual.protocol() == Protocol.ISIS_NARROW ? "narrow" : "wide";
      TextEdit edit =
          TextEdit.replace(
              text.protocol(), "protocol isis " + style + (actual.igp().ipv6() ? " ipv6" : ""));
      found.add(
          new Difference(
              text.protocol(),
              "The configs use " + style + " metrics.",
              "Change to " + style + " metrics",
              DriftEdits.of(List.of(edit)),
              null));
    }
    comparison.linksOnlyTheirs().forEach(this::reportNew);
    declared.routers().forEach(this::compare);
    declared
        .ports()
        .forEach(port -> comparison.counterpartOf(port).ifPresent(other -> compare(port, other)));
    comparison.pairs().forEach(pair -> compare(pair.ours(), pair.theirs()));
    comparison.linksOnlyOurs().stream().filter(this::isExpected).forEach(this::reportGone);
    if (borders.stubAreasDiffer()
        || declared.igp().stubAreas().stream().anyMatch(this::namesWhatIsGone)) {
      reportLines(
          "stub areas",
          text.stubAreas(),
          actual.igp().stubAreas().stream()
              .filter(this::isKnown)
              .map(NetworkPrinter::stubArea)
              .toList());
    }
    if (borders.rangesDiffer()
        || declared.igp().ranges().stream().anyMatch(this::namesWhatIsGone)) {
      reportLines(
          "ranges",
          text.ranges(),
          borders.mendedRanges().stream().map(NetworkPrinter::range).toList());
    }
    return found;
  }

  /** Such a line would be an error once the router or its links are removed. */
  private boolean namesWhatIsGone(StubArea stub) {
    Hierarchy hierarchy = declared.hierarchy();
    return stub.borders().stream().anyMatch(this::isGone)
        || declared.links().stream()
            .filter(link -> hierarchy.areaOf(link) == Hierarchy.areaNumber(stub.area()))
            .allMatch(this::isGone);
  }

  private boolean namesWhatIsGone(AddressRange range) {
    return Stream.concat(
                range.borders().stream().map(AddressRange.Border::router), range.covered().stream())
            .anyMatch(this::isGone)
        || range.links().stream()
            .flatMap(name -> declared.link(name).stream())
            .anyMatch(this::isGone);
  }

  private boolean isGone(String name) {
    return declared.router(name).filter(router -> !router.planned()).isPresent()
        && !withConfig.contains(name);
  }

  private boolean isGone(Link link) {
    return !link.planned() && comparison.theirNameOf(link).isEmpty();
  }

  private boolean isKnown(StubArea stub) {
    return stub.borders().stream().allMatch(declared::isRouter)
        && declared.links().stream()
            .anyMatch(
                link -> declared.hierarchy().areaOf(link) == Hierarchy.areaNumber(stub.area()));
  }

  private void reportLines(String subject, List<Location> written, List<String> lines) {
    found.add(
        new Difference(
            written.isEmpty() ? text.configs() : written.get(0),
            lines.isEmpty()
                ? "The configs have no " + subject + "."
                : "The configs have other " + subject + ": " + String.join("; ", lines) + ".",
            "Take the " + subject + " from the configs",
            DriftEdits.of(text.replaceAll(written, lines)),
            null));
  }

  /** With some narrow routers and no weight above 63, narrow for all is a safe way to write it. */
  private boolean isMixedAndWrittenNarrow() {
    return declared.protocol() == Protocol.ISIS_NARROW
        && actual.routers().stream()
            .anyMatch(router -> router.metricStyle() == Protocol.ISIS_NARROW)
        && actual.links().stream()
            .allMatch(
                link ->
                    Math.max(link.first().weight(), link.second().weight())
                        <= Protocol.ISIS_NARROW.maxWeight());
  }

  private boolean isExpected(Link link) {
    return !link.planned()
        && Stream.of(link.first(), link.second())
            .flatMap(end -> declared.router(end.node()).stream())
            .allMatch(router -> !router.planned() && withConfig.contains(router.name()));
  }

  private void reportGone(Link link) {
    found.add(
        new Difference(
            text.name(link),
            "In the configs, link " + link.name() + " is missing, shut down or passive.",
            "Remove link " + link.name(),
            DriftEdits.of(List.of(text.remove(link))),
            link));
  }

  private void reportNew(Link link) {
    List<Node> nodes =
        newNodes.stream()
            .filter(node -> Set.of(link.first().node(), link.second().node()).contains(node.name()))
            .toList();
    found.add(
        new Difference(
            text.configs(),
            "The configs have a link that the network lacks: %s -- %s."
                .formatted(label(link.first()), label(link.second())),
            "Add link " + link.name(),
            new DriftEdits(List.of(), nodes, newPortsOf(link), List.of(link)),
            link));
  }

  private static String label(End end) {
    return end.node() + (end.interfaceName() == null ? "" : " " + end.interfaceName());
  }

  private List<Port> newPortsOf(Link link) {
    return newPorts.stream()
        .filter(
            port ->
                port.name().equals(link.first().port()) || port.name().equals(link.second().port()))
        .toList();
  }

  private void compare(Router router) {
    if (!withConfig.contains(router.name()) && !router.planned()) {
      Stream<Equipment> ports =
          declared.ports().stream()
              .filter(port -> port.router().equals(router.name()))
              .map(Equipment.class::cast);
      List<TextEdit> edits =
          Stream.of(Stream.of(router), ports, declared.linksOf(router).stream())
              .flatMap(parts -> parts)
              .map(text::remove)
              .toList();
      found.add(
          new Difference(
              text.name(router),
              "There is no config for router %s.%s"
                  .formatted(
                      router.name(),
                      NearestName.hint(router.name(), newNodes.stream().map(Node::name).toList())),
              "Remove router " + router.name() + " and its links",
              DriftEdits.of(edits),
              router));
    }
    actual.router(router.name()).ifPresent(other -> compare(router, other));
  }

  private void compare(Router router, Router other) {
    // Where the configs set no limit, the user may know the platform's.
    int paths =
        other.maxPaths() == Router.ALL_PATHS && router.maxPaths() > 1
            ? router.maxPaths()
            : other.maxPaths();
    List<String> clauses = new ArrayList<>();
    note(clauses, router.planned(), "is in service");
    note(
        clauses,
        router.overloaded() != other.overloaded(),
        other.overloaded() ? "is overloaded" : "is not overloaded");
    note(
        clauses,
        router.maxPaths() != paths,
        paths == Router.ALL_PATHS ? "uses all equal-cost paths" : "has a path limit of " + paths);
    note(
        clauses,
        router.platform() != null && router.platform() != other.platform(),
        "is of another platform");
    note(
        clauses,
        router.process() != null && !Objects.equals(router.process(), other.process()),
        "has another process");
    Protocol style = Objects.requireNonNullElse(other.metricStyle(), actual.protocol());
    note(
        clauses,
        router.metricStyle() != null && router.metricStyle() != style,
        style == Protocol.ISIS_NARROW ? "has narrow metrics" : "has wide metrics");
    List<String> features = UserAdditions.features(router, other);
    List<String> gone =
        router.unmodelled().stream().filter(feature -> !features.contains(feature)).toList();
    note(clauses, !gone.isEmpty(), "no longer has " + Prose.anyOf(gone));
    clauses.addAll(borders.ofRouter(router, other));
    note(
        clauses,
        inOtherAreas.contains(router),
        "shares its area address with other routers than here");
    note(
        clauses,
        SetupDrift.differs(router.setup(), other.setup()),
        SetupDrift.clause(other.setup()));
    if (!clauses.isEmpty()) {
      Router mended =
          borders.mended(router, other).toBuilder()
              .setup(other.setup())
              .platform(other.platform())
              .process(other.process())
              .maxPaths(paths)
              .overloaded(other.overloaded())
              .planned(false)
              .metricStyle(router.metricStyle() == style ? style : other.metricStyle())
              .unmodelled(features)
              .build();
      mended =
          inOtherAreas.contains(router) ? mended.toBuilder().area(other.area()).build() : mended;
      found.add(
          new Difference(
              text.name(router),
              sentence(router, clauses),
              "Take router " + router.name() + " from its config",
              DriftEdits.of(List.of(text.replace(router, NetworkPrinter.router(mended)))),
              router));
    }
  }

  private void compare(Port port, Port other) {
    if (!other.guessed() && other.capacity() != port.capacity()) {
      Port mended = new Port(port.name(), port.router(), port.interfaceName(), other.capacity());
      found.add(
          new Difference(
              text.name(port),
              sentence(port, List.of(capacityClause(port.capacity(), other.capacity()))),
              "Take port " + port.name() + " from the configs",
              DriftEdits.of(List.of(text.replace(port, NetworkPrinter.port(mended)))),
              null));
    }
  }

  private static String capacityClause(double declared, double configured) {
    return "has the capacity %s, not %s"
        .formatted(Rates.format(configured), Rates.format(declared));
  }

  private void compare(Link link, Link other) {
    boolean resized =
        !other.guessed() && other.capacity() != link.capacity() && !leased.keeps(link, other);
    List<String> clauses = new ArrayList<>();
    note(clauses, link.planned(), "is in service");
    note(clauses, resized, capacityClause(link.capacity(), other.capacity()));
    List<String> ofMembers = members.differences(link);
    clauses.addAll(ofMembers);
    BundleMinimum minimum = BundleMembers.minimum(link, other);
    note(
        clauses,
        !link.members().isEmpty() && !minimum.equals(link.minimum()),
        "goes down with less than " + minimum.label());
    note(
        clauses,
        gainsPort(link.first(), other.first()) || gainsPort(link.second(), other.second()),
        "shares a port with another link");
    boolean moved = !comparison.inSameScope(link, other);
    note(clauses, moved, scopeClause(other));
    for (Direction direction : link.directions()) {
      clauses.addAll(
          SetupDrift.clauses(
              direction.source(), new Direction(other, direction.forward()).source(), moved));
    }
    boolean weightsOnly = clauses.isEmpty();
    clauses.addAll(weightClauses(link, other));
    if (clauses.isEmpty()) {
      return;
    }
    if (weightsOnly) {
      String weights = NetworkPrinter.weights(other);
      DriftEdits edits = DriftEdits.of(List.of(text.replaceWeights(link, weights)));
      found.add(
          new Difference(
              text.weights(link),
              sentence(link, clauses),
              "Change the weight to " + weights,
              edits,
              link));
    } else {
      Link sized = resized || !ofMembers.isEmpty() ? members.mended(link, other) : link;
      Link mended =
          sized.toBuilder()
              .name(link.name())
              .first(keepingPort(link.first(), other.first()))
              .second(keepingPort(link.second(), other.second()))
              .riskGroups(link.riskGroups())
              .minimum(minimum)
              .area(moved ? other.area() : link.area())
              .levels(moved ? other.levels() : link.levels())
              .carrier(link.carrier())
              .circuit(link.circuit())
              .planned(false)
              .build();
      DriftEdits edits =
          new DriftEdits(
              List.of(text.replace(link, NetworkPrinter.link(mended))),
              List.of(),
              newPortsOf(mended),
              List.of());
      found.add(
          new Difference(
              text.name(link),
              sentence(link, clauses),
              "Take link " + link.name() + " from the configs",
              edits,
              link));
    }
  }

  private String scopeClause(Link link) {
    return declared.protocol().isIsis()
        ? "is in level " + declared.hierarchy().levelsOf(link).keyword()
        : "is in area " + declared.hierarchy().areaOf(link);
  }

  private static List<String> weightClauses(Link link, Link other) {
    List<String> clauses = new ArrayList<>();
    for (Direction direction : link.directions()) {
      End configured = new Direction(other, direction.forward()).source();
      int weight = configured.weight();
      double reference = direction.source().referenceBandwidth();
      note(
          clauses,
          weight == direction.source().weight()
              && reference > 0
              && reference != configured.referenceBandwidth(),
          "does not derive its weight at %s from %s"
              .formatted(direction.from(), Rates.format(reference)));
      note(
          clauses,
          weight != direction.source().weight(),
          "has the weight %s at %s, not %s"
              .formatted(weight, direction.from(), direction.source().weight()));
      note(
          clauses,
          weight == direction.source().weight()
              && direction.source().defaultWeight()
              && !configured.defaultWeight()
              && reference == 0,
          "has a statement for its weight at %s, which a restore would remove"
              .formatted(direction.from()));
    }
    return clauses;
  }

  private static boolean gainsPort(End end, End other) {
    return end.port() == null && other.port() != null;
  }

  private static End keepingPort(End end, End other) {
    return end.port() == null ? other : other.withPort(end.port());
  }

  private static void note(List<String> clauses, boolean holds, String clause) {
    if (holds) {
      clauses.add(clause);
    }
  }

  private static String sentence(Equipment part, List<String> clauses) {
    return "In the configs, " + part.label() + " " + String.join(", and ", clauses) + ".";
  }
}
