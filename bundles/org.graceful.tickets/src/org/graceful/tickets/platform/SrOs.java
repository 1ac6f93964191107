package org.graceful.tickets.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.text.config.KeptClause;

/**
 * What the two command lines of Nokia SR OS share. A link ends at a router interface, which has a
 * name of the operator's choosing; only a bundle's member or a shared port is a port.
 */
abstract class SrOs implements Dialect {
  private final IgpWords igpWords;
  private final String router;

  /** The base router is named in the model-driven command line, and implied in the classic one. */
  SrOs(IgpWords igpWords, String router) {
    this.igpWords = igpWords;
    this.router = router;
  }

  final IgpWords igpWords() {
    return igpWords;
  }

  /** What follows an interface in the statement that enables or shuts it. */
  abstract String adminState(boolean enabled);

  /** The keyword that removes a setting. */
  abstract String removal();

  /** The statement that turns a setting on. */
  abstract String enabled(String setting);

  /** How a path names a service. */
  abstract String service(String name);

  /** What follows the instance in the statement that drains it. */
  abstract String drain();

  @Override
  public final ConfigLines setEnabled(RouterInterface attachment, boolean enabled) {
    return ConfigLines.flat(List.of(interfacePath(attachment) + " " + adminState(enabled)));
  }

  @Override
  public final ConfigLines metric(RouterInterface attachment, int metric) {
    return ConfigLines.flat(forEachMetric(attachment, name -> name + " " + metric));
  }

  @Override
  public final ConfigLines noMetric(RouterInterface attachment, int current) {
    return ConfigLines.flat(forEachMetric(attachment, name -> removal() + " " + name));
  }

  @Override
  public final ConfigLines overload(boolean on) {
    String export = KeptClause.SROS_INTERLEVEL_EXPORT;
    List<String> kept =
        igpWords.ownOverloads().stream().filter(options -> !options.equals(export)).toList();
    List<String> statements = new ArrayList<>();
    if (!on || !kept.isEmpty()) {
      statements.add(removal() + " overload");
    }
    if (on) {
      statements.add(drain());
      igpWords.overloadGroup().ifPresent(group -> statements.add("overload max-metric false"));
    } else {
      kept.stream()
          .filter(options -> !isTimer(options))
          .forEach(options -> statements.add("overload " + options));
    }
    if (igpWords.isIsis() && igpWords.overloads().contains(export)) {
      statements.add(on ? removal() + " " + export : enabled(export));
    }
    return ConfigLines.flat(
        statements.stream().map(statement -> instancePath() + " " + statement).toList());
  }

  @Override
  public final ConfigLines borderOverload(Passing passing, boolean on) {
    String export = KeptClause.SROS_INTERLEVEL_EXPORT;
    if (igpWords.isIsis()
        && passing.equals(Passing.ROUTES)
        && (on || !igpWords.overloads().contains(export))) {
      return overload(on).plus(Stream.of(switched(instancePath(), export, on)));
    } else if (!on) {
      return overload(false);
    }
    throw MissingFactException.noCommand("this kind of overload");
  }

  @Override
  public final ConfigLines referenceBandwidth(double rate) {
    return ConfigLines.flat(
        List.of(instancePath() + " reference-bandwidth " + IgpWords.inUnits(rate, 1e3)));
  }

  @Override
  public final ConfigLines wideStyle(boolean on) {
    return ConfigLines.flat(
        igpWords.levels(instancePath() + " level ").stream()
            .map(level -> switched(level, "wide-metrics-only", on))
            .toList());
  }

  private String switched(String path, String name, boolean on) {
    return path + " " + (on ? enabled(name) : removal() + " " + name);
  }

  @Override
  public final String showProcess() {
    return showOverload();
  }

  @Override
  public final boolean isTimer(String overloadOptions) {
    return List.of(overloadOptions.split(" ")).contains("timeout");
  }

  @Override
  public final List<String> save() {
    return List.of("admin save");
  }

  @Override
  public final String showMetric(RouterInterface attachment) {
    return "show router " + instance() + " interface " + attachment.quoted() + " detail";
  }

  @Override
  public final String showInterface(RouterInterface attachment) {
    return isPort(attachment)
        ? "show " + port(attachment, true)
        : "show router interface " + attachment.quoted() + " detail";
  }

  @Override
  public final String shutState(RouterInterface attachment) {
    return isPort(attachment) ? "Admin State : down" : "Admin State : Down";
  }

  @Override
  public final String showNeighbours() {
    return "show router " + instance() + (igpWords.isIsis() ? " adjacency" : " neighbor");
  }

  @Override
  public final String showOverload() {
    return "show router " + instance() + " status";
  }

  @Override
  public final List<String> showDatabase() {
    return igpWords.isIsis()
        ? List.of("show router " + instance() + " database detail")
        : List.of();
  }

  private String instancePath() {
    return "/configure " + router + " " + instance();
  }

  private String interfacePath(RouterInterface attachment) {
    return isPort(attachment)
        ? "/configure " + port(attachment, igpWords.router().platform() == Platform.SROS_CLASSIC)
        : "/configure " + owner(attachment) + " interface " + attachment.quoted();
  }

  /** Under the router, the name of a service's interface would stand for a new one. */
  private String owner(RouterInterface attachment) {
    return attachment.kept().texts(KeptClause.SERVICE).stream()
        .findAny()
        .map(name -> "service ies " + service(name))
        .orElse(router);
  }

  private String instance() {
    return igpWords.protocol("ospf3") + " " + igpWords.processNumber();
  }

  private List<String> forEachMetric(RouterInterface attachment, UnaryOperator<String> statement) {
    String name = " interface " + attachment.quoted();
    List<String> places =
        igpWords.isIsis()
            ? igpWords.levels(name + " level ")
            : List.of(" area " + igpWords.dottedArea() + name);
    return igpWords.isisMetricNames("metric", "ipv6-unicast-metric").stream()
        .flatMap(
            metric ->
                places.stream()
                    .map(place -> instancePath() + place + " " + statement.apply(metric)))
        .toList();
  }

  private static boolean isPort(RouterInterface attachment) {
    return attachment.role() == RouterInterface.Role.MEMBER
        || attachment.role() == RouterInterface.Role.PORT;
  }

  /** A bundle goes by its number in show commands and at the classic command line. */
  private static String port(RouterInterface attachment, boolean numbered) {
    String name = attachment.word();
    return name.startsWith("lag-")
        ? "lag " + (numbered ? name.replaceFirst("lag-(?=[0-9]+$)", "") : attachment.quoted())
        : "port " + name;
  }
}
