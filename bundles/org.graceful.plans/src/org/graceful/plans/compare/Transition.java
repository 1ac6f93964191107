package org.graceful.plans.compare;

import java.util.List;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.device.Device;

/**
 * The jobs that turn one network into another.
 *
 * @param network the first network, with whatever the second adds as planned equipment
 * @param rules a new link waits for its routers
 * @param omissions differences that bear on routing and that no job makes. With any, the jobs must
 *     not be used.
 * @param remarks other differences that the jobs leave
 */
public record Transition(
    Network network,
    List<Job> jobs,
    List<Rule> rules,
    List<String> omissions,
    List<String> remarks) {

  /**
   * Works out the jobs.
   *
   * @param today the configs of the first network, and likewise the branch of the second
   */
  public static Transition between(
      Network before, Network after, List<Device> today, List<Device> branch) {
    return new TransitionBuilder(before, after, today, branch).build();
  }

  /** The change under the given traffic, which must be for {@link #network()}. */
  public Change toChange(String name, List<TrafficMatrix> traffic) {
    return Change.of(name, network, traffic).with(Change.JOBS, jobs).with(Change.RULES, rules);
  }
}
