package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graceful.engine.estimation.Measurements;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.importers.naming.InterfaceName;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** Gives each link and each router's edge the rates of its interfaces. */
final class CounterMatcher {
  private static final int MOST_NAMED = 5;

  /** Averaging and framing let a counter show a little more than its link can carry. */
  private static final double MOST_UTILISATION = 1.1;

  private final CounterCollector collector;
  private final Network network;
  private final Place input;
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
    interfaces.forEach(
        (direction, name) -> {
          RouterCounters router = Objects.requireNonNull(routers.get(direction.from()));
          int members = direction.link().members().size();
          boolean sent = add(direction, router.linkRate(name, members, Way.OUT));
          boolean received = add(direction.reversed(), router.linkRate(name, members, Way.IN));
          boolean unnamed =
              direction.source().interfaceName() == null
                  && !collector.linkRates.containsKey(direction);
          if (!sent && !received && unnamed && !router.edge().isEmpty()) {
            unmatched.add(direction.name() + " at " + direction.from());
          }
        });
    warn(
        unmatched,
        "the plan names no interface for %s; if the counters have one for it, that is taken to face the edge");
    dropImpossible();
    return new Measurements(network, links, edge(Way.IN), edge(Way.OUT));
  }

  /** An end without an interface's name goes by that of its link. */
  private void declare(Direction direction) {
    RouterCounters router = routers.get(direction.from());
    if (router == null) {
      return;
    }
    InterfaceName name =
        InterfaceName.of(
            Objects.requireNonNullElse(direction.source().interfaceName(), direction.name()));
    // Until it is added, a planned link's interface may still face the edge.
    if (direction.link().planned()) {
      return;
    }
    List<InterfaceName> members =
        direction.link().members().stream()
            .flatMap(
                member ->
                    Stream.ofNullable(
                        direction.forward() ? member.firstInterface() : member.secondInterface()))
            .map(InterfaceName::of)
            .toList();
    router.declareLink(name, members);
    interfaces.put(direction, name);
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
          } else if (!router.edge().isEmpty()) {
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
