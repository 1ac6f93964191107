package org.graceful.importers.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Refuses a factor such as "x1000" or "in thousands". It may tell what was done to the numbers or
 * what is still to be done, and may or may not be part of the unit beside it.
 */
public final class ScaleWords {
  private static final String POWER =
      "(?:10 ?(?:\\^|\\*\\*) ?-?\\d|10[\u00B2\u00B3\u2076\u2079]|1e\\+?\\d\\d?|1[,.' ]?024|1(?:[,.' ]?000){1,4}|100?|1[km])";
  private static final String NO_SPEED = "(?![\\d.,]?\\d|\\p{L}| [gt]b?e?\\b)";
  private static final String UNIT = "[kmgt]?i?(?:bps|bits?|bytes?|b/s)";
  private static final String MULTIPLE = "(?:hundred|thousand|million|billion)s?";
  private static final String FACTOR =
      String.join(
          "|",
          "(?:(?<![\\p{L}\\d-]|\\d )|(?<=ps|/s))[x\u00D7*] ?" + POWER + NO_SPEED,
          "(?<![\\w.,/-])" + POWER + " ?[x\u00D7](?![\\p{L}\\d]| \\d)",
          "(?<=bps|/s) ?[/\u00F7] ?" + POWER + NO_SPEED,
          "\\b(?:(?:units|multiples) of|(?:multipl(?:y|ied)|divided?|scaled) by|(?:scale|scale factor|multiplier) ?[:=]?) ?"
              + POWER
              + "(?!\\d)",
          "(?<![\\d.,:]|\\d )(?:1,?000|000)['\u2019]?s(?!\\p{L})",
          "(?<!\\d)['\u2019(\\[]000(?!\\d)s?\\)?",
          "(?<![\\w.])10(?:\\^\\d|[\u00B3\u2076\u2079])",
          "(?<=\\bin |[(\\[_]|^|[,:] |bps |/s )"
              + MULTIPLE
              + "(?= ?(?:$|[^\\p{L} ])| (?:of )?"
              + UNIT
              + "| unless)",
          "\\bin (?:hundred|thousand|million|billion)s\\b",
          MULTIPLE + " (?:of )?" + UNIT,
          "(?<=bps|/s) ?\\(k\\)",
          "(?<!\\p{L})(?:tsd|tausend(?:en)?|mio|millionen|milliers|en miles|miles de|migliaia|milhares|тыс\\p{L}{0,5}|млн)(?!\\p{L})");
  private static final Pattern IN_TITLE = Pattern.compile("(?iu)" + FACTOR);

  /** In a title, "(100 Gbps)" is more likely the speed of the links. */
  private static final Pattern IN_HEADING =
      Pattern.compile("(?iu)" + FACTOR + "|(?<=[(\\[]|\\bin )" + POWER + "s? ?(?:of )?" + UNIT);

  private ScaleWords() {}

  /** For the heading of rates, or the unit below it. */
  public static void refuseInHeading(String heading, Place place) throws InputException {
    refuse(IN_HEADING.matcher(heading), place);
  }

  /** For all rows above the header. */
  public static void refuseInTitles(Table table) throws InputException {
    for (Row title : table.above()) {
      refuseInTitle(String.join(" ", title.cells()).strip(), title.place());
    }
  }

  /** For a title, or the corner of a matrix. */
  public static void refuseInTitle(String title, Place place) throws InputException {
    refuse(IN_TITLE.matcher(title), place);
  }

  private static void refuse(Matcher factor, Place place) throws InputException {
    if (factor.find()) {
      throw new InputException(
          place,
          Excerpt.of(factor.group().strip())
              + " scales the numbers; remove it and name the unit that they are really in, such as Gbit/s for thousands of Mbit/s");
    }
  }
}
