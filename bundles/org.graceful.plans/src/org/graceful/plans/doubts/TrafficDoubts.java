package org.graceful.plans.doubts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.Location;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.estimation.EstimateBound;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficOrigin;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;

/** Finds the doubts that come from traffic which was not measured. */
public final class TrafficDoubts implements FileCheck {
  private static final int MOST_OFFERED = 5;

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    for (CheckedChange change : file.changes()) {
      change
          .assessment()
          .ifPresent(
              order ->
                  Stream.concat(
                          synthetic(file, change, order).stream(),
                          uncertain(file, change, order, progress).stream())
                      .forEach(doubt -> findings.doubt(change, doubt)));
    }
  }

  /** Beside other traffic a made-up matrix can only make the figures worse, so it is no doubt. */
  private static Optional<Doubt> synthetic(
      CheckedFile file, CheckedChange change, Assessment order) {
    List<TrafficMatrix> traffic = change.change().traffic();
    if (!traffic.stream().allMatch(matrix -> matrix.origin().isSynthetic())
        || !dependsOnTraffic(order)) {
      return Optional.empty();
    }
    TrafficMatrix first = traffic.get(0);
    return Optional.of(
        doubt(
            file,
            change,
            first.declaredName(),
            Code.SYNTHETIC_TRAFFIC,
            "Traffic %s is synthetic%s, so the real loads are not known."
                .formatted(
                    first.declaredName(),
                    first
                        .origin()
                        .recipe()
                        .filter(how -> !how.isEmpty())
                        .map(how -> " (" + how + ")")
                        .orElse(""))));
  }

  /** False if no state can move any demand, or leaves a link less room. */
  private static boolean dependsOnTraffic(Assessment order) {
    NetworkState declared = order.initial().state();
    Simulator simulator =
        new Simulator(declared.network(), List.of(), order.states().map(Loads::state).toList());
    return order
        .states()
        .map(Loads::state)
        .anyMatch(
            state ->
                simulator.forwardings().stream().anyMatch(simulator.preview(state)::affects)
                    || declared.network().channels().stream()
                        .anyMatch(channel -> state.capacity(channel) < declared.capacity(channel)));
  }

  private static Optional<Doubt> uncertain(
      CheckedFile file, CheckedChange change, Assessment order, Progress progress) {
    return EstimateBound.of(order, progress)
        .filter(EstimateBound::allowsOverload)
        .map(
            bound ->
                doubt(file, change, bound.traffic(), Code.UNCERTAIN_ESTIMATE, bound.describe()));
  }

  /** It stands where the change names the traffic, and measured traffic in its place settles it. */
  private static Doubt doubt(
      CheckedFile file, CheckedChange change, String traffic, Code code, String unknown) {
    Location use =
        change.declaration().getTraffic().stream()
            .filter(each -> traffic.equals(each.getTraffic().getName()))
            .map(file.document()::locate)
            .findFirst()
            .orElseThrow();
    Set<String> used =
        change.change().traffic().stream()
            .map(TrafficMatrix::declaredName)
            .collect(Collectors.toSet());
    return Doubt.of(use, code, unknown)
        .settledBy(
            file.trafficOn(change.change().network()).stream()
                .filter(
                    other ->
                        other.origin().equals(TrafficOrigin.MEASURED)
                            && !used.contains(other.name()))
                .limit(MOST_OFFERED)
                .map(other -> Fix.changeTo(use, Words.name(other.name())))
                .toList());
  }
}
