package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.backout.BackOut;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.routing.NextHops;
import org.graceful.tickets.Samples;
import org.graceful.tickets.TicketFormat;
import org.graceful.tickets.frr.TicketReader.Part;
import org.graceful.tickets.frr.TicketReader.Visit;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Pastes a ticket into real routers, and after every action holds their routes against the engine's
 * and their show commands against what the ticket says to expect.
 */
class TicketOnFrrTest {
  /** Two links are shut then, one has a new weight waiting, and a temporary weight is in effect. */
  private static final int MIDDLE = 5;

  /** A lab mostly waits for its routers, so all of them run at once. */
  @TestFactory
  Stream<DynamicTest> routersFollowTheTicketAndItsBackOuts() {
    Map<String, Igp> igps = new TreeMap<>();
    igps.put("OSPF", Samples.OSPF);
    igps.put("IS-IS", Samples.ISIS);
    igps.put("OSPFv3", new Igp(Protocol.OSPF, "0.0.0.0", null, true));
    igps.put("IS-IS for IPv6", new Igp(Protocol.ISIS_WIDE, null, 2, true));
    List<DynamicTest> tests = new ArrayList<>();
    igps.forEach(
        (name, igp) -> {
          FutureTask<Boolean> lab =
              new FutureTask<>(
                  () -> {
                    rehearse(LabPlan.of(igp));
                    return true;
                  });
          new Thread(lab, name).start();
          tests.add(DynamicTest.dynamicTest(name, () -> await(lab)));
        });
    return tests.stream();
  }

  private static void await(Future<Boolean> lab) throws Throwable {
    try {
      lab.get();
    } catch (ExecutionException failed) {
      throw Objects.requireNonNullElse(failed.getCause(), failed);
    }
  }

  private static void rehearse(LabPlan plan) throws IOException {
    try (FrrLab lab = new FrrLab(plan.change().network())) {
      ChangeRecord changeRecord =
          Samples.changeRecord(plan.change(), plan.order(), ChangeDetails.NONE);
      TicketReader ticket = new TicketReader(Samples.text(changeRecord, TicketFormat.MARKDOWN));
      NetworkState initial = changeRecord.assessment().initial().state();
      assertEquals(
          3,
          new NextHops(initial).from("r4", "r1").size(),
          "equal-cost paths, two of them parallel");
      lab.start();
      lab.awaitRoutes("at the start", initial);
      String original = lab.router("r4").type(List.of("show running-config"));
      carryOut(lab, ticket.parts("## Pre-checks").get(0), initial);

      // For IPv6 only the words differ, and one round has them all.
      int last = plan.order().size();
      for (int done : initial.network().igp().ipv6() ? List.of(last) : List.of(MIDDLE, last)) {
        for (StepReport step : changeRecord.assessment().steps().subList(0, done)) {
          carryOut(lab, ticket.parts("### Step " + step.number() + ":"), step);
        }
        if (done == last) {
          NetworkState result = plan.change().stateAfter(plan.order());
          carryOut(lab, ticket.parts("## Post-checks").get(0), result);
        }
        List<StepReport> undo =
            new BackOutPlanner(
                    new Assessor(plan.change(), Progress.NONE).assess(plan.order()), Progress.NONE)
                .after(done).steps().stream().map(BackOut.Step::report).toList();
        List<String> procedures = ticket.backOutAfter(done);
        assertEquals(undo.size(), procedures.size());
        for (int i = 0; i < undo.size(); i++) {
          carryOut(lab, ticket.parts(procedures.get(i)), undo.get(i));
        }
        lab.awaitRoutes("after the back-out from step " + done, initial);
        assertEquals(original, lab.router("r4").type(List.of("show running-config")));
      }
    }
  }

  private static void carryOut(FrrLab lab, List<Part> parts, StepReport step) throws IOException {
    Iterator<PhaseReport> phases = step.phases().iterator();
    for (Part part : parts) {
      boolean acts = !part.title().matches(".* (verify that|test) .*");
      NetworkState state = acts ? phases.next().loads().state() : step.loads().state();
      carryOut(lab, part, state);
      if (acts) {
        lab.awaitRoutes(part.title(), state);
      }
    }
    assertFalse(phases.hasNext(), "the ticket lacks an action of " + step.operation().label());
    lab.awaitRoutes("after " + step.operation().label(), step.loads().state());
  }

  private static void carryOut(FrrLab lab, Part part, NetworkState state) throws IOException {
    for (Visit visit : part.visits()) {
      FrrRouter router = lab.router(visit.router());
      if (part.title().contains(" bring router ")) {
        router.start();
      }
      int entered = visit.blocks().size() - (visit.expectation().isPresent() ? 1 : 0);
      visit.blocks().subList(0, entered).forEach(router::type);
      if (visit.expectation().isPresent()) {
        Shell.awaitNoComplaint(part.title(), () -> complaint(router, visit, state));
      }
      if (part.title().contains(" take router ")) {
        router.stop();
      }
    }
  }

  private static String complaint(FrrRouter router, Visit visit, NetworkState state) {
    List<String> commands = visit.blocks().get(visit.blocks().size() - 1);
    List<String> outputs =
        commands.stream()
            .map(line -> visit.inShell() ? router.runInShell(line) : router.type(List.of(line)))
            .toList();
    String sentence = visit.expectation().orElseThrow();
    Router checked = state.network().router(visit.router()).orElseThrow();
    return new FrrOutput(state, checked, commands, outputs).holds(sentence)
        ? ""
        : visit.router()
            + " should show "
            + sentence
            + ", but shows\n"
            + String.join("\n", outputs);
  }
}
