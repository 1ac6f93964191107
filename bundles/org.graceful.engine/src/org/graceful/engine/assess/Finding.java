package org.graceful.engine.assess;

import java.util.List;
import java.util.Locale;
import org.graceful.engine.rules.Breach;
import org.jspecify.annotations.Nullable;

/**
 * Something to know about an order. The engine decides what is found and how much it weighs; front
 * ends only spell it.
 *
 * @param step counted from 1; 0 for the state before the change, or for the change as a whole
 * @param headline a few words for a table's cell; empty if it is not worth a place there
 * @param message a phrase for people, without the step's own name
 * @param advice what the plan's author can do about it, as sentences; may be empty
 * @param violation the figures behind an error, where it has any
 */
public record Finding(
    Kind kind,
    int step,
    String headline,
    String message,
    String advice,
    @Nullable Violation violation) {
  /** The gravest first. Each has a diagnostic of the same name. */
  public enum Kind {
    BROKEN_RULE(Severity.ERROR),
    ROUTER_UNAVAILABLE(Severity.ERROR),
    IMPOSSIBLE_STEP(Severity.ERROR),
    FORWARDING_LOOP(Severity.ERROR),
    STRANDED_TRAFFIC(Severity.ERROR),
    LOSS_INSIDE_STEP(Severity.ERROR),
    LIMIT_EXCEEDED(Severity.ERROR),
    FAILURE_LIMIT_EXCEEDED(Severity.ERROR),
    UNSAFE_BACK_OUT(Severity.ERROR),
    WINDOW_TOO_SHORT(Severity.ERROR),
    CONFLICTING_CHANGES(Severity.ERROR),
    CALENDAR_INCOMPLETE(Severity.ERROR),
    OVERLOAD(Severity.WARNING),
    ACCEPTED_LOSS_INSIDE_STEP(Severity.WARNING),
    COLLATERAL_LOSS(Severity.WARNING),
    INEFFECTIVE_DRAIN(Severity.WARNING),
    SPLIT_AREA(Severity.WARNING),
    UNAVOIDED_MICRO_LOOP(Severity.WARNING),
    PATH_CHOICE(Severity.WARNING),
    ACCEPTED_LOSS(Severity.INFO),
    WORST_FAILURE(Severity.INFO),
    CHANGED_EXIT(Severity.INFO),
    MICRO_LOOP(Severity.INFO);

    private final Severity severity;

    Kind(Severity severity) {
      this.severity = severity;
    }

    /** That of a step which is not allowed where it stands. */
    public static Kind of(Breach breach) {
      if (breach.rule() != null) {
        return BROKEN_RULE;
      }
      return breach.routerDown() ? ROUTER_UNAVAILABLE : IMPOSSIBLE_STEP;
    }

    public Severity severity() {
      return severity;
    }

    /** The stable name: "limit-exceeded". */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** One without figures of its own. */
  public Finding(Kind kind, int step, String headline, String message, String advice) {
    this(kind, step, headline, message, advice, null);
  }

  public Severity severity() {
    return kind.severity();
  }

  public boolean isError() {
    return severity() == Severity.ERROR;
  }

  /** The largest demands that the step moves onto a link that is over its limit. */
  public List<Reroute> causes() {
    return violation instanceof Violation.OverLimit over ? over.causes() : List.of();
  }
}
