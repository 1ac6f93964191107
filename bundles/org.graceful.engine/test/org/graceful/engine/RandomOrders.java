package org.graceful.engine;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.change.Operation;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;

/** Seeded orders that break no rule. */
public final class RandomOrders {
  private RandomOrders() {}

  /** Empty if the steps that it has drawn leave no way on. */
  public static Optional<List<Operation>> of(Ordering ordering, long seed) {
    Random random = new Random(seed);
    OrderPrefix sofar = new OrderPrefix(ordering);
    int[] order = new int[ordering.size()];
    for (int step = 0; step < order.length; step++) {
      int[] allowed = IntStream.range(0, order.length).filter(sofar::allows).toArray();
      if (allowed.length == 0) {
        return Optional.empty();
      }
      order[step] = allowed[random.nextInt(allowed.length)];
      sofar.toggle(order[step]);
    }
    return Optional.of(ordering.operations(order));
  }
}
