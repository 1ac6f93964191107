package org.graceful.ui.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Bottleneck;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.ide.session.ChangeResult;
import org.graceful.ide.session.FileResult;
import org.graceful.ide.session.SearchState;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.TradeOffs;
import org.graceful.plans.search.PlannedChange;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.ui.workbench.ShownChange;

/** The Schedule view's summary line. */
final class ScheduleSummary {
  private static final int MOST_WAYS_OUT = 2;
  private static final String SEPARATOR = "  \u00b7  ";

  private ScheduleSummary() {}

  static String of(Optional<ShownChange> focus) {
    return focus
        .map(
            shown ->
                shown
                    .change()
                    .map(
                        change ->
                            of(change)
                                + SEPARATOR
                                + approval(shown.result().orElseThrow(), change.checked())
                                + advice(change))
                    .or(() -> shown.result().map(ScheduleSummary::withoutChange))
                    .orElse("Checking..."))
        .orElse("Open a plan (.gnl) to see its steps.");
  }

  static String of(ChangeResult result) {
    Objective objective = result.checked().change().objective();
    String written = result.written().map(ScheduleSummary::cost).orElse("order is not valid");
    List<String> parts = new ArrayList<>(List.of("written " + written));
    result
        .written()
        .filter(order -> !objective.isRisk())
        .ifPresent(order -> parts.add("peak MLU " + Units.percent(order.peakMlu())));
    result
        .best()
        .ifPresent(
            best -> {
              parts.add("best " + cost(best));
              result.written().flatMap(order -> gain(order, best)).ifPresent(parts::add);
            });
    parts.add(status(result));
    List<String> earlier = result.checked().start().earlierNames();
    if (!earlier.isEmpty()) {
      parts.add(ControlCharacters.escape("after " + Prose.allOf(earlier, 3)));
    }
    return result.checked().name()
        + ", "
        + objective.label()
        + ":  "
        + String.join(SEPARATOR, parts);
  }

  /** The check has judged the approvals already; a fingerprint takes too long for the UI thread. */
  private static String approval(FileResult result, CheckedChange change) {
    Set<Location> lapsed =
        result.checked().diagnostics().stream()
            .filter(
                each ->
                    each.code() == Code.STALE_APPROVAL || each.code() == Code.UNKNOWN_FINGERPRINT)
            .map(Diagnostic::location)
            .collect(Collectors.toSet());
    List<String> reviewers =
        change.approvals().stream()
            .filter(each -> !lapsed.contains(each.location()))
            .map(Approval::reviewer)
            .distinct()
            .toList();
    long open =
        change.doubts().stream().filter(doubt -> change.acceptanceOf(doubt).isEmpty()).count();
    String doubts = open == 0 ? "" : ", with " + Units.count(open, "open doubt");
    if (reviewers.isEmpty()) {
      return (change.approvals().isEmpty() ? "not approved" : "approval is stale") + doubts;
    }
    return "approved by " + ControlCharacters.escape(Prose.allOf(reviewers, 3)) + doubts;
  }

  private static String withoutChange(FileResult result) {
    List<String> names = result.checked().changeNames();
    Optional<String> shown = names.stream().filter(result.checked()::looksDone).findFirst();
    if (shown.isPresent() && !result.checked().hasErrors()) {
      return ControlCharacters.escape(
          "The network already shows the result of "
              + shown.get()
              + ". Plan > Mark Done records it.");
    } else if (!result.checked().doneChanges().isEmpty() && !result.checked().hasErrors()) {
      return "This change is done. Plan > Create Ticket shows the ticket that was run.";
    } else if (names.isEmpty() && !result.checked().hasErrors()) {
      return "This file holds no change. File > New > Graceful Change plans one.";
    }
    return result.checked().diagnostics().stream()
        .filter(each -> each.isError() && !each.code().concernsOrder())
        .findFirst()
        .map(
            error -> "Cannot be planned. Line " + error.location().line() + ": " + error.headline())
        .orElse("Cannot be planned.");
  }

  private static String cost(Assessment order) {
    String cost = order.change().objective().metric().format(order.cost());
    Optional<Finding> gravest =
        order.verdict().errors().stream().min(Comparator.comparing(Finding::kind));
    if (gravest.isPresent()) {
      return cost + " (" + fault(gravest.get()) + ")";
    }
    return order.stranded() > 0 ? cost + " (with accepted loss)" : cost;
  }

  private static String fault(Finding error) {
    return switch (error.kind()) {
      case STRANDED_TRAFFIC, FORWARDING_LOOP -> "strands traffic";
      case LIMIT_EXCEEDED, FAILURE_LIMIT_EXCEEDED -> "breaks a limit";
      default -> error.headline();
    };
  }

  /** An order that keeps the limits, or loses less traffic, may well cost more: that is no gain. */
  private static Optional<String> gain(Assessment written, Assessment best) {
    double saved = written.cost() - best.cost();
    return saved >= 0 && written.cost() > 0
        ? Optional.of("gain " + Units.percent(saved / written.cost()))
        : Optional.empty();
  }

  private static String status(ChangeResult result) {
    SearchState search = result.search();
    return switch (search.status()) {
      case NOT_RUN -> "not searched";
      case RUNNING -> "searching...";
      case STOPPED -> "search stopped, not proven";
      case REFUSED -> search.refusal();
      case DONE -> search.outcome().map(outcome -> verdict(result, outcome)).orElse("");
    };
  }

  private static String verdict(ChangeResult result, PlannedChange outcome) {
    Optional<Assessment> failing = result.best().filter(best -> !best.feasible());
    if (failing.isPresent()) {
      return outcome.impossible()
          ? "proven: no order meets the limits"
          : "no order found that meets the limits (not proven)";
    }
    if (outcome.proven()) {
      return "proven";
    }
    if (outcome.result().costProven()) {
      return "peak proven, the rest is not";
    }
    Metric metric = result.checked().change().objective().metric();
    OptionalDouble bound = outcome.result().lowerBound();
    return "not proven"
        + (bound.isPresent()
            ? " (no order is below " + metric.format(bound.getAsDouble()) + ")"
            : "");
  }

  /** On a line of its own: what helps if no order fits, or else what the best order makes worse. */
  private static String advice(ChangeResult result) {
    Optional<Bottleneck> bottleneck =
        result
            .best()
            .filter(best -> !best.feasible() && result.search().status() == SearchState.Status.DONE)
            .flatMap(Bottleneck::of);
    Optional<QuickFix> weights = result.temporaryWeights();
    if (weights.isPresent()) {
      return "\n" + weights.get().label() + ". Plan > Add Temporary Weights does that.";
    }
    if (bottleneck.isPresent()) {
      return "\n"
          + Stream.concat(
                  Stream.of("At best, " + Prose.sentence(bottleneck.get().message())),
                  result.search().outcome().orElseThrow().waysOut().stream().limit(MOST_WAYS_OUT))
              .collect(Collectors.joining(" "));
    }
    return result
        .written()
        .flatMap(written -> result.better().map(best -> new TradeOffs(written, best).remarks()))
        .filter(remarks -> !remarks.isEmpty())
        .map(remarks -> "\nAbout the best order: " + String.join(" ", remarks))
        .orElse("");
  }
}
