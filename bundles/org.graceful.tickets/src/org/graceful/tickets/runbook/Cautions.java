package org.graceful.tickets.runbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.IncompleteDrain;
import org.graceful.engine.assess.RouterTraffic;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Loads;
import org.graceful.tickets.platform.Dialect;

/** The known ways in which a router's answer to a command differs from the simulation's. */
record Cautions(LinkEnds interfaces) {

  /** Whether one of the cautions about routes applies to the action. */
  boolean mayRouteOtherwise(Action action) {
    return !action
        .<List<String>>match(
            metric -> parallelLinks(metric.direction()),
            link -> List.of(),
            member -> costFollowsBandwidth(member.bundle()),
            overload -> borderDrain(overload.router()),
            router -> List.of(),
            capacity -> costFollowsBandwidth(capacity.link()),
            setting -> List.of())
        .isEmpty();
  }

  /** For setting a metric. */
  List<String> parallelLinks(Direction direction) {
    Router router = interfaces.router(direction);
    Optional<Dialect> dialect = interfaces.dialects().ifKnown(router);
    return interfaces.sendingFrom(router).stream()
        .filter(other -> !other.equals(direction) && other.to().equals(direction.to()))
        .flatMap(other -> dialect.flatMap(known -> known.parallelLinkFault(other.link())).stream())
        .toList();
  }

  /**
   * For shutting an interface that, by their names, carries other links as its units. Those that
   * are down do not count: they take turns with this one, or are this one in another area.
   */
  List<String> undeclaredUnits(Direction port, NetworkState after) {
    List<Link> shut = interfaces.network().linksOf(port.link());
    if (!interfaces.isWholePort(port)) {
      return List.of();
    }
    return interfaces.units(port).stream()
        .filter(unit -> !shut.contains(unit.link()))
        .filter(unit -> after.isUp(unit.link()))
        .map(
            unit ->
                "Shutting %s on %s also stops its unit for %s. The simulation does not include that: declare the port in the plan and maintain the port."
                    .formatted(LinkEnds.describe(port), port.from(), unit.link().label()))
        .toList();
  }

  /** For a change of the link's capacity. */
  List<String> costFollowsBandwidth(Link link) {
    Network network = interfaces.network();
    return network.weightedDirections(link).stream()
        .filter(direction -> !network.protocol().isIsis() && direction.source().defaultWeight())
        .filter(direction -> direction.source().referenceBandwidth() == 0)
        .map(
            direction ->
                "%s has no configured cost on %s and may derive another from the new bandwidth. The simulation assumes that it does not: configure the cost first."
                    .formatted(direction.from(), link.label()))
        .toList();
  }

  /** For work on the links of a router that has not been added yet, or is being backed out. */
  List<String> outOfService(Task task, NetworkState state) {
    return task.instructions().stream()
        .map(Instruction::router)
        .filter(router -> !state.isUp(router))
        .map(
            router ->
                router.name()
                    + " is not in service. Work at its console, and let it form no adjacency.")
        .toList();
  }

  /** For draining a router that joins areas or levels, if its platform is not known. */
  List<String> borderDrain(Router router) {
    return router.platform() != null || !interfaces.network().hierarchy().isBorder(router)
        ? List.of()
        : List.of(
            "%s is a border router. The simulation assumes that it also stops attracting traffic between areas or levels, which this drain may not achieve. If that traffic stays, withdraw or raise the routes that it passes between them."
                .formatted(router.name()));
  }

  /** For a drained router. OSPF's maximum metric leaves it the transit that has no other way. */
  List<String> remainingTransit(Router router, Loads loads) {
    boolean remains =
        IntStream.range(0, loads.traffic().size())
            .anyMatch(matrix -> hasTransit(router, loads, matrix));
    return remains
        ? List.of(
            "The drain does not empty %s: it still carries transit traffic, which taking it down interrupts. Go on only if that loss is agreed."
                .formatted(router.label()))
        : List.of();
  }

  private static boolean hasTransit(Router router, Loads loads, int matrix) {
    return RouterTraffic.of(router, loads, matrix).transit()
        > Tolerance.RATIO * loads.traffic().get(matrix).total();
  }

  /** For a link that is about to be shut, given what the step's drains leave on equipment. */
  static List<String> remainingLoad(Link link, Loads loads, List<IncompleteDrain> drains) {
    double left = loads.load(link.forward()) + loads.load(link.backward());
    if (left == 0) {
      return List.of();
    }
    String cause =
        drains.stream()
            .filter(drain -> drain.equipment().equals(link))
            .map(IncompleteDrain::cause)
            .findFirst()
            .orElse("that traffic has no other path");
    return List.of(
        "The drain does not empty %s: it still carries %s, because %s. The shutdown interrupts it. Go on only if that loss is agreed."
            .formatted(link.label(), Rounded.rate(left), cause));
  }

  /** For a change of capacity without a maintenance around it. */
  static String resizeInService(Link link) {
    return "The plan does not drain %s for this, and no outage of it is simulated. If the work can interrupt the link, as new optics do, stop and have 'maintain %s' added to the plan."
        .formatted(link.label(), link.label());
  }
}
