package org.graceful.dsl.values;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.MigrateJob;
import org.graceful.dsl.gnl.WeightsDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;

/**
 * The text of changes that are over, and of the weights that only they use. It was written for an
 * earlier network, so nothing that is found in it counts.
 */
public record FinishedWork(List<Location> ranges) {
  /** That of the file's changes which pass the test. */
  public static FinishedWork in(LinkedFile document, Predicate<ChangeDecl> isOver) {
    Map<Boolean, List<ChangeDecl>> byEnd =
        document.declarations(ChangeDecl.class).stream().collect(Collectors.partitioningBy(isOver));
    List<ChangeDecl> over = byEnd.getOrDefault(true, List.of());
    Set<WeightsDecl> unused = weightsOf(over);
    unused.removeAll(weightsOf(byEnd.getOrDefault(false, List.of())));
    unused.retainAll(document.declarations(WeightsDecl.class));
    return new FinishedWork(
        Stream.concat(over.stream(), unused.stream()).map(document::locate).toList());
  }

  /** That of the changes which are marked done. */
  public static FinishedWork markedIn(LinkedFile document) {
    return in(document, change -> change.getDone() != null);
  }

  static Set<WeightsDecl> weightsOf(List<ChangeDecl> changes) {
    return changes.stream()
        .flatMap(change -> change.getJobs().stream())
        .filter(MigrateJob.class::isInstance)
        .flatMap(job -> Stream.ofNullable(((MigrateJob) job).getWeights()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** A name that is declared twice counts, since it makes the other one ambiguous. */
  public boolean excuses(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    return diagnostic.code() != Code.DUPLICATE_NAME
        && ranges.stream()
            .anyMatch(range -> range.file().equals(at.file()) && range.touches(at.offset()));
  }
}
