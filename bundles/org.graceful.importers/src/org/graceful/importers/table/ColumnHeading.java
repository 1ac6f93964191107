package org.graceful.importers.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words of a column's heading, whatever their case and however they are joined.
 *
 * @param words in lower case: "Src Router", "src_router" and "srcRouter" all have the same two
 */
public record ColumnHeading(List<String> words) {
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
  private static final String DEVICE =
      "(?:router|node|device|host|pop|site|pe|end|side)?(?:name|id)?";
  private static final Pattern SOURCE =
      naming(
          "source|src|from|ingress|origin|orig|entry|head|in|a|1|von|quelle|origine|origen|origem");
  private static final Pattern DESTINATION =
      naming(
          "destination|dest|dst|to|egress|(?:ultimate)?exit|target|sink|tail|out|b|z|2|nach|ziel|destino|destinazione");

  public static ColumnHeading of(String cell) {
    return new ColumnHeading(
        BREAK
            .splitAsStream(cell)
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList());
  }

  private static Pattern naming(String roles) {
    return Pattern.compile(DEVICE + "(?:" + roles + ")" + DEVICE);
  }

  /** Whether the words, written without anything between them, match the pattern. */
  public boolean is(Pattern pattern) {
    return pattern.matcher(String.join("", words)).matches();
  }

  public boolean hasAnyOf(Set<String> wanted) {
    return words.stream().anyMatch(wanted::contains);
  }

  /** Whether the column holds the router at which a demand or a link starts. */
  public boolean namesSource() {
    return is(SOURCE);
  }

  /** Whether the column holds the router at which a demand or a link ends. */
  public boolean namesDestination() {
    return is(DESTINATION);
  }
}
