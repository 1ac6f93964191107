package org.graceful.engine.network;

/**
 * What the overload of a border router does to the routes that it passes between areas or levels.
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
    /** It passes its routes. Overloaded, it stops in IS-IS, and raises their costs in OSPF. */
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

  /** What the router does while it is overloaded: as its config then says, or else as a drain. */
  public static Passing underOverload(Router router, NetworkState state) {
    RouterSettings settings = state.settings(router.name());
    return settings.overloaded() && state.network().hierarchy().isBorder(router)
        ? settings.passing()
        : underDrain(router, state.network());
  }

  /** What it does while it is drained, which depends on its platform. */
  public static Passing underDrain(Router router, Network network) {
    Platform platform = router.platform();
    return platform != null
            && platform.passesWhenDrained(network.igp())
            && network.hierarchy().isBorder(router)
        ? ROUTES
        : USUAL;
  }

  /** Whether an overloaded router can still attract traffic between areas or levels. */
  public boolean attractsTraffic() {
    return kind == Kind.ROUTES || kind == Kind.AT_COST;
  }

  /** What becomes of transit traffic at an overloaded router, for people. */
  public String effect() {
    return attractsTraffic()
        ? "still passes routes between areas or levels"
        : "turns transit traffic away";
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
