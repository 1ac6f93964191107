package org.graceful.cli.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.plans.imported.ImportPrinter;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the new plan goes: a file, or standard output. */
final class PlanOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead of standard output.")
  private @Nullable Path file;

  @Option(
      names = "--force",
      description = "Replace a file that was edited, or that this command did not write.")
  private boolean force;

  /** The file, unless the plan is for standard output. */
  Optional<OutputFile> open(String command, List<Path> inputs) throws InputException {
    return file == null ? Optional.empty() : Optional.of(OutputFile.at(file, command, inputs));
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  boolean isForced() {
    return force;
  }

  /** Paths in a plan on standard output are relative to the working directory. */
  static ImportPrinter printer(Optional<OutputFile> file) {
    return new ImportPrinter(file.map(OutputFile::folder).orElse(Path.of("")));
  }
}
