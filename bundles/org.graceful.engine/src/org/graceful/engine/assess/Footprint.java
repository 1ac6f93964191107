package org.graceful.engine.assess;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Resize;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.Multigraph;

/**
 * Where an order of a change acts, and where it moves traffic, inside its steps and beside
 * overlapping changes too. Not thread-safe.
 */
public final class Footprint {
  private final Change change;
  private final Network network;
  private final List<Loads> states;
  private final Set<String> filledBesideOthers;
  private final Set<Link> operatedLinks = new HashSet<>();
  private final Set<String> operatedRouters = new HashSet<>();
  private final Map<Link, Boolean> moved = new HashMap<>();

  public Footprint(Assessment assessment) {
    change = assessment.change();
    network = change.network();
    states = assessment.states().toList();
    filledBesideOthers = assessment.filledBesideOthers();
    for (Job job : change.jobs()) {
      job.footprint(network).forEach(direction -> operatedLinks.add(direction.link()));
      operatedRouters.addAll(job.operatedRouters(network));
    }
  }

  /**
   * Whether a job is about the link, or about a router at its end. The link may be one that the
   * network lacks.
   */
  public boolean operates(Link link) {
    return operatedLinks.contains(link)
        || change.jobs().stream()
            .anyMatch(job -> job.target() instanceof Router router && link.endsAt(router.name()));
  }

  /** Whether commands are typed on the router. */
  public boolean operates(Router router) {
    return operatedRouters.contains(router.name());
  }

  /** Whether the change operates the link, or alters its load. */
  public boolean affects(Link link) {
    return operatedLinks.contains(link) || moved.computeIfAbsent(link, this::altersLoad);
  }

  private boolean altersLoad(Link link) {
    return link.directions().stream()
        .anyMatch(
            direction ->
                filledBesideOthers.contains(direction.label())
                    || states.stream().anyMatch(state -> differs(state, direction, Math::abs)));
  }

  /** Whether it affects one of the router's links, or operates the router. */
  public boolean affects(Router router) {
    return operates(router) || network.linksOf(router).stream().anyMatch(this::affects);
  }

  /**
   * Whether a channel is ever fuller than before, while it has its declared capacity or what
   * members leave of that. After a resize, it has the one that the job states.
   */
  public boolean fills(Channel channel) {
    double declared = states.get(0).state().capacity(channel);
    boolean resized =
        channel instanceof Direction direction
            && change.jobs().stream()
                .anyMatch(job -> job instanceof Resize && job.target().equals(direction.link()));
    return filledBesideOthers.contains(channel.label())
        || states.stream()
            .filter(state -> !resized || state.state().capacity(channel) == declared)
            .anyMatch(
                state ->
                    differs(state, channel, DoubleUnaryOperator.identity())
                        || state.state().capacity(channel) < declared && state.load(channel) > 0);
  }

  /**
   * Whether the change affects a link that the router could steer traffic onto, whatever path it
   * chose for it. A tunnel can take any path without a loop, so the head end may be far away.
   */
  public boolean affectsPathsFrom(Router head) {
    Graph<Object, Object> graph = new Multigraph<>(null, Object::new, false);
    network.nodes().forEach(node -> graph.addVertex(node.name()));
    network.links().forEach(link -> graph.addEdge(link.first().node(), link.second().node(), link));
    // With an edge back from where the traffic leaves, such a path closes a cycle through that
    // edge.
    Object outside = new Object();
    graph.addVertex(outside);
    exitsOfTrafficAt(head)
        .filter(exit -> !exit.equals(head.name()))
        .distinct()
        .forEach(exit -> graph.addEdge(exit, outside));
    Object back = graph.addEdge(outside, head.name());
    return new BiconnectivityInspector<>(graph)
        .getBlocks(outside).stream()
            .filter(block -> block.containsEdge(back))
            .flatMap(block -> block.edgeSet().stream())
            .anyMatch(edge -> edge instanceof Link link && affects(link));
  }

  /**
   * Where the router's own traffic leaves the network, and all traffic if it ever passes some on.
   */
  private Stream<String> exitsOfTrafficAt(Router head) {
    int node = network.nodeIndex(head.name());
    boolean transit = states.stream().anyMatch(state -> passesTrafficOn(state, head));
    return IntStream.range(0, network.targetCount())
        .filter(
            target ->
                change.traffic().stream()
                    .anyMatch(
                        matrix ->
                            transit ? matrix.hasTrafficTo(target) : matrix.rate(node, target) > 0))
        .mapToObj(network::targetName)
        .flatMap(
            name ->
                network
                    .destination(name)
                    .map(each -> each.exits().stream().map(Exit::router))
                    .orElseGet(() -> Stream.of(name)));
  }

  /** Whether more comes in than is for the router itself. Traffic that exits there counts too. */
  private boolean passesTrafficOn(Loads state, Router router) {
    for (int matrix = 0; matrix < state.traffic().size(); matrix++) {
      double inbound = 0;
      double outbound = 0;
      for (Link link : network.linksOf(router)) {
        Direction out = link.leaving(router.name());
        outbound += state.load(matrix, out);
        inbound += state.load(matrix, out.reversed());
      }
      TrafficMatrix traffic = state.carried(matrix);
      // Where traffic is stranded, the router's own may be missing from these sums.
      double own =
          state.stranded(matrix) > 0 ? 0 : traffic.receivedBy(network.nodeIndex(router.name()));
      if (Math.min(outbound, inbound - own) > Tolerance.RATIO * traffic.total()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the measure of the load's rise since the initial state is above rounding, under any
   * matrix.
   */
  private boolean differs(Loads state, Channel channel, DoubleUnaryOperator measure) {
    Loads initial = states.get(0);
    return IntStream.range(0, initial.traffic().size())
        .anyMatch(
            matrix ->
                measure.applyAsDouble(state.load(matrix, channel) - initial.load(matrix, channel))
                    > Tolerance.RATIO * initial.traffic().get(matrix).total());
  }
}
