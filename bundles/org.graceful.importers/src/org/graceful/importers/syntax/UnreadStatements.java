package org.graceful.importers.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * The statements of one part of a config that the importer knows but does not read: those without
 * bearing on where traffic goes, and those whose effect the engine does not simulate. Any other
 * draws a warning. A warning never quotes the config, since any unknown word may be a secret.
 */
public final class UnreadStatements {
  /** The keywords of all platforms that turn a feature on. */
  private static final Map<String, Feature> FEATURES =
      Map.of(
              Feature.FLEX_ALGO, "flex-algo flex-algorithm flexible-algorithms",
              Feature.SHORTCUTS,
                  "label-switched-path shortcuts rsvp-shortcut advertise-tunnel-link ldp-over-rsvp",
              Feature.VIRTUAL_LINKS, "virtual-link sham-link sham-link-remote",
              Feature.ROUTE_FILTERS, "distribute-list table-map",
              Feature.UNEQUAL_COST, "ucmp load-balancing-weight",
              Feature.DYNAMIC_METRICS,
                  "dynamic reverse-metric auto-metric bandwidth-metric bandwidth-based-metrics cost-fallback",
              Feature.MULTIPOINT, "point-to-multipoint p2mp")
          .entrySet()
          .stream()
          .flatMap(
              each ->
                  Stream.of(each.getValue().split(" ")).map(word -> Map.entry(word, each.getKey())))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String context;
  private final Set<String> harmless;
  private final List<String> unmodelled;

  /** Takes the name of the part, for messages, and two lists of keywords with spaces between. */
  public UnreadStatements(String context, String harmless, String unmodelled) {
    this.context = context;
    this.harmless = Set.copyOf(List.of(harmless.strip().split("\\s+")));
    this.unmodelled = List.of(unmodelled.strip().split("\\s+"));
    if (!FEATURES.keySet().containsAll(this.unmodelled)) {
      throw new IllegalArgumentException("a keyword has no feature: " + unmodelled);
    }
  }

  /** The warning, if any, for a statement that was not read. */
  public Optional<InputProblem> review(List<String> words, Place place) {
    for (String keyword : unmodelled) {
      if (words.contains(keyword)) {
        return Optional.ofNullable(FEATURES.get(keyword)).map(feature -> feature.at(place));
      }
    }
    String first = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    boolean known =
        harmless.contains(first)
            || (first.length() > 2 && harmless.stream().anyMatch(word -> word.startsWith(first)));
    return known ? Optional.empty() : Optional.of(notUnderstood(context + " statement", place));
  }

  /** Reviews every statement directly below a branch. */
  public void review(ConfigNode branch, Consumer<InputProblem> warnings) {
    for (ConfigNode statement : branch.children()) {
      List<String> words = new ArrayList<>(List.of(statement.word()));
      statement.children().forEach(child -> words.add(child.word()));
      review(words, statement.place()).ifPresent(warnings);
    }
  }

  /** The warning for something, such as an address, that could not be read. */
  public static InputProblem notUnderstood(String what, Place place) {
    return InputProblem.Kind.NOT_UNDERSTOOD.at(
        place, "this " + what + " is not understood and was ignored");
  }

  /** The warning for a part of the config that is not at hand and is taken to allow a link. */
  public static InputProblem assumed(String missingPart, String what, Place place) {
    return Feature.MISSING_CONFIG.from(
        InputProblem.Kind.ASSUMED
            .at(place, missingPart + " is not in the config; it is taken to " + what)
            .withCause(missingPart));
  }
}
