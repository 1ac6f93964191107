package org.graceful.engine.change;

import java.util.Collection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;

/**
 * The way from narrow IS-IS metrics to wide ones (RFC 3787): first every router reads both, then
 * every router sends wide ones, and only then does any stop reading narrow ones.
 */
public final class MetricStyles {

  private MetricStyles() {}

  /**
   * A job of a lower stage comes before one of a higher. Empty for a job that has no part in it.
   */
  public static OptionalInt stageOf(Job job, Network network) {
    if (job instanceof RouterJob.Transition) {
      return OptionalInt.of(0);
    } else if (job instanceof RouterJob.Wide wide) {
      return OptionalInt.of(readsOnlyItsOwnStyle(wide.target()) ? 2 : 1);
    } else if (job instanceof Add
        && job.target() instanceof Router router
        && network.protocolAt(router.name()) == Protocol.ISIS_WIDE) {
      return OptionalInt.of(readsOnlyItsOwnStyle(router) ? 2 : 1);
    }
    return OptionalInt.empty();
  }

  /** A router that stays narrow, and that could then not share routes with the job's router. */
  public static Optional<Router> leftBehind(
      RouterJob.Wide job, Network network, Collection<Job> jobs) {
    Set<Equipment> widened =
        jobs.stream()
            .filter(RouterJob.Wide.class::isInstance)
            .map(Job::target)
            .collect(Collectors.toSet());
    return network.routers().stream()
        .filter(router -> !router.planned() || jobs.contains(new Add(router)))
        .filter(
            router ->
                network.protocolAt(router.name()) == Protocol.ISIS_NARROW
                    && !widened.contains(router))
        .filter(router -> !router.transition() && !jobs.contains(new RouterJob.Transition(router)))
        .filter(
            router ->
                !router.readsWideMetrics()
                    || readsOnlyItsOwnStyle(job.target()) && !sendsBoth(router))
        .findFirst();
  }

  private static boolean readsOnlyItsOwnStyle(Router router) {
    Platform platform = router.platform();
    return platform == null || platform.needsTransitionStyle();
  }

  private static boolean sendsBoth(Router router) {
    Platform platform = router.platform();
    return platform != null && platform.sendsBothStyles();
  }
}
