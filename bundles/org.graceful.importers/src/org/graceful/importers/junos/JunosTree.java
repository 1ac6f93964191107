package org.graceful.importers.junos;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Groups;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/** Takes Junos statements in either form and keeps those that bear on the IGP, in one spelling. */
final class JunosTree {
  static final Groups GROUPS =
      new Groups(
          "groups",
          "apply-groups",
          "apply-groups-except",
          word -> word.startsWith("<") && word.endsWith(">"),
          JunosTree::regex);

  /** The branch that lists, each as one word, the deactivated statements that a ticket may set. */
  static final String INACTIVE = "inactive:";

  /** The branch that lists the deactivated stanzas of interfaces and of their levels. */
  static final String INACTIVE_STANZAS = "inactive stanzas:";

  /** The branch that lists, each as one word, the protected paths. */
  static final String PROTECTED = "protect:";

  private static final String STANZA =
      "protocols (?:isis|ospf3? area \\S+) interface \\S+(?: level [12])?";
  private static final Pattern IGP_STANZA = Pattern.compile(STANZA);
  private static final Pattern SET_BY_TICKETS =
      Pattern.compile(
          "(?:protocols (?:isis|ospf3?) (?:overload|reference-bandwidth(?: \\S+)?)|"
              + "protocols isis level [12] wide-metrics-only|"
              + STANZA
              + " (?:ipv6-unicast-)?metric(?: \\d+)?|interfaces \\S+(?: unit \\d+)? disable)");

  private static final Pattern UNIT = Pattern.compile("[^<.]+\\.\\d+");
  private static final Pattern SET_COMMAND = Pattern.compile("(?:set|edit) [a-z].*");
  private static final Pattern FIRST_BLOCK =
      Pattern.compile("version \\S+;|apply-groups .*;|(?:\\w+: )?[a-z-]+ \\{.*");
  private static final Set<String> SCOPES = Set.of("groups", "logical-systems", "logical-routers");

  /** The top-level sections that are read, each with how the names of its wanted parts begin. */
  private static final Map<String, List<String>> READ =
      Map.of(
          "interfaces", List.of(""),
          "chassis", List.of(""),
          "class-of-service", List.of("interfaces", "traffic-control-profiles"),
          "system", List.of("host-name"),
          "routing-instances", List.of("interface", "instance-type"),
          "protocols", List.of("isis", "ospf", "mpls", "source-packet-routing", "rip"),
          "routing-options",
              List.of(
                  "forwarding-table",
                  "maximum-ecmp",
                  "router-id",
                  "srlg",
                  "flex-algorithm",
                  "dynamic-tunnels"),
          "policy-options", List.of("policy-statement"));

  /** Options that may be typed one after another on a line, and how many values each takes. */
  private static final Map<String, Integer> CHAINED =
      Map.ofEntries(
          Map.entry("passive", 0),
          Map.entry("point-to-point", 0),
          Map.entry("vlan-tagging", 0),
          Map.entry("flexible-vlan-tagging", 0),
          Map.entry("wide-metrics-only", 0),
          Map.entry("metric", 1),
          Map.entry("interface-type", 1),
          Map.entry("priority", 1),
          Map.entry("hello-interval", 1),
          Map.entry("dead-interval", 1),
          Map.entry("vlan-id", 1),
          Map.entry("description", 1),
          Map.entry("encapsulation", 1),
          Map.entry("bandwidth", 1),
          Map.entry("mtu", 1));

  private final WordTree tree;
  private final boolean withStaticRoutes;

  private JunosTree(Path file, boolean withStaticRoutes) {
    this.withStaticRoutes = withStaticRoutes;
    tree = new WordTree(file);
  }

  /** One tree for all the files of a router. */
  static WordTree parse(
      List<ConfigText> files, boolean withStaticRoutes, Consumer<InputProblem> warnings)
      throws InputException {
    JunosTree statements = new JunosTree(files.get(0).path(), withStaticRoutes);
    for (ConfigText file : files) {
      parse(file, statements, warnings);
    }
    InterfaceRanges.expand(statements.tree, warnings);
    return statements.tree;
  }

  private static void parse(ConfigText text, JunosTree statements, Consumer<InputProblem> warnings)
      throws InputException {
    // What a terminal showed before the config may hold stray quotation marks.
    List<Line> lines =
        text.lines().stream()
            .dropWhile(
                line ->
                    !SET_COMMAND.matcher(line.text()).matches()
                        && !FIRST_BLOCK.matcher(line.text()).matches())
            .dropWhile(line -> line.text().startsWith("set cli "))
            .map(JunosTree::unescaped)
            .toList();

    JunosScanner scanner = new JunosScanner(lines, text.path());
    if (lines.stream()
        .filter(line -> !line.isComment())
        .anyMatch(
            line ->
                line.text().endsWith("{")
                    || line.text().endsWith("}") && !line.text().startsWith("set "))) {
      BraceParser.parse(scanner, statements, text.path(), warnings);
    } else {
      SetParser.parse(scanner, statements);
    }
  }

  /** A config from a NETCONF reply or a web page has entities, whose semicolons end nothing. */
  private static Line unescaped(Line line) {
    if (line.text().indexOf('&') < 0) {
      return line;
    }
    String text = line.text().replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    return new Line(
        line.place(), line.indent(), text.contains("\"") ? text : text.replace("&quot;", "\""));
  }

  /** A word in angle brackets is a pattern as in a shell. */
  private static String regex(String word) {
    String literal = word.substring(1, word.length() - 1).replaceAll("[\\\\.+(){}|$]", "\\\\$0");
    return literal.replace("*", ".*").replace('?', '.').replace("[!", "[^");
  }

  void set(List<String> path, Place place) throws InputException {
    if (path.size() == 2 && path.get(0).equals("groups")) {
      tree.add(path, place);
    } else if (path.size() > 2 && path.get(0).equals("groups") && !isKept(path)) {
      tree.add(path.subList(0, 2), place);
    } else if (isRead(path) && isFilter(path)) {
      // Generated route filters can be most of a config, and only that there are some matters.
      tree.add(path.subList(0, Math.min(path.size(), path.indexOf("from") + 2)), place);
    } else if (isKept(path)) {
      int list = path.indexOf("[");
      for (String item : list < 0 ? List.of("") : path.subList(list + 1, path.size())) {
        if (item.equals("]")) {
          break;
        }
        addChain(withUnit(list < 0 ? path : append(path.subList(0, list), List.of(item))), place);
      }
    }
  }

  private boolean isKept(List<String> path) {
    return isRead(path)
        || (withStaticRoutes && path.contains("routing-options") && path.contains("static"));
  }

  /** Whether it is a policy's condition on anything but the protocol or level of a route. */
  private static boolean isFilter(List<String> path) {
    int from = path.indexOf("from");
    return path.contains("policy-statement")
        && from >= 0
        && (from == path.size() - 1 || !path.get(from + 1).matches("protocol|level"));
  }

  /** Whether the words open one of the top-level sections that are read. */
  static boolean opensSection(List<String> words) {
    return words.size() == 1 && (READ.containsKey(words.get(0)) || SCOPES.contains(words.get(0)));
  }

  /** Whether a block may hold statements that decide links or metrics. */
  static boolean bearsOnIgp(List<String> block) {
    return !block.contains("system")
        && !block.contains("policy-options")
        && isRead(append(block, List.of(GROUPS.apply())));
  }

  private static boolean isRead(List<String> path) {
    int at = 0;
    while (at < path.size() && SCOPES.contains(path.get(at))) {
      at += 2;
    }
    if (at >= path.size() || path.get(at).startsWith(GROUPS.apply())) {
      return at < path.size();
    }
    List<String> wanted = READ.getOrDefault(path.get(at), List.of());
    int part = at + (path.get(at).equals("routing-instances") ? 2 : 1);
    return part < path.size()
        && !wanted.isEmpty()
        && (path.get(part).startsWith(GROUPS.apply())
            || wanted.stream().anyMatch(path.get(part)::startsWith));
  }

  /** Takes note of a statement that is deactivated at the given part of its path. */
  void noteInactive(List<String> at, List<String> statement, Place place) throws InputException {
    String point = String.join(" ", at);
    if (SET_BY_TICKETS.matcher(point).matches()) {
      tree.add(List.of(INACTIVE, String.join(" ", statement)), place);
    } else if (IGP_STANZA.matcher(point).matches()) {
      tree.add(List.of(INACTIVE_STANZAS, point), place);
    }
  }

  void protect(List<String> path, Place place) throws InputException {
    tree.add(List.of(PROTECTED, String.join(" ", withUnit(path))), place);
  }

  void unprotect(List<String> path) {
    tree.remove(List.of(PROTECTED, String.join(" ", withUnit(path))));
  }

  void deactivate(List<String> typed, Place place) throws InputException {
    List<String> path = withUnit(typed);
    for (List<String> statement : tree.statementsAt(path)) {
      noteInactive(path, statement, place);
    }
    tree.remove(path);
  }

  void delete(List<String> path) {
    tree.remove(withUnit(path));
  }

  private void addChain(List<String> path, Place place) throws InputException {
    List<String> prefix = new ArrayList<>();
    boolean chains = !path.contains("policy-options");
    for (int i = 0; i < path.size(); i++) {
      int end = i + 1 + CHAINED.getOrDefault(path.get(i), path.size());
      if (chains && i >= 2 && end < path.size()) {
        tree.add(append(prefix, path.subList(i, end)), place);
        i = end - 1;
      } else {
        prefix.add(path.get(i));
      }
    }
    tree.add(prefix, place);
  }

  /** {@code interfaces xe-0/0/0.5} is short for {@code interfaces xe-0/0/0 unit 5}. */
  private static List<String> withUnit(List<String> path) {
    int name = path.indexOf("interfaces") + 1;
    if (name == 0 || name == path.size() || !UNIT.matcher(path.get(name)).matches()) {
      return path;
    }
    List<String> longer = new ArrayList<>(path);
    String[] parts = longer.remove(name).split("\\.");
    longer.addAll(name, List.of(parts[0], "unit", parts[1]));
    return longer;
  }

  /** A statement goes without saying where a longer one begins with it. */
  static List<String> withoutPrefixes(List<String> statements) {
    return statements.stream()
        .filter(text -> statements.stream().noneMatch(longer -> longer.startsWith(text + " ")))
        .toList();
  }

  private static List<String> append(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
