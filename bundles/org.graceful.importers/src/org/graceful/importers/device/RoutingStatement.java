package org.graceful.importers.device;

import java.util.List;
import java.util.Optional;
import org.graceful.text.Place;

/**
 * A statement that bears on routing, whether the importer reads it or not.
 *
 * @param interfaceName as the config spells it; empty if the statement is not about one interface
 * @param area the OSPF area that it stands in
 * @param words tell it from the others of its interface or router. Any of them may be a secret.
 */
public record RoutingStatement(
    Place place, Kind kind, String interfaceName, Optional<Area> area, List<String> words) {

  /** What a statement sets, as far as jobs tell that apart. */
  public enum Kind {
    STATIC_ROUTE,
    /** It enables or shuts an interface, or puts it into an IGP. */
    STATE,
    /** It puts the interfaces with certain addresses into an area. */
    NETWORK,
    WEIGHT,
    REFERENCE_BANDWIDTH,
    METRIC_STYLE,
    /** An overload without options. */
    OVERLOAD,
    /** An overload that only says what a border router passes between areas or levels. */
    BORDER_OVERLOAD,
    OVERLOAD_WITH_OPTIONS,
    /** Any other setting of an IGP, in its process or on an interface. */
    IGP_SETTING,
    /** Any other setting of an interface, such as an address or a filter. */
    INTERFACE_SETTING
  }

  /** Leaves out the words. */
  @Override
  public String toString() {
    return kind + " at " + place;
  }
}
