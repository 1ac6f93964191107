package org.graceful.tickets.platform;

import java.util.List;

/** Cisco IOS and IOS XE. */
final class Ios extends ModalDialect {
  Ios(IgpWords igpWords) {
    super(igpWords);
  }

  @Override
  List<String> isisMetric(int metric) {
    return isisMetrics(metric, igpWords().levelsIfKnown(" level-"));
  }

  @Override
  public ConfigLines metric(RouterInterface attachment, int metric) {
    return igpWords().scope().form().secondary()
        ? onInterface(attachment, List.of(multiArea() + " cost " + metric))
        : super.metric(attachment, metric);
  }

  /** The adjacency is stated again, in case it went with its cost. */
  @Override
  public ConfigLines noMetric(RouterInterface attachment, int current) {
    return igpWords().scope().form().secondary()
        ? onInterface(attachment, List.of("no " + multiArea() + " cost " + current, multiArea()))
        : super.noMetric(attachment, current);
  }

  @Override
  String process() {
    return igpWords().processSpelling().isPresent()
        ? "router ospfv3 " + igpWords().processNumber()
        : super.process();
  }

  private String multiArea() {
    return (igpWords().isIpv6() ? "ospfv3" : "ip ospf") + " multi-area " + igpWords().area();
  }

  @Override
  public boolean overloadsEachTopology() {
    return true;
  }

  @Override
  List<String> overloadModes() {
    if (igpWords().overloadsInFamily()) {
      return List.of(process(), "address-family ipv6 unicast");
    }
    return igpWords().hasSeparateTopology()
        ? List.of(process(), "address-family ipv6")
        : super.overloadModes();
  }

  @Override
  String borderOption() {
    if (igpWords().isOspfv3()) {
      return " inter-area-lsas";
    }
    return igpWords().isIsis() ? " suppress interlevel" : super.borderOption();
  }

  @Override
  public String showMetric(RouterInterface attachment) {
    return igpWords().isIsis()
        ? "show clns interface " + attachment.word()
        : super.showMetric(attachment);
  }

  @Override
  public String showProcess() {
    return igpWords().isIsis() ? "show clns protocol" : super.showProcess();
  }
}
