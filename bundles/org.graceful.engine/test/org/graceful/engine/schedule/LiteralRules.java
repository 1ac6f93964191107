package org.graceful.engine.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;

/** A change's rules and what its equipment demands, read literally from a whole order. */
final class LiteralRules {
  private final Change change;
  private final Map<Set<Job>, Boolean> interfacesAreDistinct = new HashMap<>();

  LiteralRules(Change change) {
    this.change = change;
  }

  boolean allow(List<Operation> order) {
    return change.rules().stream().allMatch(rule -> holds(rule, order))
        && makesPhysicalSense(order)
        && IntStream.range(0, order.size()).allMatch(step -> isPossible(order, step));
  }

  private boolean makesPhysicalSense(List<Operation> order) {
    for (WeightPair pair : change.pairs()) {
      if (Math.abs(
              order.indexOf(new Operation(pair.one(), true))
                  - order.indexOf(new Operation(pair.other(), true)))
          != 1) {
        return false;
      }
    }
    for (int step = 0; step < order.size(); step++) {
      if (order.get(step).job() instanceof Resize resize
          && !down(order, step).containsAll(change.maintenanceAround(resize).stream().toList())) {
        return false;
      }
      List<Operation> done = order.subList(0, step + 1);
      if (!interfacesAreDistinct.computeIfAbsent(
          inEffect(order, step + 1), jobs -> usesNoInterfaceTwice(change.stateAfter(done)))) {
        return false;
      }
    }
    return true;
  }

  private boolean usesNoInterfaceTwice(NetworkState state) {
    List<List<String>> interfaces =
        change.network().links().stream()
            .filter(state::isEnabled)
            .flatMap(link -> Stream.of(link.first(), link.second()))
            .filter(end -> end.interfaceName() != null)
            .map(end -> List.of(end.node(), end.interfaceName()))
            .toList();
    return new HashSet<>(interfaces).size() == interfaces.size();
  }

  private static boolean holds(Rule rule, List<Operation> order) {
    List<Set<Job>> downs =
        IntStream.rangeClosed(0, order.size()).mapToObj(step -> down(order, step)).toList();
    if (rule instanceof Rule.Before before) {
      return before.first().stream()
          .allMatch(
              first ->
                  before.second().stream()
                      .allMatch(second -> order.indexOf(first) < order.indexOf(second)));
    } else if (rule instanceof Rule.AtMostDown most) {
      return downs.stream().allMatch(down -> down.size() <= most.count());
    } else if (rule instanceof Rule.Apart apart) {
      return downs.stream()
          .allMatch(down -> apart.jobs().stream().filter(down::contains).count() < 2);
    }
    return downs.stream().anyMatch(down -> down.containsAll(((Rule.Together) rule).jobs()));
  }

  /** Routers take commands only while up, and equipment is worked on only while in service. */
  private boolean isPossible(List<Operation> order, int step) {
    Job job = order.get(step).job();
    if (!isReady(job, inEffect(order, step))) {
      return false;
    }
    for (Job other : inEffect(order, step)) {
      boolean routerGone =
          other.target() instanceof Router router
              && (other instanceof Maintain || other instanceof Retire)
              && job.operatedRouters(change.network()).contains(router.name());
      boolean retired =
          other instanceof Retire && job instanceof Maintain && other.target().equals(job.target());
      if (!other.equals(job) && (routerGone || retired)) {
        return false;
      }
    }
    return !(job instanceof Maintain || job instanceof Retire)
        || order.subList(step, order.size()).stream()
            .noneMatch(
                later -> later.job() instanceof Add && later.job().target().equals(job.target()));
  }

  /**
   * Traffic moves to a router that is there, and no router meets metrics that it cannot read or
   * take.
   */
  private boolean isReady(Job job, Set<Job> done) {
    boolean sendsWideAlone =
        job instanceof RouterJob.Wide
            || job instanceof Add
                && job.target() instanceof Router router
                && change.network().protocolAt(router.name()) == Protocol.ISIS_WIDE;
    for (Job open :
        change.jobs().stream()
            .filter(other -> !done.contains(other) && !other.equals(job))
            .toList()) {
      if (open instanceof Add
              && job instanceof RouterJob.MoveTraffic move
              && open.target().equals(move.successor())
          || open instanceof RouterJob.Transition && sendsWideAlone
          || open instanceof RouterJob.Wide
              && job.weightsSet(change.network()).stream()
                  .anyMatch(way -> way.from().equals(open.target().name()))
          || open instanceof RouterJob.Wide wide
              && sendsWideAlone
              && readsBothByItself(wide.target())
              && !readsBothByItself((Router) job.target())) {
        return false;
      }
    }
    return true;
  }

  private static boolean readsBothByItself(Router router) {
    return router.platform() == Platform.JUNOS
        || router.platform() == Platform.SROS
        || router.platform() == Platform.SROS_CLASSIC;
  }

  static Set<Job> inEffect(List<Operation> order, int stepsDone) {
    Set<Job> jobs = new HashSet<>();
    for (Operation operation : order.subList(0, stepsDone)) {
      if (!jobs.remove(operation.job())) {
        jobs.add(operation.job());
      }
    }
    return jobs;
  }

  static Set<Job> down(List<Operation> order, int stepsDone) {
    Set<Job> jobs = inEffect(order, stepsDone);
    jobs.removeIf(job -> !(job instanceof Maintain));
    return jobs;
  }
}
