package org.graceful.engine.search;

import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.engine.rules.Ordering;

/**
 * Prices what a search does, so that budgets need no clock and every machine stops at the same
 * point. One unit is about a nanosecond of one core on the machine in
 * docs/development/performance.md.
 */
public final class WorkModel {
  /** About one second of one core. */
  public static final double SECOND = 1e9;

  /** Keeping one state in a best-first search. */
  public static final double PER_NODE = 1500;

  private static final double PER_SWAP = 100;
  private static final double CACHE_BYTES = 1e6;

  /** A link carries about this share of the destinations. */
  private static final double AFFECTED_SHARE = 0.4;

  private static final double SIMULATIONS_PER_SERIES = 6;

  private final Change change;
  private final double perScan;
  private final long perMove;
  private final long perVisit;
  private final double perRouting;
  private final double perMemoisedState;
  private final double perSimulation;

  /**
   * Of one simulation, for each failure. On plain shortest paths most effects are known from the
   * last state.
   */
  private final double failureShare;

  /** The prices on the change's network. */
  public WorkModel(Change change, FlowModel model) {
    this.change = change;
    int nodes = model.graph().nodeCount();
    int arcs = model.graph().arcCount();
    perScan = 60 + model.slotCount() + nodes;
    perMemoisedState = nodes * (120 + 2.0 * nodes);
    perMove = Math.round(perScan + 100 + 4.0 * nodes);
    // Routings that outgrow the processor's cache are slower to repair.
    double cacheMisses = model.routingBytes() > CACHE_BYTES ? 1.5 : 1;
    perVisit =
        Math.round(cacheMisses * (35 + 14.0 * arcs / nodes) * (1 + change.traffic().size()) / 2);
    boolean plain = model.needs().allows(Shortcut.DISTANCE_REPAIR);
    failureShare = plain ? 0.3 : 1;
    perRouting = (plain ? 1 : 4) * (1000 + 0.5 * nodes * perVisit);
    perSimulation =
        30.0 * model.slotCount() + AFFECTED_SHARE * nodes * (10 + 0.05 * nodes) * perVisit;
  }

  /** Summing up the loads of one state. */
  public double perScan() {
    return perScan;
  }

  /** About what a new state takes in a {@link RoutingMemo}. */
  public double perMemoisedState() {
    return perMemoisedState;
  }

  /** Taking one destination's routing from the cache. */
  public double perSwap() {
    return PER_SWAP;
  }

  /** Computing a destination's routing that the cache lacks. */
  public double perRouting() {
    return perRouting;
  }

  /** Simulating a state that differs from the last in one link. */
  public double perSimulation() {
    return perSimulation;
  }

  /** Finding one weight of a loop-free series. */
  public double perSeries() {
    return SIMULATIONS_PER_SERIES * perSimulation;
  }

  /** Reading that many states by repairs that look at that many routers. */
  long roaming(long states, long visits) {
    return states * perMove + visits * perVisit;
  }

  /** Checking the states inside one of the job's steps. */
  public double inside(int jobIndex) {
    Job job = change.jobs().get(jobIndex);
    if (!DeferredLimits.hasLimitedInside(change, job)) {
      return 0;
    }
    double phases = job.target() instanceof Router ? 2 : job.footprint(change.network()).size();
    return phases * perSimulation * (change.avoidsMicroLoops() ? SIMULATIONS_PER_SERIES : 1);
  }

  /** Holding every step of one order to the deferred limits. */
  public double deferredChecks(Ordering ordering) {
    return IntStream.range(0, ordering.size())
        .mapToDouble(step -> inside(ordering.jobOf(step)) + underFailure())
        .reduce(0, Double::sum);
  }

  /** Checking one state under every single failure. */
  public double underFailure() {
    int failures = change.network().links().size() + change.network().routers().size();
    return change.limitsFailures() ? failureShare * failures * perSimulation : 0;
  }
}
