package org.graceful.plans.drift;

import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.AwaitsDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.importers.device.Device;
import org.graceful.text.InputException;

/**
 * A change can be done before its configs reach the repository. Its "awaits" line then holds the
 * checksums of the differences that this causes. Just those are no drift, so the configs can show
 * the old state or the new one, but nothing else.
 */
public final class AwaitedConfigs {
  private final ConfigCache cache = new ConfigCache();

  static Stream<String> checksumsOf(AwaitsDecl line) {
    return Stream.of(line.getDifferences().split(" "));
  }

  /** The checksums of a network's drift. Empty if it names no configs that can be read. */
  public Optional<Set<String>> driftOf(
      NetworkDecl declaration, Network network, Progress progress) {
    try {
      return declaration.getConfigs() == null
          ? Optional.empty()
          : Optional.of(
              checksums(
                  new ConfigComparison(declaration, network, cache, progress).with(network).all()));
    } catch (InputException | InvalidPathException reportedByTheCheck) {
      return Optional.empty();
    }
  }

  /** The edit by which the network awaits a change's configs. */
  public static TextEdit awaiting(NetworkDecl declaration, String change, Set<String> checksums) {
    return new NetworkText(declaration)
        .belowConfigs(
            "awaits " + Words.name(change) + " " + Words.string(String.join(" ", checksums)));
  }

  /** The changes that the actual network does not show yet, each with one of its differences. */
  public static Map<String, String> missingFrom(
      Network actual, List<Device> devices, NetworkDecl declaration, Network declared) {
    Drift drift =
        Drift.between(declaration, new NetworkText(declaration), declared, actual, devices);
    Map<String, String> missing = new LinkedHashMap<>();
    for (AwaitsDecl line : declaration.getAwaited()) {
      differenceOf(line, drift).ifPresent(found -> missing.put(line.getChange(), found.message()));
    }
    return missing;
  }

  private static Optional<DriftFinding> differenceOf(AwaitsDecl line, Drift drift) {
    List<String> checksums = checksumsOf(line).toList();
    return drift.awaited().stream().filter(each -> checksums.contains(each.checksum())).findFirst();
  }

  /** The edit that removes one of a network's lines. */
  public static TextEdit removal(AwaitsDecl line) {
    LinkedFile document = LinkedFile.of(line);
    return new StatementEdits(document.source()).remove(document.locate(line));
  }

  static Diagnostic diagnostic(AwaitsDecl line, Drift drift) {
    Location at = LinkedFile.of(line).locate(line);
    String change = Words.name(line.getChange());
    return differenceOf(line, drift).isPresent()
        ? Diagnostic.of(
            at,
            Code.CONFIGS_BEHIND,
            "The configs do not yet show change "
                + change
                + ", which is done. Merge its configs. If it was backed out, remove this line and import again.")
        : Diagnostic.of(
                at,
                Code.CONFIGS_CAUGHT_UP,
                "The configs have moved on since change "
                    + change
                    + " was done, so this line can go.")
            .withFixes(List.of(new Fix("Remove the line", List.of(removal(line)))));
  }

  /**
   * For a change that follows others whose configs are awaited: the checksums of what the configs
   * show now of the parts that it alters, and of what they will show once only those others are
   * merged.
   */
  public Set<String> onTheWay(
      NetworkDecl declaration, Network before, Network after, Progress progress)
      throws InputException {
    ConfigComparison configs = new ConfigComparison(declaration, after, cache, progress);
    List<DriftFinding> awaited = configs.with(after).awaited();

    List<DriftFinding> replaced = configs.ifTheyShowed(before, after).toList();
    Set<Location> places =
        replaced.stream().map(DriftFinding::location).collect(Collectors.toSet());
    return checksums(
        Stream.concat(
            replaced.stream(), awaited.stream().filter(each -> places.contains(each.location()))));
  }

  private static Set<String> checksums(Stream<DriftFinding> findings) {
    return findings.map(DriftFinding::checksum).collect(Collectors.toCollection(TreeSet::new));
  }
}
