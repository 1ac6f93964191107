package org.graceful.plans.timeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Sources;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** Keeps the outline of each saved plan until its file changes. Thread-safe. */
public final class PlanOutlines {
  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  private record Known(List<Object> version, PlanOutline outline) {}

  /** That of an editor's text, or else of the file. What is no readable plan has no changes. */
  public PlanOutline of(Path file, Sources sources) {
    if (!LocalPaths.isPlan(file)) {
      return PlanOutline.NONE;
    }
    return sources
        .unsavedText(file)
        .map(text -> PlanOutline.of(file, text))
        .orElseGet(() -> saved(file));
  }

  private PlanOutline saved(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      List<Object> version = List.of(attributes.lastModifiedTime(), attributes.size());
      Known entry = known.get(file);
      // Two saves in quick succession can leave the same time and size.
      boolean fresh =
          attributes.lastModifiedTime().toInstant().plusSeconds(3).isAfter(Instant.now());
      if (entry == null || !entry.version().equals(version)) {
        entry =
            new Known(
                fresh ? List.of() : version,
                PlanOutline.of(file, TextFile.read(file, InputLimit.FILE_BYTES.most()).text()));
        known.put(file, entry);
      }
      return entry.outline();
    } catch (IOException | InputException unreadable) {
      // Its own check says so.
      return PlanOutline.NONE;
    }
  }
}
