package org.graceful.engine.routing.failures;

import org.graceful.engine.routing.flow.LoadDifference;
import org.graceful.engine.routing.flow.RepairTrace;

/**
 * What one outage does to the loads of one target's traffic.
 *
 * @param routersRead the routers that it was worked out from, each shifted left by two bits that
 *     hold its reasons in a {@link RepairTrace}
 */
record OutageEffect(LoadDifference loads, int[] routersRead) {
  static final int REASON_BITS = 2;

  private static final int OVERHEAD_BYTES = 80;

  /** Whether it still holds, given by node the reasons for which a router no longer serves. */
  boolean survives(byte[] outdated) {
    for (int read : routersRead) {
      if ((outdated[read >> REASON_BITS] & read) != 0) {
        return false;
      }
    }
    return true;
  }

  long bytes() {
    return OVERHEAD_BYTES + loads.bytes() + (long) Integer.BYTES * routersRead.length;
  }
}
