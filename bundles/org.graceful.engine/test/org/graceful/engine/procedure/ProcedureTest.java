package org.graceful.engine.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.RiskGroup;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.junit.jupiter.api.Test;

class ProcedureTest {
  private final Sketch sketch = new Sketch();

  /** The actions of the last operation. */
  private static List<String> actions(Change change, Operation... order) {
    List<Operation> earlier = List.of(order).subList(0, order.length - 1);
    return new Procedure(change, new Simulator(change, Progress.NONE))
        .expand(change.stateAfter(earlier), order[order.length - 1]).stream()
            .map(phase -> phase.action().label())
            .toList();
  }

  @Test
  void aLinkIsDrainedAtBothEndsThenShutAndComesBackInReverse() {
    Maintain job = new Maintain(sketch.link("ab", 10, 7));
    Change change = sketch.change(job);
    assertEquals(
        List.of(
            "drain a -> b (ab) to weight 65534",
            "drain b -> a (ab) to weight 65534",
            "shut link ab"),
        actions(change, job.down()));
    assertEquals(
        List.of(
            "enable link ab", "restore b -> a (ab) to weight 7", "restore a -> b (ab) to weight 7"),
        actions(change, job.down(), job.up()));
  }

  @Test
  void theWeightOfAShutLinkIsEnteredWhenItReturns() {
    Link link = sketch.link("ab", 10, 7);
    Maintain job = new Maintain(link);
    Operation set = new Operation(new SetWeight(link.forward(), 30), true);
    Change change = sketch.change(job, set.job());
    assertEquals(List.of(), actions(change, job.down(), set));
    assertEquals(
        "restore a -> b (ab) to weight 30", actions(change, job.down(), set, job.up()).get(2));
  }

  @Test
  void aDrainNeverLowersAWeight() {
    Link link = sketch.add(Link.between("ab", End.at("a", 65_535), End.at("b", 7), 1e10));
    Maintain job = new Maintain(link);
    Operation set = new Operation(new SetWeight(link.backward(), 65_535), true);
    Change change = sketch.change(job, set.job());
    assertEquals(
        List.of("drain b -> a (ab) to weight 65535", "shut link ab"), actions(change, job.down()));
    assertEquals(List.of("shut link ab"), actions(change, set, job.down()));
    assertEquals(List.of("enable link ab"), actions(change, job.down(), set, job.up()));
  }

  @Test
  void aLinkInTwoMaintenancesReturnsWithTheSecond() {
    Maintain link = new Maintain(sketch.inDuct("ab", 10, 7));
    Maintain duct = new Maintain(new RiskGroup("duct"));
    Change change = sketch.change(link, duct);
    assertEquals(List.of(), actions(change, link.down(), duct.down(), link.up()));
    assertEquals(
        "enable link ab", actions(change, link.down(), duct.down(), link.up(), duct.up()).get(0));
  }

  @Test
  void onlyTheLastMemberNeedsItsBundleDrained() {
    List<Maintain> jobs =
        sketch.with(Protocol.ISIS_NARROW).bundle("ab", 20, 7).members().stream()
            .map(Maintain::new)
            .toList();
    Change change = sketch.change(jobs.toArray(Job[]::new));
    assertEquals(List.of("shut member m0 of ab"), actions(change, jobs.get(0).down()));
    assertEquals(
        List.of(
            "drain a -> b (ab) to weight 63",
            "drain b -> a (ab) to weight 63",
            "shut member m1 of ab"),
        actions(change, jobs.get(0).down(), jobs.get(1).down()));
  }

  @Test
  void newEquipmentIsDrainedBeforeItIsSwitchedOn() {
    Job router =
        new Add(
            sketch.node(Router.named("n").with(Router.MAX_PATHS, 1).with(Router.PLANNED, true)));
    Job link = new Add(sketch.planned("ab", 10, 7));
    Change change = sketch.change(router, link);
    assertEquals(
        List.of("drain router n", "bring router n up", "restore router n"),
        actions(change, new Operation(router, true)));
    assertEquals(
        List.of("drain", "drain", "enable", "restore", "restore"),
        actions(change, new Operation(link, true)).stream()
            .map(label -> label.split(" ")[0])
            .toList());
  }

  @Test
  void thePhasesOfEveryStepEndInTheStateAfterIt() {
    for (int seed = 0; seed < 100; seed++) {
      Change change = new RandomChanges(seed).change(10);
      for (StepReport step :
          new Assessor(change, Progress.NONE).assess(change.listedOrder()).steps()) {
        if (!step.phases().isEmpty()) {
          Loads last = step.phases().get(step.phases().size() - 1).loads();
          for (Channel channel : change.network().channels()) {
            assertEquals(
                step.loads().utilisation(channel), last.utilisation(channel), "seed " + seed);
          }
        }
      }
    }
  }
}
