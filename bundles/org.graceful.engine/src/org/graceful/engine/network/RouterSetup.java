package org.graceful.engine.network;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the commands that drain and restore a router must know of its config. Routing does not
 * depend on it.
 *
 * @param untagged whether its IS-IS process has no tag
 * @param topology counts where the network routes IPv6 by IS-IS
 * @param inactive deactivated statements, each with its full path, that would stay so if a command
 *     set them. Only {@link KnownWords} are kept.
 */
public record RouterSetup(
    boolean untagged,
    Ipv6Topology topology,
    KeptOverload overload,
    List<OtherIgp> otherIgps,
    List<String> inactive) {
  public static final RouterSetup NONE =
      new RouterSetup(false, Ipv6Topology.UNKNOWN, KeptOverload.NONE, List.of(), List.of());

  public RouterSetup {
    otherIgps = List.copyOf(otherIgps);
    inactive =
        inactive.stream().flatMap(text -> KnownWords.ofInactive(text).stream()).distinct().toList();
  }

  /** Whether an overload statement of the config has more in it than is kept here. */
  public boolean hasPartialOverload() {
    return Stream.of(
            overload.options().stream(),
            otherIgps.stream().flatMap(other -> other.overload().options().stream()),
            inactive.stream())
        .flatMap(texts -> texts)
        .anyMatch(text -> text.endsWith(KnownWords.REST));
  }
}
