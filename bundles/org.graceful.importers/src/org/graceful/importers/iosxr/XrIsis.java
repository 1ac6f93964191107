package org.graceful.importers.iosxr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Hellos;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.ios.LevelKeywords;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;

/** One unicast address family of an IS-IS instance of IOS XR. */
record XrIsis(
    ConfigNode process,
    boolean ipv6,
    Function<ConfigNode, Optional<Interface>> interfaces,
    Consumer<InputProblem> warnings) {
  private static final UnreadStatements STATEMENTS =
      new UnreadStatements(
          "IS-IS",
          """
          address-family adjacency-check adjacency-sid advertise affinity affinity-map apply-weight
          attached-bit bfd circuit-type csnp-interval default-information disable distance distribute
          fast-reroute flex-algo hello-accept hello-interval hello-multiplier hello-padding
          hello-password hostname ignore-lsp-errors instance-id interface is-type ispf link-down
          link-group log lsp lsp-check-interval lsp-gen-interval lsp-interval lsp-mtu lsp-password
          lsp-refresh-interval max-lsp-lifetime maximum-paths maximum-redistributed-prefixes
          mesh-group metric metric-style microloop min-lsp-arrivaltime monitor-convergence mpls net nsf
          nsr passive point-to-point prefix-attributes prefix-sid priority propagate protocol
          purge-transmit-strict redistribute retransmit-interval retransmit-throttle-interval router-id
          segment-routing set-overload-bit shutdown single-topology spf spf-interval srlg
          summary-prefix suppressed tag te-metric trace unicast vrf weight ipfrr lsp-fast-flooding
          oor-set-overload-bit partition-detect max-metric max-link-metric
          """,
          "distribute-list ucmp auto-metric bandwidth-metric flex-algo");

  /** "unicast" may be left out when the statement is typed. */
  private static ConfigNode family(ConfigNode section, boolean forIpv6) {
    ConfigNode family = section.at("address-family", forIpv6 ? "ipv6" : "ipv4");
    return family.has("unicast") || family.has("multicast") ? family.at("unicast") : family;
  }

  private static Set<Integer> levels(ConfigNode type) {
    return LevelKeywords.in(new ConfigStatement(type.place(), List.of(type.text())));
  }

  List<Instance> instances() {
    if (process.has("protocol", "shutdown") || process.has("vrf")) {
      return List.of();
    }
    ConfigNode family = family(process, ipv6);
    STATEMENTS.review(process, warnings);
    STATEMENTS.review(family, warnings);
    List<String> titles = process.at("net").children().stream().map(ConfigNode::word).toList();
    int paths =
        (int) family.at("maximum-paths").number(1, Instance.MOST_PATHS).orElse(Router.ALL_PATHS);
    List<Instance> instances = new ArrayList<>();
    for (int level : new TreeSet<>(levels(process.at("is-type")))) {
      // The style is the instance's, under whichever family it stands.
      MetricStyle style =
          forLevel(family.at("metric-style"), level)
              .or(
                  () ->
                      forLevel(family(process, !ipv6).at("metric-style"), level)
                          .filter(stated -> ipv6))
              .map(LevelKeywords::styleIn)
              .orElse(MetricStyle.NARROW);
      Instance instance =
          Instance.isis(
                  level,
                  titles,
                  style,
                  Instance.Settings.of(process.word(), paths, transit(level))
                      .withPassing(passing(level))
                      .keeping(process.at("set-overload-bit")),
                  attachments(level))
              .withBorder(XrBorders.ofLevels(process, family));
      instances.add(ipv6 ? instance.forIpv6(!family.has("single-topology")) : instance);
    }
    return instances;
  }

  private Instance.Transit transit(int level) {
    Predicate<String> holds =
        keyword ->
            process.at(keyword).statements().stream()
                .anyMatch(
                    each ->
                        LevelKeywords.in(each).contains(level) && LevelKeywords.isPermanent(each));
    if (holds.test("set-overload-bit")) {
      return Instance.Transit.OVERLOADED;
    }
    return holds.test("max-metric") || holds.test("max-link-metric")
        ? Instance.Transit.HIGH_METRICS
        : Instance.Transit.NORMAL;
  }

  private Passing passing(int level) {
    boolean advertises =
        process.at("set-overload-bit").statements().stream()
            .anyMatch(
                each ->
                    LevelKeywords.in(each).contains(level)
                        && LevelKeywords.isPermanent(each)
                        && each.hasOption("interlevel"));
    return advertises ? Passing.ROUTES : Passing.USUAL;
  }

  /** A statement that names the level goes before one for both levels. */
  private static Optional<ConfigStatement> forLevel(ConfigNode keyword, int level) {
    return keyword.statements().stream()
        .filter(statement -> LevelKeywords.in(statement).contains(level))
        .reduce(
            (older, newer) ->
                LevelKeywords.in(older).size() < LevelKeywords.in(newer).size() ? older : newer);
  }

  private List<IgpInterface> attachments(int level) {
    List<IgpInterface> attachments = new ArrayList<>();
    for (ConfigNode section : process.at("interface").children()) {
      ConfigNode family = family(section, ipv6);
      STATEMENTS.review(section, warnings);
      STATEMENTS.review(family, warnings);
      if (!levels(section.at("circuit-type")).contains(level) || !isForThisFamily(section)) {
        continue;
      }
      boolean silent = section.has("passive") || section.has("shutdown") || family.has("disable");
      Optional<String> assumed =
          section.missingGroup().filter(group -> !silent && !family.exists());
      assumed.ifPresent(
          group ->
              warnings.accept(
                  UnreadStatements.assumed(group, "enable the address family", section.place())));
      Hellos hellos =
          Hellos.DEFAULT
              .withType(
                  Optional.of(NetworkType.POINT_TO_POINT)
                      .filter(type -> section.has("point-to-point")))
              .checkingMtu(padding(section, level))
              .withMissingPart(section.missingGroup());
      boolean passive = silent || (!family.exists() && assumed.isEmpty());
      interfaces
          .apply(section)
          .ifPresent(
              via ->
                  attachments.add(
                      new IgpInterface(
                          via,
                          section.place(),
                          cost(section, level),
                          passive,
                          hellos,
                          form(section, level))));
    }
    return attachments;
  }

  /** With "sometimes", it still pads until the adjacency is up. */
  private MtuCheck padding(ConfigNode section, int level) {
    return forLevel(section.at("hello-padding"), level)
        .or(() -> forLevel(process.at("hello-padding"), level))
        .map(
            setting ->
                setting.is("adaptive")
                    ? MtuCheck.AT_FIRST
                    : MtuCheck.onlyIf(!setting.is("disable")))
        .orElse(MtuCheck.ALWAYS);
  }

  /** An interface that names no family counts for IPv4, unless the instance has only IPv6. */
  private boolean isForThisFamily(ConfigNode section) {
    boolean ipv6Only = family(process, true).exists() && !family(process, false).exists();
    return family(section, ipv6).exists() || (!family(section, !ipv6).exists() && ipv6 == ipv6Only);
  }

  /** In a single topology, IPv6 follows the metrics of IPv4. */
  private boolean hasIpv6Metrics() {
    return ipv6 && !family(process, true).has("single-topology");
  }

  private MetricForm form(ConfigNode section, int level) {
    ConfigNode metric = family(section, hasIpv6Metrics()).at("metric");
    boolean levelless =
        forLevel(metric, level)
            .filter(metric::states)
            .filter(statement -> LevelKeywords.in(statement).size() > 1)
            .isPresent();
    return new MetricForm(false, KeptConfig.NONE.withIf(levelless, KeptClause.LEVELLESS));
  }

  private Cost cost(ConfigNode section, int level) {
    boolean own = hasIpv6Metrics();
    ConfigNode family = family(section, own);
    for (ConfigNode scope : List.of(family, family(process, own))) {
      Optional<ConfigStatement> statement = forLevel(scope.at("metric"), level);
      OptionalLong metric = statement.map(LevelKeywords::metricIn).orElse(OptionalLong.empty());
      if (metric.isPresent()) {
        return Cost.of(
            metric.getAsLong(),
            scope.equals(family) && statement.filter(family.at("metric")::states).isPresent());
      }
      statement.ifPresent(
          unread -> warnings.accept(UnreadStatements.notUnderstood("metric", unread.place())));
    }
    return Cost.ISIS_DEFAULT;
  }
}
