package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSetup;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Rates;
import org.jspecify.annotations.Nullable;

/**
 * Makes a network of connected segments. Names and order follow from the routers and interfaces
 * alone, so that importing again changes only the lines of what has changed.
 */
final class DomainBuilder {
  private static final String UNNAMED = "backbone";
  private static final Comparator<Endpoint> BY_ROUTER =
      Comparator.comparing((Endpoint end) -> end.device.name(), Names.NATURAL)
          .thenComparing(end -> end.via().name(), Names.NATURAL);

  private static final Comparator<Endpoint> WIDE_BACKBONE_FIRST =
      Comparator.comparing((Endpoint end) -> end.instance.narrow())
          .thenComparing(end -> end.instance.area());

  private final List<InputProblem> warnings = new ArrayList<>();
  private final Weights weights = new Weights(warnings);
  private final Names names = new Names();
  private final Map<String, Endpoint> routers = new TreeMap<>(Names.NATURAL);
  private final List<Lan> lans = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Port> ports = new TreeMap<>(Names.NATURAL);
  private final Map<String, Integer> unitsOnPort = new HashMap<>();
  private final Map<String, Integer> linksBetween = new HashMap<>();
  private final Map<String, List<Endpoint>> endsOfRouters = new HashMap<>();
  private final Map<Link, List<Endpoint>> endsOfLinks = new LinkedHashMap<>();
  private final SortedSet<Area> areas = new TreeSet<>();
  private final Setups setups;

  /**
   * An end in the backbone or the like, whose area or level is that of the links that state none.
   */
  private final Endpoint reference;

  private DomainBuilder(List<Segment> segments) {
    for (Segment segment : segments) {
      linksBetween.merge(pairName(segment), 1, Integer::sum);
      for (Endpoint end : segment.ends()) {
        routers.merge(end.device.name(), end, BinaryOperator.minBy(WIDE_BACKBONE_FIRST));
        endsOfRouters.computeIfAbsent(end.device.name(), key -> new ArrayList<>()).add(end);
        unitsOnPort.merge(portKey(end), 1, Integer::sum);
      }
    }
    routers.keySet().forEach(names::claim);
    segments.stream().flatMap(Segment::allEnds).forEach(end -> areas.add(end.instance.area()));
    setups = Setups.of(segments.stream().flatMap(Segment::allEnds));
    reference =
        spelling(
            segments.stream()
                .flatMap(Segment::allEnds)
                .filter(end -> end.instance.area().equals(areas.first())));
  }

  /** Tickets repeat the area, and some platforms need it as their config spells it. */
  private static Endpoint spelling(Stream<Endpoint> ends) {
    return ends.min(
            Comparator.comparing(
                    (Endpoint end) -> !ConfigPlatforms.of(end.device.platform()).keepsAreaAsSpelt())
                .thenComparing(BY_ROUTER))
        .orElseThrow();
  }

  static Domain of(List<Segment> unordered) throws InputException {
    List<Segment> segments =
        unordered.stream()
            .map(
                segment ->
                    new Segment(
                        segment.subnet(),
                        segment.ends().stream().sorted(BY_ROUTER).toList(),
                        segment.levelOne()))
            .sorted(
                Comparator.comparing(DomainBuilder::pairName, Names.NATURAL)
                    .thenComparing(segment -> segment.ends().get(0), BY_ROUTER)
                    .thenComparing(segment -> segment.ends().get(0).instance.area()))
            .toList();
    DomainBuilder builder = new DomainBuilder(segments);
    segments.stream().filter(segment -> segment.ends().size() == 2).forEach(builder::addLink);
    segments.stream().filter(segment -> segment.ends().size() > 2).forEach(builder::addLan);
    new NetworkSize(builder.routers.size(), builder.lans.size(), builder.links.size())
        .requireWithinLimits(segments.get(0).ends().get(0).place());
    return builder.finish();
  }

  /** The domain of a router whose neighbours are not at hand. */
  static Domain alone(Device device) {
    Instance instance =
        device.instances().stream()
            .min(
                Comparator.comparing((Instance each) -> !each.isActive())
                    .thenComparing(Instance::area))
            .orElseThrow();
    Igp igp = igp(instance, Weights.protocolOf(instance));
    RouterSetup setup = Setups.of(Stream.empty()).ofRouter(device, instance, List.of());
    return new Domain(
        List.of(instance.area()),
        new Network(
            UNNAMED,
            igp,
            List.of(router(device, instance, igp.protocol(), setup)),
            List.of(),
            List.of()),
        List.of());
  }

  private static Igp igp(Instance instance, Protocol protocol) {
    return protocol.isIsis()
        ? new Igp(protocol, null, instance.area().number(), instance.area().ipv6())
        : new Igp(protocol, instance.areaId(), null, instance.area().ipv6());
  }

  private static Router router(
      Device device, Instance instance, Protocol common, RouterSetup setup) {
    Protocol own = Weights.protocolOf(instance);
    Instance.Settings settings = instance.settings();
    String process = settings.process().isEmpty() ? null : settings.process();
    return Router.named(device.name()).toBuilder()
        .platform(device.platform())
        .process(process)
        .setup(setup)
        .maxPaths(settings.maxPaths())
        .overloaded(settings.transit() == Instance.Transit.OVERLOADED)
        .metricStyle(own == common ? null : own)
        .unmodelled(
            device.unmodelled().stream()
                .filter(feature -> feature != Feature.IPV6_TOPOLOGY || !instance.area().ipv6())
                .map(Feature::label)
                .toList())
        .build();
  }

  private Domain finish() {
    Protocol protocol = weights.protocol();
    List<Node> nodes = new ArrayList<>();
    routers.forEach(
        (name, end) -> {
          List<Endpoint> ends = endsOfRouters.getOrDefault(name, List.of());
          nodes.add(
              router(
                  end.device,
                  end.instance,
                  protocol,
                  setups.ofRouter(end.device, end.instance, ends)));
          ends.stream()
              .filter(other -> !other.instance.sharesProcess(end.instance))
              .findFirst()
              .ifPresent(
                  other ->
                      warnings.add(
                          InputProblem.Kind.ASSUMED
                              .at(
                                  other.place(),
                                  "router "
                                      + name
                                      + " has two processes in this network; they are taken as one, and tickets name only the first")
                              .withCause("a router has two processes in one network")
                              .leaving(Feature.SEVERAL_PROCESSES, List.of(name))));
        });
    nodes.addAll(lans);
    Network network =
        new Network(
            UNNAMED, igp(reference.instance, protocol), nodes, links, List.copyOf(ports.values()));
    if (areas.size() > 1) {
      Borders borders = new Borders(routers, endsOfLinks);
      network = borders.complete(network);
      warnings.addAll(borders.warnings());
    }
    return new Domain(List.copyOf(areas), Feature.recordedIn(network, warnings), warnings);
  }

  private static String pairName(Segment segment) {
    return segment.ends().size() > 2
        ? "lan_" + Names.word(segment.subnet())
        : Names.word(segment.ends().get(0).device.name())
            + "_"
            + Names.word(segment.ends().get(1).device.name());
  }

  private static String portKey(Endpoint end) {
    return end.device.name() + " " + end.via().port().name();
  }

  private void addLink(Segment segment) {
    Endpoint first = segment.ends().get(0);
    Endpoint second = segment.ends().get(1);
    // Numbering parallel links would give an old name to another link when one is removed.
    boolean parallel = linksBetween.getOrDefault(pairName(segment), 1) > 1;
    String name =
        names.claim(
            pairName(segment)
                + (parallel ? "_" + Names.word(first.via().name()) : "")
                + (areas.size() > 1 && first.attachment.form().secondary()
                    ? "_area" + Names.word(first.instance.areaId())
                    : ""));
    Capacity capacity = Capacity.of(name, first.via(), second.via());
    Speed one = first.via().capacity();
    Speed other = second.via().capacity();
    if (!one.guessed() && !other.guessed() && one.rate() != other.rate()) {
      warnings.add(
          InputProblem.Kind.ASSUMED
              .at(
                  first.place(),
                  "%s has %s and %s has %s; the link gets the lower"
                      .formatted(
                          first.label(),
                          Rates.format(one.rate()),
                          second.label(),
                          Rates.format(other.rate())))
              .withCause("the ends of a link differ in speed"));
    }
    List<End> ends =
        List.of(
            end(first, segment, second.via().speedTowards(first.via()), capacity),
            end(second, segment, first.via().speedTowards(second.via()), capacity));
    // A link has a weight for level 1 at both ends or at neither.
    if (ends.stream().anyMatch(end -> end.levelOne() != null)) {
      ends =
          ends.stream()
              .map(
                  end ->
                      end.levelOne() == null
                          ? end.withLevelOne(
                              new LevelOneWeight(
                                  end.weight(),
                                  end.defaultWeight()
                                      || end.setup().form().kept().isForAllLevels()))
                          : end)
              .toList();
    }
    add(name, ends.get(0), ends.get(1), capacity, segment, segment.ends());
  }

  private void addLan(Segment segment) {
    Lan lan = new Lan(names.claim(pairName(segment)), null);
    lans.add(lan);
    for (Endpoint end : segment.ends()) {
      String name = names.claim(Names.word(end.device.name()) + "_" + lan.name());
      Capacity capacity = Capacity.of(name, end.via());
      add(
          name,
          end(end, segment, end.via().speed(), capacity),
          End.at(lan.name(), 0),
          capacity,
          segment,
          List.of(end));
    }
  }

  private void add(
      String name,
      End first,
      End second,
      Capacity capacity,
      Segment segment,
      List<Endpoint> sources) {
    Endpoint source = sources.get(0);
    List<String> riskGroups =
        sources.stream()
            .flatMap(end -> end.via().riskGroups().stream())
            .map(Names::word)
            .distinct()
            .sorted(Names.NATURAL)
            .toList();
    // Members belong to one link; where units share a bundle, it is their port.
    boolean shared = first.port() != null || second.port() != null;
    Speed speed = capacity.speed();
    Link link =
        inScope(Link.between(name, first, second, speed.rate()).toBuilder(), segment, sources)
            .guessed(
                speed.guessed() || sources.stream().anyMatch(end -> isSlower(end.via(), speed)))
            .riskGroups(riskGroups)
            .members(shared ? List.of() : capacity.members())
            .minimum(
                shared
                    ? BundleMinimum.NONE
                    : sources.stream()
                        .map(end -> end.via().port().minimum())
                        .reduce(BundleMinimum.NONE, BundleMinimum::and))
            .build();
    links.add(link);
    endsOfLinks.put(link, sources);
    if (speed.guessed()) {
      warnings.add(
          InputProblem.Kind.GUESSED_CAPACITY
              .at(
                  source.via().place(),
                  "the capacity of link %s is guessed as %s: the config gives no speed or bandwidth for %s"
                      .formatted(name, Rates.format(speed.rate()), source.via().name()))
              .withCause("the capacity of a link is guessed"));
    }
  }

  /** A bandwidth that the hardware cannot carry may have been stated only to steer a metric. */
  private static boolean isSlower(Interface via, Speed link) {
    return !via.speed().guessed() && via.speed().rate() < link.rate();
  }

  /** Gives the link its area or levels, where they are not the network's. */
  private Link.Builder inScope(Link.Builder link, Segment segment, List<Endpoint> sources) {
    Endpoint source = spelling(sources.stream());
    Area area = source.instance.area();
    if (segment.levelOne().containsKey(source)) {
      return link.levels(Levels.BOTH);
    } else if (area.isis()) {
      return area.equals(areas.first()) ? link : link.levels(Levels.of(area.number()));
    }
    boolean respelt =
        ConfigPlatforms.of(source.device.platform()).keepsAreaAsSpelt()
            && !source.instance.areaId().equals(reference.instance.areaId());
    return area.equals(areas.first()) && !respelt ? link : link.area(source.instance.areaId());
  }

  /** Level 1's weight, if it differs from level 2's in its value or in how it is restored. */
  private @Nullable LevelOneWeight levelOne(
      Endpoint end, Segment segment, Speed farSpeed, int weight) {
    Endpoint twin = segment.levelOne().get(end);
    if (twin == null) {
      return null;
    }
    int own = weights.of(twin, farSpeed);
    IgpInterface attachment = twin.attachment;
    boolean same =
        own == weight
            && attachment.cost().equals(end.attachment.cost())
            && attachment.form().equals(end.attachment.form());
    return same
        ? null
        : new LevelOneWeight(
            own,
            !(attachment.cost() instanceof Cost.Configured)
                || attachment.form().kept().isForAllLevels());
  }

  private End end(Endpoint end, Segment segment, Speed farSpeed, Capacity capacity) {
    String port = null;
    if (unitsOnPort.getOrDefault(portKey(end), 0) > 1) {
      port = ports.computeIfAbsent(portKey(end), key -> port(end, farSpeed)).name();
    }
    Interface via = end.via();
    if (!via.speed().guessed() && via.capacity().rate() > via.speed().rate()) {
      warnings.add(
          InputProblem.Kind.ASSUMED
              .at(
                  via.place(),
                  "%s states a bandwidth of %s, above its speed of %s; the bandwidth is taken, as a guess"
                      .formatted(
                          end.label(),
                          Rates.format(via.capacity().rate()),
                          Rates.format(via.speed().rate())))
              .withCause("a bandwidth is above the speed"));
    }
    boolean implied = !(end.attachment.cost() instanceof Cost.Configured);
    int weight = weights.of(end, farSpeed);
    return End.at(end.device.name(), weight)
        .withInterface(via.name())
        .withWeight(weight, implied)
        .withPort(port)
        .withLevelOne(levelOne(end, segment, farSpeed, weight))
        .withSetup(setups.ofEnd(end, segment.ends()))
        .withReferenceBandwidth(Weights.reference(end, weight, capacity.speed().rate()));
  }

  private Port port(Endpoint end, Speed farSpeed) {
    Interface port = end.via().port();
    String name = names.claim(Names.word(end.device.name()) + "_" + Names.word(port.name()));
    double rate = port.capacity().rate();
    if (port.capacity().guessed()) {
      rate =
          Math.max(
              Math.max(rate, end.via().capacity().rate()),
              farSpeed.guessed() ? 0 : farSpeed.rate());
      warnings.add(
          InputProblem.Kind.GUESSED_CAPACITY
              .at(
                  port.place(),
                  "the capacity of port %s is guessed as %s: the config gives no speed or bandwidth for %s"
                      .formatted(name, Rates.format(rate), port.name()))
              .withCause("the capacity of a port is guessed"));
    }
    return new Port(name, end.device.name(), port.name(), rate, port.capacity().guessed());
  }
}
