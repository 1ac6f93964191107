package org.graceful.cli.report;

import java.util.Locale;
import org.graceful.engine.change.Metric;
import org.graceful.text.spelling.Percent;

/** Numbers for columns: the decimals are fixed, so that the points line up. */
public final class ColumnNumbers {
  private ColumnNumbers() {}

  public static String percent(double fraction) {
    return Percent.NEAREST.points(fraction, 2) + "%";
  }

  public static String cost(Metric metric, double cost) {
    return metric == Metric.MLU ? percent(cost) : String.format(Locale.ROOT, "%.4f", cost);
  }
}
