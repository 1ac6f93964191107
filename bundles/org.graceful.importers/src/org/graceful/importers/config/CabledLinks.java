package org.graceful.importers.config;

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
import org.graceful.importers.cabling.Cable;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Finds the interfaces that cables join. A cable may name a unit, its port, or a bundle's member.
 */
final class CabledLinks {

  private final Map<String, List<Device>> byName = new HashMap<>();

  CabledLinks(List<Device> devices) {
    for (Device device : devices) {
      String name = device.name().toLowerCase(Locale.ROOT);
      Stream.of(name, hostOf(name))
          .distinct()
          .forEach(key -> byName.computeIfAbsent(key, each -> new ArrayList<>()).add(device));
    }
  }

  private static String hostOf(String name) {
    return Address.bits(name).isPresent() ? name : name.split("\\.", 2)[0];
  }

  /** A name may differ in case, and may have or lack a domain. */
  private Optional<Device> router(Cable.Plug plug) {
    String name = plug.router().toLowerCase(Locale.ROOT);
    List<Device> found =
        byName.containsKey(name)
            ? byName.get(name)
            : byName.getOrDefault(hostOf(name), List.of()).stream()
                .filter(device -> device.name().equalsIgnoreCase(hostOf(name)))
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
  void review(List<Cable> cables, Consumer<InputProblem> warnings) {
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
   * Hands each pair of these ends that a cable joins to {@code join}. Where a port has several
   * units, their VLAN tags must agree.
   *
   * @return each of the ends that has a cable, with the plug at the other end of that
   */
  Map<Endpoint, Cable.Plug> pair(
      List<Cable> cables, List<Endpoint> ends, BiConsumer<Endpoint, Endpoint> join) {
    Map<String, List<Endpoint>> byRouter =
        ends.stream().collect(Collectors.groupingBy(end -> end.device.name()));
    Map<Endpoint, Cable.Plug> cabled = new HashMap<>();
    for (Cable cable : ends.isEmpty() ? List.<Cable>of() : cables) {
      List<Endpoint> near = on(cable.first(), byRouter);
      List<Endpoint> far = on(cable.second(), byRouter);
      near.forEach(end -> cabled.put(end, cable.second()));
      far.forEach(end -> cabled.put(end, cable.first()));
      boolean single =
          Stream.of(near, far)
              .allMatch(side -> side.stream().map(Endpoint::label).distinct().count() == 1);
      for (Endpoint one : near) {
        far.stream()
            .filter(other -> one.canMeet(other) && sameVlan(one.via(), other.via(), single))
            .forEach(other -> join.accept(one, other));
      }
    }
    return cabled;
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
