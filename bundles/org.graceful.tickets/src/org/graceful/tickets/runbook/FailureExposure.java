package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkGraph;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Loads;
import org.jspecify.annotations.Nullable;

/**
 * What one more failure would do before the change and after each step, whether or not the plan
 * asks. Each failure is compared with what the same one would do without the change, so that a weak
 * spot which the network always has does not hide one that the work adds.
 */
public final class FailureExposure {
  /**
   * A failure at some point of the change.
   *
   * @param step the last step done; 0 before the change
   */
  public record Case(int step, NetworkState state, Failure failure) {
    /** The routers that it would part from the rest, in the network's order. */
    public List<String> isolated() {
      Network network = state.network();
      NetworkState failed = state.copy();
      FailureAnalysis.outageOf(failure.failed(), network).begin(failed);
      Set<Integer> parted = new HashSet<>(largestPart(state));
      parted.removeAll(largestPart(failed));
      return network.routers().stream()
          .filter(failed::isUp)
          .map(Router::name)
          .filter(name -> parted.contains(network.nodeIndex(name)))
          .toList();
    }
  }

  private final List<NetworkState> states = new ArrayList<>();
  private final List<List<Failure>> harmful = new ArrayList<>();
  private final Map<Equipment, Failure> usual = new HashMap<>();
  private final FailureAnalysis analysis;
  private final Loads initial;
  private @Nullable List<Channel> guessedDetours;

  FailureExposure(Assessment written, Progress progress) {
    analysis = FailureAnalysis.of(written.change(), progress.muted());
    initial = written.initial();
    states.add(written.initial().state());
    written.steps().forEach(step -> states.add(step.loads().state()));
    for (NetworkState state : states) {
      progress.report("Simulating failures", (double) harmful.size() / states.size());
      harmful.add(analysis.harmful(state));
    }
    harmful.get(0).forEach(failure -> usual.put(failure.failed(), failure));
  }

  /** The worst failures once that many steps are done; empty if nothing is up that could fail. */
  public Optional<WorstFailures> after(int step) {
    return WorstFailures.among(harmful.get(step));
  }

  /** The failure whose loss the work raises most, if it raises any. */
  public Optional<Case> largestAddedLoss() {
    return cases()
        .filter(each -> Tolerance.exceeds(each.failure().cutOff(), usualLoss(each)))
        .max(Comparator.comparingDouble(this::addedLoss));
  }

  /** How much more that failure cuts off than it would without the change. */
  public double addedLoss(Case during) {
    return during.failure().cutOff() - usualLoss(during);
  }

  /** The worst of the failures that overload a link more than they would without the change. */
  public Optional<Case> highestAddedOverload() {
    return cases()
        .filter(
            each ->
                Tolerance.exceeds(each.failure().mlu(), Math.max(1, usually(each, Failure::mlu))))
        .max(Comparator.comparingDouble(each -> each.failure().mlu()));
  }

  /**
   * The channels of guessed capacity that some failure loads more than it would without the change.
   * Found on first use, since that simulates every failure in full.
   */
  synchronized List<Channel> guessedDetours() {
    List<Channel> guessed = initial.state().network().guessedChannels();
    if (guessed.isEmpty()) {
      return guessed;
    }
    if (guessedDetours == null) {
      double[] intact = guessed.stream().mapToDouble(initial::utilisation).toArray();
      Map<Equipment, double[]> before = analysis.utilisations(guessed, initial.state());
      Set<Channel> fuller = new HashSet<>();
      for (NetworkState state : states.subList(1, states.size())) {
        fuller.addAll(
            analysis.fullerThan(failed -> before.getOrDefault(failed, intact), guessed, state));
      }
      guessedDetours = guessed.stream().filter(fuller::contains).toList();
    }
    return guessedDetours;
  }

  /** New equipment has no failure before the change, so it is compared with the worst one. */
  private double usually(Case during, ToDoubleFunction<Failure> measure) {
    Equipment failed = during.failure().failed();
    NetworkState before = initial.state();
    boolean isNew = before.network().linksOf(failed).stream().noneMatch(before::isUp);
    Stream<Failure> comparable =
        isNew ? usual.values().stream() : Stream.ofNullable(usual.get(failed));
    return comparable.mapToDouble(measure).max().orElse(0);
  }

  /** The failure during the work that cuts off the most, if any cuts anything off. */
  public Optional<Case> largestLoss() {
    return cases()
        .filter(each -> each.failure().cutOff() > 0)
        .max(Comparator.comparingDouble(each -> each.failure().cutOff()));
  }

  /** The failure during the work that fills a link most. */
  public Optional<Case> highestMlu() {
    return cases().max(Comparator.comparingDouble(each -> each.failure().mlu()));
  }

  /** The most that one failure would cut off without the change. */
  public double usualLoss() {
    return after(0).map(WorstFailures::largestLoss).map(Failure::cutOff).orElse(0.0);
  }

  /** What that failure would cut off without the change. */
  private double usualLoss(Case during) {
    return usually(during, Failure::cutOff);
  }

  /** The highest utilisation that one failure would cause without the change. */
  public double usualMlu() {
    return after(0).map(each -> each.highestMlu().mlu()).orElse(0.0);
  }

  private Stream<Case> cases() {
    return IntStream.range(1, states.size())
        .boxed()
        .flatMap(
            step ->
                harmful.get(step).stream()
                    .map(failure -> new Case(step, states.get(step), failure)));
  }

  /** The indices of its nodes. Of two as large, it is that of the earlier router. */
  private static Set<Integer> largestPart(NetworkState state) {
    Network network = state.network();
    List<Set<Integer>> parts = new NetworkGraph(network, state::isUp).components();
    return network.routers().stream()
        .map(router -> network.nodeIndex(router.name()))
        .flatMap(node -> parts.stream().filter(part -> part.contains(node)))
        .max(Comparator.comparingInt(Set::size))
        .orElseThrow();
  }
}
