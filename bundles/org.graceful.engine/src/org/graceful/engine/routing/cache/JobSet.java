package org.graceful.engine.routing.cache;

import java.util.Arrays;
import org.graceful.engine.SplitMix64;
import org.jspecify.annotations.Nullable;

/** An editable set of job indexes: the jobs in effect, which is all that a state depends on. */
public final class JobSet {
  final long[] words;

  /** An empty set for that many jobs. */
  public JobSet(int jobs) {
    words = new long[wordsFor(jobs)];
  }

  JobSet(long[] words) {
    this.words = words;
  }

  static int wordsFor(int jobs) {
    return jobs / Long.SIZE + 1;
  }

  public boolean contains(int job) {
    return (words[job >> 6] >>> job & 1) != 0;
  }

  /** Adds the job if it is absent, and removes it otherwise. */
  public void toggle(int job) {
    words[job >> 6] ^= 1L << job;
  }

  /** How many jobs are in both sets. */
  public int countCommon(JobSet other) {
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      count += Long.bitCount(words[word] & other.words[word]);
    }
    return count;
  }

  public JobSet copy() {
    return new JobSet(words.clone());
  }

  /** A well-mixed hash, wide enough for caches to key on. */
  public long fingerprint() {
    long hash = 0;
    for (long word : words) {
      hash = SplitMix64.mix(hash ^ word);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JobSet set && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint());
  }
}
