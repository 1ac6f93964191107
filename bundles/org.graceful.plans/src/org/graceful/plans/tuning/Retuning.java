package org.graceful.plans.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.tuning.bound.LowerBound;
import org.graceful.engine.tuning.bound.MultiCommodityFlow;
import org.graceful.engine.tuning.weights.TuningOptions;
import org.graceful.engine.tuning.weights.TuningResult;
import org.graceful.engine.tuning.weights.WeightOptimizer;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.file.Signature;
import org.graceful.text.spelling.Units;

/** A run of the weight optimiser, with its lower bound, as a report and as a plan. */
public record Retuning(TuningSource source, TuningResult tuning, Optional<LowerBound> bound) {
  /** The name of the weights and their change, unless the user gives one. */
  public static final String USUAL_NAME = "tuned";

  /** The command that writes the plan. */
  public static final String COMMAND = "optimize";

  private static final double SEARCH_SHARE = 0.8;

  /** A stretch of the whole run's progress. */
  private record Stage(Progress whole, double from, double to) implements Progress {
    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }

    @Override
    public void report(String task, double fraction) {
      whole.report(task, from + fraction * (to - from));
    }
  }

  /**
   * Tunes the source's network. Throws {@link IllegalArgumentException}, with a message for the
   * user, if the traffic or the options do not fit it.
   */
  public static Retuning run(
      TuningSource source,
      List<TrafficMatrix> traffic,
      TuningOptions options,
      boolean withBound,
      Progress progress) {
    Network network = source.network();
    WeightOptimizer optimizer = new WeightOptimizer(network, traffic, options);
    double stranded =
        new Simulator(network, traffic).simulate(new NetworkState(network)).stranded();
    if (stranded > 0) {
      throw new IllegalArgumentException(
          "%s of the traffic has no path in network %s, whatever the weights. Tune for a matrix without those demands."
              .formatted(Units.rate(stranded), network.name()));
    }
    TuningResult tuning = optimizer.optimize(new Stage(progress, 0, withBound ? SEARCH_SHARE : 1));
    return new Retuning(
        source,
        tuning,
        withBound
            ? MultiCommodityFlow.lowerBound(
                network, traffic, options.metric(), new Stage(progress, SEARCH_SHARE, 1))
            : Optional.empty());
  }

  /** Whether there is anything to migrate to. */
  public boolean hasChanges() {
    return !tuning.changes().isEmpty();
  }

  /** The result in a few lines. */
  public List<String> report() {
    Metric metric = tuning.metric();
    int count = tuning.changes().size();
    List<String> lines = new ArrayList<>();
    lines.add(
        hasChanges()
            ? effect(metric) + " with " + Units.count(count, "new weight")
            : "found no better weights: %s stays %s"
                .formatted(metric.keyword(), metric.format(tuning.costBefore())));
    if (metric != Metric.MLU && hasChanges()) {
      lines.add(effect(Metric.MLU));
    }
    if (tuning.costAfter() > tuning.costBefore()) {
      lines.add("this is worse than now, because every link had to become symmetric");
    }
    bound.map(this::describe).ifPresent(lines::add);
    tuning.after().hottest().ifPresent(channel -> lines.add("hottest: " + channel.label()));
    List<Link> drained = WeightOptimizer.drainedLinks(source.network());
    if (!drained.isEmpty()) {
      lines.add(
          "left drained: " + drained.stream().map(Link::name).collect(Collectors.joining(", ")));
    }
    return lines;
  }

  private String effect(Metric metric) {
    return "%s %s -> %s"
        .formatted(
            metric.keyword(),
            metric.format(tuning.before().cost(metric)),
            metric.format(tuning.after().cost(metric)));
  }

  private String describe(LowerBound lower) {
    return "lower bound "
        + tuning.metric().format(lower.cost())
        + (lower.tight()
            ? " (the best multi-commodity flow)"
            : " (the best multi-commodity flow may be higher)");
  }

  /** A plan for that folder: the report as a comment, the weights and a change that migrates. */
  public String plan(String name, Path folder) {
    Change change =
        Change.of(name, source.network(), tuning.before().traffic())
            .with(Change.JOBS, List.copyOf(tuning.changes()));
    return source.importFrom(folder)
        + report().stream().map(line -> "// " + line + "\n").collect(Collectors.joining())
        + ChangePrinter.change(change, "Migrate to tuned weights", name);
  }

  /** Writes the plan, with its signature. */
  public void write(String name, OutputFile file) throws InputException {
    file.write(Signature.signPlan(COMMAND, plan(name, file.folder())));
  }
}
