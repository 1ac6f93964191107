package org.graceful.plans.drift;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.engine.network.Network;
import org.graceful.importers.device.Device;

/**
 * How a network and its configs differ.
 *
 * @param details what the network merely leaves out
 * @param awaited further differences, which a change that is done has caused
 */
record Drift(
    List<DriftFinding> differences,
    List<DriftFinding> details,
    Optional<Diagnostic> detailsWarning,
    List<DriftFinding> awaited) {
  static Drift between(
      NetworkDecl declaration,
      NetworkText text,
      Network network,
      Network actual,
      List<Device> devices) {
    Set<String> expected =
        declaration.getAwaited().stream()
            .flatMap(AwaitedConfigs::checksumsOf)
            .collect(Collectors.toSet());
    List<DriftFinding> differences = new NetworkDrift(text, network, actual, devices).all();
    MissingDetails missing = MissingDetails.of(text, network, actual);
    Predicate<DriftFinding> counts =
        each -> expected.isEmpty() || !expected.contains(each.checksum());
    List<DriftFinding> details = missing.differences().stream().filter(counts).toList();
    return new Drift(
        differences.stream().filter(counts).toList(),
        details,
        missing.warning().filter(any -> !details.isEmpty()),
        Stream.concat(differences.stream(), missing.differences().stream())
            .filter(counts.negate())
            .toList());
  }

  Stream<DriftFinding> all() {
    return Stream.concat(differences.stream(), details.stream());
  }
}
