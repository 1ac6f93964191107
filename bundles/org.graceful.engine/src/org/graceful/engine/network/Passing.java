package org.graceful.engine.network;

/**
 * What the overload in a border router's config does to the routes that it passes between areas or
 * levels, where that is not what a drain does.
 *
 * @param cost counts only for {@link Kind#AT_COST}
 */
public record Passing(Kind kind, int cost) {
  public static final Passing USUAL = new Passing(Kind.USUAL, 0);
  public static final Passing ROUTES = new Passing(Kind.ROUTES, 0);
  public static final Passing NOTHING = new Passing(Kind.NOTHING, 0);

  /** What a drained OSPF border router gives as the cost of all its summaries. */
  public static final int DRAINED_COST = 0xFF_0000;

  /** LSInfinity: a summary of this cost is no route. */
  public static final int UNUSABLE_COST = 0xFF_FFFF;

  /** In IS-IS, all but the first also keep the router from being anybody's default. */
  public enum Kind {
    /** Overloaded, it acts as when it is drained. Otherwise it passes its routes. */
    USUAL,
    /** It passes its routes at their own costs, also if it is overloaded. */
    ROUTES,
    /** In IS-IS: it passes none, also if it does not set the overload bit. */
    NOTHING,
    /** In OSPF: overloaded, it gives all its summaries and defaults one cost. */
    AT_COST
  }

  /** Summaries of that cost. */
  public static Passing at(int cost) {
    return cost == DRAINED_COST ? USUAL : new Passing(Kind.AT_COST, cost);
  }

  /** As a plan says it; empty for what is usual. */
  public String words() {
    return switch (kind) {
      case USUAL -> "";
      case ROUTES -> "passes routes";
      case NOTHING -> "passes nothing";
      case AT_COST -> "passes at " + cost;
    };
  }
}
