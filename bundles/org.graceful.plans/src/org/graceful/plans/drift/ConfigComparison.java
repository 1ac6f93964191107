package org.graceful.plans.drift;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.OtherUnits;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.config.Configs;
import org.graceful.importers.config.Counterparts;
import org.graceful.importers.config.PortInventory;
import org.graceful.text.InputException;

/** A network's configs, to be held against it or against what changes make of it. */
final class ConfigComparison {
  private final NetworkDecl declaration;
  private final NetworkText text;
  private final Configs configs;
  private final Domain actual;

  /**
   * @throws InvalidPathException if the network names no local folder
   */
  ConfigComparison(NetworkDecl declaration, Network declared, ConfigCache cache, Progress progress)
      throws InputException {
    this.declaration = declaration;
    text = new NetworkText(declaration);
    Path folder = folderOf(declaration);
    configs = cache.read(folder, progress).cabledAs(declared, progress);
    actual =
        new Counterparts(configs)
            .of(declared)
            .orElseThrow(
                () ->
                    new InputException(
                        folder, "none of its routers is in this protocol, area or level there"));
  }

  static Path folderOf(NetworkDecl declaration) {
    return LocalPaths.resolve(LinkedFile.of(declaration).source().file(), declaration.getConfigs());
  }

  OtherUnits otherUnits(Network network) {
    return PortInventory.of(network, configs);
  }

  /** Why the configs are unlikely to be those of the whole network. */
  Optional<String> implausibility() {
    return configs.coverage(List.of(actual)).doubt();
  }

  /** For a network with the parts that the declaration has. */
  Drift with(Network network) {
    return Drift.between(declaration, text, network, actual.network(), configs.devices());
  }

  /** How the network would differ from configs that give an earlier state of it. */
  Stream<DriftFinding> ifTheyShowed(Network earlier, Network network) {
    Drift drift = Drift.between(declaration, text, network, earlier, configs.devices());
    return Stream.concat(drift.all(), drift.awaited().stream());
  }
}
