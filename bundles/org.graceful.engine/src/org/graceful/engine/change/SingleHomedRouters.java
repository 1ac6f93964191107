package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;

/**
 * Counts the routers that a change leaves with one link or one neighbour, although they had more
 * before. Each router's answer depends on few jobs, and is worked out once for each set of them. A
 * router that the change retires does not count. Thread-safe.
 */
public final class SingleHomedRouters {
  private final Change change;
  private final NetworkState initial;
  private final List<Exposed> exposed = new ArrayList<>();
  private final BitSet bearing = new BitSet();

  /**
   * A router that some state may leave so, and the indexes of the jobs that can switch its links.
   */
  private record Exposed(Router router, int[] jobs, Map<BitSet, Boolean> known) {}

  public SingleHomedRouters(Change change) {
    this.change = change;
    Network network = change.network();
    initial = new NetworkState(network);
    Map<String, Set<Integer>> jobsByRouter = new TreeMap<>();
    Set<Link> switched = new HashSet<>();
    for (int index = 0; index < change.jobs().size(); index++) {
      Job job = change.jobs().get(index);
      for (Direction way :
          job.object() instanceof Direction || job instanceof RouterJob
              ? List.<Direction>of()
              : job.footprint(network)) {
        switched.add(way.link());
        jobsByRouter.computeIfAbsent(way.from(), name -> new TreeSet<>()).add(index);
      }
    }
    jobsByRouter.forEach(
        (name, jobs) ->
            network
                .router(name)
                .filter(router -> !change.jobs().contains(new Retire(router)))
                .filter(
                    router ->
                        Set.copyOf(
                                    neighbours(
                                        router,
                                        link -> initial.isUp(link) && !switched.contains(link),
                                        network))
                                .size()
                            < 2)
                .ifPresent(
                    router ->
                        exposed.add(
                            new Exposed(
                                router,
                                jobs.stream().mapToInt(Integer::intValue).toArray(),
                                new ConcurrentHashMap<>()))));
    exposed.forEach(each -> Arrays.stream(each.jobs).forEach(bearing::set));
  }

  /** Whether the router is down to one link or neighbour in a state, and was not before. */
  public static boolean isSingleHomed(Router router, NetworkState state, NetworkState before) {
    List<String> usual = neighbours(router, before::isUp, before.network());
    List<String> now = neighbours(router, state::isUp, state.network());
    return now.size() == 1 && usual.size() > 1
        || Set.copyOf(now).size() == 1 && Set.copyOf(usual).size() > 1;
  }

  /** One entry for each link that is up. */
  private static List<String> neighbours(Router router, Predicate<Link> up, Network network) {
    return network.linksOf(router).stream()
        .filter(up)
        .map(link -> link.leaving(router.name()).to())
        .toList();
  }

  /** Whether the job with that index has a bearing on the count. */
  public boolean dependOn(int job) {
    return bearing.get(job);
  }

  /** How many there are while the jobs with those indexes are in effect. */
  public int count(IntPredicate inEffect) {
    int count = 0;
    for (Exposed each : exposed) {
      BitSet own = new BitSet();
      for (int job : each.jobs) {
        own.set(job, inEffect.test(job));
      }
      count +=
          each.known.computeIfAbsent(
                  own,
                  jobs ->
                      isSingleHomed(
                          each.router,
                          change.stateWith(
                              jobs.stream()
                                  .mapToObj(change.jobs()::get)
                                  .collect(Collectors.toSet())),
                          initial))
              ? 1
              : 0;
    }
    return count;
  }

  /** What a step adds to {@link #seconds}, given the counts before and after it. */
  public static long secondsIn(StepClock.Step step, int before, int after) {
    return step.serialSeconds() * Math.max(before, after);
  }

  /** The time for which the order leaves routers single-homed, summed over the routers. */
  public long seconds(List<Operation> order) {
    BitSet inEffect = new BitSet();
    long seconds = 0;
    int before = 0;
    for (Operation operation : exposed.isEmpty() ? List.<Operation>of() : order) {
      inEffect.set(change.jobs().indexOf(operation.job()), operation.applies());
      int after = count(inEffect::get);
      seconds += secondsIn(StepClock.Step.of(change, operation), before, after);
      before = after;
    }
    return seconds;
  }
}
