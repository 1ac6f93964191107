package org.graceful.engine.procedure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.InterfaceHandover;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * Expands an operation into what is done on routers.
 *
 * <p>Links go down by draining the first end, then the second, then shutting; a router by turning
 * transit away first. Coming up passes through the very same states in reverse. A shut link keeps
 * its drain weight, so a new weight for it is entered when it returns.
 */
public final class Procedure {
  private final Change change;
  private final Network network;
  private final Map<Direction, Integer> highestSet = new HashMap<>();
  private final @Nullable LoopFreeSeries series;

  /** Moves the simulator about if the change avoids micro-loops. */
  public Procedure(Change change, Simulator simulator) {
    this.change = change;
    network = change.network();
    for (Job job : change.jobs()) {
      if (job.object() instanceof Direction || job instanceof RouterJob) {
        NetworkState alone = change.stateAfter(List.of(new Operation(job, true)));
        job.footprint(network)
            .forEach(each -> highestSet.merge(each, alone.weight(each), Math::max));
      }
    }
    series = change.avoidsMicroLoops() ? new LoopFreeSeries(simulator) : null;
  }

  /** Whether the job's operations can pass through states of their own. */
  public static boolean hasInnerStates(Change change, Job job) {
    return job.match(
        set -> change.avoidsMicroLoops(),
        maintain -> true,
        add -> true,
        retire -> true,
        resize -> false,
        temporary -> change.avoidsMicroLoops(),
        router -> false);
  }

  /** The phases of the operation, in order; none if it changes nothing on any router. */
  public List<Phase> expand(NetworkState before, Operation operation) {
    NetworkState after = before.copy();
    operation.perform(after);
    return operation
        .job()
        .match(
            set -> reweigh(before, after, set.direction()),
            maintain -> switchService(before, after, operation, operation.applies()),
            add -> switchService(before, after, operation, !operation.applies()),
            retire -> switchService(before, after, operation, operation.applies()),
            resize -> resize(before, after, resize.target().forward()),
            temporary -> reweigh(before, after, temporary.direction()),
            router ->
                List.of(new Phase(new Action.Reconfigure(router, operation.applies()), after)));
  }

  private static List<Phase> resize(NetworkState before, NetworkState after, Direction way) {
    Action action = new Action.SetCapacity(way.link(), before.capacity(way), after.capacity(way));
    return List.of(new Phase(action, after));
  }

  private List<Phase> switchService(
      NetworkState before, NetworkState after, Operation operation, boolean goesOut) {
    Job job = operation.job();
    if (goesOut) {
      List<Phase> phases = new ArrayList<>(takeOut(before, job.target()));
      drainsAfterMoveBack(job).forEach(action -> phases.add(new Phase(action, after.copy())));
      return phases;
    }
    List<Phase> phases = new ArrayList<>();
    if (operation.applies()) {
      phases.addAll(drainBeforeFirstUse(before, job.target()));
    }
    phases.addAll(reversed(after, takeOut(after, job.target())));
    return phases;
  }

  private List<Phase> reweigh(NetworkState before, NetworkState after, Direction direction) {
    List<Phase> phases = new ArrayList<>();
    int weight = after.weight(direction);
    boolean differs =
        weight != before.weight(direction)
            || after.hasDefaultWeight(direction) != before.hasDefaultWeight(direction);
    if (differs
        && network.weightStatements().setTogether(direction).stream()
            .anyMatch(each -> before.isEnabled(each.link()))) {
      setWeight(
          before.copy(),
          new WeightSetting(direction, false),
          weight,
          Action.Purpose.TARGET,
          phases);
      // Only the step's own state knows whether the weight is a default again.
      int last = phases.size() - 1;
      phases.set(last, new Phase(phases.get(last).action(), after));
    }
    return phases;
  }

  private void setWeight(
      NetworkState state,
      WeightSetting setting,
      int weight,
      Action.Purpose purpose,
      List<Phase> phases) {
    List<Integer> stops = new ArrayList<>();
    if (series != null) {
      stops.addAll(series.between(state, setting, weight));
    }
    stops.add(weight);
    for (int stop : stops) {
      Action.Purpose why = stop == weight ? purpose : Action.Purpose.INTERMEDIATE;
      Action action = setting.action(setting.valueIn(state), stop, why);
      setting.override(state, stop);
      phases.add(new Phase(action, state.copy()));
    }
  }

  private List<Phase> takeOut(NetworkState before, Equipment equipment) {
    if (equipment instanceof Router router) {
      return takeOutRouter(before, router);
    }
    NetworkState after = before.copy();
    after.takeOut(equipment);
    List<Link> links = network.linksOf(equipment);
    NetworkState state = before.copy();
    List<Phase> phases = new ArrayList<>();
    for (Link link : links) {
      if (before.isEnabled(link) && !after.isEnabled(link)) {
        for (WeightSetting setting : undrained(state, link)) {
          setWeight(state, setting, drainWeight(setting), Action.Purpose.DRAIN, phases);
        }
      }
    }
    if (equipment instanceof Member member) {
      phases.add(new Phase(new Action.SwitchMember(links.get(0), member, false), after));
      return phases;
    }
    for (Link link : links) {
      if (!before.isShut(link)) {
        state.takeOut(link);
        phases.add(new Phase(new Action.SwitchLink(link, false), state.copy()));
      }
    }
    return phases;
  }

  /**
   * Never below a weight that the direction has in this change, or draining would attract traffic.
   * It is the same at every step, because a shut link keeps it while its own weight may change.
   */
  private int drainWeight(WeightSetting setting) {
    Direction direction = setting.direction();
    int highest = Math.max(direction.source().weight(), highestSet.getOrDefault(direction, 0));
    return Math.max(change.protocolAt(direction.from()).drainWeight(), highest);
  }

  private List<WeightSetting> undrained(NetworkState state, Link link) {
    return WeightSetting.of(network, link).stream()
        .filter(
            setting ->
                setting.valueIn(state) != drainWeight(setting) || setting.followsCapacityIn(state))
        .toList();
  }

  private static List<Phase> takeOutRouter(NetworkState before, Router router) {
    List<Phase> phases = new ArrayList<>();
    NetworkState state = before.copy();
    if (before.isUp(router)) {
      if (needsDrain(before, router)) {
        state.setOverloaded(router, true);
        phases.add(new Phase(new Action.SetOverload(router, true), state.copy()));
      }
      state.takeOut(router);
      phases.add(new Phase(new Action.SwitchRouter(router, false), state));
    }
    return phases;
  }

  /** The overload that a router has already does not hold in its other IGPs. */
  private static boolean needsDrain(NetworkState state, Router router) {
    return !state.isOverloaded(router) || !router.setup().otherIgps().isEmpty();
  }

  /** New equipment was never drained, and must be before it is switched on. */
  private List<Phase> drainBeforeFirstUse(NetworkState before, Equipment added) {
    List<Action> actions = new ArrayList<>();
    if (added instanceof Router router && needsDrain(before, router)) {
      actions.add(new Action.SetOverload(router, true));
    } else if (added instanceof Link link) {
      actions.addAll(drainsFromDeclared(link, end -> true));
    }
    return actions.stream().map(action -> new Phase(action, before.copy())).toList();
  }

  /** An interface that goes back to its old link gets that link's settings, and so no drain. */
  private List<Action> drainsAfterMoveBack(Job undone) {
    return InterfaceHandover.of(undone, network, change.jobs()).stream()
        .filter(handover -> handover.retiresUser() && !handover.held().isMember())
        .map(handover -> handover.held().end())
        .distinct()
        .flatMap(end -> drainsFromDeclared(end.link(), end::equals).stream())
        .toList();
  }

  private List<Action> drainsFromDeclared(Link link, Predicate<Direction> ends) {
    NetworkState declared = new NetworkState(network);
    return undrained(declared, link).stream()
        .filter(setting -> ends.test(setting.direction()))
        .<Action>map(
            setting ->
                setting.action(
                    setting.valueIn(declared), drainWeight(setting), Action.Purpose.DRAIN))
        .toList();
  }

  /** The way back through phases that began in the given state. */
  private static List<Phase> reversed(NetworkState start, List<Phase> phases) {
    List<Phase> back = new ArrayList<>();
    for (int i = phases.size() - 1; i >= 0; i--) {
      NetworkState state = i == 0 ? start : phases.get(i - 1).state();
      back.add(new Phase(inverse(phases.get(i).action(), start), state));
    }
    return back;
  }

  private static Action inverse(Action action, NetworkState goal) {
    return action.match(
        set -> inverse(set, goal),
        link -> new Action.SwitchLink(link.link(), !link.up()),
        member -> new Action.SwitchMember(member.bundle(), member.member(), !member.up()),
        overload -> new Action.SetOverload(overload.router(), !overload.on()),
        router -> new Action.SwitchRouter(router.router(), !router.up()),
        size -> new Action.SetCapacity(size.link(), size.after(), size.before()),
        setting -> new Action.Reconfigure(setting.job(), !setting.applies()));
  }

  private static Action inverse(Action.SetMetric set, NetworkState goal) {
    WeightSetting setting = new WeightSetting(set.direction(), set.levelOne());
    boolean last = set.before() == setting.valueIn(goal);
    Action.Purpose why = last ? Action.Purpose.RESTORE : Action.Purpose.INTERMEDIATE;
    return setting.action(set.after(), set.before(), why);
  }
}
