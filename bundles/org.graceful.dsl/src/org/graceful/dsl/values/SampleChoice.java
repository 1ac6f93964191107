package org.graceful.dsl.values;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.TrafficUse;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.engine.network.WeeklySpan;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * Reads which samples of a time series a change takes. Unless it chooses, those are the samples of
 * its window or, without a window, all of them.
 *
 * @param active when the change may be under way; empty if it has no window, or a faulty one
 */
record SampleChoice(Reporter reporter, ChangeDecl change, TrafficUse use, Optional<Window> active) {
  private static final int MOST_GAPS_NAMED = 3;

  /** The matrices to simulate; none after an error. */
  List<TrafficMatrix> from(TrafficMatrix declared) {
    boolean chooses = use.isPeak() || use.isDuringWindow() || use.getMoment() != null;
    if (declared.series().isEmpty()) {
      return chooses
          ? refuse(
              Code.NO_SAMPLES,
              "This traffic is one matrix and not a time series. Give its name alone.")
          : List.of(declared);
    }
    TrafficSeries series = declared.series().get();
    if (use.getMoment() != null) {
      return atMoment(series);
    } else if (use.isPeak()) {
      return series.at(series.peakTime()).stream().toList();
    } else if (change.getWindow() != null) {
      return active.map(time -> during(series, time)).orElse(List.of());
    } else if (use.isDuringWindow()) {
      return refuse(
          Code.MISSING_SETTING,
          "The change has no window to take samples from. Add one, or give the traffic's name alone for all samples.");
    }
    return series.size() <= TrafficSeries.MOST_AT_ONCE
        ? series.all()
        : refuseOrTakePeak(
            Code.NO_SAMPLES,
            "A change without a window takes all samples, but this traffic has %s and the limit is %s. Add a window; 'graceful window' finds one."
                .formatted(series.size(), TrafficSeries.MOST_AT_ONCE));
  }

  private List<TrafficMatrix> atMoment(TrafficSeries series) {
    try {
      Instant time =
          LocalDateTime.parse(use.getMoment().replace(' ', 'T')).atZone(series.zone()).toInstant();
      List<String> unreported = series.unreportedAt(time);
      if (!unreported.isEmpty()) {
        return refuse(
            Code.DOUBTFUL_SAMPLES,
            "That sample is incomplete. Choose another time." + lacking(unreported));
      }
      return series
          .at(time)
          .map(List::of)
          .orElseGet(
              () ->
                  refuse(
                      Code.NO_SAMPLES,
                      "No sample covers that time. The traffic has %s, in %s."
                          .formatted(series.extent(), series.zone())));
    } catch (DateTimeException malformed) {
      return refuse(Code.BAD_TIME, "A time is written like \"2027-01-12 01:00\".");
    }
  }

  private List<TrafficMatrix> during(TrafficSeries series, Window time) {
    if (series.zoneAssumed()) {
      return askForZone(time.start().getZone());
    }
    WeeklySpan span = WeeklySpan.between(time.start(), time.end());
    List<TrafficMatrix> samples = series.during(span);
    if (samples.isEmpty()) {
      return refuseOrTakePeak(
          Code.NO_SAMPLES,
          "No sample falls on the window's weekdays and hours. The traffic has %s. Export that time too."
              .formatted(series.extent()));
    }
    if (samples.size() > TrafficSeries.MOST_AT_ONCE) {
      return refuseOrTakePeak(
          Code.NO_SAMPLES,
          "%s samples fall on the window's weekdays and hours, and the limit is %s. Export fewer weeks, or the maximum of each hour."
              .formatted(samples.size(), TrafficSeries.MOST_AT_ONCE));
    }
    List<WeeklySpan> uncovered = series.gapsIn(span);
    List<String> gaps =
        uncovered.stream()
            .map(gap -> Units.duration(gap.length()) + " from " + gap.label())
            .toList();
    // An empty sample leaves a gap too, but has a message of its own.
    if (gaps.isEmpty() || samples.stream().anyMatch(sample -> sample.total() == 0)) {
      return samples;
    }
    List<String> unreported = series.unreportedDuring(uncovered);
    return refuseOrTakePeak(
        Code.DOUBTFUL_SAMPLES,
        "The samples do not cover the whole window%s: there is %s for %s. Export that time too.%s"
            .formatted(
                change.getCarrier() == null ? "" : " with the steps before and after it",
                unreported.isEmpty() ? "none" : "no complete one",
                Prose.allOf(gaps, MOST_GAPS_NAMED),
                unreported.isEmpty() ? "" : lacking(unreported)));
  }

  private static String lacking(List<String> routers) {
    return " Rates from %s are missing then, unlike at other times. If there was no traffic, give the rate 0."
        .formatted(Prose.allOf(routers, MOST_GAPS_NAMED));
  }

  private List<TrafficMatrix> askForZone(ZoneId ofWindow) {
    LinkedFile home = LinkedFile.of(use.getTraffic());
    int afterPath = home.locate(use.getTraffic(), Literals.TRAFFIC_DECL__PATH).end();
    List<String> clauses =
        Stream.of(ofWindow.getId(), "UTC")
            .distinct()
            .map(id -> "zone " + Words.string(id))
            .toList();
    reporter.report(
        reporter.at(use),
        Code.DOUBTFUL_SAMPLES,
        "The samples' times state no zone, so it is not known which of them fall into the window. After the path of the traffic file%s, write their zone, such as %s."
            .formatted(
                home == reporter.document() ? "" : " in " + home.source().file().getFileName(),
                Prose.anyOf(clauses)),
        clauses.stream()
            .map(
                clause ->
                    new Fix(
                            "Add " + clause + " to the traffic",
                            List.of(TextEdit.insert(afterPath, " " + clause)))
                        .in(home.source()))
            .toList());
    return List.of();
  }

  private List<TrafficMatrix> refuseOrTakePeak(Code code, String message) {
    int afterName = reporter.document().locate(use, Literals.TRAFFIC_USE__TRAFFIC).end();
    int end = reporter.document().locate(use).end();
    reporter.report(
        reporter.at(use),
        code,
        message + " To take only the sample with the highest sum, write 'at peak'.",
        List.of(
            new Fix(
                "Take the peak alone",
                List.of(new TextEdit(afterName, end - afterName, " at peak")))));
    return List.of();
  }

  private List<TrafficMatrix> refuse(Code code, String message) {
    reporter.report(reporter.at(use), code, message);
    return List.of();
  }
}
