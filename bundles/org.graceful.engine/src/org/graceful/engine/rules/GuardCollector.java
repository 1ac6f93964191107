package org.graceful.engine.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.InterfaceHandover;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.MetricStyles;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SharedInterface;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.cache.JobSet;

/** Turns rules, and what equipment itself demands, into each operation's guards. */
final class GuardCollector {
  private final Change change;
  private final Map<Operation, Integer> numbers;
  private final List<Set<Guard>> guards = new ArrayList<>();

  GuardCollector(Change change, Map<Operation, Integer> numbers) {
    this.change = change;
    this.numbers = numbers;
    numbers.forEach((operation, number) -> guards.add(new LinkedHashSet<>()));
  }

  Guard[][] collect(List<Rule> rules, int[] partners) {
    List<Job> jobs = change.jobs();
    for (int index = 0; index < jobs.size(); index++) {
      Job job = jobs.get(index);
      if (job.operations().size() > 1) {
        imply(job.operations().get(0), job.operations().get(1), "");
      }
      if (job instanceof Resize resize) {
        change.maintenanceAround(resize).ifPresent(outage -> resizeWhileDown(resize, outage));
      }
      InterfaceHandover.of(job, change.network(), jobs).forEach(this::freeInterfaceFirst);
      if (job instanceof Maintain maintain && maintain.target() instanceof Link link) {
        keepNewUnitsUntil(maintain, link);
      }
      if (job instanceof Retire) {
        retireUnitsFirst(job);
      }
      if (job instanceof Add || job instanceof Retire) {
        keepWorkWithinService(job);
      }
      if (job.target() instanceof Router router
          && (job instanceof Maintain || job instanceof Retire)) {
        keepCommandsFrom(router, index);
      }
      if (job instanceof RouterJob.MoveTraffic move) {
        imply(new Operation(new Add(move.successor()), true), new Operation(move, true), "");
      } else if (job instanceof RouterJob.Wide wide) {
        keepWeightsUntil(wide);
      } else if (job instanceof RouterJob.Reference reference) {
        keepNewLinksUntil(reference);
      }
      if (job instanceof RouterJob) {
        keepStylesReadable(job);
      }
    }

    keepCarriersOutageWhole();
    if (!change.pairs().isEmpty()) {
      for (int operation = 0; operation < partners.length; operation++) {
        guards.get(operation).add(new Guard.NoOpenPair(partners[operation]));
      }
    }
    rules.forEach(rule -> rule.constrain(constraintsOf(rule)));
    return guards.stream().map(set -> set.toArray(Guard[]::new)).toArray(Guard[][]::new);
  }

  /** A carrier takes its circuits down together, in whatever order they were drained. */
  private void keepCarriersOutageWhole() {
    List<Maintain> circuits = change.downForCarrier();
    for (Maintain one : circuits) {
      for (Maintain other : circuits) {
        boolean stated =
            change.rules().stream()
                .anyMatch(
                    rule ->
                        rule instanceof Rule.Together together
                            && together.jobs().containsAll(List.of(one, other)));
        if (!one.equals(other) && !stated) {
          imply(one.down(), other.up(), ", since both are down during the carrier's outage");
        }
      }
    }
  }

  private void keepStylesReadable(Job job) {
    MetricStyles.stageOf(job, change.network())
        .ifPresent(
            stage ->
                change.jobs().stream()
                    .filter(
                        other ->
                            MetricStyles.stageOf(other, change.network()).orElse(stage) > stage)
                    .forEach(
                        other ->
                            imply(
                                new Operation(job, true),
                                new Operation(other, true),
                                ", since the routers must read each other's metrics")));
  }

  /** So a weight above 63 is never refused, and a drain has one weight throughout the change. */
  private void keepWeightsUntil(RouterJob.Wide wide) {
    change.jobs().stream()
        .filter(
            other ->
                other.weightsSet(change.network()).stream()
                    .anyMatch(way -> way.from().equals(wide.target().name())))
        .forEach(
            other ->
                imply(
                    new Operation(wide, true),
                    new Operation(other, true),
                    ", since the weights of that router end at 63 until then"));
  }

  /** Before the job, the router would derive another default than the one that is simulated. */
  private void keepNewLinksUntil(RouterJob.Reference job) {
    for (Link link : change.network().linksOf(job.target())) {
      End end = link.leaving(job.target().name()).source();
      if (link.planned()
          && change.jobs().contains(new Add(link))
          && end.defaultWeight()
          && end.referenceBandwidth() != job.before()) {
        imply(
            new Operation(job, true),
            new Operation(new Add(link), true),
            ", since the link is declared with the weight that follows from it");
      }
    }
  }

  private void keepNewUnitsUntil(Maintain outage, Link link) {
    for (Job job : change.jobs()) {
      if (job instanceof Add add && InterfaceHandover.addsUnitUnder(add, link, change.network())) {
        imply(outage.up(), new Operation(add, true), ", since that link is shut at their port");
      }
    }
  }

  private void retireUnitsFirst(Job job) {
    for (SharedInterface hit : SharedInterface.hitBy(job, change.network())) {
      String reason = ", since it is on interface " + hit.interfaceName() + " of " + hit.router();
      hit.release(job, change.jobs())
          .ifPresent(first -> imply(new Operation(first, true), new Operation(job, true), reason));
    }
  }

  private void resizeWhileDown(Resize resize, Maintain outage) {
    Operation step = new Operation(resize, true);
    String reason = ", since a link that is maintained gets its capacity while it is down";
    imply(outage.down(), step, reason);
    imply(step, outage.up(), reason);
  }

  /**
   * Commands for the members of either link would hit the other too, so those keep to their side.
   */
  private void freeInterfaceFirst(InterfaceHandover handover) {
    Retire release = handover.release();
    if (release == null) {
      return;
    }
    Operation add = new Operation(handover.add(), true);
    String reason = ", since " + handover.holder().label() + " has " + handover.label();
    imply(new Operation(release, true), add, reason);
    for (Job job : change.jobs()) {
      if (job instanceof Maintain maintain && maintain.target() instanceof Member member) {
        if (release.target() instanceof Member || handover.add().target() instanceof Member) {
          continue;
        }
        if (member.link().equals(handover.holder().name())) {
          imply(maintain.up(), add, reason);
        } else if (member.link().equals(handover.add().target().name())) {
          imply(new Operation(release, true), maintain.down(), reason);
        }
      }
    }
  }

  /** Equipment is maintained after it is added and before it is retired. */
  private void keepWorkWithinService(Job job) {
    Operation boundary = new Operation(job, true);
    for (Job other : change.jobs()) {
      if (other.target().equals(job.target())) {
        if (job instanceof Add && (other instanceof Maintain || other instanceof Retire)) {
          imply(boundary, new Operation(other, true), "");
        } else if (job instanceof Retire && other instanceof Maintain maintain) {
          imply(maintain.up(), boundary, "");
        }
      }
    }
  }

  /** A router takes no commands while it is down, nor once it is retired. */
  private void keepCommandsFrom(Router router, int outageIndex) {
    Job outage = change.jobs().get(outageIndex);
    for (Job other : change.jobs()) {
      if (!other.equals(outage)
          && other.operatedRouters(change.network()).contains(router.name())) {
        for (Operation operation : other.operations()) {
          if (outage instanceof Retire) {
            guardsOf(new Operation(outage, true))
                .add(new Guard.After(numberOf(operation), quoted(operation), null, true));
          } else {
            guardsOf(operation).add(new Guard.RouterUp(outageIndex, router.name()));
          }
        }
      }
    }
  }

  private Rule.Constraints constraintsOf(Rule rule) {
    return new Rule.Constraints() {
      @Override
      public void precede(Operation first, Operation second) {
        guardsOf(second).add(new Guard.After(numberOf(first), quoted(first), rule, false));
      }

      @Override
      public void capDown(Predicate<Maintain> chosen, int most) {
        JobSet capped = new JobSet(change.jobs().size());
        List<Maintain> members = new ArrayList<>();
        for (int index = 0; index < change.jobs().size(); index++) {
          if (change.jobs().get(index) instanceof Maintain job && chosen.test(job)) {
            capped.toggle(index);
            members.add(job);
          }
        }
        members.forEach(job -> guardsOf(job.down()).add(new Guard.Cap(capped, most, rule)));
      }
    };
  }

  private void imply(Operation first, Operation second, String reason) {
    guardsOf(second).add(new Guard.After(numberOf(first), quoted(first) + reason, null, false));
  }

  private static String quoted(Operation operation) {
    return "'" + operation.label() + "'";
  }

  private Set<Guard> guardsOf(Operation operation) {
    return guards.get(numberOf(operation));
  }

  private int numberOf(Operation operation) {
    Integer number = numbers.get(operation);
    if (number == null) {
      throw new IllegalArgumentException("the change has no operation " + operation.label());
    }
    return number;
  }
}
