package org.graceful.importers.sros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * What a LAG does once its ports that are up weigh no more than a value.
 *
 * @param cost that of the action {@code static-cost}
 */
record LagThreshold(Measure measure, long value, Action action, OptionalLong cost, Place place) {
  /** What a port weighs. */
  enum Measure {
    PORTS("port-threshold"),
    WEIGHT("weight-threshold"),
    HASH_WEIGHT("hash-weight-threshold");

    private final String keyword;

    Measure(String keyword) {
      this.keyword = keyword;
    }
  }

  enum Action {
    DOWN,
    DYNAMIC_COST,
    STATIC_COST
  }

  /** Those that can take effect. The classic form has one line each, and MD-CLI a block. */
  static List<LagThreshold> of(ConfigNode lag, Consumer<InputProblem> warnings) {
    List<LagThreshold> thresholds = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      read(measure, lag.at(measure.keyword), warnings).ifPresent(thresholds::add);
    }
    return thresholds;
  }

  private static Optional<LagThreshold> read(
      Measure measure, ConfigNode keyword, Consumer<InputProblem> warnings) {
    long value = 0;
    String action = "down";
    OptionalLong cost = OptionalLong.empty();
    for (ConfigStatement rest : keyword.statements()) {
      OptionalLong classic = rest.number(0, 0, Integer.MAX_VALUE);
      value = classic.orElse(rest.numberAfter("value", Integer.MAX_VALUE).orElse(value));
      if (rest.words().contains("action")) {
        action = rest.wordAfter("action");
      } else if (classic.isPresent()) {
        action = "down";
      }
      if (rest.words().contains("cost")) {
        cost = rest.numberAfter("cost", Integer.MAX_VALUE);
      } else if (classic.isPresent() && action.equals("static-cost")) {
        cost = rest.number(rest.words().size() - 1, 1, Integer.MAX_VALUE);
      }
    }
    int known = List.of("down", "dynamic-cost", "static-cost").indexOf(action);
    if (known < 0) {
      warnings.accept(UnreadStatements.notUnderstood("threshold", keyword.place()));
    }
    return known < 0 || value == 0
        ? Optional.empty()
        : Optional.of(
            new LagThreshold(measure, value, Action.values()[known], cost, keyword.place()));
  }
}
