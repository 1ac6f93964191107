package org.graceful.cli.importing;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.NextHops;
import org.graceful.importers.config.Configs;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Device;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.Depth;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports other people's files, and holds the results against what is known about them. */
class SamplesTest {
  private static final Pattern OSPF_ROUTE =
      Pattern.compile(
          "R +10\\.0\\.255\\.(\\d) +\\[(\\d+)\\] area: ([\\d.]+).*\\R((?: +via .*\\R)+)");
  private static final Pattern OSPF_HOP = Pattern.compile("via ([\\d.]+), (\\S+)");

  @TempDir Path folder;

  private Run run(String samples) {
    Stream<Object> paths =
        Stream.of(samples.split(" ")).map(sample -> Checkout.shared("samples/" + sample));
    return graceful(Stream.concat(Stream.of("import", "-o", plan()), paths).toArray())
        .assertStatus(0);
  }

  private Path plan() {
    return folder.resolve("network.gnl");
  }

  private List<Network> networks(String samples) {
    run(samples);
    return new PlanChecker().check(plan(), Sources.DISK, Depth.QUICK, Progress.NONE).networks();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ios-ospf|6 routers, 8 links; 3 routers, 2 links; 3 routers, 2 links|as2dept1 is left out: it runs neither",
        "eos-isis|9 routers, 13 links|IS-IS level 2",
        "frr-isis|6 routers, 1 LAN, 10 links|IS-IS level 1",
        "frr-ospf|4 routers, 1 LAN, 4 links|OSPF with 2 areas",
        "junos-backbone|5 routers, 22 links|group 'INTERFACE-BACKBONE' is not in the config",
        "iosxr-sr|8 routers, 12 links|SR policies on xrd-1 and xrd-2",
        "nxos-isis|2 routers, 1 link|0 of 2 IGP interfaces without a link",
        "sros-isis|2 routers, 1 link|0 of 2 IGP interfaces without a link",
        "sros-ospf-areas|3 routers, 2 links|0 of 4 IGP interfaces without a link",
        "cumulus-unnumbered|2 routers, 1 link|0 of 2 IGP interfaces without a link",
        "eos-unnumbered/configs eos-unnumbered/topology.clab.yml|3 routers, 2 links|0 of 4 IGP interfaces without a link",
        "zoo/Geant2012.graphml|40 routers, 61 links|is guessed",
        "zoo/Rnp.gml|31 routers, 34 links|has no link weights",
        "repetita/Abilene.graph repetita/Abilene.0000.demands|11 routers, 14 links|110 demands"
      })
  void importsWhatIsThereAndPassesTheCheck(String samples, String sizes, String said)
      throws IOException {
    Run run = run(samples).assertErr(said);
    List<Network> networks =
        new PlanChecker().check(plan(), Sources.DISK, Depth.QUICK, Progress.NONE).networks();
    assertEquals(
        sizes,
        networks.stream()
            .map(network -> NetworkSize.of(network).label())
            .collect(Collectors.joining("; ")));
    Run check = graceful("check", plan()).assertStatus(0);
    String everything = run.err() + Files.readString(plan()) + check.out() + check.err();
    assertFalse(everything.contains("SECRET-CANARY"));
    assertFalse(everything.contains("not understood"), everything);
    assertFalse(check.err().contains("configs"), check.err());
  }

  @Test
  void nextHopsEqualThoseOfFrrsIsis() throws IOException {
    Network network = networks("frr-isis").get(0);
    NextHops engine = new NextHops(new NetworkState(network));
    for (int from = 1; from <= 6; from++) {
      Path table = Checkout.shared("samples/frr-isis/rt" + from + "/show_ip_route.ref");
      JsonObject routes = JsonParser.parseString(Files.readString(table)).getAsJsonObject();
      for (int to = 1; to <= 6; to++) {
        if (to != from) {
          // Router N has the loopback N.N.N.N, of metric 10, and the host number N on each subnet.
          JsonObject route =
              routes.getAsJsonArray("N.N.N.N/32".replace("N", "" + to)).get(0).getAsJsonObject();
          Set<String> expected = new TreeSet<>();
          for (JsonElement element : route.getAsJsonArray("nexthops")) {
            JsonObject hop = element.getAsJsonObject();
            expected.add(
                hop.get("interfaceName").getAsString()
                    + " rt"
                    + hop.get("ip").getAsString().split("\\.")[3]);
          }
          assertEquals(expected, hops(engine, "rt" + from, "rt" + to));
          assertEquals(
              route.get("metric").getAsLong(),
              engine.distance("rt" + from, "rt" + to).orElseThrow() + 10);
        }
      }
    }
  }

  @Test
  void nextHopsEqualThoseOfFrrsOspfInEachArea() throws IOException {
    NextHops engine = new NextHops(new NetworkState(networks("frr-ospf").get(0)));
    Set<String> compared = new TreeSet<>();
    for (int from = 1; from <= 4; from++) {
      Matcher route =
          OSPF_ROUTE.matcher(
              Files.readString(Checkout.shared("samples/frr-ospf/r" + from + "/ospfroute.txt")));
      while (route.find()) {
        Set<String> expected = new TreeSet<>();
        for (Matcher hop = OSPF_HOP.matcher(route.group(4)); hop.find(); ) {
          expected.add(hop.group(2) + " " + ownerOf(hop.group(1)));
        }
        assertEquals(expected, hops(engine, "r" + from, "r" + route.group(1)));
        assertEquals(
            Long.parseLong(route.group(2)),
            engine.distance("r" + from, "r" + route.group(1)).orElseThrow());
        compared.add(from + ">" + route.group(1));
      }
    }
    assertEquals(Set.of("1>2", "1>3", "2>1", "2>3", "3>1", "3>2", "3>4", "4>3"), compared);
  }

  /**
   * The patterns find a route's interface, or its next hop's address, after the loopback in a
   * table. Each router's loopback is given after its name.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nxos-isis|layer1_topology.json|r1=1.1.1.1 r2=2.2.2.2|, ubest.*\\s+\\*via ([\\d.]+)|2",
        "sros-isis|topology.clab.yml|r1=1.1.1.1 r3=3.3.3.3| +Remote.*\\s+([\\d.]+) +(\\d+)|2",
        "sros-ospf-areas|topology.clab.yml|r1=1.1.1.1 r2=2.2.2.2 r3=3.3.3.3| +Remote.*\\s+([\\d.]+) +(\\d+)|6",
        "cumulus-unnumbered|layer1_topology.json|r1=10.0.0.1 r2=10.0.0.2|\": \\[.*?\"interfaceName\": \"(\\w+)|2",
        "eos-unnumbered|layer1_topology.json|spine=10.0.0.1 leaf1=10.0.1.1 leaf2=10.0.2.1|\": \\{[^\\]]*\"interface\": \"(\\w+)|6",
        "eos-unnumbered|topology.clab.yml|spine=10.0.0.1 leaf1=10.0.1.1 leaf2=10.0.2.1|\": \\{[^\\]]*\"interface\": \"(\\w+)|6"
      },
      ignoreLeadingAndTrailingWhitespace = false)
  void nextHopsEqualThoseOfTheRoutersTables(
      String sample, String cabling, String loopbacks, String route, int pairs)
      throws IOException, InputException {
    Path root = Checkout.shared("samples/" + sample);
    List<Device> devices = Configs.read(List.of(root.resolve("configs")), Progress.NONE).devices();
    int compared = 0;
    for (Network area : networks(sample + "/configs " + sample + "/" + cabling)) {
      NextHops engine = new NextHops(new NetworkState(area));
      for (Router from : area.routers()) {
        String table =
            Files.readString(root.resolve("routes/" + from.name() + ".txt")).replace("\\", "");
        for (Router to : area.routers().stream().filter(other -> !other.equals(from)).toList()) {
          String loopback = loopbacks.replaceFirst(".*\\b" + to.name() + "=(\\S+).*", "$1");
          Matcher entry = Pattern.compile(Pattern.quote(loopback + "/32") + route).matcher(table);
          assertTrue(entry.find(), from.name() + " to " + loopback);
          assertEquals(
              List.of(entry.group(1)),
              engine.from(from.name(), to.name()).stream()
                  .map(
                      hop ->
                          Address.bits(entry.group(1)).isPresent()
                              ? addressOf(hop.out().target(), devices)
                              : hop.out().source().interfaceName())
                  .toList());
          if (entry.groupCount() > 1) {
            assertEquals(
                Long.parseLong(entry.group(2)),
                engine.distance(from.name(), to.name()).orElseThrow());
          }
          compared++;
        }
      }
    }
    assertEquals(pairs, compared);
  }

  private static String addressOf(End end, List<Device> devices) {
    return devices.stream()
        .filter(device -> device.name().equals(end.node()))
        .flatMap(device -> device.interfaces().stream())
        .filter(via -> via.name().equals(end.interfaceName()))
        .map(via -> via.addresses().get(0).host().toString())
        .findFirst()
        .orElseThrow();
  }

  private static String ownerOf(String address) throws IOException {
    for (String router : List.of("r1", "r2", "r3", "r4")) {
      if (Files.readString(Checkout.shared("samples/frr-ospf/" + router + "/frr.conf"))
          .contains("ip address " + address + "/")) {
        return router;
      }
    }
    throw new AssertionError("nobody has " + address);
  }

  private static Set<String> hops(NextHops engine, String from, String to) {
    return engine.from(from, to).stream()
        .map(hop -> hop.out().source().interfaceName() + " " + hop.neighbour())
        .collect(Collectors.toSet());
  }
}
