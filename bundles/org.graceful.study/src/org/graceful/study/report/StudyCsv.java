package org.graceful.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graceful.engine.change.Metric;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.study.experiment.Outcome;
import org.graceful.study.experiment.ParameterSetting;
import org.graceful.study.experiment.Scenario;
import org.graceful.study.experiment.Scheme;
import org.graceful.study.experiment.SchemeSummary;
import org.graceful.study.experiment.SolveTimes;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Csv;
import org.graceful.text.spelling.Units;

/** A study's tables. */
public final class StudyCsv {
  private static final String POINT = "problem,weights,metric,model,perturbation,job_size";
  private static final String OUTCOME =
      "experiment," + POINT + ",scheme,jobs,ns_cost,cost,most_down,strands";
  private static final String SUMMARY =
      POINT
          + ",scheme,experiments,mean_jobs,mean_reduction,standard_error,max_reduction,win_share,"
          + "mean_reduction_of_wins,mean_most_down,max_most_down,stranding";
  private static final int DECIMALS = 6;

  private StudyCsv() {}

  public static byte[] outcomes(List<Outcome> outcomes) {
    return table(
        OUTCOME,
        outcomes,
        each ->
            row(
                each.experiment(),
                each.point(),
                each.scheme().label(),
                each.jobs(),
                exact(each.naiveCost()),
                exact(each.cost()),
                each.mostDown(),
                each.strands()));
  }

  public static byte[] summaries(List<SchemeSummary> summaries) {
    return table(
        SUMMARY,
        summaries,
        each ->
            row(
                each.point(),
                each.scheme().label(),
                each.experiments(),
                Units.decimal(each.meanJobs(), DECIMALS),
                Units.decimal(each.meanReduction(), DECIMALS),
                ifKnown(each.standardError()),
                Units.decimal(each.maxReduction(), DECIMALS),
                Units.decimal(each.winShare(), DECIMALS),
                ifKnown(each.meanReductionOfWins()),
                ifKnown(each.meanMostDown()),
                ifKnown(each.maxMostDown()),
                each.stranding()));
  }

  public static byte[] timings(List<SolveTimes.Timing> timings) {
    return table(
        "problem,scheme,jobs,seconds",
        timings,
        each ->
            List.of(
                each.scenario().problem(),
                each.scheme().label(),
                each.jobs(),
                Units.decimal(each.seconds(), DECIMALS)));
  }

  private static <T> byte[] table(String header, List<T> rows, Function<T, List<Object>> cells) {
    return Csv.table(List.of(header.split(",")), rows.stream().map(cells)).getBytes(UTF_8);
  }

  /** A row in which the parameters of a point, which are several cells, stand in their place. */
  private static List<Object> row(Object... cells) {
    return Stream.of(cells)
        .flatMap(cell -> cell instanceof ParameterSetting point ? point(point) : Stream.of(cell))
        .toList();
  }

  private static Stream<Object> point(ParameterSetting point) {
    return Stream.of(
        point.scenario().problem(),
        point.scenario().keyword(),
        point.metric().keyword(),
        point.model().keyword(),
        exact(point.perturbation()),
        point.jobSize() == 0 ? "" : String.valueOf(point.jobSize()));
  }

  private static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String ifKnown(OptionalDouble value) {
    return value.isPresent() ? Units.decimal(value.getAsDouble(), DECIMALS) : "";
  }

  /** Reads back what {@link #outcomes} wrote. */
  public static List<Outcome> readOutcomes(TextFile file) throws InputException {
    List<String> lines = file.text().lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(OUTCOME)) {
      throw new InputException(file.path(), "does not start with the header that study wrote");
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      try {
        outcomes.add(outcome(lines.get(i).split(",", -1)));
      } catch (IllegalArgumentException changed) {
        throw new InputException(
            new Place(file.path(), i + 1), "this row is not as study wrote it");
      }
    }
    return outcomes;
  }

  private static Outcome outcome(String[] cells) {
    if (cells.length != OUTCOME.split(",").length) {
      throw new IllegalArgumentException();
    }
    ParameterSetting point =
        new ParameterSetting(
            among(Scenario.values(), Scenario::keyword, cells[2]),
            among(Metric.values(), Metric::keyword, cells[3]),
            among(TrafficModel.values(), TrafficModel::keyword, cells[4]),
            new BigDecimal(cells[5]).doubleValue(),
            cells[6].isEmpty() ? 0 : Integer.parseInt(cells[6]));
    return new Outcome(
        Integer.parseInt(cells[0]),
        point,
        among(Scheme.values(), Scheme::label, cells[7]),
        Integer.parseInt(cells[8]),
        new BigDecimal(cells[9]).doubleValue(),
        new BigDecimal(cells[10]).doubleValue(),
        Integer.parseInt(cells[11]),
        among(new Boolean[] {true, false}, String::valueOf, cells[12]));
  }

  private static <T> T among(T[] values, Function<T, String> spelling, String cell) {
    return Arrays.stream(values)
        .filter(value -> spelling.apply(value).equals(cell))
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }
}
