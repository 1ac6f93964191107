package org.graceful.engine.search.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.Score;

/**
 * Searches for a good order by simulated annealing with restarts (Kirkpatrick, Gelatt and Vecchi,
 * Science 1983). A {@link CoolingSchedule} says what it lowers. It proves nothing.
 *
 * <p>Which local minimum an {@link EstimatingChain} ends in is decided early, and a long one hardly
 * finds a better one than a short one. So half of the budget goes to as many short chains as it
 * pays for; the best few are then warmed and cooled again, and at last the very best. A {@link
 * RoutingChain} gains from cooling slowly, so it starts only once.
 */
public final class SimulatedAnnealing {

  private static final int FINALISTS = 4;

  /** Where in the cooling, from 0 to 1, a second chain begins, and where polishing ends. */
  private static final double REHEATED = 0.25;

  private static final double FROZEN = 2;

  /** The share of the budget that is used when each stage ends. The rest is for the final check. */
  private static final double END_OF_STARTS = 0.55;

  private static final double END_OF_FINALISTS = 0.82;
  private static final double END_OF_WINNER = 0.93;
  private static final double END_OF_POLISHING = 0.97;

  /** A single start takes as long as this many later coolings. */
  private static final double FIRST_COOLING = 3;

  private final CoolingSchedule schedule;
  private final Predicate<Score> goodEnough;
  private final MarkovChain chain;
  private final BestOrderKeeper keeper;

  private SimulatedAnnealing(
      SchedulerRun search,
      Budget budget,
      boolean deferred,
      MarkovChain chain,
      CoolingSchedule schedule,
      Predicate<Score> goodEnough) {
    this.goodEnough = goodEnough;
    this.chain = chain;
    this.schedule = schedule;
    keeper = new BestOrderKeeper(search, chain, budget, deferred);
  }

  /**
   * Lowers the mean of the search's best order.
   *
   * @param deferred whether to heed the {@link DeferredLimits}
   */
  public static SimulatedAnnealing ofMean(SchedulerRun search, Budget budget, boolean deferred) {
    int[] from = search.best().order();
    MarkovChain chain =
        RoutingChain.suits(search.problem(), deferred)
            ? new SplitChain(search, from, search.random(0))
            : new EstimatingChain(search, from, search.random(0), deferred);
    return new SimulatedAnnealing(
        search,
        budget,
        deferred,
        chain,
        new MeanCooling(EnergyScales.of(search.problem()), chain, deferred),
        score -> false);
  }

  /**
   * Lowers its excess and its peak, until they are good enough.
   *
   * @param restart above 0, it begins again with the written order and other random numbers
   */
  public static SimulatedAnnealing ofPeak(
      SchedulerRun search,
      Budget budget,
      boolean deferred,
      int restart,
      Predicate<Score> goodEnough) {
    int[] from = (restart == 0 ? search.best() : search.start()).order();
    Random random = search.random(restart);
    MarkovChain chain =
        RoutingChain.suits(search.problem(), deferred)
            ? new ReplicatedChain(search, from, random)
            : new EstimatingChain(search, from, random, deferred);
    return new SimulatedAnnealing(
        search,
        budget,
        deferred,
        chain,
        new PeakCooling(EnergyScales.of(search.problem()), chain, deferred),
        goodEnough);
  }

  /** Searches and offers what it finds. False if the best order fails limits that were ignored. */
  public boolean run() {
    if (chain instanceof RoutingChain) {
      fromOneStart();
    } else {
      fromManyStarts();
    }
    polish();
    return keeper.offer();
  }

  private void fromOneStart() {
    int reheats = schedule.tuning().reheats();
    double share = END_OF_WINNER / (FIRST_COOLING + reheats);
    for (int cooling = 0; cooling <= reheats; cooling++) {
      cool(
          keeper.best(),
          cooling == 0 ? 0 : REHEATED,
          (FIRST_COOLING + cooling) * share,
          Double.POSITIVE_INFINITY);
    }
  }

  private void fromManyStarts() {
    List<EvaluatedOrder> finalists = shortChains();
    for (int left = finalists.size(); left > 0; left--) {
      cool(
          finalists.get(left - 1),
          REHEATED,
          used() + (END_OF_FINALISTS - used()) / left,
          Double.POSITIVE_INFINITY);
    }
    cool(keeper.best(), REHEATED, END_OF_WINNER, Double.POSITIVE_INFINITY);
  }

  /** The best ends of chains from the start, best first. */
  private List<EvaluatedOrder> shortChains() {
    EvaluatedOrder start = keeper.best();
    List<EvaluatedOrder> ends = new ArrayList<>();
    double lastChain;
    do {
      double before = used();
      EvaluatedOrder end =
          cool(start, 0, END_OF_STARTS, schedule.tuning().movesPerStep() * start.steps().size());
      if (ends.stream().noneMatch(other -> other.score().ties(end.score()))) {
        ends.add(end);
        ends.sort(Comparator.comparing(EvaluatedOrder::score));
        ends.subList(Math.min(FINALISTS, ends.size()), ends.size()).clear();
      }
      lastChain = used() - before;
    } while (used() + lastChain / 2 < END_OF_STARTS && !isGoodEnough());
    return ends;
  }

  /** Cools until that share of the budget is used or that many moves are made. Returns its best. */
  private EvaluatedOrder cool(
      EvaluatedOrder from, double firstPhase, double untilUsed, double mostMoves) {
    chain.returnTo(from);
    schedule.restart();
    EvaluatedOrder ownBest = from;
    double usedAtStart = used();
    double moves = 0;
    double done = untilUsed > usedAtStart ? 0 : 1;
    while (done < 1 && !isGoodEnough()) {
      moves += round(firstPhase + (1 - firstPhase) * done, moves);
      ownBest = chain.betterOr(ownBest);
      done = Math.max(moves / mostMoves, (used() - usedAtStart) / (untilUsed - usedAtStart));
    }
    return ownBest;
  }

  private void polish() {
    chain.returnTo(keeper.best());
    schedule.restart();
    double moves = 0;
    double usedAtStart = used();
    double length = END_OF_POLISHING - END_OF_WINNER;
    for (double done = 0; done < 1 && !isGoodEnough(); done = (used() - usedAtStart) / length) {
      moves += round(1 + (FROZEN - 1) * done, moves);
    }
  }

  /** Returns the number of moves made. */
  private int round(double phase, double movesSoFar) {
    int moves = chain.round(schedule.next(keeper.best().score(), phase, movesSoFar));
    keeper.update(schedule.task());
    return moves;
  }

  private boolean isGoodEnough() {
    return goodEnough.test(keeper.best().score());
  }

  private double used() {
    return keeper.used();
  }
}
