package org.graceful.tickets.runbook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Channel;
import org.graceful.engine.review.Rating;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Units;

/**
 * A change's risk rating: the first rule that applies, in a list that runs from high to low.
 *
 * @param rule for people, with the figure that met it
 */
public record Risk(Rating level, String rule) {
  private static final double NEARLY_FULL = 0.9;
  private static final double BUSY = 0.7;

  /**
   * The share of all traffic that the work must newly put at the mercy of one failure to rate high.
   */
  private static final double LARGE_LOSS = 0.1;

  /** Every rule that applies, the gravest first; never empty. */
  public static List<Risk> applying(Runbook runbook) {
    Stream<Risk> impacts = CustomerImpact.of(runbook).stream().map(Risk::from);
    Stream<Risk> others =
        Stream.of(
                peak(runbook),
                when(
                    !runbook.backOuts().troubled().isEmpty(),
                    Rating.HIGH,
                    "a back-out breaks a limit or loses traffic"),
                when(
                    Tolerance.exceeds(backOutPeak(runbook), 1),
                    Rating.HIGH,
                    "a back-out overloads a link"),
                lossOnFailure(runbook),
                overloadOnFailure(runbook),
                when(hasOutage(runbook), Rating.MEDIUM, "equipment goes out of service"),
                when(
                    !runbook.gaps().isEmpty(),
                    Rating.MEDIUM,
                    "the operator has to work out some of the commands"))
            .flatMap(Optional::stream);
    List<Risk> rules =
        Stream.concat(others, impacts)
            .distinct()
            .sorted(Comparator.comparing(Risk::level))
            .toList();
    return rules.isEmpty() ? List.of(lowUnlessGuessed(runbook)) : rules;
  }

  /** LOW says that no failure does more harm than before, which a guessed capacity cannot show. */
  private static Risk lowUnlessGuessed(Runbook runbook) {
    List<Channel> guessed = runbook.failures().guessedDetours();
    return guessed.isEmpty()
        ? new Risk(
            Rating.LOW,
            "nothing goes out of service, no traffic is lost and no link exceeds "
                + Units.percent(BUSY))
        : new Risk(
            Rating.MEDIUM,
            "one failure during the work would put more traffic on %s, whose capacity is a guess"
                .formatted(guessed.get(0).label()));
  }

  private static Risk from(CustomerImpact impact) {
    return new Risk(
        impact.degree() == CustomerImpact.Degree.SEVERE ? Rating.HIGH : Rating.MEDIUM,
        impact.reason());
  }

  private static Optional<Risk> peak(Runbook runbook) {
    double peak = runbook.written().peakMlu();
    boolean high = Tolerance.exceeds(peak, NEARLY_FULL);
    return when(
        Tolerance.exceeds(peak, BUSY),
        high ? Rating.HIGH : Rating.MEDIUM,
        "a link exceeds %s (the peak is %s)"
            .formatted(Units.percent(high ? NEARLY_FULL : BUSY), Percent.UP.whole(peak)));
  }

  /** What one failure would cut off on any other night is not this change's doing. */
  private static Optional<Risk> lossOnFailure(Runbook runbook) {
    FailureExposure failures = runbook.failures();
    return failures
        .largestAddedLoss()
        .map(
            worst ->
                new Risk(
                    failures.addedLoss(worst) >= LARGE_LOSS * runbook.change().totalTraffic()
                        ? Rating.HIGH
                        : Rating.MEDIUM,
                    "one failure during the work would cut off %s of %s"
                        .formatted(
                            Rounded.rate(worst.failure().cutOff()),
                            Rounded.rate(runbook.change().totalTraffic()))));
  }

  private static Optional<Risk> overloadOnFailure(Runbook runbook) {
    return runbook
        .failures()
        .highestAddedOverload()
        .map(
            worst ->
                new Risk(
                    Rating.MEDIUM,
                    "one failure during the work would take a link to "
                        + Percent.UP.whole(worst.failure().mlu())));
  }

  private static boolean hasOutage(Runbook runbook) {
    return runbook.change().jobs().stream()
        .anyMatch(
            job ->
                job.match(
                    set -> false,
                    maintain -> true,
                    add -> false,
                    retire -> true,
                    resize -> false,
                    temporary -> false,
                    router -> false));
  }

  private static double backOutPeak(Runbook runbook) {
    return runbook.backOuts().procedures().stream()
        .flatMap(procedure -> procedure.uses().stream())
        .mapToDouble(step -> step.report().peakMlu())
        .max()
        .orElse(0);
  }

  private static Optional<Risk> when(boolean applies, Rating level, String rule) {
    return applies ? Optional.of(new Risk(level, rule)) : Optional.empty();
  }
}
