package org.graceful.importers.dump;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.importers.database.Advertisement.Flag;

/** The LSPs of one IS-IS system in one level: its fragments, and those of its LANs. */
final class SystemLsps {
  /** What its LSP IDs start with: its system ID, or its host name, which may be cut short. */
  final String label;

  final List<AdvertisementDraft> lsps = new ArrayList<>();
  private final Set<List<String>> parts = new HashSet<>();

  private SystemLsps(String label) {
    this.label = label;
  }

  /** Systems may share a label. Then an LSP ID comes again, or the dump has another system ID. */
  static List<SystemLsps> in(ListingDraft level) {
    List<SystemLsps> systems = new ArrayList<>();
    Map<String, SystemLsps> last = new HashMap<>();
    for (AdvertisementDraft lsp : level.advertisements) {
      List<String> part = List.of(lsp.origin.lan(), lsp.part);
      SystemLsps system = last.get(lsp.origin.name());
      if (system == null
          || system.parts.contains(part)
          || !system.lsps.get(0).systemId.equalsIgnoreCase(lsp.systemId)
              && SystemNames.isSystemId(lsp.systemId)) {
        system = new SystemLsps(lsp.origin.name());
        last.put(system.label, system);
        systems.add(system);
      }
      system.parts.add(part);
      system.lsps.add(lsp);
    }
    return systems;
  }

  /** Else its label. A purge carries the name of the router that made it. */
  String hostName() {
    return standing()
        .map(lsp -> lsp.hostName)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(label);
  }

  Optional<String> systemId() {
    return Stream.concat(Stream.of(label), lsps.stream().map(lsp -> lsp.systemId))
        .filter(SystemNames::isSystemId)
        .map(id -> id.toLowerCase(Locale.ROOT))
        .findFirst();
  }

  /** The first fragment of its own LSP, without which the others do not count. */
  Optional<AdvertisementDraft> head() {
    return standing().filter(lsp -> lsp.origin.isRouter() && lsp.part.isEmpty()).findFirst();
  }

  /** Those of the router itself. */
  Stream<NeighbourDraft> entries() {
    return standing().filter(lsp -> lsp.origin.isRouter()).flatMap(lsp -> lsp.neighbours.stream());
  }

  Stream<AdvertisementDraft> standing() {
    return lsps.stream().filter(lsp -> !lsp.flags.contains(Flag.WITHDRAWN));
  }
}
