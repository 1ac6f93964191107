package org.graceful.cli.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.TextTable;
import org.graceful.cli.report.ColumnNumbers;
import org.graceful.study.experiment.ParameterSetting;
import org.graceful.study.experiment.Scheme;
import org.graceful.study.experiment.SchemeSummary;
import org.graceful.study.experiment.SolveTimes;
import org.graceful.text.spelling.Units;

/** A study's main figures, for the terminal. */
final class StudyText {
  private static final List<Scheme> COMPARED =
      List.of(Scheme.NS_PLUS, Scheme.AOS, Scheme.OS, Scheme.AUTO);

  private StudyText() {}

  static void print(List<SchemeSummary> summaries, List<SolveTimes.Timing> timings, Output out) {
    Map<ParameterSetting, List<SchemeSummary>> points =
        summaries.stream()
            .collect(
                Collectors.groupingBy(
                    SchemeSummary::point, LinkedHashMap::new, Collectors.toList()));
    int experiments = summaries.stream().mapToInt(SchemeSummary::experiments).max().orElse(0);
    if (experiments > 0) {
      out.line(
          "Mean cost reduction over NS in " + experiments + " experiments (or as in brackets)");
      reductions(points, experiments).print(out);
      out.line("");
    }
    if (!timings.isEmpty()) {
      out.line("Seconds to solve, by job size");
      times(timings).print(out);
      out.line("");
    }
  }

  private static TextTable reductions(
      Map<ParameterSetting, List<SchemeSummary>> points, int experiments) {
    List<TextTable.Column> columns = new ArrayList<>();
    Stream.of("problem", "weights", "metric", "traffic")
        .map(TextTable.Column::text)
        .forEach(columns::add);
    Stream.of("p_f", "jobs").map(TextTable.Column::number).forEach(columns::add);
    COMPARED.forEach(scheme -> columns.add(TextTable.Column.number(scheme.label())));
    TextTable table = new TextTable(columns);
    points.forEach(
        (point, group) -> {
          List<String> cells = new ArrayList<>();
          cells.add(point.scenario().problem());
          cells.add(point.scenario().keyword());
          cells.add(point.metric().keyword());
          cells.add(point.model().keyword());
          cells.add(Units.decimal(point.perturbation(), 3));
          cells.add(Units.decimal(group.get(0).meanJobs(), 1));
          COMPARED.forEach(scheme -> cells.add(reduction(group, scheme, experiments)));
          table.row(cells);
        });
    return table;
  }

  private static String reduction(List<SchemeSummary> group, Scheme scheme, int experiments) {
    return group.stream()
        .filter(summary -> summary.scheme() == scheme)
        .map(
            summary ->
                (summary.experiments() == experiments ? "" : "(" + summary.experiments() + ") ")
                    + ColumnNumbers.percent(summary.meanReduction()))
        .findFirst()
        .orElse("-");
  }

  private static TextTable times(List<SolveTimes.Timing> timings) {
    List<Integer> sizes =
        timings.stream().map(SolveTimes.Timing::jobs).distinct().sorted().toList();
    List<TextTable.Column> columns = new ArrayList<>(List.of(TextTable.Column.text("")));
    sizes.forEach(size -> columns.add(TextTable.Column.number(String.valueOf(size))));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (SolveTimes.Timing timing : timings) {
      rows.computeIfAbsent(
              timing.scenario().problem() + " " + timing.scheme().label(),
              name -> new ArrayList<>(Collections.nCopies(sizes.size(), "-")))
          .set(sizes.indexOf(timing.jobs()), String.format(Locale.ROOT, "%.3f", timing.seconds()));
    }
    TextTable table = new TextTable(columns);
    rows.forEach(
        (name, cells) -> table.row(Stream.concat(Stream.of(name), cells.stream()).toList()));
    return table;
  }
}
