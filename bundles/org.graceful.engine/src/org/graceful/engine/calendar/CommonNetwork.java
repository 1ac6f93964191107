package org.graceful.engine.calendar;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.engine.network.WeeklySpan;
import org.graceful.engine.review.Window;

/** One copy of a network, on which changes that were written for other copies are simulated. */
record CommonNetwork(Network network) {
  /** Whether it has all routers that the change's traffic needs. */
  boolean carries(Change change) {
    return change.traffic().stream()
        .allMatch(
            matrix ->
                hasTargetsOf(matrix)
                    || matrix
                        .demands()
                        .allMatch(
                            demand ->
                                network.isRouter(demand.from()) && network.isTarget(demand.to())));
  }

  /**
   * The change's limits and traffic during that time. What one of the changes under way accepts as
   * lost is no fault of their meeting, so all accept it.
   */
  Change requirementsOf(ScheduledChange scheduled, List<Change> underWay, Window time) {
    Change change = scheduled.change();
    ZoneId zone = scheduled.active().start().getZone();
    WeeklySpan span = WeeklySpan.between(time.start().withZoneSameInstant(zone), time.end());
    List<Job> withOwnLoss =
        underWay.stream()
            .filter(Change::acceptsOwnLoss)
            .flatMap(each -> each.routersTakenDown().stream())
            .flatMap(router -> network.router(router.name()).stream())
            .distinct()
            .<Job>map(Maintain::new)
            .toList();
    return Change.of(
            change.name(), network, trafficDuring(change, span).stream().map(this::moved).toList())
        .with(Change.LIMITS, change.limits().stream().flatMap(this::moved).toList())
        .with(
            Change.ACCEPTED_LOSSES,
            underWay.stream()
                .flatMap(each -> each.acceptedLosses().stream())
                .filter(
                    loss ->
                        Stream.of(loss.from(), loss.to())
                            .filter(Objects::nonNull)
                            .allMatch(network::isTarget))
                .toList())
        .with(Change.JOBS, Stream.concat(withOwnLoss.stream(), routerJobs(underWay)).toList())
        .with(Change.ACCEPTS_OWN_LOSS, !withOwnLoss.isEmpty());
  }

  /** Where the change takes a series by its window, the samples of other times are left out. */
  private static List<TrafficMatrix> trafficDuring(Change change, WeeklySpan span) {
    List<TrafficMatrix> traffic = new ArrayList<>(change.traffic());
    Set<String> taken = traffic.stream().map(TrafficMatrix::name).collect(Collectors.toSet());
    for (TrafficSeries series : StartingHours.seriesOf(change)) {
      List<TrafficMatrix> then = series.during(span);
      if (!then.isEmpty() && then.stream().map(TrafficMatrix::name).allMatch(taken::contains)) {
        traffic.removeIf(matrix -> matrix.series().equals(Optional.of(series)));
        traffic.addAll(then);
      }
    }
    return traffic;
  }

  /** They tell the simulator what to be ready for. */
  private Stream<Job> routerJobs(List<Change> underWay) {
    Set<Object> seen = new HashSet<>();
    return underWay.stream()
        .flatMap(change -> change.jobs().stream())
        .filter(
            job ->
                job instanceof RouterJob own
                    && new Setting.Reconfigured(own).existsIn(network)
                    && seen.add(job.object()));
  }

  private boolean hasTargetsOf(TrafficMatrix matrix) {
    Network other = matrix.network();
    return other.targetCount() == network.targetCount()
        && IntStream.range(0, network.targetCount())
            .allMatch(target -> other.targetName(target).equals(network.targetName(target)));
  }

  private TrafficMatrix moved(TrafficMatrix matrix) {
    if (hasTargetsOf(matrix)) {
      return matrix;
    }
    TrafficMatrix.Builder copy = TrafficMatrix.builder(matrix.name(), network);
    matrix.demands().forEach(demand -> copy.add(demand.from(), demand.to(), demand.rate()));
    return copy.build();
  }

  private Stream<Limit> moved(Limit limit) {
    return limit instanceof Limit.OnLink some
        ? network.link(some.link().name()).stream()
            .map(link -> new Limit.OnLink(link, some.utilisation()))
        : Stream.of(limit);
  }
}
