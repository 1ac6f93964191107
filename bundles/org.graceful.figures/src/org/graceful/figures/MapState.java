package org.graceful.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * One state of a network, as the map shows it.
 *
 * @param loads empty where the file has no traffic
 * @param before the loads before the step or the supposed failure that led to this state, if any
 * @param changed the link directions that this worked on
 */
public record MapState(
    String title,
    NetworkState state,
    Optional<Loads> loads,
    Optional<Loads> before,
    List<Direction> changed) {

  /** The state after that step of an order; 0 is the state before the first. */
  public static MapState after(Assessment order, int step, String orderName) {
    int steps = order.steps().size();
    if (step < 1 || step > steps) {
      return new MapState(
          "Before the change",
          order.initial().state(),
          Optional.of(order.initial()),
          Optional.empty(),
          List.of());
    }
    StepReport report = order.steps().get(step - 1);
    String title =
        orderName + ", step " + step + " of " + steps + ": " + report.operation().label();

    return new MapState(
        title,
        report.loads().state(),
        Optional.of(report.loads()),
        Optional.of(order.before(report)),
        report.operation().job().footprint(order.change().network()));
  }

  /**
   * The fullest moment of that step, which may be a state inside it, such as a half-drained link.
   */
  public static MapState fullest(Assessment order, int step, String orderName) {
    MapState after = after(order, step, orderName);
    Stream<PhaseReport> phases =
        after.before.isEmpty() ? Stream.empty() : order.steps().get(step - 1).phases().stream();
    return phases
        .max(Comparator.comparingDouble(phase -> phase.loads().mlu()))
        .filter(phase -> Tolerance.exceeds(phase.loads().mlu(), after.loads.orElseThrow().mlu()))
        .map(
            phase ->
                new MapState(
                    orderName + ", inside step " + step + ": " + phase.action().label(),
                    phase.loads().state(),
                    Optional.of(phase.loads()),
                    after.before,
                    after.changed))
        .orElse(after);
  }

  /** What this state would become if the equipment failed, given the loads that would follow. */
  public MapState supposing(List<Equipment> failed, Loads after) {
    String what =
        Prose.allOf(failed.stream().map(Equipment::label).toList(), 3)
            + (failed.size() == 1 ? " fails" : " fail");
    List<Direction> lost =
        network().links().stream()
            .filter(link -> state.isUp(link) && !after.state().isUp(link))
            .flatMap(link -> link.directions().stream())
            .toList();
    return new MapState(
        "What if " + what + "?  " + title, after.state(), Optional.of(after), loads, lost);
  }

  /** The state before, if there is one, and this one. */
  public List<NetworkState> states() {
    return Stream.concat(before.map(Loads::state).stream(), Stream.of(state)).toList();
  }

  /** A network as declared. It simulates, so it may be slow. */
  public static MapState untouched(Network network, List<TrafficMatrix> traffic) {
    NetworkState state = new NetworkState(network);
    if (traffic.isEmpty()) {
      return new MapState(
          "Network " + network.name(), state, Optional.empty(), Optional.empty(), List.of());
    }
    String names = traffic.stream().map(TrafficMatrix::name).collect(Collectors.joining(", "));
    return new MapState(
        "Network %s under %s%s"
            .formatted(network.name(), traffic.size() > 1 ? "the worst of " : "", names),
        state,
        Optional.of(new Simulator(network, traffic, List.of(state)).simulate(state)),
        Optional.empty(),
        List.of());
  }

  public Network network() {
    return state.network();
  }

  /** The title and the hottest link, always on two lines so that the map does not jump. */
  public String caption() {
    return title + "\n" + loads.map(MapState::headline).orElse("No traffic is shown.");
  }

  private static String headline(Loads loads) {
    return "MLU "
        + Units.percent(loads.mlu())
        + loads.hottest().map(channel -> " on " + channel.label()).orElse("")
        + (loads.stranded() > 0
            ? "  \u00b7  " + Units.rate(loads.stranded()) + " has no path"
            : "");
  }

  /** By how much the direction's utilisation has risen; negative if it has fallen. */
  public double rise(Direction direction) {
    return before
        .map(earlier -> utilisation(direction) - earlier.linkUtilisation(direction))
        .orElse(0.0);
  }

  /** How full the direction is: the link itself, or a shared port that it crosses. */
  public double utilisation(Direction direction) {
    return loads.map(known -> known.linkUtilisation(direction)).orElse(0.0);
  }

  /** A link's tooltip. */
  public String describe(Link link) {
    List<String> lines = new ArrayList<>();
    boolean up = state.isUp(link);
    String capacity =
        Units.rate(state.capacity(link.forward())) + (link.guessed() ? " (guessed)" : "");
    lines.add(link.label() + ", " + (up ? capacity : link.planned() ? "planned" : "down"));
    for (Direction direction : link.directions()) {
      String weight =
          network().isRouter(direction.from()) ? ", weight " + state.weight(direction) : "";
      lines.add(direction.from() + " -> " + direction.to() + (up ? load(direction) : "") + weight);
      network().channelsOf(direction).stream()
          .skip(1)
          .forEach(port -> lines.add("    " + port.label() + load(port)));
    }
    Hierarchy hierarchy = network().hierarchy();
    if (!hierarchy.isFlat()) {
      lines.add(
          network().protocol().isIsis()
              ? "level " + hierarchy.levelsOf(link).keyword()
              : "area " + hierarchy.statedAreaOf(link).orElse("0"));
    }
    if (!link.riskGroups().isEmpty()) {
      lines.add("srlg " + String.join(", ", link.riskGroups()));
    }
    return String.join("\n", lines);
  }

  /** A router's or LAN's tooltip. */
  public String describe(Node node) {
    if (!(node instanceof Router router)) {
      return "lan " + node.name();
    }
    List<Link> links = network().linksOf(router);
    return router.label()
        + Optional.ofNullable(router.platform())
            .map(platform -> ", " + platform.keyword())
            .orElse("")
        + (state.isUp(router) ? "" : ", down")
        + (state.isOverloaded(router)
            ? ", overloaded: " + Passing.underOverload(router, state).effect()
            : "")
        + "\n"
        + links.stream().filter(state::isUp).count()
        + " of "
        + links.size()
        + " links up"
        + network().destinations().stream()
            .flatMap(destination -> destination.exits().stream())
            .filter(exit -> exit.router().equals(router.name()))
            .map(exit -> "\nexit to " + exit.destination() + (exit.isLimited() ? load(exit) : ""))
            .collect(Collectors.joining());
  }

  private String load(Channel channel) {
    return loads
        .map(
            known ->
                ": "
                    + Units.rate(known.load(channel))
                    + " = "
                    + Units.percent(known.utilisation(channel)))
        .orElse("");
  }
}
