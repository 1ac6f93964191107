package org.graceful.cli.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.NextHop;
import org.graceful.engine.routing.NextHops;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.config.Configs;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Interface;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the next hops of whole networks against the route tables that their routers printed. */
class AreaSamplesTest {
  @TempDir Path folder;

  /**
   * A reference of a test suite may list only a part of a table, so a route that it lacks says
   * nothing.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      areas/ospf-frr          |         | NAME/show_ip_ospf_route.txt       | true  | 30
      areas/ospf-frr-nssa     |         | NAME/step1/show_ip_ospf_route.ref | false | 12
      areas/ospf-ios          | configs | show/NAME.*/.*                    | true  | 30
      areas/ospf-ranges       | configs | show/NAME/.*                      | true  | 5
      areas/isis-frr          |         | NAME/show_isis_route.txt          | true  | 30
      areas/isis-frr-attached |         | NAME/step1/show_ip_route.ref      | false | 11
      sros-ospf-areas         | configs | routes/NAME.txt                   | true  | 6
      """)
  void nextHopsAreThoseOfTheRouters(
      String sample, @Nullable String configFolder, String tables, boolean complete, int pairs)
      throws IOException, InputException {
    Path root = Checkout.shared("samples/" + sample);
    List<Path> files = filesIn(root);
    Configs configs =
        Configs.read(
            configFolder == null
                ? files.stream()
                    .filter(
                        file -> file.toString().endsWith(".conf") && !file.endsWith("staticd.conf"))
                    .toList()
                : List.of(root.resolve(configFolder)),
            Progress.NONE);
    Map<String, String> owners = new HashMap<>();
    configs
        .devices()
        .forEach(
            device ->
                device.interfaces().stream()
                    .filter(each -> each.kind() != Interface.Kind.LOCAL)
                    .forEach(
                        each ->
                            each.addresses()
                                .forEach(
                                    address ->
                                        owners.put(address.host().toString(), device.name()))));
    Map<String, PrintedRoutes> routes = new HashMap<>();
    for (Device device : configs.devices()) {
      for (Path file : files) {
        if (root.relativize(file)
            .toString()
            .replace('\\', '/')
            .matches("(?i)" + tables.replace("NAME", device.name()))) {
          routes.put(
              device.name(),
              new PrintedRoutes(
                  Files.readString(file),
                  address ->
                      Optional.ofNullable(owners.get(address))
                          .filter(owner -> !owner.equals(device.name()))));
        }
      }
    }
    assertEquals(pairs, compare(configs, routes, complete));
  }

  /**
   * Holo's configs are in a format of its own, so the same settings are written for IOS, which also
   * leaks up.
   */
  @ParameterizedTest
  @CsvSource({"topo1-2, 42", "topo2-2, 30", "topo2-3, 30"})
  void levelOneIsCarriedUpAsHoloDoes(String topology, int pairs)
      throws IOException, InputException {
    Map<String, PrintedRoutes> routes = new HashMap<>();
    List<String> wires = new ArrayList<>();
    for (Path file : filesIn(Checkout.shared("samples/areas/isis-holo/" + topology))) {
      if (file.endsWith("config.json")) {
        String name = file.getName(file.getNameCount() - 2).toString();
        Files.writeString(
            folder.resolve(name + ".cfg"),
            asIos(name, JsonParser.parseString(Files.readString(file)).getAsJsonObject(), wires));
        routes.put(
            name,
            new PrintedRoutes(
                Files.readString(file.resolveSibling("local-rib.json")),
                address -> Optional.of("rt" + address.substring(address.lastIndexOf('.') + 1))));
      }
    }
    assertEquals(pairs, compare(Configs.read(List.of(folder), Progress.NONE), routes, true));
  }

  /** An interface is named after its far end: eth-rt4, eth-rt4-2 or eth-sw1. */
  private static String asIos(String name, JsonObject config, List<String> wires) {
    JsonObject isis =
        config
            .getAsJsonObject("ietf-routing:routing")
            .getAsJsonObject("control-plane-protocols")
            .getAsJsonArray("control-plane-protocol")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("ietf-isis:isis");
    String host = name.substring(2);
    StringBuilder text =
        new StringBuilder(
            "version 17.3\nhostname %s\ninterface Loopback0\n ip address N.N.N.N 255.255.255.255\n ip router isis\n"
                .formatted(name)
                .replace("N", host));
    for (JsonElement each : isis.getAsJsonObject("interfaces").getAsJsonArray("interface")) {
      String[] far = (each.getAsJsonObject().get("name").getAsString() + "-0").split("-");
      if (far[0].equals("eth")) {
        String wire =
            far[1].startsWith("sw") ? far[1] : new TreeSet<>(List.of(name, far[1])) + far[2];
        if (!wires.contains(wire)) {
          wires.add(wire);
        }
        text.append(
            "interface Gi0/%1$s\n ip address 10.0.%1$s.%2$s 255.255.255.0\n ip router isis\n"
                .formatted(wires.indexOf(wire), host));
      }
    }
    return text
        + "router isis\n metric-style wide\n net %s.%s.00\n is-type %s\n"
            .formatted(
                isis.getAsJsonArray("area-address").get(0).getAsString(),
                isis.get("system-id").getAsString(),
                isis.get("level-type").getAsString().replace("level-all", "level-1-2"));
  }

  private static List<Path> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Returns the number of pairs of routers that were compared. */
  private static int compare(Configs configs, Map<String, PrintedRoutes> routes, boolean complete)
      throws InputException {
    int pairs = 0;
    List<String> differences = new ArrayList<>();
    for (Domain domain : configs.domains()) {
      Network network = domain.network();
      NextHops hops = new NextHops(new NetworkState(network));
      for (Device target :
          configs.devices().stream().filter(device -> network.isRouter(device.name())).toList()) {
        Optional<Address> address = ownAddress(target, network.router(target.name()).orElseThrow());
        for (Router router : address.isEmpty() ? List.<Router>of() : network.routers()) {
          List<String> printed =
              Objects.requireNonNull(routes.get(router.name())).towards(address.orElseThrow());
          if (!router.name().equals(target.name())
              && (!printed.isEmpty()
                  || (complete && !isConnected(configs, router, address.orElseThrow())))) {
            pairs++;
            List<String> computed =
                hops.from(router.name(), target.name()).stream()
                    .map(NextHop::neighbour)
                    .sorted()
                    .toList();
            if (!computed.equals(printed)) {
              differences.add(
                  "%s to %s: %s, not %s"
                      .formatted(router.name(), target.name(), computed, printed));
            }
          }
        }
      }
    }
    assertEquals(List.of(), differences);
    return pairs;
  }

  private static boolean isConnected(Configs configs, Router router, Address address) {
    return configs.devices().stream()
        .filter(device -> device.name().equals(router.name()))
        .flatMap(device -> device.interfaces().stream())
        .filter(each -> each.kind() != Interface.Kind.LOCAL)
        .flatMap(each -> each.addresses().stream())
        .anyMatch(own -> own.subnet().equals(address.subnet()));
  }

  /** Its first loopback in the process; if it has no loopback at all, its first interface there. */
  private static Optional<Address> ownAddress(Device device, Router router) {
    boolean hasLoopback =
        device.interfaces().stream().anyMatch(each -> each.kind() == Interface.Kind.LOCAL);
    return device.instances().stream()
        .filter(
            instance ->
                instance.settings().process().equals(Objects.toString(router.process(), "")))
        .flatMap(instance -> instance.attachments().stream())
        .map(IgpInterface::via)
        .filter(each -> each.kind() == Interface.Kind.LOCAL || !hasLoopback)
        .sorted(Comparator.comparing(Interface::name))
        .flatMap(each -> each.addresses().stream())
        .filter(address -> !address.isIpv6())
        .findFirst();
  }

  @Test
  void theProcessesOfOneRouterAreNoDriftOfEachOther() {
    Path network = folder.resolve("network.gnl");
    Run.graceful(
            "import", Checkout.shared("samples/areas/isis-frr-attached"), "--whole", "-o", network)
        .assertStatus(0)
        .assertErr("4 separate routing domains");
    Run check = Run.graceful("check", network).assertStatus(0);
    assertFalse((check.out() + check.err()).contains("configs"), check.out() + check.err());
  }
}
