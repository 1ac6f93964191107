package org.graceful.importers.notices;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
    Set<List<String>> cancelled =
        latest.stream()
            .filter(Notice::isCancelled)
            .map(Revisions::work)
            .collect(Collectors.toSet());
    latest.stream()
        .filter(notice -> notice.announcesWork() && cancelled.contains(work(notice)))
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
    List<Notice> last = newest(revisions, age);
    List<Notice> completed = last.stream().filter(Notice::isCompleted).toList();
    if (completed.isEmpty()) {
      return standing(last);
    }

    // Carriers report each of several windows as completed, while the later ones are still to come.
    Instant over =
        completed.stream()
            .flatMap(
                notice ->
                    Stream.concat(
                        notice.stamp().stream(),
                        notice.window().map(window -> window.end().toInstant()).stream()))
            .max(Comparator.naturalOrder())
            .orElse(Instant.MAX);
    List<Notice> earlier = revisions.stream().filter(notice -> !notice.isCompleted()).toList();
    List<Notice> toCome =
        newest(earlier, age).stream()
            .filter(notice -> notice.announcesWork() && !start(notice).isBefore(over))
            .toList();
    toCome.forEach(
        notice ->
            warn(
                notice,
                "is reported as completed before its window of %s, which is taken to stand; ask the carrier"
                    .formatted(start(notice))));
    return distinct(Stream.concat(completed.stream(), toCome.stream()).toList());
  }

  /** One revision may have several windows, whose events may be stamped a moment apart. */
  private static List<Notice> newest(List<Notice> revisions, Comparator<Notice> age) {
    if (revisions.isEmpty()) {
      return revisions;
    }
    Notice last = Collections.max(revisions, age);
    return revisions.stream()
        .filter(notice -> age.compare(notice, last) == 0 || isWrittenWith(notice, last))
        .toList();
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
        && Duration.between(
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
