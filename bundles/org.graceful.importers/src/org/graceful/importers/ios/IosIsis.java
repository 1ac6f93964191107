package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graceful.engine.network.Passing;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.config.KeptClause;

/** One {@code router isis} section, and the interfaces that name it. */
final class IosIsis extends IosProcess {
  private static final UnreadStatements OTHERS =
      new UnreadStatements(
          "IS-IS",
          """
          address-family adjacency-check advertise advertise-passive-only area-password attached-bit
          authentication bfd default-information distance distribute domain-password exit-address-family
          fast-flood fast-reroute flex-algo graceful-restart hello hostname ignore-lsp-errors ip
          is-hostname ispf log-adjacency-changes log-pdu-drops lsp lsp-gen-interval lsp-mtu
          lsp-refresh-interval max-area-addresses max-lsp-lifetime microloop mpls mpls-te multi-topology
          nsf nsr partition prc-interval purge-originator redistribute router-id segment-routing
          set-attached-bit snmp spf spf-delay-ietf spf-interval summary-address timers topology
          traffic-engineering update-queue-depth use graceful-restart-helper lsp-full lsp-timers
          authentication-check authentication-type flush-routes hostname-dynamic log-adjacency
          attached-bit-receive-ignore redistribute-maximum-prefix adjacency lsp-flooding
          """,
          "distribute-list table-map ucmp flex-algo");

  private static final long MOST_REFERENCE = 4_000_000;

  private final List<String> titles = new ArrayList<>();
  private final Map<Integer, Long> defaultMetrics = new HashMap<>();
  private final Map<Integer, Long> ipv6Metrics = new HashMap<>();
  private final Map<Integer, MetricStyle> styles = new HashMap<>();
  private final Map<Area, List<IgpInterface>> attachments = new TreeMap<>();
  private final Set<String> families = new HashSet<>();
  private final IosIsisBorder border;
  private final IosIsisBorder ipv6Border;
  private final OverloadStatements ipv6Overloads = new OverloadStatements();
  private boolean ipv6Overloaded;
  private Passing ipv6Passing = Passing.USUAL;
  private Set<Integer> levels = LevelKeywords.BOTH;
  private Cost automatic;
  private boolean multiTopology;

  /** The padding of hellos, for the types of network that the config names. */
  private final Map<NetworkType, MtuCheck> padding = new EnumMap<>(NetworkType.class);

  private OptionalLong ipv6Paths = OptionalLong.empty();

  IosIsis(String id, IosFamily dialect, Consumer<InputProblem> warnings) {
    super(id, dialect, dialect.paths, warnings);
    automatic = dialect.isisCost();
    border = new IosIsisBorder(dialect);
    ipv6Border = new IosIsisBorder(dialect);
  }

  @Override
  void readOwn(ConfigStatement statement, boolean on) {
    border.read(statement, on);
    OptionalLong reference = statement.number(1, 1, MOST_REFERENCE);
    if (statement.is("net") && on) {
      titles.add(statement.word(1));
    } else if (statement.is("is-type")) {
      levels = on ? LevelKeywords.in(statement) : LevelKeywords.BOTH;
    } else if (statement.is("metric")) {
      LevelKeywords.readMetric(defaultMetrics, statement, on, warnings);
    } else if (statement.is("metric-style")) {
      MetricStyle style = on ? LevelKeywords.styleIn(statement.after(1)) : dialect.metricStyle();
      LevelKeywords.in(statement).forEach(level -> styles.put(level, style));
    } else if (statement.is("reference-bandwidth") && (!on || reference.isPresent())) {
      double unit = statement.after(2).is("gbps") ? 1e9 : 1e6;
      automatic =
          on ? new Cost.ByBandwidth(reference.getAsLong() * unit, false) : dialect.isisCost();
    } else {
      readOption(statement, on);
    }
  }

  private void readOption(ConfigStatement statement, boolean on) {
    if (statement.word(0).equals("advertise-high-metrics")
        || statement.is("advertise high-metrics")) {
      if (LevelKeywords.isPermanent(statement)) {
        transit = on ? Instance.Transit.HIGH_METRICS : Instance.Transit.NORMAL;
      }
    } else if (statement.is("topology ipv6-unicast")) {
      multiTopology = on;
      ipv6Overloaded = on && statement.hasOption("overload");
    } else if (statement.is("hello padding")) {
      readPadding(statement.after(2), on);
    } else if (on && statement.is("address-family")) {
      families.add(statement.word(1));
    } else if (on) {
      OTHERS.review(statement.words(), statement.place()).ifPresent(warnings);
    }
  }

  /** EOS has "hello padding disabled" for the "no" of IOS. */
  private void readPadding(ConfigStatement option, boolean on) {
    for (NetworkType type : NetworkType.values()) {
      if (!option.is(type == NetworkType.POINT_TO_POINT ? "multi-point" : "point-to-point")) {
        padding.put(type, on == option.is("disabled") ? dialect.unpadded(option) : MtuCheck.ALWAYS);
      }
    }
  }

  /** Reads a statement of the IPv6 address family. */
  void readIpv6(ConfigStatement whole) {
    boolean on = !whole.word(0).equalsIgnoreCase("no");
    ConfigStatement statement = on ? whole : whole.after(1);
    ipv6Border.read(statement, on);
    if (statement.is("multi-topology")) {
      multiTopology = on;
    } else if (statement.is("set-overload-bit")) {
      if (LevelKeywords.isPermanent(statement)) {
        ipv6Overloaded = on;
        ipv6Passing = dialect.passingUnder(statement, true);
      }
      ipv6Overloads.read(statement.after(1), on);
    } else if (statement.is("maximum-paths")) {
      ipv6Paths = statement.number(1, 1, Instance.MOST_PATHS);
    } else if (statement.is("metric")) {
      LevelKeywords.readMetric(ipv6Metrics, statement, on, warnings);
    }
  }

  void attach(Interface via, IosIsisInterface settings, boolean ipv6) {
    if (settings.forAllFamilies && !runs(via, ipv6)) {
      return;
    }
    MtuCheck pads =
        settings.padding.orElse(
            padding.getOrDefault(settings.hellos.type().orElse(via.medium()), MtuCheck.ALWAYS));
    Hellos hellos = settings.hellos.checkingMtu(pads).withMissingPart(missingPart);
    for (int level : levels) {
      // FRR heeds a circuit's type only on a router of both levels.
      if (settings.levels.contains(level) || (levels.size() == 1 && dialect == IosFamily.FRR)) {
        boolean passive =
            settings.shut || settings.passive.getOrDefault(level, isPassive(via.name(), level));
        attachments
            .computeIfAbsent(Area.level(level).withIpv6(ipv6), key -> new ArrayList<>())
            .add(new IgpInterface(via, via.place(), cost(settings, level, ipv6), passive, hellos));
      }
    }
  }

  /** EOS runs the families of the process, where the interface can carry them. */
  private boolean runs(Interface via, boolean ipv6) {
    boolean ipv6Only =
        !via.unnumbered()
            && !via.addresses().isEmpty()
            && via.addresses().stream().allMatch(Address::isIpv6);
    return ipv6
        ? families.contains("ipv6")
        : !families.contains("ipv6") || (families.contains("ipv4") && !ipv6Only);
  }

  /** FRR has one metric for all topologies, and EOS takes that of IPv4 unless IPv6 has its own. */
  private Cost cost(IosIsisInterface settings, int level, boolean ipv6) {
    boolean apart =
        ipv6
            && multiTopology
            && dialect != IosFamily.FRR
            && (dialect != IosFamily.EOS || settings.ipv6Metrics.containsKey(level));
    Long metric = (apart ? settings.ipv6Metrics : settings.metrics).get(level);
    boolean borrowed = ipv6 && multiTopology && dialect == IosFamily.EOS && !apart;
    if (metric != null) {
      return Cost.of(metric, !borrowed);
    }
    Long ofProcess = (apart ? ipv6Metrics : defaultMetrics).get(level);
    return ofProcess == null ? automatic : new Cost.Implied(ofProcess);
  }

  List<Instance> instances() {
    return attachments.entrySet().stream()
        .map(level -> instance(level.getKey(), level.getValue()))
        .toList();
  }

  private Instance instance(Area level, List<IgpInterface> attached) {
    MetricStyle style =
        styles.getOrDefault(
            level.number(), missingPart.isPresent() ? MetricStyle.WIDE : dialect.metricStyle());
    if (!level.ipv6()) {
      return Instance.isis(level.number(), titles, style, settings(), attached)
          .withBorder(border.policy());
    }
    return Instance.isis(level.number(), titles, style, ipv6Settings(), attached)
        .forIpv6(multiTopology)
        .withBorder(ipv6Border.policy());
  }

  /** On IOS and FRR, each topology has an overload bit of its own. */
  private Instance.Settings ipv6Settings() {
    int paths = (int) ipv6Paths.orElse(settings().maxPaths());
    if (multiTopology
        && transit != Instance.Transit.HIGH_METRICS
        && (dialect == IosFamily.IOS || dialect == IosFamily.FRR)) {
      return ipv6Overloads.keptIn(
          Instance.Settings.of(id, paths, Instance.Transit.overloadedIf(ipv6Overloaded))
              .withPassing(ipv6Passing));
    }
    return Instance.Settings.of(id, paths, transit)
        .withPassing(settings().passing())
        .keeping(settings().overload().texts(KeptClause.OVERLOAD), Optional.empty());
  }
}
