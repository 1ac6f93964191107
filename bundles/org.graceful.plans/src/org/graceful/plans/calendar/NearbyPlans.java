package org.graceful.plans.calendar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.review.Window;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.InputException;
import org.graceful.text.file.FolderContents;
import org.graceful.text.file.TextFile;

/**
 * Finds the other plans that may have a change at the same time. They are searched for below the
 * folder that holds both a plan and the file of its network. A plan that declares its own network
 * is compared with those in its own folder, and with those below whose own search finds it.
 * Thread-safe.
 */
final class NearbyPlans {
  static final int MOST_ENTRIES = 20_000;

  private static final Pattern TIME = Pattern.compile("\"(\\d{4}-\\d\\d-\\d\\d)[ Tt]\\d");

  /** The same moment can have dates this far apart in two zones. */
  private static final int ZONE_DAYS = 2;

  private final Map<Path, Dates> known = new ConcurrentHashMap<>();

  /** The first and the last date that a version of a file mentions, in their ISO spelling. */
  private record Dates(List<Object> version, String first, String last) {}

  /** Where to search. */
  record Scope(Path folder, boolean withSubfolders) {
    static Scope of(Path plan, Path network) {
      Path folder = plan.resolveSibling("");
      while (!network.startsWith(folder) && folder.getParent() != null) {
        folder = Objects.requireNonNull(folder.getParent());
      }
      return new Scope(folder, !plan.equals(network));
    }

    /** All that is in and below the folder. */
    Scope deep() {
      return new Scope(folder, true);
    }

    /**
     * Whether a plan in or below the folder counts. An archive of plans that stand alone does not.
     */
    boolean includes(CheckedFile plan) {
      return withSubfolders
          || Stream.concat(Stream.of(plan.document()), plan.document().imports().stream())
              .anyMatch(file -> folder.startsWith(of(plan.file(), file.source().file()).folder()));
    }

    FolderContents contents() {
      return FolderContents.of(folder, withSubfolders, MOST_ENTRIES);
    }
  }

  /**
   * Whether the file is a plan with times on both sides of the window, or near it. It is not
   * parsed.
   */
  boolean mayOverlap(Path file, Window window) {
    if (!LocalPaths.isPlan(file)) {
      return false;
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      List<Object> version = List.of(attributes.lastModifiedTime(), attributes.size());
      Dates dates = known.get(file);
      // Two saves in quick succession can leave the same time and size.
      boolean fresh =
          attributes.lastModifiedTime().toInstant().plusSeconds(3).isAfter(Instant.now());
      if (dates == null || !dates.version().equals(version)) {
        dates = read(file, fresh ? List.of() : version);
        known.put(file, dates);
      }
      return dates.first().compareTo(window.end().toLocalDate().plusDays(ZONE_DAYS).toString()) <= 0
          && dates.last().compareTo(window.start().toLocalDate().minusDays(ZONE_DAYS).toString())
              >= 0;
    } catch (IOException | InputException unreadable) {
      // Its own check says so.
      return false;
    }
  }

  private static Dates read(Path file, List<Object> version) throws InputException {
    List<String> dates =
        TIME.matcher(TextFile.read(file, InputLimit.FILE_BYTES.most()).text())
            .results()
            .map(match -> match.group(1))
            .sorted()
            .toList();
    return dates.isEmpty()
        ? new Dates(version, "", "")
        : new Dates(version, dates.get(0), dates.get(dates.size() - 1));
  }
}
