package org.graceful.importers.database;

import java.util.List;
import java.util.Set;
import org.graceful.text.Place;

/**
 * One OSPF LSA, or one fragment of an IS-IS LSP.
 *
 * @param part tells apart those of one kind and origin; empty for a router LSA and for an LSP's
 *     first fragment
 * @param sequence higher for a later version
 * @param areaAddress an IS-IS router's; else empty
 * @param ipv6Neighbours those of a separate IPv6 topology
 */
public record Advertisement(
    Place place,
    Kind kind,
    Vertex origin,
    String part,
    long sequence,
    Set<Flag> flags,
    String areaAddress,
    List<Neighbour> neighbours,
    List<Prefix> prefixes,
    List<Neighbour> ipv6Neighbours,
    List<Prefix> ipv6Prefixes) {
  /** What it tells. */
  public enum Kind {
    /** The origin's neighbours and prefixes. */
    LINKS,
    /** A prefix that an OSPF border router reaches in another area. */
    SUMMARY,
    /** The bandwidth of an OSPF link. */
    TRAFFIC_ENGINEERING
  }

  /** What its header and its options say. */
  public enum Flag {
    /** It is purged, or has reached the highest age. */
    WITHDRAWN,
    OVERLOADED,
    ATTACHED,
    /** OSPF's B bit. */
    BORDER,
    /** OSPF's E bit, which no router sets in a stub area or an NSSA. */
    EXTERNAL_ROUTING,
    /** It lists a virtual link. */
    VIRTUAL_LINK,
    /** An IS-IS router names IPv4 among its protocols. */
    SPEAKS_IPV4,
    SPEAKS_IPV6,
    /** It routes IPv6 in a topology of its own (RFC 5120). */
    IPV6_TOPOLOGY,
    /** A topology has its own bits. */
    IPV6_OVERLOADED,
    IPV6_ATTACHED
  }

  public Advertisement {
    flags = Set.copyOf(flags);
    neighbours = List.copyOf(neighbours);
    prefixes = List.copyOf(prefixes);
    ipv6Neighbours = List.copyOf(ipv6Neighbours);
    ipv6Prefixes = List.copyOf(ipv6Prefixes);
  }

  /** The same with this content, and nothing besides for IPv6. */
  Advertisement saying(Set<Flag> newFlags, List<Neighbour> entries, List<Prefix> announced) {
    return new Advertisement(
        place,
        kind,
        origin,
        part,
        sequence,
        newFlags,
        areaAddress,
        entries,
        announced,
        List.of(),
        List.of());
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** The same for all versions of it. */
  List<Object> identity() {
    return List.of(kind, origin, part);
  }

  /** The later of two versions. Of equals, the one that the dump shows more of. */
  Advertisement orLater(Advertisement other) {
    if (sequence != other.sequence) {
      return sequence > other.sequence ? this : other;
    }
    if (has(Flag.WITHDRAWN) != other.has(Flag.WITHDRAWN)) {
      return has(Flag.WITHDRAWN) ? this : other;
    }
    return detail() >= other.detail() ? this : other;
  }

  private long detail() {
    return neighbours.size()
        + prefixes.size()
        + ipv6Neighbours.size()
        + ipv6Prefixes.size()
        + neighbours.stream().filter(each -> !each.local().isEmpty()).count();
  }
}
