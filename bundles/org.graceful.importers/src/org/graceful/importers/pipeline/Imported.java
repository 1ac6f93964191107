package org.graceful.importers.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.config.Configs;
import org.graceful.text.InputProblem;

/**
 * The result of an import.
 *
 * @param networks one for each routing domain, largest first
 * @param configFolder the folder to check for drift, if the input was exactly one
 * @param warnings each at its own place
 * @param report the same grouped, with a summary
 */
public record Imported(
    List<Network> networks,
    List<Traffic> traffic,
    Optional<Path> configFolder,
    List<InputProblem> warnings,
    ImportReport report,
    Source source) {

  /** What the networks were read from, which decides what they can tell. */
  public sealed interface Source {
    /** Configs, which tell all about a router. */
    record FromConfigs(Configs configs) implements Source {}

    /** Dumps, which tell adjacencies and weights, and more only with configs beside them. */
    record FromDumps(List<Domain> parts) implements Source {}

    /**
     * A topology file.
     *
     * @param statesProtocol whether the user has chosen the protocol
     * @param unweighted the links whose weights are made up
     */
    record FromTopology(boolean statesProtocol, Set<String> unweighted) implements Source {}
  }

  /**
   * A traffic file that came with the network.
   *
   * @param positional whether it refers to routers by their position, and so cannot outlive an edit
   */
  public record Traffic(Path file, TrafficMatrix matrix, boolean positional) {}

  public Imported {
    networks = List.copyOf(networks);
    traffic = List.copyOf(traffic);
    warnings = List.copyOf(warnings);
  }
}
