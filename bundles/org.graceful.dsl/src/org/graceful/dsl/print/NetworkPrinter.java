package org.graceful.dsl.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;

/** Writes a network with one router or link a line. Reading it back gives an equal network. */
public final class NetworkPrinter {
  private NetworkPrinter() {}

  /** The whole declaration, ending in a line feed. */
  public static String network(Network network) {
    return network(network, Optional.empty());
  }

  /** The same, naming the folder of its configs relative to the file. */
  public static String network(Network network, Optional<String> configs) {
    List<String> settings = settings(network.igp());
    configs.ifPresent(folder -> settings.add("configs " + Words.path(folder)));
    return new StatementBuilder("network", network.name())
        .withBlock(
            List.of(
                settings,
                network.nodes().stream().map(NetworkPrinter::node).toList(),
                network.ports().stream().map(NetworkPrinter::part).toList(),
                network.links().stream().map(NetworkPrinter::part).toList(),
                network.igp().stubAreas().stream().map(NetworkPrinter::stubArea).toList(),
                network.igp().ranges().stream().map(NetworkPrinter::range).toList(),
                network.destinations().stream().map(NetworkPrinter::destination).toList()));
  }

  /** The lines for the protocol, and the area or level. */
  public static List<String> settings(Igp igp) {
    List<String> settings = new ArrayList<>();
    settings.add(
        switch (igp.protocol()) {
              case OSPF -> "protocol ospf";
              case ISIS_WIDE -> "protocol isis";
              case ISIS_NARROW -> "protocol isis narrow";
            }
            + (igp.ipv6() ? " ipv6" : ""));
    Optional.ofNullable(igp.area()).ifPresent(area -> settings.add("area " + Words.string(area)));
    Optional.ofNullable(igp.level()).ifPresent(level -> settings.add("level " + level));
    return settings;
  }

  /** A router or a LAN, without a line end. */
  public static String node(Node node) {
    return node instanceof Router router
        ? part(router)
        : new StatementBuilder("lan", node.name())
            .addIfKnown(node.location(), NetworkAttributes::at)
            .toString();
  }

  /** A router, a shared port or a link with its members, without a line end. */
  public static String part(Equipment part) {
    StatementBuilder statement = new StatementBuilder(part.kind(), part.name());
    NetworkAttributes.of(part).stream()
        .map(attribute -> attribute.wordsIn(part))
        .filter(words -> !words.isEmpty())
        .distinct()
        .forEach(statement::add);
    return statement.toString();
  }

  /** A destination with its exits, without a line end. */
  public static String destination(Destination destination) {
    return new StatementBuilder("destination", destination.name())
        .add(
            "at "
                + destination.exits().stream()
                    .map(
                        exit ->
                            Words.name(exit.router())
                                + (exit.isLimited()
                                    ? " " + NetworkAttributes.capacity(exit.capacity())
                                    : ""))
                    .collect(Collectors.joining(", ")))
        .toString();
  }

  /** A stub area or NSSA, without a line end. */
  public static String stubArea(StubArea stub) {
    Integer cost = stub.defaultCost();
    boolean usual = Objects.equals(cost, StubArea.usualDefaultCost(stub.nssa(), stub.summaries()));
    return new StatementBuilder(stub.nssa() ? "nssa area" : "stub area", stub.area())
        .addIf(!stub.borders().isEmpty(), "at " + Words.names(stub.borders()))
        .addIf(!usual, cost == null ? "no default" : "default " + cost)
        .addIf(!stub.summaries(), "no summaries")
        .toString();
  }

  /** A range, without a line end. */
  public static String range(AddressRange range) {
    return new StatementBuilder("range", range.name())
        .add(
            "at "
                + range.borders().stream()
                    .map(NetworkPrinter::border)
                    .collect(Collectors.joining(", ")))
        .add("covers " + Words.names(range.covered()))
        .addIf(!range.links().isEmpty(), "links " + Words.names(range.links()))
        .toString();
  }

  private static String border(AddressRange.Border border) {
    return Words.name(border.router())
        + switch (border.announcement()) {
          case HIGHEST -> "";
          case LOWEST -> " cost lowest";
          case FIXED -> " cost " + border.cost();
          case SUPPRESSED -> " suppressed";
        };
  }
}
