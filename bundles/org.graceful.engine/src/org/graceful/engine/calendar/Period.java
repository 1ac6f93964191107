package org.graceful.engine.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Combines the states of changes during a time in which no window opens or closes. Nothing ties the
 * steps of one change to those of another, so every state of each is combined with every state of
 * the others. The change that is being checked comes first in all lists. Not thread-safe.
 */
final class Period {
  private final Network network;
  private final List<Party> parties;
  private final WorkLimit work;
  private final long costOfState;
  private final Map<List<Object>, Loads> ofOthers = new HashMap<>();

  /**
   * A change's part in the period.
   *
   * @param states those that it can be in, the initial one first
   * @param restored the settings that it puts back as declared, whatever another has made of them
   * @param requirements null if its window has closed
   */
  record Party(
      String label,
      List<OrderState> states,
      Set<Setting> restored,
      @Nullable Requirements requirements) {}

  /**
   * The worst that was found.
   *
   * @param harm empty if nothing is unacceptable
   * @param circumstances for people: which steps meet, and what is down then
   * @param othersAlone the loads if the first change had not begun
   */
  record Outcome(
      Optional<Harm> harm,
      int step,
      Supplier<String> circumstances,
      Loads loads,
      Supplier<Loads> othersAlone) {
    static final Comparator<Outcome> BY_GRAVITY =
        Comparator.comparing(
                (Outcome each) -> each.harm().orElse(null), Comparator.nullsFirst(Harm.BY_GRAVITY))
            .thenComparingDouble(each -> each.harm().isPresent() ? 0 : each.loads().mlu());

    Outcome worse(Outcome other) {
      return BY_GRAVITY.compare(other, this) > 0 ? other : this;
    }
  }

  Period(Network network, List<Party> parties, long costOfState, WorkLimit work) {
    this.network = network;
    this.parties = parties;
    this.costOfState = costOfState;
    this.work = work;
  }

  /** The least work that one state of the first change takes. */
  double workPerState() {
    double combinations =
        parties.stream()
            .skip(1)
            .mapToDouble(party -> party.states().size())
            .reduce(1, (a, b) -> a * b);
    return (combinations - 1) * costOfState;
  }

  /** Hands on what happens in each combination in which the first change is in that state. */
  void beside(OrderState own, Consumer<Outcome> listener) {
    if (!own.isInitial()) {
      combine(new ArrayList<>(List.of(own)), listener);
    }
  }

  private void combine(List<OrderState> chosen, Consumer<Outcome> listener) {
    if (chosen.size() < parties.size()) {
      for (OrderState next : parties.get(chosen.size()).states()) {
        chosen.add(next);
        combine(chosen, listener);
        chosen.remove(chosen.size() - 1);
      }
    } else if (!chosen.stream().skip(1).allMatch(OrderState::isInitial)) {
      judge(List.copyOf(chosen), listener);
    }
  }

  private void judge(List<OrderState> chosen, Consumer<Outcome> listener) {
    for (Map<Setting, Double> values : merged(chosen)) {
      work.spend(costOfState);
      NetworkState state = stateWith(values);
      for (Requirements requirements : inForce(chosen)) {
        Requirements.Judgement together = requirements.judge(state, betweenSteps(chosen));
        listener.accept(
            new Outcome(
                worstNewHarm(together, requirements, chosen),
                chosen.get(0).step(),
                () -> describe(chosen, values),
                together.loads,
                () -> othersAlone(chosen, requirements)));
      }
    }
  }

  /**
   * A change that fails without this one, or this one alone, has an error of its own. That is no
   * conflict, or two changes with bad orders would keep each other from getting good ones.
   */
  private Optional<Harm> worstNewHarm(
      Requirements.Judgement together, Requirements requirements, List<OrderState> chosen) {
    List<Harm> harms = new ArrayList<>(together.harms());
    for (boolean own : List.of(true, false)) {
      if (!harms.isEmpty()) {
        List<OrderState> part =
            IntStream.range(0, chosen.size())
                .mapToObj(i -> (i == 0) == own ? chosen.get(i) : OrderState.INITIAL)
                .toList();
        removeThoseOf(part, requirements, harms);
      }
    }
    return harms.stream().max(Harm.BY_GRAVITY);
  }

  private void removeThoseOf(List<OrderState> part, Requirements requirements, List<Harm> harms) {
    work.spend(costOfState);
    NetworkState state = stateOf(part);
    Requirements.Judgement without = requirements.judge(state, betweenSteps(part));
    if (harms.stream().anyMatch(without::reaches)) {
      List<Harm> reported =
          inForce(part).stream()
              .flatMap(each -> each.judge(state, betweenSteps(part)).harms().stream())
              .toList();
      harms.removeIf(harm -> without.reaches(harm) && reported.stream().anyMatch(harm::isLike));
    }
  }

  /** A change's limits hold while its window is open and some of its work is in effect. */
  private List<Requirements> inForce(List<OrderState> chosen) {
    return IntStream.range(0, chosen.size())
        .filter(i -> !chosen.get(i).isInitial())
        .boxed()
        .flatMap(i -> Stream.ofNullable(parties.get(i).requirements()))
        .toList();
  }

  private static boolean betweenSteps(List<OrderState> chosen) {
    return chosen.stream().allMatch(OrderState::betweenSteps);
  }

  /**
   * A router keeps what was entered last. So a setting that several changes alter can have the
   * value that any of them expects, and each possibility is a state.
   */
  private List<Map<Setting, Double>> merged(List<OrderState> chosen) {
    Map<Setting, Set<OptionalDouble>> options = new LinkedHashMap<>();
    for (OrderState state : chosen) {
      state
          .values()
          .forEach(
              (setting, value) ->
                  options
                      .computeIfAbsent(setting, key -> new LinkedHashSet<>())
                      .add(OptionalDouble.of(value)));
    }
    for (int i = 0; i < chosen.size(); i++) {
      for (Setting setting : parties.get(i).restored()) {
        if (options.containsKey(setting) && !chosen.get(i).values().containsKey(setting)) {
          Objects.requireNonNull(options.get(setting)).add(OptionalDouble.empty());
        }
      }
    }
    work.require(
        options.values().stream().mapToDouble(Set::size).reduce(costOfState, (a, b) -> a * b));
    List<Map<Setting, Double>> states = new ArrayList<>(List.of(new LinkedHashMap<>()));
    options.forEach((setting, values) -> branch(states, setting, List.copyOf(values)));
    return states;
  }

  private static void branch(
      List<Map<Setting, Double>> states, Setting setting, List<OptionalDouble> values) {
    for (Map<Setting, Double> state : List.copyOf(states)) {
      for (OptionalDouble further : values.subList(1, values.size())) {
        Map<Setting, Double> copy = new LinkedHashMap<>(state);
        further.ifPresent(value -> copy.put(setting, value));
        states.add(copy);
      }
      values.get(0).ifPresent(value -> state.put(setting, value));
    }
  }

  private Loads othersAlone(List<OrderState> chosen, Requirements requirements) {
    List<OrderState> others = chosen.subList(1, chosen.size());
    return ofOthers.computeIfAbsent(
        List.of(others, requirements), key -> requirements.judge(stateOf(others), false).loads);
  }

  private NetworkState stateOf(List<OrderState> part) {
    Map<Setting, Double> values = new LinkedHashMap<>();
    part.forEach(each -> values.putAll(each.values()));
    return stateWith(values);
  }

  private NetworkState stateWith(Map<Setting, Double> values) {
    NetworkState state = new NetworkState(network);
    values.forEach((setting, value) -> setting.put(state, value));
    return state;
  }

  private String describe(List<OrderState> chosen, Map<Setting, Double> values) {
    List<String> steps =
        IntStream.range(1, chosen.size())
            .filter(i -> !chosen.get(i).isInitial())
            .mapToObj(i -> "step " + chosen.get(i).step() + " of " + parties.get(i).label())
            .toList();
    List<String> down =
        values.entrySet().stream()
            .flatMap(each -> each.getKey().outage(each.getValue()).stream())
            .toList();
    return "together with "
        + Prose.allOf(steps)
        + (down.isEmpty() ? "" : ", with " + Prose.allOf(down, 4) + " down");
  }
}
