package org.graceful.plans.imported;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.importers.pipeline.Imported;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * The file that an import goes to. If it has the imported network already, the import updates what
 * its source tells and keeps the rest. Otherwise the rule of {@link OutputFile} holds.
 */
public final class NetworkFile {
  /** The command that writes it. */
  public static final String COMMAND = "import";

  private final OutputFile file;
  private final @Nullable CheckedFile earlier;

  /**
   * What an import would make of the file.
   *
   * @param changes a line for each thing that an update changes
   * @param names the file's name for each imported network
   * @param loss why the file cannot be updated and what replacing it would lose, if anything
   */
  public record Outcome(
      String text,
      boolean updates,
      List<String> changes,
      List<String> names,
      Optional<String> loss) {

    /** The changes, and for an update a last line that sums them up. */
    public List<String> report() {
      String sum =
          changes.isEmpty()
              ? "The file is up to date."
              : "Updated the file in "
                  + Units.count(changes.size(), "place")
                  + ", and kept the rest.";
      return Stream.concat(changes.stream(), Stream.of(sum).filter(line -> updates)).toList();
    }
  }

  private NetworkFile(OutputFile file, @Nullable CheckedFile earlier) {
    this.file = file;
    this.earlier = earlier;
  }

  /** Reads what the file holds. */
  public static NetworkFile of(OutputFile file, Progress progress) {
    Path path = file.path().toAbsolutePath().normalize();
    return new NetworkFile(
        file,
        file.text()
            .map(text -> Sources.overlay(Map.of(path, text.text())))
            .map(sources -> new PlanChecker().check(path, sources, Depth.QUICK, progress))
            .filter(checked -> !checked.document().declarations(NetworkDecl.class).isEmpty())
            // A config has lines that begin with "network" too, and no error may quote it.
            .filter(
                checked ->
                    LocalPaths.isPlan(path) || checked.document().parsed().errors().isEmpty())
            .orElse(null));
  }

  /** The networks that it has now, which may know cables that the configs do not. */
  public List<Network> networks() {
    return earlier == null ? List.of() : earlier.networks();
  }

  /** Works out the new text, and writes nothing. */
  public Outcome outcome(Imported imported, Progress progress) {
    ImportPrinter printer = new ImportPrinter(file.folder());
    List<String> names = imported.networks().stream().map(Network::name).toList();
    if (earlier == null) {
      return new Outcome(printer.networks(imported), false, List.of(), names, file.loss());
    }
    try {
      return new ImportMerge(earlier, imported, printer, progress).outcome();
    } catch (MergeException obstacle) {
      String why = "It cannot be updated: " + obstacle.getMessage();
      return new Outcome(
          printer.networks(imported),
          false,
          List.of("Replaced the whole file. " + why),
          names,
          file.loss()
              .map(loss -> "your edits")
              .or(
                  () ->
                      Optional.of("the result of a change that is done")
                          .filter(any -> awaitsConfigs(earlier)))
              .or(() -> Optional.of("its traffic").filter(any -> dropsTraffic(earlier, imported)))
              .map(
                  lost ->
                      why
                          + " Replacing the whole file, as --force does, would lose "
                          + lost
                          + "."));
    }
  }

  private static boolean awaitsConfigs(CheckedFile earlier) {
    return earlier.document().declarations(NetworkDecl.class).stream()
        .anyMatch(network -> !network.getAwaited().isEmpty());
  }

  private static boolean dropsTraffic(CheckedFile earlier, Imported imported) {
    Set<String> brought =
        imported.traffic().stream().map(each -> each.matrix().name()).collect(Collectors.toSet());
    return earlier.document().declarations(TrafficDecl.class).stream()
        .anyMatch(traffic -> !brought.contains(traffic.getName()));
  }

  /**
   * Writes the outcome.
   *
   * @param force whether the user has agreed to its loss
   */
  public void write(Outcome outcome, boolean force) throws InputException {
    if (outcome.updates()) {
      file.write(file.text().orElseThrow().encode(outcome.text()));
    } else if (earlier != null && outcome.loss().isPresent() && !force) {
      throw new InputException(file.path(), "nothing was written. " + outcome.loss().get());
    } else {
      file.replaceable(force).write(outcome.text());
    }
  }
}
