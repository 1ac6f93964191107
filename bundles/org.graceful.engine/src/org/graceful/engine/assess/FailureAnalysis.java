package org.graceful.engine.assess;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.failures.Outage;
import org.graceful.engine.routing.failures.OutageScope;
import org.graceful.engine.routing.failures.OutageSimulator;
import org.graceful.engine.routing.failures.ParallelOutages;
import org.graceful.engine.routing.flow.FlowModel;
import org.jspecify.annotations.Nullable;

/**
 * Fails each link, shared port, shared-risk group and router in turn. A VLAN unit takes its ports
 * along. What a failed router itself sends or receives does not count as cut off.
 */
public final class FailureAnalysis {
  private final FlowModel model;
  private final Progress progress;
  private final Map<Equipment, Outage> outageOf = new LinkedHashMap<>();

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
    Stream.of(network.links(), network.ports(), network.riskGroups(), network.routers())
        .<Equipment>flatMap(List::stream)
        .forEach(part -> outageOf.put(part, outageOf(part, network)));
  }

  /** What goes down when that fails. */
  public static Outage outageOf(Equipment failed, Network network) {
    if (failed instanceof Router router) {
      return Outage.of(router, network);
    }
    return Outage.of(
        failed instanceof Link link ? sharingItsFate(network, link) : network.linksOf(failed));
  }

  /** The link, and those that share a port with it. */
  public static Set<Link> sharingItsFate(Network network, Link link) {
    Set<Link> links = new LinkedHashSet<>(List.of(link));
    for (End end : link.ends()) {
      network.portAt(end).ifPresent(port -> links.addAll(network.linksOf(port)));
    }
    return links;
  }

  /** Empty if nothing is up that could fail. */
  public Optional<WorstFailures> worst(NetworkState intact) {
    return WorstFailures.among(failures(intact, OutageScope.WORST));
  }

  /** The failure of each thing that is up: links first, then ports, groups and routers. */
  public List<Failure> all(NetworkState intact) {
    return failures(intact, OutageScope.ALL);
  }

  /** At least the worst of those, and all that overload a link or cut traffic off. */
  public List<Failure> harmful(NetworkState intact) {
    return failures(intact, OutageScope.HARMFUL);
  }

  /** For the failure of each thing that is up, the utilisations of these channels. */
  public Map<Equipment, double[]> utilisations(List<Channel> channels, NetworkState intact) {
    List<Equipment> parts = List.copyOf(outageOf.keySet());
    int[] indexes = channels.stream().mapToInt(intact.network()::channelIndex).toArray();
    Map<Equipment, double[]> found = new ConcurrentHashMap<>();
    simulate(
        intact,
        OutageScope.ALL,
        (part, before, after) ->
            found.put(
                parts.get(part), Arrays.stream(indexes).mapToDouble(after::utilisation).toArray()));
    return found;
  }

  /**
   * Those of the channels that some failure in that state makes fuller than their baseline.
   *
   * @param baseline for a failure, a utilisation for each of the channels
   */
  public Set<Channel> fullerThan(
      Function<Equipment, double[]> baseline, List<Channel> channels, NetworkState intact) {
    Set<Channel> fuller = new HashSet<>();
    utilisations(channels, intact)
        .forEach(
            (failed, reached) -> {
              double[] usual = baseline.apply(failed);
              IntStream.range(0, reached.length)
                  .filter(i -> Tolerance.exceeds(reached[i], usual[i]))
                  .forEach(i -> fuller.add(channels.get(i)));
            });
    return fuller;
  }

  private void simulate(NetworkState intact, OutageScope scope, OutageSimulator.Listener listener) {
    List<Equipment> parts = List.copyOf(outageOf.keySet());
    if (outages == null) {
      outages = new ParallelOutages(model, List.copyOf(outageOf.values()), progress);
    }
    IntPredicate isUp =
        part -> intact.network().linksOf(parts.get(part)).stream().anyMatch(intact::isUp);
    outages.simulate(intact, isUp, scope, listener);
  }

  private List<Failure> failures(NetworkState intact, OutageScope scope) {
    Network network = intact.network();
    List<Equipment> parts = List.copyOf(outageOf.keySet());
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
    simulate(intact, scope, listener);
    return List.copyOf(failures.values());
  }
}
