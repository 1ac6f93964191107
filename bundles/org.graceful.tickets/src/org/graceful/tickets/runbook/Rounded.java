package org.graceful.tickets.runbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.text.spelling.Units;

/** Spells simulated rates to no more digits than a forecast of traffic deserves. */
public final class Rounded {
  private Rounded() {}

  /** "4.5G", "78G", "174G". */
  public static String rate(double bitsPerSecond) {
    return Units.rate(value(bitsPerSecond));
  }

  /** The rate that {@link #rate} spells. */
  static double value(double bitsPerSecond) {
    return round(bitsPerSecond, RoundingMode.HALF_UP);
  }

  private static double round(double bitsPerSecond, RoundingMode mode) {
    BigDecimal value = new BigDecimal(Math.round(bitsPerSecond));
    boolean inHundreds = value.precision() % 3 == 0;
    return value.round(new MathContext(inHundreds ? 3 : 2, mode)).doubleValue();
  }

  /**
   * A rate that is not to be passed: rounded down, unless that reaches the expected rate. Empty if
   * no such figure lies above the expected rate and within the highest.
   */
  public static Optional<String> threshold(double bitsPerSecond, double expected, double highest) {
    return Stream.of(RoundingMode.DOWN, RoundingMode.UP)
        .map(mode -> round(bitsPerSecond, mode))
        .filter(rate -> rate > Math.max(expected, value(expected)))
        .filter(rate -> rate <= Math.round(highest))
        .findFirst()
        .map(Units::rate);
  }
}
