package org.graceful.importers.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One answer to a question that a table may leave open. Plans and options spell it alike. */
public enum Convention {
  DECIMAL_POINT(Question.DECIMAL, "point"),
  DECIMAL_COMMA(Question.DECIMAL, "comma"),
  DAY_FIRST(Question.DATES, "day-first"),
  MONTH_FIRST(Question.DATES, "month-first"),
  NUMBERS_AS_STORED(Question.NUMBERS, "stored"),
  NUMBERS_AS_SHOWN(Question.NUMBERS, "shown"),
  ROWS_ARE_SOURCES(Question.ROWS, "sources"),
  ROWS_ARE_DESTINATIONS(Question.ROWS, "destinations");

  /** What a table may leave open. The answer to {@link #ZONE} is a zone's name. */
  public enum Question {
    DECIMAL,
    DATES,
    NUMBERS,
    ROWS,
    ZONE;

    /** The word of the language, and the name of the option. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** What the user may write after the word; for a zone, examples. */
    public List<String> answers() {
      return this == ZONE
          ? List.of("Europe/London", "UTC")
          : conventions().map(convention -> convention.answer).toList();
    }

    /** The convention with that spelling. */
    public Optional<Convention> parse(String answer) {
      return conventions().filter(each -> each.answer.equalsIgnoreCase(answer)).findFirst();
    }

    private Stream<Convention> conventions() {
      return Stream.of(Convention.values()).filter(each -> each.question == this);
    }
  }

  private final Question question;
  private final String answer;

  Convention(Question question, String answer) {
    this.question = question;
    this.answer = answer;
  }
}
