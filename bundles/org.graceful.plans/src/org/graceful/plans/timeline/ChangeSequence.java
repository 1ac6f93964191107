package org.graceful.plans.timeline;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The order among the changes of one network. One comes before another if its window closes by the
 * time that the other's opens, if the other names it in "after", or by way of further changes.
 */
public record ChangeSequence(List<ListedChange> changes) {
  /** Of changes that have no order, such as those with overlapping windows. */
  private static final Comparator<ListedChange> BY_TIME =
      Comparator.comparing(
              (ListedChange change) ->
                  change.window().map(window -> window.start().toInstant()).orElse(Instant.MAX))
          .thenComparing(ListedChange::name)
          .thenComparing(ListedChange::file);

  /** The pending changes before it. It is among them if changes wait for each other. */
  public Set<ListedChange> before(ListedChange change) {
    Set<ListedChange> found = reachedFrom(change, ChangeSequence::follows);
    found.removeIf(ListedChange::isDone);
    return found;
  }

  /** The changes that a pending one comes before. */
  Set<ListedChange> after(ListedChange change) {
    return reachedFrom(change, (earlier, later) -> follows(later, earlier));
  }

  /** One that is done still passes on what came before it, if it is named. */
  private static boolean follows(ListedChange later, ListedChange earlier) {
    return earlier.isDone() ? later.names(earlier) : later.directlyFollows(earlier);
  }

  private Set<ListedChange> reachedFrom(
      ListedChange start, BiPredicate<ListedChange, ListedChange> leadsTo) {
    Set<ListedChange> found = new LinkedHashSet<>();
    List<ListedChange> left = new ArrayList<>(changes);
    Deque<ListedChange> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      ListedChange from = waiting.remove();
      left.removeIf(other -> leadsTo.test(from, other) && found.add(other) && waiting.add(other));
    }
    return found;
  }

  /** The changes, each after those that it follows. Empty if some wait for each other. */
  public static Optional<List<ListedChange>> sorted(Collection<ListedChange> changes) {
    List<ListedChange> left = new ArrayList<>(changes.stream().sorted(BY_TIME).toList());
    List<ListedChange> sorted = new ArrayList<>();
    while (!left.isEmpty()) {
      Optional<ListedChange> next =
          left.stream()
              .filter(change -> left.stream().noneMatch(change::directlyFollows))
              .findFirst();
      if (next.isEmpty()) {
        return Optional.empty();
      }
      left.remove(next.get());
      sorted.add(next.get());
    }
    return Optional.of(sorted);
  }

  /**
   * The pending ones that are scheduled or approved and alter the network, at no known time
   * relative to it.
   */
  public List<ListedChange> unorderedWith(ListedChange change) {
    Set<ListedChange> earlier = before(change);
    Set<ListedChange> later = after(change);
    return changes.stream()
        .filter(other -> other != change && !other.isDone() && other.work().isStated())
        .filter(
            other -> other.window().isPresent() || !other.declaration().getApprovals().isEmpty())
        .filter(
            other -> !earlier.contains(other) && !change.overlaps(other) && !later.contains(other))
        .toList();
  }
}
