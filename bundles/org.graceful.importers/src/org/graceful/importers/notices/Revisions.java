package org.graceful.importers.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Excerpt;

/** Keeps the latest revision of each notice. In doubt a window stays, which is the safe side. */
record Revisions(Consumer<InputProblem> warnings) {
  /** In the order of their windows. */
  List<Notice> latest(List<Notice> notices) {
    List<Notice> latest =
        byWork(notices).stream()
            .flatMap(all -> current(all).stream())
            .sorted(Comparator.comparing(Revisions::start).thenComparing(Notice::id))
            .toList();
    Map<List<String>, Set<String>> cancelledUids =
        latest.stream()
            .filter(Notice::isCancelled)
            .collect(
                Collectors.groupingBy(
                    Revisions::work, Collectors.mapping(Notice::uid, Collectors.toSet())));
    latest.stream()
        .filter(notice -> notice.announcesWork() && cancelledUids.containsKey(work(notice)))
        .filter(
            notice -> !cancelledUids.getOrDefault(work(notice), Set.of()).contains(notice.uid()))
        .forEach(
            notice ->
                warn(
                    notice,
                    "is cancelled only under another UID, and is taken to stand; if it is off, delete this file"));
    return latest;
  }

  private static Instant start(Notice notice) {
    return notice.window().map(window -> window.start().toInstant()).orElse(Instant.MAX);
  }

  private static Instant end(Notice notice) {
    return notice.window().map(window -> window.end().toInstant()).orElse(Instant.MAX);
  }

  private static String provider(Notice notice) {
    return notice.provider().toLowerCase(Locale.ROOT);
  }

  private static List<String> work(Notice notice) {
    return List.of(provider(notice), notice.id());
  }

  private static List<List<Notice>> byWork(List<Notice> notices) {
    Map<String, Map<String, List<Notice>>> byUid = new LinkedHashMap<>();
    notices.forEach(
        notice ->
            byUid
                .computeIfAbsent(notice.uid(), uid -> new LinkedHashMap<>())
                .computeIfAbsent(provider(notice), name -> new ArrayList<>())
                .add(notice));
    // A cancellation may carry nothing but the UID.
    return byUid.values().stream()
        .flatMap(
            providers ->
                providers.size() == 2 && providers.containsKey("")
                    ? Stream.of(providers.values().stream().flatMap(List::stream).toList())
                    : providers.values().stream())
        .toList();
  }

  /** The highest sequence wins, and among equals the latest stamp. */
  private List<Notice> current(List<Notice> revisions) {
    boolean numbered = revisions.stream().allMatch(notice -> notice.sequence().isPresent());
    Comparator<Notice> bySequence = Comparator.comparingInt(notice -> notice.sequence().orElse(0));
    Comparator<Notice> byStamp = Comparator.comparing(notice -> notice.stamp().orElse(Instant.MIN));
    Comparator<Notice> age =
        numbered ? bySequence.thenComparing(byStamp) : byStamp.thenComparing(bySequence);
    List<List<Notice>> history = oldestFirst(revisions, age);
    List<Notice> open = List.of();
    List<Notice> kept = List.of();
    for (List<Notice> revision : history) {
      kept = leftOpen(open, revision);
      open = distinct(Stream.concat(announced(revision).stream(), kept.stream()).toList());
    }

    List<Notice> last = history.get(history.size() - 1);
    List<Notice> completed = last.stream().filter(Notice::isCompleted).toList();
    for (Notice notice : completed.isEmpty() ? kept : open) {
      warn(
          notice,
          completed.isEmpty()
              ? "has a later revision in %s that does not name its window of %s, which is taken to stand; ask the carrier"
                  .formatted(last.get(0).place().file().getFileName(), start(notice))
              : "is reported as completed, but not for its window of %s, which is taken to stand; ask the carrier"
                  .formatted(start(notice)));
    }
    return completed.isEmpty()
        ? Stream.concat(standing(last).stream(), kept.stream()).toList()
        : distinct(Stream.concat(completed.stream(), open.stream()).toList());
  }

  /** One revision may have several windows, whose events may be stamped a moment apart. */
  private static List<List<Notice>> oldestFirst(List<Notice> notices, Comparator<Notice> age) {
    List<List<Notice>> history = new ArrayList<>();
    List<Notice> rest = new LinkedList<>(notices);
    rest.sort(age.reversed());
    while (!rest.isEmpty()) {
      Notice last = rest.get(0);
      List<Notice> revision = new ArrayList<>();
      for (Iterator<Notice> older = rest.iterator(); older.hasNext(); ) {
        Notice notice = older.next();
        if (age.compare(notice, last) == 0 || isWrittenWith(notice, last)) {
          revision.add(notice);
          older.remove();
        } else if (!isStampedWith(notice, last)) {
          break;
        }
      }
      history.add(revision);
    }
    Collections.reverse(history);
    return history;
  }

  /** The windows of a revision that it does not also report as completed. */
  private static List<Notice> announced(List<Notice> revision) {
    List<Notice> windows =
        revision.stream()
            .filter(notice -> notice.announcesWork() && !notice.isCompleted())
            .toList();
    List<Notice> completed = revision.stream().filter(Notice::isCompleted).toList();
    return windows.stream()
        .filter(window -> completed.stream().noneMatch(report -> settles(report, window, windows)))
        .toList();
  }

  /**
   * The earlier windows about which a revision says nothing. Carriers report on each night by
   * itself, and send reminders for one night without a new sequence.
   */
  private static List<Notice> leftOpen(List<Notice> open, List<Notice> revision) {
    boolean partial =
        revision.stream().allMatch(Notice::reportsProgress)
            || (windowCount(revision) < windowCount(open)
                && highestSequence(revision) <= highestSequence(open));
    return open.stream()
        .filter(
            earlier ->
                partial && revision.stream().noneMatch(later -> settles(later, earlier, open)))
        .toList();
  }

  private static long windowCount(List<Notice> notices) {
    return notices.stream().map(Notice::window).distinct().count();
  }

  private static int highestSequence(List<Notice> notices) {
    return notices.stream().mapToInt(notice -> notice.sequence().orElse(0)).max().orElse(0);
  }

  /** Whether the later notice is about the earlier one's window, which is among the open ones. */
  private static boolean settles(Notice later, Notice earlier, List<Notice> open) {
    if (later.window().equals(earlier.window())) {
      return true;
    }
    boolean meant =
        later.window().isEmpty()
            || (start(later).isBefore(end(earlier))
                && start(earlier).isBefore(end(later))
                && open.stream().noneMatch(other -> other.window().equals(later.window())));
    if (!later.isCompleted()) {
      return meant;
    }
    Instant reported = later.stamp().orElse(end(later));
    return meant ? start(earlier).isBefore(reported) : !end(earlier).isAfter(reported);
  }

  private List<Notice> standing(List<Notice> tied) {
    List<Notice> announced = tied.stream().filter(notice -> !notice.isCancelled()).toList();
    if (announced.isEmpty()) {
      return List.of(tied.get(0));
    }
    List<Notice> standing = distinct(announced);
    Notice first = standing.get(0);
    if (announced.size() < tied.size()) {
      warn(
          first,
          "is both cancelled and announced in its latest revision, and is taken to stand; ask the carrier");
    }
    standing.stream()
        .filter(
            other ->
                !other.place().file().equals(first.place().file())
                    || !other.status().equals(first.status()))
        .findFirst()
        .ifPresent(
            other ->
                warn(
                    other,
                    "differs from a revision in %s that has the same sequence and stamp; both are taken to stand, so delete the one that is replaced"
                        .formatted(first.place().file().getFileName())));
    return standing;
  }

  private static List<Notice> distinct(List<Notice> notices) {
    Map<List<Object>, Notice> distinct = new LinkedHashMap<>();
    notices.forEach(
        notice -> distinct.putIfAbsent(List.of(notice.window(), notice.circuits()), notice));
    return List.copyOf(distinct.values());
  }

  private static boolean isWrittenWith(Notice notice, Notice other) {
    return notice.place().file().equals(other.place().file())
        && notice.sequence().equals(other.sequence())
        && isStampedWith(notice, other);
  }

  private static boolean isStampedWith(Notice notice, Notice other) {
    return Duration.between(
                notice.stamp().orElse(Instant.EPOCH), other.stamp().orElse(Instant.EPOCH))
            .abs()
            .toMinutes()
        == 0;
  }

  private void warn(Notice notice, String message) {
    warnings.accept(
        InputProblem.Kind.ASSUMED.at(
            notice.place(), "notice " + Excerpt.of(notice.id()) + " " + message));
  }
}
