package org.graceful.importers.traffic;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graceful.importers.table.Notation;
import org.graceful.text.spelling.RateUnit;

/**
 * What a plan says about a traffic file, where the file leaves a choice.
 *
 * @param column the heading of the rates
 * @param unit of rates that state none
 * @param aliases the router for each other name that the file has for one
 */
public record TableChoices(
    Optional<String> sheet,
    Optional<String> column,
    Optional<RateUnit> unit,
    Notation notation,
    Map<String, String> aliases) {
  /** The plan says nothing. */
  public static final TableChoices NONE =
      new TableChoices(
          Optional.empty(), Optional.empty(), Optional.empty(), Notation.NONE, Map.of());

  public TableChoices {
    aliases = Map.copyOf(aliases);
  }

  /** The same choices after a router has got a new name. */
  public TableChoices afterRenaming(String router, String newName) {
    Map<String, String> renamed = new HashMap<>(aliases);
    renamed.replaceAll((foreign, target) -> target.equals(router) ? newName : target);
    return new TableChoices(sheet, column, unit, notation, renamed);
  }
}
