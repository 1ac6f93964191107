package org.graceful.importers.device;

import java.util.Optional;
import java.util.regex.Pattern;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Protocol;

/** An OSPF area or an IS-IS level, for one address family. IPv4 and backbones sort first. */
public record Area(boolean isis, int number, boolean ipv6) implements Comparable<Area> {
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,10}");

  public static Area level(int level) {
    return new Area(true, level, false);
  }

  /** The OSPF area with that identifier, given as a number or as a dotted quad. */
  public static Optional<Area> ospf(String id) {
    if (DECIMAL.matcher(id).matches() && Long.parseLong(id) >> Integer.SIZE == 0) {
      return Optional.of(new Area(false, Integer.parseUnsignedInt(id), false));
    }
    return Address.bits(id).stream().mapToObj(bits -> new Area(false, bits, false)).findAny();
  }

  /** The same area or level for IPv6, or for IPv4. */
  public Area withIpv6(boolean value) {
    return new Area(isis, number, value);
  }

  /** An IGP that runs in it, with an OSPF area spelt that way. */
  public Igp igp(Protocol protocol, String spelling) {
    return isis ? new Igp(protocol, null, number, ipv6) : new Igp(protocol, spelling, null, ipv6);
  }

  /** For people: "IS-IS", "OSPF" or "OSPFv3". */
  public String protocol() {
    return isis ? "IS-IS" : ipv6 ? "OSPFv3" : "OSPF";
  }

  /** For people: "OSPF area 0.0.0.1", "IS-IS level 2". */
  public String label() {
    return protocol()
        + (isis
            ? " level " + number + (ipv6 ? " for IPv6" : "")
            : " area " + Address.dotted(number));
  }

  @Override
  public int compareTo(Area other) {
    if (ipv6 != other.ipv6) {
      return ipv6 ? 1 : -1;
    }
    if (isis != other.isis) {
      return isis ? -1 : 1;
    }
    return isis ? other.number - number : Integer.compareUnsigned(number, other.number);
  }
}
