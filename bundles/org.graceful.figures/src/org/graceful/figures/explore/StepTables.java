package org.graceful.figures.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.ExitShift;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Loads;
import org.graceful.figures.MapState;
import org.graceful.figures.explore.DemandTracer.Flow;
import org.graceful.figures.explore.DetailTable.Column;
import org.graceful.figures.explore.DetailTable.Quantity;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * The tables about the state that a map shows. Most of them simulate, so they are not for the UI
 * thread.
 */
public record StepTables(MapState shown, Loads loads, DemandTracer tracer, Progress progress) {
  private static final int MOST_PATHS = 32;
  private static final int MOST_EXIT_SHIFTS = 3;

  private record PathRow(String when, Loads loads, PairRoute route, List<Direction> hops) {
    Optional<Direction> fullest() {
      return hops.stream().max(Comparator.comparingDouble(loads::linkUtilisation));
    }
  }

  private record CrossingRow(Direction direction, Flow flow) {}

  /** Every link direction and port, the fullest first. */
  public DetailTable<Channel> links() {
    Network network = shown.network();
    List<Column<Channel>> columns = new ArrayList<>();
    columns.add(
        Column.text(
            "Link", channel -> channel instanceof Direction ? channel.name() : channel.label()));
    columns.add(
        Column.text(
            "From", channel -> channel instanceof Direction direction ? direction.from() : ""));
    columns.add(
        Column.text("To", channel -> channel instanceof Direction direction ? direction.to() : ""));
    columns.add(Column.text("State", channel -> isUp(loads, channel) ? "up" : "down"));
    columns.add(Column.of("Capacity", Quantity.RATE, loads.state()::capacity));
    Loads before = shown.before().orElse(null);
    if (before == null) {
      columns.addAll(figuresOf(loads, ""));
    } else {
      List<Column<Channel>> was = figuresOf(before, " before");
      List<Column<Channel>> now = figuresOf(loads, " after");
      IntStream.range(0, now.size()).forEach(i -> columns.addAll(List.of(was.get(i), now.get(i))));
      columns.add(
          Column.of(
              "Change",
              Quantity.POINTS,
              channel -> loads.utilisation(channel) - before.utilisation(channel)));
    }
    return new DetailTable<>(
        loads.traffic().size() > 1
            ? "Each load is that of the traffic that is worst for the link."
            : "",
        columns,
        largestFirst(network.channels(), loads::utilisation),
        channel ->
            channel instanceof Direction ? MapSelection.ofLink(channel.name()) : MapSelection.NONE);
  }

  private static List<Column<Channel>> figuresOf(Loads known, String when) {
    NetworkState state = known.state();
    return List.of(
        Column.of(
            "Weight" + when,
            Quantity.COUNT,
            channel ->
                channel instanceof Direction direction && state.network().isRouter(direction.from())
                    ? state.weight(direction)
                    : Double.NaN),
        Column.of("Load" + when, Quantity.RATE, known::load),
        Column.of("Use" + when, Quantity.UTILISATION, known::utilisation));
  }

  private static boolean isUp(Loads known, Channel channel) {
    return !(channel instanceof Direction direction) || known.state().isUp(direction.link());
  }

  /** The demands that the step, or the supposed failure, sends another way. */
  public DetailTable<?> moved() {
    Loads before = shown.before().orElse(null);
    if (before == null) {
      return DetailTable.empty("Select a step, or fail something on the map.");
    }
    List<Flow> flows =
        largestFirst(tracer.moved(before.state(), loads.state(), progress), Flow::rate);
    List<Column<Flow>> columns = demandColumns(Function.identity());
    columns.add(Column.of("Moves", Quantity.RATE, Flow::rate));
    columns.add(Column.text("Path before", flow -> spell(flow.paths().get().before())));
    columns.add(Column.text("Path after", flow -> spell(flow.paths().get().after())));
    List<String> exits =
        tracer.exitShifts(before.state(), loads.state()).stream().map(ExitShift::message).toList();
    String note = exits.isEmpty() ? "" : Prose.sentence(Prose.allOf(exits, MOST_EXIT_SHIFTS));
    return new DetailTable<>(
        flows.isEmpty() ? "No traffic changes path." : note, columns, flows, StepTables::pairOf);
  }

  /** The demands on both directions of a link. */
  public DetailTable<?> crossing(Link link) {
    List<CrossingRow> rows =
        link.directions().stream()
            .flatMap(
                direction ->
                    tracer.crossing(loads.state(), direction, progress).stream()
                        .map(flow -> new CrossingRow(direction, flow)))
            .toList();
    List<Column<CrossingRow>> columns = demandColumns(CrossingRow::flow);
    columns.add(
        Column.text("Direction", row -> row.direction().from() + " -> " + row.direction().to()));
    columns.add(Column.of("On the link", Quantity.RATE, row -> row.flow().rate()));
    columns.add(
        Column.of(
            "Of its capacity",
            Quantity.PERCENT,
            row -> row.flow().rate() / loads.state().capacity(row.direction())));
    columns.add(Column.text("Path", row -> spell(row.flow().paths().get().after())));
    String note =
        rows.isEmpty()
            ? link.label() + (loads.state().isUp(link) ? " carries no traffic." : " is down.")
            : "Demands on " + link.label() + ".";
    return new DetailTable<>(
        note,
        columns,
        largestFirst(rows, row -> row.flow().rate()),
        row -> new MapSelection(Optional.of(link.name()), pairOf(row.flow()).routers()));
  }

  /** One more failure in this state: first those that cut traffic off, then by the MLU. */
  public DetailTable<Failure> failures() {
    List<Failure> failures =
        largestFirst(
            largestFirst(tracer.failures(loads.state(), progress), Failure::mlu), Failure::cutOff);
    return new DetailTable<>(
        "What a failed router itself sends or receives is not counted as cut off.",
        List.of(
            Column.text("If this fails", failure -> failure.failed().label()),
            Column.text(
                "Between",
                failure ->
                    failure.failed() instanceof Link link
                        ? link.first().node() + " -- " + link.second().node()
                        : ""),
            Column.of(
                "Cut off",
                Quantity.RATE,
                failure -> failure.cutOff() > 0 ? failure.cutOff() : Double.NaN),
            Column.of("MLU", Quantity.UTILISATION, Failure::mlu),
            Column.text(
                "Hottest link",
                failure -> Optional.ofNullable(failure.hottest()).map(Channel::label).orElse(""))),
        failures,
        failure -> MapSelection.of(failure.failed()));
  }

  /** The paths of a pair, given its route in each of {@link MapState#states()}. */
  public DetailTable<?> paths(List<PairRoute> routes) {
    PairRoute now = routes.get(routes.size() - 1);
    List<PathRow> rows = new ArrayList<>();
    shown.before().ifPresent(before -> rows.addAll(pathRows("before", before, routes.get(0))));
    rows.addAll(pathRows(shown.before().isPresent() ? "after" : "now", loads, now));
    Network network = shown.network();
    double demand =
        loads.traffic().stream()
            .mapToDouble(
                matrix -> matrix.rate(network.nodeIndex(now.from()), network.targetIndex(now.to())))
            .max()
            .orElse(0);
    String note =
        "From %s to %s, with %s."
                .formatted(
                    now.from(),
                    now.to(),
                    demand == 0
                        ? "no demand"
                        : "a demand of "
                            + (loads.traffic().size() > 1 ? "up to " : "")
                            + Units.rate(demand))
            + (routes.stream().anyMatch(route -> route.paths(MOST_PATHS + 1).size() > MOST_PATHS)
                ? " Only " + MOST_PATHS + " paths of a state are listed."
                : "");
    return new DetailTable<>(
        note,
        List.<Column<PathRow>>of(
            Column.text("When", PathRow::when),
            Column.text(
                "Path",
                row ->
                    row.route().delivered()
                        ? spellHops(row.route().from(), row.hops())
                        : "no path"),
            Column.of(
                "Sum of weights",
                Quantity.COUNT,
                row ->
                    row.hops().isEmpty()
                        ? Double.NaN
                        : row.hops().stream().mapToDouble(row.loads().state()::weight).sum()),
            Column.text("Fullest link", row -> row.fullest().map(Direction::label).orElse("")),
            Column.of(
                "Use",
                Quantity.UTILISATION,
                row -> row.fullest().map(row.loads()::linkUtilisation).orElse(Double.NaN))),
        rows,
        row -> MapSelection.NONE);
  }

  private static List<PathRow> pathRows(String when, Loads known, PairRoute route) {
    List<List<Direction>> paths = route.paths(MOST_PATHS);
    return (paths.isEmpty() ? List.of(List.<Direction>of()) : paths)
        .stream().map(hops -> new PathRow(when, known, route, hops)).toList();
  }

  /** A link is named only where its ends do not tell which it is. */
  private String spellHops(String from, List<Direction> hops) {
    return from
        + hops.stream()
            .map(
                hop ->
                    ", "
                        + hop.to()
                        + (shown.network().linksBetween(hop.from(), hop.to()).size() > 1
                            ? " (via " + hop.name() + ")"
                            : ""))
            .collect(Collectors.joining());
  }

  private <R> List<Column<R>> demandColumns(Function<R, Flow> flow) {
    List<Column<R>> columns = new ArrayList<>();
    columns.add(Column.text("From", row -> flow.apply(row).demand().from()));
    columns.add(Column.text("To", row -> flow.apply(row).demand().to()));
    if (loads.traffic().size() > 1) {
      columns.add(Column.text("Traffic", row -> flow.apply(row).traffic()));
    }
    columns.add(Column.of("Demand", Quantity.RATE, row -> flow.apply(row).demand().rate()));
    return columns;
  }

  private static MapSelection pairOf(Flow flow) {
    return MapSelection.ofPair(flow.demand().from(), flow.demand().to());
  }

  private static String spell(List<List<String>> paths) {
    return paths.isEmpty()
        ? "no path"
        : paths.stream().map(path -> String.join(", ", path)).collect(Collectors.joining("  +  "));
  }

  private static <R> List<R> largestFirst(List<R> rows, ToDoubleFunction<R> figure) {
    return rows.stream().sorted(Comparator.comparingDouble(figure).reversed()).toList();
  }
}
