package org.graceful.plans.calendar;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.Window;
import org.graceful.plans.check.CheckPipeline;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.text.file.FolderContents;

/**
 * Warns of other changes on the same network at the same time, in this file or in saved ones
 * nearby.
 */
public final class OverlapCheck implements FileCheck {
  private final NearbyPlans nearby = new NearbyPlans();
  private final CheckPipeline reader = new CheckPipeline(GnlSyntax.standard(), List.of());

  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    Map<Path, List<CheckedChange>> read = new HashMap<>();
    Map<NearbyPlans.Scope, FolderContents> listed = new HashMap<>();
    Path identity = LocalPaths.identity(file.file());
    for (CheckedChange change : file.changes()) {
      Window window = change.details().window();
      if (window == null) {
        continue;
      }
      NearbyPlans.Scope scope = NearbyPlans.Scope.of(file.file(), fileOfNetwork(file, change));
      FolderContents contents = listed.computeIfAbsent(scope, NearbyPlans.Scope::contents);
      findings.dependsOn(scope.folder());
      if (!contents.complete()) {
        report(
            change,
            Code.CALENDAR_INCOMPLETE,
            "Not all plans around this one were searched for overlapping windows: a folder cannot be listed, or there are more than %s files."
                .formatted(NearbyPlans.MOST_ENTRIES),
            findings);
      }
      List<CheckedChange> others = new ArrayList<>(file.changes());
      contents.files().stream()
          .filter(
              path ->
                  nearby.mayOverlap(path, window) && !LocalPaths.identity(path).equals(identity))
          .forEach(
              path ->
                  others.addAll(
                      read.computeIfAbsent(
                          path,
                          plan ->
                              reader
                                  .run(plan, Sources.DISK, Depth.QUICK, progress.muted())
                                  .changes())));
      for (CheckedChange other : others) {
        Optional<Duration> overlap = overlap(change, other);
        if (overlap.isPresent()) {
          report(
              change,
              Code.OVERLAPPING_WINDOWS,
              new OverlapMessage(change, other).text(overlap.get(), progress),
              findings);
        }
      }
    }
  }

  private static void report(CheckedChange change, Code code, String message, Findings findings) {
    findings.report(
        Diagnostic.of(change.windowLocation().orElseThrow(), code, message)
            .inChange(change.name()));
  }

  private static Path fileOfNetwork(CheckedFile file, CheckedChange change) {
    return LinkedFile.of(file.declarationOf(change.change().network())).source().file();
  }

  /** A change of the same name is the same change, in a copy of its file. */
  private static Optional<Duration> overlap(CheckedChange change, CheckedChange other) {
    Window own = change.details().window();
    Window theirs = other.details().window();
    if (own == null
        || theirs == null
        || change.name().equals(other.name())
        || !isSame(change.change().network(), other.change().network())) {
      return Optional.empty();
    }
    Instant start = Collections.max(List.of(own.start().toInstant(), theirs.start().toInstant()));
    Instant end = Collections.min(List.of(own.end().toInstant(), theirs.end().toInstant()));
    return end.isAfter(start) ? Optional.of(Duration.between(start, end)) : Optional.empty();
  }

  /** Plans that stand alone each have a copy of the network, and not always of the same day. */
  private static boolean isSame(Network one, Network other) {
    long shared = one.routers().stream().filter(router -> other.isRouter(router.name())).count();
    return one.name().equals(other.name())
        && 2 * shared > Math.min(one.routers().size(), other.routers().size());
  }
}
