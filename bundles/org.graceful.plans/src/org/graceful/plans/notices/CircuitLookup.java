package org.graceful.plans.notices;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;

/** Finds the links that a carrier's circuit stands for. */
record CircuitLookup(List<Network> networks) {
  private static final Set<String> COMMON_WORDS =
      Set.of("com", "net", "inc", "ltd", "gmbh", "communications", "networks", "telecom");

  /** A link, in its network. */
  record Match(Network network, Link link) {}

  /**
   * Two carriers may use one id, so links of the provider come before those of others. An id that
   * no link has is tried without its punctuation, unless that would make two circuits one.
   *
   * @param named all circuits of the same notice
   */
  List<Match> find(String circuit, String provider, List<String> named) {
    List<Match> same = withId(circuit.strip()::equalsIgnoreCase).toList();
    List<Match> own = same.stream().filter(match -> mayBeFrom(match.link(), provider)).toList();
    if (!own.isEmpty()) {
      return own;
    }
    List<Match> alike =
        withId(id -> bare(id).equals(bare(circuit)))
            .filter(match -> mayBeFrom(match.link(), provider))
            .toList();
    boolean ambiguous =
        spellings(alike.stream().map(match -> idOf(match.link()))) != 1
            || spellings(named.stream().filter(other -> bare(other).equals(bare(circuit)))) > 1;
    return ambiguous ? same : alike;
  }

  private Stream<Match> withId(Predicate<String> chosen) {
    return networks.stream()
        .flatMap(network -> network.links().stream().map(link -> new Match(network, link)))
        .filter(match -> !idOf(match.link()).isEmpty() && chosen.test(idOf(match.link())));
  }

  private static String idOf(Link link) {
    return Objects.requireNonNullElse(link.circuit(), "").strip();
  }

  private static String bare(String id) {
    return id.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static long spellings(Stream<String> ids) {
    return ids.map(id -> id.strip().toLowerCase(Locale.ROOT)).distinct().count();
  }

  /** "NTT" is "NTT Communications (AS2914)", and "euNetworks" is "eunetworks.com". */
  static boolean mayBeFrom(Link link, String provider) {
    String carrier = link.carrier();
    return carrier == null
        || provider.isEmpty()
        || carrier.equalsIgnoreCase(provider)
        || !Collections.disjoint(words(carrier), words(provider));
  }

  private static List<String> words(String name) {
    return Stream.of(name.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty() && !COMMON_WORDS.contains(word))
        .toList();
  }
}
