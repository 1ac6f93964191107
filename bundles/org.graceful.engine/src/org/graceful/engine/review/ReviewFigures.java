package org.graceful.engine.review;

/**
 * The figures that a reviewer weighs. Each is a fraction: of a link's capacity, or of all traffic.
 *
 * @param failurePeak the peak under the worst single failure at any step
 * @param failureLoss the most that a single failure would cut off
 * @param loss the most that the change itself cuts off
 */
public record ReviewFigures(
    double peak, Rating rating, double failurePeak, double failureLoss, double loss) {}
