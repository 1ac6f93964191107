package org.graceful.plans.check;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keeps the last plan of each file, for as long as memory allows. An editor's text has a slot of
 * its own, so that typing does not evict the saved version.
 */
final class LoadedPlanCache {
  private final Cache<Slot, LoadedPlan> plans = CacheBuilder.newBuilder().softValues().build();

  private record Slot(Path file, boolean unsaved) {}

  Optional<LoadedPlan> find(Path file, String text) {
    return find(new Slot(file, false), text).or(() -> find(new Slot(file, true), text));
  }

  private Optional<LoadedPlan> find(Slot slot, String text) {
    return Optional.ofNullable(plans.getIfPresent(slot))
        .filter(plan -> plan.document().source().text().equals(text));
  }

  void keep(LoadedPlan plan, boolean unsaved) {
    Path file = plan.document().source().file();
    boolean sameAsSaved = find(new Slot(file, false), plan.document().source().text()).isPresent();
    plans.put(new Slot(file, unsaved && !sameAsSaved), plan);
  }
}
