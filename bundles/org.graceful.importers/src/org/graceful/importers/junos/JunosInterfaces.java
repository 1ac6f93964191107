package org.graceful.importers.junos;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.InterfaceTable;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.RateUnit;
import org.graceful.text.spelling.Rates;

/**
 * The {@code interfaces} of a Junos config. Protocols run on their units, named as {@code ae0.0}.
 */
final class JunosInterfaces {
  private static final Pattern BANDWIDTH_VALUE =
      Pattern.compile("(?:^|bw-value )(\\d{1,15})([kmg]?)\\b");
  private static final Pattern BANDWIDTH_UNIT = Pattern.compile("bw-unit ([kmg]?)bps");

  private static final Map<String, Speed> SPEED_BY_PREFIX =
      Map.of(
          "fe", Speed.known(100e6),
          "ge", Speed.known(1e9),
          "xe", Speed.known(10e9),
          "xle", Speed.known(40e9),
          "t1", Speed.known(1.544e6),
          "e1", Speed.known(2.048e6),
          "t3", Speed.known(44.736e6),
          "e3", Speed.known(34.368e6),
          // These stand for a range of speeds.
          "et", Speed.guess(100e9),
          "so", Speed.guess(9.953e9));
  private static final Pattern LOCAL = Pattern.compile("(?:lo|fxp|me|vme)\\d*|re\\d:mgmt.*");
  private static final Pattern VIRTUAL =
      Pattern.compile("(?:gr|ip|lt|ud|vt)-.*|irb|vlan|st\\d+|fti\\d+");
  private static final Pattern NOT_ETHERNET =
      Pattern.compile("(?:so|[te][13]|at|se|ds|gr|ip|lt|lsq|ud|vt)-.*|(?:as|st|fti)\\d+");
  private static final Pattern SLOT = Pattern.compile("[a-z]+-(\\d+)/(\\d+)/(\\d+)(:\\d+)?");
  private static final Pattern RATE = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,6})?)([kmgKMG]?)");

  private final ConfigNode top;
  private final Consumer<InputProblem> warnings;
  private final InterfaceTable interfaces = new InterfaceTable();
  private final Set<String> inInstances = new HashSet<>();
  private final Set<String> withIso = new HashSet<>();
  private final Set<String> withInet = new HashSet<>();
  private final Set<String> withInet6 = new HashSet<>();
  private final Map<String, String> missingGroups = new HashMap<>();
  private final Map<String, Interface> resolved;

  JunosInterfaces(ConfigNode top, Consumer<InputProblem> warnings) {
    this.top = top;
    this.warnings = warnings;
    for (ConfigNode instance : top.at("routing-instances").children()) {
      instance.at("interface").children().forEach(unit -> inInstances.add(unitName(unit.word())));
    }
    top.at("interfaces").children().forEach(this::readPort);
    readRiskGroups();
    readLogicalSystems();
    resolved = interfaces.resolve(warnings);
  }

  /** A bandwidth such as "10g", or a number of bit/s. */
  static OptionalDouble bandwidth(ConfigNode keyword, Consumer<InputProblem> warnings) {
    if (keyword.value().isEmpty()) {
      return OptionalDouble.empty();
    }
    Matcher match = RATE.matcher(keyword.text());
    if (match.matches() && Double.parseDouble(match.group(1)) >= 1) {
      RateUnit unit = RateUnit.parse(match.group(2)).orElse(RateUnit.BIT);
      return OptionalDouble.of(
          Math.min(unit.toBitsPerSecond(new BigDecimal(match.group(1))), Rates.HIGHEST));
    }
    warnings.accept(UnreadStatements.notUnderstood("bandwidth", keyword.place()));
    return OptionalDouble.empty();
  }

  private static String unitName(String name) {
    return name.contains(".") ? name : name + ".0";
  }

  Map<String, List<String>> unitsByPort() {
    return interfaces.unitsByPort();
  }

  List<Interface> all() {
    return List.copyOf(resolved.values());
  }

  /**
   * Whether the unit can carry IS-IS. A config that never mentions the family is taken for an
   * excerpt.
   */
  boolean hasIso(Interface unit) {
    return withIso.isEmpty() || withIso.contains(unit.name());
  }

  /** A group that the unit applies and that is not in the config, which may hold its families. */
  Optional<String> missingGroup(Interface unit) {
    return Optional.ofNullable(missingGroups.get(unit.name()));
  }

  /** Whether the unit carries IPv6, or else IPv4. One that names neither is taken to carry IPv4. */
  boolean carries(Interface unit, boolean ipv6) {
    boolean inet6 = withInet6.contains(unit.name());
    return ipv6 ? inet6 : !inet6 || withInet.contains(unit.name());
  }

  /** Their units share the ports of the router itself. */
  private void readLogicalSystems() {
    Stream.of("logical-systems", "logical-routers")
        .flatMap(scope -> top.at(scope).children().stream())
        .flatMap(system -> system.at("interfaces").children().stream())
        .forEach(
            port ->
                port.at("unit").children().stream()
                    .filter(unit -> !unit.has("disable"))
                    .forEach(
                        unit ->
                            interfaces.addService(port.word(), port.word() + "." + unit.word())));
  }

  private void readRiskGroups() {
    for (ConfigNode group : top.at("routing-options", "srlg").children()) {
      group.statements().stream()
          .map(statement -> statement.wordAfter("srlg-value"))
          .filter(number -> !number.isEmpty())
          .forEach(number -> interfaces.numberRiskGroup(group.word(), number));
    }
    for (ConfigNode unit : top.at("protocols", "mpls", "interface").children()) {
      interfaces
          .declared(unitName(unit.word()))
          .ifPresent(
              draft ->
                  unit.at("srlg").children().forEach(group -> draft.addRiskGroup(group.word())));
    }
  }

  /**
   * The units that the {@code interface} statements of a protocol name, each with its statement.
   */
  Map<Interface, ConfigNode> named(ConfigNode protocol, Predicate<Interface> takenByAll) {
    Map<Interface, ConfigNode> units = new LinkedHashMap<>();
    for (ConfigNode statement : protocol.at("interface").children()) {
      if (statement.word().equals("all")) {
        resolved.values().stream()
            // em0 is for management, except on lab routers, whose configs then name it.
            .filter(
                unit ->
                    unit.name().contains(".")
                        && !unit.name().startsWith("em0.")
                        && takenByAll.test(unit))
            .forEach(unit -> units.putIfAbsent(unit, statement));
      } else if (!statement.has("disable") || resolved.containsKey(unitName(statement.word()))) {
        find(statement).ifPresent(unit -> units.put(unit, statement));
      }
    }
    return units;
  }

  private Optional<Interface> find(ConfigNode statement) {
    OptionalInt address = Address.bits(statement.word());
    if (address.isPresent()) {
      return resolved.values().stream()
          .filter(
              unit ->
                  !unit.unnumbered()
                      && unit.addresses().stream()
                          .anyMatch(own -> own.matches(address.getAsInt(), -1)))
          .findFirst();
    }
    String name = unitName(statement.word());
    if (statement.has("passive") || LOCAL.matcher(name.substring(0, name.indexOf('.'))).matches()) {
      return Optional.ofNullable(resolved.get(name));
    }
    return interfaces.find(resolved, name, statement.place(), warnings);
  }

  private void readPort(ConfigNode port) {
    String name = port.word();
    if (name.equals("interface-range")) {
      return;
    }
    InterfaceDraft draft = declare(name, port);
    draft.setKind(
        LOCAL.matcher(name).matches()
            ? Interface.Kind.LOCAL
            : VIRTUAL.matcher(name).matches() ? Interface.Kind.VIRTUAL : Interface.Kind.WIRED);
    draft.setMedium(
        NOT_ETHERNET.matcher(name).matches() ? NetworkType.UNKNOWN : NetworkType.BROADCAST);
    for (String options : List.of("aggregated-ether-options", "aggregated-sonet-options")) {
      port.at(options, "minimum-links")
          .number(1, Integer.MAX_VALUE)
          .ifPresent(draft::setFewestMembers);
      leastCapacity(port.at(options, "minimum-bandwidth")).ifPresent(draft::setLeastCapacity);
    }
    if (isBridged(name)) {
      draft.setNominal(Speed.known(1e9));
    }
    Optional<String> bundle = bundleOf(port);
    bundle.ifPresent(draft::setBundle);
    draft.setSpeed(speed(port, bundle));
    // A member follows the class of service of its bundle.
    draft.setShaper(bundle.isPresent() ? Shaper.NONE : new JunosShaping(top).ofPort(port));
    if (port.has("aggregated-ether-options", "lacp", "link-protection")) {
      draft.setMostActiveMembers(1);
    }
    port.at("unit").children().forEach(unit -> readUnit(port, unit));
  }

  private static boolean isBridged(String port) {
    return port.equals("irb") || port.equals("vlan");
  }

  private InterfaceDraft declare(String name, ConfigNode section) {
    return interfaces.draft(
        name,
        section.place(),
        draft -> {
          draft.setDescription(section.at("description").text());
          draft.setShut(section.has("disable"));
          draft.setBandwidth(bandwidth(section.at("bandwidth"), warnings));
        });
  }

  /** Written as "bw-value 200" and "bw-unit gbps", on one line or two, or as a plain rate. */
  private Optional<Double> leastCapacity(ConfigNode minimum) {
    if (!minimum.exists()) {
      return Optional.empty();
    }
    String words =
        minimum.statements().stream().map(ConfigStatement::text).collect(Collectors.joining(" "));
    Matcher value = BANDWIDTH_VALUE.matcher(words);
    Matcher unit = BANDWIDTH_UNIT.matcher(words);
    if (!value.find()) {
      warnings.accept(UnreadStatements.notUnderstood("minimum bandwidth", minimum.place()));
      return Optional.empty();
    }
    String prefix = unit.find() ? unit.group(1) : value.group(2);
    return Optional.of(
        Double.parseDouble(value.group(1))
            * Math.pow(1e3, prefix.isEmpty() ? 0 : "kmg".indexOf(prefix) + 1));
  }

  /** A backup member carries nothing while the primary one is up. */
  private static Optional<String> bundleOf(ConfigNode port) {
    return Stream.concat(
            Stream.of("gigether-options", "ether-options", "fastether-options")
                .map(options -> port.at(options, "802.3ad")),
            Stream.of(port.at("sonet-options", "aggregate")))
        .map(
            lag ->
                lag.statements().stream().flatMap(statement -> statement.words().stream()).toList())
        .filter(words -> !words.contains("backup"))
        .flatMap(List::stream)
        .filter(word -> word.matches("a[es]\\d+"))
        .reduce((older, newer) -> newer);
  }

  private Speed speed(ConfigNode port, Optional<String> bundle) {
    List<ConfigNode> settings =
        new ArrayList<>(
            List.of(
                port.at("speed"),
                port.at("gigether-options", "speed"),
                port.at("ether-options", "speed")));
    Speed byName = SPEED_BY_PREFIX.getOrDefault(port.word().split("-", 2)[0], Speed.UNKNOWN);
    Matcher slot = SLOT.matcher(port.word());
    if (byName.guessed() && slot.matches()) {
      ConfigNode pic = top.at("chassis", "fpc", slot.group(1), "pic", slot.group(2));
      settings.add(
          pic.at("port", slot.group(3), slot.group(4) == null ? "speed" : "channel-speed"));
      if (slot.group(4) != null) {
        settings.add(top.at("interfaces", port.word().split(":")[0], "speed"));
        settings.add(pic.at("port", slot.group(3), "speed"));
      }
      settings.add(pic.at("pic-mode"));
      bundle.ifPresent(
          name ->
              settings.add(top.at("interfaces", name, "aggregated-ether-options", "link-speed")));
    }
    return settings.stream()
        .flatMap(setting -> Speed.ofSetting(setting.text()).stream())
        .findFirst()
        .orElse(byName);
  }

  private void readUnit(ConfigNode port, ConfigNode unit) {
    String name = port.word() + "." + unit.word();
    InterfaceDraft draft = declare(name, unit);
    draft.setParent(port.word());
    draft.setShaper(new JunosShaping(top).ofUnit(port, unit));
    draft.setMtu(mtu(port, unit.at("family")));
    if (Stream.of("ethernet-switching", "bridge", "ccc", "vpls").anyMatch(unit.at("family")::has)
        && Stream.of("inet", "inet6").noneMatch(unit.at("family")::has)) {
      draft.setKind(Interface.Kind.UNROUTED);
    }
    draft.setInOtherVrf(inInstances.contains(name));
    if (unit.has("family", "iso")) {
      withIso.add(name);
    }
    ConfigNode inet = unit.at("family", "inet");
    inet.at("unnumbered-address")
        .value()
        .ifPresent(donor -> draft.borrowAddressOf(unitName(donor.word())));
    draft.setVlan(unit.at("vlan-id").text());
    unit.at("family").missingGroup().ifPresent(group -> missingGroups.put(name, group));
    if (inet.exists()) {
      withInet.add(name);
    }
    if (unit.has("family", "inet6")) {
      withInet6.add(name);
    }
    inet.at("address").children().forEach(statement -> readAddress(statement, draft));
    unit.at("family", "inet6", "address")
        .children()
        .forEach(statement -> readAddress(statement, draft));
  }

  /** A port's MTU counts the header, with as many tags as the port may have. */
  private static Mtu mtu(ConfigNode port, ConfigNode family) {
    Mtu mtu = Mtu.UNKNOWN;
    if (!NOT_ETHERNET.matcher(port.word()).matches() && !VIRTUAL.matcher(port.word()).matches()) {
      int tags =
          port.has("flexible-vlan-tagging") || port.has("stacked-vlan-tagging")
              ? 2
              : port.has("vlan-tagging") ? 1 : 0;
      mtu =
          (port.missingGroup().isPresent() ? Mtu.UNKNOWN : Mtu.ETHERNET)
              .with(
                  Mtu.Limit.PORT,
                  port.at("mtu").number(1, Mtu.LARGEST),
                  Mtu.ETHERNET_HEADER + tags * Mtu.VLAN_TAG);
    } else if (isBridged(port.word())) {
      // The ports of the bridge may lower it, so it is not certain.
      mtu = mtu.with(Mtu.Limit.DEFAULT, port.at("mtu").number(1, Mtu.LARGEST), Mtu.ETHERNET_HEADER);
    }
    return mtu.with(Mtu.Limit.IPV4, family.at("inet", "mtu").number(1, Mtu.LARGEST))
        .with(Mtu.Limit.IPV6, family.at("inet6", "mtu").number(1, Mtu.LARGEST));
  }

  private void readAddress(ConfigNode statement, InterfaceDraft draft) {
    Address.parse(statement.word())
        .map(
            address ->
                Address.host(statement.at("destination").text())
                    .map(address::withPeer)
                    .orElse(address))
        .map(address -> statement.has("eui-64") ? address.as(Address.Role.EUI_64) : address)
        .ifPresentOrElse(
            draft::addAddress,
            () -> warnings.accept(UnreadStatements.notUnderstood("address", statement.place())));
  }

  /** The IS-IS network entity titles, which Junos keeps on its interfaces. */
  List<String> titles() {
    return top.at("interfaces").children().stream()
        .flatMap(port -> port.at("unit").children().stream())
        .flatMap(unit -> unit.at("family", "iso", "address").children().stream())
        .map(ConfigNode::word)
        .toList();
  }
}
