package org.graceful.importers.traffic;

import java.util.Optional;

/**
 * One way in which a plan could settle what keeps its traffic file from being read.
 *
 * @param router whom an alias stands for; empty for the other kinds
 */
public record OpenChoice(Kind kind, String value, Optional<String> router) {
  /** What is chosen. */
  public enum Kind {
    SHEET,
    COLUMN,
    UNIT,
    DECIMAL,
    DATES,
    NUMBERS,
    ROWS,
    ZONE,
    ALIAS
  }

  static OpenChoice of(Kind kind, String value) {
    return new OpenChoice(kind, value, Optional.empty());
  }
}
