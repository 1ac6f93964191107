package org.graceful.importers.device;

/** Whether OSPF refuses a neighbour with a larger MTU, or IS-IS pads its hellos to its own. */
public enum MtuCheck {
  ALWAYS,
  /**
   * Only the first hellos are padded. Whether that keeps an adjacency down depends on the release.
   */
  AT_FIRST,
  NEVER;

  /** Always, or else never. */
  public static MtuCheck onlyIf(boolean checks) {
    return checks ? ALWAYS : NEVER;
  }
}
