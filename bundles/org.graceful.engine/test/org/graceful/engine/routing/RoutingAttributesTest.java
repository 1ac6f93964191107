package org.graceful.engine.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.junit.jupiter.api.Test;

/**
 * A shortcut stays on for whatever no {@code RoutingFeature} reports, so nothing may go unsorted.
 */
class RoutingAttributesTest {
  /** These come down to the arcs, their weights and their capacities. */
  private static final String PLAIN =
      """
      Network.nodes Network.routers Network.links Network.ports Network.channels Network.igp
      Network.weightStatements Router.overloaded Router.planned Link.first Link.second Link.capacity
      Link.members Link.minimum Link.planned End.node End.weight End.defaultWeight End.port
      End.referenceBandwidth Port.router Port.capacity
      """;

  /** A routing feature reports the networks in which these matter. */
  private static final String OF_FEATURES =
      """
      Network.hierarchy Network.destinations Igp.protocol Igp.area Igp.level Igp.stubAreas Igp.ranges
      Router.platform Router.maxPaths Router.metricStyle Router.area Router.leaking Router.borderRule Router.passing Network.settings
      Link.area Link.levels End.levelOne Destination.exits Exit.router Exit.capacity
      """;

  /** These steer no traffic in a given state. */
  private static final String NOT_ROUTED =
      """
      Network.name Network.destinationIndex Network.nodeIndex Network.linkIndex Network.portIndex
      Network.linksOfEquipment Igp.ipv6 Router.name Router.location Router.process Router.unmodelled Router.setup Router.successor Router.transition Link.name Link.guessed Link.riskGroups Link.carrier Link.circuit End.interfaceName
      End.setup Port.name Port.interfaceName Port.guessed Destination.name Exit.destination
      """;

  @Test
  void everyAttributeIsPlainOrBelongsToAFeatureOrSteersNothing() {
    Set<String> declared =
        Stream.of(
                Network.class,
                Igp.class,
                Router.class,
                Link.class,
                End.class,
                Port.class,
                Destination.class,
                Exit.class)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(field -> field.getDeclaringClass().getSimpleName() + "." + field.getName())
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(
        new TreeSet<>(Set.of((PLAIN + OF_FEATURES + NOT_ROUTED).split("\\s+"))),
        declared,
        "if the new attribute steers traffic, give it a RoutingFeature");
  }
}
