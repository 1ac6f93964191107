package org.graceful.engine.routing.flow;

/**
 * What a state may carry and lose, in a {@link FlowModel}'s units. The arrays are never changed.
 *
 * @param ofChannels by channel index
 * @param ownLoss by matrix: the accepted traffic from and to the routers that are down
 */
public record Capacities(double[] ofChannels, double[] ownLoss) {}
