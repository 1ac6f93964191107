package org.graceful.tickets.platform;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Arista EOS, whose IS-IS metric has no level. */
final class Eos extends ModalDialect {
  private final CommitOptions commits;

  Eos(IgpWords igpWords, CommitOptions commits) {
    super(igpWords);
    this.commits = commits;
  }

  @Override
  List<String> isisMetric(int metric) {
    return isisMetrics(metric, List.of(""));
  }

  @Override
  List<String> noIsisMetric(int current) {
    return isisMetricNames().stream().map(name -> "no " + name).toList();
  }

  @Override
  String ospf() {
    return isUnnumberedOspfv3() ? "ospfv3" : super.ospf();
  }

  @Override
  String process() {
    return isUnnumberedOspfv3() ? "router ospfv3" : super.process();
  }

  /**
   * The name of the session that was committed last cannot be used again, so it follows the edit.
   */
  @Override
  public ConfigEdit edit(List<ConfigLines> parts) {
    if (!commits.confirms()) {
      return super.edit(parts);
    }
    String opening =
        "configure session "
            + commits.comment()
            + "-"
            + HexFormat.of().toHexDigits(ConfigLines.join(parts).hashCode());
    String timer =
        String.format(
            Locale.ROOT,
            "commit timer %02d:%02d:00",
            commits.minutes() / 60,
            commits.minutes() % 60);
    return new ConfigEdit(
        parts,
        ConfigSession.between(opening).committedBy(timer).confirmedBy(opening + " commit", ""));
  }

  @Override
  public List<String> assumptions() {
    return isUnnumberedOspfv3()
        ? List.of(
            "EOS routers without a process in the plan are configured with 'router ospfv3', not 'ipv6 router ospf'.")
        : List.of();
  }

  /** EOS has two sets of commands for OSPFv3, and only the older one numbers its process. */
  private boolean isUnnumberedOspfv3() {
    return igpWords().isOspfv3() && !igpWords().hasProcess();
  }

  @Override
  public List<String> showDatabase() {
    return igpWords().isIsis() ? super.showDatabase() : List.of();
  }

  @Override
  List<String> overloadModes() {
    return igpWords().overloadsInFamily()
        ? List.of(process(), "address-family ipv6")
        : super.overloadModes();
  }

  @Override
  ConfigLines metricStyle(String style) {
    throw MissingFactException.noCommand("a style of metrics");
  }
}
