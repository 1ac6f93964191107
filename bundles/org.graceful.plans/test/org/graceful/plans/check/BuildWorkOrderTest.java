package org.graceful.plans.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.plans.InlinePlans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildWorkOrderTest {
  @Test
  void anyJobCanStateItsTimeAndTheWeightsOfOneShareIt() {
    Function<String, Duration> total =
        jobs ->
            InlinePlans.check(InlinePlans.change(jobs), Depth.FULL)
                .changes()
                .get(0)
                .assessment()
                .orElseThrow()
                .timetable()
                .total();

    assertEquals(
        Duration.ofMinutes(20 + 30 + 2 * 5),
        total
            .apply(
                "migrate to next takes 20min add link ad takes 30min temporary a -> c weight 3 takes 5min")
            .minus(total.apply("migrate to next add link ad temporary a -> c weight 3")));
  }

  /** The larger case is beyond the exact solver. */
  @ParameterizedTest
  @ValueSource(ints = {3, 14})
  void circuitsMoveOneByOneSoThatNoRouterWaitsOnOneLink(int spokes) throws SchedulingException {
    StringBuilder network =
        new StringBuilder("network net { protocol ospf router core router old router new\n");
    StringBuilder retired = new StringBuilder();
    StringBuilder added = new StringBuilder();
    for (int i = 0; i < spokes; i++) {
      network.append(
          "router r# link c# r# -- core capacity 10G weight 1 link o# r# \"e1\" -- old capacity 10G weight 5 link n# r# \"e1\" -- new capacity 10G weight 5 planned\n"
              .replace("#", "" + i));
      retired.append("retire link o" + i + "\n");
      added.append("add link n" + i + "\n");
    }
    Change change =
        InlinePlans.plannable(
                network
                    + "} traffic t for net { r0 -> r1 1G } change job on net { traffic t\n"
                    + retired
                    + added
                    + "retire router old }")
            .change();

    List<Operation> order =
        Planner.plan(
                change, change.listedOrder(), SearchOptions.DEFAULT.withEffort(0.2), Progress.NONE)
            .order();

    // Each waits for its own two steps, of 6 and 10 minutes.
    assertEquals(
        Duration.ofMinutes(16L * spokes).toSeconds(),
        new SingleHomedRouters(change).seconds(order));
  }
}
