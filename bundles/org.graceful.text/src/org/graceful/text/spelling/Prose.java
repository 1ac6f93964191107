package org.graceful.text.spelling;

import java.util.List;

/** Puts the parts of a message together. */
public final class Prose {
  private Prose() {}

  /** "a, b or c". */
  public static String anyOf(List<String> items) {
    return join(items, " or ");
  }

  /** "a, b and c". */
  public static String allOf(List<String> items) {
    return join(items, " and ");
  }

  /** "'a', 'b' and 'c'". */
  public static String allQuoted(List<String> items) {
    return allOf(items.stream().map(item -> "'" + item + "'").toList());
  }

  /** "a, b and c", or "a, b, c and 4 more" if there are more than {@code most}. */
  public static String allOf(List<String> items, int most) {
    return items.size() <= most
        ? allOf(items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** The text with a full stop, unless it has one. */
  public static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }

  /** A sentence from a phrase. A name or a quotation at its start keeps its spelling. */
  public static String capitalised(String phrase) {
    return sentence(
        phrase.matches("(?s)[a-z]+[ :].*")
            ? Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1)
            : phrase);
  }

  private static String join(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + conjunction + items.get(last);
  }
}
