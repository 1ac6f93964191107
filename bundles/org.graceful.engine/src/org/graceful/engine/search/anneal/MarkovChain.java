package org.graceful.engine.search.anneal;

import java.util.List;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.StateScorer;

/**
 * Holds the current order of the annealing and changes it round by round. It goes the same way on
 * any number of threads.
 */
sealed interface MarkovChain permits EstimatingChain, RoutingChain {

  /** The order that it was made with. */
  EvaluatedOrder start();

  /** That order, unless the last round has visited a better one. */
  EvaluatedOrder betterOr(EvaluatedOrder known);

  /** The loads in those states of the current order that are above the scorer's ceilings. */
  List<LoadVector> overloadedStates();

  /** Carries on from an order that it has visited. */
  void returnTo(EvaluatedOrder earlier);

  /** Scores all states in this way from now on. */
  void scoreBy(StateScorer scorer);

  /** The work of all rounds so far. */
  double work();

  /** Returns the number of moves made. */
  int round(RoundParameters parameters);
}
