package org.graceful.engine.change;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;

/** What keeps a job on a router as a whole from being simulated as the router would do it. */
public record RouterJobLimits(Network network, Collection<Job> jobs) {

  /** For people, with what to do about it. */
  public Optional<String> obstacleTo(RouterJob job) {
    return job.matchSetting(
        this::ofOverload,
        this::ofReference,
        transition -> Optional.empty(),
        this::ofWide,
        this::ofMove);
  }

  private Optional<String> ofOverload(RouterJob.Overload job) {
    return when(
        Optional.ofNullable(job.target().platform())
            .filter(platform -> !platform.hasOverload(network.igp()))
            .isPresent(),
        "The platform of %s has no usable overload in this IGP. Raise its weights instead.",
        job.target().label());
  }

  private Optional<String> ofReference(RouterJob.Reference job) {
    Router router = job.target();
    if (jobs.stream()
        .anyMatch(other -> other instanceof RouterJob.Wide && other.target().equals(router))) {
      return Optional.of(
          "The style of metrics and the reference of %s both move its weights. Give each a change of its own."
              .formatted(router.label()));
    }
    return ends(router)
        .flatMap(
            end ->
                Stream.of(
                        when(
                            hasFurtherDefault(end.source()),
                            "The reference would also move a weight of %s in another area, level or topology, which is not simulated. Give that a statement first.",
                            end.label()),
                        when(
                            followsUnknown(end) && !job.weights().containsKey(end.name()),
                            "The network does not say how the default weight of %s follows the reference. Add 'reference' to that weight, or give its new value in braces after the job.",
                            end.label()),
                        when(
                            jobs.stream()
                                .anyMatch(
                                    other ->
                                        other instanceof SetWeight set
                                            && set.direction().equals(end)
                                            && set.uncovers() != null
                                            && set.uncovers().reference() != job.before()),
                            "The default that %s returns to must follow the router's present reference. Add that 'reference' to it, or remove the statement in another change.",
                            end.label()))
                    .flatMap(Optional::stream))
        .findFirst();
  }

  /** Whether the end has a default weight, of which the network does not say how it is derived. */
  public static boolean followsUnknown(Direction end) {
    return !end.link().planned()
        && end.source().defaultWeight()
        && end.source().referenceBandwidth() == 0;
  }

  private boolean hasFurtherDefault(End end) {
    LevelOneWeight levelOne = end.levelOne();
    return levelOne != null && levelOne.isDefault()
        || end.setup().otherWeights().stream()
            .anyMatch(other -> other.isDefault() && isOfThisProcess(other));
  }

  private boolean isOfThisProcess(OtherWeight other) {
    boolean isis = network.protocol().isIsis();
    return other.igp().protocol().isIsis() == isis
        && (isis || other.igp().ipv6() == network.igp().ipv6());
  }

  private Optional<String> ofWide(RouterJob.Wide job) {
    Router router = job.target();
    return MetricStyles.leftBehind(job, network, jobs)
        .map(
            other ->
                "Router %s would stay narrow, and could not share routes with %s. Set it wide too, or to transition."
                    .formatted(other.name(), router.name()))
        .or(
            () ->
                ends(router)
                    .flatMap(
                        end ->
                            Stream.of(
                                    when(
                                        end.source().setup().otherWeights().stream()
                                            .anyMatch(this::isOfThisProcess),
                                        "The style would also change for %s in a level that the network leaves out. Import all levels.",
                                        end.label()),
                                    when(
                                        mayBeCapped(router, end)
                                            && !job.weights().containsKey(end.name()),
                                        "The metric of %s may be configured higher than the 63 that it sends, and would then rise at once. Give its configured value in braces after the job.",
                                        end.label()),
                                    when(
                                        caps(router)
                                            && end.source().levelOne() != null
                                            && end.source().inLevelOne().value()
                                                == Protocol.ISIS_NARROW.maxWeight(),
                                        "The level-1 metric of %s may be configured higher than the 63 that it sends, which is not simulated. Lower it first.",
                                        end.label()))
                                .flatMap(Optional::stream))
                    .findFirst());
  }

  /** Whether the end's narrow metric may stand for a higher one in the router's config. */
  public static boolean mayBeCapped(Router router, Direction end) {
    return caps(router)
        && !end.link().planned()
        && end.source().weight() == Protocol.ISIS_NARROW.maxWeight()
        && end.source().referenceBandwidth() == 0;
  }

  private static boolean caps(Router router) {
    Platform platform = router.platform();
    return platform == null || platform.capsNarrowMetrics();
  }

  private Optional<String> ofMove(RouterJob.MoveTraffic job) {
    return network.destinations().stream()
        .filter(
            each -> each.leavesAt(job.target().name()) && !each.leavesAt(job.successor().name()))
        .findFirst()
        .map(
            each ->
                "Destination %s leaves at %s. Make %s one of its exits too."
                    .formatted(each.name(), job.target().name(), job.successor().name()));
  }

  private Stream<Direction> ends(Router router) {
    return network.linksOf(router).stream().map(link -> link.leaving(router.name()));
  }

  private static Optional<String> when(boolean holds, String sentence, String subject) {
    return holds ? Optional.of(sentence.formatted(subject)) : Optional.empty();
  }
}
