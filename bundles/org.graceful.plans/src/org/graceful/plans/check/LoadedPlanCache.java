package org.graceful.plans.check;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keeps the last unit of each file, for as long as memory allows. An editor's text has a slot of
 * its own, so that typing does not evict the saved version.
 */
final class LoadedPlanCache {
  private final Cache<Slot, LoadedPlan> units = CacheBuilder.newBuilder().softValues().build();

  private record Slot(Path file, boolean unsaved) {}

  Optional<LoadedPlan> find(Path file, String text) {
    return find(new Slot(file, false), text).or(() -> find(new Slot(file, true), text));
  }

  private Optional<LoadedPlan> find(Slot slot, String text) {
    return Optional.ofNullable(units.getIfPresent(slot))
        .filter(unit -> unit.document().source().text().equals(text));
  }

  void keep(LoadedPlan unit, boolean unsaved) {
    Path file = unit.document().source().file();
    boolean sameAsSaved = find(new Slot(file, false), unit.document().source().text()).isPresent();
    units.put(new Slot(file, unsaved && !sameAsSaved), unit);
  }
}
