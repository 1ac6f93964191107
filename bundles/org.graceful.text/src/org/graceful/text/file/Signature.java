package org.graceful.text.file;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sentence in a file that says which command wrote it, with a checksum of all the rest. It
 * tells whether the file has been edited since. Line endings and the encoding do not count, since
 * git and editors change those.
 *
 * @param command as it is typed after "graceful"
 */
public record Signature(String command, boolean intact) {
  private static final int DIGITS = 12;
  private static final String SENTENCE = "Written by graceful %s, checksum %s";
  private static final Pattern PATTERN =
      Pattern.compile(SENTENCE.formatted("([a-z]+)", "([0-9a-f]{" + DIGITS + "})"));

  /** The signature of a text. Earlier sentences of that form are part of the text. */
  public static Optional<Signature> of(String text) {
    return last(text)
        .map(found -> new Signature(found.group(1), found.group(2).equals(expected(text, found))));
  }

  /** A signed text, given the function that puts the sentence into it. */
  public static String sign(String command, UnaryOperator<String> withSentence) {
    return renew(withSentence.apply(SENTENCE.formatted(command, "0".repeat(DIGITS))));
  }

  /** A plan with the signature as a comment on its last line. */
  public static String signPlan(String command, String plan) {
    return sign(command, sentence -> plan + "\n// " + sentence + ".\n");
  }

  /** A text that has a signature, with the checksum brought up to date. */
  public static String renew(String text) {
    MatchResult found = last(text).orElseThrow();
    return text.substring(0, found.start(2)) + expected(text, found) + text.substring(found.end(2));
  }

  private static Optional<MatchResult> last(String text) {
    return PATTERN.matcher(text).results().reduce((earlier, later) -> later);
  }

  private static String expected(String text, MatchResult found) {
    return checksum(text.substring(0, found.start(2)) + text.substring(found.end(2)));
  }

  /** The checksum of a text, for a file that has no room for a signature. */
  public static String checksum(String text) {
    String lines = text.stripTrailing().lines().collect(Collectors.joining("\n"));
    return checksum(lines.getBytes(StandardCharsets.UTF_8));
  }

  static String checksum(byte[] bytes) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
      return HexFormat.of().formatHex(digest, 0, DIGITS / 2);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
