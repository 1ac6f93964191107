package org.graceful.importers.counters;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graceful.text.spelling.RateUnit;

/**
 * What the values of a series are, as far as its name tells.
 *
 * @param unit of a rate, if it is known
 */
record Quantity(Kind kind, Optional<RateUnit> unit) {
  static final Quantity BYTES_PER_SECOND = rate(Optional.of(new RateUnit(0, true, false)));

  private static final Pattern BYTES = Pattern.compile("(?i)octets|bytes");
  private static final Pattern SCALED_BYTES =
      Pattern.compile("(?i)(?:(?<![a-z])[kmgt]|kilo|mega|giga|tera)i?(?:octets|bytes)");
  private static final Pattern PER_SECOND =
      Pattern.compile("(?<![a-z])i?rate(?![a-z])|Rate(?![a-z])");
  private static final Pattern TIMES_EIGHT =
      Pattern.compile("\\*\\s*8(?![\\d.])|(?<![\\d.])8\\s*\\*");
  private static final Pattern NEGATION =
      Pattern.compile("\\*\\s*+\\(?-1\\)?(?![\\d.])|-1\\s*+\\*|(?<=\\*|\\* )-(?=\\d)");
  private static final Pattern DERIVED =
      Pattern.compile("(?i)[*/]\\s*\\d|\\d\\s*\\*|increase|delta|deriv|diff");
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i)pkts|packets|(?<!a)pps|error|discard|drop(?!box)|(?:uni|multi|broad|any|[umb])cast(?<!comcast)"
              + "|status|percent|%|mtu|queue|qlen|frames|collisions"
              + "|(?:speed|util(?:i[sz](?:ation|ed))?|prev(?:ious)?|proto(?:col)?s?)(?!(?-i:[a-z]))"
              + "|(?<![a-z])(?:errs?|fcs|crc|fifo|compressed|pause|power|dbm|runts|giants|overruns?)(?![a-z])");

  /** In the order of preference, where an interface has several. */
  enum Kind {
    RATE,
    COUNT_64_BITS,
    /** A count of bytes that may have 32 bits. */
    COUNT
  }

  static Quantity rate(Optional<RateUnit> unit) {
    return new Quantity(Kind.RATE, unit);
  }

  /** Whether the name is that of packets, errors or anything else but traffic. */
  static boolean isNotTraffic(String name) {
    return OTHER.matcher(name).find();
  }

  static boolean namesBitsOrBytes(String name) {
    return BYTES.matcher(name).find() || RateUnit.mentionedIn(name).isPresent();
  }

  /** The unit that the user has stated holds unless the name gives one itself. */
  static Quantity of(String asWritten, Optional<RateUnit> stated) {
    String name = NEGATION.matcher(asWritten).replaceAll("");
    Optional<RateUnit> unit = RateUnit.mentionedIn(name).or(() -> stated);
    if (unit.isPresent() || !BYTES.matcher(name).find() || SCALED_BYTES.matcher(name).find()) {
      return rate(unit);
    }
    String plain = TIMES_EIGHT.matcher(name).replaceFirst("");
    if (DERIVED.matcher(plain).find()) {
      return rate(Optional.empty());
    }
    if (PER_SECOND.matcher(name).find()) {
      return plain.equals(name) ? BYTES_PER_SECOND : rate(Optional.of(RateUnit.BIT));
    }
    return plain.equals(name) ? count(name) : rate(Optional.empty());
  }

  static Quantity count(String name) {
    return new Quantity(
        name.toLowerCase(Locale.ROOT).contains("hc") ? Kind.COUNT_64_BITS : Kind.COUNT,
        Optional.empty());
  }
}
