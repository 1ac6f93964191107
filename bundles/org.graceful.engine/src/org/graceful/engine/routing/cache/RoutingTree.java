package org.graceful.engine.routing.cache;

import java.util.Arrays;
import org.graceful.engine.routing.flow.LoadDifference;
import org.jspecify.annotations.Nullable;

/**
 * The routings of one destination that have been met so far, in a decision tree over jobs.
 *
 * <p>A routing depends only on the jobs whose arcs Dijkstra's algorithm reads while it builds it.
 * In two states it reads the same, up to the first job in which they differ; the tree branches only
 * there, as a PATRICIA trie does. A leaf is always checked against the state, so readers need no
 * lock: what they miss is merely computed again.
 */
final class RoutingTree {
  private @Nullable Entry root;

  private sealed interface Entry permits Leaf, Branch {}

  private static final class Branch implements Entry {
    private final int job;
    private final long readTime;
    private @Nullable Entry without;
    private @Nullable Entry with;

    Branch(int job, long readTime) {
      this.job = job;
      this.readTime = readTime;
    }

    @Nullable Entry child(JobSet state) {
      return state.contains(job) ? with : without;
    }

    void setChild(boolean inEffect, @Nullable Entry child) {
      if (inEffect) {
        with = child;
      } else {
        without = child;
      }
    }
  }

  /** A routing, as the load slots in which it differs from the initial one. */
  static final class Leaf implements Entry {
    private static final int OVERHEAD_BYTES = 160;

    /** The words of the set of jobs that matter, followed by those of a state that routes so. */
    final long[] condition;

    final LoadDifference loads;

    Leaf(JobSet relevant, JobSet state, LoadDifference loads) {
      int words = state.words.length;
      condition = Arrays.copyOf(relevant.words, 2 * words);
      System.arraycopy(state.words, 0, condition, words, words);
      this.loads = loads;
    }

    boolean holdsFor(JobSet state) {
      int words = state.words.length;
      for (int word = 0; word < words; word++) {
        if (((state.words[word] ^ condition[words + word]) & condition[word]) != 0) {
          return false;
        }
      }
      return true;
    }

    private boolean has(int job) {
      return (condition[condition.length / 2 + (job >> 6)] >>> job & 1) != 0;
    }

    long bytes() {
      return OVERHEAD_BYTES + (long) Long.BYTES * condition.length + loads.bytes();
    }
  }

  /** The routing in that state, if it is known. */
  @Nullable Leaf find(JobSet state) {
    Leaf nearest = nearest(state);
    return nearest != null && nearest.holdsFor(state) ? nearest : null;
  }

  private @Nullable Leaf nearest(JobSet state) {
    Entry entry = root;
    while (entry instanceof Branch branch) {
      entry = branch.child(state);
    }
    return (Leaf) entry;
  }

  /** Stores the state's routing, given its {@link JobArcs#readTimes} and the job of each. */
  synchronized void add(Leaf leaf, JobSet state, long[] readTimes, int[] jobs) {
    Leaf nearest = nearest(state);
    if (nearest == null) {
      root = leaf;
      return;
    }
    int first = -1;
    for (int i = 0; i < readTimes.length; i++) {
      if (readTimes[i] >= 0
          && nearest.has(jobs[i]) != state.contains(jobs[i])
          && (first < 0 || readTimes[i] < readTimes[first])) {
        first = i;
      }
    }
    if (first >= 0) {
      splice(new Branch(jobs[first], readTimes[first]), leaf, state);
    }
  }

  private void splice(Branch fork, Leaf leaf, JobSet state) {
    Branch parent = null;
    Entry below = root;
    while (below instanceof Branch branch && branch.readTime < fork.readTime) {
      parent = branch;
      below = branch.child(state);
    }
    fork.setChild(state.contains(fork.job), leaf);
    fork.setChild(!state.contains(fork.job), below);
    if (parent == null) {
      root = fork;
    } else {
      parent.setChild(state.contains(parent.job), fork);
    }
  }

  synchronized void clear() {
    root = null;
  }
}
