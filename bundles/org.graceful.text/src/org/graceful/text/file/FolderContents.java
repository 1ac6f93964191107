package org.graceful.text.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.text.InputException;

/**
 * The files in and below a folder, nearest first and in the order of their names. Hidden entries
 * and links to folders are passed over.
 *
 * @param folders those that were listed
 * @param complete false if there were too many entries, or a folder could not be listed
 */
public record FolderContents(List<Path> files, List<Path> folders, boolean complete) {
  public FolderContents {
    files = List.copyOf(files);
    folders = List.copyOf(folders);
  }

  /** Looks at that many entries at most, and into subfolders only if asked to. */
  public static FolderContents of(Path folder, boolean withSubfolders, int mostEntries) {
    List<Path> files = new ArrayList<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(folder));
    List<Path> folders = new ArrayList<>();
    boolean complete = true;
    int left = mostEntries;
    while (!waiting.isEmpty() && left >= 0) {
      folders.add(waiting.element());
      try (Stream<Path> entries = Files.list(waiting.remove())) {
        for (Path entry :
            entries
                .filter(each -> !String.valueOf(each.getFileName()).startsWith("."))
                .limit(left + 1L)
                .sorted()
                .toList()) {
          left--;
          if (!Files.isDirectory(entry)) {
            files.add(entry);
          } else if (withSubfolders && !Files.isSymbolicLink(entry)) {
            waiting.add(entry);
          }
        }
      } catch (IOException | UncheckedIOException unreadable) {
        complete = false;
      }
    }
    return new FolderContents(files, folders, complete && left >= 0);
  }

  /** The paths, with all the files of a folder in its place. An empty folder is an error. */
  public static List<Path> expand(List<Path> paths, int mostEntries) throws InputException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      FolderContents contents =
          Files.isDirectory(path)
              ? of(path, true, mostEntries)
              : new FolderContents(List.of(path), List.of(), true);
      if (!contents.complete()) {
        throw new InputException(
            path,
            "cannot be listed in full, or holds more than the limit of " + mostEntries + " files");
      }
      if (contents.files().isEmpty()) {
        throw new InputException(path, "is an empty folder");
      }
      files.addAll(contents.files());
    }
    return files.stream().distinct().toList();
  }
}
