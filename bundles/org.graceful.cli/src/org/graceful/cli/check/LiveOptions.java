package org.graceful.cli.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.input.ChangeChoice;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Network;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.live.LiveCheck;
import org.graceful.plans.live.LiveVerdict;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that hold a plan against the live network. */
final class LiveOptions {
  @Option(
      names = "--against",
      paramLabel = "DUMP",
      description =
          "Compare with a dump of the link-state database, or a folder of them. Can be repeated, also for configs that give the routers' IDs.")
  private List<Path> dumps = new ArrayList<>();

  @Option(
      names = "--step",
      paramLabel = "N",
      description =
          "Expect the state after N steps of the written order; by default 0, the state before.")
  private @Nullable Integer step;

  @Option(
      names = "--change",
      paramLabel = "NAME",
      description = "The change that --step counts in, if the file has several.")
  private @Nullable String changeName;

  @Option(
      names = "--router-id",
      paramLabel = "NAME=ID",
      split = ",",
      description = "The ID or host name that a router has in the dumps.")
  private Map<String, String> ids = new LinkedHashMap<>();

  @Option(
      names = "--confirmed",
      paramLabel = "NAME",
      split = ",",
      description = "A link or router on which you have checked what the dumps cannot show.")
  private List<String> confirmed = new ArrayList<>();

  /** Reads the dumps, if any are named. */
  Optional<LiveCheck> read(List<Path> plans, Console console)
      throws CommandException, InputException {
    if (dumps.isEmpty()) {
      if (step != null || changeName != null || !ids.isEmpty() || !confirmed.isEmpty()) {
        throw CommandException.badCall(
            "--step, --change, --router-id and --confirmed need --against DUMP");
      }
      return Optional.empty();
    } else if (plans.size() > 1) {
      throw CommandException.badCall(
          "--against takes one plan; for several dumps, repeat it or name their folder");
    } else if (Set.copyOf(ids.values()).size() < ids.size()) {
      throw CommandException.badCall("--router-id gives two routers the same ID");
    }
    try (ProgressBar progress = console.progress()) {
      return Optional.of(LiveCheck.read(dumps, ids, Set.copyOf(confirmed), progress));
    }
  }

  /** There are none only if errors in the plan leave no state to compare. */
  List<LiveVerdict> verdicts(LiveCheck check, CheckedFile file, Progress progress)
      throws CommandException {
    List<String> names = chosenChanges(file);
    List<CheckedChange> changes =
        names.stream().flatMap(name -> file.change(name).stream()).toList();
    if (changes.size() < names.size() || (names.isEmpty() && file.hasErrors())) {
      return List.of();
    }
    List<Network> networks =
        names.isEmpty()
            ? file.networks()
            : changes.stream()
                .flatMap(
                    change -> file.listed(change.name()).flatMap(ListedChange::declared).stream())
                .distinct()
                .toList();
    requireRouters(networks, file);
    if (changes.size() != 1) {
      return networks.stream().map(network -> check.ofNetwork(file, network, progress)).toList();
    }
    CheckedChange change = changes.get(0);
    int done = Objects.requireNonNullElse(step, 0);
    if (change.writtenOrder().isEmpty() && done != 0) {
      return List.of();
    }
    List<Operation> order = change.writtenOrder().orElse(List.of());
    ChangeChoice.requireStep(done, order, change);
    return List.of(check.afterStep(file, change.change(), order, done, progress));
  }

  /** A file without changes stands for its networks. */
  private List<String> chosenChanges(CheckedFile file) throws CommandException {
    boolean afterSteps = step != null && step != 0;
    if (file.changeNames().isEmpty() && (file.hasErrors() || changeName == null && !afterSteps)) {
      return List.of();
    }
    ChangeChoice choice = new ChangeChoice(file, changeName);
    return afterSteps ? List.of(choice.onlyName()) : choice.names();
  }

  private void requireRouters(List<Network> networks, CheckedFile file) throws CommandException {
    if (networks.isEmpty()) {
      throw CommandException.badCall(
          Console.display(file.file()) + " neither declares nor imports a network");
    }
    for (String router : ids.keySet()) {
      if (networks.stream().noneMatch(network -> network.isRouter(router))) {
        throw CommandException.badCall(
            "--router-id names '" + router + "', which is no router of the plan");
      }
    }
  }
}
