package org.graceful.importers.assembly;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;
import org.graceful.importers.device.Address;

/**
 * What a source knows of a link.
 *
 * @param link with its area or levels, if the source has any; its name is empty unless one is
 *     stated
 * @param ifParallel follows a made-up name where other links join the same two routers
 * @param suffix follows a made-up name in any case
 * @param ports those that its ends share with other links
 * @param guess to warn of
 * @param addresses of its ends, which decide whether it is in a range
 */
public record KnownLink(
    Link link,
    String ifParallel,
    String suffix,
    List<SharedPort> ports,
    Optional<GuessedCapacity> guess,
    List<Address> addresses) {
  /** The second end of a router's link to a LAN, which has no name yet. */
  public static final End AT_LAN = End.at("", 0);

  /** The port's name is empty unless one is stated. */
  public record SharedPort(Port port, Optional<GuessedCapacity> guess) {}

  /** One of which nothing else is known. */
  public static KnownLink of(Link link) {
    return new KnownLink(link, "", "", List.of(), Optional.empty(), List.of());
  }
}
