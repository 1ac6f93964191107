package org.graceful.engine.network;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A router's operating system, which decides the commands in a ticket. */
public enum Platform {
  FRR,
  IOS,
  IOSXR,
  JUNOS,
  EOS,
  NXOS,
  /** Nokia SR OS with the model-driven command line. */
  SROS,
  /** Nokia SR OS with the classic one. */
  SROS_CLASSIC;

  /** The name in a plan. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The platform with that name in a plan. */
  public static Optional<Platform> byKeyword(String keyword) {
    return Arrays.stream(values()).filter(value -> value.keyword().equals(keyword)).findFirst();
  }

  /** Whether a weight that follows the bandwidth is rounded to the nearest number, and not down. */
  public boolean roundsDefaultWeight() {
    return this == FRR;
  }

  /** What it does as an OSPF border router unless it is told otherwise. */
  public BorderRule borderRule() {
    return switch (this) {
      case FRR, IOS, IOSXR, EOS, NXOS -> BorderRule.RFC3509;
      case JUNOS, SROS, SROS_CLASSIC -> BorderRule.RFC2328;
    };
  }

  /** Whether a border router that is drained still passes its routes at their own costs. */
  boolean passesWhenDrained(Igp igp) {
    if (igp.protocol().isIsis()) {
      return this == EOS;
    }
    return switch (this) {
      case IOS, NXOS, EOS -> false;
      case FRR, IOSXR -> igp.ipv6();
      case JUNOS, SROS, SROS_CLASSIC -> true;
    };
  }

  /** Whether one statement sets an interface's weight in all its IS-IS levels, or OSPF areas. */
  public boolean hasOneWeightPerInterface(boolean isis) {
    return this == EOS || !isis && (this == NXOS || this == FRR);
  }

  /** Whether the cost of an interface's further OSPF areas has other commands than its own. */
  public boolean namesSecondaryAreas() {
    return this == IOS || this == IOSXR;
  }

  /** Whether a link can end on a physical port itself, whose shutdown also stops its units. */
  public boolean namesWholePorts() {
    return this != JUNOS && this != SROS && this != SROS_CLASSIC;
  }

  /** Whether a port's untagged link is on its unit 0. */
  public boolean hasUntaggedUnit() {
    return this == JUNOS;
  }

  /** Whether any level-2 neighbour makes it set the attached bit, even one in its own area. */
  public boolean attachesByAnyNeighbour() {
    return this == FRR;
  }

  /**
   * Whether it reads only the style of IS-IS metrics that it sends, unless it is told otherwise.
   */
  public boolean needsTransitionStyle() {
    return this != JUNOS && this != SROS && this != SROS_CLASSIC;
  }

  /** Whether it sends wide metrics beside its narrow ones without being told to. */
  public boolean sendsBothStyles() {
    return this == JUNOS;
  }

  /** Whether it takes a metric above 63 in the narrow style, and sends 63 for it. */
  public boolean capsNarrowMetrics() {
    return this != IOS && this != FRR;
  }

  /** Whether it can be overloaded in that IGP. FRR's only switch in OSPFv3 drops its own routes. */
  public boolean hasOverload(Igp igp) {
    return this != FRR || igp.protocol().isIsis() || !igp.ipv6();
  }
}
