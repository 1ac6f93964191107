package org.graceful.text.spelling;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes tables for users, so that a spreadsheet takes no cell for a formula. */
public final class Csv {
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final Pattern FORMULA = Pattern.compile("(?!-\\d+(?:\\.\\d+)?\\z)\\s*[-+=@]");

  /** A spreadsheet may split at these too, and then run what follows one. */
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;:|\t]");

  private Csv() {}

  /** The header and the rows, each ending in a line feed. */
  public static String table(List<String> header, Stream<? extends List<?>> rows) {
    return Stream.concat(Stream.of(header), rows)
        .map(
            row ->
                row.stream()
                    .map(value -> cell(String.valueOf(value)))
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** One cell, with an apostrophe before what starts like a formula and is not just a number. */
  public static String cell(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    CSVFormat format = OTHER_SEPARATOR.matcher(text).find() ? QUOTED : CSVFormat.RFC4180;
    return text.isEmpty() ? "" : format.format(inert);
  }
}
