package org.graceful.engine.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.TransitTraffic;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.OutageTime;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.FlowModel;
import org.graceful.engine.routing.ReferenceEvaluator;
import org.graceful.engine.routing.Simulator;

/** Ranks every order of a small change, with the plain evaluator and the rules read literally. */
final class BruteForce {
  private static final double NOISE = 1e-8;

  private final Change change;
  private final ReferenceEvaluator all;
  private final ReferenceEvaluator unaccepted;
  private final Procedure procedure;
  private final Map<List<Object>, Step> steps = new HashMap<>();
  private final Map<Set<Job>, Double> failureExcesses = new HashMap<>();

  private record Step(
      double cost, double stranded, boolean strandsUnaccepted, double excess, double highest) {}

  /** In the order of importance: faulty, stranded, excess, peak, outage, mean, most down. */
  record Rank(List<Double> values) implements Comparable<Rank> {
    boolean feasible() {
      return values.get(0) == 0;
    }

    Rank withoutTieBreak() {
      return new Rank(values.subList(0, values.size() - 1));
    }

    @Override
    public int compareTo(Rank other) {
      for (int i = 0; i < values.size(); i++) {
        double difference = values.get(i) - other.values.get(i);
        if (Math.abs(difference) > NOISE * Math.max(1, values.get(i))) {
          return (int) Math.signum(difference);
        }
      }
      return 0;
    }
  }

  BruteForce(Change change) {
    this.change = change;
    all = new ReferenceEvaluator(change.network(), change.traffic());
    unaccepted =
        new ReferenceEvaluator(
            change.network(), change.traffic().stream().map(this::withoutAccepted).toList());
    procedure = new Procedure(change, new Simulator(new FlowModel(change), Progress.NONE));
  }

  private TrafficMatrix withoutAccepted(TrafficMatrix matrix) {
    TrafficMatrix.Builder rest = TrafficMatrix.builder("rest", change.network());
    matrix
        .demands()
        .filter(
            demand ->
                change.acceptedLosses().stream()
                    .noneMatch(
                        loss ->
                            (loss.from() == null || loss.from().equals(demand.from()))
                                && (loss.to() == null || loss.to().equals(demand.to()))))
        .forEach(demand -> rest.add(demand.from(), demand.to(), demand.rate()));
    return rest.build();
  }

  /** Every order with each down before its up. */
  List<List<Operation>> orders() {
    List<List<Operation>> orders = List.of(List.of());
    for (Operation operation : change.listedOrder()) {
      List<List<Operation>> longer = new ArrayList<>();
      for (List<Operation> order : orders) {
        for (int place = order.indexOf(operation.inverse()) + 1; place <= order.size(); place++) {
          longer.add(new ArrayList<>(order));
          longer.get(longer.size() - 1).add(place, operation);
        }
      }
      orders = longer;
    }
    return orders;
  }

  Optional<Rank> best() {
    return orders().stream().filter(this::isAllowed).map(this::rank).min(Comparator.naturalOrder());
  }

  boolean isAllowed(List<Operation> order) {
    return change.rules().stream().allMatch(rule -> holds(rule, order))
        && makesPhysicalSense(order)
        && IntStream.range(0, order.size()).allMatch(step -> isPossible(order, step));
  }

  private boolean makesPhysicalSense(List<Operation> order) {
    for (WeightPair pair : change.pairs()) {
      if (Math.abs(
              order.indexOf(new Operation(pair.one(), true))
                  - order.indexOf(new Operation(pair.other(), true)))
          != 1) {
        return false;
      }
    }
    for (int step = 0; step < order.size(); step++) {
      if (order.get(step).job() instanceof Resize resize
          && !down(order, step).containsAll(change.maintenanceAround(resize).stream().toList())) {
        return false;
      }
      List<List<String>> interfaces =
          change.network().links().stream()
              .filter(change.stateAfter(order.subList(0, step + 1))::isEnabled)
              .flatMap(link -> Stream.of(link.first(), link.second()))
              .filter(end -> end.interfaceName() != null)
              .map(end -> List.of(end.node(), end.interfaceName()))
              .toList();
      if (new HashSet<>(interfaces).size() < interfaces.size()) {
        return false;
      }
    }
    return true;
  }

  /** For each maintenance, the time of all steps from its down to its up. */
  private double outage(List<Operation> order) {
    return change.jobs().stream()
        .filter(Maintain.class::isInstance)
        .map(Maintain.class::cast)
        .flatMap(
            job -> order.subList(order.indexOf(job.down()), order.indexOf(job.up()) + 1).stream())
        .mapToDouble(step -> new OutageTime(change).stepTime(step).toSeconds())
        .sum();
  }

  private static boolean holds(Rule rule, List<Operation> order) {
    List<Set<Job>> downs =
        IntStream.rangeClosed(0, order.size()).mapToObj(step -> down(order, step)).toList();
    if (rule instanceof Rule.Before before) {
      return before.first().stream()
          .allMatch(
              first ->
                  before.second().stream()
                      .allMatch(second -> order.indexOf(first) < order.indexOf(second)));
    } else if (rule instanceof Rule.AtMostDown most) {
      return downs.stream().allMatch(down -> down.size() <= most.count());
    } else if (rule instanceof Rule.Apart apart) {
      return downs.stream()
          .allMatch(down -> apart.jobs().stream().filter(down::contains).count() < 2);
    }
    return downs.stream().anyMatch(down -> down.containsAll(((Rule.Together) rule).jobs()));
  }

  /** Routers take commands only while up, and equipment is worked on only while in service. */
  private boolean isPossible(List<Operation> order, int step) {
    Job job = order.get(step).job();
    for (Job other : inEffect(order, step)) {
      boolean routerGone =
          other.target() instanceof Router router
              && !(other instanceof Add)
              && job.operatedRouters(change.network()).contains(router.name());
      boolean retired =
          other instanceof Retire && job instanceof Maintain && other.target().equals(job.target());
      if (!other.equals(job) && (routerGone || retired)) {
        return false;
      }
    }
    return !(job instanceof Maintain || job instanceof Retire)
        || order.subList(step, order.size()).stream()
            .noneMatch(
                later -> later.job() instanceof Add && later.job().target().equals(job.target()));
  }

  private static Set<Job> inEffect(List<Operation> order, int stepsDone) {
    Set<Job> jobs = new HashSet<>();
    for (Operation operation : order.subList(0, stepsDone)) {
      if (!jobs.remove(operation.job())) {
        jobs.add(operation.job());
      }
    }
    return jobs;
  }

  private static Set<Job> down(List<Operation> order, int stepsDone) {
    Set<Job> jobs = inEffect(order, stepsDone);
    jobs.removeIf(job -> !(job instanceof Maintain));
    return jobs;
  }

  Rank rank(List<Operation> order) {
    List<Step> path = new ArrayList<>();
    double mostDown = 0;
    for (int i = 0; i < order.size(); i++) {
      List<Operation> done = order.subList(0, i);
      Operation next = order.get(i);
      path.add(
          steps.computeIfAbsent(
              List.of(inEffect(order, i), next, i == 0), key -> step(done, next)));
      mostDown = Math.max(mostDown, down(order, i).size());
    }
    double excess = highest(path, Step::excess);
    boolean faulty = excess > NOISE || path.stream().anyMatch(Step::strandsUnaccepted);
    return new Rank(
        List.of(
            faulty ? 1.0 : 0.0,
            path.stream().mapToDouble(Step::stranded).sum(),
            excess,
            change.objective().isRisk()
                ? Math.ceil(100 * highest(path, Step::highest) - NOISE) / 100
                : change.objective().isPeak() ? highest(path, Step::cost) : 0,
            change.objective().isRisk() ? outage(order) : 0,
            path.stream().mapToDouble(Step::cost).average().orElseThrow(),
            mostDown));
  }

  private Step step(List<Operation> done, Operation operation) {
    NetworkState before = change.stateAfter(done);
    NetworkState after = before.copy();
    operation.perform(after);
    List<Phase> phases = procedure.expand(before, operation);
    double inside = highest(phases, phase -> excess(phase.state(), done.isEmpty()));
    double highestInside =
        change.objective().isRisk()
            ? highest(
                phases,
                phase -> highest(all.evaluate(phase.state()), ReferenceEvaluator.Result::mlu))
            : 0;
    Set<Job> jobs =
        inEffect(Stream.concat(done.stream(), Stream.of(operation)).toList(), done.size() + 1);
    double underFailure =
        change.limitsFailures()
            ? failureExcesses.computeIfAbsent(jobs, key -> failureExcess(after))
            : 0;
    List<ReferenceEvaluator.Result> results = all.evaluate(after);
    return new Step(
        highest(
            results,
            result -> change.objective().metric() == Metric.MLU ? result.mlu() : result.ft()),
        highest(results, ReferenceEvaluator.Result::stranded),
        highest(unaccepted.evaluate(after), ReferenceEvaluator.Result::stranded) > 0,
        Math.max(Math.max(inside, excess(after, false)), underFailure),
        Math.max(highestInside, highest(results, ReferenceEvaluator.Result::mlu)));
  }

  private double excess(NetworkState state, boolean insideFirstStep) {
    if (change.limits().isEmpty()) {
      return 0;
    }
    List<ReferenceEvaluator.Result> results = all.evaluate(state);
    NetworkState start = new NetworkState(change.network());
    List<ReferenceEvaluator.Result> atStart = insideFirstStep ? all.evaluate(start) : List.of();
    double excess = 0;
    for (Channel channel : change.network().channels()) {
      double load =
          highest(results, result -> result.loads().get(change.network().channelIndex(channel)));
      double allowed =
          highest(atStart, result -> result.loads().get(change.network().channelIndex(channel)))
              / start.capacity(channel);
      for (Limit limit : change.limits()) {
        if (load > 0
            && load / state.capacity(channel) > allowed + NOISE
            && limit instanceof Limit.OnUtilisation bound
            && bound.covers(channel)) {
          excess = Math.max(excess, load / state.capacity(channel) - bound.utilisation());
        }
      }
    }
    return excess;
  }

  private double failureExcess(NetworkState intact) {
    Network network = change.network();
    List<Equipment> parts = new ArrayList<>(network.links());
    parts.addAll(network.riskGroups());
    parts.addAll(network.routers());
    double excess = 0;
    for (Equipment part : parts) {
      if (network.linksOf(part).stream().anyMatch(intact::isUp)) {
        NetworkState failed = intact.copy();
        failed.takeOut(part);
        network.ports().stream()
            .filter(port -> network.linksOf(port).contains(part))
            .forEach(failed::takeOut);
        ReferenceEvaluator savable =
            part instanceof Router router
                ? new ReferenceEvaluator(network, TransitTraffic.around(router, change))
                : all;
        excess =
            Math.max(
                excess,
                highest(change.limits(), limit -> failureExcess(limit, savable, intact, failed)));
      }
    }
    return excess;
  }

  private double failureExcess(
      Limit limit, ReferenceEvaluator savable, NetworkState intact, NetworkState failed) {
    if (limit instanceof Limit.FailureMlu bound) {
      return highest(all.evaluate(failed), ReferenceEvaluator.Result::mlu) - bound.utilisation();
    } else if (limit instanceof Limit.FailureLoss bound) {
      List<ReferenceEvaluator.Result> before = savable.evaluate(intact);
      List<ReferenceEvaluator.Result> after = savable.evaluate(failed);
      List<Integer> matrices = IntStream.range(0, after.size()).boxed().toList();
      double cutOff = highest(matrices, i -> after.get(i).stranded() - before.get(i).stranded());
      return (cutOff - bound.rate()) / highest(change.traffic(), TrafficMatrix::total);
    }
    return 0;
  }

  private static <T> double highest(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).reduce(0, Math::max);
  }
}
