package org.graceful.text.config;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What a restore must give back of a router's config, or of one weight in it. An importer or a plan
 * fills it, and a platform's commands read it. All else carries, compares and prints it, and asks
 * only questions that name no {@link KeptClause}.
 *
 * @param clauses each with its texts, which are cut to their {@link KnownWords}
 */
public record KeptConfig(Map<KeptClause, List<String>> clauses) {
  public static final KeptConfig NONE = new KeptConfig(Map.of());

  public KeptConfig {
    Map<KeptClause, List<String>> known = new EnumMap<>(KeptClause.class);
    clauses.forEach(
        (clause, texts) -> {
          List<String> kept = clause.knownPartOf(texts);
          if (clause == KeptClause.INHERITS && !kept.equals(texts)) {
            known.put(KeptClause.INHERITS_ALL, List.of());
          } else if (!kept.isEmpty() || !clause.needsText()) {
            known.put(clause, kept);
          }
        });
    clauses = Collections.unmodifiableMap(known);
  }

  /** With that clause, in place of an earlier one of its kind. */
  public KeptConfig with(KeptClause clause, List<String> texts) {
    Map<KeptClause, List<String>> more = new EnumMap<>(KeptClause.class);
    more.putAll(clauses);
    more.put(clause, texts);
    return new KeptConfig(more);
  }

  /** With a clause that has no texts, if it holds. */
  public KeptConfig withIf(boolean holds, KeptClause clause) {
    return holds ? with(clause, List.of()) : this;
  }

  /** Without the overload statements that a drain takes out. */
  public KeptConfig withoutOverload() {
    return without(KeptClause.OVERLOAD, KeptClause.OVERLOAD_GROUP);
  }

  /** Once the weight has a statement for its level, which hides the one for all levels. */
  public KeptConfig statedByLevel() {
    return without(KeptClause.LEVELLESS);
  }

  private KeptConfig without(KeptClause... dropped) {
    Map<KeptClause, List<String>> rest = new HashMap<>(clauses);
    rest.keySet().removeAll(List.of(dropped));
    return new KeptConfig(rest);
  }

  public boolean has(KeptClause clause) {
    return clauses.containsKey(clause);
  }

  /** The clause's texts as a plan holds them; none if it is absent. */
  public List<String> texts(KeptClause clause) {
    return clauses.getOrDefault(clause, List.of());
  }

  /** The same as they can be typed, without the mark for words that were cut. */
  public List<String> commands(KeptClause clause) {
    return texts(clause).stream()
        .map(KnownWords::withoutRest)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** Whether a statement of the config has more in it than is kept here. */
  public boolean isPartial() {
    return clauses.entrySet().stream()
        .filter(clause -> clause.getKey() != KeptClause.OVERLOAD_GROUP)
        .flatMap(clause -> clause.getValue().stream())
        .anyMatch(text -> text.endsWith(KnownWords.REST));
  }

  /** Whether a ticket that is written without it can be wrong. */
  public boolean isNeeded() {
    return clauses.keySet().stream().anyMatch(KeptClause::isNeeded);
  }

  /** Whether it holds only as long as the interface has no weight of its own. */
  public boolean impliesDefaultWeight() {
    return has(KeptClause.INHERITS) || has(KeptClause.INHERITS_ALL);
  }

  /** Whether an IS-IS level has the weight without a statement for that level. */
  public boolean isForAllLevels() {
    return has(KeptClause.LEVELLESS);
  }

  /** Equal for all that mean the same: the order of marked statements does not count. */
  public KeptConfig canonical() {
    return with(KeptClause.INACTIVE, texts(KeptClause.INACTIVE).stream().sorted().toList())
        .with(KeptClause.PROTECTED, texts(KeptClause.PROTECTED).stream().sorted().toList());
  }

  /** Each clause as a plan spells it, given how that quotes a text. */
  public List<String> spelt(UnaryOperator<String> quote) {
    return clauses.keySet().stream()
        .filter(clause -> clause != KeptClause.OVERLOAD_GROUP || has(KeptClause.OVERLOAD))
        .map(
            clause ->
                clause.keywords()
                    + texts(clause).stream()
                        .map(text -> " " + quote.apply(text))
                        .collect(Collectors.joining(",")))
        .toList();
  }
}
