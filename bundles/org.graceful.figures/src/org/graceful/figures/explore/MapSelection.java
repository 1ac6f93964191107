package org.graceful.figures.explore;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;

/**
 * What the user has picked on the map, in a table or in the text. It goes by names, and so outlasts
 * a save.
 *
 * @param routers none, one, or a source and a target, which may also be a named destination
 */
public record MapSelection(Optional<String> link, List<String> routers) {
  public static final MapSelection NONE = new MapSelection(Optional.empty(), List.of());

  public MapSelection {
    routers = List.copyOf(routers);
  }

  public static MapSelection ofLink(String name) {
    return new MapSelection(Optional.of(name), List.of());
  }

  public static MapSelection ofRouter(String name) {
    return new MapSelection(Optional.empty(), List.of(name));
  }

  /** None for what is neither a link nor a router. */
  public static MapSelection of(Equipment equipment) {
    if (equipment instanceof Router) {
      return ofRouter(equipment.name());
    }
    return equipment instanceof Link ? ofLink(equipment.name()) : NONE;
  }

  public static MapSelection ofPair(String from, String to) {
    return new MapSelection(Optional.empty(), List.of(from, to));
  }

  public boolean isPair() {
    return routers.size() == 2;
  }

  /** A second router completes a pair; any other begins anew. */
  public MapSelection then(String router) {
    return routers.size() == 1 && !routers.contains(router)
        ? ofPair(routers.get(0), router)
        : ofRouter(router);
  }

  /** Without what the network does not have. */
  public MapSelection within(Network network) {
    return new MapSelection(
        link.filter(name -> network.link(name).isPresent()),
        routers.stream().allMatch(name -> network.isTarget(name)) ? routers : List.of());
  }

  /** The link, or else the router if there is just one. */
  public Optional<Equipment> equipment(Network network) {
    return link.<Equipment>flatMap(network::link)
        .or(() -> routers.size() == 1 ? network.router(routers.get(0)) : Optional.empty());
  }

  /**
   * The router that the text names or else the link; failing that, the first whose name starts with
   * it or holds it.
   */
  public static Optional<MapSelection> search(Network network, String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return Stream.<Predicate<String>>of(
            wanted::equals, name -> name.startsWith(wanted), name -> name.contains(wanted))
        .filter(test -> !wanted.isEmpty())
        .flatMap(
            test ->
                Stream.concat(
                    network.routers().stream()
                        .map(Router::name)
                        .filter(name -> test.test(name.toLowerCase(Locale.ROOT)))
                        .map(MapSelection::ofRouter),
                    network.links().stream()
                        .map(Link::name)
                        .filter(name -> test.test(name.toLowerCase(Locale.ROOT)))
                        .map(MapSelection::ofLink)))
        .findFirst();
  }
}
