package org.graceful.engine.routing.flow;

/** The highest load over capacity of any channel. */
record MaxUtilisation(int channels) implements CostFunction {
  @Override
  public double cost(int matrix, double[] loads, int offset, double[] capacities) {
    double highest = 0;
    for (int channel = 0; channel < channels; channel++) {
      // Multiplying spares most divisions, and those by the zero capacity of an empty bundle.
      if (loads[offset + channel] > highest * capacities[channel]) {
        highest = loads[offset + channel] / capacities[channel];
      }
    }
    return highest;
  }
}
