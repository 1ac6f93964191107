package org.graceful.importers.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Whether a table writes 1,234.5 or 1.234,5.
 *
 * <p>The first number that can be read in only one way decides for the whole table, and a number
 * that contradicts it is an error. Where none decides, a point is a decimal point. A comma is then
 * a decimal comma in a table with semicolons, which exist for that reason, and an error elsewhere.
 */
public final class NumberStyle {
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACED = Pattern.compile("(?<=\\d)[ '\u2019](?=\\d{3}(?!\\d))");
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");
  private static final int LONGEST = 60;

  private final char separator;
  private final Consumer<InputProblem> warnings;
  private char decimalMark;
  private boolean sawPoint;
  private boolean sawComma;
  private boolean warned;

  private NumberStyle(char separator, Consumer<InputProblem> warnings) {
    this.separator = separator;
    this.warnings = warnings;
  }

  private static Pattern spelling(String decimal, String group) {
    return Pattern.compile(
        ("(?:(?:\\d+|[1-9]\\d{0,2}(?:G\\d{3})+)(?:D\\d*)?|D\\d+)(?:[eE][-+]?\\d{1,3})?")
            .replace("G", group)
            .replace("D", decimal));
  }

  /** Looks at the numbers in the given columns until one of them decides. */
  public static NumberStyle of(Table table, List<Integer> columns, Consumer<InputProblem> warnings)
      throws InputException {
    NumberStyle style = new NumberStyle(table.separator(), warnings);
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null && style.decimalMark == 0; row = rows.next()) {
      for (int column : columns) {
        style.observe(row.cell(column));
      }
    }
    return style;
  }

  private void observe(String cell) {
    boolean point = cell.indexOf('.') >= 0;
    boolean comma = cell.indexOf(',') >= 0;
    if (decimalMark != 0 || !(point || comma)) {
      return;
    }
    String number = withoutSpaces(cell.substring(0, endOfNumber(cell)));
    boolean readsWithPoint = WITH_POINT.matcher(number).matches();
    if (readsWithPoint != WITH_COMMA.matcher(number).matches()) {
      decimalMark = readsWithPoint ? '.' : ',';
    }
    sawPoint |= point && readsWithPoint;
    sawComma |= comma && readsWithPoint;
  }

  /** Where the number at the start of a cell ends and its unit, if any, begins. */
  public static int endOfNumber(String cell) {
    int end = Math.min(cell.length(), LONGEST);
    while (end > 0 && !Character.isDigit(cell.charAt(end - 1)) && cell.charAt(end - 1) != '.') {
      end--;
    }
    return end;
  }

  private static String withoutSpaces(String number) {
    return SPACED.matcher(Normalizer.normalize(number, Normalizer.Form.NFKC)).replaceAll("");
  }

  /** Reads a number that is not negative. */
  public BigDecimal parse(String text, Place place) throws InputException {
    if (isPlain(text)) {
      return new BigDecimal(text);
    }
    String number = withoutSpaces(text.startsWith("+") ? text.substring(1) : text);
    if (number.startsWith("-") || number.startsWith("\u2212")) {
      throw new InputException(place, Excerpt.of(text) + " is negative");
    }
    if (number.length() > LONGEST
        || !(WITH_POINT.matcher(number).matches() || WITH_COMMA.matcher(number).matches())) {
      throw new InputException(place, Excerpt.of(text) + " is not a number");
    }
    char mark = decimalMark != 0 ? decimalMark : markWithoutEvidence(number, place);
    if (!(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(number).matches()) {
      throw new InputException(
          place,
          "%s does not fit the other numbers, which have a decimal %s; use one style throughout"
              .formatted(Excerpt.of(text), mark == '.' ? "point" : "comma"));
    }
    String plain = number.replace(mark == '.' ? "," : ".", "").replace(',', '.');
    checkAmbiguity(number, plain, place);
    return new BigDecimal(plain);
  }

  /** Digits, perhaps with a point that is certain to be decimal: nearly every cell of a table. */
  private boolean isPlain(String text) {
    int pointsLeft = decimalMark == '.' || (decimalMark == 0 && separator != ';') ? 1 : 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '.' && i > 0 && pointsLeft > 0) {
        pointsLeft--;
      } else if (character < '0' || character > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= LONGEST;
  }

  private char markWithoutEvidence(String number, Place place) throws InputException {
    if (number.indexOf(',') < 0 || (separator == ',' && sawPoint)) {
      return '.';
    }
    if (separator == ';' && !(sawPoint && sawComma)) {
      return ',';
    }
    throw new InputException(
        place,
        "the comma in %s may be a decimal comma or a thousands separator; save the table with decimal points and without thousands separators"
            .formatted(Excerpt.of(number)));
  }

  private void checkAmbiguity(String number, String plain, Place place) throws InputException {
    if (!COULD_BE_THOUSANDS.matcher(number).matches()) {
      return;
    }
    // Read wrongly, this one would be a thousand times too small, and any plan would pass.
    if (decimalMark == 0 && separator == ';' && number.indexOf('.') >= 0) {
      throw new InputException(
          place,
          "among semicolons, the point in %s may be a decimal point or a thousands separator; save the table without thousands separators, and with decimal commas or with commas between the cells"
              .formatted(Excerpt.of(number)));
    }
    boolean asThousands = plain.indexOf('.') < 0;
    if (!warned && asThousands && (number.indexOf('.') >= 0 || decimalMark == 0)) {
      warned = true;
      warnings.accept(
          InputProblem.Kind.ASSUMED.at(
              place,
              Excerpt.of(number)
                  + " and numbers like it are read as having a thousands separator"));
    }
  }
}
