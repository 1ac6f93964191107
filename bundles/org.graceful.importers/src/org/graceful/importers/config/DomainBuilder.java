package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.End;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSetup;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.GuessedCapacity;
import org.graceful.importers.assembly.KnownBorders;
import org.graceful.importers.assembly.KnownLink;
import org.graceful.importers.assembly.NetworkAssembler;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Rates;
import org.jspecify.annotations.Nullable;

/** Tells the {@link NetworkAssembler} what configs know of connected segments and their routers. */
final class DomainBuilder {
  private static final Comparator<Endpoint> BY_ROUTER =
      Comparator.comparing((Endpoint end) -> end.device.name(), Names.NATURAL)
          .thenComparing(end -> end.via().name(), Names.NATURAL);
  private static final Comparator<Endpoint> WIDE_BACKBONE_FIRST =
      Comparator.comparing((Endpoint end) -> end.instance.narrow())
          .thenComparing(end -> end.instance.area());

  private final NetworkAssembler assembler = new NetworkAssembler();
  private final Weights weights = new Weights(assembler::warn);
  private final Map<String, List<Endpoint>> endsOfRouters = new TreeMap<>(Names.NATURAL);
  private final Map<String, Integer> unitsOnPort = new HashMap<>();
  private final Set<String> wideRouters = new HashSet<>();
  private final SortedSet<Area> areas = new TreeSet<>();

  /** For each link, what its first router does in its area or level. */
  private final List<Instance> instancesOfLinks = new ArrayList<>();

  private final Setups setups;

  /** The network's own area, as its configs spell it. */
  private final String mainArea;

  private DomainBuilder(List<Segment> segments) {
    for (Segment segment : segments) {
      for (Endpoint end : segment.ends()) {
        endsOfRouters.computeIfAbsent(end.device.name(), key -> new ArrayList<>()).add(end);
        unitsOnPort.merge(portKey(end), 1, Integer::sum);
      }
    }
    List<Endpoint> all = segments.stream().flatMap(Segment::allEnds).toList();
    all.forEach(end -> areas.add(end.instance.area()));
    all.stream()
        .filter(end -> !end.instance.narrow())
        .forEach(end -> wideRouters.add(end.device.name()));
    setups = Setups.of(all.stream());
    mainArea =
        spelling(all.stream().filter(end -> end.instance.area().equals(areas.first())))
            .instance
            .areaId();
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
                Comparator.comparing(Segment::isLan)
                    .thenComparing(DomainBuilder::sortKey, Names.NATURAL)
                    .thenComparing(segment -> segment.ends().get(0), BY_ROUTER)
                    .thenComparing(segment -> segment.ends().get(0).instance.area()))
            .toList();
    return new DomainBuilder(segments).build(segments);
  }

  /** Links are listed in the order of the names that they will get. */
  private static String sortKey(Segment segment) {
    return segment.isLan()
        ? Names.word(segment.subnet())
        : segment.ends().stream()
            .map(end -> Names.word(end.device.name()))
            .collect(Collectors.joining("_"));
  }

  /** The domain of a router whose neighbours are not at hand. */
  static Domain alone(Device device) throws InputException {
    Instance instance =
        Collections.min(
            device.instances(),
            Comparator.comparing((Instance each) -> !each.isActive())
                .thenComparing(Instance::area));
    NetworkAssembler assembler = new NetworkAssembler();
    assembler.addRouter(
        router(device, instance, Setups.of(Stream.empty()).ofRouter(device, instance, List.of())),
        Weights.protocolOf(instance));
    return assembler.toDomain(
        List.of(instance.area()), instance.areaId(), device.place(), plain -> KnownBorders.NONE);
  }

  private Domain build(List<Segment> segments) throws InputException {
    segments.forEach(this::addSegment);
    weights.warnOfMixedStyles();
    Map<String, Endpoint> mainEnds = new HashMap<>();
    endsOfRouters.forEach((name, ends) -> mainEnds.put(name, addRouter(name, ends)));
    Domain domain =
        assembler.toDomain(
            List.copyOf(areas),
            mainArea,
            segments.get(0).ends().get(0).place(),
            plain ->
                new ConfiguredBorders(plain, mainEnds, assembler::warn).find(instancesOfLinks));
    return domain.recording(domain.warnings());
  }

  /** Gives the end that stands for the router's process. */
  private Endpoint addRouter(String name, List<Endpoint> ends) {
    Endpoint main = Collections.min(ends, WIDE_BACKBONE_FIRST);
    boolean wide = main.instance.area().isis() && wideRouters.contains(name);
    assembler.addRouter(
        router(main.device, main.instance, setups.ofRouter(main.device, main.instance, ends)),
        wide ? Protocol.ISIS_WIDE : Weights.protocolOf(main.instance));
    ends.stream()
        .filter(other -> !other.instance.sharesProcess(main.instance))
        .findFirst()
        .map(
            other ->
                InputProblem.Kind.ASSUMED
                    .at(
                        other.place(),
                        "router "
                            + name
                            + " has two processes in this network; they are taken as one, and tickets name only the first")
                    .withCause("a router has two processes in one network")
                    .leaving(Feature.SEVERAL_PROCESSES, List.of(name)))
        .ifPresent(assembler::warn);
    return main;
  }

  private static Router router(Device device, Instance instance, RouterSetup setup) {
    Instance.Settings settings = instance.settings();
    Router router =
        Router.named(device.name())
            .with(Router.PLATFORM, device.platform())
            .with(Router.PROCESS, settings.process().isEmpty() ? null : settings.process())
            .with(Router.SETUP, setup)
            .with(
                Router.TRANSITION,
                instance.style() == MetricStyle.TRANSITION
                    && device.platform().needsTransitionStyle())
            .with(Router.MAX_PATHS, settings.maxPaths())
            .with(Router.OVERLOADED, settings.transit() == Instance.Transit.OVERLOADED);
    return Feature.addAll(
        router,
        device.unmodelled().stream()
            .filter(feature -> feature != Feature.IPV6_TOPOLOGY || !instance.area().ipv6())
            .toList());
  }

  private void addSegment(Segment segment) {
    if (segment.isLan()) {
      assembler.addLan(
          segment.subnet(),
          segment.ends().stream()
              .map(end -> link(segment, List.of(end), Capacity.of(end.via())))
              .toList());
      return;
    }
    Endpoint first = segment.ends().get(0);
    Endpoint second = segment.ends().get(1);
    Speed one = first.via().capacity();
    Speed other = second.via().capacity();
    if (!one.guessed() && !other.guessed() && one.rate() != other.rate()) {
      assembler.warn(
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
    assembler.addLink(link(segment, segment.ends(), Capacity.of(first.via(), second.via())));
  }

  /** The link between two ends, or from one to a LAN. */
  private KnownLink link(Segment segment, List<Endpoint> sources, Capacity line) {
    Endpoint first = sources.get(0);
    List<Interface> interfaces = sources.stream().map(Endpoint::via).toList();
    Shaping shaping = new Shaping(line, interfaces);
    Capacity capacity = shaping.capacity();
    // A weight that follows from a guessed line keeps the link in doubt.
    Speed speed =
        shaping.statesTheRate()
                && sources.stream()
                    .noneMatch(end -> end.attachment.cost() instanceof Cost.ByBandwidth)
            ? Speed.known(capacity.speed().rate())
            : capacity.speed();
    List<End> ends = new ArrayList<>();
    List<KnownLink.SharedPort> ports = new ArrayList<>();
    for (Endpoint end : sources) {
      // Towards a LAN, an interface has only its own speed to go by.
      Interface far = (end == first ? sources.get(sources.size() - 1) : first).via();
      Speed farSpeed = far.speedTowards(end.via());
      End unshaped = end(end, segment, farSpeed, line.speed());
      ends.add(shaping.lowers() ? shaped(end, unshaped, line) : unshaped);
      if (unitsOnPort.getOrDefault(portKey(end), 0) > 1) {
        ports.add(port(end, farSpeed));
      }
    }
    BundleMinimum minimum =
        interfaces.stream()
            .map(via -> via.port().minimum())
            .reduce(BundleMinimum.NONE, BundleMinimum::and);
    Link link =
        Link.between(
                "", ends.get(0), segment.isLan() ? KnownLink.AT_LAN : ends.get(1), speed.rate())
            .with(
                Link.GUESSED,
                speed.guessed() || interfaces.stream().anyMatch(via -> isSlower(via, speed)))
            .with(
                Link.RISK_GROUPS,
                interfaces.stream()
                    .flatMap(via -> via.riskGroups().stream())
                    .map(Names::word)
                    .distinct()
                    .sorted(Names.NATURAL)
                    .toList())
            .with(Link.MEMBERS, capacity.members())
            .with(
                Link.MINIMUM,
                shaping.lowers() ? shaped(minimum, speed.rate() / line.speed().rate()) : minimum);
    instancesOfLinks.add(first.instance);
    boolean secondary = areas.size() > 1 && first.attachment.form().secondary();
    return new KnownLink(
        inArea(link, segment, spelling(sources.stream())),
        "_" + Names.word(first.via().name()),
        secondary ? "_area" + Names.word(first.instance.areaId()) : "",
        ports,
        shaping.guess().or(() -> guess(speed, first.via())),
        first.addresses());
  }

  /** The router divides by the line's rate, so its weight does not follow a shaped capacity. */
  private End shaped(Endpoint source, End end, Capacity line) {
    if (end.referenceBandwidth() > 0
        && line.members().stream()
            .anyMatch(member -> source.attachment.cost().at(member.capacity()) > end.weight())) {
      assembler.warn(
          Feature.DYNAMIC_METRICS
              .at(source.place())
              .leaving(Feature.DYNAMIC_METRICS, List.of(source.device.name())));
    }
    return end.with(End.REFERENCE_BANDWIDTH, 0.0);
  }

  /** The routers count the members' lines, of which the network has only that share. */
  private static BundleMinimum shaped(BundleMinimum minimum, double share) {
    return new BundleMinimum(minimum.members(), Math.round(minimum.capacity() * share / 1e3) * 1e3);
  }

  private static Optional<GuessedCapacity> guess(Speed speed, Interface via) {
    return speed.guessed()
        ? Optional.of(
            new GuessedCapacity(
                via.place(), "the config gives no speed or bandwidth for " + via.name()))
        : Optional.empty();
  }

  /** A bandwidth that the hardware cannot carry may have been stated only to steer a metric. */
  private static boolean isSlower(Interface via, Speed link) {
    return !via.speed().guessed() && via.speed().rate() < link.rate();
  }

  private Link inArea(Link link, Segment segment, Endpoint source) {
    Area area = source.instance.area();
    if (area.isis()) {
      return link.with(
          Link.LEVELS,
          segment.levelOne().containsKey(source) ? Levels.BOTH : Levels.of(area.number()));
    }
    boolean anySpelling = !ConfigPlatforms.of(source.device.platform()).keepsAreaAsSpelt();
    return link.with(
        Link.AREA, anySpelling && area.equals(areas.first()) ? mainArea : source.instance.areaId());
  }

  private End end(Endpoint end, Segment segment, Speed farSpeed, Speed link) {
    Interface via = end.via();
    if (!via.speed().guessed() && via.capacity().rate() > via.speed().rate()) {
      assembler.warn(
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
        .with(End.INTERFACE, via.name())
        .withWeight(weight, implied)
        .with(End.LEVEL_ONE, levelOne(end, segment, farSpeed, weight))
        .with(End.SETUP, setups.ofEnd(end, segment.ends()))
        .with(End.REFERENCE_BANDWIDTH, Weights.reference(end, weight, link.rate()));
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

  private static String portKey(Endpoint end) {
    return end.device.name() + " " + end.via().port().name();
  }

  private static KnownLink.SharedPort port(Endpoint end, Speed farSpeed) {
    Interface port = end.via().port();
    double rate = port.capacity().rate();
    if (port.capacity().guessed()) {
      rate =
          Math.max(
              Math.max(rate, end.via().capacity().rate()),
              farSpeed.guessed() ? 0 : farSpeed.rate());
    }
    Shaping shaping =
        new Shaping(
            new Capacity(new Speed(rate, port.capacity().guessed()), List.of()), List.of(port));
    Speed shaped = shaping.capacity().speed();
    Speed speed = shaping.statesTheRate() ? Speed.known(shaped.rate()) : shaped;
    return new KnownLink.SharedPort(
        new Port("", end.device.name(), port.name(), speed.rate(), speed.guessed()),
        shaping.guess().or(() -> guess(speed, port)));
  }
}
