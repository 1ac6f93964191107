package org.graceful.engine.search.anneal;

import java.util.Arrays;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;

/**
 * An order that is changed in place, with the numbers of its states among the {@link ScoredStates}.
 * State i is the one after i steps, and step i leads from it to the next.
 */
final class RoutedOrder {
  private final ScoredStates known;
  private final int[] operations;
  private final int[] states;

  /** Has done the first {@link #done} steps. */
  private final OrderPrefix prefix;

  private int done;

  RoutedOrder(Ordering ordering, ScoredStates known) {
    this.known = known;
    operations = new int[ordering.size()];
    states = new int[operations.length + 1];
    prefix = new OrderPrefix(ordering);
  }

  /** No state is known until it has been {@link #route routed}. */
  void replace(int[] others) {
    prefixAt(0);
    System.arraycopy(others, 0, operations, 0, operations.length);
  }

  /** Finds the states before and after each of these steps. */
  void route(int from, int to) {
    int last = RoutingMemo.INITIAL;
    for (int index = from; index <= to; index++) {
      last = known.route(prefixAt(index).inEffect(), last, last);
      states[index] = last;
    }
  }

  /** With that many steps done. Whoever toggles operations in it toggles them back. */
  OrderPrefix prefixAt(int index) {
    while (done < index) {
      prefix.toggle(operations[done++]);
    }
    while (done > index) {
      prefix.toggle(operations[--done]);
    }
    return prefix;
  }

  int operation(int step) {
    return operations[step];
  }

  int[] operations(int from, int to) {
    return Arrays.copyOfRange(operations, from, to);
  }

  int state(int index) {
    return states[index];
  }

  int[] statesAfter(int from, int to) {
    return Arrays.copyOfRange(states, from + 1, to + 1);
  }

  void setState(int index, int state) {
    states[index] = state;
  }

  /** Lets two neighbouring runs of steps change places. The caller sets the states within. */
  void exchange(int from, int middle, int to) {
    prefixAt(from);
    int[] first = operations(from, middle);
    System.arraycopy(operations, middle, operations, from, to - middle);
    System.arraycopy(first, 0, operations, to - first.length, first.length);
  }
}
