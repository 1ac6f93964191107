package org.graceful.engine.change;

import java.util.List;
import java.util.stream.Collectors;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSettings;
import org.graceful.engine.network.RouterSetup;
import org.graceful.engine.network.WeightStatements;

/**
 * The network that jobs leave behind, declared anew. Its parts keep their names and their places,
 * so traffic and later changes still fit it. What is retired stays, as planned equipment.
 */
public final class ResultingNetwork {
  private final Network network;
  private final NetworkState state;

  private ResultingNetwork(NetworkState state) {
    this.state = state;
    network = state.network();
  }

  /** Once all steps of the jobs are done. It is the same object if they alter nothing for good. */
  public static Network of(Network network, List<Job> jobs) {
    NetworkState state = new NetworkState(network);
    jobs.forEach(job -> job.operations().forEach(operation -> operation.perform(state)));
    ResultingNetwork result = new ResultingNetwork(state);
    List<Link> links = network.links().stream().map(result::link).toList();
    Network styled =
        network.withWideMetricsOn(
            jobs.stream()
                .filter(RouterJob.Wide.class::isInstance)
                .map(job -> job.target().name())
                .collect(Collectors.toSet()));
    return (links.equals(network.links()) ? styled : styled.withLinks(links))
        .withRouters(router -> result.router(router, styled));
  }

  private Router router(Router router, Network styled) {
    RouterSettings now = state.settings(router.name());
    if (state.isUp(router) != router.planned() && now.equals(network.settingsOf(router.name()))) {
      return router;
    }
    Router result =
        router
            .with(Router.PLANNED, !state.isUp(router))
            .with(Router.SUCCESSOR, state.isUp(router) ? null : now.successor())
            .with(Router.OVERLOADED, now.overloaded())
            .with(Router.PASSING, now.passing())
            .with(
                Router.TRANSITION,
                now.transition() && styled.protocolAt(router.name()) == Protocol.ISIS_NARROW);
    // A lasting overload takes the place of those that waited for a restart.
    return now.overloaded() && !router.overloaded()
        ? result.with(
            Router.SETUP,
            new RouterSetup(router.setup().kept().withoutOverload(), router.setup().otherIgps()))
        : result;
  }

  private Link link(Link link) {
    boolean endRetired =
        link.ends().stream()
            .flatMap(end -> network.router(end.node()).stream())
            .anyMatch(router -> !router.planned() && !state.isUp(router));
    double capacity = state.capacity(link.forward());
    List<Member> up = state.membersUp(link);
    Link resized = link;
    if (!up.equals(link.membersInService())) {
      resized =
          link.withMembers(
              link.members().stream()
                  .map(member -> member.withPlanned(!up.contains(member)))
                  .toList());
    } else if (capacity != link.capacity()) {
      resized = link.with(Link.CAPACITY, capacity).with(Link.GUESSED, false);
    }
    return resized
        .with(Link.FIRST, end(link.forward()))
        .with(Link.SECOND, end(link.backward()))
        .with(Link.PLANNED, state.isShut(link) || endRetired);
  }

  private End end(Direction direction) {
    End end = direction.source();
    WeightStatements statements = network.weightStatements();
    int weight = state.weight(direction);
    if (!isSet(direction) && statements.leaderOf(direction).filter(this::isSet).isEmpty()) {
      return end.withWeight(weight, state.hasDefaultWeight(direction))
          .with(End.REFERENCE_BANDWIDTH, state.reference(direction));
    }
    // Its commands give a weight of their own to the adjacencies that would follow it.
    List<OtherWeight> others =
        end.setup().otherWeights().stream()
            .map(
                other ->
                    other.follows(network.igp())
                        ? new OtherWeight(other.igp(), other.weight(), false, other.form())
                        : other)
            .toList();
    MetricForm form = end.setup().form();
    if (network.hierarchy().statedLevelsOf(direction.link()).isPresent()) {
      form = new MetricForm(form.secondary(), form.kept().statedByLevel());
    }
    End stated = end.with(End.SETUP, new InterfaceSetup(form, others)).stating(weight);
    return end.levelOne() == null || statements.hasOwnLevelOne(direction)
        ? stated
        : stated.with(End.LEVEL_ONE, new LevelOneWeight(weight, false));
  }

  private boolean isSet(Direction direction) {
    return state.weight(direction) != state.baseWeight(direction)
        || direction.source().defaultWeight() && !state.hasDefaultWeight(direction);
  }
}
