package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.text.config.KeptClause;
import org.graceful.text.spelling.Prose;
import org.graceful.tickets.platform.ConfigLines;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.platform.Dialects;
import org.graceful.tickets.platform.RouterInterface;
import org.graceful.tickets.runbook.Expectation.Overload;

/**
 * The tasks that drain a router or restore it, in every IGP that it runs on the network's links.
 */
record OverloadTasks(LinkEnds interfaces) {
  /** For an action that leads to that state. */
  Task of(Action.SetOverload action, NetworkState after) {
    Router router = action.router();
    Overload outcome =
        new Overload(
            interfaces.network().protocol(),
            action.on(),
            router.setup().otherIgps(),
            after.settings(router.name()).overloaded());
    Instruction instruction =
        interfaces
            .on(router)
            .enter(dialect -> statements(dialect, action, after), outcome.work())
            .show(Dialect::showOverload)
            .expect(outcome);
    Task task =
        Task.of(
                action,
                Stream.concat(
                        Stream.of(instruction),
                        announcements(action).filter(any -> !outcome.lasting()).stream())
                    .toList())
            .warning(action.on() ? new Cautions(interfaces).borderDrain(router) : List.of());
    List<String> kept = new ArrayList<>(Dialects.keptOverloads(router));
    List<String> timers =
        kept.stream()
            .filter(
                options ->
                    interfaces
                        .dialects()
                        .ifKnown(router)
                        .filter(dialect -> dialect.isTimer(options))
                        .isPresent())
            .toList();
    kept.removeAll(timers);
    if (!timers.isEmpty()) {
      task =
          task.noting(
              "Its overload setting %s is removed and not restored: entering it would drain the router again."
                  .formatted(Prose.allQuoted(timers)));
    }
    if (!kept.isEmpty()) {
      task =
          task.noting(
              (action.on()
                      ? "Its overload setting %s must not apply until the restore."
                      : "Its overload setting %s applies again." + afterRestart(kept))
                  .formatted(Prose.allQuoted(kept)));
    }
    if (Dialects.hasPartialOverload(router)) {
      String warning =
          action.on()
              ? "The overload statements of %s have more in them than this ticket holds. Copy them from its config first; the restore needs them."
              : "The commands give %s back only a part of its overload statements. Compare them with the copy made before the drain, and enter the rest.";
      task = task.warning(List.of(warning.formatted(router.name())));
    }
    return after.isUp(router)
        ? task
        : task.manual(
            "Do this at its console, and save it, before the router forms any adjacency.");
  }

  private static String afterRestart(List<String> kept) {
    return kept.stream().allMatch(KeptClause.SROS_INTERLEVEL_EXPORT::equals)
        ? ""
        : " After a restart, the router stays drained until that has run out.";
  }

  private List<ConfigLines> statements(
      Dialect dialect, Action.SetOverload action, NetworkState after) {
    Router router = action.router();
    Dialects dialects = interfaces.dialects();
    List<Direction> ends =
        interfaces.sendingFrom(router).stream().filter(end -> after.isEnabled(end.link())).toList();
    List<ConfigLines> lines = new ArrayList<>();
    // An overload that the router has anyway is left as it is.
    if (!after.settings(router.name()).overloaded()) {
      if (dialect.drainsLinkByLink()) {
        ends.forEach(end -> lines.add(cost(dialect, end, action.on(), after)));
      } else {
        lines.add(dialect.overload(action.on()));
      }
    }
    for (OtherIgp other : router.setup().otherIgps()) {
      Dialect its = dialects.ofOther(router, other);
      if (its.drainsLinkByLink()) {
        for (Direction end : ends) {
          end.source().setup().otherWeights().stream()
              .filter(other::runs)
              .map(
                  weight ->
                      action.on()
                          ? its.metric(interfaces.attachment(end), Protocol.OSPF.maxWeight())
                          : new WeightTasks(interfaces).restore(end, weight))
              .forEach(lines::add);
        }
      } else if (its.overloadsEachTopology() || !dialects.isOwnProcess(router, other)) {
        lines.add(its.overload(action.on()));
      }
    }
    return lines;
  }

  /**
   * What OSPF's maximum metric does, by hand. A shut link is left out, and keeps its drain weight.
   */
  private ConfigLines cost(Dialect dialect, Direction end, boolean drains, NetworkState after) {
    int highest = Protocol.OSPF.maxWeight();
    RouterInterface attachment = interfaces.attachment(end);
    return !drains && after.hasDefaultWeight(end)
        ? dialect.noMetric(attachment, highest)
        : dialect.metric(attachment, drains ? highest : after.weight(end));
  }

  /** The IGP's drain does not move traffic that leaves the network at the router. */
  Optional<Instruction> announcements(Action.SetOverload action) {
    List<String> destinations =
        interfaces.network().destinations().stream()
            .filter(destination -> destination.leavesAt(action.router().name()))
            .map(Destination::name)
            .toList();
    String work =
        action.on()
            ? "Stop announcing the routes to %s, in BGP or wherever they come from. The simulation sends that traffic to the other exits from here on."
            : "Announce the routes to %s again.";
    return destinations.isEmpty()
        ? Optional.empty()
        : Optional.of(
            interfaces
                .on(action.router())
                .inWords(work.formatted(Prose.allOf(destinations)))
                .expect(List.of()));
  }
}
