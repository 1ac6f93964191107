package org.graceful.plans.calendar;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.calendar.ScheduledChange;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.WindowLength;
import org.graceful.engine.review.Window;
import org.graceful.plans.check.CheckPipeline;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.plans.timeline.PlanOutlines;
import org.graceful.plans.timeline.SearchScope;
import org.graceful.plans.timeline.Surroundings;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * Holds each change against the others on the same network at the same time, in this file or in
 * saved ones nearby. An overlap is a warning, and a conflict an error.
 */
public final class OverlapCheck implements FileCheck {
  private final PlanOutlines outlines = new PlanOutlines();
  private final CheckPipeline reader = new CheckPipeline(GnlSyntax.standard(), List.of());

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    Map<Path, CheckedFile> read = new HashMap<>();
    Map<SearchScope, Surroundings> listed = new HashMap<>();
    Path identity = LocalPaths.identity(file.file());
    for (CheckedChange change : file.changes()) {
      Window active = Neighbours.activeTime(change, progress.muted()).orElse(null);
      if (active == null) {
        continue;
      }
      SearchScope scope = SearchScope.of(change.declaration());
      Surroundings around = listed.computeIfAbsent(scope, Surroundings::of);
      findings.dependsOn(around.folder());

      Neighbours neighbours = new Neighbours(change, active, progress.muted());
      neighbours.addFrom(file);
      for (Path path : around.files()) {
        if (outlines.of(path, Sources.DISK).mayOverlap(active)
            && !LocalPaths.identity(path).equals(identity)) {
          CheckedFile other =
              read.computeIfAbsent(
                  path, plan -> reader.run(plan, Sources.DISK, Depth.QUICK, progress.muted()));
          if (scope.includes(other.document())) {
            other.dependencies().forEach(findings::dependsOn);
            neighbours.addFrom(other);
          }
        }
      }
      judge(change, active, neighbours, findings, progress);
      neighbours
          .lateEnd()
          .ifPresent(message -> report(change, Code.WINDOW_TOO_SHORT, message, findings));
    }
  }

  private static void judge(
      CheckedChange change,
      Window active,
      Neighbours neighbours,
      Findings findings,
      Progress progress) {
    Overlaps overlaps = new Overlaps(Optional.of(active), neighbours.changes, neighbours.unknown);
    Optional<Overlaps.Judged> judged =
        change.assessment().map(order -> overlaps.judge(order, progress));
    findings.overlaps(change, overlaps);
    judged.ifPresent(each -> findings.assessment(change, each.order()));

    String harmless =
        judged
            .flatMap(Overlaps.Judged::peak)
            .map(peak -> " They do not conflict: at worst " + peak + ".")
            .orElse("");
    for (ScheduledChange other : overlaps.others()) {
      report(
          change,
          Code.OVERLAPPING_WINDOWS,
          "The window overlaps that of %s by %s%s.%s"
              .formatted(
                  other.label(),
                  Units.duration(neighbours.overlapWith(other.active())),
                  isOutage(change.change()) || isOutage(other.change())
                      ? ", with the steps around the carrier's outage"
                      : "",
                  harmless),
          findings);
    }
    for (String draft : neighbours.drafts) {
      report(
          change,
          Code.OVERLAPPING_WINDOWS,
          "The window overlaps that of %s, which has errors. They are simulated together once it is mended."
              .formatted(draft),
          findings);
    }
    judged.stream()
        .flatMap(each -> each.order().verdict().errors().stream())
        .filter(error -> !change.assessment().orElseThrow().verdict().errors().contains(error))
        .forEach(error -> report(change, Code.of(error.kind()), spell(change, error), findings));
  }

  private static boolean isOutage(Change change) {
    WindowLength window = change.window();
    return window != null && window.carrierOutage();
  }

  private static String spell(CheckedChange change, Finding error) {
    return (Prose.sentence(change.stepPrefix(error.step()) + error.message())
            + " "
            + error.advice())
        .strip();
  }

  private static void report(CheckedChange change, Code code, String message, Findings findings) {
    findings.report(
        Diagnostic.of(change.windowLocation().orElseThrow(), code, message)
            .inChange(change.name()));
  }
}
