package org.graceful.engine.routing.failures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.TransitTraffic;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.junit.jupiter.api.Test;

/** Kept effects against simulating every outage afresh. */
class OutageSimulatorTest {
  @Test
  void theLoadsAreTheSimulatorsInOneStateAfterAnother() {
    for (int seed = 0; seed < Integer.getInteger("graceful.seeds", 60); seed++) {
      assertSameLoads(
          seed % 3 == 0
              ? new RandomHierarchies(seed).change(12)
              : new RandomChanges(seed).change(12),
          seed);
    }
  }

  @Test
  void theyAreAlsoWhereAStepLeavesMostRoutersAlone() {
    for (int seed = 0; seed < Integer.getInteger("graceful.seeds", 60) / 15; seed++) {
      assertSameLoads(new RandomChanges(seed).plainChange(24, 12, 4), seed);
      assertSameLoads(new RandomHierarchies(seed).plainChange(18), seed);
    }
  }

  @Test
  void leavingOutHarmlessFailuresKeepsTheWorst() {
    for (int seed = 0; seed < Integer.getInteger("graceful.seeds", 120); seed++) {
      Change change =
          switch (seed % 12) {
            case 0 -> new RandomChanges(seed).plainChange(24, 12, 4);
            case 4 -> new RandomHierarchies(seed).plainChange(18);
            case 1, 2, 3 -> new RandomHierarchies(seed).change(8);
            default -> new RandomChanges(seed).change(8);
          };
      FailureAnalysis bounded = FailureAnalysis.of(change, Progress.NONE);
      FailureAnalysis screened = FailureAnalysis.of(change, Progress.NONE);
      FailureAnalysis complete = FailureAnalysis.of(change, Progress.NONE);
      NetworkState state = new NetworkState(change.network());
      for (Operation operation : change.listedOrder()) {
        operation.perform(state);
        List<Failure> all = complete.all(state);
        List<Failure> harmful = screened.harmful(state);
        assertEquals(WorstFailures.among(all), WorstFailures.among(harmful), "seed " + seed);
        assertEquals(
            all.stream().filter(OutageSimulatorTest::harms).toList(),
            harmful.stream().filter(OutageSimulatorTest::harms).toList(),
            "seed " + seed);
        Optional<WorstFailures> worst = bounded.worst(state);
        assertEquals(
            firstHighest(all, Failure::mlu), worst.map(WorstFailures::highestMlu), "seed " + seed);
        assertEquals(
            firstHighest(all, Failure::cutOff).filter(failure -> failure.cutOff() > 0),
            worst.map(WorstFailures::largestLoss),
            "seed " + seed);
      }
    }
  }

  @Test
  void severalThreadsFindEveryLoadAndTheHighest() {
    for (int seed = 0; seed < 12; seed++) {
      Change change =
          seed % 2 == 0
              ? new RandomChanges(seed).plainChange(24, 6, 2)
              : new RandomHierarchies(seed).change(8);
      List<Outage> outages = outagesOf(change.network());
      FlowModel model = new FlowModel(change);
      ParallelOutages alone = new ParallelOutages(model, outages, 1, Progress.NONE);
      ParallelOutages complete = new ParallelOutages(model, outages, 3, Progress.NONE);
      ParallelOutages bounded = new ParallelOutages(model, outages, 3, Progress.NONE);
      NetworkState state = new NetworkState(change.network());
      for (Operation operation : change.listedOrder()) {
        operation.perform(state);
        Map<Integer, Double> expected =
            mlus(listener -> alone.simulate(state, outage -> true, OutageScope.ALL, listener));
        assertEquals(
            expected,
            mlus(listener -> complete.simulate(state, outage -> true, OutageScope.ALL, listener)));
        assertEquals(
            Collections.max(expected.values()),
            Collections.max(
                mlus(listener ->
                        bounded.simulate(state, outage -> true, OutageScope.WORST, listener))
                    .values()));
      }
    }
  }

  private static Map<Integer, Double> mlus(Consumer<OutageSimulator.Listener> simulation) {
    Map<Integer, Double> mlus = new ConcurrentHashMap<>();
    simulation.accept(
        (outage, before, after) -> assertNull(mlus.put(outage, after.cost(Metric.MLU))));
    return mlus;
  }

  private static Optional<Failure> firstHighest(
      List<Failure> failures, ToDoubleFunction<Failure> value) {
    return failures.stream()
        .reduce((one, next) -> value.applyAsDouble(next) > value.applyAsDouble(one) ? next : one);
  }

  private static void assertSameLoads(Change change, int seed) {
    RandomChanges random = new RandomChanges(seed);
    List<Link> links = change.network().links();
    List<Outage> outages = outagesOf(change.network());
    outages.add(Outage.of(List.of(random.pick(links), random.pick(links), random.pick(links))));
    FlowModel model = new FlowModel(change);
    ParallelOutages quick = new ParallelOutages(model, outages, 1, Progress.NONE);
    Simulator plain = new Simulator(model, Progress.NONE);
    Map<Router, Simulator> transit = new HashMap<>();
    NetworkState state = new NetworkState(change.network());
    for (Operation operation : change.listedOrder()) {
      operation.perform(state);
      List<Integer> seen = new ArrayList<>();
      int skipped = outages.indexOf(random.pick(outages));
      quick.simulate(
          state,
          outage -> outage != skipped,
          OutageScope.ALL,
          (outage, before, after) -> {
            NetworkState failed = state.copy();
            outages.get(outage).begin(failed);
            Loads expected = plain.simulate(failed);
            for (int channel = 0; channel < change.network().channels().size(); channel++) {
              assertEquals(
                  expected.utilisation(channel), after.utilisation(channel), "seed " + seed);
            }
            Router router = outages.get(outage).router();
            if (router == null) {
              assertEquals(expected.stranded(), after.stranded(), "seed " + seed);
            } else {
              assertEquals(
                  cutOff(
                      transit.computeIfAbsent(router, key -> transitAround(key, change)),
                      state,
                      failed),
                  after.strandedBeyond(before),
                  1,
                  "seed " + seed);
            }
            seen.add(outage);
          });
      assertEquals(outages.size() - 1, seen.size());
    }
  }

  private static boolean harms(Failure failure) {
    return failure.cutOff() > 0 || failure.mlu() > 1;
  }

  private static List<Outage> outagesOf(Network network) {
    List<Outage> outages = new ArrayList<>();
    network.links().forEach(link -> outages.add(Outage.of(List.of(link))));
    network.routers().forEach(router -> outages.add(Outage.of(router, network)));
    return outages;
  }

  private static Simulator transitAround(Router router, Change change) {
    return new Simulator(change.network(), TransitTraffic.around(router, change));
  }

  private static double cutOff(Simulator simulator, NetworkState intact, NetworkState failed) {
    Loads before = simulator.simulate(intact);
    Loads after = simulator.simulate(failed);
    return IntStream.range(0, after.traffic().size())
        .mapToDouble(matrix -> after.stranded(matrix) - before.stranded(matrix))
        .reduce(0, Math::max);
  }
}
