package org.graceful.plans.notices;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Network;

/** Finds the links and members that a carrier's circuit stands for. */
final class CircuitLookup {
  private static final Set<String> COMMON_WORDS =
      Set.of("com", "net", "inc", "ltd", "gmbh", "communications", "networks", "telecom");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Map<String, List<Match>> byBareId;

  /** A link or a member, in its network. */
  record Match(Network network, Lease lease) {
    Equipment target() {
      return lease.target();
    }

    private String id() {
      return Objects.requireNonNullElse(lease.circuit(), "").strip();
    }
  }

  CircuitLookup(List<Network> networks) {
    byBareId =
        networks.stream()
            .flatMap(
                network ->
                    network.links().stream()
                        .flatMap(link -> Lease.allOf(link).stream())
                        .map(lease -> new Match(network, lease)))
            .filter(match -> !match.id().isEmpty())
            .collect(Collectors.groupingBy(match -> bare(match.id())));
  }

  /**
   * What has each of one notice's circuits. Two carriers may use one id, so the provider's come
   * before those of others. An id that nothing has is tried without its punctuation, unless that
   * would make two circuits one.
   */
  Map<String, List<Match>> find(Collection<String> circuits, String provider) {
    Map<String, List<Match>> found = new HashMap<>();
    circuits.stream()
        .collect(Collectors.groupingBy(CircuitLookup::bare))
        .forEach(
            (bare, spelt) -> {
              List<Match> candidates = byBareId.getOrDefault(bare, List.of());
              List<Match> alike = from(provider, candidates);
              boolean ambiguous =
                  spellings(alike.stream().map(Match::id)) != 1 || spellings(spelt.stream()) > 1;
              for (String circuit : spelt) {
                List<Match> same =
                    candidates.stream()
                        .filter(match -> match.id().equalsIgnoreCase(circuit.strip()))
                        .toList();
                List<Match> own = from(provider, same);
                found.put(circuit, !own.isEmpty() ? own : ambiguous ? same : alike);
              }
            });
    return found;
  }

  private static List<Match> from(String provider, List<Match> matches) {
    return matches.stream().filter(match -> mayBeFrom(match.lease(), provider)).toList();
  }

  private static String bare(String id) {
    return PUNCTUATION.matcher(id.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static long spellings(Stream<String> ids) {
    return ids.map(id -> id.strip().toLowerCase(Locale.ROOT)).distinct().count();
  }

  /** "NTT" is "NTT Communications (AS2914)", and "euNetworks" is "eunetworks.com". */
  static boolean mayBeFrom(Lease lease, String provider) {
    String carrier = lease.carrier();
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
