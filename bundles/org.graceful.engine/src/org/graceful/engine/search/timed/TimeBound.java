package org.graceful.engine.search.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.SchedulingProblem;

/** The least time that the rest of an order takes, and keeps equipment out of service. */
final class TimeBound {
  private final Ordering ordering;
  private final List<Crews> crews = new ArrayList<>();

  /** Of these maintenances, given by their indexes, only so many are under way at once. */
  private record Crews(int[] jobs, int count) {}

  TimeBound(SchedulingProblem problem) {
    ordering = problem.ordering();
    Change change = problem.change();

    for (Rule rule : change.rules()) {
      if (rule instanceof Rule.AtMostDown most && most.count() > 0) {
        crews.add(new Crews(IntStream.range(0, ordering.jobCount()).toArray(), most.count()));
      } else if (rule instanceof Rule.Apart apart) {
        crews.add(new Crews(apart.jobs().stream().mapToInt(change.jobs()::indexOf).toArray(), 1));
      }
    }
  }

  /** When the last step ends at the earliest. */
  long end(OrderPrefix done, StepClock clock) {
    long actions = 0;
    for (int operation = 0; operation < ordering.size(); operation++) {
      actions += done.isDone(operation) ? 0 : ordering.timing(operation).seconds(0);
    }
    long rest = actions;
    for (int job = 0; job < ordering.jobCount(); job++) {
      rest = Math.max(rest, outageLeft(job, done, clock));
    }
    for (Crews group : crews) {
      long sum = Arrays.stream(group.jobs()).mapToLong(job -> outageLeft(job, done, clock)).sum();
      rest = Math.max(rest, sum / group.count());
    }
    return clock.now() + rest;
  }

  /** The whole order's time out of service, at the least. */
  long outage(OrderPrefix done, StepClock clock) {
    long outage = clock.outage();
    for (int job = 0; job < ordering.jobCount(); job++) {
      outage += outageLeft(job, done, clock);
    }
    return outage;
  }

  /** The same for what the steps that are left add to the serial outage. */
  long serialOutageLeft(OrderPrefix done) {
    long outage = 0;
    for (int operation = 0; operation < ordering.size(); operation++) {
      StepClock.Step step = ordering.timing(operation);
      outage += done.isDone(operation) ? 0 : step.serialOutage(0, Math.max(0, step.downChange()));
    }
    return outage;
  }

  private long outageLeft(int job, OrderPrefix done, StepClock clock) {
    int down = ordering.firstOperation(job);
    if (ordering.downChange(down) == 0 || done.isDone(down + 1)) {
      return 0;
    }
    StepClock.Step up = ordering.timing(down + 1);
    long work = done.isDone(down) ? clock.workLeft(job) : up.work();
    return (done.isDone(down) ? 0 : ordering.timing(down).seconds(0)) + work + up.seconds(0);
  }
}
