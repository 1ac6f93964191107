package org.graceful.importers.syntax;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * How a platform spells configuration groups.
 *
 * @param definition the top-level keyword under which groups are defined
 * @param apply the keyword that makes a part of the config inherit from groups
 * @param except the keyword that stops such an inheritance
 * @param isPattern tells whether a word of a group stands for many names
 * @param regex gives the regular expression for such a word
 */
public record Groups(
    String definition,
    String apply,
    String except,
    Predicate<String> isPattern,
    UnaryOperator<String> regex) {
  /** For a platform without groups. No typed word has a space. */
  public static final Groups NONE = new Groups(" ", " ", " ", word -> false, word -> word);

  private static final int LONGEST = 200;
  private static final int LONGEST_UNROLLED = 20_000;

  /** A counted repeat, with the class or the dot before it if it repeats only that. */
  private static final Pattern REPEAT =
      Pattern.compile("(\\]|\\.|\\\\[dws])?\\{(?:\\d*,)?(\\d+),?\\}");

  /**
   * Whether a pattern matches a name, in time linear in both. The map keeps compiled patterns from
   * call to call.
   *
   * @throws PatternSyntaxException if the pattern is faulty, too large, or needs backtracking
   */
  boolean matches(String pattern, String name, Map<String, Pattern> compiled) {
    if (Math.max(pattern.length(), name.length()) > LONGEST) {
      throw new PatternSyntaxException("the pattern or the name is too long");
    }
    return compiled.computeIfAbsent(pattern, word -> compile(regex.apply(word))).matches(name);
  }

  /** RE2/J unrolls counted repeats without a limit, and nested ones multiply. */
  private static Pattern compile(String expression) {
    double ofGroups = 1;
    double ofCharacters = 0;
    for (Matcher repeat = REPEAT.matcher(expression); repeat.find(); ) {
      double count = Math.max(1, Double.parseDouble(repeat.group(2)));
      if (repeat.group(1) == null) {
        ofGroups *= count;
      } else {
        ofCharacters += count;
      }
    }
    if ((expression.length() + ofCharacters) * ofGroups > LONGEST_UNROLLED) {
      throw new PatternSyntaxException("the pattern repeats too much");
    }
    return Pattern.compile(expression);
  }
}
