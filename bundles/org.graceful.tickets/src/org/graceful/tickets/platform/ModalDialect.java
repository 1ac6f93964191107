package org.graceful.tickets.platform;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.text.config.KeptClause;

/** What the platforms share whose configuration is entered in nested modes, as on IOS. */
abstract class ModalDialect implements Dialect {
  static final ConfigSession CONFIGURE = ConfigSession.between("configure terminal", "end");

  private final IgpWords igpWords;

  ModalDialect(IgpWords igpWords) {
    this.igpWords = igpWords;
  }

  final IgpWords igpWords() {
    return igpWords;
  }

  /** The interface statements that set an IS-IS metric. */
  abstract List<String> isisMetric(int metric);

  /** The interface statements that remove it. */
  List<String> noIsisMetric(int current) {
    return isisMetric(current).stream().map(statement -> "no " + statement).toList();
  }

  /** The names of those statements on most of these platforms. */
  final List<String> isisMetricNames() {
    return igpWords.isisMetricNames("isis metric", "isis ipv6 metric");
  }

  /** Each of those statements for each level, which follows the metric. */
  final List<String> isisMetrics(int metric, List<String> levels) {
    return isisMetricNames().stream()
        .flatMap(name -> levels.stream().map(level -> name + " " + metric + level))
        .toList();
  }

  /** How OSPF's interface statements and show commands begin. */
  String ospf() {
    return igpWords.isIpv6() ? "ipv6 ospf" : "ip ospf";
  }

  /** A statement in another form would stand beside the one that counts, and may lose to it. */
  private String cost() {
    return igpWords.costSpelling().orElse(ospf()) + " cost";
  }

  /** How that statement ends. */
  String afterCost() {
    return "";
  }

  /** The line that opens the routing process. */
  String process() {
    if (igpWords.isIsis()) {
      return "router isis"
          + (igpWords.kept().has(KeptClause.UNTAGGED) ? "" : " " + igpWords.processName());
    }
    return (igpWords.isIpv6() ? "ipv6 " : "") + "router ospf " + igpWords.processNumber();
  }

  /** How the overload statements begin. */
  String overloadKeywords() {
    return igpWords.isIsis() ? "set-overload-bit" : "max-metric router-lsa";
  }

  /** What follows them in a drain. */
  String drainOption() {
    return "";
  }

  /** The modes that hold the overload statement. */
  List<String> overloadModes() {
    return List.of(process());
  }

  /** What a drain needs on a border router; empty if nothing is needed or known. */
  String borderOption() {
    return igpWords.isIsis() ? "" : " summary-lsa";
  }

  @Override
  public ConfigEdit edit(List<ConfigLines> parts) {
    return new ConfigEdit(parts, CONFIGURE);
  }

  @Override
  public ConfigLines metric(RouterInterface attachment, int metric) {
    return onInterface(
        attachment,
        igpWords.isIsis() ? isisMetric(metric) : List.of(cost() + " " + metric + afterCost()));
  }

  @Override
  public ConfigLines noMetric(RouterInterface attachment, int current) {
    return onInterface(
        attachment,
        igpWords.isIsis() ? noIsisMetric(current) : List.of("no " + cost() + afterCost()));
  }

  @Override
  public final ConfigLines setEnabled(RouterInterface attachment, boolean enabled) {
    return onInterface(attachment, List.of(enabled ? "no shutdown" : "shutdown"));
  }

  @Override
  public ConfigLines overload(boolean on) {
    return overload(on, igpWords.scope().border() ? borderOption() : "");
  }

  /** Without the option of a drain, an overload leaves the routes between areas or levels alone. */
  @Override
  public ConfigLines borderOverload(Passing passing, boolean on) {
    if (passing.attractsTraffic() && !borderOption().isEmpty()) {
      return overload(
          on, passing.equals(Passing.ROUTES) ? "" : borderOption() + " " + passing.cost());
    } else if (!on) {
      return overload(false);
    }
    throw MissingFactException.noCommand("this kind of overload");
  }

  @Override
  public ConfigLines referenceBandwidth(double rate) {
    if (igpWords.isIsis() || igpWords.processSpelling().isPresent()) {
      throw MissingFactException.noCommand("this reference bandwidth");
    }
    return new ConfigLines(
        List.of(process()),
        List.of("auto-cost reference-bandwidth " + IgpWords.inUnits(rate, 1e6)));
  }

  @Override
  public ConfigLines transitionStyle(boolean on) {
    return on ? nextMetricStyle("narrow", "transition") : metricStyle("narrow");
  }

  @Override
  public ConfigLines wideStyle(boolean on) {
    return on ? nextMetricStyle("transition", "wide") : metricStyle("transition");
  }

  /** For a router that has the present style by statements that the plan does not know. */
  ConfigLines nextMetricStyle(String present, String next) {
    return metricStyle(next);
  }

  ConfigLines metricStyle(String style) {
    return new ConfigLines(List.of(process()), List.of("metric-style " + style));
  }

  @Override
  public String showProcess() {
    return show(igpWords.isIsis() ? "summary" : "").strip();
  }

  /**
   * Taking the router's own statements out first is right whether a new one would replace them or
   * merge with them.
   */
  final ConfigLines overload(boolean on, String option) {
    String drain = overloadKeywords() + drainOption();
    Stream<String> kept =
        igpWords.ownOverloads().stream().map(options -> overloadKeywords() + " " + options);
    Stream<String> statements =
        on
            ? Stream.concat(kept.map(statement -> "no " + statement), Stream.of(drain + option))
            : Stream.concat(Stream.of("no " + drain), kept);
    return new ConfigLines(overloadModes(), statements.toList());
  }

  @Override
  public List<String> save() {
    return List.of("write memory");
  }

  @Override
  public String showMetric(RouterInterface attachment) {
    return show("interface " + attachment.word());
  }

  @Override
  public String showInterface(RouterInterface attachment) {
    return "show interfaces " + attachment.word();
  }

  @Override
  public String shutState(RouterInterface attachment) {
    return "administratively down";
  }

  @Override
  public String showNeighbours() {
    return show(igpWords.isIsis() ? "neighbors" : "neighbor");
  }

  @Override
  public String showOverload() {
    return show(igpWords.isIsis() ? "database" : "database router self-originate");
  }

  @Override
  public List<String> showDatabase() {
    return igpWords.isIsis()
        ? List.of(show("database detail"))
        : List.of(show("database router"), show("database network"));
  }

  /** A show command of the routing protocol. */
  final String show(String subject) {
    return "show "
        + (igpWords.isIsis() ? "isis" : igpWords.processSpelling().isPresent() ? "ospfv3" : ospf())
        + " "
        + subject;
  }

  static ConfigLines onInterface(RouterInterface attachment, List<String> statements) {
    return new ConfigLines(List.of("interface " + attachment.word()), statements);
  }
}
