package org.graceful.engine.network;

/**
 * What an interface costs without a statement.
 *
 * @param value at the link's declared capacity and the router's declared reference bandwidth
 * @param reference that bandwidth, or 0 if the weight does not follow the capacity
 */
public record DefaultWeight(int value, double reference) {}
