package org.graceful.importers.database;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.importers.database.Advertisement.Flag;

/**
 * What the LSPs of one IS-IS domain say for IPv4, and what for IPv6. A router routes IPv6 over the
 * standard adjacencies, unless it has a separate topology for it (RFC 5120).
 */
final class AddressFamilies {
  private final Set<String> separate;
  private final Set<String> withoutIpv6;
  private final Set<String> onlyIpv6;
  private final Set<String> withoutIpv4;
  private final boolean anyIpv4;
  private final boolean anyIpv6;

  AddressFamilies(List<Listing> listings) {
    List<Advertisement> lsps =
        listings.stream()
            .flatMap(listing -> listing.advertisements().stream())
            .filter(lsp -> lsp.origin().isRouter() && !lsp.has(Flag.WITHDRAWN))
            .toList();
    Function<Predicate<Advertisement>, Set<String>> routers =
        test -> lsps.stream().filter(test).map(AddressFamilies::router).collect(Collectors.toSet());

    Set<String> announceIpv4 = routers.apply(lsp -> !lsp.prefixes().isEmpty());
    Set<String> speakIpv4 = routers.apply(lsp -> lsp.has(Flag.SPEAKS_IPV4));
    Set<String> inStandard = routers.apply(lsp -> !lsp.neighbours().isEmpty());
    separate = routers.apply(lsp -> lsp.has(Flag.IPV6_TOPOLOGY));
    Set<String> speakIpv6 =
        routers.apply(
            lsp ->
                lsp.has(Flag.SPEAKS_IPV6)
                    || lsp.has(Flag.IPV6_TOPOLOGY)
                    || !lsp.ipv6Prefixes().isEmpty());
    withoutIpv6 = routers.apply(lsp -> !speakIpv6.contains(router(lsp)));
    onlyIpv6 =
        routers.apply(
            lsp ->
                !announceIpv4.contains(router(lsp))
                    && (inStandard.contains(router(lsp))
                        ? !lsp.ipv6Prefixes().isEmpty()
                        : !lsp.ipv6Neighbours().isEmpty()));
    anyIpv4 = !announceIpv4.isEmpty();
    anyIpv6 = !speakIpv6.isEmpty();
    withoutIpv4 =
        routers.apply(
            lsp -> anyIpv4 && onlyIpv6.contains(router(lsp)) && !speakIpv4.contains(router(lsp)));
  }

  private static String router(Advertisement lsp) {
    return lsp.origin().name();
  }

  boolean hasIpv6() {
    return anyIpv6;
  }

  /** As with configs, IPv6 makes a network only if some router has no IPv4. */
  boolean makesNetwork(boolean ipv6) {
    return ipv6 ? !onlyIpv6.isEmpty() : anyIpv4 || onlyIpv6.isEmpty();
  }

  /** The listing with the routers, entries and prefixes of one family. */
  Listing of(Listing listing, boolean ipv6) {
    Set<String> absent = ipv6 ? withoutIpv6 : withoutIpv4;
    Predicate<Vertex> present = vertex -> !vertex.isRouter() || !absent.contains(vertex.name());
    return new Listing(
        listing.source(),
        listing.area().withIpv6(ipv6),
        listing.viewer(),
        listing.type(),
        listing.advertisements().stream()
            .filter(lsp -> present.test(lsp.origin()))
            .map(lsp -> ipv6 ? forIpv6(lsp) : lsp)
            .map(
                lsp ->
                    lsp.saying(
                        lsp.flags(),
                        lsp.neighbours().stream()
                            .filter(entry -> present.test(entry.vertex()))
                            .toList(),
                        lsp.prefixes()))
            .toList(),
        listing.gaps());
  }

  /** All topologies share the LSP of a LAN. */
  private Advertisement forIpv6(Advertisement lsp) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    Map.of(
            Flag.WITHDRAWN, Flag.WITHDRAWN,
            Flag.IPV6_OVERLOADED, Flag.OVERLOADED,
            Flag.IPV6_ATTACHED, Flag.ATTACHED)
        .forEach(
            (stated, meant) -> {
              if (lsp.has(stated)) {
                flags.add(meant);
              }
            });
    boolean own = lsp.origin().isRouter() && separate.contains(router(lsp));
    return lsp.saying(flags, own ? withBandwidths(lsp) : lsp.neighbours(), lsp.ipv6Prefixes());
  }

  /**
   * TE attributes mostly stand only in the standard entry, which is the same link if both are
   * alone.
   */
  private static List<Neighbour> withBandwidths(Advertisement lsp) {
    Map<Vertex, List<Neighbour>> standard =
        lsp.neighbours().stream().collect(Collectors.groupingBy(Neighbour::vertex));
    Map<Vertex, Long> counts =
        lsp.ipv6Neighbours().stream()
            .collect(Collectors.groupingBy(Neighbour::vertex, Collectors.counting()));
    return lsp.ipv6Neighbours().stream()
        .map(
            entry -> {
              List<Neighbour> same = standard.getOrDefault(entry.vertex(), List.of());
              boolean alone = same.size() == 1 && counts.getOrDefault(entry.vertex(), 0L) == 1;
              return entry.bandwidth() == 0 && alone
                  ? entry.withBandwidth(same.get(0).bandwidth())
                  : entry;
            })
        .toList();
  }
}
