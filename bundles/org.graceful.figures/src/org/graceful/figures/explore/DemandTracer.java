package org.graceful.figures.explore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.ExitShift;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.PathShift;
import org.graceful.engine.assess.Reroute;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.jspecify.annotations.Nullable;

/**
 * Follows single demands through the states of one network, with the routing of the simulator. It
 * keeps its routing from one question to the next. Questions take turns, and none is for the UI
 * thread.
 */
public final class DemandTracer {
  private static final double PROBE_RATE = 1e9;

  private final Network network;
  private final List<TrafficMatrix> traffic;
  private @Nullable Simulator simulator;

  /**
   * A part of a demand that takes some path or crosses some link.
   *
   * @param paths worked out only when asked for, as there may be thousands of demands
   */
  public record Flow(String traffic, Demand demand, double share, Supplier<Reroute> paths) {
    public double rate() {
      return demand.rate() * share;
    }
  }

  public DemandTracer(Network network, List<TrafficMatrix> traffic) {
    this.network = network;
    this.traffic = List.copyOf(traffic);
  }

  /** Whether these loads are of this tracer's network and traffic. */
  public boolean serves(Loads loads) {
    return loads.state().network() == network && loads.traffic().equals(traffic);
  }

  /**
   * The state with that equipment out of service. A VLAN unit takes its ports along, as in a
   * failure report.
   */
  public static NetworkState without(NetworkState intact, Collection<Equipment> failed) {
    NetworkState state = intact.copy();
    for (Equipment each : failed) {
      if (each instanceof Link link) {
        FailureAnalysis.sharingItsFate(state.network(), link).forEach(state::takeOut);
      } else {
        state.takeOut(each);
      }
    }
    return state;
  }

  public synchronized Loads simulate(NetworkState state) {
    return simulator(state).simulate(state);
  }

  /** The demands that take another path in the second state, with the share that does. */
  public synchronized List<Flow> moved(NetworkState before, NetworkState after, Progress progress) {
    simulator(before, after).moveTo(before);
    Simulator.Preview same = simulator().preview(before);
    Simulator.Preview next = simulator().preview(after);
    List<Flow> flows = new ArrayList<>();
    for (Forwarding now : simulator().forwardings()) {
      progress.checkCancelled();
      if (next.affects(now)) {
        // The simulator's own forwarding changes with the next question, so the paths rest on a
        // copy.
        PathShift shift = new PathShift(same.of(now), next.of(now));
        collect(shift, shift.movedShares(), flows);
      }
    }
    return flows;
  }

  /** The traffic that leaves the network at another router in the second state. */
  public synchronized List<ExitShift> exitShifts(NetworkState before, NetworkState after) {
    return ExitShift.between(simulator(before, after), before, after);
  }

  /** The demands on the link direction, with the share of each that crosses it. */
  public synchronized List<Flow> crossing(
      NetworkState state, Direction direction, Progress progress) {
    simulator(state).moveTo(state);
    Simulator.Preview same = simulator().preview(state);
    List<Flow> flows = new ArrayList<>();
    for (Forwarding now : simulator().forwardings()) {
      progress.checkCancelled();
      Forwarding copy = same.of(now);
      PathShift shift = new PathShift(copy, copy);
      collect(shift, shift.sharesCrossing(network.channelIndex(direction)), flows);
    }
    return flows;
  }

  /** What the failure of each link, shared port, shared-risk group and router would do. */
  public synchronized List<Failure> failures(NetworkState state, Progress progress) {
    return new FailureAnalysis(simulator(state).model(), progress).all(state);
  }

  /** The routes between two routers in each of the states, whether or not they have a demand. */
  public static List<PairRoute> routes(String from, String to, List<NetworkState> states) {
    Network network = states.get(0).network();
    TrafficMatrix probe = TrafficMatrix.builder("probe", network).add(from, to, PROBE_RATE).build();
    Simulator alone = new Simulator(network, List.of(probe), states);
    List<PairRoute> routes = new ArrayList<>();
    for (NetworkState state : states) {
      Loads loads = alone.simulate(state);
      Map<Direction, Double> shares = new LinkedHashMap<>();
      network.links().stream()
          .flatMap(link -> link.directions().stream())
          .filter(direction -> loads.load(direction) > 0)
          .forEach(direction -> shares.put(direction, loads.load(direction) / PROBE_RATE));
      routes.add(new PairRoute(from, to, shares, loads.stranded() == 0));
    }
    return routes;
  }

  private void collect(PathShift shift, double[] shares, List<Flow> flows) {
    List<Node> nodes = network.nodes();
    for (int node = 0; node < nodes.size(); node++) {
      int source = node;
      for (int matrix = 0; matrix < traffic.size() && shares[source] > 0; matrix++) {
        double rate = simulator().traffic().get(matrix).rate(source, shift.destination());
        if (rate > 0) {
          Demand demand =
              new Demand(nodes.get(source).name(), network.targetName(shift.destination()), rate);
          flows.add(
              new Flow(
                  traffic.get(matrix).name(),
                  demand,
                  shares[source],
                  () -> shift.reroute(source, rate, shares[source])));
        }
      }
    }
  }

  private Simulator simulator(NetworkState... states) {
    if (simulator == null || !Stream.of(states).allMatch(simulator.model().needs()::serves)) {
      simulator = new Simulator(network, traffic, List.of(states));
    }
    return simulator;
  }
}
