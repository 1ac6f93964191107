package org.graceful.engine.routing.routes;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.graph.ArcGraph;

/** What routing has to respect in a network, and the shortcuts that it may take there. */
public record RoutingNeeds(Set<RoutingFeature> features, Set<Shortcut> shortcuts) {
  public RoutingNeeds {
    features = Set.copyOf(features);
    shortcuts = Set.copyOf(shortcuts);
  }

  /** All that the network has. */
  public static RoutingNeeds of(ArcGraph graph) {
    return of(feature -> feature.isIn(graph));
  }

  /** All that the network has, and that it can come to have in these states. */
  public static RoutingNeeds of(ArcGraph graph, List<NetworkState> states) {
    boolean changed = states.stream().anyMatch(NetworkState::hasMovedOrRestyledRouters);
    return of(
        feature ->
            feature.isIn(graph) || changed && feature == RoutingFeature.MOVED_OR_RESTYLED_ROUTERS);
  }

  /** Whether routing under these needs is right for the state. */
  public boolean serves(NetworkState state) {
    return has(RoutingFeature.MOVED_OR_RESTYLED_ROUTERS) || !state.hasMovedOrRestyledRouters();
  }

  private static RoutingNeeds of(Predicate<RoutingFeature> present) {
    Set<RoutingFeature> features =
        Stream.of(RoutingFeature.values()).filter(present).collect(Collectors.toSet());
    return new RoutingNeeds(
        features,
        Stream.of(Shortcut.values())
            .filter(shortcut -> shortcut.holdsWith(features))
            .collect(Collectors.toSet()));
  }

  /** Plain shortest paths to the same targets. What has no path there has none here. */
  public RoutingNeeds relaxed() {
    return of(
        feature ->
            (feature == RoutingFeature.EXITS || feature == RoutingFeature.MOVED_OR_RESTYLED_ROUTERS)
                && has(feature));
  }

  /** For code that handles the feature. Code that saves work asks {@link #allows} instead. */
  public boolean has(RoutingFeature feature) {
    return features.contains(feature);
  }

  public boolean allows(Shortcut shortcut) {
    return shortcuts.contains(shortcut);
  }
}
