package org.graceful.engine.assess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Sketch;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.junit.jupiter.api.Test;

class AssessorTest {
  private final Sketch sketch = new Sketch();

  private static Assessment assess(Change change) {
    return new Assessor(change, Progress.NONE).assess(change.listedOrder());
  }

  private static List<String> messages(StepReport step) {
    return step.violations().stream().map(Violation::message).toList();
  }

  private Link ring() {
    Stream.of("ab", "bc", "cd", "de", "ea").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("e", "b", 2).demand("a", "b", 1);
    return sketch.get("ab");
  }

  @Test
  void aStepOverItsLimitNamesTheLinkAndTheDemandsThatMovedOntoIt() {
    Sketch paper = Sketch.paper().demand("a", "g", 3).demand("b", "g", 3).with(new Limit.Mlu(0.8));
    List<StepReport> steps = assess(paper.change(new Maintain(paper.get("cf")))).steps();
    assertEquals(List.of("e -> g (eg) is at 100%, over limit mlu 80%"), messages(steps.get(0)));
    Violation.OverLimit over = (Violation.OverLimit) steps.get(0).violations().get(0);
    assertEquals(
        List.of("b -> g moves 3G from [b, c, f, g] to [b, c, e, g]"),
        over.causes().stream().map(Reroute::message).toList());
    assertEquals(3e9, steps.get(0).movedTraffic());
    assertEquals(List.of(), messages(steps.get(1)));
  }

  @Test
  void aHalfDrainedLinkIsHeldToTheLimitButStaysOutOfTheMean() {
    // Draining a -> b sends a's 4G over x -> y. Only draining b -> a takes the 4G from x to a off
    // it.
    Link link = sketch.add(Link.between("ab", End.at("a", 1), End.at("b", 1), 100e9));
    sketch.add(Link.between("ax", End.at("a", 1), End.at("x", 20), 100e9));
    sketch.link("xy", 10, 1);
    sketch.link("yb", 100, 1);
    Change change =
        sketch
            .demand("a", "b", 4)
            .demand("x", "a", 4)
            .with(new Limit.Mlu(0.5))
            .change(new Maintain(link));
    Assessment assessment = assess(change);
    assertEquals(0.4, assessment.cost(), 1e-12);
    assertEquals(0.8, assessment.peakMlu(), 1e-12);
    assertEquals(
        List.of(
            "inside the step, after 'drain a -> b (ab) to weight 65534', x -> y (xy) is at 80%, over limit mlu 50%"),
        messages(assessment.steps().get(0)));
  }

  @Test
  void aLinkAtExactlyItsLimitIsNotOverIt() {
    Stream.of("ab1", "ab2", "ab3", "ab4").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "b", 21).with(new Limit.Mlu(0.7));
    assertTrue(assess(sketch.change(new Maintain(sketch.get("ab4")))).feasible());
  }

  @Test
  void strandingIsAViolationOnlyWhereItIsNotAccepted() {
    Link link = sketch.link("ab", 10, 1);
    sketch.link("bc", 10, 1);
    sketch.demand("a", "b", 2).demand("a", "c", 3).acceptingLossOf("c");
    StepReport step = assess(sketch.change(new Maintain(link))).steps().get(0);
    assertEquals(List.of("2G of traffic has no path: a -> b 2G"), messages(step));
    assertEquals(5e9, step.loads().stranded());
    assertEquals(List.of(new Demand("a", "c", 3e9), new Demand("a", "b", 2e9)), step.stranded());
  }

  @Test
  void microLoopsAreFoundWithTheTrafficThatTheyExpose() {
    MicroLoops loops =
        assess(sketch.change(new SetWeight(ring().forward(), 10))).steps().get(0).microLoops();
    // Towards b, a turns to e while e may still send to a. Towards c, e never used a.
    assertEquals(List.of(new MicroLoop("b", List.of("a", "e"), 3e9)), loops.loops());
    assertEquals(3e9, loops.exposedTraffic());
  }

  @Test
  void anIntermediateWeightAvoidsThem() {
    Link link = ring();
    StepReport step =
        assess(sketch.avoidingMicroLoops().change(new SetWeight(link.forward(), 10)))
            .steps()
            .get(0);
    // At 3, e has left a (4 against 3) and a has not yet turned (3 against 4).
    assertEquals(
        List.of("set a -> b (ab) to intermediate weight 3", "set a -> b (ab) to weight 10"),
        step.phases().stream().map(phase -> phase.action().label()).toList());
    assertEquals(new MicroLoops(List.of(), 0, true, false, false), step.microLoops());
  }

  @Test
  void aRouterWideStepSaysThatItIsNotExpanded() {
    Stream.of("ab", "bc", "cd", "de", "ef", "fg", "ga").forEach(name -> sketch.link(name, 10, 1));
    Change change =
        sketch.avoidingMicroLoops().demand("b", "g", 1).change(new Maintain(Router.named("a")));
    assertTrue(
        assess(change).steps().get(0).microLoops().message().endsWith("reported, not expanded"));
  }

  @Test
  void theWorstFailureByLoadAndByLossAreBothGiven() {
    sketch.inDuct("ab1", 10, 1);
    sketch.inDuct("ab2", 5, 1);
    Link third = sketch.link("ab3", 10, 1);
    Change change = sketch.demand("a", "b", 4).reportingFailures().change(new Maintain(third));
    WorstFailures failures = assess(change).steps().get(0).failures();
    assertEquals("if link ab1 fails, MLU is 80% on a -> b (ab2)", failures.highestMlu().message());
    assertEquals(
        "if srlg duct fails, MLU is 0% and 4G is cut off", failures.largestLoss().message());
  }

  @Test
  void aFailedRouterCutsOffItsTransitButNotItsOwnTraffic() {
    Stream.of("am1", "am2", "mb1", "mb2").forEach(name -> sketch.link(name, 100, 1));
    Link bypass = sketch.link("ab", 100, 5);
    sketch.demand("a", "b", 3).demand("m", "b", 20).demand("a", "m", 40).reportingFailures();

    List<StepReport> steps = assess(sketch.change(new Maintain(bypass))).steps();

    assertEquals(
        "if router m fails, MLU is 0% and 3G is cut off",
        steps.get(0).failures().largestLoss().message());
    assertNull(steps.get(1).failures().largestLoss());
  }

  @Test
  void aPathLimitIsReportedFromTheStepAtWhichItMatters() {
    Router router = sketch.node(Router.named("a").with(Router.MAX_PATHS, 1));
    sketch.link("ab1", 10, 1);
    Change change =
        sketch.demand("a", "b", 4).change(new SetWeight(sketch.link("ab2", 10, 2).forward(), 1));
    assertEquals(List.of(new PathChoice(router, 1, "b", 2)), assess(change).pathChoices());
  }

  @Test
  void aLongPathNeedsNoDeferredStack() throws InterruptedException, ExecutionException {
    int routers = 1000;
    List<Link> ring =
        IntStream.range(0, routers)
            .mapToObj(
                i ->
                    Link.between(
                        "l" + i, End.at("r" + i, 1), End.at("r" + (i + 1) % routers, 1), 1e10))
            .map(sketch::add)
            .toList();
    Change change =
        sketch
            .demand("r0", "r1", 1)
            .with(new Limit.OnLink(ring.get(1), 0.05))
            .change(new SetWeight(ring.get(0).forward(), 2000));
    FutureTask<Assessment> task = new FutureTask<>(() -> assess(change));
    new Thread(null, task, "small stack", 150_000).start();
    StepReport step = task.get().steps().get(0);
    Violation.OverLimit over = (Violation.OverLimit) step.violations().get(0);
    assertEquals(routers, over.causes().get(0).after().get(0).size());
    assertEquals(1e9, step.movedTraffic());
    assertEquals(1e9, step.microLoops().exposedTraffic());
  }

  @Test
  void theStrandedDemandsThatAreNamedAddUpToTheLoss() {
    Maintain job = new Maintain(sketch.link("ab", 10, 1));
    Network network = sketch.network();
    List<TrafficMatrix> traffic =
        List.of(
            TrafficMatrix.builder("day", network).add("a", "b", 1e9).build(),
            TrafficMatrix.builder("night", network).add("b", "a", 3e9).build());
    Change change = Change.of("change", network, traffic).with(Change.JOBS, List.of(job));
    assertEquals(
        List.of("3G of traffic has no path: b -> a 3G"), messages(assess(change).steps().get(0)));
  }
}
