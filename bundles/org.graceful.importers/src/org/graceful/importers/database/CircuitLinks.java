package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Port;
import org.graceful.importers.Names;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Rates;

/** Makes the links and LANs of circuits, named as those from configs are. */
final class CircuitLinks {
  private final ConfiguredLinks configured;
  private final Area main;
  private final Consumer<InputProblem> warnings;
  private final Names names = new Names();
  private final List<Lan> lans = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, List<String>> addresses = new HashMap<>();

  /** Links in the main area or level need not state it. */
  CircuitLinks(
      List<Circuit> circuits,
      Area main,
      ConfiguredLinks configured,
      Consumer<InputProblem> warnings) {
    this.configured = configured;
    this.main = main;
    this.warnings = warnings;
    Map<List<String>, Long> between =
        circuits.stream()
            .collect(
                Collectors.groupingBy(each -> each.adjacency().routers(), Collectors.counting()));
    between.keySet().stream().flatMap(List::stream).distinct().forEach(names::claim);
    circuits.stream()
        .sorted(
            Comparator.comparing((Circuit each) -> each.adjacency().ends().size() > 2)
                .thenComparing(
                    each ->
                        String.join(" ", each.adjacency().routers())
                            + " "
                            + each.adjacency().ends().get(0).address(),
                    Names.NATURAL))
        .forEach(
            circuit -> {
              if (circuit.adjacency().ends().size() > 2) {
                addLan(circuit);
              } else {
                addLink(circuit, between.getOrDefault(circuit.adjacency().routers(), 1L) > 1);
              }
            });
  }

  private void addLink(Circuit circuit, boolean parallel) {
    Attachment first = circuit.adjacency().ends().get(0);
    Attachment second = circuit.adjacency().ends().get(1);
    Optional<Link> known =
        configured
            .linkOf(first)
            .filter(
                link ->
                    link.first().node().equals(first.router())
                        && link.second().node().equals(second.router()));
    boolean numbered =
        parallel && Address.bits(first.address()).isPresent() && !first.address().startsWith("0.");
    String name =
        known
            .map(Link::name)
            .orElse(
                Names.word(first.router())
                    + "_"
                    + Names.word(second.router())
                    + (numbered ? "_" + first.address() : ""));
    Speed speed = configured.speed(first).orSlower(configured.speed(second));
    add(
        circuit,
        Link.between(names.claim(name), end(circuit, first), end(circuit, second), speed.rate()),
        speed,
        known);
  }

  private void addLan(Circuit circuit) {
    Lan lan = new Lan(names.claim("lan_" + Names.word(circuit.adjacency().lan())), null);
    lans.add(lan);
    for (Attachment end : circuit.adjacency().ends()) {
      Speed speed = configured.speed(end);
      String name = names.claim(Names.word(end.router()) + "_" + lan.name());
      add(
          circuit,
          Link.between(name, end(circuit, end), End.at(lan.name(), 0), speed.rate()),
          speed,
          configured.linkOf(end).filter(link -> link.second().weight() == 0));
    }
  }

  private void add(Circuit circuit, Link plain, Speed speed, Optional<Link> known) {
    Link.Builder link = plain.toBuilder().guessed(speed.guessed());
    known.ifPresent(same -> link.riskGroups(same.riskGroups()));
    known
        .filter(same -> same.capacity() == plain.capacity())
        .ifPresent(
            same ->
                link.minimum(same.minimum())
                    .members(
                        same.members().stream()
                            .map(
                                member ->
                                    new Member(
                                        member.name(),
                                        plain.name(),
                                        member.firstInterface(),
                                        member.secondInterface(),
                                        member.capacity()))
                            .toList()));
    if (main.isis() && circuit.levels() != Levels.of(main.number())) {
      link.levels(circuit.levels());
    } else if (!circuit.area().equals(main)) {
      link.area(configured.spelling(circuit.area()));
    }
    links.add(link.build());
    addresses.put(
        plain.name(),
        circuit.adjacency().ends().stream()
            .filter(end -> plain.endsAt(end.router()))
            .map(Attachment::address)
            .toList());
    if (speed.guessed()) {
      warnings.accept(
          InputProblem.Kind.GUESSED_CAPACITY
              .at(
                  circuit.adjacency().place(),
                  "the capacity of link %s is guessed as %s: neither TE attributes nor a config give it"
                      .formatted(plain.name(), Rates.format(speed.rate())))
              .withCause("the capacity of a link is guessed"));
    }
  }

  private End end(Circuit circuit, Attachment attachment) {
    End end = configured.end(attachment, weight(attachment));
    boolean apart =
        circuit
            .levelOne()
            .filter(lower -> !weights(lower).equals(weights(circuit.adjacency())))
            .isPresent();
    return end.withLevelOne(
        circuit
            .levelOne()
            .filter(lower -> apart)
            .flatMap(lower -> lower.endAt(attachment.router()))
            .map(lower -> new LevelOneWeight(weight(lower), false))
            .orElse(null));
  }

  private static List<Integer> weights(Adjacency adjacency) {
    return adjacency.ends().stream().map(Attachment::weight).toList();
  }

  private int weight(Attachment end) {
    if (end.hidden()) {
      Optional<Integer> stated =
          configured
              .linkOf(end)
              .map(
                  link ->
                      (link.first().node().equals(end.router()) ? link.first() : link.second())
                          .weight());
      if (stated.isPresent()) {
        return stated.get();
      }
      warnings.accept(
          InputProblem.Kind.ASSUMED
              .at(
                  end.place(),
                  "the maximum metric of %s hides the cost of this link; it is taken as %s"
                      .formatted(end.router(), end.weight()))
              .withCause("the maximum metric hides a cost")
              .leaving(Feature.GUESSED_WEIGHTS, List.of(end.router())));
    } else if (end.weight() == 0) {
      warnings.accept(
          InputProblem.Kind.ASSUMED
              .at(
                  end.place(),
                  "%s gives a link the metric 0; it is taken as 1".formatted(end.router()))
              .withCause("a metric is 0"));
    }
    return Math.max(1, end.weight());
  }

  List<Lan> lans() {
    return lans;
  }

  List<Link> links() {
    return links;
  }

  /** Whether the dump gives an end of the link an address in that prefix. */
  boolean isIn(Link link, Prefix prefix) {
    return addresses.getOrDefault(link.name(), List.of()).stream().anyMatch(prefix::holds);
  }

  List<Port> ports() {
    return links.stream()
        .flatMap(link -> Stream.of(link.first(), link.second()))
        .flatMap(end -> Stream.ofNullable(end.port()))
        .distinct()
        .sorted(Names.NATURAL)
        .map(configured::port)
        .toList();
  }
}
