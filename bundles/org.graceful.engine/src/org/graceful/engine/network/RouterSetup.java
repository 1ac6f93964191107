package org.graceful.engine.network;

import java.util.List;
import java.util.Set;
import org.graceful.text.config.KeptConfig;

/**
 * What the commands that drain and restore a router must know of its config. Routing does not
 * depend on it.
 */
public record RouterSetup(KeptConfig kept, List<OtherIgp> otherIgps) {
  public static final RouterSetup NONE = new RouterSetup(KeptConfig.NONE, List.of());

  public RouterSetup {
    otherIgps = List.copyOf(otherIgps);
  }

  /** Whether the other says the same, in whatever order. */
  public boolean matches(RouterSetup other) {
    return kept.canonical().equals(other.kept.canonical())
        && Set.copyOf(otherIgps).equals(Set.copyOf(other.otherIgps));
  }

  /** Whether a ticket without it could leave traffic on the router, or change its config. */
  public boolean isNeeded() {
    return kept.isNeeded() || !otherIgps.isEmpty();
  }
}
