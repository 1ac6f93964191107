package org.graceful.engine.network;

import java.util.List;
import java.util.Set;

/**
 * What the commands that set and restore a weight must know of the config at one end of a link.
 * Routing does not depend on it.
 *
 * @param form that of the simulated weight
 */
public record InterfaceSetup(MetricForm form, List<OtherWeight> otherWeights) {
  public static final InterfaceSetup NONE = new InterfaceSetup(MetricForm.PLAIN, List.of());

  public InterfaceSetup {
    otherWeights = List.copyOf(otherWeights);
  }

  /** Whether the other says the same, in whatever order. */
  public boolean matches(InterfaceSetup other) {
    return form.equals(other.form)
        && Set.copyOf(otherWeights).equals(Set.copyOf(other.otherWeights));
  }

  /** Whether a ticket without it could leave traffic on the link, or change its config. */
  public boolean isNeeded() {
    return form.secondary() || form.kept().isNeeded() || !otherWeights.isEmpty();
  }
}
