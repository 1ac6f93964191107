package org.graceful.engine.search.anneal;

import org.graceful.engine.search.Score;

/** Says what a chain minimises, and how warm it is, as it cools. */
sealed interface CoolingSchedule permits MeanCooling, PeakCooling {
  /**
   * The figures that suit one kind of chain, as found on generated migrations.
   *
   * @param hottest the first temperature, as a share of a typical state's cost
   * @param patience as in the {@link RoundParameters}
   * @param movesPerStep how many moves each of many starts makes for each step of the order
   * @param reheats how often the best order of a single start is warmed and cooled again
   */
  record Tuning(double hottest, double coldest, double patience, double movesPerStep, int reheats) {
    static Tuning manyStarts(double hottest, double coldest, double patience, double movesPerStep) {
      return new Tuning(hottest, coldest, patience, movesPerStep, 0);
    }

    static Tuning oneStart(double hottest, double coldest, double patience, int reheats) {
      return new Tuning(hottest, coldest, patience, 0, reheats);
    }

    double temperature(double phase) {
      return between(hottest, coldest, phase);
    }
  }

  /** What the search is doing, for people. */
  String task();

  Tuning tuning();

  /** Called when the chain has been put somewhere else. */
  void restart();

  /**
   * The parameters of the next round.
   *
   * @param phase from 0, the warmest, to 1; beyond that for polishing
   * @param moves how many the chain has made since it was restarted
   */
  RoundParameters next(Score best, double phase, double moves);

  /** The value at that phase on the geometric way from the first to the last. */
  static double between(double first, double last, double phase) {
    return first * StrictMath.pow(last / first, phase);
  }
}
