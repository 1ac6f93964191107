package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.backout.BackOut;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.routing.NextHops;
import org.graceful.tickets.Samples;
import org.graceful.tickets.TicketFormat;
import org.graceful.tickets.frr.TicketReader.Visit;
import org.graceful.tickets.runbook.Instruction;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.StateChecks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Pastes a ticket into real routers, and after every action holds their routes against the engine's
 * and their show commands against what the ticket says to expect.
 */
class TicketOnFrrTest {
  /** Two links are shut then, one has a new weight waiting, and a temporary weight is in effect. */
  private static final int MIDDLE = 5;

  @TestFactory
  Stream<DynamicTest> routersFollowTheTicketAndItsBackOuts() {
    return Stream.of(
        start("OSPF", Samples.OSPF),
        start("IS-IS", Samples.ISIS),
        start("OSPFv3", new Igp(Protocol.OSPF, "0.0.0.0", null, true)),
        start("IS-IS for IPv6", new Igp(Protocol.ISIS_WIDE, null, 2, true)));
  }

  private static DynamicTest start(String name, Igp igp) {
    return FrrLab.inBackground(name, () -> rehearse(LabPlan.of(igp)));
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
      Verifier verifier =
          new Verifier(lab, Runbook.of(changeRecord, Progress.NONE), new TreeSet<>());
      lab.start();
      lab.awaitRoutes("at the start", initial);
      String original = lab.router("r4").type(List.of("show running-config"));
      lab.carryOut(ticket.parts("## Pre-checks").get(0), visit -> verifier.await(visit, initial));

      // For IPv6 only the words differ, and one round has them all.
      int last = plan.order().size();
      for (int done : initial.network().igp().ipv6() ? List.of(last) : List.of(MIDDLE, last)) {
        for (StepReport step : changeRecord.assessment().steps().subList(0, done)) {
          lab.carryOut(ticket.parts("### Step " + step.number() + ":"), step, verifier::await);
        }
        if (done == last) {
          NetworkState result = plan.change().stateAfter(plan.order());
          lab.carryOut(
              ticket.parts("## Post-checks").get(0), visit -> verifier.await(visit, result));
        }
        List<StepReport> undo =
            new BackOutPlanner(
                    new Assessor(plan.change(), Progress.NONE).assess(plan.order()), Progress.NONE)
                .after(done).steps().stream().map(BackOut.Step::report).toList();
        List<String> procedures = ticket.backOutAfter(done);
        assertEquals(undo.size(), procedures.size());
        for (int i = 0; i < undo.size(); i++) {
          lab.carryOut(ticket.parts(procedures.get(i)), undo.get(i), verifier::await);
        }
        lab.awaitRoutes("after the back-out from step " + done, initial);
        assertEquals(original, lab.router("r4").type(List.of("show running-config")));
      }
      assertEquals(
          "[Adjacencies, Enabled, NewAdjacency, NewWeight, NoErrors, Overload, Shut, Traffic, UpAndDrained, Weights]",
          verifier.kindsSeen().toString());
    }
  }

  /** Runs the ticket's show commands until they show what its sentence stands for. */
  private record Verifier(FrrLab lab, Runbook runbook, Set<String> kindsSeen) {
    void await(Visit visit, NetworkState state) {
      List<String> commands = visit.blocks().get(visit.blocks().size() - 1);
      Instruction meant =
          instructions()
              .filter(
                  each ->
                      each.router().name().equals(visit.router()) && each.checks().equals(commands))
              .filter(each -> each.outcome().equals(visit.expectation().orElseThrow()))
              .findAny()
              .orElseThrow();
      meant.expectations().forEach(each -> kindsSeen.add(each.getClass().getSimpleName()));
      FrrRouter router = lab.router(visit.router());
      Shell.awaitNoComplaint(
          visit.router() + " should show " + meant.outcome(),
          () -> {
            Map<String, String> outputs = new TreeMap<>();
            commands.forEach(
                line ->
                    outputs.put(
                        line,
                        visit.inShell() ? router.runInShell(line) : router.type(List.of(line))));
            FrrOutput output = new FrrOutput(state, meant.router(), outputs);
            return meant.expectations().stream().allMatch(output::shows) ? "" : outputs.toString();
          });
    }

    private Stream<Instruction> instructions() {
      StateChecks checks = new StateChecks(runbook);
      Stream<Instruction> back =
          runbook.backOuts().procedures().stream()
              .flatMap(procedure -> procedure.tasks().stream())
              .flatMap(task -> task.instructions().stream());
      return Stream.of(
              runbook.instructions(), back, checks.before().stream(), checks.after().stream())
          .flatMap(part -> part);
    }
  }
}
