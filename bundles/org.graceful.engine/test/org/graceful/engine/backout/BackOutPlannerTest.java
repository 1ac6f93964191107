package org.graceful.engine.backout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Router;
import org.junit.jupiter.api.Test;

class BackOutPlannerTest {
  private final Sketch sketch = new Sketch();

  /** 40G go from a to b: directly, by way of d, or by way of c, which has only 10G. */
  private final Link direct = sketch.link("ab", 100, 10);

  private final Link thin = sketch.link("ac", 10, 10);
  private final Link wide = sketch.link("ad", 100, 20);
  private final Job shield = new TemporaryWeight(thin.forward(), 100);
  private final Job raise = new SetWeight(direct.forward(), 100);
  private final Job lower = new SetWeight(wide.forward(), 5);

  BackOutPlannerTest() {
    sketch.link("cb", 10, 10);
    sketch.link("db", 100, 10);
    sketch.demand("a", "b", 40).with(new Limit.Mlu(0.8));
  }

  private static Operation apply(Job job) {
    return new Operation(job, true);
  }

  private static Operation undo(Job job) {
    return new Operation(job, false);
  }

  private static Assessment assess(Change change, Operation... order) {
    return new Assessor(change, Progress.NONE).assess(List.of(order));
  }

  private static BackOut atTheEnd(Assessment written) {
    assertTrue(written.feasible());
    BackOutPlanner planner = new BackOutPlanner(written, Progress.NONE);
    assertEquals(List.of(), planner.findings());
    BackOut backOut = planner.after(written.steps().size());
    assertTrue(backOut.passes());
    return backOut;
  }

  private BackOut afterTheShieldedMigration() {
    return atTheEnd(
        assess(
            sketch.change(shield, raise, lower),
            apply(shield),
            apply(raise),
            apply(lower),
            undo(shield)));
  }

  @Test
  void anOlderJobIsUndoneFirstWhereTheNewestWouldOverloadALink() {
    BackOut backOut = afterTheShieldedMigration();

    assertEquals(List.of(undo(raise), undo(lower)), backOut.order());
    assertEquals(0.4, backOut.peakMlu(), 1e-9);
  }

  @Test
  void aTemporaryWeightIsSetAgainWhereARuleLeavesNoOtherWay() {
    sketch.with(new Rule.Before(raise.operations(), lower.operations()));

    assertEquals(
        List.of(apply(shield), undo(lower), undo(raise), undo(shield)),
        afterTheShieldedMigration().order());
  }

  @Test
  void aLinkIsDrainedAgainToUndoItsResizeButNoOtherFinishedWorkIsRepeated() {
    Maintain outage = new Maintain(thin);
    Maintain unrelated = new Maintain(wide);
    Job resize = new Resize(thin, 100e9);

    BackOut backOut =
        atTheEnd(
            assess(
                sketch.change(outage, unrelated, resize),
                outage.down(),
                unrelated.down(),
                apply(resize),
                unrelated.up(),
                outage.up()));

    assertEquals(List.of(outage.down(), undo(resize), outage.up()), backOut.order());
  }

  @Test
  void aLinkMayReturnToWhatItCarriedBeforeTheChange() {
    Job upgrade = new Resize(direct, 400e9);
    sketch.demand("a", "b", 50);

    assertEquals(0.9, atTheEnd(assess(sketch.change(upgrade), apply(upgrade))).peakMlu(), 1e-9);
  }

  @Test
  void theInitialStatePassesEvenIfAChoiceAmongPathsMayOverloadALinkThere() {
    sketch.node(Router.named("a").with(Router.MAX_PATHS, 1));
    Link twin = sketch.link("ab2", 10, 10);
    Job away = new SetWeight(twin.forward(), 11);
    Assessment written = assess(sketch.avoidingMicroLoops().change(away), apply(away));

    assertEquals(4, atTheEnd(written).peakMlu(), 1e-9);
  }

  @Test
  void aStepWithoutAnyWayBackThatPassesIsAnError() {
    sketch.with(new Rule.Before(raise.operations(), lower.operations()));
    Assessment written = assess(sketch.change(raise, lower), apply(raise), apply(lower));

    List<Finding> findings = new BackOutPlanner(written, Progress.NONE).findings();

    assertEquals(List.of(2), findings.stream().map(Finding::step).toList());
    assertTrue(findings.get(0).isError());
    assertTrue(
        Stream.of("undo set a -> d (ad)", "400%").allMatch(findings.get(0).message()::contains),
        findings::toString);
  }
}
