package org.graceful.tickets.runbook;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.backout.BackOut;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.tickets.Samples;
import org.junit.jupiter.api.Test;

class BackOutsTest {
  @Test
  void sharedProceduresHaveTheCommandsOfEachPlannedBackOut() {
    Network network = Samples.triangle();
    List<Job> jobs = new ArrayList<>();
    for (Link link : network.links()) {
      jobs.add(new Maintain(link));
      jobs.add(new SetWeight(link.forward(), 7 + 9 * jobs.size()));
    }
    Change change = Samples.change(network, 4, jobs);
    Random random = new Random(6);
    for (int round = 0; round < 25; round++) {
      List<Operation> order = shuffled(change, random);
      Assessment written = new Assessor(change, Progress.NONE).assess(order);
      BackOuts backOuts =
          new BackOuts(written, List.of(), Samples.interfaces(network), Progress.NONE);
      for (int done = 1; done <= order.size(); done++) {
        List<BackOut.Step> planned = new BackOutPlanner(written, Progress.NONE).after(done).steps();
        assertEquals(
            planned.stream()
                .map(
                    step ->
                        RunbookStep.of(
                                step.report(), step.before(), Samples.interfaces(network), jobs)
                            .tasks())
                .toList(),
            backOuts.after(done).procedures().stream().map(BackOuts.Procedure::tasks).toList());
      }
    }
  }

  @Test
  void aLongWayBackIsWrittenAsARange() {
    Network network = Samples.triangle();
    List<Job> jobs =
        network.links().stream()
            .flatMap(link -> link.directions().stream())
            .<Job>map(way -> new SetWeight(way, 11))
            .toList();

    String text = Samples.markdown(Samples.change(network, 4, jobs));

    Samples.assertContains("| 3 | B3, B2, B1 | 6 min |  | 40% |", text);
    Samples.assertContains("| 6 | B6 down to B1 | 12 min |  | 40% |", text);
  }

  /** Each job's operations stay in their order. */
  private static List<Operation> shuffled(Change change, Random random) {
    List<Operation> slots = new ArrayList<>(change.listedOrder());
    Collections.shuffle(slots, random);
    Set<Job> begun = new HashSet<>();
    return slots.stream().map(slot -> new Operation(slot.job(), begun.add(slot.job()))).toList();
  }
}
