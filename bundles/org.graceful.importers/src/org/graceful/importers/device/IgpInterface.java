package org.graceful.importers.device;

import org.graceful.engine.network.MetricForm;
import org.graceful.text.Place;

/**
 * An interface on which an IGP is enabled.
 *
 * @param place where the config enables it
 * @param passive whether it sends no hellos, and so has no neighbours
 */
public record IgpInterface(
    Interface via, Place place, Cost cost, boolean passive, Hellos hellos, MetricForm form) {
  /** One whose metric has no special form. */
  public IgpInterface(Interface via, Place place, Cost cost, boolean passive, Hellos hellos) {
    this(via, place, cost, passive, hellos, MetricForm.PLAIN);
  }

  /** Whether it sends hellos. */
  public boolean isActive() {
    return via.isRouting() && !passive && via.kind() != Interface.Kind.LOCAL;
  }

  /** The stated network type, or else that of the medium. */
  public NetworkType networkType() {
    return hellos.type().orElse(via.unnumbered() ? NetworkType.UNKNOWN : via.medium());
  }
}
