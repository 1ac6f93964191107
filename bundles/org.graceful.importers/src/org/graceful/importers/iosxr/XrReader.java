package org.graceful.importers.iosxr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.Platform;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.InterfaceTable;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.device.RoutingStatements;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.device.Speed;
import org.graceful.importers.ios.InterfaceType;
import org.graceful.importers.ios.PolicyMaps;
import org.graceful.importers.syntax.Banners;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Turns the config of an IOS XR router into a {@link Device}. */
public final class XrReader {
  private static final long MOST_KILOBITS = 100_000_000_000L;

  private static final Pattern TAG = Pattern.compile("dot1(?:q|ad)");

  private final PolicyMaps policies = new PolicyMaps();
  private final InterfaceTable interfaces = new InterfaceTable();
  private final Consumer<InputProblem> warnings;

  private XrReader(Consumer<InputProblem> warnings) {
    this.warnings = warnings;
  }

  public static Device read(List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    ConfigNode top = ConfigNode.top(XrParser.parse(files, false), XrParser.GROUPS, warnings);
    XrReader reader = new XrReader(warnings);
    for (ConfigText file : files) {
      reader.policies.read(Banners.removeFrom(file.lines()));
    }
    top.at("interface").children().forEach(section -> reader.readInterface(section, top));
    reader.readRiskGroups(top.at("srlg"));
    reader.reportFeatures(top);
    Map<String, Interface> resolved = reader.interfaces.resolve(warnings);
    Function<ConfigNode, Optional<Interface>> lookUp =
        named -> reader.interfaces.find(resolved, named.word(), named.place(), warnings);

    List<Instance> instances = new ArrayList<>();
    for (ConfigNode process : top.at("router", "ospf").children()) {
      instances.addAll(new XrOspf(process, false, lookUp, warnings).instances());
    }
    for (ConfigNode process : top.at("router", "ospfv3").children()) {
      instances.addAll(new XrOspf(process, true, lookUp, warnings).instances());
    }
    for (ConfigNode process : top.at("router", "isis").children()) {
      instances.addAll(new XrIsis(process, false, lookUp, warnings).instances());
      instances.addAll(new XrIsis(process, true, lookUp, warnings).instances());
    }
    ConfigNode hostname = top.at("hostname");
    String name =
        Device.onlyHostName(hostname.children())
            .map(ConfigNode::word)
            .orElseGet(files.get(0)::nameFromPath);
    return Device.of(
        name,
        Platform.IOSXR,
        hostname.place(),
        resolved.values(),
        reader.interfaces.unitsByPort(),
        instances);
  }

  static List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException {
    ConfigNode top =
        ConfigNode.top(XrParser.parse(files, true), XrParser.GROUPS, reportedOnImport -> {});
    RoutingStatements found = new RoutingStatements();
    for (ConfigNode section : top.at("interface").children()) {
      section.effectiveStatements().forEach(line -> found.addOfInterface(section.word(), line));
    }
    for (String protocol : List.of("ospf", "ospfv3", "isis")) {
      for (ConfigNode process : top.at("router", protocol).children()) {
        found.addProcess(protocol + " " + process.word(), process);
      }
    }
    found.addStaticRoutes(top.at("router", "static"));
    return found.all();
  }

  private void readInterface(ConfigNode section, ConfigNode top) {
    if (section.word().equals("preconfigure")) {
      return;
    }
    if (section.has("l2transport")) {
      if (!section.has("shutdown") && !section.has("l2transport", "shutdown")) {
        interfaces.addService(section.word().replaceFirst("\\..*", ""), section.word());
      }
      return;
    }
    InterfaceDraft draft = XrPlatform.NAMING.declare(interfaces, section.word(), section.place());
    draft.setDescription(section.at("description").text());
    draft.setMtu(mtu(section, top.at("interface", section.word().replaceFirst("\\..*", ""))));
    if (section.word().matches("(?i)bvi\\d+")) {
      draft.setNominal(Speed.known(10e9));
    } else if (section.word().matches("(?i)tunnel-ip\\d+")) {
      draft.setNominal(Speed.guess(100e3));
    }
    draft.setShut(section.has("shutdown") || section.has("bundle", "shutdown"));
    draft.setInOtherVrf(
        section.at("vrf").value().filter(vrf -> !vrf.word().equals("default")).isPresent());
    section
        .at("speed")
        .value()
        .flatMap(speed -> Speed.ofSetting(speed.word()))
        .ifPresent(draft::setSpeed);
    section.at("bundle", "id").value().ifPresent(id -> draft.setBundle(bundleName(section, id)));
    section
        .at("bandwidth")
        .number(1, MOST_KILOBITS)
        .ifPresent(kilobits -> draft.setBandwidth(OptionalDouble.of(kilobits * 1e3)));
    for (String family : List.of("ipv4", "ip")) {
      section.at(family, "address").statements().forEach(address -> readAddress(address, draft));
      section
          .at(family, "unnumbered")
          .value()
          .ifPresent(donor -> draft.borrowAddressOf(XrPlatform.NAMING.fullName(donor.word())));
    }
    section
        .at("bundle", "maximum-active", "links")
        .number(1, Integer.MAX_VALUE)
        .ifPresent(draft::setMostActiveMembers);
    section
        .at("bundle", "minimum-active", "links")
        .number(1, Integer.MAX_VALUE)
        .ifPresent(draft::setFewestMembers);
    section
        .at("bundle", "minimum-active", "bandwidth")
        .number(1, MOST_KILOBITS)
        .ifPresent(kilobits -> draft.setLeastCapacity(kilobits * 1e3));
    draft.setShaper(shaper(section));
    draft.setVlan(section.at("encapsulation", "dot1q").text());
    for (ConfigStatement rest : section.at("ipv6", "address").statements()) {
      Address.parse(rest.word(0), "")
          .map(
              address ->
                  rest.words().contains("eui-64") ? address.as(Address.Role.EUI_64) : address)
          .ifPresent(draft::addAddress);
    }
    if (section.word().matches("(?i)tunnel-m?te.*")
        || section.has("autoroute")
        || section.has("forwarding-adjacency")) {
      warnings.accept(Feature.TE_TUNNELS.at(section.place()));
    }
    report(Feature.POLICY_ROUTING, section.at("service-policy", "type", "pbr"));
  }

  /** An interface may have several policies. A shared one leaves it an unknown part of the rate. */
  private Shaper shaper(ConfigNode section) {
    return section.at("service-policy", "output").children().stream()
        .map(
            name -> {
              Shaper shaper = policies.ofPolicy("", name.word());
              return name.has("shared-policy-instance") && !shaper.equals(Shaper.NONE)
                  ? shaper.and(Shaper.UNREAD)
                  : shaper;
            })
        .reduce(Shaper.NONE, Shaper::and);
  }

  /** "mtu" counts the header, and a subinterface that states none adds its tags to its port's. */
  private static Mtu mtu(ConfigNode section, ConfigNode port) {
    Mtu mtu = Mtu.UNKNOWN;
    if (InterfaceType.of(port.word()).isEthernet() || port.word().matches("(?i)bvi\\d+")) {
      // Older releases have "dot1q vlan OUTER [INNER]".
      String encapsulation =
          section.has("dot1q", "vlan")
              ? section.at("dot1q", "vlan").text().replaceAll("\\d+", "dot1q")
              : section.at("encapsulation").text();
      int tags = (int) TAG.matcher(encapsulation).results().count();
      mtu =
          section.has("mtu")
              ? Mtu.ETHERNET.with(
                  Mtu.Limit.PORT,
                  section.at("mtu").number(1, Mtu.LARGEST),
                  Mtu.ETHERNET_HEADER + tags * Mtu.VLAN_TAG)
              : Mtu.ETHERNET.with(
                  Mtu.Limit.PORT, port.at("mtu").number(1, Mtu.LARGEST), Mtu.ETHERNET_HEADER);
    }
    return mtu.with(Mtu.Limit.IPV4, section.at("ipv4", "mtu").number(1, Mtu.LARGEST))
        .with(Mtu.Limit.IPV6, section.at("ipv6", "mtu").number(1, Mtu.LARGEST));
  }

  private void reportFeatures(ConfigNode top) {
    ConfigNode tunnels = top.at("mpls", "traffic-eng");
    report(
        Feature.TE_TUNNELS,
        tunnels.at("named-tunnels"),
        tunnels.at("auto-tunnel", "mesh"),
        tunnels.at("auto-tunnel", "pcc"));
    ConfigNode policies = top.at("segment-routing", "traffic-eng");
    report(
        Feature.SR_POLICIES,
        policies.at("policy"),
        policies.at("on-demand"),
        policies.at("pcc"),
        top.at("pce", "segment-routing", "traffic-eng", "peer"));
    report(Feature.OTHER_IGP, top.at("router", "eigrp"), top.at("router", "rip"));
  }

  private void report(Feature feature, ConfigNode... statements) {
    Stream.of(statements)
        .filter(ConfigNode::exists)
        .findFirst()
        .ifPresent(statement -> warnings.accept(feature.at(statement.place())));
  }

  private void readRiskGroups(ConfigNode srlg) {
    for (ConfigNode name : srlg.at("name").children()) {
      name.at("value")
          .value()
          .ifPresent(number -> interfaces.numberRiskGroup(name.word(), number.word()));
    }
    for (ConfigNode section : srlg.at("interface").children()) {
      List<ConfigStatement> statements = new ArrayList<>(section.statements());
      // "group" opens a list of "index name", each name standing for the values of a group.
      section.at("group").statements().stream()
          .flatMap(entry -> entry.words().stream())
          .forEach(name -> statements.addAll(srlg.at("group", name).statements()));
      interfaces
          .declared(section.word())
          .ifPresent(
              draft ->
                  statements.stream()
                      .flatMap(
                          statement ->
                              Stream.of(statement, statement.after(1))
                                  .filter(rest -> rest.word(0).matches("name|value"))
                                  .map(rest -> rest.word(1)))
                      .filter(group -> !group.isEmpty())
                      .forEach(draft::addRiskGroup));
    }
  }

  private static String bundleName(ConfigNode member, ConfigNode id) {
    return (InterfaceType.of(member.word()) == InterfaceType.POS ? "Bundle-POS" : "Bundle-Ether")
        + id.word();
  }

  private void readAddress(ConfigStatement rest, InterfaceDraft draft) {
    Optional<Address> address = Address.parse(rest.word(0), rest.word(1));
    if (address.isPresent()) {
      draft.addAddress(
          rest.words().contains("secondary")
              ? address.get().as(Address.Role.SECONDARY)
              : address.get());
    } else if (!rest.word(0).equals("dhcp")) {
      warnings.accept(UnreadStatements.notUnderstood("address", rest.place()));
    }
  }
}
