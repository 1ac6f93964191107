package org.graceful.cli.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.tuning.bound.MultiCommodityFlow;
import org.graceful.engine.tuning.weights.StartWeights;
import org.graceful.engine.tuning.weights.TuningOptions;
import org.graceful.plans.tuning.Retuning;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds better weights and writes a change that migrates to them. */
@Command(
    name = "optimize",
    description = "Find better link weights and write a change that migrates to them.",
    footer = {
      "  graceful optimize network.gnl -o tuned.gnl",
      "  graceful optimize network.gnl --traffic busy_hour --max-changes 5 --symmetric",
      "  graceful optimize network.gnl --metric ft --freeze C1001,C1002"
    })
public final class OptimizeCommand extends Subcommand {

  @Mixin private NetworkArgument input = new NetworkArgument();

  @Option(
      names = "--traffic",
      paramLabel = "NAME",
      split = ",",
      description = "The matrices to tune for; the worst one counts. Default: all.")
  private List<String> trafficNames = new ArrayList<>();

  @Option(names = "--metric", paramLabel = "mlu|ft", description = "What to lower. Default: mlu.")
  private Metric metric = Metric.MLU;

  @Option(
      names = "--max-changes",
      paramLabel = "K",
      description = "Change at most K weights. Each direction of a link counts.")
  private @Nullable Integer maxChanges;

  @Option(names = "--symmetric", description = "Give a link one weight for both directions.")
  private boolean symmetric;

  @Option(
      names = "--freeze",
      paramLabel = "LINK",
      split = ",",
      description = "Links that keep their weights.")
  private List<String> frozen = new ArrayList<>();

  @Option(
      names = "--max-weight",
      paramLabel = "W",
      description = "The highest new weight. Default: twice the highest now, and at least 20.")
  private @Nullable Integer maxWeight;

  @Option(
      names = "--start",
      paramLabel = "current|unit|random",
      description = "The weights to search from. Default: current.")
  private StartWeights start = StartWeights.CURRENT;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      description = "Try this many times as many weight settings. Default: 1.")
  private double effort = 1;

  @Option(names = "--no-bound", description = "Do not compute the lower bound.")
  private boolean noBound;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name of the weights and the change. Default: tuned.")
  private @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.gnl",
      description = "The new plan. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--force",
      description = "Replace a file that was edited, or that this command did not write.")
  private boolean force;

  @Override
  public Integer call() throws CommandException, InputException {
    TuningSource source = input.open(console);
    String planName = ArgumentErrors.asBadCall(() -> source.newName(name, Retuning.USUAL_NAME));
    if (output != null && !LocalPaths.isPlan(output)) {
      throw CommandException.badCall("the name of the output file must end in .gnl");
    }
    OutputFile file =
        output == null ? null : source.output(output, Retuning.COMMAND).replaceable(force);
    Retuning retuning = retune(source);
    if (file == null && retuning.hasChanges()) {
      console.out().print(retuning.plan(planName, Path.of("")));
    } else if (file == null) {
      retuning.report().forEach(line -> console.out().line("// " + line));
    } else {
      if (retuning.hasChanges()) {
        retuning.write(planName, file);
      }
      retuning.report().forEach(console.out()::line);
      String outcome =
          retuning.hasChanges()
              ? "Wrote %s. Order its steps with 'graceful plan --write'."
              : "Did not write %s.";
      console.out().line(outcome.formatted(Console.display(file.path())));
    }
    return ExitStatus.OK;
  }

  private Retuning retune(TuningSource source) throws CommandException {
    if (source.traffic().isEmpty()) {
      throw CommandException.badCall(
          "network "
              + source.network().name()
              + " has no traffic. 'graceful traffic' estimates it from counters, or makes it up.");
    }
    Retuning retuning;
    try (ProgressBar progress = console.progress()) {
      retuning =
          ArgumentErrors.asBadCall(
              () -> Retuning.run(source, traffic(source), options(source), !noBound, progress));
    }
    if (!noBound && retuning.bound().isEmpty()) {
      console.note(
          "graceful", "there is no lower bound above " + MultiCommodityFlow.MOST_LINKS + " links");
    }
    return retuning;
  }

  private List<TrafficMatrix> traffic(TuningSource source) {
    return trafficNames.isEmpty()
        ? source.traffic()
        : trafficNames.stream().distinct().map(source::traffic).toList();
  }

  private TuningOptions options(TuningSource source) {
    return new TuningOptions(
        metric,
        maxChanges == null ? OptionalInt.empty() : OptionalInt.of(maxChanges),
        symmetric,
        frozen.stream().map(source::link).map(Link::name).collect(Collectors.toSet()),
        maxWeight == null ? OptionalInt.empty() : OptionalInt.of(maxWeight),
        start,
        seed,
        effort);
  }
}
