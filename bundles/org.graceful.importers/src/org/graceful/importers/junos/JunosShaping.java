package org.graceful.importers.junos;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.syntax.ConfigNode;

/** The limits that {@code class-of-service} and policers put on all that a port or a unit sends. */
record JunosShaping(ConfigNode top) {
  Shaper ofPort(ConfigNode port) {
    return first(matching(top.at("class-of-service", "interfaces"), port.word()));
  }

  Shaper ofUnit(ConfigNode port, ConfigNode unit) {
    Shaper own =
        first(
            matching(top.at("class-of-service", "interfaces"), port.word())
                .flatMap(stanza -> matching(stanza.at("unit"), unit.word())));
    // The firewall section, which has the rates of policers, is not read.
    boolean policed =
        unit.has("layer2-policer", "output-policer")
            || Stream.of("inet", "inet6", "mpls")
                .anyMatch(family -> unit.has("family", family, "policer", "output"));
    return policed || isInShapedSet(port, unit) ? own.and(Shaper.UNREAD) : own;
  }

  /** The units of a set share its rate. */
  private boolean isInShapedSet(ConfigNode port, ConfigNode unit) {
    return top.at("interfaces", "interface-set").children().stream()
        .filter(
            set -> {
              ConfigNode listed = set.at("interface", port.word());
              return listed.exists() && (!listed.has("unit") || listed.has("unit", unit.word()));
            })
        .map(set -> top.at("class-of-service", "interfaces", "interface-set", set.word()))
        .anyMatch(stanza -> of(stanza).isPresent());
  }

  /** The stanzas for a name: its own, and then those with wildcards, the longest first. */
  private static Stream<ConfigNode> matching(ConfigNode list, String name) {
    Stream<ConfigNode> wildcards =
        list.children().stream()
            .filter(stanza -> stanza.word().equals("all") || covers(stanza.word(), name))
            .sorted(Comparator.comparingInt(stanza -> -stanza.word().indexOf('*')));
    return Stream.concat(Stream.of(list.at(name)), wildcards);
  }

  private static boolean covers(String wildcard, String name) {
    int star = wildcard.indexOf('*');
    return star >= 0
        && name.startsWith(wildcard.substring(0, star))
        && name.endsWith(wildcard.substring(wildcard.lastIndexOf('*') + 1));
  }

  private Shaper first(Stream<ConfigNode> stanzas) {
    return stanzas.flatMap(stanza -> of(stanza).stream()).findFirst().orElse(Shaper.NONE);
  }

  private Optional<Shaper> of(ConfigNode stanza) {
    return rate(stanza)
        .or(
            () ->
                stanza
                    .at("output-traffic-control-profile")
                    .value()
                    .map(
                        name -> top.at("class-of-service", "traffic-control-profiles", name.word()))
                    .flatMap(
                        profile -> profile.exists() ? rate(profile) : Optional.of(Shaper.UNREAD)));
  }

  private static Optional<Shaper> rate(ConfigNode scope) {
    return scope.at("shaping-rate").statements().stream()
        .filter(rest -> !List.of("", "burst-size", "overhead").contains(rest.word(0)))
        .reduce((older, newer) -> newer)
        .map(rest -> Shaper.parse(rest.text(), 1));
  }
}
