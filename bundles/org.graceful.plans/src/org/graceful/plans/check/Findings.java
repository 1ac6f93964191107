package org.graceful.plans.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.gnl.EarlierChange;
import org.graceful.dsl.source.InputLimit;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.plans.timeline.ListedChange;

/**
 * Collects what one check finds: diagnostics, facts about each change, and the files that it
 * depends on.
 */
public final class Findings {
  private final Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
  private final Set<Path> dependencies = new LinkedHashSet<>();

  private final Map<String, List<Doubt>> doubts = new HashMap<>();
  private final Map<String, OtherUnits> otherUnits = new HashMap<>();

  private final Map<String, Overlaps> overlaps = new HashMap<>();
  private final Map<String, Assessment> assessments = new HashMap<>();
  private final Map<String, ReviewFigures> figures = new HashMap<>();
  private final Set<String> changesWithErrors = new HashSet<>();
  private Map<EarlierChange, ListedChange> named = Map.of();

  public void report(Diagnostic diagnostic) {
    byFile.computeIfAbsent(diagnostic.location().file(), file -> new ArrayList<>()).add(diagnostic);
    diagnostic.change().filter(any -> diagnostic.isError()).ifPresent(changesWithErrors::add);
  }

  /** Takes back the diagnostics so far that pass the test. */
  void dismiss(Predicate<Diagnostic> moot) {
    byFile.values().forEach(inFile -> inFile.removeIf(moot));
  }

  boolean hasErrorsIn(String change) {
    return changesWithErrors.contains(change);
  }

  /**
   * Notes a doubt that bears on the change. It becomes a warning and stops the change's approval
   * and ticket, unless the change accepts it.
   */
  public void doubt(CheckedChange change, Doubt doubt) {
    doubts.computeIfAbsent(change.name(), name -> new ArrayList<>()).add(doubt);
  }

  /** Turns the warnings of that code which are about no one change into notes. */
  public void accept(Code code) {
    for (List<Diagnostic> inFile : byFile.values()) {
      inFile.replaceAll(
          each ->
              each.code() == code && each.change().isEmpty()
                  ? Diagnostic.of(each.location(), Code.ACCEPTED_DOUBT, each.message())
                      .withFixes(each.fixes())
                  : each);
    }
  }

  List<Doubt> doubtsOf(String change) {
    return List.copyOf(doubts.getOrDefault(change, List.of()));
  }

  /** Notes what a network's configs have on its ports. */
  public void otherUnits(Network network, OtherUnits units) {
    otherUnits.put(network.name(), units);
  }

  OtherUnits otherUnitsOf(Network network) {
    return otherUnits.getOrDefault(network.name(), OtherUnits.WITHOUT_CONFIGS);
  }

  /** Notes a file or folder, present or not, whose change calls for a new check. */
  public void dependsOn(Path path) {
    dependencies.add(path.toAbsolutePath().normalize());
  }

  /** File by file, and in the order of the text. */
  List<Diagnostic> diagnostics() {
    return byFile.values().stream()
        .flatMap(
            all ->
                all.stream()
                    .distinct()
                    .sorted(Comparator.comparingInt(each -> each.location().offset())))
        .toList();
  }

  /** The same, but cut off after so many errors in a file that nobody would read on. */
  List<Diagnostic> shownDiagnostics() {
    List<Diagnostic> shown = new ArrayList<>();
    Map<Path, Integer> errors = new LinkedHashMap<>();
    for (Diagnostic diagnostic : diagnostics()) {
      int count =
          diagnostic.isError() ? errors.merge(diagnostic.location().file(), 1, Integer::sum) : 0;
      if (!InputLimit.ERRORS.isExceededBy(count)) {
        shown.add(diagnostic);
      } else if (count == InputLimit.ERRORS.most() + 1) {
        shown.add(
            Diagnostic.of(
                diagnostic.location(),
                Code.TOO_MANY_ERRORS,
                "From here on, errors are not shown. Mend the earlier ones first."));
      }
    }
    return List.copyOf(shown);
  }

  Set<Path> dependencies() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(dependencies));
  }

  /** Notes the simulation of the change's written order, in place of an earlier one. */
  public void assessment(CheckedChange change, Assessment written) {
    assessments.put(change.name(), written);
  }

  Optional<Assessment> assessmentOf(String change) {
    return Optional.ofNullable(assessments.get(change));
  }

  /** Notes the figures of a change's review, which are slow to work out. */
  public void figures(CheckedChange change, ReviewFigures worked) {
    figures.put(change.name(), worked);
  }

  Optional<ReviewFigures> figuresOf(String change) {
    return Optional.ofNullable(figures.get(change));
  }

  void named(Map<EarlierChange, ListedChange> changes) {
    named = changes;
  }

  Map<EarlierChange, ListedChange> named() {
    return named;
  }

  /** Notes what else happens during the change's window. */
  public void overlaps(CheckedChange change, Overlaps around) {
    overlaps.put(change.name(), around);
  }

  Overlaps overlapsOf(String change) {
    return overlaps.getOrDefault(change, Overlaps.NONE);
  }
}
