package org.graceful.engine.network;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * One route that border routers announce in place of those to some addresses of an area: an OSPF
 * area range, or an IS-IS summary of level 1.
 *
 * @param covered the routers and destinations whose addresses are in it
 * @param links the links whose subnets are in it, which count for its cost
 */
public record AddressRange(
    String name, List<Border> borders, List<String> covered, List<String> links) {

  public AddressRange {
    borders = List.copyOf(borders);
    covered = List.copyOf(covered);
    links = List.copyOf(links);
  }

  /**
   * Whether the two cover one address, and equally many in all. The one that is declared first is
   * then taken to have the longer prefix.
   */
  public boolean tiesWith(AddressRange other) {
    return covered.size() == other.covered.size()
        && !Collections.disjoint(new HashSet<>(covered), other.covered);
  }

  public AddressRange withCovered(List<String> value) {
    return new AddressRange(name, borders, value, links);
  }

  public AddressRange withLinks(List<String> value) {
    return new AddressRange(name, borders, covered, value);
  }

  /** What a border router announces for the range while it reaches a part of it. */
  public enum Announcement {
    /** The cost of the farthest part (RFC 2328). */
    HIGHEST,
    /** The cost of the nearest part (RFC 1583). */
    LOWEST,
    /** A configured cost. */
    FIXED,
    /** Nothing, neither the range nor its parts. */
    SUPPRESSED
  }

  /**
   * A router that has the range.
   *
   * @param cost counts only if it is {@link Announcement#FIXED}
   */
  public record Border(String router, Announcement announcement, int cost) {}
}
