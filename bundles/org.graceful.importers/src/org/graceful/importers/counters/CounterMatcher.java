package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.estimation.Measurements;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.importers.naming.InterfaceName;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** Gives each link and each router's edge the rates of its interfaces. */
final class CounterMatcher {
  private static final int MOST_NAMED = 5;

  /** Averaging and framing let a counter show a little more than its link can carry. */
  static final double MOST_UTILISATION = 1.1;

  private final CounterCollector collector;
  private final Network network;
  private final Place input;
  private final Set<String> doubtfulEdges = new HashSet<>();
  private final Map<String, RouterCounters> routers = new LinkedHashMap<>();
  private final Map<Direction, List<Double>> links = new LinkedHashMap<>();

  /** The interface by which each direction leaves a router that has counters. */
  private final Map<Direction, InterfaceName> interfaces = new LinkedHashMap<>();

  CounterMatcher(
      CounterCollector collector, Map<CounterCollector.Counter, Double> rates, Place input) {
    this.collector = collector;
    this.input = input;
    network = collector.network;
    rates.forEach(
        (counter, rate) ->
            routers
                .computeIfAbsent(
                    counter.router(),
                    router -> new RouterCounters(collector.bundles.getOrDefault(router, Map.of())))
                .put(counter.name(), counter.way(), rate));
    collector.linkRates.forEach((direction, known) -> links.put(direction, new ArrayList<>(known)));
  }

  Measurements match() throws InputException {
    network.links().forEach(link -> link.directions().forEach(this::declare));
    routers.forEach(this::guessMembers);
    List<String> unmatched = new ArrayList<>();
    List<Direction> unmeasured = new ArrayList<>();
    interfaces.forEach(
        (direction, name) -> {
          RouterCounters router = countersOf(direction);
          int members = direction.link().members().size();
          boolean sent = add(direction, router.linkRate(name, members, Way.OUT));
          boolean received = add(direction.reversed(), router.linkRate(name, members, Way.IN));
          boolean unnamed =
              direction.source().interfaceName() == null
                  && !collector.linkRates.containsKey(direction);
          if (!sent && !received) {
            unmeasured.add(direction);
          }
          if (!sent && !received && unnamed && !router.edge().isEmpty()) {
            unmatched.add(direction.name() + " at " + direction.from());
          }
        });
    requireALink();
    unmeasured.forEach(this::doubtEdgeAt);
    warn(
        unmatched,
        "the plan names no interface for %s; if the counters have one for it, that is taken to face the edge");
    dropImpossible();
    return new Measurements(network, links, edge(Way.IN), edge(Way.OUT));
  }

  private void declare(Direction direction) {
    RouterCounters router = routers.get(direction.from());
    // Until it is added, a planned link's interface may still face the edge.
    if (router != null && !direction.link().planned()) {
      InterfaceName name = InterfaceLabels.ownName(direction);
      router.declareLink(name, InterfaceLabels.memberNames(direction));
      interfaces.put(direction, name);
    }
  }

  /** With edges alone the matrix would be made up, and most likely they are the links. */
  private void requireALink() throws InputException {
    if (!links.isEmpty()) {
      return;
    }
    boolean named =
        interfaces.entrySet().stream()
            .anyMatch(
                end ->
                    countersOf(end.getKey()).has(end.getValue())
                        || countersOf(end.getKey()).has(end.getValue().port()));
    if (named || routers.isEmpty()) {
      throw new InputException(input, "no link has a rate, so there is nothing to estimate from");
    }
    Stream<String> found =
        routers.entrySet().stream()
            .flatMap(
                router ->
                    router.getValue().names().stream()
                        .map(name -> Excerpt.of(spell(name)) + " on " + router.getKey()));
    Stream<String> wanted =
        interfaces.keySet().stream()
            .map(
                end ->
                    Excerpt.of(Objects.requireNonNullElse(end.source().interfaceName(), end.name()))
                        + " on "
                        + end.from());
    throw new InputException(
        input,
        "no interface is that of a link, so there is nothing to estimate from; the counters have %s%s"
            .formatted(
                Prose.allOf(found.toList(), MOST_NAMED),
                interfaces.isEmpty()
                    ? ""
                    : ", and the plan has " + Prose.allOf(wanted.toList(), MOST_NAMED)));
  }

  private RouterCounters countersOf(Direction direction) {
    return Objects.requireNonNull(routers.get(direction.from()));
  }

  /** A link's interface that the counters call otherwise would be counted again, at the edge. */
  private void doubtEdgeAt(Direction direction) {
    double sent = links.getOrDefault(direction, List.of(Double.NaN)).get(0);
    double received = links.getOrDefault(direction.reversed(), List.of(Double.NaN)).get(0);
    countersOf(direction)
        .edgeWith(received, sent)
        .ifPresent(
            name -> {
              doubtfulEdges.add(direction.from());
              collector.warnOnce(
                  InputProblem.Kind.ASSUMED,
                  input,
                  "%s on %s has the rates of link %s and may be its interface, so the traffic at that edge is inferred from the links"
                      .formatted(Excerpt.of(spell(name)), direction.from(), direction.name()));
            });
  }

  private void guessMembers(String router, RouterCounters counters) {
    counters
        .guessMembers()
        .forEach(
            (bundle, members) ->
                collector.warnOnce(
                    InputProblem.Kind.ASSUMED,
                    input,
                    "on %s, the rate of %s adds up to that of %s, so it is not counted again as traffic at the edge"
                        .formatted(
                            router,
                            Prose.allOf(members.stream().map(this::spell).toList(), MOST_NAMED),
                            spell(bundle))));
  }

  private String spell(InterfaceName name) {
    return collector.spellings.getOrDefault(name, name.key());
  }

  private boolean add(Direction direction, double rate) {
    if (Double.isNaN(rate)) {
      return false;
    }
    links.computeIfAbsent(direction, key -> new ArrayList<>()).add(rate);
    return true;
  }

  private void dropImpossible() throws InputException {
    int measured = links.size();
    List<String> over = new ArrayList<>();
    links.forEach(
        (direction, rates) -> {
          double highest = Collections.max(rates);
          if (!direction.link().guessed()
              && rates.removeIf(rate -> rate > MOST_UTILISATION * direction.link().capacity())) {
            over.add(
                "%s with %s of %s"
                    .formatted(
                        direction.label(),
                        Units.rate(highest),
                        Units.rate(direction.link().capacity())));
          }
        });
    links.values().removeIf(List::isEmpty);
    if (over.size() * 4 > measured) {
      throw new InputException(
          input,
          "%s of %s rates are above their link's capacity, such as %s; check the unit"
              .formatted(over.size(), measured, over.get(0)));
    }
    warn(over, "a rate above its link's capacity is left out: %s; check that capacity");
  }

  private Map<String, Double> edge(Way way) {
    Map<String, Double> rates = new HashMap<>();
    List<String> incomplete = new ArrayList<>();
    routers.forEach(
        (name, router) -> {
          double rate = router.edgeRate(way);
          if (Double.isNaN(rate)) {
            incomplete.add(name);
          } else if (!router.edge().isEmpty() && !doubtfulEdges.contains(name)) {
            rates.put(name, rate);
          }
        });
    warn(
        incomplete,
        "an interface at the edge of %s has no rate, so the traffic there is inferred from the links");
    return rates;
  }

  private void warn(List<String> names, String message) {
    if (!names.isEmpty()) {
      collector.warnOnce(
          InputProblem.Kind.ASSUMED, input, message.formatted(Prose.allOf(names, MOST_NAMED)));
    }
  }
}
