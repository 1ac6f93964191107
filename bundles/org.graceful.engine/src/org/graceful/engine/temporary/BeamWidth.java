package org.graceful.engine.temporary;

/**
 * How widely one round of the search looks.
 *
 * @param orders how many orders of each size get another weight
 * @param directions how many link directions are tried for each
 */
record BeamWidth(int orders, int directions) {
  private static final int FEWEST_WEIGHTS = 10;
  private static final int WIDE = 16;

  /** How many of the weights that are tried are put into the order. */
  int weights() {
    return FEWEST_WEIGHTS + 2 * orders;
  }

  int weightsPerDirection() {
    return 2 + orders / 4;
  }

  /** Whether weights count that do not help alone. Two of them may help together. */
  boolean triesIdleWeights() {
    return orders >= WIDE;
  }

  BeamWidth doubled() {
    return new BeamWidth(2 * orders, directions + directions / 4);
  }
}
