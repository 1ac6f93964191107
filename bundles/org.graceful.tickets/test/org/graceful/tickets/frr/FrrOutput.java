package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.tickets.runbook.Expectation;

/**
 * Holds what a ticket expects against what FRR prints. It fails the test on a kind of expectation
 * that it does not know, or one whose show command the ticket lacks, so that none goes unchecked.
 *
 * @param state the simulated state once the action is done
 * @param outputs by show command
 */
record FrrOutput(NetworkState state, Router router, Map<String, String> outputs) {
  private static final Pattern ERRORS =
      Pattern.compile("[RT]X: +bytes +packets +errors.*\\n +\\d+ +\\d+ +(\\d+)");

  boolean shows(Expectation expected) {
    if (expected instanceof Expectation.NewWeight weight) {
      Direction end = weight.set().direction();
      return showsWeight(end, weight.set().after()) || !state.isUp(end.link());
    } else if (expected instanceof Expectation.Weights weights) {
      return !weights.ends().isEmpty()
          && weights.ends().stream().allMatch(each -> showsWeight(each.end(), each.weight()));
    } else if (expected instanceof Expectation.Shut shut) {
      String name = shut.attachment().name();
      return of("show interface " + name)
          .lines()
          .findFirst()
          .orElseThrow()
          .endsWith(name + " " + shut.shownAs().orElseThrow());
    } else if (expected instanceof Expectation.Enabled enabled) {
      return of("show interface " + enabled.attachment().name())
          .contains(" is up, line protocol is down");
    } else if (expected instanceof Expectation.NewAdjacency adjacency) {
      Direction end = adjacency.end();
      return of("show interface " + end.name()).contains(" is up, line protocol is up")
          && adjacency.neighbour().name().equals(end.to())
          && isAdjacent(end);
    } else if (expected instanceof Expectation.Adjacencies adjacencies) {
      Set<String> named =
          adjacencies.neighbours().stream()
              .map(Expectation.Neighbour::name)
              .collect(Collectors.toSet());
      return named.equals(inService().stream().map(Direction::to).collect(Collectors.toSet()))
          && hasEveryAdjacency();
    } else if (expected instanceof Expectation.Overload overload) {
      return isDrained() == overload.on();
    } else if (expected instanceof Expectation.UpAndDrained) {
      return isDrained() && hasEveryAdjacency();
    } else if (expected instanceof Expectation.Traffic traffic) {
      // The lab carries no traffic, so of rates it can only show that the counters are there.
      return countsNoErrors(traffic.end());
    } else if (expected instanceof Expectation.NoErrors test) {
      return countsNoErrors(test.end());
    }
    return fail("no check is known for " + expected.describe());
  }

  /** The output of the command that matches. */
  private String of(String command) {
    return outputs.entrySet().stream()
        .filter(each -> each.getKey().matches(command))
        .map(Map.Entry::getValue)
        .findAny()
        .orElseGet(() -> fail("none of " + outputs.keySet() + " is " + command));
  }

  private boolean showsWeight(Direction end, int weight) {
    return of("show .+ interface " + end.name())
        .matches("(?s).*(Cost|Metric):? " + weight + "\\b.*");
  }

  private boolean countsNoErrors(Direction end) {
    return ERRORS
        .matcher(of("ip .* dev " + end.name()))
        .results()
        .map(errors -> errors.group(1))
        .toList()
        .equals(List.of("0", "0"));
  }

  private boolean hasEveryAdjacency() {
    return !inService().isEmpty() && inService().stream().allMatch(this::isAdjacent);
  }

  /** OSPF lists a neighbour by its router ID. On a LAN, any router will do. */
  private boolean isAdjacent(Direction end) {
    String name =
        state.network().isRouter(end.to())
            ? "(" + end.to() + "|" + config().routerId(end.to()) + ") "
            : "";
    return of(".* neighbor")
        .lines()
        .anyMatch(
            line ->
                line.strip().matches(name + ".*\\b" + end.name() + "\\b.*")
                    && line.matches(".*\\b(Full|Up)\\b.*"));
  }

  /** Output that does not show the router at all must not pass for "not drained". */
  private boolean isDrained() {
    String output = of(".* (database.*|interface)");
    boolean isis = state.network().protocol().isIsis();
    String ownLsp = "\\n" + router.name() + "\\.00-00 +\\*[^\\n]* 0/0/";
    String cost = state.network().igp().ipv6() ? "Cost " : "Metric: ";
    if (!output.matches("(?s).*" + (isis ? ownLsp : cost) + "\\d.*")) {
      return fail("this does not show whether " + router.name() + " is drained:\n" + output);
    }
    return output.matches("(?s).*" + (isis ? ownLsp + "1" : cost + "65535") + "\\b.*");
  }

  private List<Direction> inService() {
    return config().endsOf(router).stream().filter(end -> state.isUp(end.link())).toList();
  }

  private LabConfig config() {
    return new LabConfig(state.network());
  }
}
