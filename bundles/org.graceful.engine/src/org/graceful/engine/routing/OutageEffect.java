package org.graceful.engine.routing;

/**
 * What one outage does to the loads of one target's traffic.
 *
 * @param witnesses the routers that it was worked out from, each shifted left by two bits that hold
 *     its reasons in a {@link RepairTrace}
 */
record OutageEffect(LoadDifference loads, int[] witnesses) {
  static final int REASON_BITS = 2;

  private static final int OVERHEAD_BYTES = 80;

  /** Whether it still holds, given by node the reasons for which a router no longer serves. */
  boolean survives(byte[] outdated) {
    for (int witness : witnesses) {
      if ((outdated[witness >> REASON_BITS] & witness) != 0) {
        return false;
      }
    }
    return true;
  }

  long bytes() {
    return OVERHEAD_BYTES + loads.bytes() + (long) Integer.BYTES * witnesses.length;
  }
}
