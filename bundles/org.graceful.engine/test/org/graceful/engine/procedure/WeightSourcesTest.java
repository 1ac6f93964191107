package org.graceful.engine.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.IncompleteDrain;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Temporary weights, weights that follow a capacity, and each router's own style of metrics. */
class WeightSourcesTest {
  private static final double GIGABIT = 1e9;

  private static List<List<String>> actions(Change change, List<Operation> order) {
    Procedure procedure = new Procedure(change, new Simulator(change.network(), change.traffic()));
    return IntStream.range(0, order.size())
        .mapToObj(
            done -> procedure.expand(change.stateAfter(order.subList(0, done)), order.get(done)))
        .map(phases -> phases.stream().map(phase -> phase.action().label()).toList())
        .toList();
  }

  private static Link following(Sketch sketch, double reference, int weight) {
    End end =
        End.at("a", weight)
            .withWeight(weight, true)
            .with(End.REFERENCE_BANDWIDTH, reference * GIGABIT);
    List<Member> members =
        Stream.of("m0", "m1", "m2")
            .map(name -> new Member(name, "ab", null, null, 10 * GIGABIT))
            .toList();
    return sketch.add(
        Link.between("ab", end, End.at("b", weight), 30 * GIGABIT).with(Link.MEMBERS, members));
  }

  @Test
  void aTemporaryWeightHidesANewWeightUntilItIsRestored() {
    Sketch sketch = new Sketch();
    Direction direction = sketch.link("ab", 10, 5).forward();
    Job temporary = new TemporaryWeight(direction, 40);
    Job set = new SetWeight(direction, 7);
    List<Operation> order =
        List.of(
            new Operation(temporary, true),
            new Operation(set, true),
            new Operation(temporary, false));

    assertEquals(
        List.of(
            List.of("set a -> b (ab) to weight 40"),
            List.of(),
            List.of("set a -> b (ab) to weight 7")),
        actions(sketch.change(temporary), order));
  }

  @Test
  void aDrainIsNeverBelowATemporaryWeightAndEndsOnIt() {
    Sketch sketch = new Sketch();
    Link link = sketch.link("ab", 10, 5);
    Job temporary = new TemporaryWeight(link.forward(), 65_535);
    Maintain maintain = new Maintain(link);
    List<Operation> order = List.of(maintain.down(), new Operation(temporary, true), maintain.up());

    List<List<String>> actions = actions(sketch.change(temporary, maintain), order);

    assertEquals("drain a -> b (ab) to weight 65535", actions.get(0).get(0));
    assertEquals(List.of(), actions.get(1));
    assertEquals(List.of("enable link ab", "restore b -> a (ab) to weight 5"), actions.get(2));
  }

  @ParameterizedTest
  @CsvSource({"JUNOS, 33, 52", "FRR, 35, 53"})
  void aDefaultWeightFollowsTheMembersThatAreUp(Platform platform, int declared, int withoutOne) {
    Sketch sketch = new Sketch();
    sketch.node(Router.named("a").with(Router.PLATFORM, platform));
    Link link = following(sketch, 1055, declared);
    NetworkState state = new NetworkState(sketch.network());

    state.takeOut(link.members().get(0));
    assertEquals(withoutOne, state.weight(link.forward()));
    assertEquals(declared, state.weight(link.backward()));
    assertTrue(state.hasDefaultWeight(link.forward()));
    state.putIn(link.members().get(0));
    assertEquals(declared, state.weight(link.forward()));
  }

  @Test
  void aWeightThatAJobSetsNoLongerFollowsUntilItIsUndone() {
    Sketch sketch = new Sketch();
    Link link = following(sketch, 300, 10);
    NetworkState state = new NetworkState(sketch.network());
    Job set = new SetWeight(link.forward(), 12);

    set.apply(state);
    state.takeOut(link.members().get(0));
    assertEquals(12, state.weight(link.forward()));
    assertFalse(state.hasDefaultWeight(link.forward()));
    set.revert(state);
    assertEquals(15, state.weight(link.forward()));
  }

  @ParameterizedTest
  @CsvSource({"30, false", "100, true"})
  void aNarrowRouterDrainsTo63WhichMayNotEmptyTheLink(int detour, boolean incomplete) {
    Sketch sketch = new Sketch().with(Protocol.ISIS_WIDE).demand("a", "b", 1);
    sketch.node(Router.named("a").with(Router.METRIC_STYLE, Protocol.ISIS_NARROW));
    Maintain maintain = new Maintain(sketch.link("ab", 10, 20));
    sketch.link("ac", 10, 20);
    sketch.link("cb", 10, detour);
    Change change = sketch.change(maintain);
    Assessment assessment = new Assessor(change, Progress.NONE).assess(change.listedOrder());

    assertEquals(
        List.of(
            "drain a -> b (ab) to weight 63",
            "drain b -> a (ab) to weight 16777214",
            "shut link ab"),
        actions(change, change.listedOrder()).get(0));
    assertEquals(
        incomplete ? List.of(GIGABIT) : List.of(),
        IncompleteDrain.of(assessment.initial(), assessment.steps().get(0)).stream()
            .map(IncompleteDrain::rate)
            .toList());
  }

  @Test
  void trafficWithoutAnotherPathIsNotTheDrainsFault() {
    Sketch sketch = new Sketch().demand("a", "b", 1);
    Change change = sketch.change(new Maintain(sketch.link("ab", 10, 20)));
    Assessment assessment = new Assessor(change, Progress.NONE).assess(change.listedOrder());

    assertEquals(List.of(), IncompleteDrain.of(assessment.initial(), assessment.steps().get(0)));
  }

  @ParameterizedTest
  @CsvSource({"15, 0", "16, 1"})
  void aNarrowPathAbove1023IsNoRoute(int lastWeight, double stranded) {
    Sketch sketch = new Sketch().with(Protocol.ISIS_NARROW).demand("a", "r", 1);
    for (char from = 'a'; from < 'q'; from++) {
      sketch.link(from + String.valueOf((char) (from + 1)), 10, 63);
    }
    sketch.link("qr", 10, lastWeight);
    Change change = sketch.change();

    Loads loads =
        new Simulator(change.network(), change.traffic())
            .simulate(new NetworkState(change.network()));

    assertEquals(stranded * GIGABIT, loads.stranded());
  }
}
