package org.graceful.importers.database;

import inet.ipaddr.ipv6.IPv6Address;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.importers.device.Address;

/**
 * A prefix, with the metric at which it is announced.
 *
 * @param width the bits of an address of its family
 */
public record Prefix(BigInteger bits, int length, int width, int metric) {
  public Prefix {
    bits = bits.shiftRight(width - length).shiftLeft(width - length);
  }

  /** Reads an address, and a mask that is a dotted quad or a length. */
  public static Optional<Prefix> parse(String address, String mask, int metric) {
    return Address.parse(address, mask.contains(".") || mask.startsWith("/") ? mask : "/" + mask)
        .map(
            parsed ->
                new Prefix(
                    parsed.host().getValue(),
                    parsed.prefixLength(),
                    parsed.host().getBitCount(),
                    metric));
  }

  public boolean isIpv6() {
    return width > Integer.SIZE;
  }

  boolean isHost() {
    return length == width;
  }

  boolean isDefault() {
    return length == 0;
  }

  /** Whether it holds the other's addresses, which may be the same. */
  boolean covers(Prefix other) {
    return width == other.width
        && length <= other.length
        && bits.xor(other.bits).bitLength() <= width - length;
  }

  boolean holds(String address) {
    return parse(address, "/" + width, 0).filter(this::covers).isPresent();
  }

  /** The wider prefixes that hold it, the narrowest first, and without a metric. */
  Stream<Prefix> subnets() {
    return IntStream.rangeClosed(1, length)
        .mapToObj(less -> new Prefix(bits, length - less, width, 0));
  }

  Prefix withMetric(int value) {
    return new Prefix(bits, length, width, value);
  }

  /** The same for all that announce these addresses. */
  Prefix withoutMetric() {
    return withMetric(0);
  }

  /** For people: "10.0.0.0/30". */
  public String label() {
    return (isIpv6() ? new IPv6Address(bits).toCanonicalString() : Address.dotted(bits.intValue()))
        + "/"
        + length;
  }
}
