package org.graceful.engine.change;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;

/**
 * The duration model: times an order step by step, for the search and the ticket alike.
 *
 * <p>One operator works through the steps, and each action takes {@link Timetable#PER_ACTION}. The
 * work on equipment that is down goes on meanwhile, and its "up" waits for it. Work whose duration
 * is not stated takes no time. Times are in seconds from the first step. Mutable.
 */
public final class StepClock {
  private static final long ACTION = Timetable.PER_ACTION.toSeconds();

  /** An overload setting, and the router itself. */
  private static final int ACTIONS_PER_ROUTER = 2;

  /** By job: when its work ends, while it is down. */
  private final long[] workEnds;

  /** Of a carrier's outage that is still to come, or 0. */
  private long carrierOutage;

  /** The jobs that have yet to go down before that outage. */
  private int awaited;

  private long now;
  private long lead;
  private int down;
  private long outage;

  /**
   * What a step needs, whatever came before it.
   *
   * @param job a maintenance's index among the change's jobs
   * @param actions the fewest that it is given time for
   * @param downChange 1 if it takes something down for maintenance, -1 if it brings that up, else 0
   * @param work the job's stated work, which for any but a maintenance is part of the step
   * @param forCarrier whether the maintenance is one of {@link Change#downForCarrier}
   */
  public record Step(int job, int actions, int downChange, long work, boolean forCarrier) {
    /** That of one of the change's operations, or of undoing one. */
    public static Step of(Change change, Operation operation) {
      Job job = operation.job();
      int actions = actions(change.network(), operation);
      long work = change.workTimes().getOrDefault(job, Duration.ZERO).toSeconds();
      if (job instanceof Maintain) {
        int index = change.jobs().indexOf(job);
        return new Step(
            index,
            actions,
            operation.applies() ? 1 : -1,
            work,
            change.downForCarrier().contains(job));
      }
      return new Step(-1, actions, 0, work, false);
    }

    private static int actions(Network network, Operation operation) {
      Job job = operation.job();
      return job.match(
          set -> 1,
          maintain -> switching(network, job),
          // New equipment is drained before it is switched on.
          add -> switching(network, job) + (operation.applies() ? drains(network, job) : 0),
          retire -> switching(network, job),
          resize -> 1,
          temporary -> 1,
          router -> 1);
    }

    private static int switching(Network network, Job job) {
      if (job.target() instanceof Router) {
        return ACTIONS_PER_ROUTER;
      }
      return job.target() instanceof Member
          ? 1
          : drains(network, job) + network.linksOf(job.target()).size();
    }

    private static int drains(Network network, Job job) {
      if (job.target() instanceof Member) {
        return 0;
      }
      return job.target() instanceof Router
          ? 1
          : network.linksOf(job.target()).stream()
              .mapToInt(link -> network.weightedDirections(link).size())
              .sum();
    }

    /** The time for its own actions, if it turns out to have that many. */
    public long seconds(int actualActions) {
      return ACTION * Math.max(actions, actualActions) + (downChange == 0 ? work : 0);
    }

    /** Its time with the fewest actions, were a maintenance's work done just before its "up". */
    public long serialSeconds() {
      return seconds(0) + (downChange < 0 ? work : 0);
    }

    /**
     * What it adds to the outage if it leaves that many things down, were all work done one job at
     * a time just before its "up". Unlike the real outage, this does not depend on earlier steps.
     * It is never less, and the same if no work is stated or nothing overlaps.
     */
    public long serialOutage(int actualActions, int downAfter) {
      return downChange < 0
          ? (seconds(actualActions) + work) * (downAfter + 1)
          : seconds(actualActions) * downAfter;
    }
  }

  /** Before the change's first step. */
  public StepClock(Change change) {
    workEnds = new long[change.jobs().size()];
    WindowLength window = change.window();
    carrierOutage = window != null && window.carrierOutage() ? window.length().toSeconds() : 0;
    awaited = change.downForCarrier().size();
  }

  private StepClock(StepClock original) {
    workEnds = original.workEnds.clone();
    carrierOutage = original.carrierOutage;
    awaited = original.awaited;
    now = original.now;
    lead = original.lead;
    down = original.down;
    outage = original.outage;
  }

  public StepClock copy() {
    return new StepClock(this);
  }

  /** Does the step, which has that many actions, and returns when it starts. */
  public long advance(Step step, int actualActions) {
    awaited -= step.downChange() > 0 && step.forCarrier() ? 1 : 0;
    if (step.downChange() < 0 && carrierOutage > 0 && awaited == 0) {
      // All that is down by now stays down until the carrier's window closes.
      long closes = lead + carrierOutage;
      Arrays.setAll(workEnds, job -> workEnds[job] > 0 ? Math.max(workEnds[job], closes) : 0);
      carrierOutage = 0;
    }
    long start = step.downChange() < 0 ? Math.max(now, workEnds[step.job()]) : now;
    down += Math.max(0, step.downChange());
    outage += down * (start + step.seconds(actualActions) - now);
    down += Math.min(0, step.downChange());
    now = start + step.seconds(actualActions);
    if (step.downChange() != 0) {
      workEnds[step.job()] = step.downChange() > 0 ? now + step.work() : 0;
      lead = carrierOutage > 0 ? now : lead;
    }
    return start;
  }

  /** When the last step has ended. */
  public long now() {
    return now;
  }

  /** When a carrier's outage begins; 0 without one. */
  public long lead() {
    return lead;
  }

  /** The time out of service so far, summed over the maintenances. */
  public long outage() {
    return outage;
  }

  /** All that the length of further steps depends on, to compare with that of another clock. */
  public List<Long> outlook() {
    return Stream.concat(
            Stream.of(carrierOutage > 0 ? now - lead : -1),
            IntStream.range(0, workEnds.length).mapToObj(this::workLeft))
        .toList();
  }

  /** How long the work on a job that is down has yet to go on. */
  public long workLeft(int job) {
    return Math.max(0, workEnds[job] - now);
  }
}
