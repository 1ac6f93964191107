package org.graceful.importers.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private static final Pattern CONDITION =
      Pattern.compile("\\[([<=>]{1,2}) ?(-?\\d{1,20}(?:\\.\\d{1,20})?)]");
  private static final int MOST_SECTIONS = 3;
  private static final Pattern DAY = Pattern.compile("[dyDY]");
  private static final Pattern CLOCK = Pattern.compile("[hHsS]");
  private static final Pattern SPACE = Pattern.compile("\\s");
  private static final DateTimeFormatter DATE_AND_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  /** The formats for dates and times that every workbook has without spelling them out. */
  private static final Pattern BUILT_IN_TIMES =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int DAYS_TO_YEAR_2000 = 36_526;
  private static final int DAYS_TO_YEAR_2100 = 73_051;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;

  private final int missingDays;
  private final boolean uncalculated;
  private final char decimalMark;
  private final Map<String, List<Format>> formats = new HashMap<>();
  private final Map<String, String> texts = new IdentityHashMap<>();

  /**
   * What a format does to a number.
   *
   * @param scale the power of ten by which it divides
   */
  private record Format(
      Predicate<BigDecimal> holdsFor,
      boolean time,
      boolean percent,
      int scale,
      Optional<String> unit) {}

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

  /** Under a heading such as "Time", a number may be a date without having the format of one. */
  String of(Cell cell, boolean headedAsTime) {
    Object value = cell.getValue();
    boolean placeholder =
        value == null || (uncalculated && value instanceof BigDecimal zero && zero.signum() == 0);
    // A formula that was never calculated must not pass for no traffic.
    if (cell.getFormula() != null && placeholder) {
      return "=" + oneLine(cell.getFormula());
    }
    if (value instanceof BigDecimal number) {
      return number(cell, number, headedAsTime);
    }
    // Many cells may share one long text.
    String text = cell.getText();
    return text.length() > 100 ? texts.computeIfAbsent(text, CellText::oneLine) : oneLine(text);
  }

  private static String oneLine(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  /**
   * Of a format such as {@code [>=1000]0,"K";0}, the first section whose condition the number
   * meets.
   */
  private Format format(Cell cell, BigDecimal number) {
    List<Format> sections =
        formats.computeIfAbsent(
            String.valueOf(cell.getDataFormatId()),
            id ->
                Stream.of(Objects.requireNonNullElse(cell.getDataFormatString(), "").split(";", -1))
                    .limit(MOST_SECTIONS)
                    .map(section -> format(id, section))
                    .toList());
    return sections.stream()
        .filter(section -> section.holdsFor().test(number))
        .findFirst()
        .orElse(sections.get(0));
  }

  private static Predicate<BigDecimal> condition(String section) {
    Matcher condition = CONDITION.matcher(section);
    if (!condition.find()) {
      return number -> true;
    }
    String relations = condition.group(1);
    BigDecimal bound = new BigDecimal(condition.group(2));
    return number -> relations.indexOf("<=>".charAt(number.compareTo(bound) + 1)) >= 0;
  }

  private static Format format(String id, String section) {
    String digits = DECORATION.matcher(section).replaceAll("");
    Matcher scale = SCALE.matcher(digits);
    String words =
        QUOTED
            .matcher(section)
            .results()
            .map(part -> part.group(1) == null ? part.group(2) : part.group(1))
            .collect(Collectors.joining())
            .strip();
    return new Format(
        condition(section),
        DAY.matcher(digits).find()
            || CLOCK.matcher(digits).find()
            || BUILT_IN_TIMES.matcher(id).matches(),
        digits.contains("%"),
        scale.find() ? 3 * scale.group(1).length() : 0,
        RateUnit.parse(words).map(unit -> words));
  }

  private String number(Cell cell, BigDecimal number, boolean headedAsTime) {
    Format format = format(cell, number);
    double days = number.doubleValue();
    boolean serial =
        headedAsTime && (days < 1 || (days >= DAYS_TO_YEAR_2000 && days < DAYS_TO_YEAR_2100));
    if ((format.time() || serial) && days >= 0 && days < DAYS_TO_YEAR_10000) {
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
