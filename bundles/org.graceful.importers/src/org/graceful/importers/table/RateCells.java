package org.graceful.importers.table;

import java.math.BigDecimal;
import java.util.Optional;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;
import org.graceful.text.spelling.Rates;

/** Reads the cells of a table that hold rates, with the unit in the cell or given once for all. */
public record RateCells(NumberStyle numbers) {

  /** Whether the cell is a number above zero without a unit of its own. */
  public static boolean needsUnit(String cell) {
    return NumberStyle.endOfNumber(cell) == cell.length()
        && cell.chars().anyMatch(digit -> digit > '0' && digit <= '9');
  }

  /**
   * The rate in bit/s.
   *
   * @param stated the unit for cells that have none of their own, if the table gives one
   */
  public double read(String cell, Optional<RateUnit> stated, Place place) throws InputException {
    if (cell.isEmpty()) {
      throw new InputException(place, "the rate is empty; write 0 for no traffic");
    }
    if (NumberStyle.isGap(cell)) {
      throw new InputException(
          place, Excerpt.of(cell) + " is not a number; write 0 for no traffic");
    }
    int end = NumberStyle.endOfNumber(cell);
    BigDecimal amount = numbers.parse(end == 0 ? cell : cell.substring(0, end), place);
    Optional<RateUnit> unit = stated;
    if (end < cell.length()) {
      unit = RateUnit.parse(cell.substring(end).strip());
      if (unit.isEmpty()) {
        throw new InputException(
            place, Excerpt.of(cell) + " has an unknown unit; use K, M, G, T or the like of Mbit/s");
      }
      requireNoSecondPrefix(cell, end, stated, unit.get(), place);
    }
    if (amount.signum() == 0) {
      return 0;
    }
    if (unit.isEmpty()) {
      throw new InputException(
          place,
          "the rate has no unit; put one in the header, as in 'mbps', or in each value, as in 300M");
    }
    double rate = unit.get().toBitsPerSecond(amount);
    if (rate > Rates.HIGHEST) {
      throw new InputException(place, Excerpt.of(cell) + " is too large for a rate");
    }
    return rate;
  }

  /** Under "mbps", 2K may be 2 kbit/s or 2,000 Mbit/s; under "kbps", 2 or 2,000 kbit/s. */
  private static void requireNoSecondPrefix(
      String cell, int end, Optional<RateUnit> stated, RateUnit own, Place place)
      throws InputException {
    boolean barePrefix = cell.substring(end).strip().length() == 1;
    if (barePrefix && own.exponent() == 3 && stated.equals(Optional.of(own))) {
      throw new InputException(
          place,
          "the K in "
              + Excerpt.of(cell)
              + " may repeat the header's unit or multiply it; write the unit in full, as in kbit/s");
    }
    if (barePrefix
        && stated.filter(unit -> !unit.equals(RateUnit.BIT) && !unit.equals(own)).isPresent()) {
      throw new InputException(
          place,
          Excerpt.of(cell)
              + " and its header name different units; write the unit in full, as in Gbit/s");
    }
  }
}
