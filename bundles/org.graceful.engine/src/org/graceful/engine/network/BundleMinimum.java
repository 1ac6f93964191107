package org.graceful.engine.network;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.Tolerance;
import org.graceful.text.spelling.Units;

/**
 * What must be up of a bundle's members, or the routers take the whole bundle down.
 *
 * @param members how many; at least 1
 * @param capacity their sum in bit/s, or 0
 */
public record BundleMinimum(int members, double capacity) {
  /** The bundle lasts as long as any member. */
  public static final BundleMinimum NONE = new BundleMinimum(1, 0);

  /** More than any platform allows. */
  public static final int MOST_MEMBERS = 10_000;

  public BundleMinimum {
    if (members < 1 || !(capacity >= 0 && Double.isFinite(capacity))) {
      throw new IllegalArgumentException("a bundle's minimum is out of range");
    }
  }

  /** Whether the bundle stays up with that many members, which carry that much together. */
  public boolean isMetBy(int membersUp, double capacityUp) {
    return membersUp >= members && capacityUp >= capacity * (1 - Tolerance.RATIO);
  }

  /** What holds if the bundle must meet both, as when each end has its own. */
  public BundleMinimum and(BundleMinimum other) {
    return new BundleMinimum(Math.max(members, other.members), Math.max(capacity, other.capacity));
  }

  /** For people: "2 members and 200G". */
  public String label() {
    List<String> parts = new ArrayList<>();
    if (members > 1 || capacity == 0) {
      parts.add(Units.count(members, "member"));
    }
    if (capacity > 0) {
      parts.add(Units.rate(capacity));
    }
    return String.join(" and ", parts);
  }
}
