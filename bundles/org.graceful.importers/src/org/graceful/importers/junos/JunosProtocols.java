package org.graceful.importers.junos;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/** The OSPF and IS-IS settings of a Junos config. */
record JunosProtocols(
    JunosInterfaces interfaces,
    int paths,
    String routerId,
    JunosBorders borders,
    Consumer<InputProblem> warnings) {
  private static final double OSPF_REFERENCE_BANDWIDTH = 100e6;

  private static final String SHARED =
      """
      apply-flags apply-macro authentication authentication-key authentication-type
      backup-spf-options bfd-liveness-detection delay-measurement delay-metric disable export
      external-preference graceful-restart hello-interval import interface ipv4-adjacency-segment
      ldp-synchronization link-protection metric no-eligible-backup no-eligible-remote-backup
      node-link-protection overload passive post-convergence-lfa preference prefix-export-limit
      priority reference-bandwidth rib-group source-packet-routing spf-options te-metric traceoptions
      traffic-engineering application-specific context-identifier enable job-stats lan-neighbor
      no-advertise-adjacency-segment spf-delay
      """;
  private static final UnreadStatements OSPF =
      new UnreadStatements(
          "OSPF",
          SHARED
              + """
              area area-range database-protection dead-interval demand-circuit domain-id
              flood-reduction interface-type ipsec-sa lsa-refresh-interval neighbor
              network-summary-export network-summary-import no-neighbor-down-notification
              no-nssa-abr no-rfc-1583 nssa poll-interval retransmit-interval rib-groups secondary stub
              topology transit-delay domain-vpn-tag dynamic-neighbors no-domain-vpn-tag
              no-interface-state-traps own-router-lsa route-type-community strict-bfd realm
              """,
          "label-switched-path shortcuts virtual-link sham-link-remote bandwidth-based-metrics p2mp flex-algorithm");
  private static final UnreadStatements ISIS =
      new UnreadStatements(
          "IS-IS",
          SHARED
              + """
              authentication-key-chain checksum clns-routing csnp-interval family
              hello-authentication-key hello-authentication-key-chain hello-authentication-type
              hello-padding hold-time ignore-attached-bit ipv4-multicast-metric ipv6-adjacency-segment
              ipv6-multicast-metric ipv6-unicast-metric labeled-preference level
              loose-authentication-check lsp-interval lsp-lifetime max-areas max-hello-size
              max-lsp-size max-snp-size mesh-group net no-adjacency-down-notification
              no-adjacency-holddown no-authentication-check no-csnp-authentication
              no-hello-authentication no-ipv4-multicast no-ipv6-multicast no-ipv6-routing
              no-ipv6-unicast no-psnp-authentication no-unicast-topology point-to-point
              purge-originator topologies wide-metrics-only flood-group layer2-map lsp-equal-cost
              interface-group-holddown-delay multicast-rpf-routes strict-dual-isis no-ipv4-routing
              """,
          "label-switched-path shortcuts bandwidth-based-metrics flex-algorithm");

  /** With a timeout, the overload lasts only for a while after the router starts. */
  private Instance.Settings settings(ConfigNode protocol) {
    boolean overloaded = protocol.has("overload") && !protocol.at("overload").mentions("timeout");
    Instance.Transit transit =
        overloaded && protocol.at("overload").mentions("advertise-high-metrics")
            ? Instance.Transit.HIGH_METRICS
            : Instance.Transit.overloadedIf(overloaded);
    ConfigNode overload = protocol.at("overload");
    if (!overload.isInherited()
        && overload.group().isPresent()
        && transit != Instance.Transit.OVERLOADED) {
      warnings.accept(
          Feature.GROUP_SETTINGS.from(
              InputProblem.Kind.ASSUMED.at(
                  overload.place(),
                  "a group sets the overload too; a ticket's restore brings back only the group's options")));
    }
    return Instance.Settings.of("", paths, transit).withRouterId(routerId).keeping(overload);
  }

  private Instance.Settings isisSettings(ConfigNode isis) {
    return settings(isis).leakingIf(isis.at("overload").mentions("allow-route-leaking"));
  }

  private static Hellos hellos(ConfigNode statement) {
    Hellos stated = Hellos.of(statement);
    return statement.has("point-to-point")
        ? stated.withType(Optional.of(NetworkType.POINT_TO_POINT))
        : stated;
  }

  private static Cost cost(ConfigNode metric, long least, long most, Cost otherwise) {
    OptionalLong value = metric.number(least, most);
    return value.isPresent() ? Cost.of(value.getAsLong(), !metric.isInherited()) : otherwise;
  }

  /** Removing a metric from one interface of {@code interface all} brings the common one back. */
  private IgpInterface attachment(
      Interface unit, ConfigNode statement, Cost cost, boolean passive, boolean checksMtu) {
    boolean common = statement.word().equals("all");
    return new IgpInterface(
        unit,
        common ? unit.place() : statement.place(),
        common && cost instanceof Cost.Configured own ? new Cost.Implied(own.metric()) : cost,
        passive,
        hellos(statement).checkingMtu(MtuCheck.onlyIf(checksMtu)),
        common ? inheritance(statement) : MetricForm.PLAIN);
  }

  /** A stanza with words that are not known, such as a key, is copied on the router. */
  private MetricForm inheritance(ConfigNode all) {
    List<String> statements =
        all.statements().stream()
            .map(ConfigStatement::text)
            .filter(text -> !text.isEmpty() && !text.startsWith("apply-groups"))
            .distinct()
            .toList();
    KeptConfig kept =
        KeptConfig.NONE.with(KeptClause.INHERITS, JunosTree.withoutPrefixes(statements));
    if (kept.has(KeptClause.INHERITS_ALL) && all.group().isPresent()) {
      warnings.accept(
          Feature.GROUP_SETTINGS.from(
              InputProblem.Kind.ASSUMED.at(
                  all.place(),
                  "a ticket copies 'interface all' to set a metric, and the copy lacks what a group adds; give the interfaces stanzas of their own first")));
    }
    return new MetricForm(false, kept);
  }

  List<Instance> ospf(ConfigNode ospf, boolean ipv6) {
    if (ospf.has("disable")) {
      return List.of();
    }
    OSPF.review(ospf, warnings);
    Cost automatic =
        new Cost.ByBandwidth(
            JunosInterfaces.bandwidth(ospf.at("reference-bandwidth"), warnings)
                .orElse(OSPF_REFERENCE_BANDWIDTH),
            false);
    Set<Interface> listed = new HashSet<>();
    ospf.at("area")
        .children()
        .forEach(area -> listed.addAll(interfaces.named(area, unit -> false).keySet()));
    List<Instance> instances = new ArrayList<>();
    for (ConfigNode section : ospf.at("area").children()) {
      OSPF.review(section, warnings);
      section.at("interface").children().forEach(statement -> OSPF.review(statement, warnings));
      List<IgpInterface> attachments = new ArrayList<>();
      interfaces
          .named(
              section,
              unit ->
                  !listed.contains(unit)
                      && interfaces.carries(unit, ipv6)
                      && (ipv6 || !unit.addresses().isEmpty()))
          .forEach(
              (unit, statement) -> {
                Cost cost = cost(statement.at("metric"), 1, Protocol.OSPF.maxWeight(), automatic);
                attachments.add(
                    attachment(
                        unit,
                        statement,
                        cost,
                        statement.has("passive") || statement.has("disable"),
                        true));
              });
      Area.ospf(section.word())
          .ifPresentOrElse(
              area ->
                  instances.add(
                      Instance.ospf(
                              area.withIpv6(ipv6),
                              section.word(),
                              Instance.AreaType.of(section),
                              settings(ospf).withPassing(Passing.ROUTES),
                              attachments)
                          .withBorder(borders.ofArea(ospf, section))),
              () -> warnings.accept(UnreadStatements.notUnderstood("area", section.place())));
    }
    return instances;
  }

  List<Instance> isis(ConfigNode isis) {
    if (isis.has("disable") || !isis.exists()) {
      return List.of();
    }
    reviewWithLevels(isis);

    isis.at("interface").children().forEach(this::reviewWithLevels);
    OptionalDouble reference = JunosInterfaces.bandwidth(isis.at("reference-bandwidth"), warnings);
    Cost automatic =
        reference.isPresent()
            ? new Cost.ByBandwidth(reference.getAsDouble(), false)
            : Cost.ISIS_DEFAULT;
    Map<Interface, ConfigNode> units = isisUnits(isis);
    List<String> titles = new ArrayList<>(interfaces.titles());
    isis.at("net").children().forEach(title -> titles.add(title.word()));
    List<Instance> instances = new ArrayList<>();
    for (int level = 1; level <= 2; level++) {
      ConfigNode common = isis.at("level", Integer.toString(level));
      // Junos reads both styles whichever it sends.
      MetricStyle style =
          common.has("wide-metrics-only") ? MetricStyle.WIDE_TRANSITION : MetricStyle.TRANSITION;
      if (!common.has("disable") && !isis.has("no-ipv4-routing")) {
        instances.add(
            Instance.isis(
                level,
                titles,
                style,
                isisSettings(isis),
                attachments(units, common.word(), Routed.IPV4, automatic)));
      }
      if (!common.has("disable") && !isis.has("no-ipv6-routing")) {
        boolean own = isis.has("topologies", "ipv6-unicast");
        List<IgpInterface> attached =
            attachments(
                units, common.word(), own ? Routed.OWN_IPV6 : Routed.SHARED_IPV6, automatic);
        instances.add(
            Instance.isis(level, titles, style, isisSettings(isis), attached).forIpv6(own));
      }
    }
    BorderPolicy border = borders.ofLevels(isis);
    return instances.stream().map(instance -> instance.withBorder(border)).toList();
  }

  /**
   * {@code interface all} takes the units with the family. Of the missing groups, those that named
   * units rely on are taken to add it; any, if no unit is named.
   */
  private Map<Interface, ConfigNode> isisUnits(ConfigNode isis) {
    List<Interface> named =
        interfaces.named(isis, unit -> false).entrySet().stream()
            .filter(
                each ->
                    each.getKey().kind() != Interface.Kind.LOCAL
                        && !each.getValue().has("passive")
                        && !each.getValue().has("disable"))
            .map(Map.Entry::getKey)
            .toList();
    Set<String> reliedOn =
        named.stream()
            .flatMap(unit -> interfaces.missingGroup(unit).stream())
            .collect(Collectors.toSet());
    return interfaces.named(
        isis,
        unit ->
            interfaces.hasIso(unit)
                || interfaces
                    .missingGroup(unit)
                    .filter(group -> named.isEmpty() || reliedOn.contains(group))
                    .isPresent());
  }

  /** What IS-IS routes, with the keywords for an interface's metric and for leaving it out. */
  private enum Routed {
    IPV4("metric", "no-unicast-topology"),
    SHARED_IPV6("metric", "no-unicast-topology"),
    OWN_IPV6("ipv6-unicast-metric", "no-ipv6-unicast");

    private final String metric;
    private final String exclusion;

    Routed(String metric, String exclusion) {
      this.metric = metric;
      this.exclusion = exclusion;
    }
  }

  private void reviewWithLevels(ConfigNode section) {
    ISIS.review(section, warnings);
    section.at("level").children().forEach(level -> ISIS.review(level, warnings));
  }

  private List<IgpInterface> attachments(
      Map<Interface, ConfigNode> units, String level, Routed routed, Cost automatic) {
    List<IgpInterface> attachments = new ArrayList<>();
    units.forEach(
        (unit, statement) -> {
          ConfigNode own = statement.at("level", level);
          boolean passive =
              own.has("passive")
                  || Stream.of("passive", "disable", routed.exclusion).anyMatch(statement::has);
          if (interfaces.carries(unit, routed != Routed.IPV4)
              && (passive || canRunIsis(unit, statement))
              && !own.has("disable")) {
            // Hellos are padded only to 1492 bytes.
            attachments.add(
                attachment(
                    unit,
                    statement,
                    cost(own.at(routed.metric), 0, Cost.ISIS_UNUSABLE, automatic),
                    passive,
                    false));
          }
        });
    return attachments;
  }

  private boolean canRunIsis(Interface unit, ConfigNode statement) {
    if (interfaces.hasIso(unit) || unit.kind() == Interface.Kind.LOCAL) {
      return true;
    }
    Optional<String> group = interfaces.missingGroup(unit);
    warnings.accept(
        group
            .map(
                name ->
                    UnreadStatements.assumed(
                        name, "add 'family iso', and nothing else", unit.place()))
            .orElseGet(
                () ->
                    InputProblem.Kind.LEFT_OUT
                        .at(
                            statement.place(),
                            unit.name() + " is left out: without 'family iso' it cannot run IS-IS")
                        .withCause("IS-IS interfaces lack 'family iso'")));
    return group.isPresent();
  }
}
