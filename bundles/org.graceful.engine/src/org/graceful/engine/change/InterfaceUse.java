package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;

/**
 * An interface of a router, and what it is used for.
 *
 * @param end the direction of the link that leaves the router
 * @param user the link itself, or the member of it that has the interface
 */
public record InterfaceUse(Direction end, Equipment user, String name) {
  /** Those of the link itself and of these members at that end, as far as they are named. */
  static List<InterfaceUse> at(Direction end, List<Member> members) {
    List<InterfaceUse> uses = new ArrayList<>();
    String own = end.source().interfaceName();
    if (own != null) {
      uses.add(new InterfaceUse(end, end.link(), own));
    }
    for (Member member : members) {
      String port = member.interfaceAt(end);
      if (port != null) {
        uses.add(new InterfaceUse(end, member, port));
      }
    }
    return uses;
  }

  /** An interface's name without its unit. */
  public static String portOf(String name) {
    return name.replaceFirst("\\.[0-9]+$", "");
  }

  /** The physical port or the bundle that it is on. */
  public String port() {
    return portOf(name);
  }

  /** Whether it is a port in a bundle. */
  public boolean isMember() {
    return user instanceof Member;
  }

  /** Whether the two can never be in service together. A member has its port to itself. */
  boolean excludes(InterfaceUse other) {
    return name.equals(other.name)
        || isMember() && name.equals(other.port())
        || other.isMember() && other.name.equals(port());
  }

  /** Whether it is a link on the port itself, or on Junos's unit 0, and the other on a unit. */
  boolean underlies(InterfaceUse other, Network network) {
    Platform platform = network.router(end.from()).orElseThrow().platform();
    boolean untagged =
        platform != null && platform.hasUntaggedUnit()
            ? name.equals(port()) || name.equals(port() + ".0")
            : name.equals(port()) && (platform == null || platform.namesWholePorts());
    return untagged && port().equals(other.port());
  }

  /** For people: "interface Hu1/0/1 of c". */
  public String label() {
    return "interface " + name + " of " + end.from();
  }
}
