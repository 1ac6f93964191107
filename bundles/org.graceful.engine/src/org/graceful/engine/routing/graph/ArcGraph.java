package org.graceful.engine.routing.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.network.Router;

/**
 * A network's adjacencies. An arc leads from a router to a neighbouring router: a link between
 * routers has one each way, and a LAN has one for each ordered pair of its routers. Nodes go by
 * their index in the network, and a router's arcs are numbered in the order of its links.
 */
public final class ArcGraph extends Digraph {
  private final Network network;
  private final Targets targets;
  private final int[][] channels;
  private final int[][] arcsOverChannel;
  private final int[] leavesBy;
  private final int[] arrivesBy;

  private record Hop(Direction leaves, Direction arrives) {}

  public ArcGraph(Network network) {
    this(network, hops(network));
  }

  private ArcGraph(Network network, List<Hop> hops) {
    super(
        network.nodes().size(),
        hops.stream().mapToInt(hop -> network.nodeIndex(hop.leaves().from())).toArray(),
        hops.stream().mapToInt(hop -> network.nodeIndex(hop.arrives().to())).toArray());
    this.network = network;
    targets = new Targets(network);
    leavesBy = hops.stream().mapToInt(hop -> network.channelIndex(hop.leaves())).toArray();
    arrivesBy = hops.stream().mapToInt(hop -> network.channelIndex(hop.arrives())).toArray();
    channels = hops.stream().map(this::channelsOf).toArray(int[][]::new);
    arcsOverChannel = invert(network.channels().size(), arcCount(), arc -> channels[arc]);
  }

  private static List<Hop> hops(Network network) {
    Map<String, List<Direction>> leaving = new HashMap<>();
    for (Link link : network.links()) {
      for (Direction direction : link.directions()) {
        leaving.computeIfAbsent(direction.from(), node -> new ArrayList<>()).add(direction);
      }
    }
    List<Hop> hops = new ArrayList<>();
    for (Router router : network.routers()) {
      for (Direction out : leaving.getOrDefault(router.name(), List.of())) {
        List<Direction> arrivals =
            network.isRouter(out.to()) ? List.of(out) : leaving.getOrDefault(out.to(), List.of());
        for (Direction arrival : arrivals) {
          if (!arrival.to().equals(router.name())) {
            hops.add(new Hop(out, arrival));
          }
        }
      }
    }
    return hops;
  }

  private int[] channelsOf(Hop hop) {
    Set<Channel> loaded = new LinkedHashSet<>(List.of(hop.leaves(), hop.arrives()));
    network.portAt(hop.leaves().source()).ifPresent(port -> loaded.add(new PortSide(port, true)));
    network.portAt(hop.arrives().target()).ifPresent(port -> loaded.add(new PortSide(port, false)));
    return loaded.stream().mapToInt(network::channelIndex).toArray();
  }

  public Network network() {
    return network;
  }

  public Targets targets() {
    return targets;
  }

  /** The name of the node or target with that index. */
  public String name(int node) {
    return network.targetName(node);
  }

  /** The indexes of the channels that traffic on the arc loads. Do not change the array. */
  public int[] channels(int arc) {
    return channels[arc];
  }

  /** Whether traffic on the arc loads the channel with that index. */
  public boolean loads(int arc, int channel) {
    for (int loaded : channels[arc]) {
      if (loaded == channel) {
        return true;
      }
    }
    return false;
  }

  /** The arcs that load the channel with that index. Do not change the array. */
  public int[] arcsOver(int channel) {
    return arcsOverChannel[channel];
  }

  /** The arcs that load any of the link directions, each once. */
  public int[] arcsOver(List<Direction> directions) {
    return directions.stream()
        .flatMapToInt(direction -> Arrays.stream(arcsOver(network.channelIndex(direction))))
        .distinct()
        .toArray();
  }

  /** The channel index of the link direction by which the arc leaves, and whose weight it has. */
  public int leavesBy(int arc) {
    return leavesBy[arc];
  }

  /** That link direction itself. */
  public Direction direction(int arc) {
    return (Direction) network.channels().get(leavesBy[arc]);
  }

  /** Whether the arc's links and routers are in service. */
  public boolean isUp(NetworkState state, int arc) {
    return state.isLinkEnabled(leavesBy[arc] / 2)
        && state.isLinkEnabled(arrivesBy[arc] / 2)
        && state.isNodeUp(tail(arc))
        && state.isNodeUp(head(arc));
  }

  /** Whether both routers of the arc are in that IS-IS level on it. */
  public boolean isInLevel(int arc, int level) {
    return IntStream.of(leavesBy[arc], arrivesBy[arc])
        .allMatch(
            direction ->
                network.hierarchy().levelsOf(network.links().get(direction / 2)).include(level));
  }
}
