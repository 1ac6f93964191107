package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.InterfaceTable;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.linux.LinuxInterfaces;
import org.graceful.importers.syntax.Banners;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/** Turns the config of an IOS, EOS, NX-OS or FRR router into a {@link Device}. */
final class IosReader {
  /** Quagga-style configs often name the daemon where the host belongs. */
  private static final Pattern DAEMON =
      Pattern.compile("zebra|ospf6?d|isisd|bgpd|staticd|ldpd|frr");

  private final IosFamily dialect;
  private final Consumer<InputProblem> warnings;
  private final PortDefaults portDefaults;
  private final PolicyMaps policies = new PolicyMaps();
  private final InterfaceTable interfaces = new InterfaceTable();
  private final Map<String, IosInterface> settings = new HashMap<>();
  private final Map<String, IosOspf> ospf = new LinkedHashMap<>();
  private final Map<String, IosOspf> ospfv3 = new LinkedHashMap<>();
  private final Map<String, IosIsis> isis = new LinkedHashMap<>();
  private @Nullable ConfigStatement hostname;

  /** Then interfaces that name no process of the default VRF may well be in that other one. */
  private boolean hasVrfProcess;

  /** A process that was removed is not one that was cut off the config. */
  private final Set<String> removedProtocols = new HashSet<>();

  private IosReader(IosFamily dialect, Consumer<InputProblem> warnings) {
    this.dialect = dialect;
    this.warnings = warnings;
    portDefaults = new PortDefaults(dialect);
  }

  /** Reads a config, which may be spread over several files. */
  static Device read(IosFamily family, List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    IosReader reader = new IosReader(family, warnings);
    for (ConfigText file : files) {
      List<Line> lines = Banners.removeFrom(file.lines());
      IosFeatures.read(lines, reader.interfaces, warnings);
      reader.portDefaults.read(lines);
      reader.policies.read(lines);
      if (family == IosFamily.FRR) {
        LinuxInterfaces.read(lines, reader::declare, warnings);
      }
      reader.read(IosParser.parse(file.path(), lines, family, warnings));
    }
    return reader.device(files.get(0));
  }

  private void read(ConfigNode top) throws InputException {
    for (ConfigStatement name : top.at("hostname").wholeStatements()) {
      readHostname(name);
    }
    ConfigNode defaults = top.at(IosParser.DEFAULTS);
    if (!defaults.wholeStatements().stream().allMatch(line -> line.is("mtu"))) {
      warnings.accept(IosParser.forSeveralInterfaces(defaults.place()));
    }
    defaults.wholeStatements().stream()
        .filter(line -> line.is("mtu"))
        .forEach(line -> line.number(1, 1, Mtu.LARGEST).ifPresent(portDefaults::setMtu));
    top.at("interface").children().forEach(this::readInterface);
    top.at("router", "ospf").children().forEach(process -> readOspf(process, false));
    top.at("router", "ospfv3").children().forEach(process -> readOspf(process, true));
    top.at("router", "isis").children().forEach(this::readIsis);
    hasVrfProcess |= top.has(IosParser.OTHER_VRF);
    top.at(IosParser.REMOVED).children().forEach(protocol -> removedProtocols.add(protocol.word()));
  }

  private void readHostname(ConfigStatement statement) throws InputException {
    if (DAEMON.matcher(statement.word(0)).matches() || statement.is("dynamic")) {
      return;
    }
    if (hostname == null) {
      hostname = statement;
    } else if (hostname.place().file().equals(statement.place().file())
        && !hostname.word(0).equals(statement.word(0))) {
      throw Device.secondHostName(statement.place());
    }
  }

  private void readInterface(ConfigNode section) {
    String name = section.word();
    declare(name, section.place());
    for (ConfigStatement line : section.wholeStatements()) {
      Objects.requireNonNull(settings.get(name)).read(line);
      if (line.is("service instance") && line.word(2).matches("\\d+")) {
        interfaces.addService(name, name + " service instance " + line.word(2));
      }
    }
  }

  private InterfaceDraft declare(String name, Place place) {
    InterfaceDraft draft = dialect.naming.declare(interfaces, name, place);
    settings.computeIfAbsent(name, key -> new IosInterface(draft, dialect, warnings));
    return draft;
  }

  private void readOspf(ConfigNode section, boolean ipv6) {
    IosOspf process =
        (ipv6 ? ospfv3 : ospf)
            .computeIfAbsent(section.word(), id -> new IosOspf(id, ipv6, dialect, warnings));
    section.wholeStatements().forEach(process::read);
    if (ipv6) {
      List<ConfigStatement> ofFamily = section.at(IosParser.FOR_IPV6).wholeStatements();
      ofFamily.forEach(process::read);
      if (section.has(IosParser.AS_OSPFV3)) {
        process.spelling =
            ofFamily.stream().anyMatch(line -> line.is("max-metric")) ? "ospfv3 ipv6" : "ospfv3";
      }
    }
    if (section.has(IosParser.FOR_IPV4)) {
      warnings.accept(Feature.OTHER_IGP.at(section.place()));
    }
  }

  private void readIsis(ConfigNode section) {
    IosIsis process =
        isis.computeIfAbsent(section.word(), id -> new IosIsis(id, dialect, warnings));
    section.wholeStatements().forEach(process::read);
    section.at(IosParser.FOR_IPV6).wholeStatements().forEach(process::readIpv6);
  }

  private Device device(ConfigText first) {
    if (dialect == IosFamily.NXOS) {
      shutByDefault("Ethernet[\\d/]+");
      shutByDefault("Ethernet.*\\..*");
      shutByDefault("Vlan.*");
    }
    settings.forEach(
        (name, own) ->
            portDefaults.complete(
                name,
                interfaces.declared(name).orElseThrow(),
                own.switched,
                name.contains(".")
                    ? interfaces.declared(name.substring(0, name.indexOf('.')))
                    : Optional.empty()));
    settings.forEach(
        (name, own) ->
            interfaces.declared(name).orElseThrow().setShaper(own.shaping.shaper(policies)));
    Map<String, Interface> resolved = interfaces.resolve(warnings);
    resolved.forEach(
        (name, via) -> {
          IosInterface own = settings.get(name);
          if (own != null) {
            attachToOspf(via, own.ospf, false);
            attachToOspf(via, own.ospfv3, true);
            attachToIsis(via, own.isis, false);
            attachToIsis(via, own.isis, true);
          }
        });
    List<Instance> instances = new ArrayList<>();
    Stream.concat(ospf.values().stream(), ospfv3.values().stream())
        .filter(process -> !process.isStopped())
        .forEach(process -> instances.addAll(process.instances()));
    isis.values().stream()
        .filter(process -> !process.isStopped())
        .forEach(process -> instances.addAll(process.instances()));
    String name = hostname == null ? first.nameFromPath() : hostname.word(0).replace("\"", "");
    Place place = hostname == null ? Place.of(first.path()) : hostname.place();
    return Device.of(
        name, dialect.platform, place, resolved.values(), interfaces.unitsByPort(), instances);
  }

  /**
   * Whether a routed interface of NX-OS is shut by default depends on the model. A config states
   * only what is not the default, so a "no shutdown" on one of its kind shows that it is.
   */
  private void shutByDefault(String names) {
    Map<String, IosInterface> routed = new HashMap<>(settings);
    routed
        .entrySet()
        .removeIf(each -> !each.getKey().matches(names) || !each.getValue().runsAnIgp());
    if (routed.values().stream().anyMatch(own -> own.shut.equals(Optional.of(false)))) {
      routed.forEach(
          (name, own) ->
              interfaces.declared(name).ifPresent(draft -> draft.setShut(own.shut.orElse(true))));
    }
  }

  private void attachToOspf(Interface via, IosOspfInterface own, boolean ipv6) {
    Map<String, IosOspf> processes = ipv6 ? ospfv3 : ospf;
    IosOspfInterface.NamedArea named = own.area;
    if (named != null && processes.isEmpty() && mayBeCutOff(ipv6 ? "ospfv3" : "ospf")) {
      assume(
          processes,
          new IosOspf(named.process(), ipv6, dialect, warnings),
          ipv6 ? "OSPFv3" : "OSPF",
          named.place());
    }
    for (IosOspf process : processes.values()) {
      Optional<IosOspfInterface.NamedArea> area =
          named == null
              ? process.areaOf(via)
              : Optional.of(named)
                  .filter(
                      stated -> named.process().isEmpty() || named.process().equals(process.id));
      if (area.isPresent()) {
        process.attach(via, own, area.get());
        own.furtherAreas.forEach(further -> process.attach(via, own, further));
        return;
      }
    }
    if (named != null) {
      warnings.accept(noProcess(via, "OSPF", named.place()));
    }
  }

  private void attachToIsis(Interface via, IosIsisInterface own, boolean ipv6) {
    ConfigStatement tag = ipv6 ? own.ipv6Tag : own.ipv4Tag;
    if (tag == null) {
      // IOS announces a passive interface's address without being told to run IS-IS on it.
      if (dialect == IosFamily.IOS && via.kind() == Interface.Kind.LOCAL && !ipv6) {
        isis.values().stream()
            .filter(process -> process.isPassive(via.name(), 2))
            .forEach(process -> process.attach(via, own, false));
      }
      return;
    }
    if (isis.isEmpty() && mayBeCutOff("isis")) {
      assume(isis, new IosIsis(tag.word(0), dialect, warnings), "IS-IS", tag.place());
    }
    IosIsis process = isis.get(tag.word(0));
    if (process == null) {
      warnings.accept(noProcess(via, "IS-IS", tag.place()));
    } else {
      process.attach(via, own, ipv6);
    }
  }

  private boolean mayBeCutOff(String protocol) {
    return !hasVrfProcess && !removedProtocols.contains(protocol);
  }

  /** Interfaces that name a process in a config that has none show that the config was cut. */
  private <T extends IosProcess> void assume(
      Map<String, T> processes, T process, String protocol, Place place) {
    String part = "the " + protocol + " process";
    process.missingPart = Optional.of(part);
    processes.put(process.id, process);
    warnings.accept(UnreadStatements.assumed(part, "run as its interfaces say", place));
  }

  private static InputProblem noProcess(Interface via, String protocol, Place place) {
    return InputProblem.Kind.LEFT_OUT
        .at(place, via.name() + " is left out: the config has no such " + protocol + " process")
        .withCause("an interface names a process that is not configured");
  }
}
