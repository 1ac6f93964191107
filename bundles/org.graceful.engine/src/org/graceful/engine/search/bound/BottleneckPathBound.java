package org.graceful.engine.search.bound;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateEvaluator;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.WorkModel;

/**
 * Computes a value that some state of every order reaches, such as a lower bound on the peak.
 *
 * <p>An order is a path through the states, so the lowest peak is a minimax path (Pollack,
 * Operations Research 1960). This is Dijkstra's algorithm for it, run from the first state and from
 * the last, and stopped when its work is used up. Every order must cross the search's frontier, so
 * the lowest value there is a bound. Rules are ignored, which can only lower it.
 */
final class BottleneckPathBound {
  private final SchedulingProblem problem;
  private final Ordering ordering;
  private final ToDoubleFunction<StateScore> value;

  private record Reached(double value, int depth, long serial, BitSet taken) {}

  BottleneckPathBound(SchedulingProblem problem, ToDoubleFunction<StateScore> value) {
    this.problem = problem;
    this.value = value;
    ordering = problem.ordering();
  }

  /** The higher of what each side shows with half of that work. */
  double compute(double work) {
    return Math.max(search(true, work / 2), search(false, work / 2));
  }

  private double search(boolean forward, double work) {
    StateEvaluator probe = problem.newEvaluator();
    // Among equals the deepest goes first, so that a way through is found soon where there is one.
    Queue<Reached> frontier =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reached::value)
                .thenComparingInt(each -> -each.depth())
                .thenComparingLong(Reached::serial));
    Set<BitSet> seen = new HashSet<>();
    // The initial state is not a step's, so its value does not count; the final one's does.
    double first = forward ? 0 : value.applyAsDouble(probe.read(problem.finalState()));
    Reached lowest = new Reached(first, 0, 0, new BitSet());
    int through = ordering.size() - (forward ? 0 : 1);
    while (lowest.depth() < through && probe.work() + seen.size() * WorkModel.PER_NODE < work) {
      for (int operation = 0; operation < ordering.size(); operation++) {
        BitSet next = (BitSet) lowest.taken().clone();
        next.set(operation);
        if (isNext(operation, lowest.taken(), forward) && seen.add(next)) {
          problem.progress().checkCancelled();
          double reached =
              Math.max(lowest.value(), value.applyAsDouble(probe.read(state(next, forward))));
          frontier.add(new Reached(reached, lowest.depth() + 1, seen.size(), next));
        }
      }
      lowest = frontier.remove();
    }
    return lowest.value();
  }

  private boolean isNext(int operation, BitSet taken, boolean forward) {
    int change =
        ordering.reverts(operation) ? -1 : ordering.operationCount(ordering.jobOf(operation)) - 1;
    boolean waitsForOtherHalf = forward ? change < 0 : change > 0;
    return !taken.get(operation) && (!waitsForOtherHalf || taken.get(operation + change));
  }

  private JobSet state(BitSet taken, boolean forward) {
    JobSet state = forward ? new JobSet(ordering.jobCount()) : problem.finalState();
    taken.stream().forEach(operation -> state.toggle(ordering.jobOf(operation)));
    return state;
  }
}
