package org.graceful.importers;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/**
 * The connected components of a graph that is given edge by edge. An edge may join many vertices.
 */
public final class Components<V> {
  private final UnionFind<V> sets = new UnionFind<>(Set.of());
  private final Set<V> joined = new HashSet<>();

  /** The edges, grouped by their components. Both keep the order given. */
  public static <E, V> Collection<List<E>> of(List<E> edges, Function<E, List<V>> vertices) {
    Components<V> components = new Components<>();
    edges.forEach(edge -> components.join(vertices.apply(edge)));
    return components.group(edges, edge -> vertices.apply(edge).get(0));
  }

  public void join(List<V> vertices) {
    for (V vertex : vertices) {
      if (joined.add(vertex)) {
        sets.addElement(vertex);
      }
      sets.union(vertices.get(0), vertex);
    }
  }

  /** Whether it is on an edge. */
  public boolean isJoined(V vertex) {
    return joined.contains(vertex);
  }

  /** The same vertex for all of one component. */
  public V representativeOf(V vertex) {
    return isJoined(vertex) ? sets.find(vertex) : vertex;
  }

  /** The items, grouped by the components of their vertices. Both keep the order given. */
  public <T> Collection<List<T>> group(List<T> items, Function<T, V> vertex) {
    return items.stream()
        .collect(
            Collectors.groupingBy(
                vertex.andThen(this::representativeOf), LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
