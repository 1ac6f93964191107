package org.graceful.study.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.graceful.engine.Progress;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.tuning.traffic.SyntheticTraffic;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.engine.tuning.weights.Reweighting;
import org.graceful.engine.tuning.weights.StartWeights;
import org.graceful.engine.tuning.weights.TuningOptions;
import org.graceful.engine.tuning.weights.WeightOptimizer;

/**
 * One random draw of traffic, weights and jobs. All points of a study see the same draw, so that
 * differences between them are due to their parameters. Not thread-safe.
 */
final class Experiment {
  /** The paper's load on Abilene. */
  private static final double GRAVITY_MLU = 0.33;

  /** Fortz and Thorup's range of weights. */
  private static final OptionalInt MAX_WEIGHT = OptionalInt.of(20);

  private static final long INITIAL_TUNING = 1;
  private static final long RETUNING = 2;
  private static final long SCHEDULING = 3;
  private static final long CHOOSING_LINKS = 4;

  private final Testbed testbed;
  private final StudyDesign design;
  private final int number;
  private final long seed;
  private final Progress progress;
  private final Map<TuningTarget, Network> tuned = new HashMap<>();
  private final Map<ParameterSetting, List<SetWeight>> tunedAfresh = new HashMap<>();

  /** What brings gravity traffic to its MLU. The other models get the same mean demand. */
  private final double scale;

  private record TuningTarget(TrafficModel model, Metric metric) {}

  Experiment(Testbed testbed, StudyDesign design, int number, Progress progress) {
    this.testbed = testbed;
    this.design = design;
    this.number = number;
    this.progress = progress.muted();
    seed = SplitMix64.random(design.seed(), number).nextLong();
    // Which weights are best for the MLU does not depend on the scale.
    TrafficMatrix gravity = draw(TrafficModel.GRAVITY);
    Network best = tune(gravity, Metric.MLU);
    tuned.put(new TuningTarget(TrafficModel.GRAVITY, Metric.MLU), best);
    scale = SyntheticTraffic.scaleToMlu(best, gravity, GRAVITY_MLU).total() / gravity.total();
  }

  /** Runs NS and the other schemes at the point. */
  List<Outcome> run(ParameterSetting point) {
    Change change = change(point);
    double naive = schedule(Scheme.NS, change).orElseThrow().cost();
    List<Outcome> outcomes = new ArrayList<>();
    for (Scheme scheme : point.scenario().comparedSchemes()) {
      schedule(scheme, change)
          .map(
              result ->
                  new Outcome(
                      number,
                      point,
                      scheme,
                      change.jobs().size(),
                      naive,
                      result.cost(),
                      Maintain.mostDown(result.order()),
                      !result.feasible()))
          .ifPresent(outcomes::add);
    }
    return outcomes;
  }

  Optional<PlanResult> schedule(Scheme scheme, Change change) {
    return scheme.schedule(change, design, seed + SCHEDULING, progress);
  }

  /** The change to schedule. An LWRS point with a job size gets at most so many of its weights. */
  Change change(ParameterSetting point) {
    TrafficMatrix original = SyntheticTraffic.scale(draw(point.model()), scale);
    Network network =
        point.scenario() == Scenario.UNIT
            ? testbed.network()
            : tuned.computeIfAbsent(
                new TuningTarget(point.model(), point.metric()),
                target -> tune(original, target.metric()));
    TrafficMatrix drifted =
        SyntheticTraffic.perturb("drifted", original, point.perturbation(), seed);
    List<Job> jobs = new ArrayList<>();
    if (point.scenario().isMaintenance()) {
      testbed.maintainable().forEach(at -> jobs.add(new Maintain(network.links().get(at))));
    } else {
      jobs.addAll(retune(point, network, drifted));
    }
    Collections.shuffle(jobs, SplitMix64.random(seed + CHOOSING_LINKS, point.jobSize()));
    return Change.of("experiment " + number, network, List.of(drifted))
        .with(
            Change.JOBS,
            point.jobSize() == 0 ? jobs : jobs.subList(0, Math.min(jobs.size(), point.jobSize())))
        .with(Change.OBJECTIVE, new Objective(Objective.Aggregate.MEAN, point.metric()))
        .with(Change.LIMITS, List.of(Limit.Mlu.NONE));
  }

  private TrafficMatrix draw(TrafficModel model) {
    return SyntheticTraffic.draw(model.keyword(), testbed.network(), model, seed);
  }

  private Network tune(TrafficMatrix traffic, Metric metric) {
    Network unit = testbed.network();
    return Reweighting.after(
        unit,
        optimizer(unit, traffic, metric, StartWeights.RANDOM, INITIAL_TUNING).search(progress));
  }

  private List<SetWeight> retune(ParameterSetting point, Network network, TrafficMatrix drifted) {
    Metric metric = point.metric();
    if (point.scenario() == Scenario.INCREMENTAL) {
      return optimizer(network, drifted, metric, StartWeights.CURRENT, RETUNING)
          .optimize(progress)
          .changes();
    }
    WeightOptimizer afresh = optimizer(network, drifted, metric, StartWeights.RANDOM, RETUNING);
    List<SetWeight> all =
        tunedAfresh.computeIfAbsent(
            new ParameterSetting(Scenario.UNPRUNED, metric, point.model(), point.perturbation(), 0),
            key -> afresh.search(progress));
    return point.scenario() == Scenario.UNPRUNED ? all : afresh.withoutIdleChanges(all, progress);
  }

  private WeightOptimizer optimizer(
      Network network, TrafficMatrix traffic, Metric metric, StartWeights start, long stream) {
    return new WeightOptimizer(
        network,
        List.of(traffic),
        TuningOptions.DEFAULT
            .withMetric(metric)
            .withMaxWeight(MAX_WEIGHT)
            .searching(start, seed + stream, design.effort()));
  }
}
