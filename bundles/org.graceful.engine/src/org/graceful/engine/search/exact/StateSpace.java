package org.graceful.engine.search.exact;

import java.util.stream.IntStream;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.rules.Ordering;

/**
 * Numbers the states of a change. Each job is a digit: the count of its operations that are done.
 * The low digits number a state within its <em>block</em> and the high digits the block. A job's
 * <em>bit</em> is its digit's position, and is set in a mask when the job is in effect.
 */
final class StateSpace {
  private static final int LARGEST_BLOCK = 8192;

  final int[] jobOfBit;
  final int[] bitOfJob;
  final int lowBits;
  final Digits low;
  final Digits high;

  /** All values of a range of digits, and what each value says. */
  static final class Digits {
    /** By bit; how much one more operation of that job adds to the value. */
    final int[] stride;

    /** By value: the jobs that have begun, the jobs in effect, and the operations done. */
    final int[] begun;

    final int[] inEffect;
    final long[] done;

    private Digits(Ordering ordering, int[] jobOfBit, int fromBit, int toBit) {
      stride = new int[jobOfBit.length];
      int size = 1;
      for (int bit = fromBit; bit < toBit; bit++) {
        stride[bit] = size;
        size *= ordering.operationCount(jobOfBit[bit]) + 1;
      }
      begun = new int[size];
      inEffect = new int[size];
      done = new long[size];
      for (int value = 0; value < size; value++) {
        for (int bit = fromBit; bit < toBit; bit++) {
          int job = jobOfBit[bit];
          int digit = value / stride[bit] % (ordering.operationCount(job) + 1);
          begun[value] |= digit > 0 ? 1 << bit : 0;
          inEffect[value] |= digit == 1 ? 1 << bit : 0;
          done[value] |= (1L << digit) - 1 << ordering.firstOperation(job);
        }
      }
    }

    int size() {
      return begun.length;
    }
  }

  StateSpace(Ordering ordering, int[] jobOfBit) {
    this.jobOfBit = jobOfBit.clone();
    bitOfJob = new int[jobOfBit.length];
    for (int bit = 0; bit < jobOfBit.length; bit++) {
      bitOfJob[jobOfBit[bit]] = bit;
    }
    int bits = 0;
    // Leaving at least a third of the digits to the blocks keeps small problems parallel too.
    for (int size = 1; bits < 2 * jobOfBit.length / 3; bits++) {
      size *= ordering.operationCount(jobOfBit[bits]) + 1;
      if (size > LARGEST_BLOCK) {
        break;
      }
    }
    lowBits = bits;
    low = new Digits(ordering, jobOfBit, 0, lowBits);
    high = new Digits(ordering, jobOfBit, lowBits, jobOfBit.length);
  }

  /**
   * The blocks, grouped by how many operations their digits hold. Each needs only the level before.
   */
  int[][] levels() {
    return IntStream.rangeClosed(0, Long.bitCount(high.done[high.size() - 1]))
        .mapToObj(
            level ->
                IntStream.range(0, high.size())
                    .filter(block -> Long.bitCount(high.done[block]) == level)
                    .toArray())
        .toArray(int[][]::new);
  }

  /** The jobs whose bits are set. */
  JobSet jobs(int mask) {
    JobSet jobs = new JobSet(jobOfBit.length);
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      jobs.toggle(jobOfBit[Integer.numberOfTrailingZeros(rest)]);
    }
    return jobs;
  }
}
