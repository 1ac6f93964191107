package org.graceful.importers.device;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * An interface in a router's default VRF.
 *
 * @param up false if it, its port or all of its members are shut
 * @param addresses for an unnumbered interface, those that it borrows
 * @param speed what the hardware carries
 * @param bandwidth what the config states, in bit/s
 * @param shaper its own, without that of its port or its members
 * @param nominal what the router takes for the bandwidth of a virtual interface that states none
 * @param medium the network type that an IGP takes if none is stated
 * @param vlan the tag of a unit; empty if it has none or the config does not say
 * @param riskGroups the shared-risk groups that take all of it down, by their numbers where known
 * @param members of a bundle, those that are not shut
 * @param minimum of a bundle, what it needs of those to stay up
 * @param parent the port or bundle that a VLAN unit runs over
 */
public record Interface(
    String name,
    Place place,
    Kind kind,
    boolean up,
    List<Address> addresses,
    boolean unnumbered,
    String description,
    Speed speed,
    OptionalDouble bandwidth,
    Shaper shaper,
    Optional<Speed> nominal,
    Mtu mtu,
    NetworkType medium,
    String vlan,
    List<String> riskGroups,
    List<Interface> members,
    BundleMinimum minimum,
    @Nullable Interface parent) {

  /** What an interface is made of. */
  public enum Kind {
    /** A port, a bundle of ports, or a unit on either. */
    WIRED,
    /** A tunnel or a switched VLAN interface, whose path the config does not show. */
    VIRTUAL,
    /** A port that is switched or bundled, so that its addresses and IGPs have no effect. */
    UNROUTED,
    /** A loopback or management interface, which carries no transit traffic. */
    LOCAL
  }

  /** The stated bandwidth, or else the speed. No shaper counts here. */
  public Speed capacity() {
    return bandwidth.isPresent() ? Speed.known(bandwidth.getAsDouble()) : speed;
  }

  /**
   * What this end's hardware tells about the speed of the other. A bundle has only as many members
   * up as the end with fewer, and they may be the slowest.
   */
  public Speed speedTowards(Interface far) {
    int count = far.port().members.size();
    if (count == 0 || count >= port().members.size()) {
      return speed;
    }
    double rate =
        port().members.stream()
            .mapToDouble(member -> member.capacity().rate())
            .sorted()
            .limit(count)
            .sum();
    return new Speed(rate, speed.guessed());
  }

  /**
   * The bandwidth from which the router derives a cost. The far end's speed stands in where this
   * one's is a guess, but tells nothing for certain about a virtual interface.
   */
  public Speed bandwidthForCost(Speed far) {
    if (!capacity().guessed()) {
      return capacity();
    }
    Speed ofWire = speed.orSlower(far);
    return kind == Kind.VIRTUAL ? nominal.orElse(Speed.guess(ofWire.rate())) : ofWire;
  }

  /** Whether its addresses are in use. */
  public boolean isRouting() {
    return up && kind != Kind.UNROUTED;
  }

  /** The port or bundle whose capacity and fate it shares; itself, unless it is a unit. */
  public Interface port() {
    return parent == null ? this : parent;
  }
}
