package org.graceful.importers.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.device.RoutingStatement.Kind;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;

/**
 * Collects the {@link RoutingStatement}s of a config, in the words of any platform. A statement is
 * taken to bear on routing unless it is known not to.
 */
public final class RoutingStatements {
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?:desc\\S*|log|logging|log-\\S+|event-log|event-history|snmp|trace|traceoptions|traps|no-traps"
              + "|no-interface-state-traps|monitor-convergence|name-lookup|apply-macro|exit|exit-\\S+)(?: .*)?");

  /** Monitoring and queueing, and what is compared as a link's capacity or risk groups. */
  private static final Pattern HARMLESS_ON_INTERFACE =
      Pattern.compile(
          "(?:(?:ip|ipv4|ipv6|family \\S+) )?(?:load-interval|cdp|lldp|flow|sflow|cflowd\\S*|sampling|accounting\\S*|statistics"
              + "|redirects|no-redirects|unreachables|hold-queue|qos|service-policy|band\\S*|speed|srlg"
              + "|(?:mpls traffic-eng|if-attribute) srlg\\S*|(?:bundle|lacp|port-channel) (?:min|max)\\S*)(?: .*)?");

  /** What stands before the setting itself, and says where it applies. */
  private static final Pattern SCOPE =
      Pattern.compile("(?:(?:address-family ipv[46](?: unicast)?|level [12]|area \\S+)(?: |$))*");

  private static final Pattern IGP_ON_INTERFACE =
      Pattern.compile(
          "(?:(?:ip|ipv6) )?(?:router )?(?:ospf(?:6|v3)?|isis)(?: \\d+)?(?: ipv[46])? ");
  private static final Pattern JOINS_IGP =
      Pattern.compile(
          "(?:ip|ipv6) router isis(?: \\S+)?|ip(?:v6)? router ospf\\S* \\S+ area \\S+|isis enable \\S+");
  private static final Pattern SWITCH = Pattern.compile("shut\\S*|disable|admin-state \\S+");
  private static final Pattern WEIGHT =
      Pattern.compile("(?:cost|(?:ipv6[ -](?:unicast-)?)?metric)(?: .*)?");
  private static final Pattern REFERENCE =
      Pattern.compile("(?:auto-cost|reference-bandwidth)(?: .*)?");
  private static final Pattern STYLE =
      Pattern.compile("(?:metric-style|wide-metrics-only)(?: .*)?");
  private static final String OVERLOAD_KEYWORDS =
      "(?:max-metric router-lsa|set-overload-bit|(?:topology ipv6-unicast )?overload|stub-router router-lsa \\S+)";
  private static final String PLAIN_OVERLOAD =
      OVERLOAD_KEYWORDS + "(?: always| administrative| true| false| max-metric false)?";
  private static final Pattern OVERLOAD = Pattern.compile(PLAIN_OVERLOAD);
  private static final Pattern BORDER_OVERLOAD =
      Pattern.compile(
          PLAIN_OVERLOAD
              + " (?:(?:summary-lsa|inter-area-lsas|inter-area-prefix-lsa)(?: \\d+)?|(?:suppress|advertise) interlevel|allow-route-leaking)"
              + "|overload-export-interlevel(?: true)?");
  private static final Pattern ANY_OVERLOAD = Pattern.compile(OVERLOAD_KEYWORDS + " .*");

  private final List<RoutingStatement> statements = new ArrayList<>();

  public List<RoutingStatement> all() {
    return List.copyOf(statements);
  }

  /** Adds all below the keywords of a process, on a platform that nests its config. */
  public void addProcess(String name, ConfigNode process) {
    process.effectiveStatements().forEach(statement -> addOfProcess(name, statement));
  }

  /** Adds a statement of a process, which may be about one of its areas or interfaces. */
  public void addOfProcess(String process, ConfigStatement statement) {
    ConfigStatement rest = statement.after(statement.word(0).equals("no") ? 1 : 0);
    List<String> words =
        new ArrayList<>(List.of(process, statement.word(0).equals("no") ? "no" : ""));
    Optional<Area> area = rest.word(0).equals("area") ? Area.ospf(rest.word(1)) : Optional.empty();
    if (area.isPresent()) {
      words.add("area " + area.get().number());
      rest = rest.after(2);
    }
    String name = "";
    if (rest.word(0).matches("(?:multi-area-)?interface")) {
      name = rest.word(1);
      rest = rest.after(2);
    } else if (rest.is("passive-interface") && !rest.after(1).is("default")) {
      name = rest.after(1).text();
      rest = new ConfigStatement(rest.place(), List.of("passive"));
    }
    words.addAll(rest.words());
    String setting = SCOPE.matcher(lowerCase(rest)).replaceFirst("");
    if (!setting.isEmpty() && !HARMLESS.matcher(setting).matches()) {
      Kind kind = name.isEmpty() ? kindInProcess(setting) : kindOnInterface(setting);
      statements.add(new RoutingStatement(statement.place(), kind, name, area, words));
    }
  }

  /** Adds a statement of an interface's own section. */
  public void addOfInterface(String name, ConfigStatement statement) {
    String text = lowerCase(statement.after(statement.word(0).equals("no") ? 1 : 0));
    if (text.matches("|family \\S+|ipv[46]")
        || HARMLESS.matcher(text).matches()
        || HARMLESS_ON_INTERFACE.matcher(text).matches()) {
      return;
    }
    Matcher igp = IGP_ON_INTERFACE.matcher(text);
    Kind kind = Kind.INTERFACE_SETTING;
    if (SWITCH.matcher(text).matches() || JOINS_IGP.matcher(text).matches()) {
      kind = Kind.STATE;
    } else if (igp.lookingAt()) {
      kind = kindOnInterface(text.substring(igp.end()));
    }
    statements.add(
        new RoutingStatement(statement.place(), kind, name, Optional.empty(), statement.words()));
  }

  /** Adds all below a keyword of static routes, on a platform that nests its config. */
  public void addStaticRoutes(ConfigNode routes) {
    routes.effectiveStatements().stream()
        .filter(route -> route.words().stream().noneMatch(word -> word.equals("vrf")))
        .filter(route -> !SCOPE.matcher(lowerCase(route)).matches())
        .forEach(this::addStaticRoute);
  }

  /** Adds a static route without its name or description. */
  public void addStaticRoute(ConfigStatement route) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < route.words().size() && !route.word(at).equals("description")) {
      if (route.word(at).equals("name")) {
        at += wordsOfName(route.after(at + 1)) + 1;
      } else {
        words.add(route.word(at++));
      }
    }
    statements.add(
        new RoutingStatement(route.place(), Kind.STATIC_ROUTE, "", Optional.empty(), words));
  }

  private static int wordsOfName(ConfigStatement rest) {
    return rest.word(0).startsWith("\"")
        ? (int) rest.words().stream().takeWhile(word -> !word.endsWith("\"")).count() + 1
        : 1;
  }

  private static Kind kindOnInterface(String setting) {
    if (setting.matches("area \\S+")) {
      return Kind.STATE;
    }
    return WEIGHT.matcher(setting).matches() ? Kind.WEIGHT : Kind.IGP_SETTING;
  }

  private static Kind kindInProcess(String setting) {
    if (setting.matches("netw\\S* .* area \\S+")) {
      return Kind.NETWORK;
    } else if (REFERENCE.matcher(setting).matches()) {
      return Kind.REFERENCE_BANDWIDTH;
    } else if (STYLE.matcher(setting).matches()) {
      return Kind.METRIC_STYLE;
    } else if (OVERLOAD.matcher(setting).matches()) {
      return Kind.OVERLOAD;
    } else if (BORDER_OVERLOAD.matcher(setting).matches()) {
      return Kind.BORDER_OVERLOAD;
    }
    return ANY_OVERLOAD.matcher(setting).matches() ? Kind.OVERLOAD_WITH_OPTIONS : Kind.IGP_SETTING;
  }

  private static String lowerCase(ConfigStatement statement) {
    return statement.text().toLowerCase(Locale.ROOT);
  }
}
