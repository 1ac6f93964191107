package org.graceful.plans.approval;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.WeightStatements;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;

/**
 * The part of a fingerprint that follows from a plan without being written in it: where the order
 * of declarations has a meaning, and where a release that stored approvals gave other loads or
 * commands. Each fact is added only for the changes that it bears on.
 */
final class RoutingDigest {
  private RoutingDigest() {}

  static void state(
      Change change, List<Operation> order, CanonicalDigest digest, Progress progress) {
    stateRanges(change.network(), digest);
    change.jobs().forEach(job -> stateInterfaces(change, job, digest));
    if (someRouterChooses(change, order, progress)) {
      digest.add("worst choice");
    }
  }

  private static void stateRanges(Network network, CanonicalDigest digest) {
    List<AddressRange> ranges = network.igp().ranges();
    for (int at = 0; at < ranges.size(); at++) {
      AddressRange range = ranges.get(at);
      ranges.subList(at + 1, ranges.size()).stream()
          .filter(range::tiesWith)
          .forEach(later -> digest.add("longer prefix", range.name(), later.name()));
      // The first exit of a first part decides the range's area.
      network
          .destination(range.covered().get(0))
          .filter(first -> spansAreas(network, first))
          .ifPresent(
              first ->
                  digest.add(
                      "range area", range.name(), areaOf(network, first.exits().get(0).router())));
    }
  }

  private static boolean spansAreas(Network network, Destination destination) {
    return destination.exits().stream()
            .map(exit -> areaOf(network, exit.router()))
            .distinct()
            .count()
        > 1;
  }

  /** The OSPF area of the router's address, or the names of the routers in its level-1 area. */
  private static String areaOf(Network network, String name) {
    Router router = network.router(name).orElseThrow();
    return network.protocol().isIsis()
        ? CanonicalDigest.set(
            network.hierarchy().levelOneAreas().stream()
                .filter(area -> area.contains(router))
                .flatMap(List::stream)
                .map(Router::name))
        : String.valueOf(network.hierarchy().homeAreaOf(router));
  }

  private static void stateInterfaces(Change change, Job job, CanonicalDigest digest) {
    Network network = change.network();
    WeightStatements statements = network.weightStatements();
    if (job.object() instanceof Link link
        && !job.weightsSet(network).isEmpty()
        && network.linksOf(link).size() > 1) {
      // The links of an interface in several areas are drained in the order of their declarations.
      digest.add(
          "drained in turn",
          CanonicalDigest.sequence(network.linksOf(link).stream().map(Link::name)));
    }
    boolean leavesOthers = job.object() instanceof Direction || change.avoidsMicroLoops();
    for (Direction end : job.weightsSet(network)) {
      if (!statements.setAlongWith(end).isEmpty()
          || end.source().levelOne() != null && !statements.hasOwnLevelOne(end)) {
        digest.add("one statement", end.name(), end.from());
      }
      if (!statements.followersOf(end).isEmpty()
          || leavesOthers
              && end.source().setup().otherWeights().stream()
                  .anyMatch(other -> other.follows(network.igp()))) {
        digest.add("pins", end.name(), end.from());
      }
    }
  }

  /** Whether a path limit decides a load, or an intermediate weight, in some state of the order. */
  private static boolean someRouterChooses(
      Change change, List<Operation> order, Progress progress) {
    FlowModel model = new FlowModel(change);
    if (!model.limits().mayChoose()) {
      return false;
    }
    Simulator simulator = new Simulator(model, progress.muted());
    Procedure procedure = new Procedure(change, simulator);
    NetworkState state = new NetworkState(change.network());
    for (Operation operation : order) {
      Stream<NetworkState> inside = procedure.expand(state, operation).stream().map(Phase::state);
      if (Stream.concat(Stream.of(state), inside)
          .anyMatch(each -> choosesIn(each, simulator, change))) {
        return true;
      }
      operation.perform(state);
    }
    return choosesIn(state, simulator, change);
  }

  /** Intermediate weights are loop-free for all targets, also for those without traffic. */
  private static boolean choosesIn(NetworkState state, Simulator simulator, Change change) {
    simulator.moveTo(state);
    return simulator.forwardings().stream()
        .anyMatch(
            forwarding ->
                forwarding.dependsOnChoice()
                    || change.avoidsMicroLoops()
                        && IntStream.range(0, forwarding.graph().nodeCount())
                            .anyMatch(forwarding::chooses));
  }
}
