package org.graceful.text.spelling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;

/** Spells numbers for people, the same in every locale. */
public final class Units {

  private static final MathContext FOUR_DIGITS = new MathContext(4, RoundingMode.HALF_UP);

  private Units() {}

  /** A fraction with at most two decimals: "52.08%", "50%". */
  public static String percent(double fraction) {
    return Percent.NEAREST.spell(fraction, 2);
  }

  /** "1 step", "2 steps". */
  public static String count(long number, String noun) {
    return number + " " + plural(number, noun);
  }

  /** "step" or "steps". */
  public static String plural(long number, String noun) {
    return number == 1 ? noun : noun + "s";
  }

  /** Rounded up to the minute: "1 h 30 min". */
  public static String duration(Duration duration) {
    long minutes = duration.plusSeconds(59).toMinutes();
    if (minutes < 60) {
      return minutes + " min";
    }
    return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
  }

  /** A number without trailing zeros. */
  public static String decimal(double value, int maxDecimals) {
    return BigDecimal.valueOf(value)
        .setScale(maxDecimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A rate in bit/s to four digits, with the plan language's units: "2.5G", "300M". */
  public static String rate(double bitsPerSecond) {
    return bitsPerSecond == 0
        ? "0M"
        : Rates.format(BigDecimal.valueOf(bitsPerSecond).round(FOUR_DIGITS));
  }
}
