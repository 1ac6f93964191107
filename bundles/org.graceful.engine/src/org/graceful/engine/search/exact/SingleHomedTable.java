package org.graceful.engine.search.exact;

import java.util.stream.IntStream;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.search.SchedulingProblem;

/** How many routers are single-homed, by mask. Only the bits that have a bearing are looked at. */
final class SingleHomedTable {
  private final int bearing;
  private final byte[] counts;

  SingleHomedTable(SchedulingProblem problem, StateSpace space) {
    SingleHomedRouters routers = problem.singleHomed();
    bearing =
        IntStream.range(0, space.jobOfBit.length)
            .filter(bit -> routers.dependOn(space.jobOfBit[bit]))
            .map(bit -> 1 << bit)
            .sum();
    counts = new byte[bearing + 1];
    for (int subset = bearing; subset > 0; subset = subset - 1 & bearing) {
      problem.progress().checkCancelled();
      int mask = subset;
      counts[mask] =
          (byte)
              Math.min(
                  Byte.MAX_VALUE, routers.count(job -> (mask >> space.bitOfJob[job] & 1) != 0));
    }
  }

  boolean isEmpty() {
    return bearing == 0;
  }

  int count(int mask) {
    return counts[mask & bearing];
  }
}
