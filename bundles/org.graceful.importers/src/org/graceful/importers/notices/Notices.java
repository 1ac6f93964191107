package org.graceful.importers.notices;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.graceful.engine.Progress;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.FolderContents;
import org.graceful.text.file.TextFile;

/**
 * Carriers' notices, as read from files whose content decides their format.
 *
 * @param latest those that no later revision replaces, cancellations included, in the order of
 *     their windows
 * @param unread an error for each notice that could not be read, and that may revise one of those
 */
public record Notices(List<Notice> latest, List<InputProblem> unread) {
  private static final long MOST_BYTES = 16L << 20;
  private static final int MOST_FILES = 10_000;

  public Notices {
    latest = List.copyOf(latest);
    unread = List.copyOf(unread);
  }

  /** Whether the file is a calendar, an e-mail or a parsed notice, even one that is too large. */
  public static boolean recognises(Path path) {
    try {
      return recognises(TextFile.read(path));
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static boolean recognises(TextFile file) {
    return MailParts.recognises(file)
        || JsonNotices.recognises(file)
        || CalendarNotices.START.matcher(file.beginning()).find();
  }

  /**
   * Reads the files and folders. A faulty notice does not keep the others from being read.
   *
   * @throws InputException if none can be read, or the input as a whole is past a limit
   */
  public static Notices read(List<Path> paths, Consumer<InputProblem> warnings, Progress progress)
      throws InputException {
    NoticeCollector found = new NoticeCollector(warnings);
    for (Path path : FolderContents.expand(paths, MOST_FILES)) {
      progress.checkCancelled();
      found.attempt(() -> read(path, paths.contains(path), found));
    }
    if (found.notices().isEmpty()) {
      throw found.unread().isEmpty()
          ? new InputException(paths.get(0), "holds no maintenance notice")
          : new InputException(found.unread());
    }
    return new Notices(new Revisions(warnings).latest(found.notices()), found.unread());
  }

  private static void read(Path path, boolean named, NoticeCollector found) throws InputException {
    TextFile file = TextFile.read(path, MOST_BYTES);
    int before = found.count();
    if (recognises(file)) {
      file.codePageNote().ifPresent(found.warnings);
      if (MailParts.recognises(file)) {
        MailParts.read(file, found);
      } else if (JsonNotices.recognises(file)) {
        JsonNotices.read(file, found);
      } else {
        CalendarNotices.read(file.text(), line -> new Place(path, line), found);
      }
    }
    String none =
        "holds no maintenance notice as iCalendar or as the JSON of circuit-maintenance-parser";
    if (found.count() == before && named) {
      throw new InputException(path, none);
    } else if (found.count() == before && !path.toString().endsWith(".gnl")) {
      found.warnings.accept(InputProblem.Kind.LEFT_OUT.at(Place.of(path), none));
    }
  }
}
