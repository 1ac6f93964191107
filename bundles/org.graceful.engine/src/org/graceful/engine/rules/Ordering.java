package org.graceful.engine.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.routing.cache.JobSet;

/**
 * A change's operations, numbered job by job, and which of them may come next. This is all that
 * schedulers know of jobs and rules. Immutable.
 */
public final class Ordering {
  private final List<Operation> operations;
  private final Map<Operation, Integer> numbers = new HashMap<>();
  private final List<Job> jobs;
  private final int[] jobOf;
  private final int[] firstOf;
  private final int[] downChange;
  private final JobSet maintenances;
  private final boolean hasPairs;
  private final int[] partners;
  private final StepClock.Step[] timings;
  private final Guard[][] guards;

  /** With all of the change's rules. */
  public Ordering(Change change) {
    this(change, change.rules());
  }

  /** With those rules in place of the change's. */
  public Ordering(Change change, List<Rule> rules) {
    operations = change.jobs().stream().flatMap(job -> job.operations().stream()).toList();
    jobs = change.jobs();
    jobOf = new int[operations.size()];
    firstOf = new int[jobs.size() + 1];
    downChange = new int[operations.size()];
    maintenances = new JobSet(jobs.size());
    for (int job = 0; job < jobs.size(); job++) {
      for (Operation operation : jobs.get(job).operations()) {
        int number = numbers.size();
        numbers.put(operation, number);
        jobOf[number] = job;
        if (operation.job() instanceof Maintain) {
          downChange[number] = operation.applies() ? 1 : -1;
        }
      }
      firstOf[job + 1] = numbers.size();
      if (jobs.get(job) instanceof Maintain) {
        maintenances.toggle(job);
      }
    }
    timings =
        operations.stream()
            .map(step -> StepClock.Step.of(change, step))
            .toArray(StepClock.Step[]::new);
    partners = new int[operations.size()];
    Arrays.fill(partners, -1);
    change.pairs().forEach(this::pairUp);
    hasPairs = !change.pairs().isEmpty();
    guards = new GuardCollector(change, numbers).collect(rules, partners);
  }

  private void pairUp(WeightPair pair) {
    int one = firstOf[jobs.indexOf(pair.one())];
    int other = firstOf[jobs.indexOf(pair.other())];
    for (int i = 0; i < pair.one().operations().size(); i++) {
      partners[one + i] = other + i;
      partners[other + i] = one + i;
    }
  }

  /** The number of operations. */
  public int size() {
    return jobOf.length;
  }

  public int jobCount() {
    return jobs.size();
  }

  /** The job that an operation toggles. */
  public int jobOf(int operation) {
    return jobOf[operation];
  }

  /** A job's operations have consecutive numbers, from this one. */
  public int firstOperation(int job) {
    return firstOf[job];
  }

  /** One, or two for a maintenance or a temporary weight. */
  public int operationCount(int job) {
    return firstOf[job + 1] - firstOf[job];
  }

  /** How the operation changes the number of things down: 1, -1 or 0. */
  public int downChange(int operation) {
    return downChange[operation];
  }

  public int maintenanceCount() {
    return down(maintenances);
  }

  /** How many things are down with these jobs in effect. */
  public int down(JobSet inEffect) {
    return inEffect.countCommon(maintenances);
  }

  /** Whether the operation is the second of its job, which ends the job's effect. */
  public boolean reverts(int operation) {
    return operation != firstOf[jobOf[operation]];
  }

  /** Whether any two operations must stand next to each other. */
  public boolean hasPairs() {
    return hasPairs;
  }

  /** The operation that must stand next to this one, or -1. */
  public int partner(int operation) {
    return partners[operation];
  }

  public StepClock.Step timing(int operation) {
    return timings[operation];
  }

  /**
   * What the step adds to the {@link Timetable#serialOutage}, in seconds, if it has that many
   * actions and leaves that many things down.
   */
  public double outage(int operation, int actions, int downAfter) {
    return timings[operation].serialOutage(actions, downAfter);
  }

  /** The operations with these numbers. */
  public List<Operation> operations(int[] order) {
    return Arrays.stream(order).mapToObj(operations::get).toList();
  }

  /** The numbers of a complete order: each operation once, and each job's in their sequence. */
  public int[] numbers(List<Operation> order) {
    int[] result = order.stream().mapToInt(step -> numbers.getOrDefault(step, -1)).toArray();
    int[] next = firstOf.clone();
    for (int number : result) {
      if (number < 0 || number != next[jobOf[number]]++) {
        throw new IllegalArgumentException("an operation is foreign, repeated or misplaced");
      }
    }
    if (result.length != size()) {
      throw new IllegalArgumentException("the order misses an operation");
    }
    return result;
  }

  /** Whether anything restricts the order beyond "down before up". */
  public boolean hasRules() {
    return Arrays.stream(guards).mapToInt(each -> each.length).sum() > size() - jobCount();
  }

  /** Whether the complete order breaks no rule. */
  public boolean allows(int[] order) {
    OrderPrefix sofar = new OrderPrefix(this);
    for (int operation : order) {
      if (!sofar.allows(operation)) {
        return false;
      }
      sofar.toggle(operation);
    }
    return true;
  }

  /** The guards of every operation as bit masks. Only for at most 64 operations. */
  public MaskedGuards masked(int[] bitOfJob) {
    return new MaskedGuards(guards, partners, bitOfJob);
  }

  Guard[] guards(int operation) {
    return guards[operation];
  }
}
