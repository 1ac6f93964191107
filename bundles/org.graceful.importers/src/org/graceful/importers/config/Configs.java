package org.graceful.importers.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.DomainParts;
import org.graceful.importers.cabling.Cable;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.jgrapht.alg.util.UnionFind;

/**
 * What a set of router configs holds: its routing domains, each as a network.
 *
 * <p>Two interfaces are neighbours if they are up, are not passive, and run the same area or level
 * on one subnet or cable, and do not disagree in a way that {@link Disagreement} lists. Where all
 * routers with an IGP for IPv6 have one for IPv4 too, only IPv4 makes domains.
 */
public final class Configs {
  private static final Comparator<Domain> LARGEST_FIRST =
      Comparator.comparing((Domain domain) -> -domain.network().routers().size())
          .thenComparing(Domain::area);

  private final List<Device> devices;
  private final Set<InputProblem> general;
  private final Map<Area, Set<InputProblem>> byArea = new TreeMap<>();

  private final Set<InputProblem> ofFiles;
  private final List<Cable> cables;
  private final Set<String> linkedCircuits = new HashSet<>();
  private final Set<String> linkedRouters = new HashSet<>();
  private List<Endpoint> active = List.of();
  private List<Segment> usable = List.of();
  private List<Domain> parts = List.of();

  private Configs(List<Device> devices, List<Cable> cables, Set<InputProblem> ofFiles) {
    this.devices = devices;
    this.cables = cables;
    this.ofFiles = ofFiles;
    this.general = new LinkedHashSet<>(ofFiles);
  }

  /** Reads folders and single configs. */
  public static Configs read(List<Path> paths, Progress progress) throws InputException {
    return read(paths, List.of(), progress);
  }

  /** Reads folders and single configs, with cabling files besides those in the folders. */
  public static Configs read(List<Path> paths, List<Path> cabling, Progress progress)
      throws InputException {
    Set<InputProblem> warnings = new LinkedHashSet<>();
    List<Device> devices = Devices.read(paths, progress, warnings::add);
    if (devices.isEmpty()) {
      List<InputProblem> problems = new ArrayList<>();
      problems.add(InputProblem.Kind.ERROR.at(Place.of(paths.get(0)), "holds no router config"));
      warnings.stream().limit(10).forEach(problems::add);
      throw new InputException(problems);
    }
    List<Cable> cables = cables(paths, cabling, warnings);
    new CabledLinks(devices).review(cables, warnings::add);
    boolean dualStack =
        devices.stream().anyMatch(device -> device.routes(false))
            && devices.stream().allMatch(device -> device.routes(false) || !device.routes(true));
    Configs configs =
        new Configs(
            dualStack ? devices.stream().map(Device::withoutIpv6).toList() : devices,
            cables,
            warnings);
    configs.findDomains(List.of(), progress);
    return configs;
  }

  private static List<Cable> cables(List<Path> paths, List<Path> named, Set<InputProblem> warnings)
      throws InputException {
    List<Cable> cables = new ArrayList<>();
    for (Path file : named) {
      cables.addAll(Cabling.read(file, warnings::add));
    }
    for (Path folder : paths.stream().filter(Files::isDirectory).toList()) {
      for (Path file : ConfigFiles.in(folder).stream().filter(Cabling::isNamedLikeOne).toList()) {
        try {
          cables.addAll(Cabling.read(file, warnings::add));
        } catch (InputException e) {
          warnings.add(InputProblem.skipped(e.place(), e.reason()));
        }
      }
    }
    return cables;
  }

  /**
   * The same configs, with unnumbered interfaces that nothing else pairs joined as the network has
   * them. It may have been imported with a cabling file that is not at hand now.
   */
  public Configs cabledAs(Network network, Progress progress) throws InputException {
    if (active.stream()
        .allMatch(end -> !end.addresses().isEmpty() || linkedCircuits.contains(end.circuit()))) {
      return this;
    }
    List<Cable> declared = new ArrayList<>();
    for (Link link : network.links()) {
      String first = link.first().interfaceName();
      String second = link.second().interfaceName();
      if (first != null && second != null && !link.planned()) {
        declared.add(
            new Cable(
                devices.get(0).place(),
                new Cable.Plug(link.first().node(), first),
                new Cable.Plug(link.second().node(), second)));
      }
    }
    Configs configs = new Configs(devices, cables, ofFiles);
    configs.findDomains(declared, progress);
    return configs;
  }

  private void findDomains(List<Cable> declared, Progress progress) throws InputException {
    Adjacencies adjacencies = new Adjacencies(devices, this::warn);
    active = adjacencies.active();
    List<Segment> segments =
        new ArrayList<>(adjacencies.segments(new CabledLinks(devices), cables, declared));
    segments.forEach(segment -> segment.ends().forEach(end -> linkedCircuits.add(end.circuit())));
    segments.removeIf(this::isUnusable);
    usable = List.copyOf(segments);
    List<Domain> found = new ArrayList<>();
    for (List<Segment> connected : components(segments, Configs::inArea)) {
      progress.checkCancelled();
      connected.forEach(
          segment -> segment.ends().forEach(end -> linkedRouters.add(end.device.name())));
      found.add(DomainBuilder.of(connected));
    }
    for (Device device : devices) {
      if (segments.isEmpty() && !device.instances().isEmpty()) {
        found.add(DomainBuilder.alone(device));
      } else if (!linkedRouters.contains(device.name())) {
        String why =
            device.instances().isEmpty() ? "it runs neither OSPF nor IS-IS" : "it has no neighbour";
        general.add(Domain.routerLeftOut(device.name(), device.place(), why));
      }
    }
    found.sort(LARGEST_FIRST);
    parts = DomainParts.marked(found.stream().map(this::withGaps).toList());
  }

  /**
   * The domain, with what is unknown about the links of its routers in its areas or levels, and in
   * those that have come to nothing.
   */
  private Domain withGaps(Domain domain) {
    Set<Area> linked =
        usable.stream()
            .flatMap(Segment::allEnds)
            .map(end -> end.instance.area())
            .collect(Collectors.toSet());
    return domain.recording(
        byArea.entrySet().stream()
            .filter(
                each ->
                    each.getKey().protocol().equals(domain.area().protocol())
                        && each.getKey().ipv6() == domain.area().ipv6())
            .filter(
                each -> domain.areas().contains(each.getKey()) || !linked.contains(each.getKey()))
            .flatMap(each -> each.getValue().stream())
            .toList());
  }

  private void warn(Area area, InputProblem problem) {
    byArea.computeIfAbsent(area, key -> new LinkedHashSet<>()).add(problem);
  }

  private boolean isUnusable(Segment segment) {
    Optional<Endpoint> barred =
        segment.ends().stream()
            .filter(
                end ->
                    !(end.attachment.cost() instanceof Cost.ByBandwidth) && !end.instance.narrow())
            .filter(end -> end.attachment.cost().at(1) == Cost.ISIS_UNUSABLE)
            .findFirst();
    barred.ifPresent(
        end ->
            warn(
                end.instance.area(),
                InputProblem.Kind.LEFT_OUT
                    .at(
                        end.place(),
                        "the link on "
                            + end.label()
                            + " is left out in both directions: its metric takes it out of the path computation")
                    .withCause("a metric takes a link out of the path computation")));
    return barred.isPresent();
  }

  private static Collection<List<Segment>> components(
      List<Segment> segments, Function<Endpoint, String> vertex) {
    Set<String> vertices = new LinkedHashSet<>();
    segments.forEach(segment -> segment.ends().forEach(end -> vertices.add(vertex.apply(end))));
    UnionFind<String> joined = new UnionFind<>(vertices);
    segments.forEach(
        segment ->
            segment
                .ends()
                .forEach(
                    end -> joined.union(vertex.apply(segment.ends().get(0)), vertex.apply(end))));
    return segments.stream()
        .collect(
            Collectors.groupingBy(
                segment -> joined.find(vertex.apply(segment.ends().get(0))),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** Two processes of one router do not pass traffic to each other. */
  private static String inProcess(Endpoint end) {
    Area area = end.instance.area();
    return String.join(
        "\n", end.device.name(), area.protocol() + area.ipv6(), end.instance.settings().process());
  }

  private static String inArea(Endpoint end) {
    return inProcess(end) + "\n" + end.instance.area().number();
  }

  /** Each connected part of an area or level by itself, largest first. */
  public List<Domain> parts() {
    return parts;
  }

  /** The domains with all their areas or levels, largest first. */
  public List<Domain> domains() throws InputException {
    if (usable.isEmpty()) {
      return parts();
    }
    List<Domain> whole = new ArrayList<>();
    for (List<Segment> connected : components(usable, Configs::inProcess)) {
      whole.add(withGaps(DomainBuilder.of(Segment.joinLevels(connected))));
    }
    whole.sort(LARGEST_FIRST);
    return whole;
  }

  /**
   * What the configs make of a network that was written earlier, with all areas or levels of each
   * domain that holds one of its routers.
   */
  public Optional<Domain> wholeCounterpartOf(Network network) throws InputException {
    Predicate<Endpoint> ofRouter =
        end ->
            network.isRouter(end.device.name())
                && end.instance.area().isis() == network.protocol().isIsis()
                && end.instance.area().ipv6() == network.igp().ipv6();
    // A router's other processes are other domains, unless its own has been renamed.
    Predicate<Endpoint> ofProcess =
        ofRouter.and(
            end ->
                network
                    .router(end.device.name())
                    .map(Router::process)
                    .map(end.instance.settings().process()::equals)
                    .orElse(true));
    Predicate<Endpoint> shared =
        usable.stream().flatMap(Segment::allEnds).anyMatch(ofProcess) ? ofProcess : ofRouter;
    List<Segment> segments =
        components(usable, Configs::inProcess).stream()
            .filter(connected -> connected.stream().flatMap(Segment::allEnds).anyMatch(shared))
            .flatMap(List::stream)
            .toList();
    return segments.isEmpty()
        ? Optional.empty()
        : Optional.of(withGaps(DomainBuilder.of(Segment.joinLevels(segments))));
  }

  /**
   * What the configs make of a network that was written earlier: all parts of its area or level
   * that hold one of its routers. If it names no area or level, the one with most of its routers
   * counts. One with several areas or levels gets its {@link #wholeCounterpartOf whole
   * counterpart}.
   */
  public Optional<Domain> counterpartOf(Network network) throws InputException {
    if (!network.hierarchy().isFlat()) {
      return wholeCounterpartOf(network);
    }
    Igp igp = network.igp();
    Optional<Area> stated =
        Optional.ofNullable(igp.level())
            .map(Area::level)
            .or(() -> Optional.ofNullable(igp.area()).flatMap(Area::ospf))
            .map(area -> area.withIpv6(igp.ipv6()));
    Map<Area, List<Domain>> candidates =
        parts.stream()
            .filter(
                domain ->
                    domain.area().isis() == igp.protocol().isIsis()
                        && domain.area().ipv6() == igp.ipv6()
                        && stated.map(domain.area()::equals).orElse(true))
            .filter(domain -> domain.routersSharedWith(network) > 0)
            .collect(Collectors.groupingBy(Domain::area, TreeMap::new, Collectors.toList()));
    return candidates.values().stream()
        .map(Domain::union)
        .max(Comparator.comparingLong(domain -> domain.routersSharedWith(network)));
  }

  /** Every router that has a config, whether it is in a domain or not. */
  public List<Device> devices() {
    return devices;
  }

  /** The warnings for somebody who uses these domains, by file and line. */
  public List<InputProblem> warnings(List<Domain> chosen) {
    Set<InputProblem> all = new LinkedHashSet<>(general);
    Predicate<Area> concerns = concerning(chosen);
    byArea.forEach((area, problems) -> all.addAll(concerns.test(area) ? problems : Set.of()));
    chosen.forEach(domain -> all.addAll(domain.warnings()));
    return all.stream().sorted(Comparator.comparing(InputProblem::place)).toList();
  }

  /** The areas of these domains, and those that have come to nothing. */
  private Predicate<Area> concerning(List<Domain> chosen) {
    Set<Area> withDomain = parts.stream().map(Domain::area).collect(Collectors.toSet());
    Set<Area> wanted =
        chosen.stream().flatMap(domain -> domain.areas().stream()).collect(Collectors.toSet());
    return area -> wanted.contains(area) || !withDomain.contains(area);
  }

  /** How much of the areas of these domains has been understood. */
  public Coverage coverage(List<Domain> chosen) {
    Predicate<Area> concerns = concerning(chosen);
    Set<String> circuits = new HashSet<>();
    Set<String> routers = new HashSet<>();
    for (Endpoint end : active) {
      if (concerns.test(end.instance.area())) {
        circuits.add(end.circuit());
        routers.add(end.device.name());
      }
    }
    chosen.forEach(
        domain -> domain.network().routers().forEach(router -> routers.add(router.name())));
    return new Coverage(
        circuits.size(),
        (int) circuits.stream().filter(circuit -> !linkedCircuits.contains(circuit)).count(),
        routers.size(),
        (int) routers.stream().filter(router -> !linkedRouters.contains(router)).count());
  }
}
