package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.jspecify.annotations.Nullable;

/**
 * A statement that differs between two versions of a network. Statements go by their names here;
 * {@link Comparison} matches the parts of networks that were named apart.
 *
 * @param subject such as "link C1"
 * @param before null if it is new
 * @param after null if it is gone
 */
public record NetworkDifference(
    String subject, @Nullable Declared before, @Nullable Declared after) {
  /** A value of the network, such as a link or a range, and its statement. */
  public record Declared(Object value, String statement) {}

  /** What is new or has changed, in the order of the second version, and then what is gone. */
  public static List<NetworkDifference> between(Network before, Network after) {
    Map<String, Declared> old = declarations(before);
    List<NetworkDifference> all = new ArrayList<>();
    declarations(after)
        .forEach(
            (subject, now) -> all.add(new NetworkDifference(subject, old.remove(subject), now)));
    old.forEach((subject, gone) -> all.add(new NetworkDifference(subject, gone, null)));
    return all.stream().filter(each -> !each.was().equals(each.now())).toList();
  }

  private static Map<String, Declared> declarations(Network network) {
    Map<String, Declared> all = new LinkedHashMap<>();
    Igp igp = network.igp();
    all.put("the settings", new Declared(igp, String.join(" ", NetworkPrinter.settings(igp))));
    for (Node node : network.nodes()) {
      String kind = node instanceof Router ? "router " : "lan ";
      all.put(kind + node.name(), new Declared(node, NetworkPrinter.node(node)));
    }
    Stream.<Equipment>concat(network.ports().stream(), network.links().stream())
        .forEach(part -> all.put(part.label(), new Declared(part, NetworkPrinter.part(part))));
    for (AddressRange range : igp.ranges()) {
      all.put("range " + range.name(), new Declared(range, NetworkPrinter.range(range)));
    }
    for (StubArea stub : igp.stubAreas()) {
      // An area may have several of these, and they have no names.
      String statement = NetworkPrinter.stubArea(stub);
      all.put(statement, new Declared(stub, statement));
    }
    for (Destination each : network.destinations()) {
      all.put("destination " + each.name(), new Declared(each, NetworkPrinter.destination(each)));
    }
    return all;
  }

  /** The earlier statement; empty if it is new. */
  public String was() {
    return before == null ? "" : before.statement();
  }

  /** The later statement; empty if it is gone. */
  public String now() {
    return after == null ? "" : after.statement();
  }

  /** How it differs, if it is a router, a port or a link that both versions have. */
  public Optional<PartDifference<Equipment>> ofPart() {
    return before != null
            && after != null
            && before.value() instanceof Equipment old
            && after.value() instanceof Equipment next
        ? Optional.of(PartDifference.between(old, next))
        : Optional.empty();
  }
}
