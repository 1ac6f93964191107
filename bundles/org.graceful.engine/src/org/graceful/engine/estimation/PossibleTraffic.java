package org.graceful.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import org.graceful.engine.LinearPrograms;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * All matrices between routers that give an estimate's counters, and the most that any of them can
 * put on a channel. Each answer is an upper bound. Not thread-safe.
 */
final class PossibleTraffic {
  /** Each row is loosened by up to this much, differently: the simplex method stalls on ties. */
  private static final double SLACK = 1e-7;

  private final TrafficMatrix estimate;
  private final CounterLimits limits;
  private final List<Forwarding> declared;
  private final Map<Integer, PathShares[]> sharesByTarget = new HashMap<>();

  /** One demand, by node indexes, and how much of it counts. */
  record Term(int source, int target, double share) {}

  /** A counter, and how much of the term with that index it sees at least. */
  private record Sighting(int term, double share) {}

  private record Choice(int counter, double price, double worth) {}

  PossibleTraffic(TrafficMatrix estimate, Network network) {
    this.estimate = estimate;
    Simulator simulator = new Simulator(network, List.of(estimate));
    limits = new CounterLimits(estimate, simulator.simulate(new NetworkState(network)));
    declared = simulator.forwardings();
  }

  /** The most that the channel carried when the counters were read. */
  double mostBefore(int channel) {
    return limits.most[channel];
  }

  /** Whether the counters could see that demand, of the forwarding with that index. */
  boolean wasCarried(int source, int forwarding) {
    return declared.get(forwarding).reaches(source);
  }

  /** Each node's paths to the target when the counters were read. */
  PathShares[] sharesTo(int target) {
    return sharesByTarget.computeIfAbsent(
        target,
        key ->
            PathShares.towards(
                declared.stream()
                    .filter(each -> each.destination() == target)
                    .findFirst()
                    .orElseThrow()));
  }

  private Map<Integer, List<Sighting>> sightings(List<Term> terms) {
    Map<Integer, List<Sighting>> byCounter = new TreeMap<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      PathShares path = sharesTo(term.target())[term.source()];
      for (int at = 0; at < path.channels().length; at++) {
        if (path.least()[at] > 0) {
          byCounter
              .computeIfAbsent(path.channels()[at], key -> new ArrayList<>())
              .add(new Sighting(i, path.least()[at]));
        }
      }
      for (int edge : List.of(limits.sent(term.source()), limits.received(term.target()))) {
        byCounter.computeIfAbsent(edge, key -> new ArrayList<>()).add(new Sighting(i, 1));
      }
    }
    return byCounter;
  }

  /**
   * Bounds the sum of the terms by counters that together see all of it: a greedy set cover, which
   * is a solution of the dual program. It prefers counters that see little else.
   */
  double mostByCover(List<Term> terms) {
    Map<Integer, List<Sighting>> sightings = sightings(terms);
    double[] unseen = terms.stream().mapToDouble(Term::share).toArray();
    double[] rates =
        terms.stream()
            .mapToDouble(term -> 1 + estimate.rate(term.source(), term.target()))
            .toArray();
    PriorityQueue<Choice> best =
        new PriorityQueue<>(
            Comparator.comparingDouble(Choice::worth).reversed().thenComparingInt(Choice::counter));
    sightings.forEach((counter, seen) -> best.add(choice(counter, seen, unseen, rates)));
    double bound = 0;
    while (!best.isEmpty()) {
      int counter = best.remove().counter();
      List<Sighting> seen = Objects.requireNonNull(sightings.get(counter));
      Choice now = choice(counter, seen, unseen, rates);
      if (now.price() > 0 && !best.isEmpty() && now.worth() < best.element().worth()) {
        best.add(now);
      } else if (now.price() > 0) {
        bound += now.price() * limits.most[counter];
        seen.forEach(each -> unseen[each.term()] -= now.price() * each.share());
      }
    }
    // Only a demand that crosses one channel twice is left.
    for (int i = 0; i < unseen.length; i++) {
      bound +=
          unseen[i] > Tolerance.SHARE
              ? unseen[i] * limits.most[limits.sent(terms.get(i).source())]
              : 0;
    }
    return bound;
  }

  private Choice choice(int counter, List<Sighting> seen, double[] unseen, double[] rates) {
    double price = 0;
    for (Sighting each : seen) {
      if (unseen[each.term()] > Tolerance.SHARE) {
        price = Math.max(price, Math.min(1, unseen[each.term()] / each.share()));
      }
    }
    double covered = 0;
    for (Sighting each : seen) {
      covered +=
          rates[each.term()] * Math.max(0, Math.min(unseen[each.term()], price * each.share()));
    }
    return new Choice(
        counter, price, price == 0 ? 0 : covered / (price * (1 + limits.most[counter])));
  }

  /** The size of the linear program over those terms, in cells of its tableau. */
  long programSize(List<Term> terms, boolean complete) {
    long rows = sightings(terms).size() * (complete ? 2L : 1L);
    return rows * (rows + terms.size());
  }

  /**
   * The most that the terms can add up to, by a linear program; infinite if the solver gives up.
   *
   * @param complete whether every demand has a term, so that the counters' minima apply too
   */
  double mostByProgram(List<Term> terms, boolean complete) {
    double unit = Arrays.stream(limits.most).average().orElseThrow();
    ExpressionsBasedModel model = LinearPrograms.empty();
    List<Variable> demands =
        terms.stream().map(term -> model.addVariable().lower(0).weight(term.share())).toList();
    Random jitter = new Random(1);
    sightings(terms)
        .forEach(
            (counter, seen) -> {
              Expression row =
                  model
                      .addExpression()
                      .upper(limits.most[counter] / unit + SLACK * (1 + jitter.nextDouble()));
              seen.forEach(each -> row.set(demands.get(each.term()), each.share()));
            });
    for (int counter = 0; complete && counter < limits.least.length; counter++) {
      double least = limits.least[counter] / unit - SLACK * (1 + jitter.nextDouble());
      if (least > 0) {
        Expression row = model.addExpression().lower(least);
        for (int i = 0; i < terms.size(); i++) {
          double share = sharesTo(terms.get(i).target())[terms.get(i).source()].mostOn(counter);
          if (share > 0) {
            row.set(demands.get(i), share);
          }
        }
      }
    }
    Optimisation.Result result = model.maximise();
    return result.getState().isOptimal() ? result.getValue() * unit : Double.POSITIVE_INFINITY;
  }
}
