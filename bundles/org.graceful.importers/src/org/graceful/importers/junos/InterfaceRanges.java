package org.graceful.importers.junos;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Turns each {@code interface-range} into a group that its members apply. */
final class InterfaceRanges {
  private static final int MOST_PORTS = 10_000;
  private static final Set<String> MEMBERSHIP = Set.of("member", "member-range");
  private static final Set<String> RELEVANT =
      Set.of("802.3ad", "disable", "speed", "mtu", "inet", "iso", "apply-groups");
  private static final Pattern NAME =
      Pattern.compile("([a-z0-9]{2,4}-)([^/]{1,99})/([^/]{1,99})/([^/:]{1,99})(:\\d)?");
  private static final Pattern FROM_TO = Pattern.compile("(\\S+/)(\\d+) to \\1(\\d+)");
  private static final Pattern SPAN = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?");

  private final WordTree tree;
  private final Consumer<InputProblem> warnings;
  private long portsLeft = MOST_PORTS;

  private InterfaceRanges(WordTree tree, Consumer<InputProblem> warnings) {
    this.tree = tree;
    this.warnings = warnings;
  }

  static void expand(WordTree tree, Consumer<InputProblem> warnings) throws InputException {
    InterfaceRanges ranges = new InterfaceRanges(tree, warnings);
    ConfigNode top = ConfigNode.top(tree, JunosTree.GROUPS, reportedWhenRead -> {});
    for (ConfigNode range : top.at("interfaces", "interface-range").children()) {
      List<ConfigStatement> statements = range.statements();
      if (statements.stream().flatMap(line -> line.words().stream()).anyMatch(RELEVANT::contains)) {
        ranges.expand("interface-range " + range.word(), statements);
      }
    }
  }

  private void expand(String group, List<ConfigStatement> statements) throws InputException {
    for (ConfigStatement statement : statements) {
      if (MEMBERSHIP.contains(statement.word(0))) {
        List<String> ports = ports(statement.after(1).text());
        if (ports.isEmpty()) {
          warnings.accept(UnreadStatements.notUnderstood("interface range", statement.place()));
        }
        for (String port : ports) {
          tree.add(List.of("interfaces", port, "apply-groups", group), statement.place());
        }
      } else {
        Stream<String> scope = Stream.of("groups", group, "interfaces", "<*>");
        tree.add(Stream.concat(scope, statement.words().stream()).toList(), statement.place());
      }
    }
  }

  /** None for a star or a range across cards: only the hardware says which ports those are. */
  private List<String> ports(String member) {
    Matcher range = FROM_TO.matcher(member);
    Matcher name = NAME.matcher(range.matches() ? range.replaceFirst("$1[$2-$3]") : member);
    if (!name.matches()) {
      return List.of();
    }
    List<Integer> slots = numbers(name.group(2));
    List<Integer> cards = numbers(name.group(3));
    List<Integer> numbers = numbers(name.group(4));
    portsLeft -= (long) slots.size() * cards.size() * numbers.size();
    if (portsLeft < 0) {
      return List.of();
    }
    String channel = name.group(5) == null ? "" : name.group(5);
    List<String> ports = new ArrayList<>();
    for (int slot : slots) {
      for (int card : cards) {
        numbers.forEach(
            port -> ports.add(name.group(1) + slot + "/" + card + "/" + port + channel));
      }
    }
    return ports;
  }

  /** The numbers that {@code 3} or {@code [0-2,5]} stands for. */
  private static List<Integer> numbers(String part) {
    List<Integer> numbers = new ArrayList<>();
    for (String item : part.replaceAll("^\\[|]$", "").split(", ?", -1)) {
      Matcher span = SPAN.matcher(item);
      if (!span.matches()) {
        return List.of();
      }
      String last = span.group(2) == null ? span.group(1) : span.group(2);
      IntStream.rangeClosed(Integer.parseInt(span.group(1)), Integer.parseInt(last))
          .forEach(numbers::add);
    }
    return numbers;
  }
}
