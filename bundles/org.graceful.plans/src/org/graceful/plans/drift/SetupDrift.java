package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import org.graceful.dsl.print.SetupPrinter;
import org.graceful.engine.network.End;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.RouterSetup;
import org.jspecify.annotations.Nullable;

/**
 * Holds what a network says for the sake of drains and restores against the configs. Saying nothing
 * is no drift.
 */
final class SetupDrift {
  private SetupDrift() {}

  static boolean differs(RouterSetup own, RouterSetup other) {
    return !own.equals(RouterSetup.NONE) && !own.matches(other);
  }

  /** For people, what the config has instead. */
  static String clause(RouterSetup other) {
    return described(SetupPrinter.options(other));
  }

  /**
   * For people, how an end differs beyond its main weight. Level 1 counts only if the link has not
   * moved.
   */
  static List<String> clauses(End own, End other, boolean moved) {
    List<String> clauses = new ArrayList<>();
    if (!own.setup().equals(InterfaceSetup.NONE) && !own.setup().matches(other.setup())) {
      clauses.add(
          described(SetupPrinter.options(own.node(), other.setup()))
              + (other.setup().equals(InterfaceSetup.NONE) ? " at " + own.node() : ""));
    }
    if (!moved
        && (own.levelOne() != null || other.levelOne() != null)
        && levelOne(own) != levelOne(other)) {
      clauses.add(
          "has the level-1 weight %s at %s, not %s"
              .formatted(levelOne(other), own.node(), levelOne(own)));
    }
    return clauses;
  }

  private static int levelOne(End end) {
    LevelOneWeight own = end.levelOne();
    return own == null ? end.weight() : own.value();
  }

  private static String described(@Nullable String options) {
    return options == null
        ? "has nothing special for a drain to restore"
        : "has other settings for a drain to restore (" + options + ")";
  }
}
