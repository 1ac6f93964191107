package org.graceful.dsl.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.gnl.TrafficUse;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.calendar.ActiveTime;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Prose;

/** Reads which traffic a change is simulated with. */
record TrafficUseReader(Reporter reporter, Map<TrafficDecl, TrafficMatrix> traffic) {
  /** The matrices as they are declared, with one that stands for each time series. */
  Optional<List<TrafficMatrix>> read(ChangeDecl change) {
    if (change.getTraffic().isEmpty()) {
      reporter.report(
          reporter.atName(change),
          Code.MISSING_SETTING,
          "The change has no traffic to be simulated with. Add 'traffic NAME'.");
      return Optional.empty();
    }
    List<TrafficMatrix> declared =
        change.getTraffic().stream()
            .flatMap(use -> Stream.ofNullable(use.getTraffic()).map(traffic::get))
            .filter(Objects::nonNull)
            .toList();
    return Optional.of(declared).filter(all -> all.size() == change.getTraffic().size());
  }

  /**
   * Puts the chosen samples in the place of each time series that {@link #read} gave. After an
   * error the series stays, so that the hours at which the change fits can still be searched.
   */
  Change withSamples(ChangeDecl declaration, Change change, ChangeDetails details) {
    Optional<Window> active = ActiveTime.of(change, details);
    Set<List<String>> seen = new HashSet<>();
    List<TrafficMatrix> matrices = new ArrayList<>();
    for (int i = 0; i < declaration.getTraffic().size(); i++) {
      TrafficUse use = declaration.getTraffic().get(i);
      TrafficMatrix declared = change.traffic().get(i);
      List<TrafficMatrix> chosen =
          new SampleChoice(reporter, declaration, use, active).from(declared);
      matrices.addAll(chosen.isEmpty() ? List.of(declared) : chosen);
      declared
          .estimate()
          .ifPresent(fit -> reporter.report(reporter.at(use), Code.ESTIMATED_TRAFFIC, fit));
      if (!chosen.isEmpty() && !seen.add(chosen.stream().map(TrafficMatrix::name).toList())) {
        reporter.report(
            reporter.at(use),
            Code.DUPLICATE_NAME,
            "The change lists this traffic already. Keep one.");
      } else {
        refuseEmpty(use, chosen);
      }
    }
    return change.with(Change.TRAFFIC, matrices);
  }

  private void refuseEmpty(TrafficUse use, List<TrafficMatrix> chosen) {
    List<TrafficMatrix> empty = chosen.stream().filter(each -> each.total() == 0).toList();
    if (empty.isEmpty()) {
      return;
    }
    if (empty.get(0).series().isEmpty()) {
      reporter.report(
          reporter.at(use),
          Code.EMPTY_TRAFFIC,
          "This traffic loads no link, so every order would look harmless. Give it demands between different routers.");
    } else {
      reporter.report(
          reporter.at(use),
          Code.EMPTY_TRAFFIC,
          "No link is loaded by %s, so every order would look harmless then. A collector may have failed: mend the export, or choose another time."
              .formatted(Prose.allOf(empty.stream().map(TrafficMatrix::name).toList(), 3)));
    }
  }
}
