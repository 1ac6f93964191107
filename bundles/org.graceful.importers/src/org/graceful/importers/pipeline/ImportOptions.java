package org.graceful.importers.pipeline;

import java.util.Optional;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.device.Area;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for an import. For configs they pick among the routing domains; those that are
 * left open pick all. For a topology file only the name and the protocol count.
 *
 * @param protocol OSPF, or either style of IS-IS for IS-IS
 * @param area an OSPF area, as a number or a dotted quad
 * @param router a router that the domain must hold
 */
public record ImportOptions(
    @Nullable String name,
    @Nullable Protocol protocol,
    @Nullable String area,
    @Nullable Integer level,
    @Nullable String router) {
  public static final ImportOptions ALL = named(null);

  /** All domains, under that name. */
  public static ImportOptions named(@Nullable String name) {
    return new ImportOptions(name, null, null, null, null);
  }

  /** Whether one area or level is asked for, and not whole routing domains. */
  public boolean takesPart() {
    return area != null || level != null;
  }

  boolean picks(Domain domain) {
    return (protocol == null || protocol.isIsis() == domain.area().isis())
        && (area == null || Area.ospf(area).equals(Optional.of(domain.area().withIpv6(false))))
        && (level == null || Area.level(level).equals(domain.area().withIpv6(false)))
        && (router == null || domain.network().isRouter(router));
  }
}
