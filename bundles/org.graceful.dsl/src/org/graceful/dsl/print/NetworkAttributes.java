package org.graceful.dsl.print;

import static org.graceful.dsl.print.Attribute.Owner.CONFIGS;
import static org.graceful.dsl.print.Attribute.Owner.CONFIGS_IF_STATED;
import static org.graceful.dsl.print.Attribute.Owner.USER;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Rates;

/**
 * The table of all that routers, ports and links have, but for their names. A row gives the field,
 * who owns it, its name in messages and its words in a plan.
 *
 * <p>A row is all that a new attribute needs for printing, drift, {@code diff}, importing again and
 * the review. Each of these names the attributes for which it has a rule of its own, and treats the
 * rest by their owner. Stored approvals rest on the words, so those must stay as they are.
 */
public final class NetworkAttributes {
  private static final List<Attribute<Router>> ROUTER =
      new AttributeRows<>(Router.named(""), List.of())
          .add(Router.PLATFORM, CONFIGS_IF_STATED, "platform", of -> "platform " + of.keyword())
          .add(Router.LOCATION, USER, "place", NetworkAttributes::at)
          .add(Router.PROCESS, CONFIGS_IF_STATED, "process", id -> "process " + Words.name(id))
          .add(Router.MAX_PATHS, CONFIGS, "path limit", paths -> "paths " + paths)
          .addShownBy(
              Router.METRIC_STYLE, CONFIGS_IF_STATED, "metric style", NetworkAttributes::style)
          .addShownBy(
              Router.TRANSITION, CONFIGS_IF_STATED, "transition style", NetworkAttributes::style)
          .add(Router.UNMODELLED, CONFIGS, "features", all -> "unmodelled " + Words.strings(all))
          .add(Router.AREA, CONFIGS, "area", area -> "in area " + Words.name(area))
          .add(Router.LEAKING, CONFIGS, "leaking", leaking -> "leaks " + leaking.keyword())
          .add(Router.BORDER_RULE, CONFIGS, "border rule", rule -> "border " + rule.keyword())
          .add(Router.OVERLOADED, CONFIGS, "overload", yes -> "overloaded")
          .add(Router.PASSING, CONFIGS, "way of passing routes", Passing::words)
          .add(Router.PLANNED, CONFIGS, "service", yes -> "planned")
          .add(Router.SUCCESSOR, USER, "successor", name -> "replaced by " + Words.name(name))
          .add(Router.SETUP, CONFIGS_IF_STATED, "setup", SetupPrinter::options)
          .toList();

  private static final List<Attribute<Port>> PORT =
      new AttributeRows<>(new Port("", "", null, 0), List.of())
          .add(Port.ROUTER, CONFIGS, "router", router -> "on " + Words.name(router))
          .add(Port.INTERFACE, CONFIGS_IF_STATED, "interface", Words::string)
          .addShownBy(Port.CAPACITY, CONFIGS, "capacity", NetworkAttributes::size)
          .addShownBy(Port.GUESSED, CONFIGS, "guess", NetworkAttributes::size)
          .toList();

  private static final List<Attribute<Link>> LINK =
      new AttributeRows<>(
              Link.between("", End.at("a", 0), End.at("b", 0), 1), List.of(Link.FIRST, Link.SECOND))
          .addAtBothEnds(End.NODE, CONFIGS, "node", NetworkAttributes::ends)
          .addAtBothEnds(End.INTERFACE, CONFIGS_IF_STATED, "interface", NetworkAttributes::ends)
          .addShownBy(Link.CAPACITY, CONFIGS, "capacity", NetworkAttributes::size)
          .addShownBy(Link.GUESSED, CONFIGS, "guess", NetworkAttributes::size)
          .addAtBothEnds(End.WEIGHT, CONFIGS, "weight", NetworkAttributes::weight)
          .addAtBothEnds(
              End.DEFAULT_WEIGHT, CONFIGS_IF_STATED, "default", NetworkAttributes::weight)
          .addAtBothEnds(
              End.REFERENCE_BANDWIDTH, CONFIGS_IF_STATED, "reference", NetworkAttributes::weight)
          .add(Link.AREA, CONFIGS, "area", area -> "in area " + Words.name(area))
          .add(Link.LEVELS, CONFIGS, "level", levels -> "in level " + levels.keyword())
          .addAtBothEnds(End.LEVEL_ONE, CONFIGS, "level-1 weight", NetworkAttributes::levelOne)
          .add(Link.RISK_GROUPS, USER, "risk groups", groups -> "srlg " + Words.names(groups))
          .addAtEachEnd(End.PORT, CONFIGS, "port", NetworkAttributes::port)
          .add(Link.CARRIER, USER, "carrier", name -> "carrier " + Words.string(name))
          .add(Link.CIRCUIT, USER, "circuit", id -> "circuit " + Words.string(id))
          .add(Link.PLANNED, CONFIGS, "service", yes -> "planned")
          .addAtEachEnd(End.SETUP, CONFIGS_IF_STATED, "setup", SetupPrinter::options)
          .add(Link.MINIMUM, CONFIGS, "minimum", NetworkAttributes::minimum)
          .add(Link.MEMBERS, CONFIGS, "members", NetworkAttributes::members)
          .toList();

  private NetworkAttributes() {}

  /** The attributes of a router, a port or a link, in the order of its statement. */
  @SuppressWarnings("unchecked") // The list is chosen by the class of the part.
  public static <P extends Equipment> List<Attribute<P>> of(P part) {
    List<?> rows = part instanceof Link ? LINK : part instanceof Port ? PORT : ROUTER;
    return (List<Attribute<P>>) rows;
  }

  static String at(GeoPosition location) {
    return "at "
        + Words.decimal(BigDecimal.valueOf(location.latitude()))
        + ", "
        + Words.decimal(BigDecimal.valueOf(location.longitude()));
  }

  private static String style(Router router) {
    if (router.transition()) {
      return "transition";
    }
    return router.metricStyle() == null
        ? ""
        : router.metricStyle() == Protocol.ISIS_NARROW ? "narrow" : "wide";
  }

  private static String ends(Link link) {
    return link.ends().stream()
        .map(
            end ->
                Words.name(end.node())
                    + (end.interfaceName() == null ? "" : " " + Words.string(end.interfaceName())))
        .collect(Collectors.joining(" -- "));
  }

  static String capacity(double rate) {
    return "capacity " + Rates.format(rate);
  }

  private static String size(Port port) {
    return capacity(port.capacity()) + (port.guessed() ? " guessed" : "");
  }

  /** A bundle's capacity follows from its members. */
  private static String size(Link link) {
    if (link.guessed()) {
      return capacity(link.capacity()) + " guessed";
    }
    return link.members().isEmpty() ? capacity(link.capacity()) : "";
  }

  /** What follows "weight" in a link: "10", or "10 default / 12". */
  public static String weights(Link link) {
    return perDirection(
        link,
        end ->
            weight(end.weight(), end.defaultWeight())
                + (end.referenceBandwidth() > 0
                    ? " reference " + Rates.format(end.referenceBandwidth())
                    : ""));
  }

  private static String weight(Link link) {
    return "weight " + weights(link);
  }

  private static String weight(int value, boolean isDefault) {
    return value + (isDefault ? " default" : "");
  }

  private static String levelOne(Link link) {
    return link.ends().stream().allMatch(end -> end.levelOne() == null)
        ? ""
        : "with level 1 weight "
            + perDirection(
                link, end -> weight(end.inLevelOne().value(), end.inLevelOne().isDefault()));
  }

  /** One value if both directions have the same, and otherwise two. A LAN's end has none. */
  private static String perDirection(Link link, Function<End, String> value) {
    return link.ends().stream()
        .filter(end -> end.weight() > 0)
        .map(value)
        .distinct()
        .collect(Collectors.joining(" / "));
  }

  private static String port(End end) {
    return "port " + Words.name(Objects.requireNonNull(end.port()));
  }

  private static String minimum(BundleMinimum minimum) {
    String members = minimum.members() > 1 ? "minimum members " + minimum.members() : "";
    return (members + (minimum.capacity() > 0 ? " minimum " + capacity(minimum.capacity()) : ""))
        .strip();
  }

  private static String members(List<Member> members) {
    return members.stream()
        .map(
            member ->
                new StatementBuilder("member", member.name())
                    .addIfKnown(member.firstInterface(), Words::string)
                    .addIfKnown(member.secondInterface(), name -> "-- " + Words.string(name))
                    .add(capacity(member.capacity()))
                    .addIfKnown(member.carrier(), name -> "carrier " + Words.string(name))
                    .addIfKnown(member.circuit(), id -> "circuit " + Words.string(id))
                    .addIf(member.planned(), "planned")
                    .toString())
        .collect(Collectors.joining(" ", "{ ", " }"));
  }
}
