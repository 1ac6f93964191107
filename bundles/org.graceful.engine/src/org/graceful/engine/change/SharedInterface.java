package org.graceful.engine.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;

/**
 * A link in service that a job's commands hit although the job is not about it: it has the very
 * same interface, or a unit of a port that the job shuts. The simulation would leave it as it is.
 */
public record SharedInterface(Link other, String router, String interfaceName) {
  /** All that the job hits. */
  public static List<SharedInterface> hitBy(Job job, Network network) {
    boolean shuts = job instanceof Maintain || job instanceof Retire;
    if (job.target() instanceof Router
        || job.target() instanceof Member
        || !shuts && !(job.object() instanceof Direction)) {
      return List.of();
    }
    List<Link> own = network.linksOf(job.target());
    List<Direction> ends =
        job.object() instanceof Direction direction
            ? List.of(direction)
            : own.stream().flatMap(link -> network.weightedDirections(link).stream()).toList();
    return ends.stream()
        .flatMap(end -> at(end, shuts, network).stream())
        .filter(hit -> !own.contains(hit.other))
        .toList();
  }

  private static List<SharedInterface> at(Direction end, boolean shuts, Network network) {
    String name = end.source().interfaceName();
    Router router = network.router(end.from()).orElseThrow();
    Platform platform = router.platform();
    boolean stopsUnits = shuts && (platform == null || platform.namesWholePorts());
    List<SharedInterface> hit = new ArrayList<>();
    for (Link other : network.linksOf(router)) {
      String others = other.leaving(router.name()).source().interfaceName();
      // A planned link on the same interface takes turns with the other one.
      if (name != null
          && others != null
          && !other.planned()
          && (others.equals(name) && !end.link().planned()
              || stopsUnits && others.startsWith(name + "."))) {
        hit.add(new SharedInterface(other, router.name(), name));
      }
    }
    return hit;
  }

  /** The job that takes the other link out of the way beforehand, if the change retires both. */
  public Optional<Retire> release(Job job, List<Job> jobs) {
    return Optional.of(new Retire(other))
        .filter(retire -> job instanceof Retire && jobs.contains(retire));
  }
}
