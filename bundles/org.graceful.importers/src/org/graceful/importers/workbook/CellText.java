package org.graceful.importers.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Notation;
import org.graceful.importers.table.NumberStyle;
import org.graceful.text.spelling.RateUnit;

/**
 * A cell's content as one line of text. A number keeps all its digits, but takes from its format
 * whatever changes its meaning: a date, a scale, a unit or a percent sign.
 */
final class CellText {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hH]+])[^]]*]|(?i:general)");
  private static final Pattern SCALE = Pattern.compile("[0#?]\\.?(,++)(?![0#?])");
  private static final Pattern DAY = Pattern.compile("[dyDY]");
  private static final Pattern CLOCK = Pattern.compile("[hHsS]");
  private static final Pattern SPACE = Pattern.compile("\\s");
  private static final DateTimeFormatter DATE_AND_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  /** The formats for dates and times that every workbook has without spelling them out. */
  private static final Pattern BUILT_IN_TIMES =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;

  private final int missingDays;
  private final boolean uncalculated;
  private final char decimalMark;
  private final Map<String, Format> formats = new HashMap<>();
  private final Map<String, String> texts = new IdentityHashMap<>();

  /**
   * What a format does to a number.
   *
   * @param scale the power of ten by which it divides
   */
  private record Format(boolean time, boolean percent, int scale, Optional<String> unit) {}

  /**
   * For one workbook.
   *
   * @param shifted whether dates count from 1904, said in the way that the library does not know
   * @param uncalculated whether formulas have zeros in the place of their results
   */
  CellText(boolean shifted, boolean uncalculated, Notation notation) {
    missingDays = shifted ? DAYS_FROM_1900_TO_1904 : 0;
    this.uncalculated = uncalculated;
    decimalMark = notation.has(Convention.DECIMAL_COMMA) ? ',' : '.';
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    boolean placeholder =
        value == null || (uncalculated && value instanceof BigDecimal zero && zero.signum() == 0);
    // A formula that was never calculated must not pass for no traffic.
    if (cell.getFormula() != null && placeholder) {
      return "=" + oneLine(cell.getFormula());
    }
    if (value instanceof BigDecimal number) {
      return number(cell, number);
    }
    // Many cells may share one long text.
    String text = cell.getText();
    return text.length() > 100 ? texts.computeIfAbsent(text, CellText::oneLine) : oneLine(text);
  }

  private static String oneLine(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  private static Format format(Cell cell) {
    String positive = Objects.requireNonNullElse(cell.getDataFormatString(), "").split(";", -1)[0];
    String digits = DECORATION.matcher(positive).replaceAll("");
    Matcher scale = SCALE.matcher(digits);
    String words =
        QUOTED
            .matcher(positive)
            .results()
            .map(part -> part.group(1) == null ? part.group(2) : part.group(1))
            .collect(Collectors.joining())
            .strip();
    return new Format(
        DAY.matcher(digits).find()
            || CLOCK.matcher(digits).find()
            || BUILT_IN_TIMES.matcher(String.valueOf(cell.getDataFormatId())).matches(),
        digits.contains("%"),
        scale.find() ? 3 * scale.group(1).length() : 0,
        RateUnit.parse(words).map(unit -> words));
  }

  private String number(Cell cell, BigDecimal number) {
    Format format =
        formats.computeIfAbsent(String.valueOf(cell.getDataFormatId()), id -> format(cell));
    double days = number.doubleValue();
    if (format.time() && days >= 0 && days < DAYS_TO_YEAR_10000) {
      // Days are stored as fractions, so 01:05 may be a hair before it.
      LocalDateTime time = cell.asDate().plusDays(missingDays).plusNanos(500_000_000).withNano(0);
      if (Math.round(days * Duration.ofDays(1).toSeconds()) == Duration.ofDays(1).toSeconds()) {
        return "24:00";
      }
      return days < 1 ? time.toLocalTime().toString() : DATE_AND_TIME.format(time);
    }
    if (format.percent()) {
      return plain(number.scaleByPowerOfTen(2)) + "%";
    }
    String shown = plain(number.scaleByPowerOfTen(-format.scale()));
    if (format.unit().isPresent()) {
      return shown + " " + format.unit().get();
    }
    return format.scale() == 0 || number.signum() == 0
        ? shown
        : plain(number) + NumberStyle.SHOWN_AS + shown;
  }

  /** A fourth decimal shows that the mark is no thousands separator. */
  private String plain(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    if (Math.abs(shortest.scale()) > 30) {
      return shortest.toString().replace('.', decimalMark);
    }
    return (shortest.toPlainString() + (shortest.scale() == 3 ? "0" : ""))
        .replace('.', decimalMark);
  }
}
