package org.graceful.engine.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.junit.jupiter.api.Test;

class OverlapsTest {
  private static final ZonedDateTime START = ZonedDateTime.parse("2027-01-12T01:00Z");
  private static final Window NIGHT = new Window(START, START.plusHours(4));

  private static Assessment assess(Change change, List<Operation> order) {
    return new Assessor(change, Progress.NONE).assess(order);
  }

  private static Overlaps beside(Change other) {
    return new Overlaps(
        Optional.of(NIGHT),
        List.of(new ScheduledChange(other, other.listedOrder(), NIGHT, "the other")),
        List.of());
  }

  @Test
  void aCarriersChangeIsActiveForAsLongAsItsWorkOutlastsTheOutage() {
    Sketch sketch = new Sketch();
    Maintain circuit = new Maintain(sketch.link("ab", 10, 1));
    ChangeDetails details =
        ChangeDetails.NONE
            .scheduled(NIGHT, Map.of(circuit, Duration.ofHours(5)))
            .announcedBy("Acme");

    assertEquals(
        Optional.of(new Window(START.minusMinutes(6), START.plusHours(5).plusMinutes(6))),
        ActiveTime.of(sketch.change(circuit), details));
  }

  @Test
  void theSettingsOfAStateGiveItsLoads() {
    for (int seed = 0; seed < 300; seed++) {
      Change change = new RandomChanges(seed).changeWithImpliedRules(6);
      OrderStates states = new OrderStates(change, Progress.NONE);
      Simulator simulator = new Simulator(change, Progress.NONE);
      for (Loads loads : assess(change, change.listedOrder()).states().toList()) {
        NetworkState rebuilt = new NetworkState(change.network());
        states
            .read(loads.state(), 1, true)
            .values()
            .forEach((setting, value) -> setting.put(rebuilt, value));
        Loads again = simulator.simulate(rebuilt);
        assertEquals(loads.stranded(), again.stranded(), "seed " + seed);
        for (Channel channel : change.network().channels()) {
          assertEquals(loads.utilisation(channel), again.utilisation(channel), "seed " + seed);
        }
      }
    }
  }

  /**
   * The highest MLU while one runs a step at any point of the other. Infinite if traffic is lost.
   */
  private static double peakOfInterleavings(
      Change both, List<Operation> one, List<Operation> other) {
    Simulator simulator = new Simulator(new FlowModel(both), Progress.NONE);
    Procedure procedure = new Procedure(both, simulator);
    double peak = 0;
    for (int done = 0; done <= other.size(); done++) {
      NetworkState state = both.stateAfter(other.subList(0, done));
      for (Operation step : one) {
        for (Phase phase : procedure.expand(state, step)) {
          Loads loads = simulator.simulate(phase.state());
          peak = Math.max(peak, loads.stranded() > 0 ? Double.POSITIVE_INFINITY : loads.mlu());
        }
        step.perform(state);
      }
    }
    return peak;
  }

  /** Two halves of one change, with the lowest limit that each meets alone. */
  private static List<Change> halves(Change both) {
    List<Change> halves =
        IntStream.range(0, 2)
            .mapToObj(
                half ->
                    both.with(
                        Change.JOBS,
                        both.jobs().stream()
                            .filter(
                                job -> both.network().linkIndex((Link) job.target()) % 2 == half)
                            .toList()))
            .toList();
    double peak =
        halves.stream()
            .flatMap(half -> assess(half, half.listedOrder()).states())
            .mapToDouble(Loads::mlu)
            .max()
            .orElseThrow();
    return halves.stream()
        .map(half -> half.with(Change.LIMITS, List.of(new Limit.Mlu(peak + 1e-6))))
        .toList();
  }

  @Test
  void noInterleavingOfLongOrdersIsMissed() {
    int conflicts = 0;
    for (int seed = 0; seed < 12; seed++) {
      Change both = new RandomChanges(seed).plainChange(30, 46, 4);
      List<Change> halves = halves(both);
      Change one = halves.get(0);
      Change other = halves.get(1);
      Assessment order = assess(one, one.listedOrder());
      double peak =
          Math.max(
              peakOfInterleavings(both, one.listedOrder(), other.listedOrder()),
              peakOfInterleavings(both, other.listedOrder(), one.listedOrder()));
      if (order.feasible()
          && assess(other, other.listedOrder()).feasible()
          && peak > one.mluLimit().orElseThrow()) {
        assertFalse(beside(other).allow(order, Progress.NONE), "seed " + seed);
        conflicts++;
      }
    }
    assertTrue(conflicts > 2, conflicts + " conflicts");
  }

  private static Stream<List<Operation>> orders(List<Operation> done, List<Operation> left) {
    return left.isEmpty()
        ? Stream.of(done)
        : left.stream()
            .filter(step -> step.applies() || done.contains(step.inverse()))
            .flatMap(
                step ->
                    orders(
                        Stream.concat(done.stream(), Stream.of(step)).toList(),
                        left.stream().filter(each -> !each.equals(step)).toList()));
  }

  @Test
  void thePlannerFindsTheBestOrderThatDoesNotConflict() throws SchedulingException {
    int detours = 0;
    for (int seed = 0; seed < 150; seed++) {
      List<Change> halves = halves(new RandomChanges(seed).plainChange(6, 5, 1));
      Change one = halves.get(0);
      if (one.listedOrder().size() > 4) {
        continue;
      }
      Overlaps overlaps = beside(halves.get(1));
      PlanResult alone = Planner.plan(one, one.listedOrder(), SearchOptions.DEFAULT, Progress.NONE);
      Assessment best = assess(one, alone.order());
      if (!best.feasible() || overlaps.allow(best, Progress.NONE)) {
        continue;
      }
      List<Assessment> safe =
          orders(List.of(), one.listedOrder())
              .map(order -> overlaps.judge(assess(one, order), Progress.NONE).order())
              .filter(Assessment::feasible)
              .toList();
      Overlaps.Planned found =
          overlaps.avoid(alone, best, one.listedOrder(), SearchOptions.DEFAULT, Progress.NONE);

      assertEquals(safe.isEmpty(), found.result().impossible(), "seed " + seed);
      assertEquals(safe.isEmpty(), !found.order().feasible(), "seed " + seed);
      assertTrue(
          safe.stream().noneMatch(order -> Ranking.beats(order, found.order())), "seed " + seed);
      detours += safe.isEmpty() ? 0 : 1;
    }
    assertTrue(detours > 0);
  }
}
