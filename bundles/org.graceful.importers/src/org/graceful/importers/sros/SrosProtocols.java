package org.graceful.importers.sros;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;
import org.graceful.text.spelling.Rates;

/** The OSPF, OSPFv3 and IS-IS instances of an SR OS router. */
record SrosProtocols(
    SrosInterfaces interfaces, int paths, String routerId, Consumer<InputProblem> warnings) {
  private static final double OSPF_REFERENCE_BANDWIDTH = 100e9;
  private static final String SHARED =
      """
      admin-state advertise-router-capability authentication authentication-key authentication-keychain
      authentication-type auth-keychain bfd-enable bfd-liveness bier class-forwarding database-export
      disable-ldp-sync entropy-label export export-limit export-policy external-preference flex-algo
      graceful-restart hello-interval igp-shortcut import import-policy interface interface-type
      ldp-sync lfa-policy-map loopfree-alternate loopfree-alternates loopfree-alternate-exclude metric
      multicast-import node-sid overload overload-on-boot passive preference priority reference-bandwidth
      retransmit-interval rib-priority router-id segment-routing segment-routing-v6 sid-protection timers
      traffic-engineering traffic-engineering-options unicast-import unicast-import-disable
      adjacency-sid adjacency-set bfd-strict conditional-advertise-prefix
      """;
  private static final String UNMODELLED =
      "flexible-algorithms rsvp-shortcut advertise-tunnel-link ldp-over-rsvp load-balancing-weight";
  private static final UnreadStatements OSPF =
      new UnreadStatements(
          "OSPF",
          SHARED
              + """
              advertise-subnet area area-range asbr blackhole-aggregate compatible-rfc1583 dead-interval
              external-db-overflow lsa-filter-out message-digest-key mtu multi-instance neighbor nssa
              overload-include-ext-1 overload-include-ext-2 overload-include-stub poll-interval
              rtr-adv-lsa-limit secondary stub transit-delay database-export-exclude
              """,
          UNMODELLED + " virtual-link");
  private static final UnreadStatements ISIS =
      new UnreadStatements(
          "IS-IS",
          SHARED
              + """
              advertise-passive-only all-l1isis all-l2isis area-address area-id authentication-check
              csnp-authentication csnp-interval default-instance default-metric default-route-tag
              default-ipv4-multicast-metric default-ipv6-multicast-metric default-ipv6-unicast-metric
              hello-auth-keychain hello-authentication-key hello-authentication-keychain
              hello-authentication-type hello-multiplier hello-padding ignore-attached-bit
              ignore-lsp-errors ignore-narrow-metric iid-tlv-enable ipv4-adjacency-sid
              ipv4-multicast-disable ipv4-multicast-metric ipv4-multicast-routing ipv4-node-sid
              ipv4-routing ipv6-adjacency-sid ipv6-multicast-disable ipv6-multicast-metric
              ipv6-multicast-routing ipv6-node-sid ipv6-routing ipv6-unicast-disable ipv6-unicast-metric
              level level-capability link-group lsp-lifetime lsp-minimum-remaining-lifetime lsp-mtu-size
              lsp-pacing-interval lsp-refresh-interval mesh-group mru-mismatch-detection multi-topology
              overload-export-external overload-export-interlevel overload-include-locators poi-tlv-enable
              prefix-attributes-tlv prefix-limit psnp-authentication sd-offset sf-offset
              standard-multi-instance strict-adjacency-check summary-address suppress-attached-bit
              system-id tag wide-metrics-only
              """,
          UNMODELLED);
  private static final Map<String, Double> UNITS =
      Map.of("kbps", 1e3, "mbps", 1e6, "gbps", 1e9, "tbps", 1e12);

  List<Instance> ospf(ConfigNode process, boolean ipv6) {
    review(OSPF, process);
    Instance.Settings settings =
        settings(process, Instance.Transit.overloadedIf(isOverloaded(process)))
            .withPassing(Passing.ROUTES)
            .withRouterId(process.has("router-id") ? process.at("router-id").text() : routerId);
    double reference = referenceBandwidth(process).orElse(OSPF_REFERENCE_BANDWIDTH);
    List<Instance> instances = new ArrayList<>();
    for (ConfigNode section : process.at("area").children()) {
      review(OSPF, section);
      List<IgpInterface> attachments = new ArrayList<>();
      for (ConfigNode statement : section.at("interface").children()) {
        review(OSPF, statement);
        interfaces
            .find(statement)
            .ifPresent(
                via -> {
                  Cost cost =
                      stated(statement.at("metric"), Protocol.OSPF.maxWeight())
                          .orElseGet(() -> interfaces.defaultCost(via, reference));
                  attachments.add(
                      new IgpInterface(
                          via,
                          statement.place(),
                          cost,
                          isSilent(statement),
                          Hellos.of(statement),
                          interfaces.formOf(via)));
                });
      }
      Instance.AreaType type = Instance.AreaType.of(section);
      Area.ospf(section.word())
          .ifPresentOrElse(
              area ->
                  instances.add(
                      Instance.ospf(
                              area.withIpv6(ipv6), section.word(), type, settings, attachments)
                          .withBorder(SrosBorders.ofArea(process, section, ipv6))),
              () -> warnings.accept(UnreadStatements.notUnderstood("area", section.place())));
    }
    return instances;
  }

  List<Instance> isis(ConfigNode process) {
    review(ISIS, process);
    process.at("level").children().forEach(level -> review(ISIS, level));
    for (ConfigNode statement : process.at("interface").children()) {
      review(ISIS, statement);
      statement.at("level").children().forEach(level -> review(ISIS, level));
    }
    String ipv6 = process.at("ipv6-routing").text();
    List<Instance> instances = new ArrayList<>();
    for (int level = 1; level <= 2; level++) {
      if (hasLevel(process, level) && !process.at("ipv4-routing").text().equals("false")) {
        instances.add(level(process, level, attachments(process, level, false, "metric")));
      }
      if (hasLevel(process, level) && ipv6.matches("native|mt")) {
        boolean own = ipv6.equals("mt");
        instances.add(
            level(
                    process,
                    level,
                    attachments(process, level, true, own ? "ipv6-unicast-metric" : "metric"))
                .forIpv6(own));
      }
    }
    return instances;
  }

  private Instance level(ConfigNode process, int level, List<IgpInterface> attachments) {
    String systemId = process.has("system-id") ? process.at("system-id").text() : "0000.0000.0000";
    List<String> titles =
        Stream.of("area-address", "area-id")
            .flatMap(keyword -> process.at(keyword).children().stream())
            .map(area -> area.word() + systemId + "00")
            .toList();
    // Without wide-metrics-only, wide metrics are sent as well where a feature needs them.
    boolean needsWide =
        Stream.of("traffic-engineering", "segment-routing", "ipv6-routing")
            .anyMatch(keyword -> SrosTree.isOn(process.at(keyword)));
    MetricStyle style =
        SrosTree.isOn(process.at("level", Integer.toString(level), "wide-metrics-only"))
            ? SrosTree.isOn(process.at("ignore-narrow-metric"))
                ? MetricStyle.WIDE
                : MetricStyle.WIDE_TRANSITION
            : needsWide ? MetricStyle.TRANSITION : MetricStyle.NARROW_TRANSITION;
    Instance.Transit transit =
        isOverloaded(process) && SrosTree.isOn(process.at("overload", "max-metric"))
            ? Instance.Transit.HIGH_METRICS
            : Instance.Transit.overloadedIf(isOverloaded(process));
    return Instance.isis(
            level,
            titles,
            style,
            withInterlevelExport(settings(process, transit), process),
            attachments)
        .withBorder(SrosBorders.ofLevels(process));
  }

  /** A drain must take that setting out, or the router would go on joining its levels. */
  private Instance.Settings withInterlevelExport(Instance.Settings settings, ConfigNode process) {
    ConfigNode export = process.at(KeptClause.SROS_INTERLEVEL_EXPORT);
    boolean exports = SrosTree.isOn(export);
    if (!exports || !hasLevel(process, 1) || !hasLevel(process, 2)) {
      return settings.leakingIf(exports);
    }
    if (export.group().isPresent()) {
      warnings.accept(Feature.GROUP_SETTINGS.at(export.place()));
      return settings.leakingIf(true);
    }
    KeptConfig kept = settings.overload();
    return settings
        .leakingIf(true)
        .keeping(
            Stream.concat(
                    kept.texts(KeptClause.OVERLOAD).stream(),
                    Stream.of(KeptClause.SROS_INTERLEVEL_EXPORT))
                .toList(),
            kept.texts(KeptClause.OVERLOAD_GROUP).stream().findAny());
  }

  /** The overload at start-up is a setting of its own, which a drain leaves alone. */
  private Instance.Settings settings(ConfigNode process, Instance.Transit transit) {
    if (process.at("overload").mentions("timeout")) {
      warnings.accept(
          InputProblem.Kind.ASSUMED.at(
              process.at("overload").place(),
              "this overload has a timeout, which is taken to have run out"));
    }
    Instance.Settings settings = Instance.Settings.of(process.word(), paths, transit);
    return process.has("overload", "false") ? settings : settings.keeping(process.at("overload"));
  }

  private List<IgpInterface> attachments(
      ConfigNode process, int level, boolean ipv6, String metric) {
    OptionalDouble reference = referenceBandwidth(process);
    OptionalLong common =
        process
            .at("level", Integer.toString(level), "default-" + metric)
            .number(1, Cost.ISIS_UNUSABLE);
    Cost fallback = common.isPresent() ? new Cost.Implied(common.getAsLong()) : Cost.ISIS_DEFAULT;
    List<IgpInterface> attachments = new ArrayList<>();
    for (ConfigNode statement : process.at("interface").children()) {
      ConfigNode own = statement.at("level", Integer.toString(level));
      boolean silent =
          isSilent(statement)
              || SrosTree.isOn(own.at("passive"))
              || (ipv6
                  && (statement.has("ipv6-unicast-disable")
                      || statement.at("ipv6-unicast").text().equals("false")));
      interfaces
          .find(statement)
          .filter(via -> hasLevel(statement, level) && (ipv6 || !isIpv6Only(via)))
          .ifPresent(
              via -> {
                Cost cost =
                    stated(own.at(metric), Cost.ISIS_UNUSABLE)
                        .orElseGet(
                            () ->
                                reference.isPresent()
                                    ? interfaces.defaultCost(via, reference.getAsDouble())
                                    : fallback);
                attachments.add(
                    new IgpInterface(
                        via,
                        statement.place(),
                        cost,
                        silent,
                        Hellos.of(statement)
                            .checkingMtu(MtuCheck.onlyIf(pads(process, statement, level))),
                        interfaces.formOf(via)));
              });
    }
    return attachments;
  }

  /** Hellos are padded only on request. The setting nearest to the interface's level counts. */
  private static boolean pads(ConfigNode process, ConfigNode statement, int level) {
    return Stream.of(statement, process)
        .flatMap(scope -> Stream.of(scope.at("level", Integer.toString(level)), scope))
        .map(scope -> scope.at("hello-padding").text())
        .filter(setting -> !setting.isEmpty())
        .findFirst()
        .filter(setting -> !setting.equals("none"))
        .isPresent();
  }

  private static boolean isIpv6Only(Interface via) {
    return !via.unnumbered() && via.addresses().stream().allMatch(Address::isIpv6);
  }

  private static boolean hasLevel(ConfigNode scope, int level) {
    return !scope.at("level-capability").text().matches("(?:level-)?" + (3 - level));
  }

  private static boolean isSilent(ConfigNode statement) {
    return SrosTree.isDisabled(statement) || SrosTree.isOn(statement.at("passive"));
  }

  /** With a timeout, the overload ends by itself. */
  private static boolean isOverloaded(ConfigNode process) {
    ConfigNode overload = process.at("overload");
    return overload.exists() && !overload.has("false") && !overload.mentions("timeout");
  }

  private static Optional<Cost> stated(ConfigNode metric, long most) {
    return metric.number(1, most).stream()
        .mapToObj(value -> Cost.of(value, !metric.isInherited()))
        .findAny();
  }

  /** A number of kbit/s, or in the classic form a sum such as {@code tbps 1 gbps 600}. */
  private OptionalDouble referenceBandwidth(ConfigNode process) {
    ConfigNode keyword = process.at("reference-bandwidth");
    ConfigStatement amounts =
        new ConfigStatement(keyword.place(), List.of(keyword.text().split(" ")));
    double rate = 0;
    for (int i = 0; i < amounts.words().size(); i++) {
      rate +=
          amounts.number(i, 1, Long.MAX_VALUE).orElse(0)
              * UNITS.getOrDefault(amounts.word(i - 1), i == 0 ? 1e3 : 0);
    }
    if (rate == 0 && keyword.exists()) {
      warnings.accept(UnreadStatements.notUnderstood("bandwidth", keyword.place()));
    }
    return rate == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.min(rate, Rates.HIGHEST));
  }

  /** A detailed listing also shows what is switched off. */
  private void review(UnreadStatements known, ConfigNode section) {
    for (ConfigNode statement : section.children()) {
      if (SrosTree.isOn(statement) && !SrosTree.isDisabled(statement)) {
        known.review(List.of(statement.word()), statement.place()).ifPresent(warnings);
      }
    }
  }
}
