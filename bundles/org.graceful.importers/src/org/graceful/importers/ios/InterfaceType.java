package org.graceful.importers.ios;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.device.Speed;

/** The kinds of interface that Cisco and Arista names stand for, and how they are abbreviated. */
public enum InterfaceType {
  // An abbreviation means the first type that it fits.
  ETHERNET("Ethernet", Speed.known(10e6)),
  FAST_ETHERNET("FastEthernet", Speed.known(100e6)),
  GIGABIT("GigabitEthernet", Speed.known(1e9)),
  TEN_GIGABIT("TenGigabitEthernet", Speed.known(10e9), "TenGigE"),
  TWO_GIGABIT("TwoGigabitEthernet", Speed.known(2.5e9)),
  FIVE_GIGABIT("FiveGigabitEthernet", Speed.known(5e9)),
  TWENTY_FIVE_GIGABIT("TwentyFiveGigE", Speed.known(25e9), "TwentyFiveGigabitEthernet", "TF"),
  FORTY_GIGABIT("FortyGigabitEthernet", Speed.known(40e9), "FortyGigE"),
  FIFTY_GIGABIT("FiftyGigE", Speed.known(50e9)),
  HUNDRED_GIGABIT("HundredGigE", Speed.known(100e9), "HundredGigabitEthernet"),
  TWO_HUNDRED_GIGABIT("TwoHundredGigE", Speed.known(200e9), "TH"),
  FOUR_HUNDRED_GIGABIT("FourHundredGigE", Speed.known(400e9), "FH"),
  EIGHT_HUNDRED_GIGABIT("EightHundredGigE", Speed.known(800e9), "EH"),
  PORT_CHANNEL("Port-channel", Speed.UNKNOWN),
  BUNDLE_ETHER("Bundle-Ether", Speed.UNKNOWN, "BE"),
  BUNDLE_POS("Bundle-POS", Speed.UNKNOWN, "BP"),
  POS("POS", Speed.guess(155e6)),
  SERIAL("Serial", Speed.guess(1.544e6)),
  LOOPBACK("Loopback", Speed.UNKNOWN),
  MANAGEMENT("Management", Speed.UNKNOWN),
  MANAGEMENT_ETHERNET("MgmtEth", Speed.UNKNOWN),
  TUNNEL("Tunnel", Speed.UNKNOWN),
  VLAN("Vlan", Speed.guess(1e9)),
  OTHER("", Speed.UNKNOWN);

  private static final Pattern NAME = Pattern.compile("([A-Za-z][A-Za-z-]*)(\\d.*)");

  private final String spelling;
  final Speed speed;
  private final String aliases;

  InterfaceType(String spelling, Speed speed, String... aliases) {
    this.spelling = spelling;
    this.speed = speed;
    this.aliases = String.join(" ", aliases);
  }

  public static InterfaceType of(String name) {
    Matcher parts = NAME.matcher(name);
    String typed = parts.matches() ? parts.group(1) : "?";
    return Arrays.stream(values())
        .filter(
            type ->
                type.spellings()
                    .anyMatch(full -> full.regionMatches(true, 0, typed, 0, typed.length())))
        .findFirst()
        .orElse(OTHER);
  }

  private Stream<String> spellings() {
    return Stream.concat(Stream.of(spelling), Arrays.stream(aliases.split(" ")));
  }

  static String fullName(String name, Map<InterfaceType, String> spellings) {
    Matcher parts = NAME.matcher(name);
    InterfaceType type = of(name);
    if (type == OTHER || !parts.matches()) {
      return name;
    }
    boolean longAlias =
        type.aliases.startsWith(parts.group(1)) && parts.group(1).endsWith("Ethernet");
    return spellings.getOrDefault(type, longAlias ? parts.group(1) : type.spelling)
        + parts.group(2);
  }

  Interface.Kind kind(String name) {
    if (this == LOOPBACK
        || this == MANAGEMENT
        || this == MANAGEMENT_ETHERNET
        || name.matches("lo\\d*|dummy\\d*|mgmt\\d|Loopback\\d+")) {
      return Interface.Kind.LOCAL;
    }
    boolean virtual =
        this == TUNNEL || this == VLAN || name.matches("(?i)(?:tun|gre|wg|vlan|br|bvi|bdi).*");
    return virtual ? Interface.Kind.VIRTUAL : Interface.Kind.WIRED;
  }

  /** Whether its frames are those of Ethernet. */
  public boolean isEthernet() {
    return medium() == NetworkType.BROADCAST;
  }

  NetworkType medium() {
    return switch (this) {
      case POS, BUNDLE_POS -> NetworkType.POINT_TO_POINT;
      // The encapsulation or the tunnel's mode decides.
      case SERIAL, TUNNEL, OTHER -> NetworkType.UNKNOWN;
      default -> NetworkType.BROADCAST;
    };
  }

  /** Only the kernel knows what a name of the user's own choice stands for. */
  static NetworkType linuxMedium(String name) {
    return name.matches("(?:.*eth|en|em|swp|bond|br|vlan|Ethernet|PortChannel).*")
        ? NetworkType.BROADCAST
        : NetworkType.UNKNOWN;
  }
}
