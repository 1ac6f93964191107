package org.graceful.ui.schedule;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Network;
import org.graceful.ide.session.ChangeResult;

/**
 * One line of the table.
 *
 * @param number the step; 0 is the state before the first
 * @param written the written step; without costs while the written order is not valid
 * @param best the step with that number in the best order
 */
record StepRow(int number, StepCells written, StepCells best) {
  static List<StepRow> of(ChangeResult result) {
    List<StepCells> written =
        result.written().map(StepCells::of).orElseGet(() -> unsimulated(result));
    List<StepCells> best = result.best().map(StepCells::of).orElse(List.of());
    return IntStream.range(0, Math.max(written.size(), best.size()))
        .mapToObj(number -> new StepRow(number, at(written, number), at(best, number)))
        .toList();
  }

  private static List<StepCells> unsimulated(ChangeResult result) {
    Network network = result.checked().change().network();
    List<Operation> all = result.checked().change().listedOrder();
    Stream<String> steps =
        result.checked().steps().stream()
            .map(step -> ChangePrinter.step(network, all, step.operation()));
    return Stream.concat(Stream.of(StepCells.START), steps).map(StepCells::named).toList();
  }

  private static StepCells at(List<StepCells> steps, int number) {
    return number < steps.size() ? steps.get(number) : StepCells.named("");
  }
}
