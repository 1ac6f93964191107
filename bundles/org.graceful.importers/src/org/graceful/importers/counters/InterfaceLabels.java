package org.graceful.importers.counters;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.importers.ios.InterfaceType;
import org.graceful.importers.naming.InterfaceName;
import org.graceful.importers.table.Totals;

/** Finds an interface's name in a label that also has its description, as in "Gi0/1 - uplink". */
final class InterfaceLabels {
  private static final Pattern CAPTION =
      Pattern.compile("(?i)^(?:\\(\\d++\\) )?(?:(?:interface|port):? (?=\\p{L}))?");
  private static final Pattern SPACE_BEFORE_NUMBER = Pattern.compile("^([A-Za-z-]++) (?=\\d)");
  private static final Pattern END_OF_NAME =
      Pattern.compile("[^\\p{L}\\p{N}/.:_-]|:(?!\\d|mgmt)|-{2}");
  private static final Pattern JOINED_DESCRIPTION = Pattern.compile("(?<=\\d)[-_](?=\\p{L})");
  private static final Pattern USUAL_NAME =
      Pattern.compile(
          "(?i)[a-z][a-z-]*+\\d++/[\\d/.:]*\\d|\\d++/\\d++/c?\\d[\\d/.:]*+|(?:ae|bond|lag-?|eth|swp)\\d[\\d.]*+");

  /** IOS has a second row for what a port carries with labels, which the port has counted too. */
  private static final Pattern LAYER = Pattern.compile("(?i).*-(?:mpls|aal5|atm) layer");

  private final Map<String, Set<InterfaceName>> inPlan = new HashMap<>();
  private final Map<String, Map<InterfaceName, Double>> capacities = new HashMap<>();

  InterfaceLabels(Network network) {
    for (Link link : network.links()) {
      for (Direction direction : link.directions()) {
        Set<InterfaceName> names =
            inPlan.computeIfAbsent(direction.from(), router -> new HashSet<>());
        Stream.concat(Stream.of(ownName(direction)), memberNames(direction).stream())
            .forEach(name -> names.addAll(List.of(name, name.port())));
        if (!link.guessed() && !link.planned()) {
          addCapacity(direction);
        }
      }
    }
  }

  private void addCapacity(Direction direction) {
    Map<InterfaceName, Double> known =
        capacities.computeIfAbsent(direction.from(), router -> new HashMap<>());
    Stream.concat(Stream.of(ownName(direction)), memberNames(direction).stream())
        .forEach(name -> known.put(untaggedAsPort(name), direction.link().capacity()));
  }

  /** The port of a VLAN may be faster than the link in it. */
  private static InterfaceName untaggedAsPort(InterfaceName name) {
    return name.equals(name.unitZero()) ? name.port() : name;
  }

  /** In bit/s; infinite at the edge, and wherever else the plan does not tell. */
  double capacityOf(CounterCollector.Counter counter) {
    return capacities
        .getOrDefault(counter.router(), Map.of())
        .getOrDefault(untaggedAsPort(counter.name()), Double.POSITIVE_INFINITY);
  }

  /** An end without an interface's name goes by that of its link. */
  static InterfaceName ownName(Direction direction) {
    return InterfaceName.of(
        Objects.requireNonNullElse(direction.source().interfaceName(), direction.name()));
  }

  static List<InterfaceName> memberNames(Direction direction) {
    return direction.link().members().stream()
        .flatMap(
            member ->
                Stream.ofNullable(
                    direction.forward() ? member.firstInterface() : member.secondInterface()))
        .map(InterfaceName::of)
        .toList();
  }

  /** Empty if the label is that of a total, or of a part of an interface's traffic. */
  Optional<String> nameIn(String label, String router) {
    if (isInPlan(label, router)) {
      return Optional.of(label);
    } else if (Totals.isLabel(label)
        || label.equalsIgnoreCase("all")
        || LAYER.matcher(label).matches()) {
      return Optional.empty();
    }
    String own =
        label.replaceFirst("(?i)^" + Pattern.quote(router) + "(?::| )[ :|\u00B7-]*+(?=.)", "");
    String joined =
        SPACE_BEFORE_NUMBER.matcher(CAPTION.matcher(own).replaceFirst("")).replaceFirst("$1");
    String head = END_OF_NAME.split(joined, 2)[0];
    String shorter = JOINED_DESCRIPTION.split(head, 2)[0];
    if (!isInPlan(head, router) && isInterface(shorter, router)) {
      return Optional.of(shorter);
    }
    return Optional.of(isInPlan(head, router) || head.matches(".*\\d") ? head : label);
  }

  /** Whether the word is an interface's name beyond doubt. */
  boolean isInterface(String word, String router) {
    return isInPlan(word, router)
        || USUAL_NAME.matcher(word).matches()
        || InterfaceType.of(word) != InterfaceType.OTHER && word.matches("\\D{2,}[\\d/.:]++");
  }

  private boolean isInPlan(String name, String router) {
    return inPlan.getOrDefault(router, Set.of()).contains(InterfaceName.of(name));
  }
}
