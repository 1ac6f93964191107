package org.graceful.text.spelling;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rates as people write them, such as {@code 2.5G} or {@code 300 Mbit/s}, to bit/s and back. */
public final class Rates {
  /** Far above any real rate, and low enough for sums of rates to stay finite. */
  public static final double HIGHEST = 1e18;

  private static final Pattern RATE =
      Pattern.compile("(\\d{1,40}(?:\\.\\d{0,40})?(?:[eE][-+]?\\d{1,3})?)\\s*(.*)");
  private static final List<String> PREFIXES = List.of("K", "M", "G", "T");

  private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

  private Rates() {}

  /**
   * The rate in bit/s.
   *
   * @throws NumberFormatException with a message for the user, if the text is no rate with a unit
   */
  public static double parse(String text) {
    Matcher match = RATE.matcher(text.strip());
    if (!match.matches()) {
      throw new NumberFormatException(Excerpt.of(text) + " is not a rate such as 300M or 2.5G");
    }
    RateUnit unit =
        RateUnit.parse(match.group(2))
            .orElseThrow(
                () ->
                    new NumberFormatException(
                        Excerpt.of(text) + " needs a unit: K, M, G or T (bit/s)"));
    double rate = unit.toBitsPerSecond(new BigDecimal(match.group(1)));
    if (rate > HIGHEST) {
      throw new NumberFormatException(Excerpt.of(text) + " is too large for a rate");
    }
    return rate;
  }

  /** The rate with the largest prefix that fits; {@link #parse} gives the same number back. */
  public static String format(double bitsPerSecond) {
    return format(BigDecimal.valueOf(bitsPerSecond));
  }

  static String format(BigDecimal bitsPerSecond) {
    BigDecimal amount = bitsPerSecond.movePointLeft(3);
    int prefix = 0;
    while (prefix + 1 < PREFIXES.size() && amount.abs().compareTo(THOUSAND) >= 0) {
      amount = amount.movePointLeft(3);
      prefix++;
    }
    return amount.stripTrailingZeros().toPlainString() + PREFIXES.get(prefix);
  }
}
