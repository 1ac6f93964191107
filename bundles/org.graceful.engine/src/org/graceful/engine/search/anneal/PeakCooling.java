package org.graceful.engine.search.anneal;

import java.util.Arrays;
import java.util.List;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScorer;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the excess over the limits and then, if the objective asks for it, the peak.
 *
 * <p>A maximum gives a search no slope, since hardly any move changes it. So the chain aims at a
 * target a little below the best order so far, and anneals on the {@link OverloadEnergy} above it.
 * The target follows every better order, and comes closer as the chain cools. A channel that stays
 * above it counts more and more, until the chain gives way elsewhere (Morris, "The Breakout Method
 * for Escaping from Local Minima", AAAI 1993).
 */
final class PeakCooling implements CoolingSchedule {
  private static final Tuning ESTIMATING = Tuning.manyStarts(0.08, 0.015, 8, 400);
  private static final Aiming ESTIMATING_AIM = new Aiming(0.07, 0.015, 1.5, 1.5, 0.93);
  private static final Tuning ROUTING = Tuning.oneStart(0.4, 0.1, 25, 6);
  private static final Aiming ROUTING_AIM = new Aiming(0.02, 0.005, 0, 2, 0.985);

  private static final double SHIFT_SHARE = 0.75;

  /**
   * How the target is set.
   *
   * @param firstMargin how far below the best order it is at first, as a share of a typical cost
   * @param movesPerStep after so many, the target and the penalties are set anew
   * @param penaltyGrowth what the penalty of a channel above the target then gains
   * @param penaltyDecay the share of every penalty that remains
   */
  private record Aiming(
      double firstMargin,
      double lastMargin,
      double movesPerStep,
      double penaltyGrowth,
      double penaltyDecay) {}

  private final EnergyScales scales;
  private final MarkovChain chain;
  private final boolean deferred;
  private final Tuning tuning;
  private final Aiming aiming;

  /** By channel: the factor on its overload. */
  private final double[] penalties;

  private @Nullable Aim aim;

  private record Aim(Score below, double moves, OverloadEnergy energy) {
    boolean holdsFor(Score best) {
      return best.peak() == below.peak()
          && best.excess() == below.excess()
          && best.stranded() == below.stranded()
          && best.interrupted() == below.interrupted();
    }
  }

  PeakCooling(EnergyScales scales, MarkovChain chain, boolean deferred) {
    this.scales = scales;
    this.chain = chain;
    this.deferred = deferred;
    tuning = chain instanceof RoutingChain ? ROUTING : ESTIMATING;
    aiming = chain instanceof RoutingChain ? ROUTING_AIM : ESTIMATING_AIM;
    penalties = new double[scales.problem().change().network().channels().size()];
  }

  @Override
  public String task() {
    return "Searching for a lower peak";
  }

  @Override
  public Tuning tuning() {
    return tuning;
  }

  @Override
  public void restart() {
    Arrays.fill(penalties, 1);
    aim = null;
  }

  @Override
  public RoundParameters next(Score best, double phase, double moves) {
    Aim current = aim;
    if (current == null
        || !current.holdsFor(best)
        || moves - current.moves() >= aiming.movesPerStep() * scales.problem().ordering().size()) {
      if (current != null && current.holdsFor(best)) {
        updatePenalties(current.energy().scorer());
      }
      current =
          new Aim(
              best,
              moves,
              new OverloadEnergy(
                  scales,
                  best,
                  CoolingSchedule.between(aiming.firstMargin(), aiming.lastMargin(), phase),
                  penalties));
      chain.scoreBy(current.energy().scorer());
      aim = current;
    }
    return new RoundParameters(
        current.energy(),
        scales.typicalOverload(best) * tuning.temperature(phase),
        deferred,
        SHIFT_SHARE,
        tuning.patience());
  }

  private void updatePenalties(StateScorer scorer) {
    List<LoadVector> overloaded = chain.overloadedStates();
    Arrays.setAll(
        penalties,
        channel ->
            1
                + (penalties[channel] - 1) * aiming.penaltyDecay()
                + (overloaded.stream().anyMatch(loads -> scorer.isOverloaded(loads, channel))
                    ? aiming.penaltyGrowth()
                    : 0));
  }
}
