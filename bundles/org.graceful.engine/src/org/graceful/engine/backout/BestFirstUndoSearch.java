package org.graceful.engine.backout;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.rules.UndoRules;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm over the sets of jobs in effect, from one of them to the empty set. A step
 * is simulated only when the way up to it is the best one left, and among equals the search goes on
 * with the newest job. The first way to arrive is the best of those that pass, since a further step
 * never improves a rank.
 */
final class BestFirstUndoSearch {
  private static final Comparator<Way> MOST_PROMISING =
      Comparator.comparing(Way::rank, BestFirstUndoSearch::compare)
          .thenComparing(Way::sequence, Comparator.reverseOrder());

  private final UndoSteps steps;
  private final UndoRules rules;
  private final List<Job> oldestFirst;
  private final double finalMlu;

  /**
   * The beginning of a back-out.
   *
   * @param left the jobs in effect after it
   * @param next a step that is still to be simulated, if any
   * @param sequence when it was queued
   */
  private record Way(
      BackOut sofar, Set<Job> left, @Nullable Operation next, Ranking rank, int sequence) {}

  /**
   * For a change whose jobs are first applied in that order, and whose back-outs end at that MLU.
   */
  BestFirstUndoSearch(UndoSteps steps, UndoRules rules, List<Job> oldestFirst, double finalMlu) {
    this.steps = steps;
    this.rules = rules;
    this.oldestFirst = oldestFirst;
    this.finalMlu = finalMlu;
  }

  /**
   * The best order of undoing the jobs; empty if none passes and beats the rival, or if finding it
   * would take more simulations than those allowed.
   */
  Optional<BackOut> find(Set<Job> inEffect, Optional<BackOut> rival, int simulations) {
    Optional<Ranking> toBeat = rival.map(way -> way.ranking(finalMlu));
    int lastSimulation = steps.simulated() + simulations;
    Set<Set<Job>> reached = new HashSet<>();
    Queue<Way> open = new PriorityQueue<>(MOST_PROMISING);
    int queued = 0;
    open.add(new Way(BackOut.NONE, inEffect, null, BackOut.NONE.ranking(finalMlu), queued++));

    while (!open.isEmpty() && toBeat.map(open.element().rank()::beats).orElse(true)) {
      Way way = open.remove();
      Operation next = way.next();
      if (next == null && way.left().isEmpty()) {
        return Optional.of(way.sofar());
      } else if (next == null && reached.add(way.left())) {
        for (Operation undo : choices(way.left())) {
          open.add(new Way(way.sofar(), way.left(), undo, way.rank(), queued++));
        }
      } else if (next != null && !reached.contains(next.after(way.left()))) {
        if (steps.simulated() >= lastSimulation) {
          break;
        }
        BackOut.Step step = steps.of(way.left(), next);
        if (step.passes()) {
          BackOut longer = way.sofar().then(step);
          open.add(
              new Way(longer, next.after(way.left()), null, longer.ranking(finalMlu), queued++));
        }
      }
    }
    return Optional.empty();
  }

  private List<Operation> choices(Set<Job> inEffect) {
    return oldestFirst.stream()
        .filter(inEffect::contains)
        .map(job -> new Operation(job, false))
        .filter(undo -> rules.allows(inEffect, undo))
        .toList();
  }

  private static int compare(Ranking one, Ranking other) {
    return Boolean.compare(other.beats(one), one.beats(other));
  }
}
