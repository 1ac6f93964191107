package org.graceful.tickets.platform;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.text.config.KeptClause;

/** Cisco IOS XR, which keeps metrics under the routing process and needs a commit. */
final class IosXr extends ModalDialect {
  private static final Pattern LEVEL = Pattern.compile("level [12]");

  private final CommitOptions commits;

  IosXr(IgpWords igpWords, CommitOptions commits) {
    super(igpWords);
    this.commits = commits;
  }

  @Override
  List<String> isisMetric(int metric) {
    return igpWords().levelsIfKnown(" level ").stream()
        .map(level -> "metric " + metric + level)
        .toList();
  }

  @Override
  String ospf() {
    return igpWords().protocol("ospfv3");
  }

  @Override
  String process() {
    return "router " + igpWords().protocol("ospfv3") + " " + igpWords().processName();
  }

  /** Leaving configuration mode would roll an unconfirmed commit back at once. */
  @Override
  public ConfigEdit edit(List<ConfigLines> parts) {
    String commit = "commit comment " + commits.comment();
    String trial = "commit confirmed minutes " + commits.minutes();
    return new ConfigEdit(
        parts,
        commits.confirms()
            ? CONFIGURE.committedBy(trial).confirmedBy(commit, "do ")
            : CONFIGURE.committedBy(commit));
  }

  @Override
  public ConfigLines metric(RouterInterface attachment, int metric) {
    return inProcess(
        attachment, igpWords().isIsis() ? isisMetric(metric) : List.of("cost " + metric));
  }

  @Override
  public ConfigLines noMetric(RouterInterface attachment, int current) {
    return inProcess(attachment, igpWords().isIsis() ? noIsisMetric(current) : List.of("no cost"));
  }

  /** Removing the metric of a level brings back one that the interface states for no level. */
  @Override
  public boolean restoresByRemoval(boolean isDefault) {
    return isDefault
        || igpWords().keptOfWeight().has(KeptClause.LEVELLESS)
            && !igpWords().scope().levels().isEmpty();
  }

  @Override
  public ConfigLines overload(boolean on) {
    if (igpWords().isOspfv3()) {
      // There is one kind of stub router, and its triggers stand side by side.
      String kind =
          igpWords().overloads().stream()
              .map(options -> options.split(" ")[0])
              .findFirst()
              .orElse("max-metric");
      String mode = "stub-router router-lsa " + kind;
      return !on && igpWords().ownOverloads().isEmpty()
          ? new ConfigLines(List.of(process()), List.of("no " + mode))
          : new ConfigLines(List.of(process(), mode), List.of(on ? "always" : "no always"));
    }

    // A group's statement for one level goes before the router's own for both.
    Stream<String> byLevel =
        igpWords().overloadGroup().stream()
            .flatMap(group -> igpWords().overloads().stream())
            .flatMap(options -> LEVEL.matcher(options).results())
            .map(level -> (on ? "" : "no ") + "set-overload-bit " + level.group());
    return super.overload(on).plus(byLevel);
  }

  @Override
  public List<String> save() {
    return List.of();
  }

  private ConfigLines inProcess(RouterInterface attachment, List<String> statements) {
    String mode =
        (igpWords().scope().form().secondary() ? "multi-area-interface " : "interface ")
            + attachment.word();
    return new ConfigLines(
        igpWords().isIsis()
            ? List.of(process(), mode, family())
            : List.of(process(), "area " + igpWords().area(), mode),
        statements);
  }

  @Override
  public ConfigLines borderOverload(Passing passing, boolean on) {
    if (igpWords().isIsis() && passing.equals(Passing.ROUTES)) {
      return overload(on, " advertise interlevel");
    }
    if (igpWords().isOspfv3() && on) {
      throw MissingFactException.noCommand("this kind of overload");
    }
    return igpWords().isOspfv3() ? overload(false) : super.borderOverload(passing, on);
  }

  @Override
  public ConfigLines noLevelOverloads() {
    return igpWords().isIsis()
        ? new ConfigLines(List.of(process()), forEachLevel("no set-overload-bit"))
        : ConfigLines.NONE;
  }

  /** A statement that names a level would stay, and go before the new one. */
  @Override
  ConfigLines nextMetricStyle(String present, String next) {
    ConfigLines style = metricStyle(next);
    return new ConfigLines(style.modes(), forEachLevel("no metric-style " + present))
        .plus(style.statements().stream());
  }

  private static List<String> forEachLevel(String statement) {
    return List.of(statement + " level 1", statement + " level 2");
  }

  @Override
  ConfigLines metricStyle(String style) {
    return new ConfigLines(List.of(process(), family()), List.of("metric-style " + style));
  }

  @Override
  public String showProcess() {
    return igpWords().isIsis() ? show("protocol") : super.showProcess();
  }

  private String family() {
    return "address-family "
        + (igpWords().isIpv6() && !igpWords().hasSingleTopology() ? "ipv6" : "ipv4")
        + " unicast";
  }
}
