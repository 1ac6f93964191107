package org.graceful.engine.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weights, capacities and outages at one moment. Mutable and not thread-safe; reports hold copies
 * that nobody changes.
 *
 * <p>Outages are counted, so a link on two fibres under maintenance returns with the second. A
 * direction's weight is the first that it has of these: a temporary one, one that was set, and the
 * declared one, which may follow the capacity. So the jobs on one direction commute. Directions
 * that share a statement have the highest weight that any of them was given.
 */
public final class NetworkState {
  private final Network network;
  private final int[] weights;

  /** By direction, like the next two: 0 where there is none. */
  private final int[] setWeights;

  private final int[] temporaryWeights;
  private final int[] temporaryLevelOneWeights;
  private final double[] capacities;
  private final int[] linkOutages;
  private final int[] nodeOutages;
  private final boolean[] overloaded;
  private final Set<Member> membersDown;

  /** By node. Shared among copies and replaced where it would change, like the next one. */
  private List<RouterSettings> settings;

  /** By direction: the default that applies since a job has removed its statement. */
  private Map<Integer, DefaultWeight> uncovered = Map.of();

  /** The network as declared: planned equipment is out of service. */
  public NetworkState(Network network) {
    this.network = network;
    List<Link> links = network.links();
    weights = new int[2 * links.size()];
    setWeights = new int[weights.length];
    temporaryWeights = new int[weights.length];
    temporaryLevelOneWeights = new int[weights.length];
    capacities = new double[links.size()];
    linkOutages = new int[links.size()];
    nodeOutages = new int[network.nodes().size()];
    overloaded = new boolean[network.nodes().size()];
    membersDown = new HashSet<>();
    settings = network.settings();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      weights[2 * i] = link.first().weight();
      weights[2 * i + 1] = link.second().weight();
      capacities[i] = link.capacity();
      linkOutages[i] = link.planned() ? 1 : 0;
      for (Member member : link.members()) {
        if (member.planned()) {
          membersDown.add(member);
        }
      }
    }
    for (Router router : network.routers()) {
      int node = network.nodeIndex(router.name());
      nodeOutages[node] = router.planned() ? 1 : 0;
      overloaded[node] = router.overloaded();
    }
  }

  private NetworkState(NetworkState original) {
    network = original.network;
    weights = original.weights.clone();
    setWeights = original.setWeights.clone();
    temporaryWeights = original.temporaryWeights.clone();
    temporaryLevelOneWeights = original.temporaryLevelOneWeights.clone();
    capacities = original.capacities.clone();
    linkOutages = original.linkOutages.clone();
    nodeOutages = original.nodeOutages.clone();
    overloaded = original.overloaded.clone();
    membersDown = new HashSet<>(original.membersDown);
    settings = original.settings;
    uncovered = original.uncovered;
  }

  /** An independent copy. */
  public NetworkState copy() {
    return new NetworkState(this);
  }

  public Network network() {
    return network;
  }

  public int weight(Direction direction) {
    return weights[network.channelIndex(direction)];
  }

  /** The weight of the direction with that channel index. */
  public int weight(int direction) {
    return weights[direction];
  }

  /** Gives the direction a lasting weight. Its declared weight puts it back as it was declared. */
  public void setWeight(Direction direction, int weight) {
    setWeights[network.channelIndex(direction)] =
        weight == direction.source().weight() ? 0 : weight;
    updateStatement(direction);
  }

  /** Removes the statement of the direction's weight, so that this applies; null puts it back. */
  public void setDefaultWeight(Direction direction, @Nullable DefaultWeight weight) {
    Map<Integer, DefaultWeight> next = new HashMap<>(uncovered);
    next.compute(network.channelIndex(direction), (index, old) -> weight);
    uncovered = next;
    updateWeight(direction);
  }

  /** The weight that the direction has while no job gives it a statement. */
  public int baseWeight(Direction direction) {
    End end = direction.source();
    DefaultWeight own = uncovered.isEmpty() ? null : uncovered.get(network.channelIndex(direction));
    if (own == null && end.referenceBandwidth() == 0 && settings == network.settings()) {
      return end.weight();
    }
    RouterSettings router = settings(end.node());
    double reference = reference(direction);
    double capacity = capacity(direction) > 0 ? capacity(direction) : direction.link().capacity();
    boolean asDeclared =
        capacity == direction.link().capacity()
            && router.reference() == 0
            && router.style() == network.protocolAt(end.node());
    if (reference > 0 && !asDeclared) {
      return network.derivedWeight(end.node(), router.style(), reference, capacity);
    }
    return own != null
        ? own.value()
        : router.weights().getOrDefault(direction.name(), end.weight());
  }

  /** The rate from which the router derives the direction's {@link #baseWeight}, or 0. */
  public double reference(Direction direction) {
    DefaultWeight own = uncovered.get(network.channelIndex(direction));
    double declared = own == null ? direction.source().referenceBandwidth() : own.reference();
    double set = settings(direction.from()).reference();
    return declared > 0 && set > 0 ? set : declared;
  }

  public RouterSettings settings(String router) {
    return settings(network.nodeIndex(router));
  }

  /** Those of the node with that index. */
  public RouterSettings settings(int node) {
    return settings.get(node);
  }

  /** Changes the router's settings, and with them the weights that follow those. */
  public void reconfigure(String router, UnaryOperator<RouterSettings> change) {
    int node = network.nodeIndex(router);
    List<RouterSettings> next = new ArrayList<>(settings);
    next.set(node, change.apply(settings.get(node)));
    if (next.get(node).overloaded() != settings.get(node).overloaded()) {
      overloaded[node] = next.get(node).overloaded();
    }
    settings = next;
    network
        .linksOf(network.router(router).orElseThrow())
        .forEach(link -> updateWeight(link.leaving(router)));
  }

  /** The routers whose traffic has moved, each with the one that has it now. */
  public Map<String, String> movedTraffic() {
    Map<String, String> moved = new HashMap<>();
    for (int node = 0; settings != network.settings() && node < settings.size(); node++) {
      String successor = settings.get(node).successor();
      if (successor != null) {
        moved.put(network.targetName(node), successor);
      }
    }
    return moved;
  }

  /** Whether a router's traffic has moved, or its style of metrics is not the declared one. */
  public boolean hasMovedOrRestyledRouters() {
    return settings != network.settings()
        && IntStream.range(0, settings.size())
            .anyMatch(
                node ->
                    settings(node).successor() != null
                        || settings(node).style() != network.settings().get(node).style());
  }

  /** Overrides whatever else decides the direction's weight, as a drain does too. */
  public void setTemporaryWeight(Direction direction, int weight) {
    temporaryWeights[network.channelIndex(direction)] = weight;
    updateStatement(direction);
  }

  public void clearTemporaryWeight(Direction direction) {
    setTemporaryWeight(direction, 0);
  }

  /** Whether the router has the direction's weight without any statement on the interface. */
  public boolean hasDefaultWeight(Direction direction) {
    int index = network.channelIndex(direction);
    return (direction.source().defaultWeight() || uncovered.containsKey(index))
        && stated(index) == 0;
  }

  private void updateStatement(Direction direction) {
    updateWeight(direction);
    network.weightStatements().setAlongWith(direction).forEach(this::updateWeight);
  }

  private void updateWeight(Direction direction) {
    int index = network.channelIndex(direction);
    int stated = stated(index);
    weights[index] = stated != 0 ? stated : baseWeight(direction);
  }

  /** What jobs have made of the direction's statement, or 0. */
  private int stated(int direction) {
    int temporary = temporaryWeights[direction];
    int set = setWeights[direction];
    for (Direction other : network.weightStatements().setAlongWith(direction)) {
      temporary = Math.max(temporary, temporaryWeights[network.channelIndex(other)]);
      set = Math.max(set, setWeights[network.channelIndex(other)]);
    }
    return temporary != 0 ? temporary : set;
  }

  /** What the direction costs in IS-IS level 1: its weight, unless that level has its own. */
  public int levelOneWeight(Direction direction) {
    LevelOneWeight own = direction.source().levelOne();
    if (own == null || !network.weightStatements().hasOwnLevelOne(direction)) {
      return weight(direction);
    }
    int temporary = temporaryLevelOneWeights[network.channelIndex(direction)];
    return temporary != 0 ? temporary : own.value();
  }

  /** Overrides level 1's own weight. */
  public void setTemporaryLevelOneWeight(Direction direction, int weight) {
    temporaryLevelOneWeights[network.channelIndex(direction)] = weight;
  }

  /** What the channel can carry when it is up; 0 for a bundle that lacks its minimum of members. */
  public double capacity(Channel channel) {
    return capacity(network.channelIndex(channel));
  }

  /** The capacity of the channel with that index. */
  public double capacity(int channel) {
    int link = channel / 2;
    if (link < capacities.length) {
      return capacities[link];
    }
    return network.channels().get(channel) instanceof Exit exit
        ? exit.capacity()
        : network.ports().get(link - capacities.length).capacity();
  }

  public void setCapacity(Link link, double capacity) {
    capacities[network.linkIndex(link)] = capacity;
    link.directions().forEach(this::updateWeight);
  }

  /** Whether the link's interfaces are shut. A bundle below its minimum is not, yet is disabled. */
  public boolean isShut(Link link) {
    return linkOutages[network.linkIndex(link)] > 0;
  }

  /** The members that are not shut, even if they are too few for the bundle. */
  public List<Member> membersUp(Link bundle) {
    return bundle.members().stream().filter(member -> !membersDown.contains(member)).toList();
  }

  /** Whether the link is enabled, whatever the state of its routers. */
  public boolean isEnabled(Link link) {
    return isLinkEnabled(network.linkIndex(link));
  }

  /** Whether the link with that index is enabled. */
  public boolean isLinkEnabled(int link) {
    return linkOutages[link] == 0 && capacities[link] > 0;
  }

  /** Whether the link can carry traffic: it is enabled and its routers are up. */
  public boolean isUp(Link link) {
    return isEnabled(link)
        && isNodeUp(network.nodeIndex(link.first().node()))
        && isNodeUp(network.nodeIndex(link.second().node()));
  }

  public boolean isUp(Router router) {
    return isNodeUp(network.nodeIndex(router.name()));
  }

  /** Whether the node with that index is in service. */
  public boolean isNodeUp(int node) {
    return nodeOutages[node] == 0;
  }

  public boolean isOverloaded(Router router) {
    return isOverloaded(network.nodeIndex(router.name()));
  }

  /** Whether the node with that index turns transit traffic away. */
  public boolean isOverloaded(int node) {
    return overloaded[node];
  }

  public void setOverloaded(Router router, boolean value) {
    overloaded[network.nodeIndex(router.name())] = value;
  }

  /** Adds one reason for the equipment to be out of service. */
  public void takeOut(Equipment equipment) {
    countOutage(equipment, 1);
  }

  /** Removes one reason for the equipment to be out of service. */
  public void putIn(Equipment equipment) {
    countOutage(equipment, -1);
  }

  private void countOutage(Equipment equipment, int change) {
    if (equipment instanceof Router router) {
      nodeOutages[network.nodeIndex(router.name())] += change;
    } else if (equipment instanceof Member member) {
      setMemberDown(member, change > 0);
    } else {
      for (Link link : network.linksOf(equipment)) {
        linkOutages[network.linkIndex(link)] += change;
      }
    }
  }

  private void setMemberDown(Member member, boolean down) {
    if (down) {
      membersDown.add(member);
    } else {
      membersDown.remove(member);
    }
    for (Link bundle : network.linksOf(member)) {
      // Summed afresh, so that the result does not depend on the order of the outages.
      List<Member> up = membersUp(bundle);
      double capacity = up.stream().map(Member::capacity).reduce(0.0, Double::sum);
      setCapacity(
          bundle,
          up.containsAll(bundle.membersInService()) || bundle.minimum().isMetBy(up.size(), capacity)
              ? capacity
              : 0);
    }
  }
}
