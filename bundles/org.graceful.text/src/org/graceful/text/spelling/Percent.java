package org.graceful.text.spelling;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The ways to round a fraction to a percentage. {@link Units#percent} is the usual one. */
public enum Percent {
  /** For room that is left, which is never overstated. */
  DOWN(RoundingMode.FLOOR, 1),
  NEAREST(RoundingMode.HALF_UP, 0),
  /** For a load, so that one over its limit never reads as within it. */
  UP(RoundingMode.CEILING, -1);

  /** Errors of arithmetic do not make 80% read 81%. Whatever breaks a limit is more than this. */
  private static final double NOISE = 3e-10;

  private final RoundingMode mode;
  private final int againstRounding;

  Percent(RoundingMode mode, int againstRounding) {
    this.mode = mode;
    this.againstRounding = againstRounding;
  }

  /** The percentage with exactly that many decimals: 52.10. */
  public BigDecimal points(double fraction, int decimals) {
    return BigDecimal.valueOf(100 * (fraction + againstRounding * NOISE)).setScale(decimals, mode);
  }

  /** Without trailing zeros and without the sign: "52.1". */
  public String number(double fraction, int maxDecimals) {
    return points(fraction, maxDecimals).stripTrailingZeros().toPlainString();
  }

  /** "52.1%". */
  public String spell(double fraction, int maxDecimals) {
    return number(fraction, maxDecimals) + "%";
  }

  /** "52%". */
  public String whole(double fraction) {
    return spell(fraction, 0);
  }
}
