package org.graceful.importers.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.DomainParts;
import org.graceful.importers.assembly.DomainSource;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * A set of router configs, and the routing domains that their {@link Adjacencies} form. Where all
 * routers with an IGP for IPv6 have one for IPv4 too, only IPv4 makes domains.
 */
public final class Configs implements DomainSource {
  private final List<Device> devices;
  private final CabledLinks cables;
  private final Set<InputProblem> ofFiles;
  private final Adjacencies adjacencies;
  private final List<Domain> parts;

  private Configs(
      List<Device> devices,
      CabledLinks cables,
      List<Link> declared,
      Set<InputProblem> ofFiles,
      Progress progress)
      throws InputException {
    this.devices = devices;
    this.cables = cables;
    this.ofFiles = ofFiles;
    adjacencies = new Adjacencies(devices, cables, declared);
    List<Domain> found = new ArrayList<>();
    for (List<Segment> connected : Segment.byPart(segments())) {
      progress.checkCancelled();
      found.add(withGaps(DomainBuilder.of(connected)));
    }
    for (Device device : devices) {
      if (isDomainByItself(device)) {
        found.add(withGaps(DomainBuilder.alone(device)));
      }
    }
    found.sort(Domain.LARGEST_FIRST);
    parts = DomainParts.marked(found);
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
    CabledLinks cables = CabledLinks.read(devices, paths, cabling, warnings::add);
    boolean dualStack =
        devices.stream().anyMatch(device -> device.routes(false))
            && devices.stream().allMatch(device -> device.routes(false) || !device.routes(true));
    List<Device> routed = dualStack ? devices.stream().map(Device::withoutIpv6).toList() : devices;
    return new Configs(routed, cables, List.of(), warnings, progress);
  }

  /**
   * The same configs, with unnumbered interfaces that nothing else pairs joined as the network has
   * them. It may have been imported with a cabling file that is not at hand now. The ends of its
   * links that are out of service need no neighbour.
   */
  public Configs cabledAs(Network network, Progress progress) throws InputException {
    return adjacencies.active().stream()
            .allMatch(
                end ->
                    adjacencies.hasNeighbour(end)
                        || !end.addresses().isEmpty()
                            && !Adjacencies.isOnPlanned(network.links(), end))
        ? this
        : new Configs(devices, cables, network.links(), ofFiles, progress);
  }

  /** Every router that has a config, whether it is in a domain or not. */
  public List<Device> devices() {
    return devices;
  }

  /** Reads a router's files again, as no import needs these and static routes can be very many. */
  public static List<RoutingStatement> routingStatements(Device device) throws InputException {
    return Devices.routingStatements(device);
  }

  List<Segment> segments() {
    return adjacencies.segments();
  }

  /** Where there is no link at all, the user still gets to see what was read. */
  private boolean isDomainByItself(Device device) {
    return segments().isEmpty() && !device.instances().isEmpty();
  }

  @Override
  public List<Domain> parts() {
    return parts;
  }

  @Override
  public List<Domain> domains() throws InputException {
    if (segments().isEmpty()) {
      return parts;
    }
    List<Domain> whole = new ArrayList<>();
    for (List<Segment> connected : Segment.byDomain(segments())) {
      whole.add(domainOf(connected));
    }
    whole.sort(Domain.LARGEST_FIRST);
    return whole;
  }

  /** One network of segments in any areas or levels. */
  Domain domainOf(List<Segment> segments) throws InputException {
    return withGaps(DomainBuilder.of(Segment.joinLevels(segments)));
  }

  /** The domain, with what is unknown about the links of its routers in its protocol. */
  private Domain withGaps(Domain domain) {
    Area own = domain.area();
    return domain.recording(
        adjacencies.warningsIn(
            area ->
                area.isis() == own.isis()
                    && area.ipv6() == own.ipv6()
                    && (domain.areas().contains(area) || !adjacencies.hasLinksIn(area))));
  }

  @Override
  public List<InputProblem> warnings(List<Domain> chosen) {
    Set<InputProblem> all = new LinkedHashSet<>(ofFiles);
    for (Device device : devices) {
      if (!adjacencies.hasLinks(device.name()) && !isDomainByItself(device)) {
        String why =
            device.instances().isEmpty() ? "it runs neither OSPF nor IS-IS" : "it has no neighbour";
        all.add(Domain.routerLeftOut(device.name(), device.place(), why));
      }
    }
    all.addAll(adjacencies.warningsIn(concerning(chosen)));
    chosen.forEach(domain -> all.addAll(domain.warnings()));
    return all.stream().sorted(Comparator.comparing(InputProblem::place)).toList();
  }

  /** How much of the areas of these domains has been understood. */
  public Coverage coverage(List<Domain> chosen) {
    return Coverage.of(adjacencies, concerning(chosen), chosen);
  }

  /** The areas of these domains, and those that have come to nothing. */
  private Predicate<Area> concerning(List<Domain> chosen) {
    Set<Area> withDomain = parts.stream().map(Domain::area).collect(Collectors.toSet());
    Set<Area> wanted =
        chosen.stream().flatMap(domain -> domain.areas().stream()).collect(Collectors.toSet());
    return area -> wanted.contains(area) || !withDomain.contains(area);
  }
}
