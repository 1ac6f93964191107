package org.graceful.plans.imported;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;

/** Says how an update has changed a network, in the words of its statements. */
final class StatementChanges {
  private StatementChanges() {}

  /** A line for each statement that was added, removed or changed. */
  static List<String> between(Network before, Network after) {
    Map<String, String> old = statements(before);
    List<String> lines = new ArrayList<>();
    statements(after)
        .forEach(
            (subject, statement) -> {
              String earlier = old.remove(subject);
              if (earlier == null) {
                lines.add("added " + statement);
              } else if (!earlier.equals(statement)) {
                lines.add("changed " + subject + ": " + difference(earlier, statement));
              }
            });
    old.values().forEach(statement -> lines.add("removed " + statement));
    return lines;
  }

  /** Each statement, by its keyword and name. */
  private static Map<String, String> statements(Network network) {
    Map<String, String> statements = new LinkedHashMap<>();
    statements.put("the settings", String.join(" ", NetworkPrinter.settings(network.igp())));
    network
        .nodes()
        .forEach(
            node ->
                statements.put(
                    (node instanceof Router ? "router " : "lan ") + node.name(),
                    NetworkPrinter.node(node)));
    network.ports().forEach(port -> statements.put(port.label(), NetworkPrinter.port(port)));
    network.links().forEach(link -> statements.put(link.label(), NetworkPrinter.link(link)));
    network
        .igp()
        .ranges()
        .forEach(range -> statements.put("range " + range.name(), NetworkPrinter.range(range)));
    network.igp().stubAreas().stream()
        .map(NetworkPrinter::stubArea)
        .forEach(line -> statements.put(line, line));
    return statements;
  }

  /** The words that differ, from the keyword before them to the next. */
  private static String difference(String before, String after) {
    List<String> old = List.of(before.split(" "));
    List<String> now = List.of(after.split(" "));
    int shorter = Math.min(old.size(), now.size());
    int start = 0;
    while (start < shorter && old.get(start).equals(now.get(start))) {
      start++;
    }
    int tail = 0;
    while (start + tail < shorter
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    do {
      start--;
    } while (start > 0 && !isKeyword(old.get(start)));
    while (tail > 0 && !isKeyword(old.get(old.size() - tail))) {
      tail--;
    }
    return "%s is now %s"
        .formatted(
            quoted(old.subList(Math.max(0, start), old.size() - tail)),
            quoted(now.subList(Math.max(0, start), now.size() - tail)));
  }

  private static boolean isKeyword(String word) {
    return word.matches("[a-z]+");
  }

  private static String quoted(List<String> words) {
    return "'" + String.join(" ", words) + "'";
  }
}
