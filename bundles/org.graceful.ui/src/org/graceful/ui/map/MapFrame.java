package org.graceful.ui.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Link;
import org.graceful.figures.MapState;
import org.graceful.figures.UtilisationBand;
import org.graceful.figures.explore.MapSelection;
import org.graceful.text.spelling.Percent;
import org.graceful.ui.explore.Scene;

/** All that decides what the map looks like, but for its zoom and position. */
record MapFrame(Scene scene, MapMode mode, MapSelection selection, boolean stale) {
  /** A smaller change in utilisation would be labelled 0%. */
  private static final double LEAST_RISE = 0.005;

  private static final int MOST_NODES_AT_ONCE = 100;

  MapState state() {
    return scene.state();
  }

  /** The figure by which link directions are ranked. */
  double prominence(Direction direction) {
    return mode == MapMode.LOAD_CHANGE
        ? Math.abs(state().rise(direction))
        : state().utilisation(direction);
  }

  /** Whether the direction stands out from those that idle or stay as they were. */
  boolean isNotable(Direction direction) {
    return mode == MapMode.LOAD_CHANGE
        ? prominence(direction) >= LEAST_RISE
        : UtilisationBand.of(prominence(direction)) != UtilisationBand.IDLE;
  }

  /** The direction's label; empty if it has nothing to say. */
  String figure(Direction direction) {
    return switch (mode) {
      case UTILISATION ->
          state().loads().isEmpty() ? "" : Percent.NEAREST.whole(state().utilisation(direction));
      case LOAD_CHANGE ->
          isNotable(direction)
              ? (state().rise(direction) > 0 ? "+" : "")
                  + Percent.NEAREST.whole(state().rise(direction))
              : "";
      case WEIGHTS ->
          state().network().isRouter(direction.from())
              ? state().states().stream()
                  .map(each -> String.valueOf(each.weight(direction)))
                  .distinct()
                  .collect(Collectors.joining("\u2192"))
              : "";
    };
  }

  /** The selected routers, with the exits of a selected destination. */
  List<String> selectedRouters() {
    return selection.routers().stream()
        .flatMap(
            name ->
                scene
                    .network()
                    .destination(name)
                    .map(destination -> destination.exits().stream().map(Exit::router))
                    .orElse(Stream.of(name)))
        .toList();
  }

  /** Whether the network is too dense to read as a whole. */
  boolean isLarge() {
    return scene.network().nodes().size() > MOST_NODES_AT_ONCE;
  }

  /** What the step touches, or before the first step the whole change. */
  List<Direction> touched() {
    return state().changed().isEmpty()
        ? scene.touched().stream().map(Link::forward).toList()
        : state().changed();
  }

  /**
   * In a large network, the links at the routers that are touched or selected. The rest are drawn
   * faintly. Else empty.
   */
  Set<Link> foreground() {
    Stream<String> routers =
        Stream.concat(
            selectedRouters().stream(),
            Stream.concat(touched().stream(), selectedDirections().stream())
                .flatMap(each -> Stream.of(each.from(), each.to())));
    return isLarge()
        ? routers
            .flatMap(name -> scene.network().router(name).stream())
            .flatMap(router -> scene.network().linksOf(router).stream())
            .collect(Collectors.toSet())
        : Set.of();
  }

  /** The directions of the selected link, and those of the selected pair's paths. */
  List<Direction> selectedDirections() {
    return Stream.concat(
            selection.link().flatMap(scene.network()::link).stream()
                .flatMap(link -> link.directions().stream()),
            scene.routes().stream().flatMap(route -> route.shares().keySet().stream()))
        .distinct()
        .toList();
  }
}
