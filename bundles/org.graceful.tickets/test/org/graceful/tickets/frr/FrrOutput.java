package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;

/**
 * Holds what a ticket says to expect against what FRR prints. A sentence that it does not know
 * fails the test, so that none goes unchecked.
 *
 * @param state the simulated state once the action is done
 * @param outputs of the show commands, one for each
 */
record FrrOutput(NetworkState state, Router router, List<String> commands, List<String> outputs) {
  private static final Pattern WEIGHT =
      Pattern.compile("(?:OSPF cost|IS-IS metric) (\\d+) \\(was \\d+\\)");
  private static final Pattern SHUT = Pattern.compile("the interface shut: \"(.*)\"");
  private static final Pattern NEW_NEIGHBOUR =
      Pattern.compile("the interface up, and an adjacency with (\\w+); wait for it");
  private static final Pattern NEIGHBOURS = Pattern.compile("adjacencies with ([^;]*)(?:; (.*))?");
  private static final Pattern WEIGHT_ON = Pattern.compile("(\\d+) on interface (\\w+)");
  private static final Pattern COUNTERS =
      Pattern.compile("[RT]X: +bytes +packets +errors.*\\n +\\d+ +\\d+ +(\\d+)");

  boolean holds(String sentence) {
    String first = outputs.get(0);
    Matcher match;
    if ((match = WEIGHT.matcher(sentence)).matches()) {
      return showsWeight(first, match.group(1)) || !state.isUp(link(commands.get(0)));
    } else if ((match = SHUT.matcher(sentence)).matches()) {
      return first
          .lines()
          .findFirst()
          .orElseThrow()
          .endsWith(link(commands.get(0)).name() + " " + match.group(1));
    } else if (sentence.equals("the interface enabled, but no adjacency yet")) {
      return first.contains(" is up, line protocol is down");
    } else if ((match = NEW_NEIGHBOUR.matcher(sentence)).matches()) {
      return first.contains(" is up, line protocol is up")
          && isAdjacent(outputs.get(1), match.group(1), link(commands.get(0)));
    } else if ((match = NEIGHBOURS.matcher(sentence)).matches()) {
      return hasNeighbours(match.group(1))
          && (match.group(2) == null || hasWeights(match.group(2)));
    } else if (sentence.matches("the .* (set|cleared) for this router")) {
      return isDrained(first) == sentence.contains(" set ");
    } else if (sentence.equals(
        "an adjacency on every link that is in service, and the router still drained")) {
      return isDrained(outputs.get(1))
          && links().stream().allMatch(link -> isAdjacent(first, farEnd(link), link));
    } else if (sentence.matches(
        "(only routing-protocol traffic|about .* out and|.*no new errors).*")) {
      // The lab carries no traffic, so of rates it can only show that the counters are there.
      return outputs.stream()
          .allMatch(
              output ->
                  COUNTERS
                      .matcher(output)
                      .results()
                      .map(errors -> errors.group(1))
                      .toList()
                      .equals(List.of("0", "0")));
    }
    return fail("no check is known for: " + sentence);
  }

  private boolean hasNeighbours(String names) {
    Set<String> named = Set.of(names.replace("the routers on ", "").split(", "));
    return named.equals(links().stream().map(this::farEnd).collect(Collectors.toSet()))
        && links().stream().allMatch(link -> isAdjacent(outputs.get(0), farEnd(link), link));
  }

  private boolean hasWeights(String weights) {
    return WEIGHT_ON
        .matcher(weights)
        .results()
        .allMatch(
            weight ->
                IntStream.range(1, commands.size())
                    .anyMatch(
                        i ->
                            commands.get(i).endsWith(" " + weight.group(2))
                                && showsWeight(outputs.get(i), weight.group(1))));
  }

  private static boolean showsWeight(String output, String weight) {
    return output.matches("(?s).*(Cost|Metric):? " + weight + "\\b.*");
  }

  /** OSPF lists a neighbour by its router ID. On a LAN, any router will do. */
  private boolean isAdjacent(String table, String neighbour, Link link) {
    String name =
        state.network().isRouter(neighbour)
            ? "(" + neighbour + "|" + new LabConfig(state.network()).routerId(neighbour) + ") "
            : "";
    return table
        .lines()
        .anyMatch(
            line ->
                line.strip().matches(name + ".*\\b" + link.name() + "\\b.*")
                    && line.matches(".*\\b(Full|Up)\\b.*"));
  }

  private boolean isDrained(String output) {
    if (state.network().protocol().isIsis()) {
      return output.matches("(?s).*\\n" + router.name() + "\\.00-00 +\\*[^\\n]* 0/0/1\\b.*");
    }
    return output.contains(state.network().igp().ipv6() ? "Cost 65535" : "Metric: 65535");
  }

  private List<Link> links() {
    return state.network().linksOf(router).stream().filter(state::isUp).toList();
  }

  private String farEnd(Link link) {
    return link.first().node().equals(router.name()) ? link.second().node() : link.first().node();
  }

  /** The lab's interfaces are named after their links. */
  private Link link(String command) {
    return state.network().link(command.substring(command.lastIndexOf(' ') + 1)).orElseThrow();
  }
}
