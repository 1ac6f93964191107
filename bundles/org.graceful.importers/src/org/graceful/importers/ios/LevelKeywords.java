package org.graceful.importers.ios;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.engine.network.Passing;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;

/** The levels, metrics and conditions that Cisco-style IGP statements name. */
public final class LevelKeywords {
  public static final Set<Integer> BOTH = Set.of(1, 2);

  private LevelKeywords() {}

  /** The levels that a statement is about: both, unless it says {@code level-2} or the like. */
  public static Set<Integer> in(ConfigStatement statement) {
    List<String> words =
        statement.words().stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    if (words.contains("level-1")
        || words.contains("level-1-only")
        || statement.wordAfter("level").equals("1")) {
      return Set.of(1);
    }
    boolean second =
        words.stream().anyMatch(word -> word.startsWith("level-2"))
            || statement.wordAfter("level").equals("2");
    return second ? Set.of(2) : BOTH;
  }

  /** Whether an overload statement holds now, and not only around a restart. */
  public static boolean isPermanent(ConfigStatement overload) {
    return overload.words().stream()
        .takeWhile(word -> !word.startsWith("!") && !word.startsWith("#"))
        .noneMatch(word -> word.toLowerCase(Locale.ROOT).startsWith("on-"));
  }

  /** What the options of OSPF's maximum metric do to a border router's summaries. */
  public static Passing summariesUnder(ConfigStatement options) {
    for (int at = 0; at < options.words().size(); at++) {
      ConfigStatement rest = options.after(at);
      if (Stream.of("summary-lsa", "inter-area-lsas", "inter-area-prefix-lsa").anyMatch(rest::is)) {
        return Passing.at(
            (int) rest.number(1, 1, Passing.UNUSABLE_COST).orElse(Passing.DRAINED_COST));
      }
    }
    return Passing.ROUTES;
  }

  /** The metric in the words after {@code metric}. FRR puts the level before it, Cisco after. */
  public static OptionalLong metricIn(ConfigStatement rest) {
    int at = rest.word(0).startsWith("level-") ? 1 : 0;
    return rest.after(at).is("maximum")
        ? OptionalLong.of(Cost.ISIS_UNUSABLE)
        : rest.number(at, 0, Cost.ISIS_UNUSABLE);
  }

  /** The style that the words after {@code metric-style} name. */
  public static MetricStyle styleIn(ConfigStatement rest) {
    boolean both = rest.after(1).is("transition") || rest.after(1).hasOption("transition");
    if (rest.is("wide")) {
      return both ? MetricStyle.WIDE_TRANSITION : MetricStyle.WIDE;
    } else if (rest.is("transition")) {
      return MetricStyle.TRANSITION;
    }
    return both ? MetricStyle.NARROW_TRANSITION : MetricStyle.NARROW;
  }

  /** Sets the metric of the levels that the statement names or, after a "no", removes it. */
  static void readMetric(
      Map<Integer, Long> byLevel,
      ConfigStatement statement,
      boolean on,
      Consumer<InputProblem> warnings) {
    OptionalLong metric = metricIn(statement.after(1));
    if (!on) {
      byLevel.keySet().removeAll(in(statement));
    } else if (metric.isPresent()) {
      in(statement).forEach(level -> byLevel.put(level, metric.getAsLong()));
    } else {
      warnings.accept(UnreadStatements.notUnderstood("IS-IS statement", statement.place()));
    }
  }
}
