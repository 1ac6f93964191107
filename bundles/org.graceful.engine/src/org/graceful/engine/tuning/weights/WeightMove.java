package org.graceful.engine.tuning.weights;

import java.util.Arrays;
import org.graceful.engine.SplitMix64;

/** New weights for a few link directions. It takes only what the weight space allows. */
final class WeightMove {
  private final WeightSpace space;
  private final WeightProbe probe;
  private int[] directions = new int[4];
  private int[] weights = new int[4];
  private int size;

  WeightMove(WeightSpace space, WeightProbe probe) {
    this.space = space;
    this.probe = probe;
  }

  /** Gives the direction and its twin a weight, brought into range, unless they are held. */
  void set(int direction, long weight) {
    if (space.isTunable(direction)) {
      int allowed = (int) Math.max(1, Math.min(space.maxWeight(direction), weight));
      put(direction, allowed);
      put(space.twin(direction), allowed);
    }
  }

  /** Gives the direction and its twin their declared weights, if that is allowed. */
  void restore(int direction) {
    if (space.mayRestore(direction)) {
      put(direction, space.declared(direction));
      put(space.twin(direction), space.declared(space.twin(direction)));
    }
  }

  /** Goes to a whole setting that is known to be allowed. */
  void reach(int[] setting) {
    for (int direction : space.tunables()) {
      put(direction, setting[direction]);
    }
  }

  private void put(int direction, int weight) {
    for (int i = 0; i < size; i++) {
      if (directions[i] == direction) {
        weights[i] = weight;
        return;
      }
    }
    if (weight != probe.weight(direction)) {
      if (size == directions.length) {
        directions = Arrays.copyOf(directions, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      directions[size] = direction;
      weights[size++] = weight;
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** By how much the move raises the number of weights that differ from the declared ones. */
  int addedChanges() {
    int added = 0;
    for (int i = 0; i < size; i++) {
      int declared = space.declared(directions[i]);
      added += (weights[i] == declared ? 0 : 1) - (probe.weight(directions[i]) == declared ? 0 : 1);
    }
    return added;
  }

  /** What the move does to the hash of the setting, which is the XOR of one hash per weight. */
  long hashChange() {
    long change = 0;
    for (int i = 0; i < size; i++) {
      long direction = (long) directions[i] << Integer.SIZE;
      change ^=
          SplitMix64.mix(direction | weights[i])
              ^ SplitMix64.mix(direction | probe.weight(directions[i]));
    }
    return change;
  }

  /** Starts a trial of the move on the probe. */
  void attempt() {
    probe.attempt(Arrays.copyOf(directions, size), Arrays.copyOf(weights, size));
  }
}
