package org.graceful.importers.ios;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.Mtu;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Line;

/** What an interface has where its own section is silent, by the platform and the global lines. */
final class PortDefaults {
  private final IosFamily dialect;
  private boolean switched;
  private OptionalLong mtu = OptionalLong.empty();

  PortDefaults(IosFamily dialect) {
    this.dialect = dialect;
    switched = dialect == IosFamily.EOS;
  }

  void read(List<Line> lines) {
    for (Line line : lines) {
      if (line.text().contains("switchport") || line.text().startsWith("system mtu")) {
        read(new ConfigStatement(line.place(), line.words()));
      }
    }
  }

  private void read(ConfigStatement whole) {
    boolean on = !whole.is("no");
    ConfigStatement statement = on ? whole : whole.after(1);
    if (statement.is("switchport default mode")) {
      switched = !on || !statement.after(3).is("routed");
    } else if (statement.text().equals("system default switchport")) {
      switched = on;
    } else if (statement.is("system mtu")) {
      statement
          .number(statement.word(2).equals("routing") ? 3 : 2, 1, Mtu.LARGEST)
          .ifPresent(this::setMtu);
    }
  }

  /** Sets the MTU of all interfaces that state none. */
  void setMtu(long bytes) {
    mtu = OptionalLong.of(bytes);
  }

  /**
   * Completes an interface once all has been read.
   *
   * @param switchport what its section says of that
   * @param parent of a subinterface
   */
  void complete(
      String name,
      InterfaceDraft draft,
      Optional<Boolean> switchport,
      Optional<InterfaceDraft> parent) {
    dialect.nominalBandwidth(name).ifPresent(draft::setNominal);
    if (dialect == IosFamily.FRR) {
      return;
    }
    InterfaceType type = InterfaceType.of(name);
    boolean port =
        parent.isEmpty() && (type == InterfaceType.ETHERNET || type == InterfaceType.PORT_CHANNEL);
    // The others refuse an address on a member, but EOS keeps it without effect.
    if (switchport.orElse(switched && port) || (dialect == IosFamily.EOS && draft.isBundled())) {
      draft.setKind(Interface.Kind.UNROUTED);
    }
    if (type.isEthernet() || name.matches("(?i)b[dv]i\\d+")) {
      draft.setMtu(
          withDefault(
              draft.mtu(),
              parent.map(InterfaceDraft::mtu).orElse(Mtu.UNKNOWN).stated(Mtu.Limit.PORT)));
    }
  }

  /** Only on IOS is a subinterface known to have its port's MTU. */
  private Mtu withDefault(Mtu own, OptionalLong ofParent) {
    if (own.stated(Mtu.Limit.PORT).isPresent()) {
      return own;
    }
    if (ofParent.isPresent() && dialect != IosFamily.NXOS) {
      return own.with(dialect == IosFamily.IOS ? Mtu.Limit.PORT : Mtu.Limit.DEFAULT, ofParent);
    }
    return own.with(
        Mtu.Limit.DEFAULT, mtu.isPresent() ? mtu : Mtu.ETHERNET.stated(Mtu.Limit.DEFAULT));
  }
}
