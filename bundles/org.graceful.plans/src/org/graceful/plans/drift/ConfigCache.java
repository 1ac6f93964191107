package org.graceful.plans.drift;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.importers.config.ConfigFiles;
import org.graceful.importers.config.Configs;
import org.graceful.text.InputException;

/**
 * Keeps the configs of the folders read last, since every plan on a network needs the same ones.
 */
final class ConfigCache {
  private static final int MOST_FOLDERS = 4;

  /** Within this time after a write, another may leave the file's time stamp as it is. */
  private static final Duration CLOCK_TICK = Duration.ofSeconds(2);

  private record Stamp(Path file, long size, Instant modified) {}

  private record Entry(List<Stamp> stamps, Configs configs) {}

  private final Cache<Path, Entry> entries =
      CacheBuilder.newBuilder().maximumSize(MOST_FOLDERS).build();

  Configs read(Path folder, Progress progress) throws InputException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder, "is not a folder");
    }
    Instant settled = Instant.now().minus(CLOCK_TICK);
    List<Stamp> stamps = ConfigFiles.in(folder).stream().map(ConfigCache::stamp).toList();
    Entry known = entries.getIfPresent(folder);
    if (known != null && known.stamps().equals(stamps)) {
      return known.configs();
    }
    Configs configs = Configs.read(List.of(folder), progress);
    if (stamps.stream().allMatch(stamp -> stamp.modified().isBefore(settled))) {
      entries.put(folder, new Entry(stamps, configs));
    }
    return configs;
  }

  private static Stamp stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(file, attributes.size(), attributes.lastModifiedTime().toInstant());
    } catch (IOException unreadable) {
      return new Stamp(file, -1, Instant.EPOCH);
    }
  }
}
