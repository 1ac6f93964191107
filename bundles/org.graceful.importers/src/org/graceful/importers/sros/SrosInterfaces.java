package org.graceful.importers.sros;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.MetricForm;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.InterfaceTable;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/**
 * The interfaces of the base router and of its IES services, with their ports and LAGs. An
 * interface has a name of the user's choice, and is to its port what a unit is elsewhere.
 */
final class SrosInterfaces {
  private static final Pattern BREAKOUT = Pattern.compile("c\\d+-(\\d+g).*");
  private static final Pattern CARD_SPEED = Pattern.compile("(?<!\\d)(\\d{1,3}g)b");
  private static final Pattern SLOT = Pattern.compile("(\\d+)/(\\d+)/.*");

  private final SrosPlatform platform;
  private final ConfigNode top;
  private final Consumer<InputProblem> warnings;
  private final InterfaceTable interfaces = new InterfaceTable();
  private final Map<String, String> services = new HashMap<>();
  private final Map<String, SrosLag> lags = new HashMap<>();
  private final Map<String, Interface> resolved;

  SrosInterfaces(SrosPlatform platform, ConfigNode top, Consumer<InputProblem> warnings) {
    this.platform = platform;
    this.top = top;
    this.warnings = warnings;
    ConfigNode router = top.at("router", SrosTree.BASE);
    top.at("port").children().forEach(this::readPort);
    top.at("lag").children().forEach(this::readLag);
    router.at("interface").children().forEach(this::readInterface);
    top.at("service", "ies")
        .children()
        .forEach(
            service ->
                service
                    .at("interface")
                    .children()
                    .forEach(each -> readServiceInterface(service, each)));
    for (ConfigNode scope : List.of(router, top.at("routing-options"))) {
      for (ConfigNode group : scope.at("if-attribute", "srlg-group").children()) {
        group
            .at("value")
            .value()
            .ifPresent(number -> interfaces.numberRiskGroup(group.word(), number.word()));
      }
    }
    for (ConfigNode each : router.at("mpls", "interface").children()) {
      interfaces.declared(each.word()).ifPresent(draft -> addRiskGroups(each, draft));
    }
    for (ConfigNode sap : top.at(SrosTree.SAPS).children()) {
      if (!SrosTree.isDisabled(sap)) {
        interfaces.addService(sap.word().split(":")[0], "sap " + sap.word());
      }
    }
    resolved = interfaces.resolve(warnings);
  }

  Map<String, List<String>> unitsByPort() {
    return interfaces.unitsByPort();
  }

  Collection<Interface> all() {
    return resolved.values();
  }

  /** The interface that a protocol's statement names. */
  Optional<Interface> find(ConfigNode statement) {
    return statement.word().equals("system")
        ? Optional.ofNullable(resolved.get("system"))
        : interfaces.find(resolved, statement.word(), statement.place(), warnings);
  }

  /** The cost that the router derives from that reference bandwidth. */
  Cost defaultCost(Interface via, double reference) {
    SrosLag lag = lags.get(via.port().name());
    return lag == null ? new Cost.ByBandwidth(reference, false) : lag.cost(reference, via.speed());
  }

  /** Names the service that the interface belongs to, if any. */
  MetricForm formOf(Interface via) {
    return new MetricForm(
        false,
        KeptConfig.NONE.with(
            KeptClause.SERVICE, Stream.ofNullable(services.get(via.name())).toList()));
  }

  private InterfaceDraft declare(ConfigNode section) {
    return interfaces.draft(
        section.word(),
        section.place(),
        draft -> draft.setDescription(section.at("description").text()));
  }

  private void readPort(ConfigNode port) {
    InterfaceDraft draft = declare(port);
    ConfigNode connector = top.at("port", port.word().replaceFirst("(/c\\d+)/\\d+$", "$1"));
    draft.setShut(
        !platform.isEnabled(port) || (connector.exists() && !platform.isEnabled(connector)));
    draft.setShaper(SrosShaping.ofPort(port));
    Matcher breakout = BREAKOUT.matcher(connector.at("connector", "breakout").text());
    Speed.ofSetting(port.at("ethernet", "speed").text())
        .or(() -> breakout.matches() ? Speed.ofSetting(breakout.group(1)) : Optional.empty())
        .or(() -> speedOfCard(port.word()))
        .ifPresent(draft::setSpeed);
  }

  /** The name of a card's type tells its highest speed, which a port need not run at. */
  private Optional<Speed> speedOfCard(String port) {
    Matcher slot = SLOT.matcher(port);
    String type =
        slot.matches()
            ? top.at("card", slot.group(1), "mda", slot.group(2), "mda-type").text()
            : "";
    return CARD_SPEED
        .matcher(type)
        .results()
        .findFirst()
        .flatMap(rate -> Speed.ofSetting(rate.group(1)))
        .map(speed -> Speed.guess(speed.rate()));
  }

  private void readLag(ConfigNode lag) {
    InterfaceDraft draft = declare(lag);
    draft.setShut(!platform.isEnabled(lag));
    Set<String> subgroups = new HashSet<>();
    Map<String, InterfaceDraft> members = new LinkedHashMap<>();
    Map<String, String> hashWeights = new HashMap<>();
    for (ConfigStatement member : lag.at("port").statements()) {
      for (String port :
          member.words().stream().takeWhile(word -> SLOT.matcher(word).matches()).toList()) {
        members.computeIfAbsent(port, name -> port(name, member.place())).setBundle(lag.word());
        if (member.words().contains("hash-weight")) {
          hashWeights.put(port, member.wordAfter("hash-weight"));
        }
      }
      subgroups.add(member.wordAfter("sub-group"));
    }
    if (subgroups.stream().anyMatch(number -> !number.matches("1?"))) {
      warnings.accept(Feature.STANDBY_MEMBERS.at(lag.place()));
    }
    List<SrosLag.Port> ports = new ArrayList<>();
    members.forEach(
        (name, port) ->
            ports.add(
                new SrosLag.Port(
                    port.speed(), !port.isShut(), hashWeights.getOrDefault(name, ""))));
    SrosLag behaviour = new SrosLag(lag, ports, warnings);
    behaviour.applyThresholds(draft);
    lags.put(lag.word(), behaviour);
  }

  private InterfaceDraft port(String name, Place named) {
    return interfaces.draft(
        name,
        named,
        draft ->
            warnings.accept(
                UnreadStatements.assumed("the section of a port or LAG", "enable it", named)));
  }

  private void readServiceInterface(ConfigNode service, ConfigNode section) {
    InterfaceDraft draft = readInterface(section);
    services.put(section.word(), service.word());
    if (!platform.isEnabled(service)) {
      draft.setShut(true);
    }
    if (section.has("spoke-sdp") || section.has("vpls")) {
      draft.setKind(Interface.Kind.VIRTUAL);
    }
  }

  private InterfaceDraft readInterface(ConfigNode section) {
    InterfaceDraft draft = declare(section);
    draft.setShut(SrosTree.isDisabled(section));
    boolean local = section.word().equals("system") || SrosTree.isOn(section.at("loopback"));
    if (local) {
      draft.setKind(Interface.Kind.LOCAL);
    }
    draft.setMtu(mtu(section));
    draft.setShaper(SrosShaping.ofInterface(section));
    section
        .at(section.has("sap") ? "sap" : "port")
        .value()
        .ifPresent(
            binding -> {
              String[] parts = binding.word().split(":", 2);
              port(parts[0], binding.place());
              draft.setParent(parts[0]);
              draft.setVlan(parts.length == 2 ? parts[1] : "");
            });
    if (!local
        && !section.has("port")
        && !section.has("sap")
        && !section.has("spoke-sdp")
        && !section.has("vpls")
        && section.missingGroup().isEmpty()) {
      // Without a port it stays down.
      draft.setShut(true);
    }
    ConfigNode unnumbered =
        section.has("unnumbered") ? section.at("unnumbered") : section.at("ipv4", "unnumbered");
    if (unnumbered.exists()) {
      draft.borrowAddressOf(
          unnumbered.at("ip-int-name").value().map(ConfigNode::word).orElse("system"));
    }
    readAddresses(section, draft);
    addRiskGroups(section.at("if-attribute"), draft);
    return draft;
  }

  /**
   * A line may list several groups. A further word that is not defined as one could be anything.
   */
  private void addRiskGroups(ConfigNode scope, InterfaceDraft draft) {
    for (ConfigStatement groups : scope.at("srlg-group").statements()) {
      for (String group : groups.words()) {
        if (!group.equals(groups.word(0)) && !isRiskGroup(group)) {
          warnings.accept(UnreadStatements.notUnderstood("shared-risk group", groups.place()));
          break;
        }
        draft.addRiskGroup(group);
      }
    }
  }

  private boolean isRiskGroup(String name) {
    return top.at("routing-options").has("if-attribute", "srlg-group", name)
        || top.at("router", SrosTree.BASE).has("if-attribute", "srlg-group", name);
  }

  private void readAddresses(ConfigNode section, InterfaceDraft draft) {
    ConfigNode primary = section.at("ipv4", "primary");
    primary
        .at("address")
        .value()
        .or(() -> section.at("address").value())
        .ifPresent(address -> add(address, primary, Address.Role.PRIMARY, draft));
    Stream.of(section.at("ipv4", "secondary"), section.at("secondary"))
        .flatMap(keyword -> keyword.children().stream())
        .forEach(address -> add(address, address, Address.Role.SECONDARY, draft));
    for (ConfigNode address : section.at("ipv6", "address").children()) {
      add(
          address,
          address,
          SrosTree.isOn(address.at("eui-64")) ? Address.Role.EUI_64 : Address.Role.PRIMARY,
          draft);
    }
  }

  private void add(ConfigNode address, ConfigNode scope, Address.Role role, InterfaceDraft draft) {
    String length =
        scope.statements().stream()
            .map(statement -> statement.wordAfter("prefix-length"))
            .filter(digits -> !digits.isEmpty())
            .reduce((older, newer) -> newer)
            .orElseGet(address::text);
    Address.parse(address.word(), "/" + length)
        .ifPresentOrElse(
            parsed -> draft.addAddress(parsed.as(role)),
            () -> warnings.accept(UnreadStatements.notUnderstood("address", address.place())));
  }

  /** A port's MTU counts the header and its tags. A LAG has that of its first port. */
  private Mtu mtu(ConfigNode section) {
    String bound =
        section
            .at(section.has("sap") ? "sap" : "port")
            .value()
            .map(ConfigNode::word)
            .orElse("")
            .split(":")[0];
    ConfigNode lag = top.at("lag", bound);
    ConfigNode ethernet =
        top.at(
            "port",
            lag.at("port").children().stream().map(ConfigNode::word).findFirst().orElse(bound),
            "ethernet");
    String encapsulation = (lag.has("encap-type") ? lag : ethernet).at("encap-type").text();
    int tags = List.of("dot1q", "qinq").indexOf(encapsulation) + 1;
    return Mtu.UNKNOWN
        .with(
            Mtu.Limit.PORT,
            ethernet.at("mtu").number(1, Mtu.LARGEST),
            Mtu.ETHERNET_HEADER + tags * Mtu.VLAN_TAG)
        .with(Mtu.Limit.IPV4, ospfMtu(section, "ospf"))
        .with(Mtu.Limit.IPV6, ospfMtu(section, "ospf3"))
        .with(Mtu.Limit.ISIS, section.at("ip-mtu").number(1, Mtu.LARGEST));
  }

  /** OSPF may be told to announce less than the interface carries. */
  private OptionalLong ospfMtu(ConfigNode section, String protocol) {
    Stream<ConfigNode> stated =
        top.at("router", SrosTree.BASE, protocol).children().stream()
            .flatMap(process -> process.at("area").children().stream())
            .map(area -> area.at("interface", section.word(), "mtu"));
    return Stream.concat(stated, Stream.of(section.at("ip-mtu")))
        .flatMapToLong(keyword -> keyword.number(1, Mtu.LARGEST).stream())
        .min();
  }
}
