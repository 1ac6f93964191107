package org.graceful.engine.temporary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.rules.RuleChecker;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.junit.jupiter.api.Test;

class ReliefPlannerTest {
  private static final SearchOptions ONE_THREAD = SearchOptions.DEFAULT.withThreads(1);

  /** Above any path on the small networks, so that no higher weight routes in another way. */
  private static final int HIGHEST_WEIGHT = 12;

  private static Assessment best(Change change, SearchOptions options) throws SchedulingException {
    return new Assessor(change, Progress.NONE)
        .assess(Planner.plan(change, change.listedOrder(), options, Progress.NONE).order());
  }

  /**
   * A ring of five with three chords and weights of 1 to 3, on which one link or two are
   * maintained.
   */
  private static Change small(int seed) {
    Random random = SplitMix64.random(seed, 0);
    List<Router> routers = IntStream.range(0, 5).mapToObj(i -> Router.named("r" + i)).toList();
    List<Link> links =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    Link.between(
                        "l" + i,
                        End.at("r" + i % 5, 1 + random.nextInt(3)),
                        End.at("r" + (i + 1 + i / 5) % 5, 1 + random.nextInt(3)),
                        10e9))
            .toList();
    Network network = new Network("small", Igp.of(Protocol.OSPF), routers, links, List.of());
    List<Maintain> jobs =
        IntStream.range(0, 1 + seed % 2)
            .mapToObj(i -> new Maintain(links.get((seed + 3 * i) % 8)))
            .toList();
    return Change.of("small", network, List.of(new RandomChanges(seed).traffic(network)))
        .with(Change.JOBS, List.copyOf(jobs))
        .with(Change.OBJECTIVE, Objective.RISK);
  }

  /**
   * By number of weights: the lowest peak of every choice of them in every order, and at best the
   * final state's.
   */
  private static double[] lowestPeaks(Change change) {
    List<TemporaryWeight> all =
        change.network().links().stream()
            .flatMap(link -> link.directions().stream())
            .flatMap(
                way ->
                    IntStream.rangeClosed(1, HIGHEST_WEIGHT)
                        .filter(weight -> weight != way.source().weight())
                        .mapToObj(weight -> new TemporaryWeight(way, weight)))
            .toList();
    EveryOrder orders = new EveryOrder(change);
    double none = orders.lowestPeak(List.of(), Double.POSITIVE_INFINITY);
    double one = none;
    for (TemporaryWeight job : all) {
      one = orders.lowestPeak(List.of(job), one);
    }
    double two = one;
    for (int i = 0; i < all.size(); i++) {
      for (TemporaryWeight other : all.subList(0, i)) {
        if (!other.direction().equals(all.get(i).direction())) {
          two = orders.lowestPeak(List.of(all.get(i), other), two);
        }
      }
    }
    return new double[] {none, one, two};
  }

  /** Tries every order, and drops one as soon as it is no better than the best. */
  private static final class EveryOrder {
    private final Change change;
    private final Simulator simulator;
    private final Procedure procedure;

    EveryOrder(Change change) {
      this.change = change;
      simulator = new Simulator(change, Progress.NONE);
      procedure = new Procedure(change, simulator);
    }

    double lowestPeak(List<TemporaryWeight> added, double toBeat) {
      return finish(
          new NetworkState(change.network()),
          PeakPlanner.with(change, added).listedOrder(),
          0,
          toBeat,
          new HashMap<>());
    }

    private double finish(
        NetworkState state,
        List<Operation> left,
        double peak,
        double toBeat,
        Map<List<Operation>, Double> reached) {
      if (peak >= toBeat || reached.getOrDefault(left, Double.POSITIVE_INFINITY) <= peak) {
        return toBeat;
      }
      reached.put(left, peak);
      double lowest = left.isEmpty() ? peak : toBeat;
      for (Operation next : left) {
        if (next.applies() || !left.contains(next.inverse())) {
          NetworkState after = state.copy();
          next.perform(after);
          double highest = Math.max(peak, simulator.cost(after, Metric.MLU));
          for (Phase phase : highest < lowest ? procedure.expand(state, next) : List.<Phase>of()) {
            highest = Math.max(highest, simulator.cost(phase.state(), Metric.MLU));
          }
          lowest =
              finish(
                  after,
                  left.stream().filter(other -> !other.equals(next)).toList(),
                  highest,
                  lowest,
                  reached);
        }
      }
      return lowest;
    }
  }

  @Test
  void choosesAsFewWeightsAsTryingEveryChoiceInEveryOrder() throws SchedulingException {
    int[] confirmed = new int[3];
    List<String> missed = new ArrayList<>();
    // In this network two weights help only together, and only at one value each.
    IntStream interlocking = IntStream.of(16);
    for (int seed :
        IntStream.concat(IntStream.range(0, Integer.getInteger("graceful.seeds", 3)), interlocking)
            .distinct()
            .toArray()) {
      double[] peaks = lowestPeaks(small(seed));
      for (int needed = 1; needed < peaks.length; needed++) {
        if (peaks[needed] < peaks[needed - 1] - 1e-6) {
          Change limited = small(seed).with(Change.LIMITS, List.of(new Limit.Mlu(peaks[needed])));
          Optional<Relief> relief =
              new ReliefPlanner(ONE_THREAD, Progress.NONE)
                  .choose(best(limited, ONE_THREAD), 3)
                  .filter(found -> found.order().feasible());
          int chosen = relief.map(found -> found.added().size()).orElse(0);
          if (chosen != needed) {
            missed.add("seed " + seed + ": " + chosen + " for " + needed);
          }
          confirmed[needed]++;
        }
      }
    }
    assertEquals(List.of(), missed, Arrays.toString(confirmed));
    assertTrue(confirmed[1] > 0 && confirmed[2] > 0, Arrays.toString(confirmed));
  }

  @Test
  void keepsEveryRuleAndBarAndEndsOnTheSameWeights() throws SchedulingException {
    SearchOptions brief = ONE_THREAD.withEffort(0.01);
    int relieved = 0;
    for (int seed = 0; seed < 80; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change drawn = random.changeWithImpliedRules(5);
      Change change = drawn.with(Change.BARRED, List.of(random.pick(drawn.network().routers())));
      if (new RuleChecker(change).contradiction().isPresent()) {
        continue;
      }
      Assessment without = best(change, brief);
      Relief relief = new ReliefPlanner(brief, Progress.NONE).choose(without, 2).orElse(null);
      if (relief != null) {
        Assessment with = relief.order();
        String where = "seed " + seed;
        assertEquals(List.of(), new RuleChecker(with.change()).breaches(with.order()), where);
        assertFalse(
            relief.added().stream().anyMatch(job -> change.barsTemporaryWeights(job.target())),
            where);
        assertEquals(finalWeights(without), finalWeights(with), where);
        assertTrue(
            with.feasible() && !without.feasible()
                || with.peakMlu() < without.peakMlu()
                || Ranking.of(with).excess() < Ranking.of(without).excess(),
            where);
        relieved++;
      }
    }
    assertTrue(relieved >= 5, relieved + " relieved");
  }

  private static List<Integer> finalWeights(Assessment order) {
    NetworkState end = order.change().stateAfter(order.order());
    return IntStream.range(0, 2 * end.network().links().size()).mapToObj(end::weight).toList();
  }
}
