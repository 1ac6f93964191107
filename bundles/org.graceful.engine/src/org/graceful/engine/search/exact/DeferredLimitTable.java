package org.graceful.engine.search.exact;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.search.DeferredLimits;
import org.graceful.engine.search.SchedulingProblem;
import org.jspecify.annotations.Nullable;

/** The {@link DeferredLimits} by mask, checked when first asked for. Threads that race agree. */
final class DeferredLimitTable {
  /** What a filled slot takes, where most steps share their figures with others. */
  static final int BYTES_PER_SLOT = Integer.BYTES;

  private final SchedulingProblem problem;
  private final DeferredLimits limits;
  private final StateSpace space;

  /** By bit and mask. */
  private final @Nullable HiddenLoad[][] inside;

  private final @Nullable HiddenLoad[] underFailure;
  private final Map<HiddenLoad, HiddenLoad> distinct = new ConcurrentHashMap<>();

  DeferredLimitTable(SchedulingProblem problem, StateSpace space) {
    this.problem = problem;
    limits = problem.deferredLimits();
    this.space = space;
    int masks = 1 << space.jobOfBit.length;
    inside =
        Arrays.stream(space.jobOfBit)
            .mapToObj(job -> new HiddenLoad[limits.applyInside(job) ? masks : 0])
            .toArray(HiddenLoad[][]::new);
    underFailure = new HiddenLoad[limits.applyToFailures() ? masks : 0];
  }

  /** What happens inside the step that toggles the bit's job and leads to the mask. */
  HiddenLoad inside(int bit, int mask) {
    if (inside[bit].length == 0) {
      return HiddenLoad.NONE;
    }
    HiddenLoad known = inside[bit][mask];
    if (known == null) {
      // The step the other way comes from the same check, which is not kept for long.
      int back = mask ^ 1 << bit;
      known = rounded(limits.inside(space.jobOfBit[bit], space.jobs(mask)));
      inside[bit][back] = rounded(limits.inside(space.jobOfBit[bit], space.jobs(back)));
      inside[bit][mask] = known;
    }
    return known;
  }

  /** The excess that the worst failure would cause in the state. */
  double excessUnderFailure(int mask) {
    if (underFailure.length == 0) {
      return 0;
    }
    HiddenLoad known = underFailure[mask];
    if (known == null) {
      known = rounded(limits.underFailure(space.jobs(mask)));
      underFailure[mask] = known;
    }
    return known.excess();
  }

  /** With the excess as the cost table keeps it, and the peak as risk ranks it. */
  private HiddenLoad rounded(HiddenLoad exact) {
    return distinct.computeIfAbsent(
        new HiddenLoad(
            (float) exact.excess(),
            problem.ranked(exact.peak()),
            exact.interrupted(),
            exact.actions()),
        Function.identity());
  }
}
