package org.graceful.importers.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.GuessedCapacity;
import org.graceful.importers.assembly.KnownLink;
import org.graceful.importers.assembly.NetworkAssembler;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/** Tells the {@link NetworkAssembler} what a topology has, and reports each gap that it fills. */
final class TopologyBuilder {
  private static final int DEFAULT_WEIGHT = 1;
  private static final double DEFAULT_CAPACITY = 10e9;

  private final Topology topology;
  private final Consumer<InputProblem> warnings;
  private final Map<String, Router> routers = new LinkedHashMap<>();

  TopologyBuilder(Topology topology, Consumer<InputProblem> warnings) {
    this.topology = topology;
    this.warnings = warnings;
  }

  Network build(String name, Optional<Protocol> wanted) throws InputException {
    if (topology.vertices.isEmpty()) {
      throw new InputException(topology.file, "has no nodes");
    }
    nameRouters();
    List<Edge> edges = joinDirections(usableEdges());

    boolean weighted = edges.stream().anyMatch(edge -> edge.from().weight().isPresent());
    if (!weighted && !edges.isEmpty()) {
      assume(
          Place.of(topology.file),
          "the file has no link weights; each link gets the weight " + DEFAULT_WEIGHT);
    }
    Protocol protocol = protocol(edges, wanted);
    double usual = usualCapacity(edges);
    NetworkAssembler assembler = new NetworkAssembler();
    edges.forEach(edge -> assembler.addLink(KnownLink.of(link(edge, usual))));
    Set<String> unweighted =
        edges.stream()
            .filter(Edge::isUnweighted)
            .flatMap(edge -> Stream.of(edge.from().node(), edge.to().node()))
            .collect(Collectors.toSet());
    routers.forEach(
        (id, router) ->
            assembler.addRouter(
                Feature.GUESSED_WEIGHTS.setOn(router, unweighted.contains(id)), protocol));
    Network network = assembler.toNetwork(name, Place.of(topology.file));
    for (int i = 0; i < edges.size(); i++) {
      reportGaps(edges.get(i), network.links().get(i), weighted);
    }
    return network;
  }

  private void nameRouters() {
    Names names = new Names();
    topology.vertices.forEach(
        (id, vertex) -> {
          String label = Names.tidy(vertex.label());
          String name = names.claim(label);
          if (!name.equals(label)) {
            assume(
                vertex.place(),
                "the label %s is taken; this router is named %s"
                    .formatted(Excerpt.of(label), Excerpt.of(name)));
          }
          routers.put(id, Router.named(name).with(Router.LOCATION, vertex.location()));
        });
  }

  private List<Edge> usableEdges() throws InputException {
    List<Edge> usable = new ArrayList<>();
    for (Edge edge : topology.edges) {
      for (Edge.Side side : List.of(edge.from(), edge.to())) {
        if (!routers.containsKey(side.node())) {
          throw new InputException(
              edge.place(),
              "this edge ends at " + Excerpt.of(side.node()) + ", which is not a node");
        }
      }
      if (edge.from().node().equals(edge.to().node())) {
        warnings.accept(
            InputProblem.Kind.LEFT_OUT.at(
                edge.place(), "this link joins a router to itself and is left out"));
      } else {
        usable.add(edge);
      }
    }
    return usable;
  }

  private List<Edge> joinDirections(List<Edge> edges) {
    List<Edge> joined = new ArrayList<>();
    Map<List<String>, List<Integer>> waiting = new HashMap<>();
    for (Edge edge : edges) {
      List<Integer> candidates =
          edge.directed()
              ? waiting.getOrDefault(List.of(edge.to().node(), edge.from().node()), List.of())
              : List.of();
      Optional<Integer> mirror =
          candidates.stream()
              .filter(index -> joined.get(index).isMirroredBy(edge))
              .min(Comparator.comparing(index -> likeness(joined.get(index), edge)));
      if (mirror.isPresent()) {
        candidates.remove(mirror.get());
        joined.set(mirror.get(), join(joined.get(mirror.get()), edge));
      } else {
        if (edge.directed()) {
          waiting
              .computeIfAbsent(
                  List.of(edge.from().node(), edge.to().node()), key -> new ArrayList<>())
              .add(joined.size());
        }
        joined.add(edge);
      }
    }
    joined.stream()
        .filter(Edge::directed)
        .forEach(
            edge ->
                assume(edge.place(), "this edge has no way back; it is taken to run both ways"));
    return joined;
  }

  /**
   * Among parallel edges, the way back is the one with the same name, or else the same capacity.
   */
  private static int likeness(Edge one, Edge other) {
    return (one.name().equals(other.name()) ? 0 : 2)
        + (one.capacity().equals(other.capacity()) ? 0 : 1);
  }

  private Edge join(Edge forth, Edge back) {
    OptionalDouble capacity =
        Stream.of(forth, back).flatMapToDouble(edge -> edge.capacity().stream()).min();
    if (forth.capacity().isPresent()
        && back.capacity().isPresent()
        && !forth.capacity().equals(back.capacity())) {
      assume(
          back.place(), "the two directions of this link differ in capacity; both get the lower");
    }
    List<String> groups =
        Stream.of(forth, back).flatMap(edge -> edge.riskGroups().stream()).distinct().toList();
    return new Edge(
        forth.place(),
        forth.name(),
        sender(forth.from(), back.to()),
        sender(back.from(), forth.to()),
        capacity,
        groups,
        false);
  }

  private static Edge.Side sender(Edge.Side sending, Edge.Side receiving) {
    String name =
        sending.interfaceName().isEmpty() ? receiving.interfaceName() : sending.interfaceName();
    return new Edge.Side(sending.node(), name, sending.weight());
  }

  private static Protocol protocol(List<Edge> edges, Optional<Protocol> wanted)
      throws InputException {
    for (Edge edge : edges) {
      int highest = Math.max(edge.from().weight().orElse(1), edge.to().weight().orElse(1));
      if (highest > wanted.orElse(Protocol.OSPF).maxWeight()) {
        if (wanted.isPresent()) {
          throw new InputException(
              edge.place(),
              "the weight %s is above this protocol's highest, %s"
                  .formatted(highest, wanted.get().maxWeight()));
        }
        return Protocol.ISIS_WIDE;
      }
    }
    return wanted.orElse(Protocol.OSPF);
  }

  /** The capacity that most links have; the lower one if two are as common. */
  private static double usualCapacity(List<Edge> edges) {
    Map<Double, Long> counts =
        edges.stream()
            .flatMapToDouble(edge -> edge.capacity().stream())
            .boxed()
            .collect(Collectors.groupingBy(rate -> rate, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(DEFAULT_CAPACITY);
  }

  private Link link(Edge edge, double usualCapacity) {
    int forward = edge.from().weight().orElse(edge.to().weight().orElse(DEFAULT_WEIGHT));
    End first = end(edge.from(), forward);
    End second = end(edge.to(), edge.to().weight().orElse(forward));
    String name = edge.name().isEmpty() ? "" : Names.tidy(edge.name());
    return Link.between(name, first, second, edge.capacity().orElse(usualCapacity))
        .with(Link.GUESSED, edge.capacity().isEmpty())
        .with(Link.RISK_GROUPS, edge.riskGroups().stream().map(Names::tidy).distinct().toList());
  }

  private void reportGaps(Edge edge, Link link, boolean othersHaveWeights) {
    if (edge.isUnweighted()) {
      topology.unweighted.add(link.name());
    }
    if (othersHaveWeights && edge.from().weight().isEmpty()) {
      assume(
          edge.place(), "link " + link.name() + " has no weight and gets " + link.first().weight());
    }
    if (link.guessed()) {
      warnings.accept(
          new GuessedCapacity(edge.place(), "the file gives none").warning(link, link.capacity()));
    }
  }

  private End end(Edge.Side side, int weight) {
    String router = Objects.requireNonNull(routers.get(side.node())).name();
    return End.at(router, weight)
        .with(
            End.INTERFACE,
            side.interfaceName().isEmpty() ? null : Names.tidy(side.interfaceName()));
  }

  private void assume(Place place, String message) {
    warnings.accept(InputProblem.Kind.ASSUMED.at(place, message));
  }
}
