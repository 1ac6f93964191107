package org.graceful.importers.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Link;
import org.graceful.importers.cabling.Cable;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Finds the interfaces that cables join. A cable may name a unit, its port, or a bundle's member.
 */
final class CabledLinks {

  private final List<Cable> cables = new ArrayList<>();
  private final Map<String, List<Device>> byName = new HashMap<>();

  private CabledLinks(List<Device> devices) {
    for (Device device : devices) {
      String name = device.name().toLowerCase(Locale.ROOT);
      Stream.of(name, Device.withoutDomain(name))
          .distinct()
          .forEach(key -> byName.computeIfAbsent(key, each -> new ArrayList<>()).add(device));
    }
  }

  /** Reads the named cabling files, and those in the folders among the paths. */
  static CabledLinks read(
      List<Device> devices, List<Path> paths, List<Path> named, Consumer<InputProblem> warnings)
      throws InputException {
    CabledLinks links = new CabledLinks(devices);
    for (Path file : named) {
      links.cables.addAll(Cabling.read(file, warnings));
    }
    for (Path folder : paths.stream().filter(Files::isDirectory).toList()) {
      for (Path file : ConfigFiles.in(folder).stream().filter(Cabling::isNamedLikeOne).toList()) {
        try {
          links.cables.addAll(Cabling.read(file, warnings));
        } catch (InputException e) {
          warnings.accept(InputProblem.skipped(e.place(), e.reason()));
        }
      }
    }
    links.review(warnings);
    return links;
  }

  /** A name may differ in case, and may have or lack a domain. */
  private Optional<Device> router(Cable.Plug plug) {
    String name = plug.router().toLowerCase(Locale.ROOT);
    List<Device> found =
        byName.containsKey(name)
            ? byName.get(name)
            : byName.getOrDefault(Device.withoutDomain(name), List.of()).stream()
                .filter(device -> device.name().equalsIgnoreCase(Device.withoutDomain(name)))
                .toList();
    return found.stream()
        .filter(device -> found.size() == 1 || device.name().equals(plug.router()))
        .findFirst();
  }

  /** The name of the plug's port in the router's config; that of a lab only if no other fits. */
  private static Optional<String> port(Device device, Cable.Plug plug) {
    ConfigPlatform platform = ConfigPlatforms.of(device.platform());
    List<String> names = device.interfaces().stream().map(Interface::name).toList();
    OptionalInt lab = plug.labNumber();
    String slashed = plug.port().replaceAll("(?<=\\d)[-_](?=\\d)", "/");
    Stream<Predicate<String>> ways =
        Stream.of(
            plug.port()::equals,
            name -> platform.isSameInterface(plug.port(), name),
            name -> lab.isPresent() && name.matches(platform.labPort(lab.getAsInt())),
            name -> platform.isSameInterface(slashed, name));
    return ways.flatMap(way -> names.stream().filter(way)).findFirst();
  }

  /** Warns of cables that lead to no port of a router at hand, and of files that name none. */
  private void review(Consumer<InputProblem> warnings) {
    Set<Path> strangers = new LinkedHashSet<>();
    cables.forEach(cable -> strangers.add(cable.place().file()));
    for (Cable cable : cables) {
      for (Cable.Plug plug : List.of(cable.first(), cable.second())) {
        Optional<Device> device = router(plug);
        device.ifPresent(known -> strangers.remove(cable.place().file()));
        if (device.isPresent() && port(device.get(), plug).isEmpty()) {
          warnings.accept(
              InputProblem.Kind.LEFT_OUT
                  .at(
                      cable.place(),
                      "a cable is left out: "
                          + device.get().name()
                          + " has no interface "
                          + Excerpt.of(plug.port()))
                  .withCause("a cable names an interface that is not configured"));
        }
      }
    }
    strangers.forEach(
        file ->
            warnings.accept(
                InputProblem.skipped(
                    Place.of(file), "it names none of the routers whose configs are here")));
  }

  /**
   * Hands each pair of these ends that a cable joins to {@code join}.
   *
   * @return each of the ends that has a cable, with the plug at the other end of that
   */
  Map<Endpoint, Cable.Plug> pair(List<Endpoint> ends, BiConsumer<Endpoint, Endpoint> join) {
    Map<String, List<Endpoint>> byRouter = byRouter(ends);
    Map<Endpoint, Cable.Plug> cabled = new HashMap<>();
    for (Cable cable : ends.isEmpty() ? List.<Cable>of() : cables) {
      List<Endpoint> near = on(cable.first(), byRouter);
      List<Endpoint> far = on(cable.second(), byRouter);
      near.forEach(end -> cabled.put(end, cable.second()));
      far.forEach(end -> cabled.put(end, cable.first()));
      pairUnits(near, far, join);
    }
    return cabled;
  }

  /** The same for the ends that a network's links join. */
  void pairAs(List<Link> links, List<Endpoint> ends, BiConsumer<Endpoint, Endpoint> join) {
    Map<String, List<Endpoint>> byRouter = byRouter(ends);
    for (Link link : links) {
      String first = link.first().interfaceName();
      String second = link.second().interfaceName();
      if (first != null && second != null && !link.planned()) {
        pairUnits(
            on(new Cable.Plug(link.first().node(), first), byRouter),
            on(new Cable.Plug(link.second().node(), second), byRouter),
            join);
      }
    }
  }

  private static Map<String, List<Endpoint>> byRouter(List<Endpoint> ends) {
    return ends.stream().collect(Collectors.groupingBy(end -> end.device.name()));
  }

  /** Where a port has several units, their VLAN tags must agree. */
  private static void pairUnits(
      List<Endpoint> near, List<Endpoint> far, BiConsumer<Endpoint, Endpoint> join) {
    boolean single =
        Stream.of(near, far)
            .allMatch(side -> side.stream().map(Endpoint::label).distinct().count() == 1);
    for (Endpoint one : near) {
      far.stream()
          .filter(other -> one.canMeet(other) && sameVlan(one.via(), other.via(), single))
          .forEach(other -> join.accept(one, other));
    }
  }

  /**
   * Not every form of a tag is read, so one that is not known tells nothing against a single pair.
   */
  private static boolean sameVlan(Interface one, Interface other, boolean single) {
    return one.vlan().isEmpty() || other.vlan().isEmpty()
        ? single || (one.parent() == null && other.parent() == null)
        : one.vlan().equals(other.vlan());
  }

  private List<Endpoint> on(Cable.Plug plug, Map<String, List<Endpoint>> byRouter) {
    Optional<Device> device = router(plug).filter(known -> byRouter.containsKey(known.name()));
    String port = device.flatMap(known -> port(known, plug)).orElse("");
    return device.map(known -> byRouter.get(known.name())).orElse(List.of()).stream()
        .filter(
            end ->
                Stream.concat(
                        Stream.of(end.via(), end.via().port()), end.via().port().members().stream())
                    .anyMatch(part -> part.name().equals(port)))
        .toList();
  }
}
