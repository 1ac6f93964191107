package org.graceful.engine.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.WeightPair;

/**
 * Which step may come next in a back-out: the guards of the change, read backwards.
 *
 * <ul>
 *   <li>A job that had to wait for another is undone before that one.
 *   <li>A job that had to be done while another was in effect, as a resize during its maintenance,
 *       is undone only while that one is.
 *   <li>A router that is down takes no commands, and the two steps of a pair stay together.
 * </ul>
 *
 * <p>The steps of an order that breaks no rule may always be retraced.
 */
public final class UndoRules {
  private final List<WeightPair> pairs;

  /** By job: those that must not be in effect when it is undone, and those that must be. */
  private final Map<Job, Set<Job>> blockers = new HashMap<>();

  private final Map<Job, Set<Job>> enclosing = new HashMap<>();

  /** For what the change's rules and its equipment demand. */
  public UndoRules(Change change) {
    pairs = change.pairs();
    Ordering ordering = new Ordering(change);
    List<Operation> operations = ordering.operations(IntStream.range(0, ordering.size()).toArray());
    Set<List<Operation>> precedences = new HashSet<>();
    for (int number = 0; number < operations.size(); number++) {
      Operation operation = operations.get(number);
      for (Guard guard : ordering.guards(number)) {
        if (guard instanceof Guard.After after) {
          precedences.add(List.of(operations.get(after.earlier()), operation));
        } else if (guard instanceof Guard.RouterUp router) {
          add(blockers, operation.job(), change.jobs().get(router.maintenance()));
        }
      }
    }

    for (List<Operation> precedence : precedences) {
      Operation first = precedence.get(0);
      Operation second = precedence.get(1);
      if (first.applies() && second.applies()) {
        add(blockers, first.job(), second.job());
        boolean lasts = second.job().operations().size() == 1;
        if (lasts && precedences.contains(List.of(second, first.inverse()))) {
          add(enclosing, second.job(), first.job());
        }
      }
    }
  }

  private static void add(Map<Job, Set<Job>> relation, Job job, Job other) {
    relation.computeIfAbsent(job, key -> new HashSet<>()).add(other);
  }

  /** Whether the step may come next while those jobs are in effect. */
  public boolean allows(Set<Job> inEffect, Operation step) {
    Job job = step.job();
    if (openPairs(inEffect)
        .anyMatch(pair -> !pair.one().equals(job) && !pair.other().equals(job))) {
      return false;
    }
    return step.applies()
        || blockers.getOrDefault(job, Set.of()).stream().noneMatch(inEffect::contains)
            && inEffect.containsAll(enclosing.getOrDefault(job, Set.of()));
  }

  /** Whether just one of the two jobs of some pair is in effect. */
  public boolean splitsPair(Set<Job> inEffect) {
    return openPairs(inEffect).findAny().isPresent();
  }

  /** The job, and the other one of its pair if it has one. */
  public List<Job> withPartner(Job job) {
    return pairs.stream()
        .map(pair -> List.of(pair.one(), pair.other()))
        .filter(both -> both.contains(job))
        .findFirst()
        .orElse(List.of(job));
  }

  private Stream<WeightPair> openPairs(Set<Job> inEffect) {
    return pairs.stream()
        .filter(pair -> inEffect.contains(pair.one()) != inEffect.contains(pair.other()));
  }
}
