package org.graceful.plans.approval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.review.Rating;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.plans.check.Approval;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;

/**
 * What the traffic and the network made of a change when it was reviewed: its figures and findings.
 * An approval holds them in words.
 *
 * @param findings the steps or subjects, by the code of the finding or doubt
 */
public record ReviewedOutcome(ReviewFigures figures, Map<String, Set<String>> findings) {
  /** By how much a figure may grow before the change needs a new review. */
  private static final BigDecimal MOST_POINTS = BigDecimal.valueOf(5);

  private static final String FIGURES =
      "peak %s%%, risk %s, worst failure %s%% and %s%% cut off, loss %s%%";
  private static final String NUMBER = "(\\d{1,15}(?:\\.\\d)?)";
  private static final Pattern PATTERN =
      Pattern.compile(FIGURES.formatted(NUMBER, "(HIGH|MEDIUM|LOW)", NUMBER, NUMBER, NUMBER));
  private static final String AFTER_CODE = ": ";
  private static final String BETWEEN = ", ";
  private static final int MOST_NAMED = 4;

  static ReviewedOutcome of(ReviewFigures figures, Assessment written, List<Doubt> doubts) {
    Map<String, Set<String>> findings = new TreeMap<>();
    for (Finding finding : written.verdict().findings()) {
      // The worst failure is a figure, and every step has one.
      if (finding.kind() != Finding.Kind.WORST_FAILURE) {
        findings
            .computeIfAbsent(finding.kind().id(), code -> new LinkedHashSet<>())
            .add("step " + finding.step());
      }
    }
    for (Doubt doubt : doubts) {
      Set<String> subjects =
          findings.computeIfAbsent(doubt.code().id(), code -> new LinkedHashSet<>());
      doubt.subjects().forEach(subject -> subjects.addAll(List.of(subject.split(BETWEEN))));
    }
    return new ReviewedOutcome(figures, findings);
  }

  /** That of an approval of version 3, unless its words are damaged. */
  public static Optional<ReviewedOutcome> in(Approval approval) {
    Matcher match =
        PATTERN.matcher(approval.reviewed().isEmpty() ? "" : approval.reviewed().get(0));
    if (!match.matches()) {
      return Optional.empty();
    }
    IntToDoubleFunction fraction =
        group -> new BigDecimal(match.group(group)).movePointLeft(2).doubleValue();
    Map<String, Set<String>> findings = new TreeMap<>();
    for (String text : approval.reviewed().subList(1, approval.reviewed().size())) {
      String[] parts = text.split(AFTER_CODE, 2);
      findings.put(
          parts[0],
          parts.length == 1 ? Set.of() : new LinkedHashSet<>(List.of(parts[1].split(BETWEEN))));
    }
    return Optional.of(
        new ReviewedOutcome(
            new ReviewFigures(
                fraction.applyAsDouble(1),
                Rating.valueOf(match.group(2)),
                fraction.applyAsDouble(3),
                fraction.applyAsDouble(4),
                fraction.applyAsDouble(5)),
            findings));
  }

  /** The figures as an approval has them. */
  public static String spell(ReviewFigures figures) {
    return FIGURES.formatted(
        spelt(figures.peak()),
        figures.rating(),
        spelt(figures.failurePeak()),
        spelt(figures.failureLoss()),
        spelt(figures.loss()));
  }

  /** The figures, and then each kind of finding. */
  List<String> texts() {
    return Stream.concat(
            Stream.of(spell(figures)),
            findings.entrySet().stream()
                .map(
                    each ->
                        each.getKey()
                            + (each.getValue().isEmpty()
                                ? ""
                                : AFTER_CODE + String.join(BETWEEN, each.getValue()))))
        .toList();
  }

  /** Whether that is the peak that the reviewer saw. */
  public boolean hasPeak(double peak) {
    return points(peak).equals(points(figures.peak()));
  }

  /** Whether it has that doubt, for all of its subjects. */
  boolean covers(Doubt doubt) {
    Set<String> seen = findings.get(doubt.code().id());
    return seen != null
        && doubt.subjects().stream()
            .allMatch(subject -> seen.containsAll(List.of(subject.split(BETWEEN))));
  }

  /** For people, each way in which a later outcome goes beyond this one; none if it does not. */
  List<String> exceededBy(ReviewedOutcome now) {
    List<String> reasons = new ArrayList<>();
    grown("its peak", ReviewFigures::peak, now).ifPresent(reasons::add);
    if (now.figures.rating().compareTo(figures.rating()) < 0) {
      reasons.add("its risk rose from " + figures.rating() + " to " + now.figures.rating());
    }
    grown("the peak under its worst failure", ReviewFigures::failurePeak, now)
        .ifPresent(reasons::add);
    grown("the share of traffic that one failure would cut off", ReviewFigures::failureLoss, now)
        .ifPresent(reasons::add);
    grown("the share of traffic that it loses", ReviewFigures::loss, now).ifPresent(reasons::add);
    now.findings.forEach(
        (code, subjects) -> {
          List<String> fresh =
              subjects.stream()
                  .filter(subject -> !findings.getOrDefault(code, Set.of()).contains(subject))
                  .toList();
          // A checksum tells a reader nothing.
          List<String> named =
              fresh.stream().filter(subject -> !subject.matches("[0-9a-f]{12}")).toList();
          if (!fresh.isEmpty() || !findings.containsKey(code)) {
            reasons.add(
                "it has the new finding "
                    + code
                    + (named.isEmpty() ? "" : " (" + Prose.allOf(named, MOST_NAMED) + ")"));
          }
        });
    return reasons;
  }

  private Optional<String> grown(
      String what, ToDoubleFunction<ReviewFigures> figure, ReviewedOutcome now) {
    double was = figure.applyAsDouble(figures);
    double is = figure.applyAsDouble(now.figures);
    return points(is).subtract(points(was)).compareTo(MOST_POINTS) > 0
        ? Optional.of("%s grew from %s%% to %s%%".formatted(what, spelt(was), spelt(is)))
        : Optional.empty();
  }

  private static BigDecimal points(double fraction) {
    return Percent.NEAREST.points(fraction, 1);
  }

  private static String spelt(double fraction) {
    return Percent.NEAREST.number(fraction, 1);
  }
}
