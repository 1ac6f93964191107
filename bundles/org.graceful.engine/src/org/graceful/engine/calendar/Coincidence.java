package org.graceful.engine.calendar;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.review.Window;
import org.graceful.engine.routing.Loads;

/**
 * What one change does together with those whose windows overlap its own. Every combination of
 * their states is simulated, those inside steps too, and held to the traffic and the limits of each
 * change that is under way. Back-outs are not combined.
 *
 * <p>It throws {@link UnknownOutcomeException} instead of leaving a combination out.
 */
final class Coincidence {
  /** See {@link WorkLimit}. */
  private static final double MOST_WORK = 1e9;

  /** Once there is a conflict, only a worse one to report is searched for. */
  private static final double WORK_AFTER_CONFLICT = MOST_WORK / 20;

  private final OrderStates own;
  private final WorkLimit work;
  private Optional<Period.Outcome> worst = Optional.empty();
  private final BitSet filled = new BitSet();
  private final Network network;
  private final List<Period> periods = new ArrayList<>();
  private final Map<List<Object>, Boolean> harmful = new HashMap<>();

  Coincidence(ScheduledChange checked, List<ScheduledChange> others, Progress progress) {
    work = new WorkLimit(MOST_WORK, progress);
    for (ScheduledChange other : others) {
      ContestedSetting.between(checked.change(), other.change())
          .ifPresent(
              setting -> {
                throw new UnknownOutcomeException("both depend on " + setting.label());
              });
    }
    List<ScheduledChange> all = Stream.concat(Stream.of(checked), others.stream()).toList();
    List<OrderStates> states =
        all.stream().map(each -> new OrderStates(each.change(), progress)).toList();
    own = states.get(0);
    CommonNetwork common =
        all.stream()
            .map(each -> new CommonNetwork(each.change().network()))
            .filter(copy -> states.stream().allMatch(each -> each.existIn(copy.network())))
            .filter(copy -> all.stream().map(ScheduledChange::change).allMatch(copy::carries))
            .findFirst()
            .orElseThrow(() -> new UnknownOutcomeException("their copies of the network differ"));

    network = common.network();
    List<ZonedDateTime> bounds =
        all.stream()
            .flatMap(each -> Stream.of(each.active().start(), each.active().end()))
            .map(ZonedDateTime::toInstant)
            .filter(
                time ->
                    checked.isUnderWayAt(time) || time.equals(checked.active().end().toInstant()))
            .distinct()
            .sorted()
            .map(time -> time.atZone(ZoneOffset.UTC))
            .toList();
    for (int i = 1; i < bounds.size(); i++) {
      addPeriod(new Window(bounds.get(i - 1), bounds.get(i)), all, states, common, progress);
    }
  }

  private void addPeriod(
      Window time,
      List<ScheduledChange> all,
      List<OrderStates> states,
      CommonNetwork common,
      Progress progress) {
    Instant start = time.start().toInstant();
    List<Change> underWay =
        all.stream().filter(each -> each.isUnderWayAt(start)).map(ScheduledChange::change).toList();
    List<Period.Party> parties = new ArrayList<>();
    long cost = 0;
    for (int i = 0; i < all.size(); i++) {
      ScheduledChange each = all.get(i);
      OrderState left = states.get(i).after(each.order());
      if (each.isUnderWayAt(start)) {
        Change requirements = common.requirementsOf(each, underWay, time);
        cost += WorkLimit.costOfState(requirements);
        parties.add(
            new Period.Party(
                each.label(),
                states.get(i).of(each.order()),
                states.get(i).restoredBy(each.order()),
                new Requirements(requirements, progress)));
      } else if (each.isOverAt(start) && !left.isInitial()) {
        // It has been done, or else put off or backed out.
        parties.add(
            new Period.Party(each.label(), List.of(OrderState.INITIAL, left), Set.of(), null));
      }
    }
    if (parties.size() > 1) {
      periods.add(new Period(common.network(), parties, cost, work));
    }
  }

  /** The worst for that order of the change; empty if no two changes do anything at once. */
  Optional<Period.Outcome> worst(List<Operation> order) {
    List<OrderState> states = own.of(order);
    work.require((states.size() - 1) * periods.stream().mapToDouble(Period::workPerState).sum());
    try {
      states.forEach(state -> periods.forEach(period -> period.beside(state, this::note)));
    } catch (UnknownOutcomeException exhausted) {
      worst.flatMap(Period.Outcome::harm).orElseThrow(() -> exhausted);
    }
    return worst;
  }

  /**
   * The labels of the channels that the change made fuller in a combination that {@link #worst}
   * tried.
   */
  Set<String> filled() {
    return filled.stream()
        .mapToObj(network.channels()::get)
        .map(Channel::label)
        .collect(Collectors.toSet());
  }

  private void note(Period.Outcome outcome) {
    Loads without = outcome.othersAlone().get();
    IntStream.range(0, network.channels().size())
        .filter(
            channel ->
                Tolerance.exceeds(
                    outcome.loads().utilisation(channel), without.utilisation(channel)))
        .forEach(filled::set);
    worst = Optional.of(worst.map(known -> known.worse(outcome)).orElse(outcome));
    if (outcome.harm().isPresent()) {
      work.lowerTo(WORK_AFTER_CONFLICT);
    }
  }

  /**
   * Whether the states before, inside or after a step conflict with the other changes. Thread-safe.
   */
  synchronized boolean forbids(NetworkState before, Job job) {
    return Stream.concat(
            Stream.of(own.read(before, 0, true)),
            own.ofStep(before, new Operation(job, true), 0).stream())
        .anyMatch(
            state ->
                harmful.computeIfAbsent(
                    List.of(state.values(), state.betweenSteps()), key -> isHarmful(state)));
  }

  private boolean isHarmful(OrderState state) {
    List<Harm> harms = new ArrayList<>();
    periods.forEach(
        period -> period.beside(state, outcome -> outcome.harm().ifPresent(harms::add)));
    return !harms.isEmpty();
  }
}
