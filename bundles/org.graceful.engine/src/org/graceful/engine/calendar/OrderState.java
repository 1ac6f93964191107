package org.graceful.engine.calendar;

import java.util.Map;

/**
 * A state that an order passes through.
 *
 * @param values the settings that are not as declared
 * @param step the first that reaches it, counted from 1; 0 for the state before the change
 * @param betweenSteps false if it only occurs inside a step
 */
record OrderState(Map<Setting, Double> values, int step, boolean betweenSteps) {
  static final OrderState INITIAL = new OrderState(Map.of(), 0, true);

  boolean isInitial() {
    return values.isEmpty();
  }
}
