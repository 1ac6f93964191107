package org.graceful.engine.change;

import java.util.HashSet;
import java.util.Set;
import org.graceful.engine.network.NetworkState;

/**
 * One step of an order.
 *
 * @param applies true if it puts the job into effect; false for the "up" of a maintenance, and for
 *     undoing any other job in a back-out
 */
public record Operation(Job job, boolean applies) {
  /**
   * One of set, restore, down, up, add, retire, resize and move; in a back-out also "undo set" and
   * the like.
   */
  public String verb() {
    if (applies) {
      return job.verb();
    }
    String undo = "undo " + job.verb();
    return job.match(
        set -> undo,
        maintain -> "up",
        add -> undo,
        retire -> undo,
        resize -> undo,
        temporary -> "restore",
        router -> undo);
  }

  /** For people: "down link C1". */
  public String label() {
    return verb() + " " + job.subject();
  }

  /** The operation that undoes this one. */
  public Operation inverse() {
    return new Operation(job, !applies);
  }

  /** Changes the state as this step does. */
  public void perform(NetworkState state) {
    if (applies) {
      job.apply(state);
    } else {
      job.revert(state);
    }
  }

  /** The jobs in effect after this step, given those before it. */
  public Set<Job> after(Set<Job> inEffect) {
    Set<Job> jobs = new HashSet<>(inEffect);
    if (applies) {
      jobs.add(job);
    } else {
      jobs.remove(job);
    }
    return jobs;
  }
}
