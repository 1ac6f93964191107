package org.graceful.engine.network;

/**
 * A weight that an interface has beside the simulated one: for the other address family, in another
 * area or level, or in another IGP. The link is empty only when that is raised too.
 *
 * @param igp with its area or level
 * @param isDefault whether the router has the weight without any statement
 */
public record OtherWeight(Igp igp, int weight, boolean isDefault, MetricForm form) {
  /** The weight that moves its traffic off the link. */
  public int drainWeight() {
    return Math.max(weight, igp.protocol().drainWeight());
  }

  /** Whether it is a multi-area adjacency of that IGP which has no cost of its own. */
  public boolean follows(Igp simulated) {
    return form.secondary()
        && isDefault
        && !simulated.protocol().isIsis()
        && igp.ipv6() == simulated.ipv6();
  }

  /** For people: "IPv6 metric in level 2", "OSPFv3 cost in area 0". */
  public String label() {
    if (igp.protocol().isIsis()) {
      return (igp.ipv6() ? "IPv6" : "IS-IS") + " metric in level " + igp.level();
    }
    return (igp.ipv6() ? "OSPFv3" : "OSPF") + " cost in area " + igp.area();
  }
}
