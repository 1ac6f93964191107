package org.graceful.importers.notices;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graceful.engine.Progress;
import org.graceful.text.ErrorCollector;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.FolderContents;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;

/**
 * Reads carriers' notices, and keeps the latest revision of each. A file's content decides its
 * format.
 */
public final class Notices {
  private static final long MOST_BYTES = 16L << 20;
  private static final int MOST_FILES = 10_000;

  private Notices() {}

  /** Whether the file is a calendar, an e-mail or a parsed notice. */
  public static boolean recognises(Path path) {
    try {
      return recognises(TextFile.read(path, MOST_BYTES));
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
   * The notices of the files and folders that no later revision replaces, cancellations included,
   * in the order of their windows. One faulty notice fails them all, as it may be the latest.
   */
  public static List<Notice> read(
      List<Path> paths, Consumer<InputProblem> warnings, Progress progress) throws InputException {
    List<Notice> notices = new ArrayList<>();
    ErrorCollector errors = new ErrorCollector();
    for (Path path : FolderContents.expand(paths, MOST_FILES)) {
      progress.checkCancelled();
      errors.attempt(
          () -> {
            List<Notice> found = read(TextFile.read(path, MOST_BYTES), warnings);
            String none =
                "holds no maintenance notice as iCalendar or as the JSON of circuit-maintenance-parser";
            if (found.isEmpty() && paths.contains(path)) {
              throw new InputException(path, none);
            } else if (found.isEmpty() && !path.toString().endsWith(".gnl")) {
              warnings.accept(InputProblem.Kind.LEFT_OUT.at(Place.of(path), none));
            }
            notices.addAll(found);
          });
    }
    errors.throwIfAny();
    if (notices.isEmpty()) {
      throw new InputException(paths.get(0), "holds no maintenance notice");
    }
    return latest(notices, warnings);
  }

  private static List<Notice> read(TextFile file, Consumer<InputProblem> warnings)
      throws InputException {
    if (!recognises(file)) {
      return List.of();
    }
    file.codePageNote().ifPresent(warnings);
    if (JsonNotices.recognises(file)) {
      return JsonNotices.read(file);
    }
    if (!MailParts.recognises(file)) {
      return CalendarNotices.read(file.text(), line -> new Place(file.path(), line), warnings);
    }
    List<Notice> notices = new ArrayList<>();
    for (String calendar : MailParts.calendars(file)) {
      notices.addAll(CalendarNotices.read(calendar, line -> Place.of(file.path()), warnings));
    }
    return notices;
  }

  private static List<Notice> latest(List<Notice> notices, Consumer<InputProblem> warnings) {
    Map<List<String>, List<Notice>> revisions =
        notices.stream()
            .collect(
                Collectors.groupingBy(
                    notice -> List.of(notice.provider().toLowerCase(Locale.ROOT), notice.uid()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // A cancellation may carry nothing but the UID.
    for (Notice notice : notices) {
      List<List<String>> named =
          revisions.keySet().stream()
              .filter(key -> !key.get(0).isEmpty() && key.get(1).equals(notice.uid()))
              .limit(notice.provider().isEmpty() ? 2 : 0)
              .toList();
      if (named.size() == 1) {
        revisions.computeIfAbsent(named.get(0), key -> new ArrayList<>()).add(notice);
        revisions.remove(List.of("", notice.uid()));
      }
    }
    return revisions.values().stream()
        .flatMap(all -> newest(all, warnings).stream())
        .sorted(
            Comparator.comparing(
                    (Notice notice) ->
                        notice
                            .window()
                            .map(window -> window.start().toInstant())
                            .orElse(Instant.MAX))
                .thenComparing(Notice::id))
        .toList();
  }

  /**
   * The highest sequence wins, and among equals the latest stamp. One revision may have several
   * windows. Where a cancellation ties with a window, the window stays: that is the safe side.
   */
  private static Collection<Notice> newest(
      List<Notice> revisions, Consumer<InputProblem> warnings) {
    boolean numbered = revisions.stream().allMatch(notice -> notice.sequence().isPresent());
    Comparator<Notice> bySequence = Comparator.comparingInt(notice -> notice.sequence().orElse(0));
    Comparator<Notice> byStamp = Comparator.comparing(notice -> notice.stamp().orElse(Instant.MIN));
    Comparator<Notice> age =
        numbered ? bySequence.thenComparing(byStamp) : byStamp.thenComparing(bySequence);
    Notice last = Collections.max(revisions, age);
    // The events of one file may be stamped a moment apart.
    List<Notice> current =
        revisions.stream()
            .filter(notice -> age.compare(notice, last) == 0 || isWrittenWith(notice, last))
            .toList();
    List<Notice> standing = current.stream().filter(notice -> !notice.isCancelled()).toList();
    if (!standing.isEmpty() && standing.size() < current.size()) {
      warnings.accept(
          InputProblem.Kind.ASSUMED.at(
              last.place(),
              "notice "
                  + Excerpt.of(last.id())
                  + " is both cancelled and announced in its latest revision, and is taken to stand; ask the carrier"));
    }
    Map<List<Object>, Notice> distinct = new LinkedHashMap<>();
    (standing.isEmpty() ? List.of(last) : standing)
        .forEach(
            notice -> distinct.putIfAbsent(List.of(notice.window(), notice.circuits()), notice));
    return distinct.values();
  }

  private static boolean isWrittenWith(Notice notice, Notice other) {
    return notice.place().file().equals(other.place().file())
        && notice.sequence().equals(other.sequence())
        && Duration.between(
                    notice.stamp().orElse(Instant.EPOCH), other.stamp().orElse(Instant.EPOCH))
                .abs()
                .toMinutes()
            == 0;
  }
}
