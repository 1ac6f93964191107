package org.graceful.engine.routing.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The slots in which two load vectors differ, and by how much. Immutable. */
public final class LoadDifference {
  public static final LoadDifference NONE = new LoadDifference(new int[0], new double[0]);

  private final int[] slots;
  private final double[] values;

  private LoadDifference(int[] slots, double[] values) {
    this.slots = slots;
    this.values = values;
  }

  /** Gathers differences in a load vector that is otherwise zero. Each thread needs its own. */
  public static final class Collector {
    private final FlowModel model;
    private final double[] pending;
    private final int[] slots;
    private final double[] values;
    private int count;

    public Collector(FlowModel model) {
      this.model = model;
      pending = new double[model.slotCount()];
      slots = new int[pending.length];
      values = new double[pending.length];
    }

    /** The vector to add differences to. Each must be taken before the next {@link #build}. */
    public double[] pending() {
      return pending;
    }

    /** Takes what is pending in a slot of the first matrix, and in the same of the others. */
    public void take(int firstSlot) {
      for (int slot = firstSlot; slot < pending.length; slot += model.slotsPerMatrix) {
        if (pending[slot] != 0) {
          slots[count] = slot;
          values[count++] = pending[slot];
          pending[slot] = 0;
        }
      }
    }

    public void takeAll() {
      for (int slot = 0; slot < model.slotsPerMatrix; slot++) {
        take(slot);
      }
    }

    /** What has been taken since the last call. */
    public LoadDifference build() {
      LoadDifference taken =
          new LoadDifference(Arrays.copyOf(slots, count), Arrays.copyOf(values, count));
      count = 0;
      return taken;
    }
  }

  /** Is told a slot and its difference. */
  public interface Consumer {
    void accept(int slot, double value);
  }

  public void forEach(Consumer consumer) {
    for (int i = 0; i < slots.length; i++) {
      consumer.accept(slots[i], values[i]);
    }
  }

  public void addTo(double[] loads) {
    for (int i = 0; i < slots.length; i++) {
      loads[slots[i]] += values[i];
    }
  }

  public void subtractFrom(double[] loads) {
    for (int i = 0; i < slots.length; i++) {
      loads[slots[i]] -= values[i];
    }
  }

  public long bytes() {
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
