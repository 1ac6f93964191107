package org.graceful.importers.dump;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.NextHop;
import org.graceful.engine.routing.NextHops;
import org.graceful.importers.Repo;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Database;
import org.graceful.importers.database.Listing;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.device.Address;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Importer;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds dumps from real routers against Genie's parse of them, and against the routers' own tables.
 */
class PublishedDumpsTest {
  private static final Pattern ROUTE =
      Pattern.compile(
          "(?m)^(?:N(?: IA)? +| )(10\\.255\\.0\\.\\d/32|0\\.0\\.0\\.0/0) .*\\n(?: {12,}\\S.*\\n)*");
  private static final Pattern GATEWAY = Pattern.compile("(?:via |eth\\d +)(10\\.0\\.\\d\\.\\d)");

  @TempDir Path folder;

  private static List<Path> files(Path directory, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(directory)) {
      return all.filter(file -> file.getFileName().toString().matches(ending)).sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"isis-iosxe", "isis-iosxr", "isis-nxos", "ospf-iosxe", "ospf-iosxr", "ospf-junos"})
  void agreesWithTheParseBesideItAlsoAsATerminalCapture(String sample)
      throws IOException, InputException {
    Path directory = Checkout.shared("samples/lsdb/" + sample);
    Set<String> expected = new TreeSet<>();
    for (Path parse : files(directory, ".*\\.json")) {
      collect(JsonParser.parseString(Files.readString(parse)), "", expected);
    }
    for (Path dump : files(directory, "Show.*\\.txt")) {
      Files.writeString(folder.resolve(dump.getFileName()), captured(Files.readAllLines(dump)));
    }

    // Genie files leaked IPv6 prefixes with those of IPv4.
    expected.removeIf(fact -> fact.contains("::"));

    assertTrue(expected.size() > 20, expected::toString);
    assertEquals(expected, facts(directory));
    assertEquals(expected, facts(folder));
    assertEquals(new Repo(directory).links(), new Repo(folder).links());
  }

  /** With a login, colours, carriage returns, and the marks of three pagers. */
  private static String captured(List<String> lines) {
    List<String> pagers =
        List.of(
            " --More-- " + "\b".repeat(10) + " ".repeat(10) + "\b".repeat(10),
            "---(more 42%)---\r" + " ".repeat(40) + "\r",
            "\33[7m--More--\33[m\r\33[K");
    StringBuilder text =
        new StringBuilder("Last login: Mon Jan  4 03:00:00\r\nr1#terminal width 0\r\n");
    for (int i = 0; i < lines.size(); i++) {
      text.append(i % 7 == 6 ? pagers.get(i % pagers.size()) : "")
          .append(lines.get(i))
          .append("\r\n");
    }
    return text + "r1#exit\r\n";
  }

  private static Set<String> facts(Path directory) throws InputException {
    Set<String> facts = new TreeSet<>();
    for (Database database : Dumps.read(Dumps.in(directory), note -> {}, Progress.NONE)) {
      for (Listing listing : database.listings()) {
        listing.advertisements().forEach(each -> addFacts(listing, each, facts));
      }
    }
    return facts;
  }

  private static void addFacts(Listing listing, Advertisement each, Set<String> facts) {
    if (listing.area().isis()) {
      String lsp = listing.area().number() + " " + node(each.origin());
      facts.add(
          lsp
              + " "
              + each.sequence()
              + " "
              + each.has(Advertisement.Flag.ATTACHED)
              + " "
              + each.has(Advertisement.Flag.OVERLOADED));
      each.neighbours()
          .forEach(entry -> facts.add(lsp + " " + node(entry.vertex()) + " " + entry.metric()));
      each.prefixes()
          .forEach(prefix -> facts.add(lsp + " " + prefix.label() + " " + prefix.metric()));
    } else if (each.kind() != Advertisement.Kind.TRAFFIC_ENGINEERING) {
      String origin = each.origin().name();
      each.neighbours()
          .forEach(entry -> facts.add(origin + " " + entry.vertex().name() + " " + entry.metric()));
      each.prefixes().stream()
          .filter(prefix -> each.origin().isRouter())
          .forEach(
              prefix ->
                  facts.add(
                      origin
                          + " "
                          + Address.dotted(prefix.bits().intValue())
                          + " "
                          + prefix.metric()));
    }
  }

  private static String node(Vertex vertex) {
    return vertex.name() + "." + (vertex.isRouter() ? "00" : vertex.lan());
  }

  private static void collect(JsonElement value, String level, Set<String> facts) {
    if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> collect(item, level, facts));
    } else if (value instanceof JsonObject object && object.has("ospfv2")) {
      ciscoLsa(object, facts);
    } else if (value instanceof JsonObject object && object.has("lsa-type")) {
      junosLsa(object, facts);
    } else if (value instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, member) -> {
                if (key.endsWith("-00")) {
                  lsp(level + " " + key.replace("-00", ""), member.getAsJsonObject(), facts);
                } else {
                  collect(member, key.matches("[12]") ? key : level, facts);
                }
              });
    }
  }

  /** The values of all members of that name, at any depth. */
  private static List<JsonElement> find(JsonElement value, String name) {
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream()
          .flatMap(item -> find(item, name).stream())
          .toList();
    }
    return !value.isJsonObject()
        ? List.of()
        : value.getAsJsonObject().entrySet().stream()
            .flatMap(
                member ->
                    member.getKey().matches(name)
                        ? Stream.of(member.getValue())
                        : find(member.getValue(), name).stream())
            .toList();
  }

  private static String first(JsonElement value, String name) {
    return find(value, name).get(0).getAsString();
  }

  private static void lsp(String lsp, JsonObject parse, Set<String> facts) {
    facts.add(
        lsp
            + " "
            + Long.decode(first(parse, "sequence|seq_num|lsp_sequence_num"))
            + " "
            + first(parse, "attach_bit").equals("1")
            + " "
            + first(parse, "overload_bit").equals("1"));
    find(
            parse,
            "extended_is_neighbor|extended_ip|(?!mt).*(?:ipv4|ip)_(?:\\w+_)?(?:reachability|interarea)")
        .forEach(
            entries ->
                entries
                    .getAsJsonObject()
                    .asMap()
                    .forEach(
                        (key, entry) -> facts.add(lsp + " " + key + " " + first(entry, "metric"))));
  }

  private static void ciscoLsa(JsonObject lsa, Set<String> facts) {
    String router = first(lsa, "adv_router");
    find(lsa, "links")
        .forEach(
            links ->
                links
                    .getAsJsonObject()
                    .asMap()
                    .forEach(
                        (id, link) -> facts.add(router + " " + id + " " + first(link, "metric"))));
    find(lsa, "attached_routers")
        .forEach(
            members ->
                members
                    .getAsJsonObject()
                    .keySet()
                    .forEach(member -> facts.add(first(lsa, "lsa_id") + " " + member + " 0")));
    find(lsa, "summary")
        .forEach(
            summary ->
                facts.add(router + " " + first(lsa, "lsa_id") + " " + first(summary, "metric")));
  }

  private static void junosLsa(JsonObject lsa, Set<String> facts) {
    String router = first(lsa, "advertising-router");
    find(lsa, "ospf-link")
        .forEach(
            links ->
                links
                    .getAsJsonArray()
                    .forEach(
                        link ->
                            facts.add(
                                router
                                    + " "
                                    + first(link, "link-id")
                                    + " "
                                    + first(link, "metric"))));
    find(lsa, "attached-router")
        .forEach(
            members ->
                members
                    .getAsJsonArray()
                    .forEach(
                        member ->
                            facts.add(first(lsa, "lsa-id") + " " + member.getAsString() + " 0")));
    find(lsa, "ospf-summary-lsa")
        .forEach(
            summary ->
                facts.add(
                    router
                        + " "
                        + first(lsa, "lsa-id")
                        + " "
                        + first(summary, "ospf-topology-metric")));
  }

  /**
   * One border router's dump, alone or beside the configs, against the tables of all six routers.
   */
  @ParameterizedTest
  @CsvSource({"ospf-frr, false", "ospf-frr, true", "isis-frr, false", "isis-frr, true"})
  void theWholeNetworkHasTheNextHopsOfTheRouteTables(String sample, boolean withConfigs)
      throws IOException, InputException {
    Path directory = Checkout.shared("samples/areas/" + sample);
    List<Path> inputs = new ArrayList<>(files(directory.resolve("a3"), ".*database.*"));
    inputs.addAll(withConfigs ? List.of(directory) : List.of());
    List<Network> networks = Importer.open(inputs, Progress.NONE).run(ImportOptions.ALL).networks();
    assertEquals(1, networks.size());
    NextHops hops = new NextHops(new NetworkState(networks.get(0)));
    String stem = sample.startsWith("ospf") && !withConfigs ? "10.255.0." : "a";

    for (int from = 1; from <= 6; from++) {
      Map<String, Set<String>> table = routes(directory, from, stem);
      for (int to = 1; to <= 6; to++) {
        Set<String> expected =
            from == to
                ? Set.of()
                : table.getOrDefault(
                    "10.255.0." + to + "/32", table.getOrDefault("0.0.0.0/0", Set.of()));
        assertEquals(
            expected,
            hops.from(stem + from, stem + to).stream()
                .map(NextHop::neighbour)
                .collect(Collectors.toSet()),
            from + " to " + to);
      }
    }
    assertEquals(
        withConfigs,
        networks.get(0).links().stream().allMatch(link -> link.first().interfaceName() != null));
  }

  /** The neighbours for each prefix. Level 1 is listed first, and is preferred. */
  private static Map<String, Set<String>> routes(Path directory, int router, String stem)
      throws IOException {
    Map<String, String> owners = new HashMap<>();
    for (int each = 1; each <= 6; each++) {
      for (String word :
          Files.readString(directory.resolve("a" + each + "/zebra.conf")).split("[\\s/]+")) {
        owners.put(word, stem + each);
      }
    }
    Map<String, Set<String>> routes = new HashMap<>();
    ROUTE
        .matcher(Files.readString(files(directory.resolve("a" + router), ".*_route\\.txt").get(0)))
        .results()
        .forEach(
            route ->
                routes.putIfAbsent(
                    route.group(1),
                    GATEWAY
                        .matcher(route.group())
                        .results()
                        .map(gateway -> owners.get(gateway.group(1)))
                        .collect(Collectors.toSet())));
    assertFalse(routes.isEmpty());
    return routes;
  }

  @Test
  void jsonSaysWhatTheTextSays() throws InputException {
    Repo dumps = new Repo(Checkout.shared("samples/areas/ospf-frr/a3"));

    assertEquals(
        dumps.imported("show_ip_ospf_database_router.txt").networks().stream()
            .map(Network::links)
            .toList(),
        dumps.imported("show_ip_ospf_database_router_json.txt").networks().stream()
            .map(Network::links)
            .toList());
  }
}
