package org.graceful.ide.hover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** The capacity, weights and loads of a link or port. */
final class LinkHover {
  private final Network network;
  private final Optional<Assessment> order;
  private final Optional<Loads> loads;

  LinkHover(
      Network network, List<TrafficMatrix> traffic, Optional<Assessment> order, Progress progress) {
    this.network = network;
    this.order = order;
    loads =
        order
            .map(Assessment::initial)
            .or(
                () ->
                    traffic.isEmpty()
                        ? Optional.empty()
                        : Optional.of(initialLoads(network, traffic, progress)));
  }

  static Loads initialLoads(Network network, List<TrafficMatrix> traffic, Progress progress) {
    progress.checkCancelled();
    return new Simulator(network, traffic).simulate(new NetworkState(network));
  }

  List<String> of(Link link) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Capacity "
            + Units.rate(link.capacity())
            + " each way"
            + (link.guessed() ? " (guessed)" : "")
            + (link.planned() ? ", planned" : ""));
    for (Direction direction : link.directions()) {
      String weight =
          network.isRouter(direction.from())
              ? "weight " + direction.source().weight()
              : "no weight";
      lines.add(
          direction.from()
              + " -> "
              + direction.to()
              + ": "
              + weight
              + load(direction).map(", "::concat).orElse(""));
    }
    lines.addAll(notes(List.copyOf(link.directions())));
    lines.addAll(of(Lease.of(link)));
    if (!link.minimum().equals(BundleMinimum.NONE)) {
      lines.add("Down with less than " + link.minimum().label());
    }
    Hierarchy hierarchy = network.hierarchy();
    if (!hierarchy.isFlat()) {
      lines.add(
          network.protocol().isIsis()
              ? "Level " + hierarchy.levelsOf(link).keyword()
              : "Area " + hierarchy.statedAreaOf(link).orElse("0"));
    }
    if (!link.riskGroups().isEmpty()) {
      lines.add("Shared risk: " + String.join(", ", link.riskGroups()));
    }
    return lines;
  }

  static List<String> of(Lease lease) {
    return Stream.concat(
            Stream.ofNullable(lease.carrier()).map("Carrier "::concat),
            Stream.ofNullable(lease.circuit()).map("Circuit "::concat))
        .toList();
  }

  List<String> of(Port port) {
    List<String> lines =
        new ArrayList<>(
            List.of("Capacity " + Units.rate(port.capacity()) + " each way, on " + port.router()));
    List<Channel> sides = List.of(new PortSide(port, true), new PortSide(port, false));
    load(sides.get(0)).ifPresent(load -> lines.add("Out: " + load));
    load(sides.get(1)).ifPresent(load -> lines.add("In: " + load));
    lines.addAll(notes(sides));
    return lines;
  }

  private Optional<String> load(Channel channel) {
    return loads.map(
        known ->
            (known.dependsOnChoice(channel) ? "load up to " : "load ")
                + Units.rate(known.load(channel))
                + " ("
                + Units.percent(known.utilisation(channel))
                + ")");
  }

  /** Says which traffic the loads are for, and how high they get during the change. */
  private List<String> notes(List<Channel> channels) {
    if (loads.isEmpty()) {
      return List.of("No loads: this file sees no traffic for the network");
    }
    List<String> names = loads.get().traffic().stream().map(TrafficMatrix::name).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Loads before any step, under "
            + (names.size() > 1 ? "the worst of " : "")
            + Prose.allOf(names, 4));
    ToDoubleFunction<StepReport> highest =
        step -> channels.stream().mapToDouble(step.loads()::utilisation).max().orElse(0);
    order
        .flatMap(known -> known.steps().stream().max(Comparator.comparingDouble(highest)))
        .ifPresent(
            step ->
                lines.add(
                    "Highest in this order: %s after step %s"
                        .formatted(Units.percent(highest.applyAsDouble(step)), step.number())));
    return lines;
  }
}
