package org.graceful.engine.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomOrders;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.rules.Ordering;
import org.junit.jupiter.api.Test;

/** Carries out the actions alone, on routers that remember what was entered. */
class ReplayTest {
  @Test
  void theActionsOfAnyOrderAndBackOutLeaveTheRoutersAsSimulated() {
    for (int seed = 0; seed < 100; seed++) {
      Change change = new RandomChanges(seed).change(14);
      Optional<List<Operation>> order = RandomOrders.of(new Ordering(change, List.of()), seed);
      if (order.isPresent()) {
        replay(change, order.get(), "seed " + seed);
      }
    }
  }

  private static void replay(Change change, List<Operation> order, String place) {
    Assessment written = new Assessor(change, Progress.NONE).assess(order);
    BackOutPlanner backOuts = new BackOutPlanner(written, Progress.NONE);
    NetworkState routers = new NetworkState(change.network());
    for (StepReport step : written.steps()) {
      carryOut(step, routers, place);
      NetworkState undone = routers.copy();
      backOuts.after(step.number()).steps().forEach(undo -> carryOut(undo.report(), undone, place));
      assertAlike(new NetworkState(change.network()), undone, place);
    }
  }

  private static void carryOut(StepReport step, NetworkState routers, String place) {
    for (PhaseReport phase : step.phases()) {
      carryOut(phase.action(), routers, place + ", " + phase.action().label());
      assertAlike(phase.loads().state(), routers, place + ", " + phase.action().label());
    }
    assertAlike(step.loads().state(), routers, place + ", " + step.operation().label());
  }

  private static void carryOut(Action action, NetworkState routers, String place) {
    if (action instanceof Action.SetMetric set) {
      assertEquals(routers.weight(set.direction()), set.before(), place);
      routers.setWeight(set.direction(), set.after());
    } else if (action instanceof Action.SwitchLink link) {
      assertEquals(link.up(), routers.isShut(link.link()), place);
      switchOver(link.link(), link.up(), routers);
    } else if (action instanceof Action.SwitchMember member) {
      switchOver(member.member(), member.up(), routers);
    } else if (action instanceof Action.SwitchRouter router) {
      assertNotEquals(router.up(), routers.isUp(router.router()), place);
      switchOver(router.router(), router.up(), routers);
    } else if (action instanceof Action.SetOverload overload) {
      routers.setOverloaded(overload.router(), overload.on());
    } else if (action instanceof Action.SetCapacity resize) {
      routers.setCapacity(resize.link(), resize.after());
    }
  }

  private static void switchOver(Equipment equipment, boolean up, NetworkState routers) {
    if (up) {
      routers.putIn(equipment);
    } else {
      routers.takeOut(equipment);
    }
  }

  /** What is out of service stays drained, which a simulated state does not record. */
  private static void assertAlike(NetworkState simulated, NetworkState routers, String place) {
    for (Router router : simulated.network().routers()) {
      assertEquals(simulated.isUp(router), routers.isUp(router), place);
      if (simulated.isUp(router)) {
        assertEquals(simulated.isOverloaded(router), routers.isOverloaded(router), place);
      }
    }
    for (Link link : simulated.network().links()) {
      assertEquals(simulated.isShut(link), routers.isShut(link), place);
      for (Direction direction : link.directions()) {
        assertEquals(simulated.capacity(direction), routers.capacity(direction), place);
        if (simulated.isEnabled(link)) {
          assertEquals(simulated.weight(direction), routers.weight(direction), place);
        }
      }
    }
  }
}
