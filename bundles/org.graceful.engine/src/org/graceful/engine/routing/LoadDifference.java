package org.graceful.engine.routing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The slots in which two load vectors differ, and by how much. Immutable. */
final class LoadDifference {
  private final int[] slots;
  private final double[] values;

  LoadDifference(int[] slots, double[] values) {
    this.slots = slots;
    this.values = values;
  }

  /** Is told a slot and its difference. */
  interface Consumer {
    void accept(int slot, double value);
  }

  void forEach(Consumer consumer) {
    for (int i = 0; i < slots.length; i++) {
      consumer.accept(slots[i], values[i]);
    }
  }

  void addTo(double[] loads) {
    for (int i = 0; i < slots.length; i++) {
      loads[slots[i]] += values[i];
    }
  }

  void subtractFrom(double[] loads) {
    for (int i = 0; i < slots.length; i++) {
      loads[slots[i]] -= values[i];
    }
  }

  long bytes() {
    return (long) (Integer.BYTES + Double.BYTES) * slots.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LoadDifference difference
        && Arrays.equals(slots, difference.slots)
        && Arrays.equals(values, difference.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
