package org.graceful.importers.sros;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.device.Address;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.Groups;
import org.graceful.importers.syntax.Keywords;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/** Keeps the SR OS statements that bear on the IGP, spelt as far as possible as in MD-CLI. */
final class SrosTree {
  static final Groups GROUPS =
      new Groups(
          "groups",
          "apply-groups",
          "apply-groups-exclude",
          word -> word.startsWith("<") && word.endsWith(">"),
          word -> word.substring(1, word.length() - 1));
  static final String BASE = "Base";

  /** How the keywords of static routes begin, in all releases. */
  static final String STATIC_ROUTE = "static-route";

  /** The branch that lists where services other than IES attach to ports. */
  static final String SAPS = "saps:";

  private static final Pattern SAP =
      Pattern.compile("(?:\\d+(?:/c?\\d+)+|lag-[\\w-]+)(?::(?:[\\d.*]|cp-|null)+)?");

  private static final Pattern READ =
      Pattern.compile(
          "(?:saps:|system name|service ies|router|port|lag|card|routing-options|apply-groups)(?: .*)?");
  private static final Pattern UNREAD_IN_ROUTER =
      Pattern.compile("bgp|policy-options|ldp|pim|igmp|mld|dhcp.*");
  private static final Pattern INSTANCE = Pattern.compile("\\d{1,3}|<.*>");
  private static final Set<String> IN_ROUTER =
      Set.of(
          "interface",
          "isis",
          "ospf",
          "ospf3",
          "ecmp",
          "router-id",
          "mpls",
          "if-attribute",
          "segment-routing",
          "weighted-ecmp");
  private static final Set<String> BEFORE_A_NAME =
      Set.of("interface", "description", "name", "lsp", "srlg-group", "groups");

  /** Settings with one value, of which MD-CLI takes several on a line. */
  private static final Set<String> CHAINED =
      Set.of(
          "admin-state",
          "interface-type",
          "metric",
          "passive",
          "level-capability",
          "wide-metrics-only",
          "hello-interval",
          "dead-interval",
          "description",
          "system-id",
          "ipv6-routing",
          "ipv6-unicast-metric",
          "mtu",
          "ip-mtu",
          "encap-type",
          "compatible-rfc1583");

  private static final Keywords IN_IGP =
      new Keywords(
          """
          interface interface-type area area-id level level-capability metric passive shutdown
          admin-state enable disable point-to-point wide-metrics-only reference-bandwidth overload
          """);

  private final WordTree tree;
  private final boolean withStaticRoutes;

  SrosTree(Path file, boolean withStaticRoutes) {
    this.withStaticRoutes = withStaticRoutes;
    tree = new WordTree(file);
  }

  WordTree words() {
    return tree;
  }

  /**
   * Whether a switch is on: it stands alone in the classic form, and with true or false in MD-CLI.
   */
  static boolean isOn(ConfigNode keyword) {
    return keyword.exists() && !keyword.text().equals("false");
  }

  /** Whether a part that is enabled by default, such as an interface, is not. */
  static boolean isDisabled(ConfigNode part) {
    return part.at("admin-state").text().equals("disable");
  }

  void apply(List<String> typed, Place place) throws InputException {
    List<String> path = new ArrayList<>(typed);
    boolean removes = false;
    for (int i = path.size() - 1; i >= 0; i--) {
      boolean keyword = i == 0 || !BEFORE_A_NAME.contains(path.get(i - 1));
      if (keyword && path.get(i).matches("no|delete|create|configure")) {
        removes |= path.remove(i).matches("no|delete");
      }
    }
    keepOnlyTheSap(path, removes);
    int top = 0;
    if (path.size() > 2 && path.get(0).equals("groups") && path.get(1).equals("group")) {
      path.remove(1);
      tree.add(path.subList(0, 2), place);
      top = 2;
    }
    if (!normalise(path.subList(top, path.size()))) {
      return;
    }
    int last = path.size() - 1;
    if (path.get(last).equals("shutdown") && !BEFORE_A_NAME.contains(path.get(last - 1))) {
      path.set(last, "admin-state");
      path.add(removes ? "enable" : "disable");
      tree.add(path, place);
    } else if (removes
        && path.get(last).matches("ipv4-routing|summaries|compatible-rfc1583")
        && !typed.contains("delete")) {
      path.add("false");
      tree.add(path, place);
    } else if (removes) {
      tree.remove(path);
    } else {
      add(path, place);
    }
  }

  /**
   * Of a service other than IES, all that matters is on which ports it is, and whether it is up.
   */
  private static void keepOnlyTheSap(List<String> path, boolean removes) {
    int id = path.indexOf("sap") + 1;
    if (id < 3
        || id == path.size()
        || !path.get(0).equals("service")
        || path.get(1).equals("ies")
        || !SAP.matcher(path.get(id)).matches()) {
      return;
    }
    List<String> rest = path.subList(id + 1, path.size());
    if (!String.join(" ", rest).matches("|shutdown|admin-state (?:en|dis)able")) {
      if (removes) {
        return;
      }
      rest.clear();
    }
    path.subList(0, id).clear();
    path.add(0, SAPS);
  }

  /** Fills in what may be left out, and tells whether the statement is one to keep. */
  private boolean normalise(List<String> path) {
    // A listing that was taken inside the router lacks that word.
    if (!path.isEmpty() && IN_ROUTER.contains(path.get(0))) {
      path.add(0, "router");
    }
    if (!READ.matcher(String.join(" ", path.subList(0, Math.min(2, path.size())))).matches()) {
      return false;
    }
    if (path.size() > 1 && path.get(0).equals("lag") && path.get(1).matches("\\d+")) {
      path.set(1, "lag-" + path.get(1));
    } else if (path.get(0).equals("service")) {
      // The classic form has these on the line of the service.
      while (path.size() > 4 && path.get(3).matches("name|customer|vpn")) {
        path.subList(3, 5).clear();
      }
    } else if (path.get(0).equals("router") && path.size() > 1) {
      if (IN_ROUTER.contains(path.get(1)) || path.get(1).startsWith(STATIC_ROUTE)) {
        path.add(1, BASE);
      }
      if (path.size() > 2 && path.get(2).matches("isis|ospf3?")) {
        normaliseProcess(path.subList(3, path.size()));
      }
      return path.size() == 2
          || (path.get(2).startsWith(STATIC_ROUTE)
              ? withStaticRoutes
              : !UNREAD_IN_ROUTER.matcher(path.get(2)).matches());
    }
    return true;
  }

  private static void normaliseProcess(List<String> rest) {
    if (rest.isEmpty() || !INSTANCE.matcher(rest.get(0)).matches()) {
      rest.add(0, "0");
    }
    // The classic form may give the router ID after the instance.
    if (rest.size() > 1 && Address.bits(rest.get(1)).isPresent()) {
      if (rest.size() == 2) {
        rest.add(1, "router-id");
      } else {
        rest.remove(1);
      }
    }
    int named = rest.indexOf("interface");
    if (named > 0
        && rest.size() > named + 2
        && rest.get(named + 2).equals("secondary")
        && !rest.contains("true")
        && !rest.contains("false")) {
      rest.remove(named + 2);
    }
    for (int i = 1; i < rest.size() && !rest.get(i).equals("["); i++) {
      if (!BEFORE_A_NAME.contains(rest.get(i - 1)) && !rest.get(i - 1).startsWith(GROUPS.apply())) {
        rest.set(i, IN_IGP.spellOut(rest.get(i)));
      }
    }
  }

  private void add(List<String> path, Place place) throws InputException {
    List<String> prefix = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      String word = path.get(i);
      if (word.equals("[")) {
        for (String item : path.subList(i + 1, path.size())) {
          if (item.equals("]")) {
            break;
          }
          tree.add(Stream.concat(prefix.stream(), Stream.of(item)).toList(), place);
        }
        return;
      } else if (CHAINED.contains(word)
          && i + 2 < path.size()
          && i > 0
          && !BEFORE_A_NAME.contains(path.get(i - 1))) {
        tree.add(Stream.concat(prefix.stream(), Stream.of(word, path.get(++i))).toList(), place);
      } else {
        prefix.add(word);
      }
    }
    tree.add(prefix, place);
  }
}
