package org.graceful.engine.change;

import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Router;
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
    return (links.equals(network.links()) ? network : network.withLinks(links))
        .withRouters(result::router);
  }

  private Router router(Router router) {
    return state.isUp(router) == router.planned()
        ? router.with(Router.PLANNED, !router.planned())
        : router;
  }

  private Link link(Link link) {
    boolean endRetired =
        link.ends().stream()
            .flatMap(end -> network.router(end.node()).stream())
            .anyMatch(router -> !router.planned() && !state.isUp(router));
    double capacity = state.capacity(link.forward());
    Link resized =
        capacity == link.capacity()
            ? link
            : link.with(Link.CAPACITY, capacity).with(Link.GUESSED, false);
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
      return weight == end.weight() ? end : end.with(End.WEIGHT, weight);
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
    End stated = end.with(End.SETUP, end.setup().withOtherWeights(others)).stating(weight);
    return end.levelOne() == null || statements.hasOwnLevelOne(direction)
        ? stated
        : stated.with(End.LEVEL_ONE, new LevelOneWeight(weight, false));
  }

  private boolean isSet(Direction direction) {
    return state.weight(direction) != network.declaredWeight(direction, state.capacity(direction));
  }
}
