package org.graceful.importers.iosxr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.ios.LevelKeywords;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;

/**
 * One OSPF or OSPFv3 process of IOS XR, where an interface inherits from its area and that from the
 * process.
 */
record XrOspf(
    ConfigNode process,
    boolean ipv6,
    Function<ConfigNode, Optional<Interface>> interfaces,
    Consumer<InputProblem> warnings) {
  private static final double REFERENCE_BANDWIDTH = 100e6;
  private static final UnreadStatements STATEMENTS =
      new UnreadStatements(
          "OSPF",
          """
          address-family adjacency adjacency-sid affinity-map apply-weight area authentication
          authentication-key auto-cost bfd capability cost database-filter dead-interval default-cost
          default-information default-metric delay demand-circuit distance distribute external-out
          fast-reroute flex-algo flood-reduction hello-interval ignore interface link-down log
          loopback max-lsa max-metric maximum message-digest-key microloop monitor-convergence mpls
          mtu-ignore multi-area-interface neighbor network nsf nsr nssa packet-size passive prefix-sid
          prefix-suppression priority protocol queue range redistribute retransmit-interval
          route-policy router-id security segment-routing snmp spf stub summary-in summary-prefix
          timers trace transmit-delay vrf weight encryption graceful-restart instance stub-router
          """,
          "virtual-link sham-link distribute-list cost-fallback flex-algo ucmp point-to-multipoint");

  List<Instance> instances() {
    if (process.has("protocol", "shutdown")) {
      return List.of();
    }
    STATEMENTS.review(process, warnings);
    Instance.Settings settings =
        Instance.Settings.of(
                process.word(),
                (int)
                    process
                        .at("maximum", "paths")
                        .number(1, Instance.MOST_PATHS)
                        .orElse(Router.ALL_PATHS),
                Instance.Transit.overloadedIf(
                    process.at("max-metric", "router-lsa").statements().stream()
                            .anyMatch(LevelKeywords::isPermanent)
                        || process.at("stub-router", "router-lsa").mentions("always")))
            .withPassing(passing())
            .withRouterId(process.at("router-id").text())
            .keeping(process.at(ipv6 ? "stub-router" : "max-metric", "router-lsa"));
    List<Instance> instances = new ArrayList<>();
    for (ConfigNode section : process.at("area").children()) {
      Area.ospf(section.word())
          .ifPresentOrElse(
              area ->
                  instances.add(
                      Instance.ospf(
                              area.withIpv6(ipv6),
                              section.word(),
                              Instance.AreaType.of(section),
                              settings,
                              attachments(section))
                          .withBorder(XrBorders.ofArea(process, section))),
              () -> warnings.accept(UnreadStatements.notUnderstood("area", section.place())));
    }
    return instances;
  }

  /** A stub router of OSPFv3 that clears its R-bit or V6-bit is no way to anywhere. */
  private Passing passing() {
    ConfigNode keyword = process.at(ipv6 ? "stub-router" : "max-metric", "router-lsa");
    if (keyword.has("r-bit") || keyword.has("v6-bit")) {
      return Passing.USUAL;
    }
    List<String> options =
        keyword.statements().stream()
            .filter(LevelKeywords::isPermanent)
            .flatMap(each -> each.words().stream())
            .toList();
    return LevelKeywords.summariesUnder(new ConfigStatement(keyword.place(), options));
  }

  private Hellos hellos(ConfigNode section, ConfigNode area) {
    Function<String, ConfigNode> nearest =
        keyword ->
            Stream.of(section, area)
                .map(level -> level.at(keyword))
                .filter(ConfigNode::exists)
                .findFirst()
                .orElse(process.at(keyword));
    ConfigNode dead = nearest.apply("dead-interval");
    ConfigNode ignore = nearest.apply("mtu-ignore");
    boolean fast = dead.has("minimal");
    return new Hellos(
        nearest.apply("network").value().map(type -> NetworkType.named(type.word())),
        fast
            ? OptionalLong.of(0)
            : nearest.apply("hello-interval").number(1, Hellos.LONGEST_INTERVAL),
        fast ? OptionalLong.of(1) : dead.number(1, Hellos.LONGEST_INTERVAL),
        MtuCheck.onlyIf(!ignore.exists() || ignore.has("disable")),
        section.missingGroup());
  }

  private List<IgpInterface> attachments(ConfigNode area) {
    STATEMENTS.review(area, warnings);
    List<IgpInterface> attachments = new ArrayList<>();
    for (String keyword : List.of("interface", "multi-area-interface")) {
      for (ConfigNode section : area.at(keyword).children()) {
        STATEMENTS.review(section, warnings);
        boolean passive =
            Stream.of(section, area, process)
                .map(level -> level.at("passive"))
                .filter(ConfigNode::exists)
                .findFirst()
                .filter(statement -> !statement.text().equals("disable"))
                .isPresent();
        interfaces
            .apply(section)
            .ifPresent(
                via ->
                    attachments.add(
                        new IgpInterface(
                            via,
                            section.place(),
                            cost(section, area),
                            passive,
                            hellos(section, area),
                            keyword.equals("interface")
                                ? MetricForm.PLAIN
                                : MetricForm.SECONDARY)));
      }
    }
    return attachments;
  }

  private Cost cost(ConfigNode section, ConfigNode area) {
    for (ConfigNode level : List.of(section, area, process)) {
      OptionalLong cost = level.at("cost").number(1, Protocol.OSPF.maxWeight());
      if (cost.isPresent()) {
        return Cost.of(
            cost.getAsLong(), level.equals(section) && !section.at("cost").isInherited());
      }
    }
    if (process.has("auto-cost", "disable")) {
      warnings.accept(
          UnreadStatements.notUnderstood("'auto-cost disable'", process.at("auto-cost").place()));
    }
    OptionalLong megabits =
        process.at("auto-cost", "reference-bandwidth").number(1, Integer.MAX_VALUE);
    return new Cost.ByBandwidth(
        megabits.isPresent() ? megabits.getAsLong() * 1e6 : REFERENCE_BANDWIDTH, false);
  }
}
