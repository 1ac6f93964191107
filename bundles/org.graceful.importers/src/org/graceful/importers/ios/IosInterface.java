package org.graceful.importers.ios;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;

/**
 * The statements of one {@code interface} section: hardware and addresses here, IGP settings kept.
 */
final class IosInterface {
  private static final long MOST_BANDWIDTH = 100_000_000_000L;

  private final InterfaceDraft draft;
  private final IosFamily dialect;
  private final Consumer<InputProblem> warnings;
  final IosOspfInterface ospf;
  final IosOspfInterface ospfv3;
  final IosIsisInterface isis;
  final IosShaping shaping = new IosShaping();

  /** Whether the config says {@code shutdown} or {@code no shutdown}, if it says either. */
  Optional<Boolean> shut = Optional.empty();

  /** The same for {@code switchport}. */
  Optional<Boolean> switched = Optional.empty();

  IosInterface(InterfaceDraft draft, IosFamily dialect, Consumer<InputProblem> warnings) {
    this.draft = draft;
    this.dialect = dialect;
    this.warnings = warnings;
    ospf = new IosOspfInterface(warnings);
    ospfv3 = new IosOspfInterface(warnings);
    isis = new IosIsisInterface(dialect, warnings);
  }

  void read(ConfigStatement whole) {
    boolean on =
        !whole.word(0).equalsIgnoreCase("no") && !whole.word(0).equalsIgnoreCase("default");
    ConfigStatement statement = on ? whole : whole.after(1);
    if (statement.is("ip")) {
      readIpv4(statement.after(1), on);
    } else if (statement.is("ipv6")) {
      readIpv6(statement.after(1), on);
    } else if (statement.is("ospf") && dialect == IosFamily.FRR) {
      ospf.read(statement.after(1), on);
    } else if (statement.is("ospfv3")) {
      ospfv3.readOspfv3(statement.after(1), on);
    } else if (statement.word(0).equalsIgnoreCase("mtu")) {
      readMtu(Mtu.Limit.PORT, statement, on);
    } else if (statement.is("clns mtu")) {
      readMtu(Mtu.Limit.ISIS, statement.after(1), on);
    } else if (statement.is("switchport") && statement.words().size() == 1) {
      switched = Optional.of(on).filter(stated -> !whole.word(0).equalsIgnoreCase("default"));
    } else if (statement.is("isis")) {
      isis.read(statement.after(1), on);
    } else {
      readHardware(statement, on);
      shaping.read(statement, on);
    }
  }

  private void readIpv4(ConfigStatement rest, boolean on) {
    if (rest.is("ospf")) {
      ospf.read(rest.after(1), on);
    } else if (rest.is("router isis")) {
      isis.ipv4Tag = on ? rest.after(2) : null;
    } else if (rest.is("router ospf")) {
      ospf.read(rest.word(2), rest.after(3), on);
    } else if (rest.is("address") || rest.is("unnumbered")) {
      readAddress(rest.is("address") ? rest.after(1) : rest, on);
    } else if (rest.is("mtu")) {
      readMtu(Mtu.Limit.IPV4, rest, on);
    } else if (rest.is("vrf forwarding")) {
      draft.setInOtherVrf(on && !rest.words().contains("default"));
    }
  }

  private void readIpv6(ConfigStatement rest, boolean on) {
    if (rest.is("mtu") || rest.is("ospf6 ifmtu")) {
      readMtu(Mtu.Limit.IPV6, rest.after(rest.is("mtu") ? 0 : 1), on);
    } else if (rest.is("ospf6")) {
      ospfv3.read(rest.after(1), on);
    } else if (rest.is("router isis")) {
      isis.ipv6Tag = on ? rest.after(2) : null;
    } else if (rest.is("router ospfv3")) {
      ospfv3.read(rest.word(2), rest.after(3), on);
    } else if (rest.is("address")) {
      // Its other forms give link-local, derived or shared addresses, which lead to no neighbour.
      Optional<Address> address = Address.parse(rest.word(1), "").filter(Address::isIpv6);
      if (!on) {
        draft.removeAddresses(
            old -> old.isIpv6() && (address.isEmpty() || old.host().equals(address.get().host())));
      } else if (!rest.after(2).is("anycast")) {
        address
            .map(
                own ->
                    rest.after(2).is("eui-64") || rest.after(2).is("eui64")
                        ? own.as(Address.Role.EUI_64)
                        : own)
            .ifPresent(draft::addAddress);
      }
    }
  }

  private void readMtu(Mtu.Limit limit, ConfigStatement statement, boolean on) {
    OptionalLong bytes = on ? statement.number(1, 1, Mtu.LARGEST) : OptionalLong.empty();
    draft.setMtu(draft.mtu().with(limit, bytes, limit == Mtu.Limit.ISIS ? -Mtu.LLC_HEADER : 0));
  }

  private void readHardware(ConfigStatement statement, boolean on) {
    if (statement.is("shutdown") && statement.words().size() == 1) {
      shut = Optional.of(on);
      draft.setShut(on);
    } else if (statement.is("description")) {
      draft.setDescription(statement.after(1).text());
    } else if (statement.is("bandwidth") && !statement.word(1).matches("qos-reference|receive")) {
      readBandwidth(statement, on);
    } else if (statement.is("lacp max-bundle")) {
      draft.setMostActiveMembers(
          on ? statement.number(2, 1, Integer.MAX_VALUE).orElse(1) : Long.MAX_VALUE);
    } else if (statement.is("lacp min-links")
        || statement.is("lacp min-bundle")
        || statement.is("port-channel min-links")) {
      draft.setFewestMembers(on ? statement.number(2, 1, Integer.MAX_VALUE).orElse(1) : 1);
    } else if (statement.is("channel-group")) {
      draft.setBundle(on ? dialect.naming.fullName("Po" + statement.word(1)) : "");
    } else if (statement.is("vrf")) {
      draft.setInOtherVrf(on && !statement.words().contains("default"));
    } else if (on) {
      readSetting(statement);
    }
  }

  private void readSetting(ConfigStatement statement) {
    if (statement.is("speed")) {
      readSpeed(statement);
    } else if (statement.is("medium")) {
      draft.setMedium(NetworkType.named(statement.word(1)));
    } else if (statement.is("encapsulation dot1q")) {
      draft.setVlan(statement.word(statement.word(2).equals("vlan") ? 3 : 2));
    } else if (statement.is("traffic-engineering srlg")
        || statement.is("mpls traffic-eng srlg")
        || statement.is("srlg gid")) {
      draft.addRiskGroup(statement.word(statement.is("mpls") ? 3 : 2));
    } else if (statement.is("inherit port-profile")
        || statement.is("profile")
        || statement.is("source template")) {
      warnings.accept(UnreadStatements.notUnderstood("use of a profile", statement.place()));
    }
  }

  private void readSpeed(ConfigStatement statement) {
    // With one speed to offer, negotiation can end in no other.
    boolean qualified =
        statement.is("speed forced")
            || (statement.is("speed auto") && statement.words().size() == 3);
    Speed.ofSetting(statement.word(qualified ? 2 : 1)).ifPresent(draft::setSpeed);
  }

  private void readBandwidth(ConfigStatement statement, boolean on) {
    boolean ofUnits = statement.word(1).equals("inherit");
    OptionalLong amount = statement.number(ofUnits ? 2 : 1, 1, MOST_BANDWIDTH);
    OptionalDouble rate =
        on && amount.isPresent()
            ? OptionalDouble.of(amount.getAsLong() * dialect.bandwidthUnit())
            : OptionalDouble.empty();
    if (ofUnits) {
      draft.setBandwidthOfUnits(rate);
    } else if (on && amount.isEmpty()) {
      warnings.accept(UnreadStatements.notUnderstood("bandwidth", statement.place()));
    } else {
      draft.setBandwidth(rate);
    }
  }

  private void readAddress(ConfigStatement rest, boolean on) {
    boolean peer = rest.word(1).equals("peer");
    Optional<Address> address = peer ? withPeer(rest) : Address.parse(rest.word(0), rest.word(1));
    if (!on) {
      draft.removeAddresses(
          old -> !old.isIpv6() && (address.isEmpty() || old.host().equals(address.get().host())));
    } else if (rest.is("unnumbered")) {
      draft.borrowAddressOf(dialect.naming.nameAtStartOf(rest.after(1)));
    } else if (address.isEmpty()) {
      if (!rest.word(0).matches("dhcp|negotiated|virtual|pool|add")) {
        warnings.accept(UnreadStatements.notUnderstood("address", rest.place()));
      }
    } else if (rest.after(1).words().stream().anyMatch(word -> word.startsWith("sec"))
        && dialect != IosFamily.FRR) {
      draft.addAddress(address.get().as(Address.Role.SECONDARY));
    } else {
      // Linux holds any number of addresses; elsewhere a new primary one replaces the old.
      draft.removeAddresses(old -> dialect != IosFamily.FRR && !old.isIpv6() && !old.isSecondary());
      draft.addAddress(address.get());
    }
  }

  private static Optional<Address> withPeer(ConfigStatement rest) {
    return Address.parse(rest.word(2), "/32")
        .flatMap(
            far ->
                Address.parse(rest.word(0), "/" + far.prefixLength())
                    .map(own -> own.withPeer(far.host())));
  }

  /** Whether the section itself puts the interface into an IGP. */
  boolean runsAnIgp() {
    return ospf.area != null || ospfv3.area != null || isis.ipv4Tag != null || isis.ipv6Tag != null;
  }
}
