package org.graceful.importers.sros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.device.RoutingStatements;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/** Turns the config of an SR OS router into a {@link Device}. Only the base router is read. */
record SrosReader(SrosPlatform platform, ConfigNode router, Consumer<InputProblem> warnings) {
  /** Without {@code ecmp}, a route has one next hop. */
  private static final int DEFAULT_PATHS = 1;

  static Device read(SrosPlatform platform, List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    ConfigNode top =
        ConfigNode.top(SrosParser.parse(platform, files, false), SrosTree.GROUPS, warnings);
    Optional<ConfigNode> name = Device.onlyHostName(top.at("system", "name").children());
    SrosReader reader = new SrosReader(platform, top.at("router", SrosTree.BASE), warnings);
    SrosInterfaces interfaces = new SrosInterfaces(platform, top, warnings);
    reader.reportFeatures();
    return Device.of(
        name.map(ConfigNode::word).orElseGet(files.get(0)::nameFromPath),
        platform.platform(),
        name.map(ConfigNode::place).orElse(Place.of(files.get(0).path())),
        interfaces.all(),
        interfaces.unitsByPort(),
        reader.instances(interfaces));
  }

  static List<RoutingStatement> routingStatements(SrosPlatform platform, List<ConfigText> files)
      throws InputException {
    ConfigNode top =
        ConfigNode.top(
            SrosParser.parse(platform, files, true), SrosTree.GROUPS, reportedOnImport -> {});
    ConfigNode base = top.at("router", SrosTree.BASE);
    RoutingStatements found = new RoutingStatements();
    List<ConfigNode> owners = new ArrayList<>(top.at("service", "ies").children());
    owners.add(base);
    for (ConfigNode owner : owners) {
      for (ConfigNode section : owner.at("interface").children()) {
        section.effectiveStatements().forEach(line -> found.addOfInterface(section.word(), line));
      }
    }
    for (String protocol : List.of("ospf", "ospf3", "isis")) {
      for (ConfigNode process : base.at(protocol).children()) {
        found.addProcess(protocol + " " + process.word(), process);
      }
    }
    base.at("router-id").effectiveStatements().forEach(id -> found.addOfProcess("router-id", id));
    base.children().stream()
        .filter(keyword -> keyword.word().startsWith(SrosTree.STATIC_ROUTE))
        .forEach(found::addStaticRoutes);
    return found.all();
  }

  private List<Instance> instances(SrosInterfaces interfaces) {
    int paths = (int) router.at("ecmp").number(1, Instance.MOST_PATHS).orElse(DEFAULT_PATHS);
    SrosProtocols protocols =
        new SrosProtocols(interfaces, paths, router.at("router-id").text(), warnings);
    List<Instance> instances = new ArrayList<>();
    running("ospf").forEach(process -> instances.addAll(protocols.ospf(process, false)));
    for (ConfigNode process : running("ospf3")) {
      // Instances from 64 on carry IPv4.
      if (process.word().matches("6[4-9]|[7-9]\\d")) {
        warnings.accept(Feature.OTHER_IGP.at(process.place()));
      } else {
        instances.addAll(protocols.ospf(process, true));
      }
    }
    running("isis").forEach(process -> instances.addAll(protocols.isis(process)));
    return instances;
  }

  private List<ConfigNode> running(String protocol) {
    List<ConfigNode> running = new ArrayList<>();
    for (ConfigNode process : router.at(protocol).children()) {
      Optional<String> group =
          process.missingGroup().filter(missing -> !process.has("admin-state"));
      if (platform.isEnabled(process) || group.isPresent()) {
        group.ifPresent(
            missing ->
                warnings.accept(
                    UnreadStatements.assumed(missing, "enable the instance", process.place())));
        running.add(process);
        report(Feature.SHORTCUTS, process.at("igp-shortcut"), platform::isEnabled);
      } else if (process.has("interface") || process.has("area")) {
        warnings.accept(
            InputProblem.Kind.LEFT_OUT.at(
                process.place(), "this IGP instance is left out: it is not enabled"));
      }
    }
    return running;
  }

  private void reportFeatures() {
    for (ConfigNode lsp : router.at("mpls", "lsp").children()) {
      report(
          lsp.has("sr-te") || lsp.has("type", "p2p-sr-te")
              ? Feature.SR_POLICIES
              : Feature.TE_TUNNELS,
          lsp,
          platform::isEnabled);
    }
    for (String keyword :
        List.of("auto-lsp", "static-lsp", "forwarding-policies", "pce-initiated-lsp")) {
      report(Feature.TE_TUNNELS, router.at("mpls", keyword), any -> true);
    }
    report(Feature.SR_POLICIES, router.at("segment-routing", "sr-policies"), platform::isEnabled);
    report(Feature.UNEQUAL_COST, router.at("weighted-ecmp"), SrosTree::isOn);
    report(Feature.OTHER_IGP, router.at("rip"), platform::isEnabled);
  }

  private void report(Feature feature, ConfigNode statement, Predicate<ConfigNode> inUse) {
    if (statement.exists() && inUse.test(statement)) {
      warnings.accept(feature.at(statement.place()));
    }
  }
}
