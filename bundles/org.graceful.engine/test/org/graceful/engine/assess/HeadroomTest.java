package org.graceful.engine.assess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.Sketch;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.TrafficMatrix;
import org.junit.jupiter.api.Test;

class HeadroomTest {
  private static Assessment assess(Change change) {
    return new Assessor(change, Progress.NONE).assess(change.listedOrder());
  }

  private static String message(double demand, Limit... limits) {
    Sketch sketch = new Sketch().demand("a", "b", demand);
    Link first = sketch.link("ab1", 10, 1);
    sketch.link("ab2", 10, 1);
    Stream.of(limits).forEach(sketch::with);
    return Headroom.of(assess(sketch.change(new Maintain(first)))).orElseThrow().message();
  }

  @Test
  void namesTheLimitTheLinkAndTheStep() {
    assertEquals(
        "All traffic may grow by 100% before a -> b (ab2) exceeds limit mlu 80% at step 1.",
        message(4, new Limit.Mlu(0.8)));
    assertEquals(
        "All traffic may grow by 150% before a -> b (ab2) exceeds its capacity at step 1.",
        message(4));
    assertEquals(
        "There is no headroom: all traffic must fall by 20% for a -> b (ab2) to keep within limit mlu 80% at step 1.",
        message(10, new Limit.Mlu(0.8)));
  }

  @Test
  void theOrderHoldsJustBelowTheHeadroomAndBreaksJustAbove() {
    int compared = 0;
    for (int seed = 0; seed < 150; seed++) {
      List<Limit> limits =
          List.<Limit>of(new Limit.Mlu(0.8), new Limit.FailureMlu(1.1)).subList(0, 1 + seed % 2);
      Change change =
          new RandomChanges(seed)
              .change(5)
              .with(Change.RULES, List.of())
              .with(Change.LIMITS, limits);
      Optional<Headroom> headroom = Headroom.of(assess(change));
      if (headroom.isPresent()) {
        double factor = 1 + headroom.get().growth();
        assertFalse(breaksALimit(change, factor * 0.999), "seed " + seed);
        assertTrue(breaksALimit(change, factor * 1.001), "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 30, "compared " + compared);
  }

  private static boolean breaksALimit(Change change, double factor) {
    List<TrafficMatrix> grown = new ArrayList<>();
    for (TrafficMatrix matrix : change.traffic()) {
      TrafficMatrix.Builder scaled = TrafficMatrix.builder(matrix.name(), matrix.network());
      matrix
          .demands()
          .forEach(demand -> scaled.add(demand.from(), demand.to(), demand.rate() * factor));
      grown.add(scaled.build());
    }
    return assess(change.with(Change.TRAFFIC, grown)).steps().stream()
        .flatMap(step -> step.violations().stream())
        .anyMatch(violation -> violation.excess() > 0);
  }
}
