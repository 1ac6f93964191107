package org.graceful.engine.calendar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/** Holds states to one change's limits, under its traffic. Not thread-safe. */
final class Requirements {
  private final Change change;
  private final Simulator simulator;
  private final LinkLimits limits;
  private final @Nullable FailureAnalysis failures;

  /** The change must be on the network whose states are judged. */
  Requirements(Change change, Progress progress) {
    this.change = change;
    simulator = new Simulator(change, progress);
    limits = LinkLimits.of(change, simulator.simulate(new NetworkState(change.network())));
    failures = change.limitsFailures() ? new FailureAnalysis(simulator.model(), progress) : null;
  }

  /** Simulates the state. As in a single change, failures count only between steps. */
  Judgement judge(NetworkState state, boolean betweenSteps) {
    return new Judgement(
        simulator.simulate(state),
        failures != null && betweenSteps ? failures.worst(state) : Optional.empty());
  }

  /** What one state does. */
  final class Judgement {
    final Loads loads;
    private final Optional<WorstFailures> worst;

    private Judgement(Loads loads, Optional<WorstFailures> worst) {
      this.loads = loads;
      this.worst = worst;
    }

    List<Harm> harms() {
      List<Harm> harms = new ArrayList<>();
      double lost = loads.unacceptedStranded();
      if (lost > 0) {
        harms.add(
            new Harm(Harm.Kind.LOSS, null, lost, Units.rate(lost) + " of traffic has no path"));
      }
      addOverloads(harms);
      for (Limit limit : change.limits()) {
        worst
            .flatMap(found -> found.breaking(limit))
            .ifPresent(failure -> harms.add(harm(limit, failure)));
      }
      return harms;
    }

    /** The limits give the worst channel alone, which may be too full for another reason. */
    private void addOverloads(List<Harm> harms) {
      Set<Channel> listed = new HashSet<>();
      List<LinkLimits.Reading> over = limits.exceeded(loads);
      while (!over.isEmpty()) {
        for (LinkLimits.Reading reading : over) {
          listed.add(reading.channel());
          harms.add(
              new Harm(
                  Harm.Kind.LOAD,
                  reading.channel(),
                  loads.utilisation(reading.channel()),
                  "%s reaches %s, over %s%s"
                      .formatted(
                          reading.channel().label(),
                          Units.percent(reading.utilisation()),
                          reading.bound().label(),
                          reading.bound().stated() == null ? "" : " of " + change.name())));
        }
        over =
            limits.closest(loads, channel -> !listed.contains(channel)).stream()
                .filter(reading -> reading.excess() > 0)
                .toList();
      }
    }

    private Harm harm(Limit limit, Failure failure) {
      String message =
          "%s, over %s of %s".formatted(failure.message(), limit.label(), change.name());
      return limit instanceof Limit.FailureLoss
          ? new Harm(Harm.Kind.FAILURE_LOSS, null, failure.cutOff(), message)
          : new Harm(Harm.Kind.FAILURE_LOAD, null, failure.mlu(), message);
    }

    /** Whether this state is at least as bad in the same way. */
    boolean reaches(Harm harm) {
      double amount =
          switch (harm.kind()) {
            case LOSS -> loads.unacceptedStranded();
            case LOAD -> loads.utilisation(Objects.requireNonNull(harm.channel()));
            case FAILURE_LOSS ->
                worst.map(WorstFailures::largestLoss).map(Failure::cutOff).orElse(0.0);
            case FAILURE_LOAD -> worst.map(found -> found.highestMlu().mlu()).orElse(0.0);
          };
      return !Tolerance.exceeds(harm.amount(), amount);
    }
  }
}
