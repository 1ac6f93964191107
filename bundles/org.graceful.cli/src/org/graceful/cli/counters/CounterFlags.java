package org.graceful.cli.counters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Style;
import org.graceful.cli.console.TextTable;
import org.graceful.engine.estimation.CounterFit;
import org.graceful.importers.counters.CounterOptions;
import org.graceful.importers.table.Convention;
import org.graceful.plans.counters.EstimatedTraffic;
import org.graceful.plans.tuning.TuningSource;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import picocli.CommandLine.Option;

/** The part of {@code graceful traffic} that estimates from counters. */
public final class CounterFlags {
  private static final int MOST_ROWS = 40;

  @Option(
      names = "--counters",
      paramLabel = "PATH",
      arity = "1",
      description =
          "Estimate the matrix from interface rates: a table, an export of Grafana, InfluxDB, Prometheus or LibreNMS, captures of 'show interfaces', or a folder of them. May be repeated.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of counters' rates that state none: bit/s, bytes/s, Mbit/s and so on.")
  private String unit = "";

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "The sample of the counters to take. Default: the busiest.")
  private String moment = "";

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description =
          "Of --at, and of counters' times that state none, such as Europe/London. Default: UTC.")
  private String zone = "";

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The counters' decimal mark, where 1.250 or 1,250 could also be thousands.")
  private String decimal = "";

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "day-first or month-first, for counters' dates such as 01/02/2027.")
  private String dates = "";

  @Option(
      names = "--numbers",
      paramLabel = "stored|shown",
      description = "Which counts, where a workbook's format scales a number and names no unit.")
  private String numbers = "";

  @Option(
      names = "--alias",
      paramLabel = "NAME=ROUTER",
      description = "What the counters call a router. May be repeated.")
  private List<String> aliases = new ArrayList<>();

  @Option(
      names = "--explain",
      description = "Show the fit of every link, and not only of the 40 worst.")
  private boolean explain;

  /** None unless an estimate is asked for. */
  public List<Path> paths() throws CommandException {
    if (paths.isEmpty() && (explain || !(unit + moment).isEmpty() || !aliases.isEmpty())) {
      throw CommandException.badCall("--unit, --at, --alias and --explain need --counters");
    }
    if (paths.isEmpty() && !(zone + decimal + dates + numbers).isEmpty()) {
      throw CommandException.badCall("--zone, --decimal, --dates and --numbers need --counters");
    }
    return paths;
  }

  /** Reads the counters and fits a matrix to them. Warnings are printed even if that fails. */
  public EstimatedTraffic estimate(TuningSource source, String name, Console console)
      throws CommandException, InputException {
    List<InputProblem> warnings = new ArrayList<>();
    try (ProgressBar progress = console.progress()) {
      Map<Convention.Question, String> answers =
          Map.of(
              Convention.Question.ZONE,
              zone,
              Convention.Question.DECIMAL,
              decimal,
              Convention.Question.DATES,
              dates,
              Convention.Question.NUMBERS,
              numbers);
      CounterOptions options =
          EstimatedTraffic.options(unit, moment, answers, aliases, source.network());
      return EstimatedTraffic.from(paths, options, source, name, warnings::add, progress);
    } catch (IllegalArgumentException refusal) {
      throw CommandException.badCall(String.valueOf(refusal.getMessage()));
    } finally {
      warnings.forEach(console::report);
    }
  }

  /** Prints how well each link fits. */
  public void report(EstimatedTraffic traffic, Output out, Console console) {
    TextTable table =
        new TextTable(
            List.of(
                TextTable.Column.text("link"),
                TextTable.Column.number("measured"),
                TextTable.Column.number("estimated"),
                TextTable.Column.number("off by"),
                TextTable.Column.text("")));
    List<CounterFit> fits = traffic.fits();
    long shown =
        explain
            ? fits.size()
            : Math.max(MOST_ROWS, fits.stream().filter(EstimatedTraffic::isFlagged).count());
    fits.stream()
        .limit(shown)
        .forEach(
            fit ->
                table.row(
                    EstimatedTraffic.isFlagged(fit) ? Style.WARNING : Style.PLAIN,
                    EstimatedTraffic.cells(fit)));
    table.print(out);
    if (shown < fits.size()) {
      out.line("and " + (fits.size() - shown) + " more, which --explain shows");
    }
    out.line();
    traffic.advice().forEach(advice -> console.warning(Console.display(paths.get(0)), advice));
    traffic.summary().forEach(out::line);
  }
}
