package org.graceful.tickets.platform;

import java.util.List;

/** Cisco NX-OS, whose processes have tags and whose IS-IS metrics always name their level. */
final class NxOs extends ModalDialect {
  NxOs(IgpWords igpWords) {
    super(igpWords);
  }

  @Override
  List<String> isisMetric(int metric) {
    return isisMetrics(metric, igpWords().levels(" level-"));
  }

  @Override
  String borderOption() {
    if (igpWords().isOspfv3()) {
      return " inter-area-prefix-lsa";
    }
    return igpWords().isIsis() ? " suppress interlevel" : super.borderOption();
  }

  @Override
  String ospf() {
    return igpWords().isIpv6() ? "ospfv3" : "ip ospf";
  }

  @Override
  String process() {
    return "router " + igpWords().protocol("ospfv3") + " " + igpWords().processName();
  }

  @Override
  String drainOption() {
    return igpWords().isIsis() ? " always" : "";
  }

  @Override
  public List<String> save() {
    return List.of("copy running-config startup-config");
  }

  @Override
  public String showInterface(RouterInterface attachment) {
    return "show interface " + attachment.word();
  }

  @Override
  public String shutState(RouterInterface attachment) {
    return "Administratively down";
  }

  @Override
  public String showNeighbours() {
    return show(igpWords().isIsis() ? "adjacency" : "neighbors");
  }

  /** OSPF's summary says whether the router LSA has the maximum metric. */
  @Override
  public String showOverload() {
    return igpWords().isIsis() ? super.showOverload() : "show " + ospf();
  }

  @Override
  public List<String> showDatabase() {
    return igpWords().isIsis() ? super.showDatabase() : List.of();
  }

  @Override
  ConfigLines metricStyle(String style) {
    throw MissingFactException.noCommand("a style of metrics");
  }

  @Override
  public ConfigLines referenceBandwidth(double rate) {
    return new ConfigLines(
        List.of(process()),
        List.of(
            (igpWords().isIsis() ? "" : "auto-cost ")
                + "reference-bandwidth "
                + IgpWords.inUnits(rate, 1e6)
                + " Mbps"));
  }

  @Override
  public String showProcess() {
    return show("").strip();
  }
}
