package org.graceful.engine.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.TransitTraffic;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.ReferenceEvaluator;
import org.graceful.engine.routing.Simulator;

/** Ranks every order of a small change, with the plain evaluator and the rules read literally. */
final class BruteForce {
  private static final double NOISE = 1e-8;

  private final Change change;
  private final ReferenceEvaluator all;

  private final List<ReferenceEvaluator.Result> initial;
  private final Procedure procedure;

  private final Map<List<Object>, Step> steps = new HashMap<>();
  private final Map<Set<Job>, Double> failureExcesses = new HashMap<>();

  private final Map<List<Object>, List<ReferenceEvaluator.Result>> evaluated = new HashMap<>();
  private final LiteralRules rules;

  private record Step(
      double cost,
      double stranded,
      boolean strandsUnaccepted,
      double excess,
      double highest,
      double interrupted,
      int actions) {}

  /**
   * In the order of importance: faulty, overrun, stranded, excess, interrupted, peak, outage,
   * serial outage, time single-homed, mean, most down.
   */
  record Rank(List<Double> values) implements Comparable<Rank> {
    boolean feasible() {
      return values.get(0) == 0 && values.get(1) == 0;
    }

    double interrupted() {
      return values.get(4);
    }

    double cost(Objective objective) {
      return values.get(objective.isPeak() ? 5 : 9);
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
    rules = new LiteralRules(change);
    all = new ReferenceEvaluator(change.network(), change.traffic());

    initial = evaluate(new NetworkState(change.network()));
    procedure = new Procedure(change, new Simulator(change, Progress.NONE));
  }

  /** Most states recur in many steps and under many failures, and the plain evaluator is slow. */
  private List<ReferenceEvaluator.Result> evaluate(NetworkState state) {
    List<Object> key = new ArrayList<>();
    for (Link link : change.network().links()) {
      key.add(state.isEnabled(link));
      for (Direction way : link.directions()) {
        key.addAll(List.of(state.weight(way), state.levelOneWeight(way), state.capacity(way)));
      }
    }
    for (int node = 0; node < change.network().nodes().size(); node++) {
      key.addAll(List.of(state.isNodeUp(node), state.isOverloaded(node), state.settings(node)));
    }
    return evaluated.computeIfAbsent(key, unused -> all.evaluate(state));
  }

  private boolean isAccepted(Demand demand) {
    return change.acceptedLosses().stream()
        .anyMatch(
            loss ->
                (loss.from() == null || loss.from().equals(demand.from()))
                    && (loss.to() == null || loss.to().equals(demand.to())));
  }

  private boolean isOwn(Demand demand, Set<Job> inEffect) {
    return change.acceptsOwnLoss()
        && inEffect.stream()
            .anyMatch(
                job ->
                    (job instanceof Maintain || job instanceof Retire)
                        && job.target() instanceof Router router
                        && !router.planned()
                        && change.jobs().stream()
                            .noneMatch(
                                other ->
                                    other instanceof RouterJob.MoveTraffic
                                        && other.target().equals(router))
                        && List.of(demand.from(), demand.to()).contains(router.name()));
  }

  private double stranded(List<Demand> demands, NetworkState state) {
    TrafficMatrix.Builder matrix = TrafficMatrix.builder("some", change.network());
    demands.forEach(demand -> matrix.add(demand.from(), demand.to(), demand.rate()));
    return new ReferenceEvaluator(change.network(), List.of(matrix.build()))
        .evaluate(state)
        .get(0)
        .stranded();
  }

  /** What the chosen demands lose in a state beyond what each loses before and after the step. */
  private double lostInside(
      NetworkState before, NetworkState inside, NetworkState after, Predicate<Demand> chosen) {
    if (highest(evaluate(inside), ReferenceEvaluator.Result::stranded) == 0) {
      return 0;
    }
    return highest(
        change.traffic(),
        matrix ->
            matrix
                .demands()
                .filter(chosen)
                .map(List::of)
                .filter(demand -> stranded(demand, inside) > 0)
                .mapToDouble(
                    demand ->
                        stranded(demand, inside)
                            - Math.max(stranded(demand, before), stranded(demand, after)))
                .filter(lost -> lost > 1)
                .sum());
  }

  /** What equipment carries as it goes down, less what has no path without it. */
  private double shutUnderLoad(
      NetworkState before,
      List<Phase> phases,
      NetworkState after,
      List<ReferenceEvaluator.Result> left) {
    Network network = change.network();
    double sum = 0;
    for (int i = 0; i < phases.size(); i++) {
      Action action = phases.get(i).action();
      Router router =
          action instanceof Action.SwitchRouter shut && !shut.up() ? shut.router() : null;
      Link link =
          action instanceof Action.SwitchLink shut && !shut.up()
              ? shut.link()
              : action instanceof Action.SwitchMember member ? member.bundle() : null;
      List<Direction> ways = link == null || after.isUp(link) ? List.of() : link.directions();
      if (router != null) {
        ways =
            network.linksOf(router).stream()
                .flatMap(each -> each.directions().stream())
                .filter(way -> way.to().equals(router.name()))
                .toList();
      }
      double most = 0;
      for (int matrix = 0; !ways.isEmpty() && matrix < left.size(); matrix++) {
        ReferenceEvaluator.Result drained =
            evaluate(i == 0 ? before : phases.get(i - 1).state()).get(matrix);
        double sent =
            router == null
                ? 0
                : ReferenceEvaluator.carried(change.traffic().get(matrix), before)
                    .sentBy(network.nodeIndex(router.name()));
        double carried =
            ways.stream().mapToDouble(way -> drained.loads().get(network.channelIndex(way))).sum()
                + Math.max(0, sent - drained.stranded());
        most =
            Math.max(most, carried - Math.max(0, left.get(matrix).stranded() - drained.stranded()));
      }
      sum += most > 100 ? most : 0;
    }
    return sum;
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
    return rules.allow(order);
  }

  /** The time at which the order ends, its outage and its serial outage, in seconds. */
  private List<Double> times(List<Operation> order, List<Step> path) {
    double[] starts = new double[order.size()];
    double[] ends = new double[order.size()];
    double[] serial = new double[order.size()];
    for (int i = 0; i < order.size(); i++) {
      Operation step = order.get(i);
      serial[i] = Timetable.allowance(change, step, path.get(i).actions()).toSeconds();
      starts[i] = i == 0 ? 0 : ends[i - 1];
      double work = 0;
      if (step.job() instanceof Maintain job && !step.applies()) {
        work = change.workTimes().getOrDefault(job, Duration.ZERO).toSeconds();
        starts[i] = Math.max(starts[i], ends[order.indexOf(job.down())] + work);
      }
      ends[i] = starts[i] + serial[i];
      serial[i] += work;
    }
    double outage = 0;
    double serialOutage = 0;
    for (Job job : change.jobs()) {
      if (job instanceof Maintain maintain) {
        int down = order.indexOf(maintain.down());
        int up = order.indexOf(maintain.up());
        outage += ends[up] - starts[down];
        serialOutage += Arrays.stream(serial, down, up + 1).sum();
      }
    }
    return List.of(ends[order.size() - 1], outage, serialOutage, singleHomed(order));
  }

  private double singleHomed(List<Operation> order) {
    NetworkState initial = new NetworkState(change.network());
    NetworkState state = initial.copy();
    double seconds = 0;
    long before = 0;
    for (Operation step : order) {
      step.perform(state);
      long after =
          change.network().routers().stream()
              .filter(router -> !change.jobs().contains(new Retire(router)))
              .filter(router -> SingleHomedRouters.isSingleHomed(router, state, initial))
              .count();
      Duration work =
          step.job() instanceof Maintain && !step.applies()
              ? change.workTimes().getOrDefault(step.job(), Duration.ZERO)
              : Duration.ZERO;
      seconds +=
          Math.max(before, after) * Timetable.allowance(change, step, 0).plus(work).toSeconds();
      before = after;
    }
    return seconds;
  }

  Rank rank(List<Operation> order) {
    List<Step> path = new ArrayList<>();
    double mostDown = 0;
    for (int i = 0; i < order.size(); i++) {
      List<Operation> done = order.subList(0, i);
      Operation next = order.get(i);
      path.add(
          steps.computeIfAbsent(
              List.of(LiteralRules.inEffect(order, i), next, i == 0), key -> step(done, next)));
      mostDown = Math.max(mostDown, LiteralRules.down(order, i).size());
    }
    double excess = highest(path, Step::excess);
    boolean faulty = excess > NOISE || path.stream().anyMatch(Step::strandsUnaccepted);
    List<Double> times = times(order, path);
    double window =
        change.timeAllowed().map(time -> (double) time.toSeconds()).orElse(times.get(0));
    return new Rank(
        List.of(
            faulty ? 1.0 : 0.0,
            faulty ? 0 : Math.max(0, times.get(0) - window),
            path.stream().mapToDouble(Step::stranded).sum(),
            excess,
            path.stream().mapToDouble(Step::interrupted).sum() / change.totalTraffic(),
            change.objective().isRisk()
                ? Math.ceil(100 * highest(path, Step::highest) - NOISE) / 100
                : change.objective().isPeak() ? highest(path, Step::cost) : 0,
            change.objective().isRisk() ? times.get(1) : 0,
            change.objective().isRisk() ? times.get(2) : 0,
            change.objective().isRisk() ? times.get(3) : 0,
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
                phases, phase -> highest(evaluate(phase.state()), ReferenceEvaluator.Result::mlu))
            : 0;
    Set<Job> jobs =
        LiteralRules.inEffect(
            Stream.concat(done.stream(), Stream.of(operation)).toList(), done.size() + 1);
    double underFailure =
        change.limitsFailures()
            ? failureExcesses.computeIfAbsent(jobs, key -> failureExcess(after))
            : 0;
    List<ReferenceEvaluator.Result> results = evaluate(after);
    // One area and short paths: only an outage cuts traffic off, and that outlasts the step.
    List<Phase> risky =
        change.network().hierarchy().isFlat()
            ? List.of()
            : phases.subList(0, Math.max(0, phases.size() - 1));
    double lost = highest(risky, phase -> lostInside(before, phase.state(), after, any -> true));
    double unacceptedInside =
        lost == 0
            ? 0
            : highest(
                risky,
                phase -> lostInside(before, phase.state(), after, demand -> !isAccepted(demand)));
    inside = Math.max(inside, unacceptedInside / change.totalTraffic());
    Predicate<Demand> needed = demand -> !isAccepted(demand) && !isOwn(demand, jobs);
    return new Step(
        highest(
            results,
            result -> change.objective().metric() == Metric.MLU ? result.mlu() : result.ft()),
        highest(results, ReferenceEvaluator.Result::stranded),
        highest(results, ReferenceEvaluator.Result::stranded) > 0
            && highest(
                    change.traffic(),
                    matrix -> stranded(matrix.demands().filter(needed).toList(), after))
                > 0,
        Math.max(Math.max(inside, excess(after, false)), underFailure),
        Math.max(highestInside, highest(results, ReferenceEvaluator.Result::mlu)),
        lost + shutUnderLoad(before, phases, after, results),
        phases.size());
  }

  private double excess(NetworkState state, boolean insideFirstStep) {
    List<ReferenceEvaluator.Result> results = evaluate(state);
    NetworkState start = new NetworkState(change.network());
    List<ReferenceEvaluator.Result> atStart = insideFirstStep ? initial : List.of();
    double excess = 0;
    for (Channel channel : change.network().channels()) {
      double load =
          highest(results, result -> result.loads().get(change.network().channelIndex(channel)));
      double allowed =
          highest(atStart, result -> result.loads().get(change.network().channelIndex(channel)))
              / start.capacity(channel);
      boolean stated =
          change.limits().stream()
              .anyMatch(
                  limit -> limit instanceof Limit.OnUtilisation bound && bound.covers(channel));
      for (int matrix = 0; !stated && load > 0 && matrix < results.size(); matrix++) {
        int index = change.network().channelIndex(channel);
        double before = initial.get(matrix).loads().get(index) / start.capacity(channel);
        double now = results.get(matrix).loads().get(index) / state.capacity(channel);
        excess = Math.max(excess, now - Math.max(1, before));
      }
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
      return highest(evaluate(failed), ReferenceEvaluator.Result::mlu) - bound.utilisation();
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
