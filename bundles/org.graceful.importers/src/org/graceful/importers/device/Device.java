package org.graceful.importers.device;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graceful.engine.network.Platform;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.config.KeptConfig;

/**
 * A router as its config describes it.
 *
 * @param unmodelled what it does to steer traffic that the simulation leaves out
 * @param setAside its IGPs for IPv6, where only IPv4 makes networks
 * @param marked its deactivated and its protected statements, as far as tickets edit them
 * @param unitsByPort see {@link InterfaceTable#unitsByPort}
 * @param files those that its config was read from
 */
public record Device(
    String name,
    Platform platform,
    Place place,
    List<Interface> interfaces,
    List<Instance> instances,
    Set<Feature> unmodelled,
    List<Instance> setAside,
    KeptConfig marked,
    Map<String, List<String>> unitsByPort,
    List<Path> files) {
  public Device {
    interfaces = List.copyOf(interfaces);
    instances = instances.stream().filter(instance -> !instance.attachments().isEmpty()).toList();
    unmodelled = Collections.unmodifiableSet(new TreeSet<>(unmodelled));
  }

  /** A router as a platform's reader finds it, which reports features as warnings. */
  public static Device of(
      String name,
      Platform platform,
      Place place,
      Collection<Interface> interfaces,
      Map<String, List<String>> unitsByPort,
      List<Instance> instances) {
    return new Device(
        name,
        platform,
        place,
        List.copyOf(interfaces),
        instances,
        Set.of(),
        List.of(),
        KeptConfig.NONE,
        unitsByPort,
        List.of());
  }

  public Device renamed(String other, Set<Feature> features, List<Path> sources) {
    return new Device(
        other,
        platform,
        place,
        interfaces,
        instances,
        features,
        setAside,
        marked,
        unitsByPort,
        sources);
  }

  public Device withMarked(KeptConfig statements) {
    return new Device(
        name,
        platform,
        place,
        interfaces,
        instances,
        unmodelled,
        setAside,
        statements,
        unitsByPort,
        files);
  }

  /** Its instances, and those that are set aside. */
  public List<Instance> allInstances() {
    return Stream.concat(instances.stream(), setAside.stream()).toList();
  }

  /** The same router with its IGPs for IPv6 set aside. */
  public Device withoutIpv6() {
    List<Instance> kept = instances.stream().filter(instance -> !instance.area().ipv6()).toList();
    List<Instance> ipv6 =
        allInstances().stream().filter(instance -> instance.area().ipv6()).toList();
    return new Device(
        name, platform, place, interfaces, kept, unmodelled, ipv6, marked, unitsByPort, files);
  }

  /** Whether it looks for neighbours for IPv6, or else for IPv4. */
  public boolean routes(boolean ipv6) {
    return instances.stream()
        .anyMatch(instance -> instance.area().ipv6() == ipv6 && instance.isActive());
  }

  /**
   * The names that it may bring into a network: its own, and those of its processes and interfaces.
   */
  public List<String> names() {
    Stream<String> processes =
        allInstances().stream()
            .map(instance -> instance.settings().process())
            .filter(process -> !process.isEmpty());
    return Stream.of(Stream.of(name), processes, interfaces.stream().map(Interface::name))
        .flatMap(names -> names)
        .toList();
  }

  /** A host name up to its first dot, unless it is an address. */
  public static String withoutDomain(String name) {
    return Address.bits(name).isPresent() ? name : name.split("\\.", 2)[0];
  }

  /**
   * The host name, if one is stated. Two configs in one file would merge into a router that does
   * not exist.
   */
  public static Optional<ConfigNode> onlyHostName(List<ConfigNode> names) throws InputException {
    if (names.size() > 1) {
      throw secondHostName(names.get(1).place());
    }
    return names.stream().findFirst();
  }

  /** The error for a file that holds several configs. */
  public static InputException secondHostName(Place place) {
    return new InputException(
        place,
        "this is the second host name in the file; save each router's config as a file of its own");
  }
}
