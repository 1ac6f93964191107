package org.graceful.importers.syntax;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** The time that a terminal's log puts before each line. */
public final class LogStamps {
  private static final String CLOCK = "\\d{1,2}:\\d\\d:\\d\\d(?:[.,:]\\d{3,9}|\\.\\d\\d?)?";
  private static final String DATE =
      "(?:\\p{L}{3} )?(?:\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}|\\d{8}|\\p{L}{3} {1,2}\\d\\d?(?:,? \\d{4})?|\\d\\d? \\p{L}{3} \\d{4})";
  private static final String BRACKETED =
      "[\\[(<][\\w ,./-]{0,30}" + CLOCK + "[\\w :+-]{0,20}[\\])>]:?";
  private static final String BARE =
      "(?:"
          + DATE
          + ",?[ T_-])?"
          + CLOCK
          + "(?: [AP]M)?(?:Z| UTC| ?[+-]\\d\\d:?\\d\\d)?(?:[:>]| ?\\|| -)?(?!\\S)";

  /** One space belongs to the stamp, and any others are the line's indent. */
  private static final Pattern STAMP =
      Pattern.compile("(?m)^(?:" + BRACKETED + "|" + BARE + ")[ \\t]?");

  private LogStamps() {}

  /** The file as the router printed it, with the same line numbers. */
  public static TextFile removedFrom(TextFile log) throws InputException {
    Matcher stamps = STAMP.matcher(log.text());
    return stamps.find()
        ? TextFile.decode(log.path(), stamps.replaceAll("").getBytes(StandardCharsets.UTF_8))
        : log;
  }
}
