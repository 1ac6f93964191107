package org.graceful.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.routing.cache.JobSet;

/** An {@link Ordering}'s guards over plain bit masks, for the exact scheduler's inner loop. */
public final class MaskedGuards {
  private final long[] needsDone;
  private final int[] needsIdle;
  private final int[][] capMasks;
  private final int[][] capLimits;

  /** By operation: the two steps of each pair of weights that it is no part of. */
  private final long[][] otherPairs;

  MaskedGuards(Guard[][] guards, int[] partners, int[] bitOfJob) {
    needsDone = new long[guards.length];
    needsIdle = new int[guards.length];
    capMasks = new int[guards.length][];
    capLimits = new int[guards.length][];
    otherPairs = new long[guards.length][];
    for (int operation = 0; operation < guards.length; operation++) {
      List<Guard.Cap> caps = new ArrayList<>();
      for (Guard guard : guards[operation]) {
        if (guard instanceof Guard.After after) {
          needsDone[operation] |= 1L << after.earlier();
        } else if (guard instanceof Guard.RouterUp router) {
          needsIdle[operation] |= 1 << bitOfJob[router.maintenance()];
        } else if (guard instanceof Guard.Cap cap) {
          caps.add(cap);
        }
      }
      long own = 1L << operation;
      otherPairs[operation] =
          IntStream.range(0, partners.length)
              .filter(first -> partners[first] > first)
              .mapToLong(first -> 1L << first | 1L << partners[first])
              .filter(pair -> (pair & own) == 0)
              .toArray();
      capMasks[operation] = caps.stream().mapToInt(cap -> mask(cap.jobs(), bitOfJob)).toArray();
      capLimits[operation] = caps.stream().mapToInt(Guard.Cap::most).toArray();
    }
  }

  private static int mask(JobSet jobs, int[] bitOfJob) {
    return IntStream.range(0, bitOfJob.length)
        .filter(jobs::contains)
        .map(job -> 1 << bitOfJob[job])
        .sum();
  }

  /** Whether the operation may follow those done, with these jobs in effect. */
  public boolean allows(int operation, long done, int inEffect) {
    if ((needsDone[operation] & ~done) != 0 || (needsIdle[operation] & inEffect) != 0) {
      return false;
    }
    for (int i = 0; i < capMasks[operation].length; i++) {
      if (Integer.bitCount(capMasks[operation][i] & inEffect) >= capLimits[operation][i]) {
        return false;
      }
    }
    for (long pair : otherPairs[operation]) {
      if (Long.bitCount(pair & done) == 1) {
        return false;
      }
    }
    return true;
  }
}
