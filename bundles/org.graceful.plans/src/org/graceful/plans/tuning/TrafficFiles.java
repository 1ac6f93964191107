package org.graceful.plans.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.file.Signature;
import org.graceful.text.file.TextFile;

/** The two files of a generated matrix: a table, and the plan that declares it. */
public record TrafficFiles(OutputFile plan, OutputFile table) {
  /** The command that writes them. */
  public static final String COMMAND = "traffic";

  /** Those for a plan at that path. The plan has the checksum of its table. */
  public static TrafficFiles at(Path path, TuningSource source) throws InputException {
    OutputFile plan = source.output(path, COMMAND);
    Path table = GeneratedTraffic.tableOf(plan.folder().resolve(path.getFileName()));
    return new TrafficFiles(
        plan, source.output(table, COMMAND).recordedIn(plan.text().map(TextFile::text).orElse("")));
  }

  /** Whether the file or its table would be that file of counters, or in that folder of them. */
  public static boolean wouldBeAmong(Path file, Path counters) {
    Path source = LocalPaths.identity(LocalPaths.tidy(counters));
    return Stream.of(file, GeneratedTraffic.tableOf(file))
        .anyMatch(target -> LocalPaths.identity(LocalPaths.tidy(target)).startsWith(source));
  }

  public List<OutputFile> both() {
    return List.of(plan, table);
  }

  /** Writes both, or neither if one has changed since it was read. */
  public void write(GeneratedTraffic traffic) throws InputException {
    String rows = traffic.table();
    plan.requireUnchanged();
    table.write(rows);
    plan.write(
        Signature.sign(
            COMMAND,
            sentence ->
                "%s\n// %s. That of the table is %s.\n"
                    .formatted(traffic.plan(table.path()), sentence, Signature.checksum(rows))));
  }
}
