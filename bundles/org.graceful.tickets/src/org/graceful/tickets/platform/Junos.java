package org.graceful.tickets.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Passing;
import org.graceful.text.config.KeptClause;

/** Junos. A private session commits nobody else's pending edits. */
record Junos(IgpWords igpWords, CommitOptions commits) implements Dialect {
  private static final Pattern UNIT = Pattern.compile("(.+)\\.([0-9]+)");

  private static final Pattern SETTING =
      Pattern.compile(
          "(.*? (?:overload|disable|reference-bandwidth|wide-metrics-only|(?:ipv6-unicast-)?metric))(?: .*)?");

  private static final Pattern AREA =
      Pattern.compile("(?<= area )[0-9]{1,10}(\\.[0-9]{1,3}){0,3}(?= )");

  /** Disabling irb, lo0 or a tunnel device would take more down than one link. */
  private static final Pattern SOLE_UNIT =
      Pattern.compile("((fe|ge|mge|xe|et|so)-[^.]+|ae[0-9]+)(\\.0)?");

  /** An exclusive session keeps another user's commit from confirming this one by accident. */
  @Override
  public ConfigEdit edit(List<ConfigLines> parts) {
    List<String> statements = ConfigLines.join(parts).stream().flatMap(this::withInactive).toList();
    String comment = " comment \"" + commits.comment() + "\"";
    String commit = "commit" + comment + " and-quit";
    ConfigSession session =
        commits.confirms()
            ? ConfigSession.between("configure exclusive")
                .committedBy("commit confirmed " + commits.minutes() + comment)
                .confirmedBy(commit, "run ")
            : ConfigSession.between("configure private").committedBy(commit);
    return new ConfigEdit(List.of(ConfigLines.flat(withProtection(statements))), session);
  }

  @Override
  public ConfigLines metric(RouterInterface attachment, int metric) {
    return ConfigLines.flat(
        metricNames()
            .map(name -> "set " + stanza(unit(attachment)) + " " + name + " " + metric)
            .toList());
  }

  /** In a stanza that stands in for "interface all", the default is what that says. */
  @Override
  public ConfigLines noMetric(RouterInterface attachment, int current) {
    String stanza = stanza(unit(attachment)) + " ";
    return ConfigLines.flat(
        metricNames()
            .map(
                name ->
                    igpWords.inherited().stream()
                        .filter(statement -> statement.startsWith(name + " "))
                        .reduce((weaker, stronger) -> stronger)
                        .map(statement -> "set " + stanza + statement)
                        .orElse("delete " + stanza + name))
            .toList());
  }

  /** In a copied stanza, removing a metric would not bring the inherited one back. */
  @Override
  public boolean restoresByRemoval(boolean isDefault) {
    return isDefault && !igpWords.keptOfWeight().has(KeptClause.INHERITS_ALL);
  }

  /** A stanza for one interface hides all that "interface all" says. */
  @Override
  public ConfigLines newStanza(RouterInterface attachment) {
    return ConfigLines.flat(
        igpWords.keptOfWeight().has(KeptClause.INHERITS_ALL)
            ? List.of("copy " + stanza("all") + " to interface " + unit(attachment))
            : igpWords.inherited().stream()
                .map(statement -> "set " + stanza(unit(attachment)) + " " + statement)
                .toList());
  }

  @Override
  public ConfigLines noStanza(RouterInterface attachment) {
    return igpWords.keptOfWeight().impliesDefaultWeight()
        ? ConfigLines.flat(List.of("delete " + stanza(unit(attachment))))
        : ConfigLines.NONE;
  }

  @Override
  public ConfigLines setEnabled(RouterInterface attachment, boolean enabled) {
    return ConfigLines.flat(
        List.of(
            (enabled ? "delete" : "set") + " interfaces " + portOrUnit(attachment) + " disable"));
  }

  /** "set" merges, and with a timeout left in place the overload would hold only after a start. */
  @Override
  public ConfigLines overload(boolean on) {
    String path = " protocols " + protocol() + " overload";
    List<String> kept = igpWords.ownOverloads();
    List<String> statements = new ArrayList<>();
    if (!on || !kept.isEmpty()) {
      statements.add("delete" + path);
    }
    if (on) {
      statements.add(
          "set"
              + path
              + igpWords.overloadGroup().map(group -> " apply-groups-except " + group).orElse(""));
    } else {
      kept.forEach(options -> statements.add("set" + path + " " + options));
    }
    return ConfigLines.flat(statements);
  }

  @Override
  public ConfigLines borderOverload(Passing passing, boolean on) {
    if (!on) {
      return overload(false);
    }
    if (passing.equals(Passing.ROUTES)) {
      return overload(true).plus(Stream.of("set protocols isis overload allow-route-leaking"));
    }
    throw MissingFactException.noCommand("this kind of overload");
  }

  @Override
  public ConfigLines referenceBandwidth(double rate) {
    String spelt =
        rate % 1e9 == 0 ? IgpWords.inUnits(rate, 1e9) + "g" : IgpWords.inUnits(rate, 1e6) + "m";
    return ConfigLines.flat(
        List.of("set protocols " + protocol() + " reference-bandwidth " + spelt));
  }

  @Override
  public ConfigLines wideStyle(boolean on) {
    return ConfigLines.flat(
        igpWords.levels(" level ").stream()
            .map(
                level -> (on ? "set" : "delete") + " protocols isis" + level + " wide-metrics-only")
            .toList());
  }

  @Override
  public String showProcess() {
    return igpWords.isIsis()
        ? showOverload()
        : "show configuration protocols " + protocol() + " | match reference-bandwidth";
  }

  @Override
  public List<String> save() {
    return List.of();
  }

  @Override
  public String showMetric(RouterInterface attachment) {
    return "show " + protocol() + " interface " + unit(attachment) + " detail";
  }

  @Override
  public String showInterface(RouterInterface attachment) {
    return "show interfaces " + portOrUnit(attachment).replace(" unit ", ".") + " detail";
  }

  @Override
  public String showNeighbours() {
    return igpWords.isIsis() ? "show isis adjacency" : "show " + protocol() + " neighbor";
  }

  @Override
  public String showOverload() {
    return "show " + protocol() + " overview";
  }

  @Override
  public List<String> showDatabase() {
    return List.of("show " + protocol() + " database extensive | no-more");
  }

  @Override
  public boolean shutsPortForUnit(RouterInterface attachment) {
    return attachment.role() != RouterInterface.Role.LINK_ON_SHARED_PORT
        && attachment.name() != null
        && SOLE_UNIT.matcher(attachment.name()).matches();
  }

  @Override
  public List<String> assumptions() {
    return igpWords.router().maxPaths() > 1
        ? List.of(
            "Junos routers export a load-balancing policy to the forwarding table. Without one they use a single path.")
        : List.of();
  }

  @Override
  public String shutState(RouterInterface attachment) {
    return portOrUnit(attachment).contains(" unit ") ? "Disabled" : "Administratively down";
  }

  private String protocol() {
    return igpWords.protocol("ospf3");
  }

  private String stanza(String name) {
    return "protocols "
        + protocol()
        + (igpWords.isIsis() ? "" : " area " + igpWords.area())
        + " interface "
        + name;
  }

  /** The statements in a stanza that hold the metric. */
  private Stream<String> metricNames() {
    return igpWords.isIsis()
        ? igpWords.isisMetricNames("metric", "ipv6-unicast-metric").stream()
            .flatMap(name -> igpWords.levels("level ").stream().map(level -> level + " " + name))
        : Stream.of("metric");
  }

  /** Junos reads a name without a unit as unit 0, and "all" as every interface. */
  private static String unit(RouterInterface attachment) {
    String name = attachment.word();
    if (name.equals("all")) {
      throw new MissingFactException("the plan's interface name stands for every interface");
    }
    return UNIT.matcher(name).matches() ? name : name + ".0";
  }

  /** A link that has a port to itself is shut at the port, which turns the light off. */
  private String portOrUnit(RouterInterface attachment) {
    String name = unit(attachment);
    if (attachment.role() == RouterInterface.Role.PORT) {
      return attachment.word();
    }
    String port = name.substring(0, name.lastIndexOf('.'));
    String unit = name.substring(port.length() + 1);
    return shutsPortForUnit(attachment) ? port : port + " unit " + unit;
  }

  /**
   * "set" leaves a deactivated statement deactivated. It is deleted first, and comes back when the
   * new one goes.
   */
  private Stream<String> withInactive(String statement) {
    Matcher setting = SETTING.matcher(statement.substring(statement.indexOf(' ') + 1));
    if (!setting.matches()) {
      return Stream.of(statement);
    }
    String path = setting.group(1);
    String start = canonical(path);
    List<String> displaced =
        igpWords.inactive().stream().filter(each -> canonical(each).startsWith(start)).toList();
    if (displaced.isEmpty()) {
      return Stream.of(statement);
    }
    return statement.startsWith("set ")
        ? Stream.of("delete " + path, statement)
        : Stream.of(
                Stream.of(statement),
                displaced.stream().map(each -> "set " + each),
                Stream.of("deactivate " + path))
            .flatMap(part -> part);
  }

  /** Protection is lifted and put back within the commit, so the router is never without it. */
  private List<String> withProtection(List<String> statements) {
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (String path : igpWords.protectedPaths()) {
      boolean edited = false;
      boolean exists = true;
      for (String statement : statements) {
        String target =
            canonical(statement.replaceFirst("^\\S+ ", "").replace(" interface all to ", " "));
        boolean removes = statement.startsWith("delete ") && canonical(path).startsWith(target);
        if (removes || target.startsWith(canonical(path))) {
          edited = true;
          exists = !removes;
        }
      }
      if (edited) {
        before.add("unprotect " + path);
      }
      if (edited && exists) {
        after.add("protect " + path);
      }
    }
    return Stream.of(before, statements, after).flatMap(List::stream).toList();
  }

  /** Junos takes area 0 for 0.0.0.0, and an interface without a unit for unit 0. */
  private static String canonical(String path) {
    return AREA.matcher(path + " ")
        .replaceAll(area -> Long.toString(Hierarchy.areaNumber(area.group())))
        .replaceAll("( interface \\S+)\\.0 ", "$1 ");
  }
}
