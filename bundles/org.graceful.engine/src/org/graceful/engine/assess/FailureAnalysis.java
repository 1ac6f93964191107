package org.graceful.engine.assess;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.FlowModel;
import org.graceful.engine.routing.OutageSimulator;
import org.graceful.engine.routing.ParallelOutages;
import org.jspecify.annotations.Nullable;

/**
 * Fails each link, shared port and shared-risk group in turn. A VLAN unit takes its ports along.
 */
public final class FailureAnalysis {
  private final FlowModel model;
  private final Progress progress;
  private final Map<Equipment, Set<Link>> linksLost = new LinkedHashMap<>();

  /** Made on first use, since it routes the whole network. */
  private @Nullable ParallelOutages outages;

  /** An analysis for states of the change's network, under its traffic. */
  public static FailureAnalysis of(Change change, Progress progress) {
    return new FailureAnalysis(new FlowModel(change), progress);
  }

  /** An analysis under the model's traffic. */
  public FailureAnalysis(FlowModel model, Progress progress) {
    Network network = model.graph().network();
    this.model = model;
    this.progress = progress;
    network.links().forEach(link -> linksLost.put(link, sharingItsFate(network, link)));
    Stream.<Equipment>concat(network.ports().stream(), network.riskGroups().stream())
        .forEach(shared -> linksLost.put(shared, new LinkedHashSet<>(network.linksOf(shared))));
  }

  /** The link, and those that share a port with it. */
  public static Set<Link> sharingItsFate(Network network, Link link) {
    Set<Link> links = new LinkedHashSet<>(List.of(link));
    for (End end : List.of(link.first(), link.second())) {
      network.portAt(end).ifPresent(port -> links.addAll(network.linksOf(port)));
    }
    return links;
  }

  /** Empty if nothing is up that could fail. */
  public Optional<WorstFailures> worst(NetworkState intact) {
    Failure highestMlu = null;
    Failure largestLoss = null;
    for (Failure failure : failures(intact, true)) {
      if (highestMlu == null || failure.mlu() > highestMlu.mlu()) {
        highestMlu = failure;
      }
      if (failure.cutOff() > (largestLoss == null ? 0 : largestLoss.cutOff())) {
        largestLoss = failure;
      }
    }
    return highestMlu == null
        ? Optional.empty()
        : Optional.of(new WorstFailures(highestMlu, largestLoss));
  }

  /** The failure of each thing that is up: links first, then ports and groups. */
  public List<Failure> all(NetworkState intact) {
    return failures(intact, false);
  }

  private List<Failure> failures(NetworkState intact, boolean worstOnly) {
    Network network = intact.network();
    List<Equipment> parts = List.copyOf(linksLost.keySet());
    if (outages == null) {
      outages = new ParallelOutages(model, List.copyOf(linksLost.values()), progress);
    }
    IntPredicate isUp = part -> network.linksOf(parts.get(part)).stream().anyMatch(intact::isUp);
    Map<Integer, Failure> failures = new ConcurrentSkipListMap<>();
    OutageSimulator.Listener listener =
        (part, before, after) -> {
          int hottest = after.hottest();
          failures.put(
              part,
              new Failure(
                  parts.get(part),
                  after.cost(Metric.MLU),
                  hottest < 0 ? null : network.channels().get(hottest),
                  after.strandedBeyond(before)));
        };
    if (worstOnly) {
      outages.simulateWorst(intact, isUp, listener);
    } else {
      outages.simulateAll(intact, isUp, listener);
    }
    return List.copyOf(failures.values());
  }
}
