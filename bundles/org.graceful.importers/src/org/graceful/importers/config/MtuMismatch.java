package org.graceful.importers.config;

import java.util.Optional;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.device.MtuCheck;

/**
 * MTUs that keep an adjacency down. OSPF refuses a neighbour that announces a larger one (RFC 2328,
 * 10.6), and an IS-IS hello that is padded to a larger one does not arrive.
 *
 * @param certain false if it rests on a default, on the first hellos, or on a few bytes that a port
 *     may tolerate
 */
record MtuMismatch(String detail, boolean certain) {
  /** Ports leave room for this many bytes of tags and labels. */
  private static final int TOLERATED = 8;

  static Optional<MtuMismatch> between(Endpoint one, Endpoint other) {
    return refusal(one, other).or(() -> refusal(other, one));
  }

  private static Optional<MtuMismatch> refusal(Endpoint sender, Endpoint receiver) {
    Area area = sender.instance.area();
    Mtu.Limit ofOspf = area.ipv6() ? Mtu.Limit.IPV6 : Mtu.Limit.IPV4;
    Mtu.Size sent = sender.via().mtu().of(area.isis() ? Mtu.Limit.ISIS : ofOspf).orElse(null);
    Mtu.Size taken = receiver.via().mtu().of(area.isis() ? Mtu.Limit.PORT : ofOspf).orElse(null);
    MtuCheck check = (area.isis() ? sender : receiver).attachment.hellos().mtuCheck();
    if (check == MtuCheck.NEVER || sent == null || taken == null || sent.bytes() <= taken.bytes()) {
      return Optional.empty();
    }
    boolean tolerable =
        check == MtuCheck.AT_FIRST || area.isis() && sent.bytes() - taken.bytes() <= TOLERATED;
    String detail =
        "%s %s and %s takes %s"
            .formatted(
                sender.label(),
                (area.isis() ? "pads its hellos to " : "announces an MTU of ") + label(sent),
                receiver.label(),
                label(taken));
    return Optional.of(new MtuMismatch(detail, sent.stated() && taken.stated() && !tolerable));
  }

  private static String label(Mtu.Size size) {
    return size.bytes() + " bytes" + (size.stated() ? "" : " by default");
  }
}
