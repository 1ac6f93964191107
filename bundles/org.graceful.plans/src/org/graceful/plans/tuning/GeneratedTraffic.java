package org.graceful.plans.tuning;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.dsl.print.TrafficPrinter;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.traffic.OriginColumns;
import org.graceful.text.spelling.Csv;
import org.graceful.text.spelling.Units;

/**
 * A synthetic or estimated matrix, as a table and as a plan that declares it.
 *
 * @param recipe how it was made, for people
 * @param mlu under the network's weights
 */
public record GeneratedTraffic(
    TuningSource source, TrafficMatrix matrix, String recipe, double mlu) {

  private static final int MEGA = 6;

  /** The table that goes with a plan: the same name, ending in .csv. */
  public static Path tableOf(Path plan) {
    return plan.resolveSibling(
        String.valueOf(plan.getFileName()).replaceFirst("\\.[^.]*$", "") + ".csv");
  }

  /** The result in one line. */
  public String report() {
    return "%s demands, %s in all, mlu %s"
        .formatted(matrix.demands().count(), Units.rate(matrix.total()), Units.percent(mlu));
  }

  /** The demands as CSV, with the columns that say where they come from. */
  public String table() {
    List<String> header = new ArrayList<>(List.of("from", "to", "mbps"));
    header.addAll(OriginColumns.headings(matrix.origin()));
    List<Demand> demands = matrix.demands().toList();
    return Csv.table(header, IntStream.range(0, demands.size()).mapToObj(i -> row(demands, i)));
  }

  private List<String> row(List<Demand> demands, int index) {
    Demand demand = demands.get(index);
    BigDecimal mbps = BigDecimal.valueOf(demand.rate()).movePointLeft(MEGA).stripTrailingZeros();
    List<String> cells = new ArrayList<>(List.of(demand.from(), demand.to(), mbps.toPlainString()));
    cells.addAll(OriginColumns.cells(matrix.origin(), index, demands.size()));
    return cells;
  }

  /** The statement that declares the table in a plan beside it. */
  public String declaration(Path table) {
    return TrafficPrinter.fromFile(
        matrix.name(), source.network().name(), String.valueOf(table.getFileName()));
  }

  /** The text for a plan at that path, which reads {@link #tableOf} it. */
  public String plan(Path plan) {
    return source.importFrom(plan.toAbsolutePath().resolveSibling(""))
        + (matrix.origin().isSynthetic()
            ? "// Synthetic: "
            : matrix.origin().isEstimate() ? "// Estimated: " : "// Copied: ")
        + recipe
        + ".\n"
        + declaration(tableOf(plan));
  }
}
