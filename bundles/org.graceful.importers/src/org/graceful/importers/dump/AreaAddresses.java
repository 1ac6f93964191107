package org.graceful.importers.dump;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graceful.importers.Components;

/**
 * An IS-IS area may have several addresses, of which its routers need not all list the same first.
 */
final class AreaAddresses {
  private AreaAddresses() {}

  /** Gives all routers of an area the address that the dumps have first for it. */
  static void unify(List<ListingDraft> levels) {
    List<List<String>> lists =
        levels.stream()
            .flatMap(level -> level.advertisements.stream())
            .map(lsp -> lsp.areaAddresses)
            .filter(addresses -> !addresses.isEmpty())
            .toList();
    Components<String> areas = new Components<>();
    lists.forEach(areas::join);
    Map<String, String> first = new HashMap<>();
    for (List<String> addresses : lists) {
      String own = addresses.get(0);
      addresses.add(0, first.computeIfAbsent(areas.representativeOf(own), area -> own));
    }
  }
}
