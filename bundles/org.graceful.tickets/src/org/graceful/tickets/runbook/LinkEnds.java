package org.graceful.tickets.runbook;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.change.InterfaceUse;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.OtherUnits;
import org.graceful.tickets.platform.Dialects;
import org.graceful.tickets.platform.RouterInterface;
import org.jspecify.annotations.Nullable;

/** Finds and names the routers' sides of links. A direction stands for its sending end. */
public record LinkEnds(Network network, Dialects dialects, OtherUnits otherUnits) {
  Router router(Direction direction) {
    return network.router(direction.from()).orElseThrow();
  }

  RouterInterface attachment(Direction direction) {
    End end = direction.source();
    return new RouterInterface(
        end.interfaceName(),
        end.port() != null || !units(direction).isEmpty() || hasOtherUnits(direction)
            ? RouterInterface.Role.LINK_ON_SHARED_PORT
            : RouterInterface.Role.LINK,
        end.setup().form().kept());
  }

  boolean hasOtherUnits(Direction end) {
    return otherUnits
        .beside(end.from(), end.source().interfaceName())
        .filter(port -> !port.units().isEmpty())
        .isPresent();
  }

  /** Starts an instruction for the router at that end. */
  Instruction.Builder at(Direction direction) {
    return on(router(direction));
  }

  Instruction.Builder on(Router router) {
    return new Instruction.Builder(router, () -> dialects.of(router));
  }

  /** Starts one about a weight, whose commands name the link's own area or levels. */
  Instruction.Builder onWeight(Direction end, boolean levelOne) {
    return new Instruction.Builder(router(end), () -> dialects.ofWeight(end, levelOne));
  }

  /** For people: "interface eth0", or "the interface of link C1". */
  public static String describe(Direction direction) {
    return describe(direction.source().interfaceName(), direction.link());
  }

  static String describe(@Nullable String interfaceName, Equipment equipment) {
    return interfaceName == null
        ? "the interface of " + equipment.label()
        : "interface " + interfaceName;
  }

  /** The other links whose interfaces are, by their names, units of the same physical port. */
  List<Direction> units(Direction direction) {
    String port = portOf(direction);
    return sendingFrom(router(direction)).stream()
        .filter(other -> !other.equals(direction) && !port.isEmpty() && portOf(other).equals(port))
        .toList();
  }

  /** The directions that leave a router. */
  List<Direction> sendingFrom(Router router) {
    return network.linksOf(router).stream().map(link -> link.leaving(router.name())).toList();
  }

  /** Those of them whose links are up. */
  List<Direction> inServiceFrom(Router router, NetworkState state) {
    return sendingFrom(router).stream().filter(end -> state.isUp(end.link())).toList();
  }

  /** Whether the interface is a whole port and not a unit of one. */
  boolean isWholePort(Direction direction) {
    return Optional.ofNullable(router(direction).platform())
            .map(Platform::namesWholePorts)
            .orElse(true)
        && portOf(direction).equals(direction.source().interfaceName());
  }

  /** Whether shutting the link at this end shuts its whole port, or may for all the plan says. */
  boolean isShutAtItsPort(Direction end) {
    return end.source().interfaceName() == null
        || isWholePort(end)
        || dialects
            .ifKnown(router(end))
            .filter(dialect -> dialect.shutsPortForUnit(attachment(end)))
            .isPresent();
  }

  /** What the protocol calls a weight. */
  static String weightWord(Protocol protocol, boolean levelOne) {
    return (levelOne ? "level-1 " : "") + (protocol.isIsis() ? "IS-IS metric" : "OSPF cost");
  }

  String weightWord() {
    return weightWord(network.protocol(), false);
  }

  private static String portOf(Direction direction) {
    return portOf(direction.source().interfaceName());
  }

  /** The interface's name without its unit; empty if it has no name. */
  static String portOf(@Nullable String name) {
    return name == null ? "" : InterfaceUse.portOf(name);
  }
}
