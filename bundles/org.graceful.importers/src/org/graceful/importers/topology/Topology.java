package org.graceful.importers.topology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.Protocol;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a topology file, as its reader finds them. */
public final class Topology {
  final Path file;
  final Map<String, Vertex> vertices = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  final Set<String> unweighted = new HashSet<>();

  record Vertex(Place place, String label, @Nullable GeoPosition location) {}

  public Topology(Path file) {
    this.file = file;
  }

  public boolean hasNode(String id) {
    return vertices.containsKey(id);
  }

  /** Adds a node. Edges refer to it by its id; the router is named after its label. */
  public void addNode(Place place, String id, String label, @Nullable GeoPosition location)
      throws InputException {
    if (id.isEmpty()) {
      throw new InputException(place, "this node has no id or name");
    }
    if (vertices.putIfAbsent(id, new Vertex(place, label.isBlank() ? id : label, location))
        != null) {
      throw new InputException(place, "there is already a node " + Excerpt.of(id));
    }
    new NetworkSize(vertices.size(), 0, 0).requireWithinLimits(place);
  }

  public void addEdge(Edge edge) throws InputException {
    edges.add(edge);
    new NetworkSize(0, 0, edges.size() / 2).requireWithinLimits(edge.place());
  }

  /** Makes the network. Without a protocol, it is OSPF unless a weight needs IS-IS. */
  public Network toNetwork(
      String name, Optional<Protocol> protocol, Consumer<InputProblem> warnings)
      throws InputException {
    return new TopologyBuilder(this, warnings).build(name, protocol);
  }

  /** The links of {@link #toNetwork its network} for which the file has no weight. */
  public Set<String> unweightedLinks() {
    return Set.copyOf(unweighted);
  }

  /** The place with these coordinates, if they are numbers and in range. */
  public static @Nullable GeoPosition location(String latitude, String longitude) {
    String number = "[-+]?\\d{1,3}(?:\\.\\d{0,20})?(?:[eE][-+]?\\d{1,2})?";
    if (!latitude.matches(number) || !longitude.matches(number)) {
      return null;
    }
    GeoPosition location =
        new GeoPosition(Double.parseDouble(latitude), Double.parseDouble(longitude));
    return Math.abs(location.latitude()) <= 90 && Math.abs(location.longitude()) <= 180
        ? location
        : null;
  }
}
