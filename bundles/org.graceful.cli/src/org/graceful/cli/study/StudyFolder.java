package org.graceful.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.engine.change.Metric;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.study.experiment.Outcome;
import org.graceful.study.experiment.SchemeSummary;
import org.graceful.study.experiment.StudyDesign;
import org.graceful.study.experiment.Testbed;
import org.graceful.study.report.StudyCsv;
import org.graceful.text.InputException;
import org.graceful.text.file.AtomicFile;
import org.graceful.text.file.OutputFile;
import org.graceful.text.file.Signature;
import org.graceful.text.file.TextFile;

/** A study's results on disk. They are complete after each experiment, so Ctrl+C loses little. */
final class StudyFolder {
  private static final String SETTINGS = "settings.txt";
  private static final String COMMAND = "study";
  private static final String CHECKSUMS = ".checksums";
  private static final String EXPERIMENTS = "experiments.csv";

  private final Path folder;
  private final List<String> settings;
  private final Map<String, String> checksums = new TreeMap<>();
  private final boolean force;
  private final List<Outcome> outcomes = new ArrayList<>();

  private StudyFolder(Path folder, List<String> settings, boolean force) {
    this.folder = folder;
    this.force = force;
    this.settings = settings;
  }

  /** Starts a study in an empty folder or, if asked to, picks up one with the same settings. */
  static StudyFolder open(
      Path path, Testbed testbed, StudyDesign design, boolean resume, boolean force)
      throws CommandException, InputException, IOException {
    StudyFolder folder = new StudyFolder(path, settings(testbed, design), force);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw CommandException.badCall(Console.display(path) + " is not a folder");
    }
    boolean hasStudy = Files.exists(path.resolve(SETTINGS));
    if (resume && hasStudy) {
      folder.load();
      return folder;
    }
    try (Stream<Path> entries = Files.list(Files.createDirectories(path))) {
      if (entries.findAny().isPresent()) {
        throw CommandException.badCall(
            Console.display(path)
                + " is not empty. Name another folder"
                + (hasStudy ? ", or add --resume." : "."));
      }
    } catch (IOException failure) {
      throw InputException.of(path, "write", failure);
    }
    OutputFile.at(path.resolve(SETTINGS), COMMAND, List.of())
        .replaceable(false)
        .write(String.join("\n", folder.settings) + "\n");
    return folder;
  }

  private static List<String> settings(Testbed testbed, StudyDesign design) {
    CRC32 topology = new CRC32();
    topology.update(NetworkPrinter.network(testbed.network()).getBytes(UTF_8));
    return List.of(
        "network " + testbed.network().name(),
        "topology " + Long.toHexString(topology.getValue()),
        "lwrs " + design.migrations(),
        "metrics " + design.metrics().stream().map(Metric::keyword).toList(),
        "models " + design.models().stream().map(TrafficModel::keyword).toList(),
        "perturbations " + design.perturbations(),
        "job-sizes " + design.jobSizes(),
        "effort " + design.effort(),
        "exact-jobs " + design.exactJobs(),
        "seed " + design.seed());
  }

  private void load() throws CommandException, InputException {
    List<String> saved = TextFile.read(folder.resolve(SETTINGS)).text().lines().toList();
    for (String setting : settings) {
      if (!saved.contains(setting)) {
        throw CommandException.badCall(
            "the study in %s was not run with '%s'. See its %s."
                .formatted(Console.display(folder), setting, SETTINGS));
      }
    }
    if (Files.exists(folder.resolve(CHECKSUMS))) {
      TextFile.read(folder.resolve(CHECKSUMS))
          .text()
          .lines()
          .map(line -> line.split(" ", 2))
          .filter(words -> words.length == 2)
          .forEach(words -> checksums.put(words[1], words[0]));
    }
    if (Files.exists(folder.resolve(EXPERIMENTS))) {
      TextFile rows = TextFile.read(folder.resolve(EXPERIMENTS));
      outcomes.addAll(StudyCsv.readOutcomes(rows));
      // Its rows are written again as they are read, so an edit to them is not lost.
      checksums.put(EXPERIMENTS, Signature.checksum(rows.text()));
    }
    for (String name : checksums.keySet()) {
      output(name).replaceable(force);
    }
    if (!outcomes.isEmpty()) {
      write("summary.csv", StudyCsv.summaries(SchemeSummary.of(outcomes)));
    }
  }

  List<Outcome> outcomes() {
    return List.copyOf(outcomes);
  }

  int experimentsDone() {
    return outcomes.stream().mapToInt(Outcome::experiment).max().orElse(0);
  }

  /** Saves one more experiment. */
  void add(List<Outcome> experiment) {
    outcomes.addAll(experiment);
    try {
      write(EXPERIMENTS, StudyCsv.outcomes(outcomes));
      write("summary.csv", StudyCsv.summaries(SchemeSummary.of(outcomes)));
    } catch (InputException failure) {
      throw new UncheckedIOException(failure.getMessage(), new IOException(failure));
    }
  }

  void write(String name, byte[] content) throws InputException {
    String checksum = OutputFile.checksum(content);
    output(name).recordedIn(checksum).replaceable(force).write(content);
    checksums.put(name, checksum);
    AtomicFile.write(
        folder.resolve(CHECKSUMS),
        checksums.entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey() + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }

  private OutputFile output(String name) throws InputException {
    return OutputFile.at(folder.resolve(name), COMMAND, List.of())
        .recordedIn(checksums.getOrDefault(name, ""));
  }
}
