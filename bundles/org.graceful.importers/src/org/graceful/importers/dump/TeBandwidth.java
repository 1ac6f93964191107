package org.graceful.importers.dump;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.spelling.Rates;

/** Reads a link's maximum bandwidth, however a platform spells its name and its unit. */
final class TeBandwidth {
  /** Not the reservable, unreserved or measured ones. */
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)(?:(?:physical|max(?:imum)?\\.?)[ -]*+(?:link)?|link)[ -]*+(?:bw|bandwidth|b/w) *+(\\([^)]*\\))? *+: *+(.*)");

  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(\\d{1,3}(?:,\\d{3}){1,5}|\\d{1,15})(\\.\\d{1,9})?(e\\+?\\d\\d?)?[ (]*+([kmgt]?)(?:(bits?|bytes?|b)(?:ps|/s(?:ec(?:ond)?)?| per second)?)?(?:\\).*|,? .*|)");

  /** Routers hold the rate as a 32-bit float, so that 100G may be printed as 99999997 kbps. */
  private static final MathContext PRECISION = new MathContext(6);

  private TeBandwidth() {}

  /** In bit/s; 0 unless the line names the maximum bandwidth and gives one. */
  static double inLine(String text) {
    Matcher field = FIELD.matcher(text);
    return field.matches()
        ? parse((field.group(2) + " " + Objects.requireNonNullElse(field.group(1), "")).strip())
        : 0;
  }

  /** In bit/s; 0 if it is no rate. A bare number is in bytes per second, as TE attributes are. */
  static double parse(String text) {
    Matcher rate = RATE.matcher(text);
    if (!rate.matches()) {
      return 0;
    }
    String prefix = rate.group(4).toLowerCase(Locale.ROOT);
    String unit = Objects.requireNonNullElse(rate.group(5), "");
    boolean bytes =
        unit.isEmpty()
            ? prefix.isEmpty()
            : unit.regionMatches(true, 0, "byte", 0, 4)
                || (unit.equals("B") && !text.contains("BPS"));
    double value =
        new BigDecimal(
                rate.group(1).replace(",", "")
                    + Objects.requireNonNullElse(rate.group(2), "")
                    + Objects.requireNonNullElse(rate.group(3), ""))
            .scaleByPowerOfTen(prefix.isEmpty() ? 0 : 3 * ("kmgt".indexOf(prefix) + 1))
            .multiply(BigDecimal.valueOf(bytes ? Byte.SIZE : 1), PRECISION)
            .doubleValue();
    return value >= 1 && value <= Rates.HIGHEST ? value : 0;
  }
}
