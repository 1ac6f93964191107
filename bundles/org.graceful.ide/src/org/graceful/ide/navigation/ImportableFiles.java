package org.graceful.ide.navigation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.config.ConfigFiles;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/**
 * What a folder holds that a plan could start from. Configs are told by the content of a few files
 * in each folder, and tables by their names and first lines.
 *
 * @param configs the folders of router configs, the fullest first
 * @param tables the files that look like traffic tables
 * @param cabling the files that say which interfaces are joined
 */
public record ImportableFiles(List<Path> configs, List<Path> tables, List<Path> cabling) {
  /** That of a folder with nothing in it. */
  public static final ImportableFiles EMPTY = new ImportableFiles(List.of(), List.of(), List.of());

  private static final int MOST_FOLDERS = 200;
  private static final int SAMPLED_IN_A_FOLDER = 5;
  private static final long MOST_BYTES = 16L << 20;
  private static final int DEEPEST = 4;
  private static final int MOST_TABLES_IN_A_FOLDER = 40;
  private static final Pattern NOT_A_DEMAND =
      Pattern.compile("(?i)\\b(interface|if_?name|capacity|weight)");
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|xlsx|demands)");

  private interface Sign {
    boolean isIn(TextFile file) throws InputException;
  }

  /** Hidden folders are passed over. */
  public static ImportableFiles of(Path root, Progress progress) {
    Map<Path, Integer> configs = new TreeMap<>();
    List<Path> tables = new ArrayList<>();
    List<Path> cabling = new ArrayList<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MOST_FOLDERS && !waiting.isEmpty(); seen++) {
      progress.checkCancelled();
      Path folder = waiting.remove();
      List<Path> entries = entriesOf(folder);
      entries.stream()
          .filter(
              entry ->
                  Files.isDirectory(entry) && entry.getNameCount() - root.getNameCount() <= DEEPEST)
          .forEach(waiting::add);
      List<Path> files = entries.stream().filter(Files::isRegularFile).toList();
      for (Path file :
          files.stream()
              .filter(each -> isTable(each) || Cabling.isNamedLikeOne(each))
              .limit(MOST_TABLES_IN_A_FOLDER)
              .toList()) {
        if (has(file, Cabling::recognises)) {
          cabling.add(file);
        } else if (isTable(file) && !has(file, ImportableFiles::listsInterfaces)) {
          tables.add(file);
        }
      }
      List<Path> candidates =
          files.stream()
              .filter(
                  file ->
                      !isTable(file)
                          && !file.toString().matches("(?i).*\\.(gnl|md|html|json|ya?ml)"))
              .toList();
      if (candidates.stream()
          .limit(SAMPLED_IN_A_FOLDER)
          .anyMatch(file -> has(file, ConfigFiles::isConfig))) {
        configs.put(folder, candidates.size());
      }
    }
    return new ImportableFiles(gathered(configs, root), tables, cabling);
  }

  /** Where each router has a folder of its own, their common parent is the folder to import. */
  private static List<Path> gathered(Map<Path, Integer> counts, Path root) {
    Map<Path, Integer> totals = new TreeMap<>();
    counts.forEach(
        (folder, count) -> {
          Path parent = folder.resolveSibling("");
          boolean oneOfMany =
              !folder.equals(root)
                  && counts.keySet().stream()
                          .filter(other -> other.resolveSibling("").equals(parent))
                          .count()
                      > 2;
          totals.merge(oneOfMany ? parent : folder, count, Integer::sum);
        });
    return totals.keySet().stream()
        .sorted(Comparator.comparing(folder -> -totals.getOrDefault(folder, 0)))
        .toList();
  }

  private static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .limit(ConfigFiles.MOST)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static boolean isTable(Path file) {
    return TABLE_NAME.matcher(file.toString()).matches();
  }

  /** Counters and tables of links are no traffic tables. */
  private static boolean listsInterfaces(TextFile file) {
    return NOT_A_DEMAND.matcher(file.beginning().lines().findFirst().orElse("")).find();
  }

  private static boolean has(Path file, Sign sign) {
    try {
      return sign.isIn(TextFile.read(file, MOST_BYTES));
    } catch (InputException notText) {
      return false;
    }
  }
}
