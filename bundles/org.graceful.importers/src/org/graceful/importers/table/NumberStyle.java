package org.graceful.importers.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Whether a table writes 1,234.5 or 1.234,5.
 *
 * <p>The user decides, or else the first number that can be read in only one way, and a number that
 * contradicts that is an error. Where nothing decides, 1.250 may be a thousand times itself and is
 * an error too. Only among commas, which programs write, is its point taken to be decimal.
 */
public final class NumberStyle {
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACED = Pattern.compile("(?<=\\d)[ '\u2019](?=\\d{3}(?!\\d))");
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");
  private static final Pattern GAP =
      Pattern.compile(
          "(?i)|[-\u2010-\u2015\u2212]{1,3}|null|none|nan|#?n/?a|#nv|u|undefined|no data");
  private static final int LONGEST = 60;

  /** Stands between the two readings of a workbook's number whose format scales it. */
  public static final String SHOWN_AS = " shown as ";

  private final char separator;
  private final TableContext context;
  private char decimalMark;
  private boolean stated;
  private boolean sawWhole;
  private boolean sawPaddedFraction;
  private boolean sawPoint;
  private boolean warned;

  private NumberStyle(char separator, TableContext context) {
    this.separator = separator;
    this.context = context;
  }

  private static Pattern spelling(String decimal, String group) {
    return Pattern.compile(
        ("(?:(?:\\d+|[1-9]\\d{0,2}(?:G\\d{3})+)(?:D\\d*)?|D\\d+)(?:[eE][-+]?\\d{1,3})?")
            .replace("G", group)
            .replace("D", decimal));
  }

  /** Looks at the numbers in the given columns until one of them decides. */
  public static NumberStyle of(Table table, List<Integer> columns, TableContext context)
      throws InputException {
    NumberStyle style = new NumberStyle(table.separator(), context);
    boolean comma = context.notation().has(Convention.DECIMAL_COMMA);
    if (comma || context.notation().has(Convention.DECIMAL_POINT)) {
      style.decimalMark = comma ? ',' : '.';
      style.stated = true;
    }
    Set<Integer> numeric = Set.copyOf(columns);
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null && style.decimalMark == 0; row = rows.next()) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (numeric.contains(column)) {
          style.observe(row.cell(column));
        }
      }
    }
    return style;
  }

  /** Whether the cell says that there is no value: it is empty, a dash, or a word such as "n/a". */
  public static boolean isGap(String cell) {
    return (cell.isEmpty() || !Character.isDigit(cell.charAt(0))) && GAP.matcher(cell).matches();
  }

  /** The cell without its minus sign. */
  public static String magnitude(String cell) {
    return cell.startsWith("-") || cell.startsWith("\u2212") ? cell.substring(1) : cell;
  }

  private void observe(String cell) {
    if (decimalMark != 0) {
      return;
    }
    if (cell.contains(SHOWN_AS)) {
      Stream.of(cell.split(SHOWN_AS)).forEach(this::observe);
      return;
    }
    boolean point = cell.indexOf('.') >= 0;
    if (!point && cell.indexOf(',') < 0) {
      sawWhole = sawWhole || RateCells.needsUnit(cell);
      return;
    }
    String number = withoutSpaces(magnitude(cell.substring(0, endOfNumber(cell))));
    boolean readsWithPoint = WITH_POINT.matcher(number).matches();
    if (readsWithPoint != WITH_COMMA.matcher(number).matches()) {
      decimalMark = readsWithPoint ? '.' : ',';
    }
    sawPoint |= point && readsWithPoint;
    sawPaddedFraction |= point && readsWithPoint && cell.endsWith("0");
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
    if (text.contains(SHOWN_AS)) {
      return parse(storedOrShown(text, place), place);
    }
    String number = withoutSpaces(text.startsWith("+") ? text.substring(1) : text);
    if (!magnitude(number).equals(number)) {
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
          (stated
                  ? "%s is not a number with a decimal %s"
                  : "%s does not fit the other numbers, which have a decimal %s; use one style throughout")
              .formatted(Excerpt.of(text), mark == '.' ? "point" : "comma"));
    }
    String plain = number.replace(mark == '.' ? "," : ".", "").replace(',', '.');
    warnOfGrouping(number, plain, place);
    return new BigDecimal(plain);
  }

  /** Digits, perhaps with a point that is certain to be decimal: nearly every cell of a table. */
  private boolean isPlain(String text) {
    int pointsLeft = decimalMark == '.' ? 1 : 0;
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

  private String storedOrShown(String text, Place place) throws InputException {
    String[] readings = text.split(SHOWN_AS, 2);
    if (context.notation().has(Convention.NUMBERS_AS_STORED)) {
      return readings[0];
    } else if (context.notation().has(Convention.NUMBERS_AS_SHOWN)) {
      return readings[1];
    }
    throw context.ambiguity(
        place,
        "a cell stores %s, but its format shows %s and names no unit; save it with a format that does not scale"
            .formatted(Excerpt.of(readings[0]), Excerpt.of(readings[1])),
        Convention.Question.NUMBERS);
  }

  private char markWithoutEvidence(String number, Place place) throws InputException {
    // No format writes both 3.000 and 500, unless the point groups thousands.
    boolean asProgramsWrite = separator == ',' && sawPoint && !(sawPaddedFraction && sawWhole);
    boolean comma = number.indexOf(',') >= 0;
    if (asProgramsWrite || !(comma || number.indexOf('.') >= 0)) {
      return '.';
    }
    throw context.ambiguity(
        place,
        "the %s in %s may be a decimal %1$s or a thousands separator; save the table without thousands separators and with four decimals"
            .formatted(comma ? "comma" : "point", Excerpt.of(number)),
        Convention.Question.DECIMAL);
  }

  private void warnOfGrouping(String number, String plain, Place place) {
    if (!warned
        && !stated
        && plain.indexOf('.') < 0
        && (number.indexOf('.') >= 0 || decimalMark == 0)
        && COULD_BE_THOUSANDS.matcher(number).matches()) {
      warned = true;
      context
          .warnings()
          .accept(
              InputProblem.Kind.ASSUMED.at(
                  place,
                  Excerpt.of(number)
                      + " and numbers like it are read as having a thousands separator"));
    }
  }
}
