package org.graceful.engine.network;

import org.graceful.text.config.KeptConfig;
import org.jspecify.annotations.Nullable;

/**
 * An IGP or topology that a router runs on the network's links, and that is not simulated.
 *
 * @param process its number or tag, if it has one and that is known
 */
public record OtherIgp(boolean isis, boolean ipv6, @Nullable String process, KeptConfig kept) {
  /** Whether the weight is one of this protocol and address family. */
  public boolean runs(OtherWeight weight) {
    return isis == weight.igp().protocol().isIsis() && ipv6 == weight.igp().ipv6();
  }

  /** For people: "OSPFv3", "IS-IS for IPv6". */
  public String label() {
    if (isis) {
      return ipv6 ? "IS-IS for IPv6" : "IS-IS";
    }
    return ipv6 ? "OSPFv3" : "OSPF";
  }
}
