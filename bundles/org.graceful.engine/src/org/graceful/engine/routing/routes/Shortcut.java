package org.graceful.engine.routing.routes;

import static org.graceful.engine.routing.routes.RoutingFeature.AREAS;
import static org.graceful.engine.routing.routes.RoutingFeature.EXITS;
import static org.graceful.engine.routing.routes.RoutingFeature.LENGTH_LIMIT;
import static org.graceful.engine.routing.routes.RoutingFeature.PATH_CHOICE;
import static org.graceful.engine.routing.routes.RoutingFeature.UNEQUAL_LENGTH_LIMITS;

import java.util.Set;

/**
 * The ways to save work that rest on how a network routes. Each says what must hold, and names the
 * features under which it is known to hold. With any other it is off. Without shortcuts, every
 * router chooses its routes to every target in every state, by {@link RouteSelection}.
 */
public enum Shortcut {
  /**
   * Repairs the forwarding towards a router from its distances. All routers must forward along the
   * shortest paths of one graph, and agree on which are too long.
   */
  DISTANCE_REPAIR(EXITS, PATH_CHOICE, LENGTH_LIMIT),

  /**
   * Keeps a target's routes, in a cache or from the last state, while no slot of the weight vector
   * changes that choosing them has read. Its demands must follow from those slots, and its routes
   * must not depend on those of other targets or on any load.
   */
  KEPT_ROUTES(
      AREAS,
      EXITS,
      PATH_CHOICE,
      LENGTH_LIMIT,
      UNEQUAL_LENGTH_LIMITS,
      RoutingFeature.MOVED_OR_RESTYLED_ROUTERS),

  /**
   * Writes a job's weights into the vector without performing the job. An arc's weight must depend
   * only on the jobs on that arc, and the routes only on arcs.
   */
  JOB_WEIGHTS(PATH_CHOICE, LENGTH_LIMIT),

  /**
   * Puts a state together from the distances and loads of similar ones. {@link #DISTANCE_REPAIR}
   * must serve for all targets, and loads must follow from the arcs on shortest paths alone.
   */
  ROUTING_MEMO(PATH_CHOICE, LENGTH_LIMIT),

  /**
   * Does not look for traffic that a weight cuts off, or that is lost only inside a step. Any path
   * must be a route.
   */
  CONNECTED_IS_REACHABLE(EXITS, PATH_CHOICE),

  /**
   * Tries a smaller step of a weight only on the targets that looped with a larger one. As a weight
   * rises, each router must leave its paths over the link at one threshold.
   */
  LOOP_THRESHOLDS(EXITS, PATH_CHOICE, LENGTH_LIMIT),

  /**
   * Skips a failure whose links carry too little to matter. A path that avoids them must keep at
   * least its share, and {@link #DISTANCE_REPAIR} must serve for the routers.
   */
  OUTAGE_BOUND(EXITS, PATH_CHOICE, LENGTH_LIMIT),

  /**
   * The same for targets that are routed hop by hop. While an area stays connected, its routers
   * must keep a route of the same kind.
   */
  AREA_OUTAGE_BOUND(AREAS, EXITS, PATH_CHOICE),

  /**
   * Bounds costs from below by flows and cuts, whatever the routes. Demands must be fixed, and
   * travel from their source to an exit of their target over links in service.
   */
  FLOW_BOUNDS(AREAS, EXITS, PATH_CHOICE, LENGTH_LIMIT, UNEQUAL_LENGTH_LIMITS);

  private final Set<RoutingFeature> declared;

  Shortcut(RoutingFeature... declared) {
    this.declared = Set.of(declared);
  }

  boolean holdsWith(Set<RoutingFeature> features) {
    return declared.containsAll(features);
  }
}
