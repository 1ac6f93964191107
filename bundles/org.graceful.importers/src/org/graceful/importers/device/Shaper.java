package org.graceful.importers.device;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What holds all the traffic that an interface sends below the rate of its line. The IGP does not
 * see it.
 *
 * @param rate in bit/s; infinite if none is stated
 * @param share of the line's rate
 * @param uncertain whether the config may set another limit than this
 */
public record Shaper(double rate, double share, boolean uncertain) {
  public static final Shaper NONE = new Shaper(Double.POSITIVE_INFINITY, 1, false);

  /** One that is missing from the config, or is not understood. */
  public static final Shaper UNREAD = new Shaper(Double.POSITIVE_INFINITY, 1, true);

  private static final String NUMBER = "(\\d{1,15}(?:\\.\\d{1,6})?)";
  private static final Pattern SHARE =
      Pattern.compile("(?:percent " + NUMBER + "|" + NUMBER + " percent)(?: .*)?");
  private static final Pattern RATE =
      Pattern.compile(NUMBER + "(?:([kmg])| ?([kmg]?)bps)?(?! (?:pps|cells))(?: .*)?");

  /**
   * The limit with which a text begins, such as "2g", "2 gbps" or "percent 20".
   *
   * @param unit of a bare number, in bit/s
   */
  public static Shaper parse(String text, double unit) {
    Matcher share = SHARE.matcher(text);
    if (share.matches()) {
      double percent = Double.parseDouble(share.group(share.group(1) == null ? 2 : 1));
      return percent > 0 && percent <= 100 ? new Shaper(NONE.rate, percent / 100, false) : UNREAD;
    }
    Matcher rate = RATE.matcher(text.toLowerCase(Locale.ROOT));
    if (!rate.matches()) {
      return UNREAD;
    }
    String prefix = rate.group(rate.group(2) == null ? 3 : 2);
    double factor =
        prefix == null ? unit : Math.pow(1e3, prefix.isEmpty() ? 0 : "kmg".indexOf(prefix) + 1);
    double bits = new BigDecimal(rate.group(1)).multiply(BigDecimal.valueOf(factor)).doubleValue();
    return bits >= 1e3 ? new Shaper(bits, 1, false) : UNREAD;
  }

  /** This with another below it, whose share is of what this one lets through. */
  public Shaper and(Shaper inner) {
    return new Shaper(inner.limit(rate), share * inner.share, uncertain || inner.uncertain);
  }

  /** What it lets through of a line with that rate. */
  public double limit(double line) {
    return Math.min(rate, share * line);
  }
}
