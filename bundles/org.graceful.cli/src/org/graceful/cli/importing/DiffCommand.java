package org.graceful.cli.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Network;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Imported;
import org.graceful.importers.pipeline.Importer;
import org.graceful.importers.pipeline.WarningGroup;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.compare.FolderDiff;
import org.graceful.plans.compare.Transition;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.file.Signature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graceful diff}. */
@Command(
    name = "diff",
    description = "Write the change between two folders of router configs, ready to be ordered.",
    footer = {
      "  graceful diff main/configs configs --traffic busy-hour.csv -o change.gnl",
      "  graceful diff today tomorrow --network network.gnl --change CHG0012345"
    })
@SuppressWarnings("NullAway.Init")
public final class DiffCommand extends Subcommand {
  private static final String COMMAND = "diff";

  @Parameters(index = "0", paramLabel = "BEFORE", description = "The configs as they are today.")
  private Path before;

  @Parameters(index = "1", paramLabel = "AFTER", description = "The configs as they are to be.")
  private Path after;

  @Option(
      names = "--traffic",
      paramLabel = "FILE",
      description = "A traffic table; may be given several times.")
  private List<Path> traffic = new ArrayList<>();

  @Option(
      names = "--change",
      paramLabel = "NAME",
      description = "The name of the change (default: update).")
  private String change = "update";

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description =
          "A plan whose link names, risk groups, places and confirmed capacities are kept.")
  private @Nullable Path network;

  @Mixin private final PlanOutput destination = new PlanOutput();
  @Mixin private final DomainFlags flags = new DomainFlags();
  @Mixin private final WarningOutput warnings = new WarningOutput();

  @Override
  public Integer call() throws CommandException, InputException {
    ImportOptions options = flags.options();
    DomainFlags.requireName("--change", change);
    List<Path> inputs = new ArrayList<>(List.of(before, after));
    inputs.addAll(traffic);
    List<Network> known = List.of();
    if (network != null) {
      CheckedFile own = checked(network);
      known = own.networks();
      inputs.addAll(own.inputs());
    }
    Optional<OutputFile> file = destination.open(COMMAND, inputs);
    if (file.isPresent()) {
      file.get().replaceable(destination.isForced());
    }
    FolderDiff diff;
    try (ProgressBar progress = console.progress()) {
      diff = FolderDiff.between(before, after, options, known, progress);
    }
    warnings.print(WarningGroup.of(diff.warnings()), console);
    Transition transition = diff.transition();
    if (!diff.errors().isEmpty()) {
      diff.errors().forEach(console::report);
      console
          .err()
          .line(
              "No job makes %s, so the change would not be the branch. Nothing was written. Move %s to a branch of its own."
                  .formatted(
                      diff.errors().size() == 1 ? "this difference" : "these differences",
                      diff.errors().size() == 1 ? "it" : "that work"));
      return ExitStatus.PLAN_ERRORS;
    }
    List<Imported.Traffic> matrices =
        Importer.traffic(traffic, transition.network(), console::report);
    String plan =
        Signature.signPlan(
            COMMAND, PlanOutput.printer(file).change(transition, before, change, matrices));
    if (file.isPresent()) {
      file.get().write(plan);
    } else {
      console.out().print(plan);
    }
    console.err().line("Change " + change + ": " + summary(transition));
    for (Job job : transition.jobs()) {
      if (job instanceof RouterJob.MoveTraffic move) {
        console
            .err()
            .line(
                "Router %s is taken to replace %s, and to get its traffic. If it does not, write 'add' and 'retire' jobs for that line."
                    .formatted(move.successor().name(), move.target().name()));
      }
    }
    if (traffic.isEmpty()) {
      console
          .err()
          .line(
              "It needs traffic before it can be ordered: name a table in the file, or add --traffic.");
    }
    return ExitStatus.OK;
  }

  private CheckedFile checked(Path plan) throws CommandException, InputException {
    PlanFile file = PlanFile.open(plan, Depth.QUICK, console);
    if (file.printDiagnostics(Diagnostic::isError) || file.checked().networks().isEmpty()) {
      throw CommandException.badCall(file.name() + " has errors or no network");
    }
    return file.checked();
  }

  private static String summary(Transition transition) {
    List<Job> jobs = transition.jobs();
    if (jobs.isEmpty() && !transition.remarks().isEmpty()) {
      return "no job, but the folders differ in what the warnings above say";
    }
    Map<String, Long> counts =
        jobs.stream()
            .collect(Collectors.groupingBy(Job::verb, LinkedHashMap::new, Collectors.counting()));
    return jobs.isEmpty()
        ? "nothing to do; links and weights are the same in both folders"
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " to " + count.getKey())
            .collect(Collectors.joining(", "));
  }
}
