package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Bullets;
import org.graceful.tickets.runbook.Rounded;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.StopLevels;

/** What must be true of the real network for the ticket's figures to hold. */
final class Assumptions {
  private static final int MOST_MATRICES = 4;

  private Assumptions() {}

  static List<Block> blocks(Runbook runbook) {
    Change change = runbook.change();
    Network network = runbook.network();
    List<String> items = new ArrayList<>();
    items.add(traffic(change));
    items.add(
        (network.hierarchy().isFlat()
                ? "Traffic follows the shortest paths of one IGP area or level"
                : "Traffic follows the IGP's preferences between areas or levels, and then the shortest paths")
            + ", and each router splits it equally over its equal-cost links. Real hashing is less even. BGP, MPLS-TE and segment-routing policies are not modelled.");
    items.add(
        "Every state that the commands pass through is simulated once routes have converged. Rates are in bit/s.");
    items.add(
        "A single failure is that of one link, shared port, shared-risk group or router. What a failed router itself sends or receives is not counted as cut off.");
    items.add(
        "A figure at which to stop is the simulated rate plus the room that the link has under its limit for the rest of the change, and at least %s of its capacity. It stays that much below the capacity; a fuller link is judged by its drops. Percentages are rounded up."
            .formatted(Units.percent(StopLevels.LEAST_ROOM)));
    items.add(
        "Each action takes "
            + Units.duration(Timetable.PER_ACTION)
            + ". Work on equipment that is down goes on while the steps do. The checks and a back-out come on top.");
    network.routers().stream()
        .flatMap(router -> runbook.interfaces().dialects().ifKnown(router).stream())
        .flatMap(dialect -> dialect.assumptions().stream())
        .distinct()
        .forEach(items::add);
    if (network.igp().ipv6() && network.protocol().isIsis()) {
      items.add(
          "IS-IS routes IPv6 alone. Where a platform has a metric for a separate IPv6 topology, the commands set it beside the plain one, so they work with either.");
    }
    runbook.written().pathChoices().stream()
        .filter(choice -> choice.step() == 0)
        .forEach(choice -> items.add(Prose.sentence(choice.message())));
    return List.of(new Bullets(items));
  }

  private static String traffic(Change change) {
    List<TrafficMatrix> traffic = change.traffic();
    List<String> matrices =
        traffic.stream()
            .map(matrix -> matrix.name() + " (" + Rounded.rate(matrix.total()) + " in all)")
            .toList();
    return traffic.size() == 1
        ? "The traffic is " + matrices.get(0) + " throughout."
        : "Each load shown is the highest under the traffic "
            + Prose.allOf(matrices, MOST_MATRICES)
            + ".";
  }
}
