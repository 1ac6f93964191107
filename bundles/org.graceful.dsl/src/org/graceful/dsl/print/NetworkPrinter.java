package org.graceful.dsl.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.End;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.text.spelling.Rates;
import org.jspecify.annotations.Nullable;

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
                network.ports().stream().map(NetworkPrinter::port).toList(),
                network.links().stream().map(NetworkPrinter::link).toList(),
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
        ? router(router)
        : new StatementBuilder("lan", node.name())
            .addIfKnown(node.location(), NetworkPrinter::at)
            .toString();
  }

  /** A router, without a line end. */
  public static String router(Router router) {
    return new StatementBuilder("router", router.name())
        .addIfKnown(router.platform(), platform -> "platform " + platform.keyword())
        .addIfKnown(router.location(), NetworkPrinter::at)
        .addIfKnown(router.process(), process -> "process " + Words.name(process))
        .addIf(router.maxPaths() != Router.ALL_PATHS, "paths " + router.maxPaths())
        .addIfKnown(
            router.metricStyle(), style -> style == Protocol.ISIS_NARROW ? "narrow" : "wide")
        .addIf(
            !router.unmodelled().isEmpty(),
            "unmodelled "
                + router.unmodelled().stream().map(Words::string).collect(Collectors.joining(", ")))
        .addIfKnown(router.area(), area -> "in area " + Words.name(area))
        .addIf(router.leaking() != Leaking.UP, "leaks " + router.leaking().keyword())
        .addIfKnown(router.borderRule(), rule -> "border " + rule.keyword())
        .addIf(router.overloaded(), "overloaded")
        .addIf(router.planned(), "planned")
        .addIfKnown(SetupPrinter.options(router.setup()), options -> options)
        .toString();
  }

  private static String at(GeoPosition location) {
    return "at "
        + Words.decimal(BigDecimal.valueOf(location.latitude()))
        + ", "
        + Words.decimal(BigDecimal.valueOf(location.longitude()));
  }

  /** A shared port, without a line end. */
  public static String port(Port port) {
    return new StatementBuilder("port", port.name())
        .add("on " + Words.name(port.router()))
        .addIfKnown(port.interfaceName(), Words::string)
        .add(capacity(port.capacity()))
        .addIf(port.guessed(), "guessed")
        .toString();
  }

  /** A link with its members, without a line end. */
  public static String link(Link link) {
    String groups = names(link.riskGroups());
    String members =
        link.members().stream().map(NetworkPrinter::member).collect(Collectors.joining(" "));
    return new StatementBuilder("link", link.name())
        .add(Words.name(link.first().node()))
        .addIfKnown(link.first().interfaceName(), Words::string)
        .add("-- " + Words.name(link.second().node()))
        .addIfKnown(link.second().interfaceName(), Words::string)
        .addIf(members.isEmpty() || link.guessed(), capacity(link.capacity()))
        .addIf(link.guessed(), "guessed")
        .add("weight " + weights(link))
        .addIfKnown(link.area(), area -> "in area " + Words.name(area))
        .addIfKnown(link.levels(), levels -> "in level " + levels.keyword())
        .addIfKnown(levelOneWeights(link), weights -> "with level 1 weight " + weights)
        .addIf(!groups.isEmpty(), "srlg " + groups)
        .addIfKnown(link.first().port(), port -> "port " + Words.name(port))
        .addIfKnown(link.second().port(), port -> "port " + Words.name(port))
        .addIfKnown(link.carrier(), name -> "carrier " + Words.string(name))
        .addIfKnown(link.circuit(), id -> "circuit " + Words.string(id))
        .addIf(link.planned(), "planned")
        .addIfKnown(
            SetupPrinter.options(link.first().node(), link.first().setup()), options -> options)
        .addIfKnown(
            SetupPrinter.options(link.second().node(), link.second().setup()), options -> options)
        .addIf(link.minimum().members() > 1, "minimum members " + link.minimum().members())
        .addIf(link.minimum().capacity() > 0, "minimum " + capacity(link.minimum().capacity()))
        .addIf(!members.isEmpty(), "{ " + members + " }")
        .toString();
  }

  /** What follows "weight" in a link: "10", or "10 default / 12". A LAN's end has none. */
  public static String weights(Link link) {
    return List.of(link.first(), link.second()).stream()
        .filter(end -> end.weight() > 0)
        .map(NetworkPrinter::weight)
        .distinct()
        .collect(Collectors.joining(" / "));
  }

  /** What follows "with level 1 weight", or null if neither end has such a weight. */
  public static @Nullable String levelOneWeights(Link link) {
    if (link.first().levelOne() == null && link.second().levelOne() == null) {
      return null;
    }
    return Stream.of(link.first(), link.second())
        .filter(end -> end.weight() > 0)
        .map(
            end ->
                Objects.requireNonNullElseGet(
                    end.levelOne(), () -> new LevelOneWeight(end.weight(), end.defaultWeight())))
        .map(weight -> weight.value() + (weight.isDefault() ? " default" : ""))
        .distinct()
        .collect(Collectors.joining(" / "));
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
                                + (exit.isLimited() ? " " + capacity(exit.capacity()) : ""))
                    .collect(Collectors.joining(", ")))
        .toString();
  }

  /** A stub area or NSSA, without a line end. */
  public static String stubArea(StubArea stub) {
    Integer cost = stub.defaultCost();
    boolean usual = Objects.equals(cost, StubArea.usualDefaultCost(stub.nssa(), stub.summaries()));
    return new StatementBuilder(stub.nssa() ? "nssa area" : "stub area", stub.area())
        .addIf(!stub.borders().isEmpty(), "at " + names(stub.borders()))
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
        .add("covers " + names(range.covered()))
        .addIf(!range.links().isEmpty(), "links " + names(range.links()))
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

  private static String names(List<String> names) {
    return names.stream().map(Words::name).collect(Collectors.joining(", "));
  }

  private static String weight(End end) {
    return end.weight()
        + (end.defaultWeight() ? " default" : "")
        + (end.referenceBandwidth() > 0
            ? " reference " + Rates.format(end.referenceBandwidth())
            : "");
  }

  private static String member(Member member) {
    return new StatementBuilder("member", member.name())
        .addIfKnown(member.firstInterface(), Words::string)
        .addIfKnown(member.secondInterface(), name -> "-- " + Words.string(name))
        .add(capacity(member.capacity()))
        .toString();
  }

  private static String capacity(double rate) {
    return "capacity " + Rates.format(rate);
  }
}
