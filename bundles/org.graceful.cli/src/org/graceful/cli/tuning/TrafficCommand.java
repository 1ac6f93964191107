package org.graceful.cli.tuning;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.counters.CounterFlags;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.plans.counters.EstimatedTraffic;
import org.graceful.plans.tuning.GeneratedTraffic;
import org.graceful.plans.tuning.TrafficFiles;
import org.graceful.plans.tuning.TrafficRecipe;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.file.Signature;
import org.graceful.text.spelling.Excerpt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Estimates a traffic matrix from counters, or makes a synthetic one. */
@Command(
    name = "traffic",
    description = "Estimate a traffic matrix from counters, or make one from a model.",
    footer = {
      "  graceful traffic network.gnl --counters rates.csv -o estimated.gnl",
      "  graceful traffic network.gnl --model gravity --mlu 60%% -o gravity.gnl",
      "  graceful traffic network.gnl --model lognormal --seed 7 > demands.csv",
      "  graceful traffic network.gnl --from busy_hour --perturb 0.5 -o drifted.gnl"
    })
public final class TrafficCommand extends Subcommand {
  private static final Pattern PERCENTAGE = Pattern.compile("(\\d+(?:\\.\\d+)?)%");

  @Mixin private NetworkArgument input = new NetworkArgument();

  @Mixin private CounterFlags counters = new CounterFlags();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "Make up demands: gravity, exponential or lognormal. They are marked as synthetic.")
  private @Nullable TrafficModel model;

  @Option(
      names = "--from",
      paramLabel = "TRAFFIC",
      description = "Start from this matrix instead of a model.")
  private @Nullable String from;

  @Option(
      names = "--mlu",
      paramLabel = "PERCENT",
      description = "Scale to this MLU under the network's weights. Default for a model: 50%%.")
  private @Nullable String mlu;

  @Option(
      names = "--perturb",
      paramLabel = "P",
      description = "Then multiply each demand by a random number from 1 - P to 1 + P.")
  private double perturbation;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the demands. Default: 1.")
  private long seed = 1;

  @Option(names = "--name", paramLabel = "NAME", description = "The name of the new matrix.")
  private @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "NAME.csv for a table, or NAME.gnl for that table and a plan that declares it."
              + " Default: the table on standard output.")
  private @Nullable Path output;

  @Option(
      names = "--force",
      description = "Replace files that were edited, or that this command did not write.")
  private boolean force;

  @Override
  public Integer call() throws CommandException, InputException {
    TuningSource source = input.open(console);
    if (!counters.paths().isEmpty()) {
      return estimate(source);
    }
    TrafficRecipe recipe = ArgumentErrors.asBadCall(() -> recipe(source));
    String trafficName =
        ArgumentErrors.asBadCall(() -> source.newName(name, recipe.origin().usualName()));
    GeneratedTraffic traffic;
    try (ProgressBar progress = console.progress()) {
      traffic = ArgumentErrors.asBadCall(() -> recipe.generate(source, trafficName, progress));
    }
    if (output == null) {
      console.out().print(traffic.table());
    } else {
      write(traffic, output, () -> console.out().line(traffic.report()));
    }
    return ExitStatus.OK;
  }

  private int estimate(TuningSource source) throws CommandException, InputException {
    if (model != null || from != null || mlu != null || perturbation != 0) {
      throw CommandException.badCall(
          "--counters does not go with --model, --from, --mlu or --perturb");
    }
    String trafficName =
        ArgumentErrors.asBadCall(() -> source.newName(name, EstimatedTraffic.USUAL_NAME));
    if (output != null) {
      requireNoCounters(output);
    }
    EstimatedTraffic traffic = counters.estimate(source, trafficName, console);
    if (output == null) {
      console.out().print(traffic.generated().table());
      counters.report(traffic, console.err(), console);
    } else {
      write(traffic.generated(), output, () -> counters.report(traffic, console.out(), console));
    }
    return ExitStatus.OK;
  }

  /** rates.gnl comes with a rates.csv, which may be the very counters. */
  private void requireNoCounters(Path file) throws CommandException {
    if (counters.paths().stream().anyMatch(path -> TrafficFiles.wouldBeAmong(file, path))) {
      throw CommandException.badCall(
          Console.display(GeneratedTraffic.tableOf(file))
              + " would be among the counters. Write to another file.");
    }
  }

  private void write(GeneratedTraffic traffic, Path path, Runnable report)
      throws CommandException, InputException {
    String shown = Console.display(path);
    if (LocalPaths.isPlan(path)) {
      TrafficFiles files = TrafficFiles.at(path, traffic.source());
      for (OutputFile file : files.both()) {
        file.replaceable(force);
      }
      files.write(traffic);
      report.run();
      console.out().line("Wrote " + shown + " and " + Console.display(files.table().path()) + ".");
    } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      String rows = traffic.table();
      // A table by itself has no signature, but nothing is lost if it stays the same.
      traffic
          .source()
          .output(path, TrafficFiles.COMMAND)
          .recordedIn(Signature.checksum(rows))
          .replaceable(force)
          .write(rows);
      report.run();
      console.out().line("Wrote " + shown + ". A plan beside it declares it with:");
      console.out().line("  " + traffic.declaration(path).strip());
    } else {
      throw CommandException.badCall("the name of the output file must end in .gnl or .csv");
    }
  }

  private TrafficRecipe recipe(TuningSource source) {
    if (from != null && model != null) {
      throw new IllegalArgumentException("give either --model or --from");
    } else if (from == null && model == null) {
      throw new IllegalArgumentException(
          "say where the traffic comes from: --counters PATH estimates it from interface rates, --from TRAFFIC varies a matrix of the plan, and --model gravity makes it up");
    }
    TrafficRecipe.Origin origin =
        from == null
            ? new TrafficRecipe.Drawn(Objects.requireNonNull(model))
            : new TrafficRecipe.Existing(source.traffic(from));
    OptionalDouble target = mlu == null ? OptionalDouble.empty() : OptionalDouble.of(fraction(mlu));
    return new TrafficRecipe(origin, target, perturbation, seed);
  }

  /** The sign is required, because 0.5 and 50 could each mean two things. */
  private static double fraction(String percentage) {
    Matcher match = PERCENTAGE.matcher(percentage);
    if (!match.matches()) {
      throw new IllegalArgumentException(
          "--mlu takes a percentage such as 60%, not " + Excerpt.of(percentage));
    }
    return Double.parseDouble(match.group(1)) / 100;
  }
}
