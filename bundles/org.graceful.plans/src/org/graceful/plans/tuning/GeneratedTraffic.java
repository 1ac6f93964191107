package org.graceful.plans.tuning;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.graceful.dsl.print.TrafficPrinter;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.traffic.OriginColumns;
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

  /** A spreadsheet would take such a cell for a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@].*");

  private static final Pattern PLAIN = Pattern.compile("[\\w.-]+");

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
    StringBuilder text = new StringBuilder("from,to,mbps");
    OriginColumns.headings(matrix.origin()).forEach(heading -> text.append(',').append(heading));
    List<Demand> demands = matrix.demands().toList();
    for (int i = 0; i < demands.size(); i++) {
      text.append('\n').append(row(demands.get(i)));
      for (String remark : OriginColumns.cells(matrix.origin(), i, demands.size())) {
        text.append(',').append(remark.isEmpty() ? "" : cell(remark));
      }
    }
    return text.append('\n').toString();
  }

  private static String row(Demand demand) {
    BigDecimal mbps = BigDecimal.valueOf(demand.rate()).movePointLeft(MEGA).stripTrailingZeros();
    return cell(demand.from()) + "," + cell(demand.to()) + "," + mbps.toPlainString();
  }

  private static String cell(String name) {
    String text = FORMULA.matcher(name).matches() ? "'" + name : name;
    return PLAIN.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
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
