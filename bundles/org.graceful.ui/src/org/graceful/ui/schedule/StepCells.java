package org.graceful.ui.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Severity;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Units;

/**
 * A step, spelt for the table.
 *
 * @param weights the old and the new weight, if the step sets one
 * @param overloaded whether a link is over its capacity after the step
 * @param inside the highest MLU inside the step, if that tops the states around it
 * @param remarks the worst first
 * @param details more about the step, for its tooltip
 */
record StepCells(
    String operation,
    String weights,
    String cost,
    String mlu,
    boolean overloaded,
    OptionalDouble inside,
    String hottest,
    List<Finding> remarks,
    List<String> details) {
  static final String START = "before the change";
  private static final int MOST_REMARKS = 6;
  private static final int MOST_REROUTES = 1;

  static StepCells named(String operation) {
    return new StepCells(
        operation, "", "", "", false, OptionalDouble.empty(), "", List.of(), List.of());
  }

  /** The initial state, then each step. */
  static List<StepCells> of(Assessment order) {
    Metric metric = order.change().objective().metric();
    List<StepCells> cells = new ArrayList<>();
    cells.add(
        of(
            START,
            "",
            metric.format(order.initialCost()),
            order.initial(),
            OptionalDouble.empty(),
            order.verdict().at(0),
            List.of()));

    List<Operation> operations = order.order();

    for (StepReport step : order.steps()) {
      String operation = ChangePrinter.step(order.change().network(), operations, step.operation());
      cells.add(
          of(
              operation,
              weights(step, order.before(step)),
              metric.format(step.cost()),
              step.loads(),
              order.peakInside(step),
              order.verdict().at(step.number()),
              List.of(movedTraffic(step))));
    }
    return cells;
  }

  private static StepCells of(
      String operation,
      String weights,
      String cost,
      Loads loads,
      OptionalDouble inside,
      List<Finding> remarks,
      List<String> details) {
    String hottest =
        loads.hottest().map(channel -> brief(channel, loads.state().network())).orElse("");
    return new StepCells(
        operation,
        weights,
        cost,
        Units.percent(loads.mlu()),
        Tolerance.exceeds(loads.mlu(), 1),
        inside,
        hottest,
        remarks,
        details);
  }

  private static String weights(StepReport step, Loads before) {
    return step.operation().job().object() instanceof Direction direction
        ? before.state().weight(direction) + " \u2192 " + step.loads().state().weight(direction)
        : "";
  }

  Optional<Severity> severity() {
    return headlined().findFirst().map(Finding::severity);
  }

  String peak() {
    return inside.isPresent() ? Units.percent(inside.getAsDouble()) : "";
  }

  /** Whether a cell with that text tells of a link that is over its capacity. */
  boolean isOverload(String figure) {
    return figure.equals(mlu) && overloaded
        || figure.equals(peak()) && Tolerance.exceeds(inside.orElse(0), 1);
  }

  String headlines() {
    return headlined().map(Finding::headline).distinct().collect(Collectors.joining(", "));
  }

  private Stream<Finding> headlined() {
    return remarks.stream().filter(finding -> !finding.headline().isEmpty());
  }

  String tooltip() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(operation + (hottest.isEmpty() ? "" : "\nMLU " + mlu + " on " + hottest));
    remarks.stream().limit(MOST_REMARKS).map(Finding::message).distinct().forEach(paragraphs::add);
    if (remarks.size() > MOST_REMARKS) {
      paragraphs.add("and " + (remarks.size() - MOST_REMARKS) + " more");
    }
    paragraphs.addAll(details);
    return String.join("\n\n", paragraphs);
  }

  /** The link is named only where its ends do not tell which it is. */
  private static String brief(Channel channel, Network network) {
    if (channel instanceof Direction direction
        && network.linksBetween(direction.from(), direction.to()).size() == 1) {
      return direction.from() + " -> " + direction.to();
    }
    return channel.label();
  }

  private static String movedTraffic(StepReport step) {
    return (step.movedTraffic() > 0 ? Units.rate(step.movedTraffic()) : "no traffic")
        + " changes path"
        + step.reroutes().stream()
            .limit(MOST_REROUTES)
            .map(reroute -> "\n" + reroute.message())
            .collect(Collectors.joining());
  }
}
