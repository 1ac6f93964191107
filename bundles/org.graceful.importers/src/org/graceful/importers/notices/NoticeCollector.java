package org.graceful.importers.notices;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graceful.text.ErrorCollector;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/** Gathers the notices that can be read, and why the others cannot. */
final class NoticeCollector {
  static final int MOST_NOTICES = 20_000;
  private static final int MOST_UNREAD = 200;

  final Consumer<InputProblem> warnings;
  private final List<Notice> notices = new ArrayList<>();
  private final Set<InputProblem> unread = new LinkedHashSet<>();
  private int failures;
  private boolean overLimit;

  NoticeCollector(Consumer<InputProblem> warnings) {
    this.warnings = warnings;
  }

  void add(Notice notice) {
    notices.add(notice);
  }

  /** A fault costs only this piece of work. It throws only where all the input is past a limit. */
  void attempt(ErrorCollector.Attempt work) throws InputException {
    try {
      work.run();
    } catch (InputException fault) {
      if (overLimit) {
        throw fault;
      }
      unread.addAll(fault.problems());
      if (++failures > MOST_UNREAD) {
        throw pastLimit(
            fault.place(),
            "more than the limit of %s notices cannot be read, such as this one: %s"
                .formatted(MOST_UNREAD, fault.reason()));
      }
    }
    if (notices.size() > MOST_NOTICES) {
      throw pastLimit(
          notices.get(MOST_NOTICES).place(),
          "there are more than the limit of " + MOST_NOTICES + " notices and revisions");
    }
  }

  private InputException pastLimit(Place place, String message) {
    overLimit = true;
    return new InputException(place, message);
  }

  List<Notice> notices() {
    return List.copyOf(notices);
  }

  List<InputProblem> unread() {
    return List.copyOf(unread);
  }

  /** How many have been met so far, read or not. */
  int count() {
    return notices.size() + failures;
  }
}
