package org.graceful.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.Depth;

/** What the benchmark's tables share: which rows are wanted, the reference cases, and printing. */
final class Bench {
  private static final double NANOS = 1e9;

  private final PlanChecker checker = new PlanChecker();
  private final Pattern wanted;
  private final Path cases;

  Bench(String pattern, Path cases) {
    wanted = Pattern.compile(pattern);
    this.cases = cases;
  }

  boolean wants(String row) {
    return wanted.matcher(row).find();
  }

  boolean hasCases() {
    return Files.isDirectory(cases);
  }

  /** The wanted rows of a table of known results; none without the reference cases. */
  List<String[]> rows(String table, Function<String[], String> name) throws IOException {
    return hasCases()
        ? Files.readAllLines(cases.resolve(table)).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .filter(row -> wants(name.apply(row)))
            .toList()
        : List.of();
  }

  Change load(String name) {
    return unlimited(
        checker
            .check(cases.resolve(name), Sources.DISK, Depth.QUICK, Progress.NONE)
            .changes()
            .get(0)
            .change());
  }

  /** The baselines solve the paper's problem, in which not even capacity is a limit. */
  private static Change unlimited(Change change) {
    return change.limits().isEmpty() ? change.with(Change.LIMITS, List.of(Limit.Mlu.NONE)) : change;
  }

  /** Some change on that network, for its topology and traffic. */
  Change firstCaseOn(String network) throws IOException {
    try (Stream<Path> files = Files.list(cases.resolve(network))) {
      return load(
          network
              + "/"
              + files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith("_mlu.gnl"))
                  .sorted()
                  .findFirst()
                  .orElseThrow());
    }
  }

  /** Begins a table, unless it has no rows. */
  void heading(List<?> rows, String... columns) {
    if (!rows.isEmpty()) {
      print(
          "%n| %s |%n| --- |%s", String.join(" | ", columns), " ---: |".repeat(columns.length - 1));
    }
  }

  static PlanResult plan(Change change, SearchOptions options) throws SchedulingException {
    return Planner.plan(unlimited(change), change.listedOrder(), options, Progress.NONE);
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / NANOS;
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
