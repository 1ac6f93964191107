package org.graceful.engine.change;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Field;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A scheduling problem: jobs on a network under traffic, and what the order must meet.
 *
 * @param traffic at least one matrix; a state costs what its worst matrix costs
 * @param avoidsMicroLoops whether link steps pass through loop-free intermediate weights
 * @param reportsFailures whether each step's worst single failure is asked for
 * @param workTimes how long the work takes, for the jobs that state it
 * @param pairs the weights that were written for both directions at once
 * @param barred the links, and the routers with all their links, on which no temporary weight is
 *     chosen
 * @param acceptsOwnLoss whether a router's own traffic may be lost while it is down or retired
 * @param window null if the change may take any time
 */
public record Change(
    String name,
    Network network,
    List<TrafficMatrix> traffic,
    List<Job> jobs,
    Objective objective,
    List<Limit> limits,
    List<Rule> rules,
    List<AcceptedLoss> acceptedLosses,
    boolean avoidsMicroLoops,
    boolean reportsFailures,
    Map<Job, Duration> workTimes,
    List<WeightPair> pairs,
    List<Equipment> barred,
    boolean acceptsOwnLoss,
    @Nullable WindowLength window) {
  public static final Field<Change, Network> NETWORK = new Field<>(Change.class, "network");
  public static final Field<Change, List<TrafficMatrix>> TRAFFIC =
      new Field<>(Change.class, "traffic");
  public static final Field<Change, List<Job>> JOBS = new Field<>(Change.class, "jobs");
  public static final Field<Change, Objective> OBJECTIVE = new Field<>(Change.class, "objective");
  public static final Field<Change, List<Limit>> LIMITS = new Field<>(Change.class, "limits");
  public static final Field<Change, List<Rule>> RULES = new Field<>(Change.class, "rules");
  public static final Field<Change, List<AcceptedLoss>> ACCEPTED_LOSSES =
      new Field<>(Change.class, "acceptedLosses");
  public static final Field<Change, Boolean> AVOIDS_MICRO_LOOPS =
      new Field<>(Change.class, "avoidsMicroLoops");
  public static final Field<Change, Boolean> REPORTS_FAILURES =
      new Field<>(Change.class, "reportsFailures");
  public static final Field<Change, Map<Job, Duration>> WORK_TIMES =
      new Field<>(Change.class, "workTimes");
  public static final Field<Change, List<WeightPair>> PAIRS = new Field<>(Change.class, "pairs");
  public static final Field<Change, List<Equipment>> BARRED = new Field<>(Change.class, "barred");
  public static final Field<Change, Boolean> ACCEPTS_OWN_LOSS =
      new Field<>(Change.class, "acceptsOwnLoss");
  public static final Field<Change, WindowLength> WINDOW = new Field<>(Change.class, "window");

  public Change {
    workTimes = Map.copyOf(workTimes);
    pairs = List.copyOf(pairs);
    barred = List.copyOf(barred);
    traffic = List.copyOf(traffic);
    jobs = List.copyOf(jobs);
    limits = List.copyOf(limits);
    rules = List.copyOf(rules);
    acceptedLosses = List.copyOf(acceptedLosses);
    if (traffic.isEmpty()) {
      throw new IllegalArgumentException("change " + name + " has no traffic");
    }
    // Two jobs on one setting would not commute.
    Set<List<Object>> settings = new HashSet<>();
    for (Job job : jobs) {

      if (!settings.add(List.of(job.getClass(), job.object()))) {
        throw new IllegalArgumentException("two jobs " + job.verb() + " " + job.subject());
      }
    }
  }

  /** A change without jobs, limits or rules, for the lowest risk. */
  public static Change of(String name, Network network, List<TrafficMatrix> traffic) {
    return new Change(
        name,
        network,
        traffic,
        List.of(),
        Objective.DEFAULT,
        List.of(),
        List.of(),
        List.of(),
        false,
        false,
        Map.of(),
        List.of(),
        List.of(),
        false,
        null);
  }

  /** The jobs as listed, each maintenance down and straight up again. */
  public List<Operation> listedOrder() {
    return listedOrder(jobs, pairs);
  }

  /** The same for jobs that are not yet part of a change. */
  public static List<Operation> listedOrder(List<Job> jobs, List<WeightPair> pairs) {
    List<Operation> order =
        new ArrayList<>(jobs.stream().flatMap(job -> job.operations().stream()).toList());
    for (WeightPair pair : pairs) {
      // Both directions of a temporary weight are set before either is restored.
      Operation second = new Operation(pair.other(), true);
      order.remove(second);
      order.add(order.indexOf(new Operation(pair.one(), true)) + 1, second);
    }
    return List.copyOf(order);
  }

  /** The lowest limit on the utilisation of all links, if there is one. */
  public OptionalDouble mluLimit() {
    return limits.stream()
        .filter(Limit.Mlu.class::isInstance)
        .mapToDouble(limit -> ((Limit.Mlu) limit).utilisation())
        .min();
  }

  /** The time in which all steps must be done, if there is one. */
  public Optional<Duration> timeAllowed() {
    return Optional.ofNullable(window)
        .filter(each -> !each.carrierOutage())
        .map(WindowLength::length);
  }

  /**
   * The maintenances that are all under way during a carrier's outage. Empty if the window is not
   * such an outage.
   *
   * <p>No rule binds the carrier. So "apart" exempts only what is evidently the operator's own: a
   * router beside links, or a link without a carrier or circuit beside one that has either.
   */
  public List<Maintain> downForCarrier() {
    if (window == null || !window.carrierOutage()) {
      return List.of();
    }
    List<Maintain> all =
        jobs.stream().filter(Maintain.class::isInstance).map(Maintain.class::cast).toList();
    List<Maintain> links = all.stream().filter(job -> !(job.target() instanceof Router)).toList();
    List<Maintain> leased = links.stream().filter(this::takesDownLeasedLink).toList();
    List<Maintain> carriers = !leased.isEmpty() ? leased : !links.isEmpty() ? links : all;
    return all.stream().filter(job -> carriers.contains(job) || !isKeptApart(job)).toList();
  }

  private boolean takesDownLeasedLink(Maintain job) {
    return !Lease.touchedBy(job.target(), network).isEmpty();
  }

  private boolean isKeptApart(Maintain job) {
    return rules.stream()
        .anyMatch(rule -> rule instanceof Rule.Apart apart && apart.jobs().contains(job));
  }

  /** How the matrices that are estimates were made, for people. */
  public List<String> estimates() {
    return traffic.stream().flatMap(matrix -> matrix.estimate().stream()).distinct().toList();
  }

  /** All traffic of the largest matrix, in bit/s; at least 1, so that it can be divided by. */
  public double totalTraffic() {
    return traffic.stream().mapToDouble(TrafficMatrix::total).reduce(1, Math::max);
  }

  /** The routers in service that a job maintains or retires, and whose traffic stays with them. */
  public List<Router> routersTakenDown() {
    return jobs.stream()
        .filter(job -> job instanceof Maintain || job instanceof Retire)
        .map(Job::target)
        .filter(Router.class::isInstance)
        .map(Router.class::cast)
        .filter(router -> !router.planned() && !isReplaced(router))
        .distinct()
        .toList();
  }

  /**
   * The same change, accepting at every step whatever loss this one accepts at any. A proof about
   * all orders has to allow for that much.
   */
  public Change withLossAcceptedThroughout() {
    List<AcceptedLoss> losses = new ArrayList<>(acceptedLosses);
    if (acceptsOwnLoss) {
      routersTakenDown().forEach(router -> losses.addAll(AcceptedLoss.of(router.name())));
    }
    return with(ACCEPTED_LOSSES, losses).with(ACCEPTS_OWN_LOSS, false);
  }

  /** Whether a limit depends on what a failure would do. */
  public boolean limitsFailures() {
    return limits.stream().anyMatch(limit -> !(limit instanceof Limit.OnUtilisation));
  }

  /**
   * The maintenance during which the link gets its new capacity: its own, or else the first that
   * shuts it.
   */
  public Optional<Maintain> maintenanceAround(Resize resize) {
    Maintain own = new Maintain(resize.target());
    return jobs.contains(own)
        ? Optional.of(own)
        : jobs.stream()
            .filter(Maintain.class::isInstance)
            .map(Maintain.class::cast)
            .filter(
                job ->
                    !(job.target() instanceof Router)
                        && network.linksOf(job.target()).contains(resize.target()))
            .findFirst();
  }

  private boolean isReplaced(Router router) {
    return jobs.stream()
        .anyMatch(job -> job instanceof RouterJob.MoveTraffic && job.target().equals(router));
  }

  /** The router's style of metrics whenever a job of this change sets one of its weights. */
  public Protocol protocolAt(String router) {
    return jobs.stream()
            .anyMatch(job -> job instanceof RouterJob.Wide && job.target().name().equals(router))
        ? Protocol.ISIS_WIDE
        : network.protocolAt(router);
  }

  /** Whether the plan keeps chosen temporary weights off the link. */
  public boolean barsTemporaryWeights(Link link) {
    return barred.stream().anyMatch(equipment -> network.linksOf(equipment).contains(link));
  }

  /** The state after the given operations. */
  public NetworkState stateAfter(List<Operation> done) {
    NetworkState state = new NetworkState(network);
    done.forEach(operation -> operation.perform(state));
    return state;
  }

  /** The network as the change leaves it. */
  public Network result() {
    return ResultingNetwork.of(network, jobs);
  }

  /** The state while those jobs are in effect. */
  public NetworkState stateWith(Set<Job> inEffect) {
    NetworkState state = new NetworkState(network);
    inEffect.forEach(job -> job.apply(state));
    return state;
  }

  /** A copy with that value in the field. */
  public <V> Change with(Field<Change, V> field, @Nullable V value) {
    return field.set(this, value);
  }
}
