package org.graceful.tickets.runbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.RandomOrders;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.rules.Ordering;
import org.graceful.tickets.Samples;
import org.junit.jupiter.api.Test;

/** What a program that runs a ticket relies on. */
class TaskTest {
  private final Network network = Samples.triangle();
  private final Link ab = Samples.link(network, "ab");

  private static Runbook runbook(Network network, Job... jobs) {
    return Runbook.of(
        Samples.changeRecord(Samples.change(network, 4, List.of(jobs))), Progress.NONE);
  }

  private static List<String> ids(Runbook runbook, Predicate<Task> wanted) {
    return runbook.steps().stream()
        .flatMap(step -> step.tasks().stream().filter(wanted).map(step::idOf))
        .toList();
  }

  @Test
  void anIdNamesTheStepTheKindAndTheSubject() {
    assertEquals(
        List.of(
            "down link ab: set-weight a -> b (ab) drain",
            "down link ab: set-weight b -> a (ab) drain",
            "down link ab: verify-drained link ab",
            "down link ab: shut link ab",
            "up link ab: enable link ab",
            "up link ab: test link ab",
            "up link ab: set-weight b -> a (ab) restore",
            "up link ab: set-weight a -> b (ab) restore"),
        ids(runbook(network, new Maintain(ab)), task -> true));
  }

  @Test
  void anotherOrderHasTheSameIds() {
    Job weight = new SetWeight(ab.forward(), 12);
    assertEquals(
        Set.copyOf(ids(runbook(network, weight, new Maintain(ab)), task -> true)),
        Set.copyOf(ids(runbook(network, new Maintain(ab), weight), task -> true)));
  }

  @Test
  void noTwoTasksOfATicketShareAnId() {
    Set<Task.Kind> met = EnumSet.noneOf(Task.Kind.class);
    for (int seed = 0; seed < 45; seed++) {
      Change change =
          seed % 3 == 0
              ? new RandomHierarchies(seed).change(6)
              : new RandomChanges(seed).changeWithImpliedRules(6);
      change = seed % 2 == 1 ? new RandomChanges(seed).withBuildWork(change) : change;
      for (List<Operation> order : RandomOrders.of(new Ordering(change), seed).stream().toList()) {
        Runbook runbook =
            Runbook.of(Samples.changeRecord(change, order, ChangeDetails.NONE), Progress.NONE);
        List<String> ids = ids(runbook, task -> true);
        assertEquals(ids.stream().distinct().toList(), ids, "seed " + seed);
        runbook.steps().forEach(step -> step.tasks().forEach(task -> met.add(task.kind())));
      }
    }
    // The drawn networks have no weights beside the simulated ones.
    assertEquals(EnumSet.complementOf(EnumSet.of(Task.Kind.SET_OTHER_WEIGHTS)), met);
  }

  @Test
  void workWithoutCommandsIsAGate() {
    Maintain reload = new Maintain(network.router("c").orElseThrow());
    Runbook runbook = runbook(network, new Maintain(ab), reload, new Resize(ab, 2e10));

    assertEquals(
        List.of(Task.Kind.TEST, Task.Kind.TAKE_DOWN, Task.Kind.BRING_UP, Task.Kind.RESIZE),
        runbook.steps().stream()
            .flatMap(step -> step.tasks().stream())
            .filter(Task::isGate)
            .map(Task::kind)
            .toList());
    assertEquals(Optional.empty(), runbook.steps().get(2).awaitedWork());
    assertEquals(Optional.of(reload), runbook.steps().get(3).awaitedWork());
  }

  @Test
  void aRouterWithoutAPlatformNeedsAPerson() {
    Network unknown = Samples.triangle(Samples.OSPF, Router.named("a"), "eth0");
    Link link = Samples.link(unknown, "ab");

    assertTrue(
        runbook(unknown, new SetWeight(link.forward(), 12)).steps().get(0).tasks().get(0).isGate());
    assertEquals(
        List.of(), ids(runbook(unknown, new SetWeight(link.backward(), 12)), Task::isGate));
  }
}
