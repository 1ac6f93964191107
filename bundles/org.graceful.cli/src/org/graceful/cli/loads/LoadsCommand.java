package org.graceful.cli.loads;

import java.nio.file.Path;
import java.util.List;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.ChangeChoice;
import org.graceful.cli.input.PlanFile;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.spelling.NearestName;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the load on each link direction. */
@Command(
    name = "loads",
    description = "Show the load on each link, before a change or after one of its steps.",
    footer = {
      "  graceful loads examples/abilene/network.gnl --traffic busy_hour",
      "  graceful loads changes.gnl --change CHG0012345 --step 3 --format csv"
    })
public final class LoadsCommand extends Subcommand {

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "FILE", description = "A network or a plan (*.gnl).")
  private Path path;

  @Option(
      names = "--traffic",
      paramLabel = "NAME",
      description = "The traffic to route. By default the change's, or the only one.")
  private @Nullable String trafficName;

  @Option(
      names = "--change",
      paramLabel = "NAME",
      description = "The change that --step counts in, if the file has several.")
  private @Nullable String changeName;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "The state after N steps of the written order; 0 is the state before.")
  private @Nullable Integer step;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or csv.")
  private Format format = Format.TEXT;

  private enum Format {
    TEXT,
    CSV
  }

  @Override
  public Integer call() throws CommandException, InputException {
    if (changeName != null && step == null) {
      throw CommandException.badCall("--change needs --step N; 0 is the state before the change");
    }
    PlanFile file = PlanFile.open(path, Depth.QUICK, console);
    // Looking at the loads is how one finds out what is wrong with an order.
    if (file.printDiagnostics(diagnostic -> !diagnostic.code().concernsOrder())) {
      return ExitStatus.PLAN_ERRORS;
    }
    return step == null ? printUntouched(file) : printAfter(file, step);
  }

  private int printUntouched(PlanFile file) throws CommandException {
    List<CheckedChange> changes = file.checked().changes();
    List<TrafficMatrix> traffic =
        trafficName == null && changes.size() == 1
            ? changes.get(0).change().traffic()
            : List.of(choose(file.checked().traffic(), file));
    return print(new NetworkState(traffic.get(0).network()), traffic, "as declared", file);
  }

  private int printAfter(PlanFile file, int steps) throws CommandException {
    CheckedChange checked = file.change(changeName);
    Change change = checked.change();
    List<Operation> order = checked.writtenOrder().orElse(null);
    if (order == null) {
      file.printDiagnostics(diagnostic -> diagnostic.code().concernsOrder());
      return ExitStatus.PLAN_ERRORS;
    }
    ChangeChoice.requireStep(steps, order, checked);
    String when =
        steps == 0
            ? "before " + change.name()
            : "after step " + steps + " of " + change.name() + ", " + order.get(steps - 1).label();
    return print(
        change.stateAfter(order.subList(0, steps)),
        trafficName == null
            ? change.traffic()
            : List.of(choose(file.checked().trafficOn(change.network()), file)),
        when,
        file);
  }

  private TrafficMatrix choose(List<TrafficMatrix> visible, PlanFile file) throws CommandException {
    if (visible.isEmpty()) {
      throw CommandException.badCall(file.name() + " neither declares nor imports any traffic");
    }
    List<TrafficMatrix> matching =
        visible.stream()
            .filter(matrix -> trafficName == null || matrix.name().equals(trafficName))
            .toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    List<String> names = visible.stream().map(TrafficMatrix::name).toList();
    String choices = String.join(", ", names);
    if (trafficName == null) {
      throw CommandException.badCall("choose the traffic with --traffic: " + choices);
    }
    throw CommandException.badCall(
        matching.isEmpty()
            ? "there is no traffic '%s' here, only %s.%s"
                .formatted(trafficName, choices, NearestName.hint(trafficName, names))
            : "several networks have a traffic '" + trafficName + "'; add --change and --step");
  }

  private int print(NetworkState state, List<TrafficMatrix> traffic, String when, PlanFile file) {
    Loads loads = new Simulator(state.network(), traffic, List.of(state)).simulate(state);
    if (traffic.size() > 1) {
      console.note(file.name(), "Each load is the highest of several matrices; see --traffic.");
    }
    if (loads.stranded() > 0) {
      console.warning(
          file.name(), Units.rate(loads.stranded()) + " has no path and is in no link's load.");
    }
    if (format == Format.CSV) {
      console.out().print(LoadsCsv.document(loads));
    } else {
      LoadsText.print(loads, when, console.out());
    }
    return ExitStatus.OK;
  }
}
