package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Units;

/**
 * Equipment that still carries traffic after its drain, although that traffic has another path. It
 * is then cut in flight, and lost until the routers converge.
 *
 * @param equipment a link or a router
 * @param rate that traffic in bit/s, under the matrix that makes it highest
 * @param cause why the drain does not move it, for people
 */
public record IncompleteDrain(Equipment equipment, double rate, String cause) {
  private static final String AREA_PREFERRED =
      "routers prefer a path inside their area or level at any cost";

  /** What the step shuts while it carries such traffic, given the loads before the step. */
  public static List<IncompleteDrain> of(Loads before, StepReport step) {
    return of(before, step.phases(), step.loads());
  }

  static List<IncompleteDrain> of(Loads before, List<PhaseReport> phases, Loads after) {
    return of(
        phases.stream().map(PhaseReport::action).toList(),
        done -> done == 0 ? before : phases.get(done - 1).loads(),
        after.state());
  }

  /**
   * The same, asking for as few loads as it can.
   *
   * @param loadsAfter by the number of actions done
   */
  static List<IncompleteDrain> of(
      List<Action> actions, IntFunction<Loads> loadsAfter, NetworkState end) {
    Supplier<Loads> after = () -> loadsAfter.apply(actions.size());
    List<IncompleteDrain> found = new ArrayList<>();
    for (int i = 0; i < actions.size(); i++) {
      int done = i;
      Optional<IncompleteDrain> none = Optional.empty();
      Function<Link, Optional<IncompleteDrain>> shut =
          link -> end.isUp(link) ? none : ofLink(link, loadsAfter.apply(done), after);
      actions
          .get(i)
          .match(
              metric -> none,
              link -> shut.apply(link.link()),
              member -> shut.apply(member.bundle()),
              overload -> none,
              router ->
                  end.isUp(router.router())
                      ? none
                      : ofRouter(router.router(), loadsAfter.apply(done), after),
              capacity -> none,
              setting -> none)
          .ifPresent(found::add);
    }
    return found;
  }

  private static Optional<IncompleteDrain> ofLink(Link link, Loads drained, Supplier<Loads> after) {
    if (link.directions().stream().allMatch(direction -> drained.load(direction) == 0)) {
      return Optional.empty();
    }
    double rate = rerouted(drained, after.get(), matrix -> sum(link.directions(), drained, matrix));
    return rate > 0
        ? Optional.of(new IncompleteDrain(link, rate, cause(link, drained)))
        : Optional.empty();
  }

  private static Optional<IncompleteDrain> ofRouter(
      Router router, Loads drained, Supplier<Loads> after) {
    Network network = drained.state().network();
    double[] received =
        IntStream.range(0, drained.traffic().size())
            .mapToDouble(matrix -> RouterTraffic.of(router, drained, matrix).received())
            .toArray();
    int node = network.nodeIndex(router.name());
    List<TrafficMatrix> traffic =
        IntStream.range(0, received.length).mapToObj(drained::carried).toList();
    IntPredicate hasTransit =
        matrix ->
            received[matrix] + drained.stranded(matrix)
                > traffic.get(matrix).receivedBy(node)
                    + Tolerance.RATIO * traffic.get(matrix).total();
    if (IntStream.range(0, traffic.size()).noneMatch(hasTransit)) {
      return Optional.empty();
    }
    // What is stranded already may be the router's own, and then was not carried.
    double rate =
        rerouted(
            drained,
            after.get(),
            matrix ->
                received[matrix]
                    + Math.max(0, traffic.get(matrix).sentBy(node) - drained.stranded(matrix)));
    return rate > 0
        ? Optional.of(new IncompleteDrain(router, rate, cause(router, drained.state())))
        : Optional.empty();
  }

  private static String cause(Router router, NetworkState state) {
    Network network = state.network();
    if (!Passing.underOverload(router, state).attractsTraffic()) {
      return network.hierarchy().isFlat()
          ? "the other paths cost no less than the maximum metric"
          : AREA_PREFERRED;
    }
    return state.settings(router.name()).overloaded()
        ? "the overload that it has already does not stop it from passing routes between areas or levels"
        : "a drained router of its platform still passes routes between areas or levels, and "
            + AREA_PREFERRED;
  }

  private static double sum(List<Direction> directions, Loads loads, int matrix) {
    return directions.stream().mapToDouble(direction -> loads.load(matrix, direction)).sum();
  }

  /** The part of what the equipment carried that is not stranded without it. */
  private static double rerouted(Loads drained, Loads after, IntToDoubleFunction carried) {
    double most = 0;
    for (int matrix = 0; matrix < drained.traffic().size(); matrix++) {
      double cutOff = Math.max(0, after.stranded(matrix) - drained.stranded(matrix));
      double rest = carried.applyAsDouble(matrix) - cutOff;
      if (rest > Tolerance.RATIO * drained.traffic().get(matrix).total()) {
        most = Math.max(most, rest);
      }
    }
    return most;
  }

  private static String cause(Link link, Loads drained) {
    Network network = drained.state().network();
    for (Direction direction : link.directions()) {
      if (!network.isRouter(direction.from()) && drained.load(direction) > 0) {
        return "what %s receives from LAN %s follows the weights of the senders"
            .formatted(direction.to(), direction.from());
      }
    }
    List<String> narrow =
        network.weightedDirections(link).stream()
            .filter(direction -> drained.load(direction) > 0)
            .map(Direction::from)
            .filter(router -> drained.state().settings(router).style() == Protocol.ISIS_NARROW)
            .toList();
    String noDearer = "the other paths cost no less than the drained link";
    if (!narrow.isEmpty()) {
      return "narrow metrics on "
          + String.join(" and ", narrow)
          + " end at "
          + Protocol.ISIS_NARROW.maxWeight()
          + ", and "
          + noDearer;
    }
    return network.hierarchy().isFlat() ? noDearer : AREA_PREFERRED;
  }

  /** For people. */
  public String message() {
    return "the drain does not empty %s: %s stays on it until it goes down, because %s"
        .formatted(equipment.label(), Units.rate(rate), cause);
  }
}
