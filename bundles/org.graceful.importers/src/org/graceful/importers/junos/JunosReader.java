package org.graceful.importers.junos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.device.RoutingStatements;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/** Turns the config of a Junos router into a {@link Device}. */
public final class JunosReader {
  /** Without a load-balancing policy, the forwarding table holds one next hop for each route. */
  private static final int PATHS_WITHOUT_POLICY = 1;

  private static final Pattern ROUTING_ENGINE =
      Pattern.compile("(?i)[-_.]re-?[01](?=$|[-_.])|^re[01][-_.]");

  private static final Map<String, Feature> FEATURES =
      Map.of(
          "protocols mpls label-switched-path", Feature.TE_TUNNELS,
          "protocols mpls container-label-switched-path", Feature.TE_TUNNELS,
          "protocols mpls static-label-switched-path", Feature.TE_TUNNELS,
          "protocols mpls lsp-external-controller", Feature.TE_TUNNELS,
          "protocols source-packet-routing source-routing-path", Feature.SR_POLICIES,
          "protocols source-packet-routing source-routing-path-template", Feature.SR_POLICIES,
          "protocols source-packet-routing lsp-external-controller", Feature.SR_POLICIES,
          "routing-options flex-algorithm", Feature.FLEX_ALGO,
          "protocols ospf3 realm ipv4-unicast", Feature.OTHER_IGP,
          "protocols rip", Feature.OTHER_IGP);

  private JunosReader() {}

  public static Device read(List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    ConfigText text = files.get(0);
    ConfigNode top = top(files, false, warnings);
    Device.onlyHostName(
        top.at("system", "host-name").children().stream().filter(ConfigNode::isOwn).toList());
    JunosInterfaces interfaces = new JunosInterfaces(top, warnings);
    JunosProtocols protocols =
        new JunosProtocols(
            interfaces,
            paths(top, warnings),
            top.at("routing-options", "router-id").text(),
            new JunosBorders(top.at("policy-options", "policy-statement")),
            warnings);
    List<Instance> instances = new ArrayList<>(protocols.ospf(top.at("protocols", "ospf"), false));
    instances.addAll(protocols.ospf(top.at("protocols", "ospf3"), true));
    instances.addAll(protocols.isis(top.at("protocols", "isis")));
    warnOfWhatIsLeft(top, warnings);

    Optional<ConfigNode> hostName =
        Stream.of(top, top.at("groups", "re0"), top.at("groups", "re1"), top.at("groups", "node0"))
            .flatMap(scope -> scope.at("system", "host-name").value().stream())
            .findFirst();
    String name =
        hostName
            .map(
                stated ->
                    top.at("system", "host-name").isInherited()
                        ? ROUTING_ENGINE.matcher(stated.word()).replaceFirst("")
                        : stated.word())
            .filter(stated -> !stated.isBlank())
            .orElseGet(text::nameFromPath);
    return Device.of(
            name,
            Platform.JUNOS,
            hostName.map(ConfigNode::place).orElse(Place.of(text.path())),
            interfaces.all(),
            interfaces.unitsByPort(),
            instances)
        .withMarked(
            KeptConfig.NONE
                .with(KeptClause.INACTIVE, inactive(top, warnings))
                .with(
                    KeptClause.PROTECTED,
                    top.at(JunosTree.PROTECTED).children().stream()
                        .map(ConfigNode::word)
                        .toList()));
  }

  private static ConfigNode top(
      List<ConfigText> files, boolean withStaticRoutes, Consumer<InputProblem> warnings)
      throws InputException {
    WordTree tree = JunosTree.parse(files, withStaticRoutes, warnings);
    // Only the group of the active routing engine applies; the first stands in for that one.
    tree.remove(List.of("apply-groups", "re1"));
    return ConfigNode.top(tree, JunosTree.GROUPS, warnings);
  }

  static List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException {
    ConfigNode top = top(files, true, reportedOnImport -> {});
    RoutingStatements found = new RoutingStatements();
    for (ConfigNode port : top.at("interfaces").children()) {
      for (ConfigNode unit : port.at("unit").children()) {
        unit.effectiveStatements()
            .forEach(line -> found.addOfInterface(port.word() + "." + unit.word(), line));
      }
    }
    for (String protocol : List.of("ospf", "ospf3", "isis", "isis-instance")) {
      found.addProcess(protocol, top.at("protocols", protocol));
    }
    ConfigNode options = top.at("routing-options");
    options
        .at("router-id")
        .effectiveStatements()
        .forEach(id -> found.addOfProcess("router-id", id));
    found.addStaticRoutes(options.at("static"));
    options.at("rib").children().forEach(table -> found.addStaticRoutes(table.at("static")));
    return found.all();
  }

  /** A deactivated stanza matters where the interface runs the IGP without it. */
  private static List<String> inactive(ConfigNode top, Consumer<InputProblem> warnings) {
    for (ConfigNode stanza : top.at(JunosTree.INACTIVE_STANZAS).children()) {
      String[] path = stanza.word().replaceFirst(" level [12]$", "").split(" ");
      if (top.has(path) || top.at(Arrays.copyOf(path, path.length - 1)).has("all")) {
        warnings.accept(Feature.INACTIVE_STANZA.at(stanza.place()));
      }
    }
    return JunosTree.withoutPrefixes(
        top.at(JunosTree.INACTIVE).children().stream().map(ConfigNode::word).toList());
  }

  private static int paths(ConfigNode top, Consumer<InputProblem> warnings) {
    List<ConfigNode> balancing = new ArrayList<>();
    for (ConfigNode export : top.at("routing-options", "forwarding-table", "export").children()) {
      for (String name : export.word().split("[()&|!\\s]+")) {
        ConfigNode policy = top.at("policy-options", "policy-statement", name);
        if (!policy.exists() && !name.isEmpty()) {
          warnings.accept(
              Feature.MISSING_CONFIG.from(
                  InputProblem.Kind.ASSUMED.at(
                      export.place(),
                      "this policy is not in the file; it is taken not to balance load")));
        }
        Stream.concat(Stream.of(policy), policy.at("term").children().stream())
            .filter(term -> term.has("then", "load-balance"))
            .forEach(balancing::add);
      }
    }
    if (balancing.isEmpty()) {
      return PATHS_WITHOUT_POLICY;
    }
    if (balancing.stream().allMatch(term -> term.has("from"))) {
      warnings.accept(
          Feature.PARTIAL_BALANCING.from(
              InputProblem.Kind.ASSUMED.at(
                  balancing.get(0).place(),
                  "this policy balances load for some routes only; it is taken to do so for all")));
    }
    String scope = top.has("routing-options", "maximum-ecmp") ? "routing-options" : "chassis";
    return (int)
        top.at(scope, "maximum-ecmp").number(1, Instance.MOST_PATHS).orElse(Router.ALL_PATHS);
  }

  private static void warnOfWhatIsLeft(ConfigNode top, Consumer<InputProblem> warnings) {
    FEATURES.forEach(
        (path, feature) -> {
          ConfigNode statement = top.at(path.split(" "));
          if (statement.exists() && !statement.has("disable")) {
            warnings.accept(feature.at(statement.place()));
          }
        });
    for (ConfigNode tunnels : top.at("routing-options", "dynamic-tunnels").children()) {
      if (tunnels.has("rsvp-te") || tunnels.has("spring-te")) {
        warnings.accept(
            (tunnels.has("rsvp-te") ? Feature.TE_TUNNELS : Feature.SR_POLICIES)
                .at(tunnels.place()));
      }
    }
    top.at("routing-instances").children().stream()
        .filter(instance -> instance.has("instance-type", "forwarding"))
        .forEach(instance -> warnings.accept(Feature.POLICY_ROUTING.at(instance.place())));
    if (top.has("protocols", "isis-instance")) {
      warnings.accept(
          UnreadStatements.notUnderstood(
              "IS-IS instance", top.at("protocols", "isis-instance").place()));
    }
    Stream.of("logical-systems", "logical-routers")
        .flatMap(keyword -> top.at(keyword).children().stream())
        .filter(system -> system.has("protocols", "isis") || system.has("protocols", "ospf"))
        .forEach(
            system ->
                warnings.accept(
                    InputProblem.Kind.LEFT_OUT.at(
                        system.place(),
                        "this logical system runs an IGP of its own and is left out")));
  }
}
