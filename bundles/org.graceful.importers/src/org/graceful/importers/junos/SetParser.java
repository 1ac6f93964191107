package org.graceful.importers.junos;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Keywords;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/** Reads a Junos config that is a list of {@code set} commands. */
final class SetParser {
  private static final Keywords SECTIONS =
      new Keywords(
          "interfaces protocols system groups apply-groups routing-options policy-options chassis class-of-service");
  private static final Map<String, Keywords> IN_SECTION =
      Map.of(
          "system", new Keywords("host-name"),
          "interfaces",
              new Keywords(
                  "unit family address disable description bandwidth speed vlan-id gigether-options ether-options unnumbered-address inet inet6 iso"),
          "protocols",
              new Keywords(
                  "isis ospf ospf3 area interface interface-type level metric passive disable point-to-point wide-metrics-only reference-bandwidth overload hello-interval dead-interval"));
  private static final Set<String> BEFORE_A_NAME =
      Set.of(
          "interfaces",
          "host-name",
          "description",
          "apply-groups",
          "apply-groups-except",
          "export",
          "import",
          "srlg",
          "interface",
          "label-switched-path");

  private final JunosTree tree;
  private final Map<List<String>, Place> deactivated = new LinkedHashMap<>();
  private List<String> level = List.of();

  SetParser(JunosTree tree) {
    this.tree = tree;
  }

  static void parse(JunosScanner scanner, JunosTree tree) throws InputException {
    SetParser parser = new SetParser(tree);
    JunosScanner.Token token = scanner.next();
    while (token != null) {
      Place place = token.place();
      List<String> words = new ArrayList<>();
      do {
        if (!token.is(";") && !token.is(JunosScanner.HIDDEN)) {
          words.add(token.text());
        }
        token = scanner.next();
      } while (token != null && !token.startsLine());
      parser.run(new ConfigStatement(place, words));
    }
    parser.finish();
  }

  /** What is deactivated stays so, whatever is set below it afterwards. */
  void finish() throws InputException {
    for (Map.Entry<List<String>, Place> each : deactivated.entrySet()) {
      tree.deactivate(each.getKey(), each.getValue());
    }
  }

  void run(ConfigStatement command) throws InputException {
    List<String> path =
        spelledOut(Stream.concat(level.stream(), command.after(1).words().stream()).toList());
    if (level.size() > BraceParser.DEEPEST) {
      throw new InputException(command.place(), "'edit' goes too deep here");
    }
    switch (command.word(0)) {
      case "set" -> tree.set(path, command.place());
      case "delete" -> tree.delete(path);
      case "deactivate" -> deactivated.put(path, command.place());
      case "activate" -> deactivated.remove(path);
      case "protect" -> tree.protect(path, command.place());
      case "unprotect" -> tree.unprotect(path);
      case "edit" -> level = path;
      case "top" -> level = List.of();
      case "up", "rename", "replace", "copy", "wildcard" ->
          throw new InputException(
              command.place(),
              "'"
                  + command.word(0)
                  + "' cannot be followed; save the output of 'show configuration | display set'");
      default -> {
        // Output of the terminal, or a command that does not change the config.
      }
    }
  }

  /** The command line completes a keyword from its first letters, and so does {@code load set}. */
  private static List<String> spelledOut(List<String> typed) {
    List<String> words = new ArrayList<>(typed);
    int section = words.size() > 2 && words.get(0).equals("groups") ? 2 : 0;
    if (words.isEmpty()) {
      return words;
    }
    words.set(section, SECTIONS.spellOut(words.get(section)));
    Keywords keywords = IN_SECTION.get(words.get(section));
    for (int i = section + 1;
        keywords != null && i < words.size() && !words.get(i).equals("[");
        i++) {
      if (!BEFORE_A_NAME.contains(words.get(i - 1))) {
        words.set(i, keywords.spellOut(words.get(i)));
      }
    }
    return words;
  }
}
