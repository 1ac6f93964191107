package org.graceful.engine.routing.flow;

import java.util.Arrays;
import org.graceful.engine.change.Metric;

/** Loads and capacities in a {@link FlowModel}'s units, without the state behind them. Mutable. */
public final class LoadVector {
  private final FlowModel model;
  private final double[] loads;

  /** Shared among copies, and replaced where it would change. */
  private Capacities capacities;

  /** A view of that load vector. */
  public LoadVector(FlowModel model, double[] loads, Capacities capacities) {
    this.model = model;
    this.loads = loads;
    this.capacities = capacities;
  }

  public FlowModel model() {
    return model;
  }

  /** The load vector itself. */
  public double[] units() {
    return loads;
  }

  public Capacities capacities() {
    return capacities;
  }

  public void setCapacities(Capacities value) {
    capacities = value;
  }

  public LoadVector copy() {
    return new LoadVector(model, loads.clone(), capacities);
  }

  /** Adds what a step did elsewhere, as a guess at what it would do here. */
  public void addDifference(LoadVector before, LoadVector after) {
    for (int slot = 0; slot < loads.length; slot++) {
      loads[slot] += after.loads[slot] - before.loads[slot];
    }
    if (before.capacities != after.capacities) {
      // A guess may load a bundle without members, and must stay finite all the same.
      capacities =
          new Capacities(
              shifted(
                  capacities.ofChannels(),
                  before.capacities.ofChannels(),
                  after.capacities.ofChannels(),
                  1),
              shifted(
                  capacities.ownLoss(),
                  before.capacities.ownLoss(),
                  after.capacities.ownLoss(),
                  0));
    }
  }

  private static double[] shifted(double[] values, double[] before, double[] after, double least) {
    if (Arrays.equals(before, after)) {
      return values;
    }
    double[] shifted = new double[values.length];
    Arrays.setAll(shifted, i -> Math.max(least, values[i] + after[i] - before[i]));
    return shifted;
  }

  /** What the worst matrix costs. */
  public double cost(Metric metric) {
    return model.cost(metric, loads, capacities);
  }

  /** The utilisation of the channel with that index, under its worst matrix. */
  public double utilisation(int channel) {
    double load = model.worst(loads, channel);
    return load == 0 ? 0 : load / capacities.ofChannels()[channel];
  }

  /** The same under one matrix. */
  public double utilisation(int matrix, int channel) {
    double load = loads[model.slot(matrix, channel)];
    return load == 0 ? 0 : load / capacities.ofChannels()[channel];
  }

  /** The load of the channel with that index under its worst matrix, in bit/s. */
  public double load(int channel) {
    return model.rate(model.worst(loads, channel));
  }

  /**
   * Whether every channel in service stays below the utilisation even with that many units more.
   */
  public boolean staysBelow(double utilisation, double more) {
    for (int first = 0; first < loads.length; first += model.slotsPerMatrix) {
      for (int channel = 0; channel < model.channels; channel++) {
        double capacity = capacities.ofChannels()[channel];
        if (loads[first + channel] + more >= utilisation * capacity && capacity > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The traffic without a path under the worst matrix, in bit/s. */
  public double stranded() {
    return model.worst(loads, model.channels) / model.unitsPerBit;
  }

  /** The stranded traffic whose loss the change does not accept. */
  public double unacceptedStranded() {
    double worst = 0;
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      int stranded = model.strandedSlot(matrix);
      double unaccepted = loads[stranded + 1] - capacities.ownLoss()[matrix];
      worst = Math.max(worst, Math.min(unaccepted, loads[stranded]));
    }
    return worst / model.unitsPerBit;
  }

  /** The index of the first channel with the highest utilisation, or -1 if nothing is carried. */
  public int hottest() {
    int hottest = -1;
    double highest = 0;
    for (int channel = 0; channel < model.channels; channel++) {
      double utilisation = utilisation(channel);
      if (utilisation > highest) {
        highest = utilisation;
        hottest = channel;
      }
    }
    return hottest;
  }

  /**
   * How much more is stranded here than there, in bit/s, under the matrix for which that is most.
   */
  public double strandedBeyond(LoadVector other) {
    double most = 0;
    for (int slot = model.channels; slot < loads.length; slot += model.slotsPerMatrix) {
      most = Math.max(most, (loads[slot] - other.loads[slot]) / model.unitsPerBit);
    }
    return most;
  }
}
