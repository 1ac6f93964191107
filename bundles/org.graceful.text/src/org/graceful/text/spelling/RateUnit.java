package org.graceful.text.spelling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of traffic, such as {@code G}, {@code kbps}, {@code Mbit/s} or {@code MB/s}.
 *
 * @param exponent the power of ten of its prefix
 * @param bytes whether it counts bytes and not bits
 * @param binary whether the prefix counts in 1,024s, as that of {@code GiB/s} does
 */
public record RateUnit(int exponent, boolean bytes, boolean binary) {
  public static final RateUnit BIT = new RateUnit(0, false, false);

  private static final String PREFIXES = "kmgt";
  private static final String SPELLED =
      "(?<prefix>[kmgt]i?|kilo|mega|giga|tera|kibi|mebi|gibi|tebi)?[ _]?(?<what>bits?|bytes?|b)"
          + "(?<per>ps|[ _]?(?:/|per)[ _]?s(?:ec(?:ond)?)?|_s(?:ec)?)";
  private static final Pattern WHOLE =
      Pattern.compile(SPELLED + "|(?<bare>[kmgt])(?:bits?)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern WITHIN =
      Pattern.compile(
          "(?:(?<![a-z])|(?-i:(?<=[a-z]{2})(?=[KMGT])))"
              + ("(?:" + SPELLED + "|(?<bare>[kmgt])bits?)(?![a-z])"),
          Pattern.CASE_INSENSITIVE);

  private static final Pattern AFTER_AMOUNT =
      Pattern.compile(
          "(?i)(?:(?<![a-z\\d])x?\\d[\\d.,]*|(?:ten|hundred|thousand|million)s?(?: of)?)[ -]*$");
  private static final Pattern ANNOUNCES =
      Pattern.compile(
          "(?i)(?:\\bin|\\bunits?(?: is| are)?|\\b(?:sum|average|max) of|[(\\[])[ :=]*$");
  private static final Pattern ENDS_PHRASE =
      Pattern.compile("(?i) *(?:$|[^\\p{L} -]|- |(?:per|by|between|from|at|for|on|during)\\b)");
  private static final int CONTEXT = 40;

  /**
   * The units that a title gives as the unit of its table: "Busy hour, in Mbit/s" does, but neither
   * "Flows above 100 kbps" nor "Gbps links".
   */
  public static List<RateUnit> declaredIn(String title) {
    List<RateUnit> units = new ArrayList<>();
    Matcher match = WITHIN.matcher(title);
    while (match.find()) {
      String before = title.substring(Math.max(0, match.start() - CONTEXT), match.start());
      boolean declares =
          ANNOUNCES.matcher(before).find()
              || ENDS_PHRASE.matcher(title).region(match.end(), title.length()).lookingAt();
      if (declares && !AFTER_AMOUNT.matcher(before).find()) {
        of(match).ifPresent(units::add);
      }
    }
    return units;
  }

  /** The unit that the whole text spells. */
  public static Optional<RateUnit> parse(String text) {
    Matcher match = WHOLE.matcher(text);
    return match.matches() ? of(match) : Optional.empty();
  }

  /** The unit that a heading such as "Rate (Mbit/s)" or "avg_gbps" mentions. */
  public static Optional<RateUnit> mentionedIn(String heading) {
    Matcher match = WITHIN.matcher(heading);
    return match.find() ? of(match) : Optional.empty();
  }

  private static Optional<RateUnit> of(Matcher match) {
    String bare = match.group("bare");
    if (bare != null) {
      return Optional.of(new RateUnit(exponentOf(bare), false, false));
    }
    String prefix = match.group("prefix");
    String what = match.group("what");
    String per = match.group("per");
    if (what.equals("B") && per.equals("/S")) {
      return Optional.empty(); // In capitals, MB/S may have been Mb/s or MB/s.
    }
    boolean bytes =
        what.toLowerCase(Locale.ROOT).startsWith("by") || (what.equals("B") && !per.equals("PS"));
    return Optional.of(
        prefix == null
            ? new RateUnit(0, bytes, false)
            : new RateUnit(
                exponentOf(prefix), bytes, prefix.toLowerCase(Locale.ROOT).endsWith("i")));
  }

  private static int exponentOf(String prefix) {
    return 3 * (PREFIXES.indexOf(Character.toLowerCase(prefix.charAt(0))) + 1);
  }

  /** For people: "Mbit/s". */
  public String label() {
    List<String> prefixes =
        binary ? List.of("", "Ki", "Mi", "Gi", "Ti") : List.of("", "k", "M", "G", "T");
    return prefixes.get(exponent / 3) + (bytes ? "byte/s" : "bit/s");
  }

  /** Scales in decimal and rounds once, so that 0.3 G and 300 M are the same number. */
  public double toBitsPerSecond(BigDecimal amount) {
    double scaled =
        binary
            ? Math.scalb(amount.doubleValue(), exponent / 3 * 10)
            : amount.scaleByPowerOfTen(exponent).doubleValue();
    return scaled * (bytes ? Byte.SIZE : 1);
  }
}
