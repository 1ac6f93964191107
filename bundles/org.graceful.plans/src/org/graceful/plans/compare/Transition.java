package org.graceful.plans.compare;

import java.util.List;
import java.util.Set;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;

/**
 * The jobs that turn one network into another.
 *
 * @param network the first network, with whatever the second adds as planned equipment
 * @param rules an interface is freed before it is used again
 * @param omissions differences that no job can express, each as a sentence
 */
public record Transition(
    Network network, List<Job> jobs, List<Rule> rules, List<String> omissions) {

  /**
   * Works out the jobs.
   *
   * @param stillThere routers that stay in service even if they lose all their links
   */
  public static Transition between(Network before, Network after, Set<String> stillThere) {
    return new TransitionBuilder(before, after, stillThere).build();
  }

  /** The change under the given traffic, which must be for {@link #network()}. */
  public Change toChange(String name, List<TrafficMatrix> traffic) {
    return Change.of(name, network, traffic).with(Change.JOBS, jobs).with(Change.RULES, rules);
  }
}
