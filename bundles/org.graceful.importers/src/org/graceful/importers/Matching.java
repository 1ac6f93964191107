package org.graceful.importers;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/**
 * Pairs the items of two lists in rounds, the strongest evidence first. Each round takes its pairs
 * out of both lists.
 */
public final class Matching<L, R> {
  private final List<L> left;
  private final List<R> right;

  /** Both lists are changed, so that they always hold what is not yet paired. */
  public Matching(List<L> left, List<R> right) {
    this.left = left;
    this.right = right;
  }

  /** Pairs each on the left, in turn, with the first on the right that fits. */
  public void pairFirst(BiPredicate<L, R> fit, BiConsumer<L, R> pairs) {
    for (L one : List.copyOf(left)) {
      right.stream()
          .filter(other -> fit.test(one, other))
          .findFirst()
          .ifPresent(other -> take(one, other, pairs));
    }
  }

  /** Pairs those that fit each other and nothing else. */
  public void pairUnique(BiPredicate<L, R> fit, BiConsumer<L, R> pairs) {
    for (L one : List.copyOf(left)) {
      List<R> fitting = right.stream().filter(other -> fit.test(one, other)).toList();
      if (fitting.size() == 1
          && left.stream().filter(rival -> fit.test(rival, fitting.get(0))).count() == 1) {
        take(one, fitting.get(0), pairs);
      }
    }
  }

  private void take(L one, R other, BiConsumer<L, R> pairs) {
    left.remove(one);
    right.remove(other);
    pairs.accept(one, other);
  }
}
