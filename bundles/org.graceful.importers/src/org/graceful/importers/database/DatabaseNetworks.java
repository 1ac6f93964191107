package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Components;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.NetworkAssembler;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Excerpt;

/**
 * The networks that a database describes: one for each connected part of an area or level, or of
 * the whole.
 */
public final class DatabaseNetworks {

  private final Database database;
  private final ConfiguredLinks configured;
  private final Map<String, String> names;
  private final Map<String, String> dumpedNames = new HashMap<>();
  private final Map<Area, List<Circuit>> circuits = new TreeMap<>();
  private final Map<Area, Set<String>> upToDateRouters = new HashMap<>();
  private final List<InputProblem> general = new ArrayList<>();

  /** The configs, and the domains that they form, may be empty. */
  public DatabaseNetworks(Database database, List<Device> configs, List<Domain> configuredDomains) {
    this.database = database;
    configured = new ConfiguredLinks(configs, configuredDomains, database);
    names =
        RouterIdentities.of(
            database, configs.stream().map(Device::name).toList(), configs, Map.of());
    Names taken = new Names();
    configs.forEach(device -> taken.claim(device.name()));
    database
        .routers()
        .forEach(
            router ->
                dumpedNames.put(
                    names.computeIfAbsent(router, key -> taken.claim(Names.tidy(key))), router));
    Set<String> linked = new HashSet<>();
    for (AreaGraph graph : database.areas()) {
      List<Adjacency> usable =
          graph.adjacencies().stream()
              .flatMap(each -> usable(each).stream())
              .flatMap(each -> each.renamed(names).stream())
              .toList();
      circuits.put(
          graph.area(),
          configured.match(graph.area(), usable).stream()
              .map(each -> Circuit.in(graph.area(), each))
              .toList());
      upToDateRouters.put(graph.area(), graph.upToDate());
      usable.forEach(each -> linked.addAll(each.routers()));
      warnOfGaps(graph);
    }
    for (AreaGraph graph : database.areas()) {
      for (String router : graph.routers()) {
        if (linked.add(nameOf(router))) {
          general.add(
              Domain.routerLeftOut(
                  nameOf(router), graph.of(router).place(), "it has no two-way adjacency"));
        }
      }
    }
  }

  private String nameOf(String router) {
    return names.getOrDefault(router, router);
  }

  private String dumpedName(String name) {
    return dumpedNames.getOrDefault(name, name);
  }

  private Optional<Adjacency> usable(Adjacency adjacency) {
    List<Attachment> ends = new ArrayList<>();
    for (Attachment end : adjacency.ends()) {
      if (end.weight() == Cost.ISIS_UNUSABLE) {
        general.add(Domain.linkBarred("this link of " + nameOf(end.router()), end.place()));
      } else {
        ends.add(end);
      }
    }
    return ends.size() < 2
        ? Optional.empty()
        : Optional.of(new Adjacency(adjacency.lan(), ends, adjacency.paired()));
  }

  private void warnOfGaps(AreaGraph graph) {
    List<String> routers = graph.routers().stream().map(this::nameOf).toList();
    graph.gaps().forEach(gap -> general.add(gap.leaving(Feature.DUMP_GAPS, routers)));
    if (!database.vrf().isEmpty()) {
      general.add(
          InputProblem.Kind.NOT_MODELLED
              .at(
                  graph.place(),
                  "%s is in VRF %s, but a ticket's commands are for the default VRF"
                      .formatted(graph.area().label(), Excerpt.of(database.vrf())))
              .withCause("a routing domain is in a VRF")
              .leaving(Feature.VRF, routers));
    }
    if (database.isIsis()
        && !database.isIpv6()
        && graph.routers().stream().allMatch(router -> graph.of(router).prefixes().isEmpty())) {
      general.add(
          InputProblem.Kind.ASSUMED.at(
              graph.place(),
              "no router announces an IPv4 prefix; if the network routes IPv6 alone, add 'ipv6' to its protocol"));
    }
    List<String> separate =
        graph.routers().stream()
            .filter(router -> graph.of(router).has(Advertisement.Flag.IPV6_TOPOLOGY))
            .map(this::nameOf)
            .toList();
    if (!separate.isEmpty()) {
      general.add(
          InputProblem.Kind.NOT_MODELLED
              .at(
                  graph.place(),
                  "IPv6 has a separate topology, which the IPv4 network does not model")
              .leaving(Feature.IPV6_TOPOLOGY, separate));
    }
    graph.oneWay().forEach(each -> general.add(explain(each)));
    graph.routers().stream()
        .map(graph::of)
        .filter(each -> each.has(Advertisement.Flag.VIRTUAL_LINK))
        .forEach(
            each ->
                general.add(
                    InputProblem.Kind.NOT_MODELLED
                        .at(
                            each.place(),
                            "the virtual link of %s is not modelled"
                                .formatted(nameOf(each.origin().name())))
                        .withCause("a virtual link is not modelled")
                        .leaving(Feature.VIRTUAL_LINKS, List.of(nameOf(each.origin().name())))));
  }

  private InputProblem explain(AreaGraph.OneWay oneWay) {
    return switch (oneWay.cause()) {
      case NOT_RETURNED -> leftOut(oneWay, "the far end does not list it");
      case SURPLUS -> leftOut(oneWay, "the far end lists fewer links");
      case NOT_IN_DUMP ->
          leftOut(oneWay, "the dump has nothing from the far end")
              .leaving(Feature.DUMP_GAPS, List.of(nameOf(oneWay.router())));
      case LAN_UNCONFIRMED ->
          InputProblem.Kind.ASSUMED
              .at(
                  oneWay.entry().place(),
                  "the dumps have no network LSAs; routers that name one designated router are taken to share a LAN")
              .leaving(Feature.UNCONFIRMED_LINKS, List.of(nameOf(oneWay.router())));
    };
  }

  private InputProblem leftOut(AreaGraph.OneWay oneWay, String why) {
    Vertex far = oneWay.entry().vertex();
    return InputProblem.Kind.NO_NEIGHBOUR
        .at(
            oneWay.entry().place(),
            "an adjacency of %s with %s is left out: %s"
                .formatted(
                    nameOf(oneWay.router()),
                    far.isRouter() ? nameOf(far.name()) : "LAN " + far.label(),
                    why))
        .withCause("an adjacency is left out: " + why);
  }

  /** What was left out of all networks, and why. */
  public List<InputProblem> warnings() {
    return List.copyOf(general);
  }

  /** One for each connected part of each area or level. */
  public List<Domain> byArea() throws InputException {
    List<Domain> domains = new ArrayList<>();
    for (List<Circuit> area : circuits.values()) {
      domains.addAll(domains(area));
    }
    return domains;
  }

  /** One for each connected part of the database. */
  public List<Domain> whole() throws InputException {
    return domains(circuits.values().stream().flatMap(List::stream).toList());
  }

  private List<Domain> domains(List<Circuit> chosen) throws InputException {
    List<Domain> domains = new ArrayList<>();
    for (List<Circuit> part : Components.of(chosen, each -> each.adjacency().routers())) {
      domains.add(domain(part));
    }
    return domains;
  }

  private Domain domain(List<Circuit> part) throws InputException {
    NetworkAssembler assembler = new NetworkAssembler();
    Map<String, Set<Area>> areasOfRouters = new TreeMap<>(Names.NATURAL);
    Map<List<Object>, List<Adjacency>> unpaired =
        part.stream()
            .filter(each -> !each.adjacency().paired())
            .collect(
                Collectors.groupingBy(
                    DatabaseNetworks::parallelKey,
                    Collectors.mapping(Circuit::adjacency, Collectors.toList())));
    for (Circuit circuit : part) {
      for (String router : circuit.adjacency().routers()) {
        areasOfRouters.computeIfAbsent(router, key -> new TreeSet<>()).add(circuit.area());
      }
      warnIfUnconfirmed(circuit, unpaired, assembler::warn);
    }
    new CircuitLinks(configured, assembler)
        .addAll(database.isIsis() ? Circuit.joinLevels(part, assembler::warn) : part);
    Map<String, String> processes = database.viewers();
    areasOfRouters.forEach(
        (name, own) -> {
          String process = processes.getOrDefault(dumpedName(name), "");
          assembler.addRouter(router(name, own, process, assembler::warn), protocolAt(name, own));
        });
    List<Area> areas = part.stream().map(Circuit::area).distinct().toList();
    Domain domain =
        assembler.toDomain(
            areas,
            configured.spelling(areas.get(0)),
            database.place(),
            plain -> new AnnouncedBorders(database, plain, names, assembler::warn).find());
    return domain.recording(Stream.concat(general.stream(), domain.warnings().stream()).toList());
  }

  private static List<Object> parallelKey(Circuit circuit) {
    return List.of(circuit.area(), circuit.adjacency().routers());
  }

  private void warnIfUnconfirmed(
      Circuit circuit,
      Map<List<Object>, List<Adjacency>> unpaired,
      Consumer<InputProblem> warnings) {
    Adjacency adjacency = circuit.adjacency();
    Set<String> upToDate = upToDateRouters.getOrDefault(circuit.area(), Set.of());
    if (!upToDate.isEmpty() && !upToDate.contains(dumpedName(adjacency.ends().get(0).router()))) {
      warnings.accept(
          InputProblem.Kind.ASSUMED
              .at(
                  adjacency.place(),
                  "the adjacency of %s may be out of date: the router that the dump is from does not reach it"
                      .formatted(adjacency.label()))
              .withCause("an adjacency may be out of date")
              .leaving(Feature.UNCONFIRMED_LINKS, adjacency.routers()));
    }
    if (!adjacency.paired()
        && unpaired.getOrDefault(parallelKey(circuit), List.of()).stream()
            .anyMatch(
                other ->
                    IntStream.of(0, 1)
                        .allMatch(
                            i ->
                                other.ends().get(i).weight()
                                    != adjacency.ends().get(i).weight()))) {
      warnings.accept(
          InputProblem.Kind.ASSUMED
              .at(
                  adjacency.place(),
                  "the dump does not say which ends of the links between %s belong together; they are paired in the order of their metrics"
                      .formatted(adjacency.label()))
              .withCause("the ends of parallel links are paired by their metrics")
              .leaving(Feature.UNCONFIRMED_LINKS, adjacency.routers()));
    }
  }

  private Protocol protocolAt(String name, Set<Area> areas) {
    if (!database.isIsis()) {
      return Protocol.OSPF;
    }
    return graphs(areas).allMatch(graph -> graph.isNarrow(dumpedName(name)))
        ? Protocol.ISIS_NARROW
        : Protocol.ISIS_WIDE;
  }

  /** Whether its config or its own advertisement shows it to be in a further area or level. */
  private boolean isInFurtherArea(Router router, Set<Area> areas) {
    Advertisement.Flag sign =
        database.isIsis() ? Advertisement.Flag.ATTACHED : Advertisement.Flag.BORDER;
    return Feature.LEFT_OUT_AREAS.isOn(router)
        || graphs(areas)
            .filter(graph -> !graph.area().withIpv6(false).equals(Area.level(2)))
            .anyMatch(graph -> graph.of(dumpedName(router.name())).has(sign));
  }

  private Stream<AreaGraph> graphs(Set<Area> areas) {
    return areas.stream().flatMap(area -> database.area(area).stream());
  }

  private Router router(
      String name, Set<Area> areas, String process, Consumer<InputProblem> warnings) {

    Router fromConfig = configured.router(name);
    // The dump shows the neighbours that have no config.
    Router known =
        configured.hasAll(names.values())
            ? fromConfig
            : Feature.MISSING_NEIGHBOURS.setOn(fromConfig, false);

    List<AreaGraph> overloaded =
        graphs(areas).filter(graph -> graph.isOverloaded(dumpedName(name))).toList();
    if (!overloaded.isEmpty() && overloaded.size() < areas.size()) {
      warnings.accept(
          InputProblem.Kind.NOT_MODELLED
              .at(
                  overloaded.get(0).of(dumpedName(name)).place(),
                  "%s is overloaded only in %s; it is taken as overloaded everywhere"
                      .formatted(name, overloaded.get(0).area().label()))
              .withCause("a router is overloaded in a part of its areas")
              .leaving(Feature.UNEXPLAINED_ROUTES, List.of(name)));
    }
    return Feature.LEFT_OUT_AREAS
        .setOn(known, areas.size() == 1 && isInFurtherArea(known, areas))
        .with(
            Router.PROCESS,
            known.process() != null || process.isEmpty() ? known.process() : Names.tidy(process))
        .with(
            Router.PASSING,
            known.overloaded() && overloaded.isEmpty() ? Passing.USUAL : known.passing())
        .with(Router.OVERLOADED, !overloaded.isEmpty());
  }
}
