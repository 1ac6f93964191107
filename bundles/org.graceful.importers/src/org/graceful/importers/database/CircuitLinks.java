package org.graceful.importers.database;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graceful.engine.network.End;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Link;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.GuessedCapacity;
import org.graceful.importers.assembly.KnownLink;
import org.graceful.importers.assembly.NetworkAssembler;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** Tells the {@link NetworkAssembler} what dumps, and configs beside them, know of circuits. */
final class CircuitLinks {
  private final ConfiguredLinks configured;
  private final NetworkAssembler assembler;

  CircuitLinks(ConfiguredLinks configured, NetworkAssembler assembler) {
    this.configured = configured;
    this.assembler = assembler;
  }

  void addAll(List<Circuit> circuits) {
    Function<Adjacency, String> key =
        each -> String.join(" ", each.routers()) + " " + each.ends().get(0).address();
    circuits.stream()
        .sorted(Comparator.comparing(key.compose(Circuit::adjacency), Names.NATURAL))
        .forEach(this::add);
  }

  private void add(Circuit circuit) {
    List<Attachment> ends = circuit.adjacency().ends();
    if (ends.size() > 2) {
      assembler.addLan(
          circuit.adjacency().lan(),
          ends.stream().map(end -> link(circuit, List.of(end))).toList());
    } else {
      assembler.addLink(link(circuit, ends));
    }
  }

  /** The link between two ends, or from one to a LAN. */
  private KnownLink link(Circuit circuit, List<Attachment> sources) {
    Attachment first = sources.get(0);
    boolean toLan = sources.size() == 1;
    Speed speed = sources.stream().map(configured::speed).reduce(Speed::orSlower).orElseThrow();
    List<End> ends = sources.stream().map(source -> end(circuit, source)).toList();
    Link link =
        Link.between("", ends.get(0), toLan ? KnownLink.AT_LAN : ends.get(1), speed.rate())
            .with(Link.GUESSED, speed.guessed());
    Link same = configured.linkWith(sources).orElse(link);
    // A link to a LAN is named after that, which the dump may name otherwise.
    link = link.with(Link.NAME, toLan ? "" : same.name()).with(Link.RISK_GROUPS, same.riskGroups());
    if (same.capacity() == speed.rate()) {
      link = link.with(Link.MINIMUM, same.minimum()).with(Link.MEMBERS, same.members());
    }
    link =
        circuit.area().isis()
            ? link.with(Link.LEVELS, circuit.levels())
            : link.with(Link.AREA, configured.spelling(circuit.area()));
    GuessedCapacity guess =
        new GuessedCapacity(
            circuit.adjacency().place(), "neither TE attributes nor a config give it");
    boolean numbered =
        Address.bits(first.address()).isPresent() && !first.address().startsWith("0.");
    return new KnownLink(
        link,
        numbered ? "_" + first.address() : "",
        "",
        ends.stream().flatMap(end -> configured.portOf(end).stream()).toList(),
        Optional.of(guess).filter(any -> speed.guessed()),
        sources.stream().flatMap(source -> Address.parse(source.address()).stream()).toList());
  }

  private End end(Circuit circuit, Attachment attachment) {
    return configured
        .end(attachment, weight(attachment))
        .with(
            End.LEVEL_ONE,
            circuit
                .levelOne()
                .filter(lower -> !lower.weights().equals(circuit.adjacency().weights()))
                .flatMap(lower -> lower.endAt(attachment.router()))
                .map(lower -> new LevelOneWeight(weight(lower), false))
                .orElse(null));
  }

  private int weight(Attachment end) {
    if (end.hidden()) {
      Optional<Integer> stated = configured.weightOf(end);
      if (stated.isPresent()) {
        return stated.get();
      }
      assembler.warn(
          InputProblem.Kind.ASSUMED
              .at(
                  end.place(),
                  "the maximum metric of %s hides the cost of this link; it is taken as %s"
                      .formatted(end.router(), end.weight()))
              .withCause("the maximum metric hides a cost")
              .leaving(Feature.GUESSED_WEIGHTS, List.of(end.router())));
    } else if (end.weight() == 0) {
      assembler.warn(
          InputProblem.Kind.ASSUMED
              .at(
                  end.place(),
                  "%s gives a link the metric 0; it is taken as 1".formatted(end.router()))
              .withCause("a metric is 0"));
    }
    return Math.max(1, end.weight());
  }
}
