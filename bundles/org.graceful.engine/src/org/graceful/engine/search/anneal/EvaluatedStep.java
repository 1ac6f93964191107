package org.graceful.engine.search.anneal;

import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.StateScorer;

/**
 * One step of the walk's order, with what has been measured of it.
 *
 * @param down how many things are down after it
 * @param loads after the step; nobody changes them
 * @param hidden none while the deferred limits are being ignored
 */
record EvaluatedStep(
    int operation, int down, LoadVector loads, StateScore stateScore, HiddenLoad hidden) {
  EvaluatedStep scoredBy(StateScorer scorer) {
    return new EvaluatedStep(operation, down, loads, scorer.read(loads), hidden);
  }
}
