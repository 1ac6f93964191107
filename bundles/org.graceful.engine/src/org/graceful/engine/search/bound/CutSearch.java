package org.graceful.engine.search.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.routes.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the cut with the highest ratio of demand to capacity that every order of a change
 * meets.
 *
 * <p>Each maintenance is tried alone, with all that the change adds already in service, and so is
 * the final state. Finding the best cut is the sparsest cut problem, which is NP-hard (Matula and
 * Shahrokhi, Discrete Applied Mathematics 1990). So sets of nodes are grown from both ends of the
 * fullest links, and the best of each is improved by moving one node at a time. Any cut that is
 * found is a true bound; a higher one may exist. Demands whose loss is accepted do not count.
 */
public final class CutSearch {
  private static final int SEED_LINKS = 4;

  private final Change change;
  private final Network network;
  private final Simulator simulator;
  private final Progress progress;

  public CutSearch(Change change, Progress progress) {
    this.change = change;
    this.progress = progress;
    network = change.network();
    simulator = new Simulator(new FlowModel(change.withLossAcceptedThroughout()), progress);
  }

  /** A cut that is fuller than any link may be, if one is found. */
  public static Optional<Cut> overLimit(Change change, Progress progress) {
    if (change.jobs().isEmpty()) {
      return Optional.empty();
    }
    CutSearch search = new CutSearch(change, progress);
    Loads initial = search.simulator.simulate(new NetworkState(change.network()));
    return search.above(LinkLimits.of(change, initial).highest());
  }

  /** The fullest cut that is found above that utilisation. */
  public Optional<Cut> above(double utilisation) {
    if (!simulator.model().needs().allows(Shortcut.FLOW_BOUNDS)) {
      return Optional.empty();
    }
    Cut best = fullest(change.stateAfter(change.listedOrder()), null, utilisation);
    for (Job job : change.jobs()) {
      if (job instanceof Maintain maintain) {
        NetworkState state = FlowBound.bestCase(change);
        maintain.apply(state);
        Cut cut = fullest(state, maintain, best == null ? utilisation : best.utilisation());
        best = cut == null ? best : cut;
      }
    }
    return Optional.ofNullable(best);
  }

  private @Nullable Cut fullest(NetworkState state, @Nullable Maintain outage, double toBeat) {
    Loads loads = simulator.simulate(state);
    // Some link of a cut is at least as full as the cut, in this routing as in any other.
    List<Direction> seeds =
        network.links().stream()
            .flatMap(link -> link.directions().stream())
            .filter(way -> Tolerance.exceeds(loads.utilisation(way), toBeat))
            .sorted(Comparator.comparingDouble(way -> -loads.utilisation(way)))
            .limit(SEED_LINKS)
            .toList();
    Cut best = null;
    for (int matrix = 0; !seeds.isEmpty() && matrix < change.traffic().size(); matrix++) {
      Partition partition = new Partition(simulator.model(), matrix, state);
      for (Direction seed : seeds) {
        for (boolean fromSender : List.of(true, false)) {
          progress.checkCancelled();
          partition.growAround(seed, fromSender);
          partition.improve();
          Cut cut = partition.cut(outage);
          if (cut.capacity() > 0
              && Tolerance.exceeds(cut.utilisation(), best == null ? toBeat : best.utilisation())) {
            best = cut;
          }
        }
      }
    }
    return best;
  }
}
