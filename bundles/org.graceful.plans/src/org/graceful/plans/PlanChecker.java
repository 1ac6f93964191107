package org.graceful.plans;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.plans.approval.ApprovalCheck;
import org.graceful.plans.calendar.OverlapCheck;
import org.graceful.plans.check.CheckPipeline;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.doubts.AcceptanceCheck;
import org.graceful.plans.doubts.GuessedCapacityCheck;
import org.graceful.plans.doubts.TrafficDoubts;
import org.graceful.plans.doubts.UnmodelledCheck;
import org.graceful.plans.drift.DriftCheck;
import org.graceful.plans.notices.CircuitCheck;
import org.graceful.plans.timeline.NearbyChanges;

/**
 * The one check behind the builder, the command line and the language server. It is thread-safe,
 * and caches imports and traffic files by their content, so make one and keep it.
 */
public final class PlanChecker {
  private final List<FileCheck> fullChecks =
      List.of(
          // A doubt may bear only beside another change, so this comes first.
          new OverlapCheck(),
          new DriftCheck(),
          new UnmodelledCheck(),
          new GuessedCapacityCheck(),
          new TrafficDoubts(),
          new CircuitCheck(),

          // These two come after all that find doubts.
          new AcceptanceCheck(),
          new ApprovalCheck());

  private final CheckPipeline pipeline = new CheckPipeline(GnlSyntax.standard(), fullChecks);

  /**
   * Loads the file with its imports and traffic files, and checks it. Bad input of any kind becomes
   * a diagnostic.
   *
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public CheckedFile check(Path file, Sources sources, Depth depth, Progress progress) {
    return pipeline.run(file, sources, depth, progress);
  }

  /**
   * The doubts of a plan whose written orders have been simulated already: a full check, but
   * without the diagnostics about their steps.
   *
   * @param orders by the name of the change
   */
  public CheckedFile checkSimulated(
      Path file, Sources sources, Map<String, Assessment> orders, Progress progress) {
    return pipeline.run(file, sources, Depth.FULL, orders, progress);
  }

  /** The changes around those of a checked plan, for one piece of work. */
  public NearbyChanges nearby(CheckedFile file, Sources sources, Progress progress) {
    return pipeline.nearby(file, sources, progress);
  }
}
