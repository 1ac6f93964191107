package org.graceful.plans.calendar;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.values.ChangeReader;
import org.graceful.engine.Progress;
import org.graceful.engine.calendar.ActiveTime;
import org.graceful.engine.calendar.ScheduledChange;
import org.graceful.engine.change.Change;
import org.graceful.engine.review.Window;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.plans.timeline.NetworkCopies;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** The other changes on a change's network at the same time, found among checked files. */
final class Neighbours {
  final List<ScheduledChange> changes = new ArrayList<>();

  /** Why there may be more that matter, as phrases. */
  final List<String> unknown = new ArrayList<>();

  /** Overlapping changes that have errors and cannot go ahead, for people. */
  final List<String> drafts = new ArrayList<>();

  /** The changes that come before it. */
  private final List<CheckedChange> preceding = new ArrayList<>();

  private final Map<CheckedChange, Instant> ends = new HashMap<>();
  private final CheckedChange own;
  private final Window active;
  private final Progress progress;

  Neighbours(CheckedChange own, Window active, Progress progress) {
    this.own = own;
    this.active = active;
    this.progress = progress;
  }

  static Optional<Window> activeTime(CheckedChange change, Progress progress) {
    return ActiveTime.of(change.change(), change.details(), change.startingOrder(), progress);
  }

  /** How long the two have in common; zero or less if nothing. */
  Duration overlapWith(Window other) {
    return overlapWith(active, other);
  }

  private static Duration overlapWith(Window one, Window other) {
    return Duration.between(
        Collections.max(List.of(one.start().toInstant(), other.start().toInstant())),
        Collections.min(List.of(one.end().toInstant(), other.end().toInstant())));
  }

  private boolean overlaps(Window other) {
    return overlapWith(other).compareTo(Duration.ZERO) > 0;
  }

  void addFrom(CheckedFile file) {
    for (ChangeDecl declaration : file.document().declarations(ChangeDecl.class)) {
      if (declaration.getDone() != null || file.looksDone(declaration.getName())) {
        continue;
      }
      String label =
          "change "
              + ListedChange.labelFrom(own.location().file(), declaration.getName(), file.file());
      file.plannableAtSomeHour().stream()
          .filter(other -> other.name().equals(declaration.getName()))
          .findFirst()
          .ifPresentOrElse(other -> add(other, label), () -> addFaulty(declaration, label));
    }
  }

  private void add(CheckedChange other, String label) {
    if (own.start().preceding().contains(other.name()) && !own.name().equals(other.name())) {
      preceding.add(other);
    }
    if (NetworkCopies.areOfOneNetwork(own.change().network(), other.change().network())
        && !isCopy(other)
        && !isInSequence(other)) {
      activeTime(other, progress)
          .filter(this::overlaps)
          .map(time -> new ScheduledChange(other.change(), other.startingOrder(), time, label))
          .filter(found -> changes.stream().noneMatch(known -> isSame(known, found)))
          .ifPresent(changes::add);
    }
  }

  /** With "after", one is over before the other starts, even in one window. */
  private boolean isInSequence(CheckedChange other) {
    return waitsFor(own, other) || waitsFor(other, own);
  }

  /** Within its own window. A carrier waits for nobody. */
  private static boolean waitsFor(CheckedChange later, CheckedChange earlier) {
    Window ours = later.details().window();
    Window theirs = earlier.details().window();
    return ours != null
        && theirs != null
        && overlapWith(ours, theirs).compareTo(Duration.ZERO) > 0
        && later.details().outage().isEmpty()
        && later.start().preceding().contains(earlier.name());
  }

  /** The error if the changes that it waits for leave too little of its window. */
  Optional<String> lateEnd() {
    List<String> names =
        preceding.stream()
            .filter(each -> waitsFor(own, each))
            .map(CheckedChange::name)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Instant start = earliestStart(own);
    Duration length = lengthOf(own);
    if (!start.isAfter(active.start().toInstant())
        || !start.plus(length).isAfter(active.end().toInstant())) {
      return Optional.empty();
    }
    return Optional.of(
        "It waits for %s, and can start %s after its window opens at the earliest. It takes %s, and the window lasts %s. Lengthen or move the window."
            .formatted(
                Prose.allOf(names),
                Units.duration(Duration.between(active.start().toInstant(), start)),
                Units.duration(length),
                Units.duration(active.length())));
  }

  private Instant earliestStart(CheckedChange change) {
    return preceding.stream()
        .filter(each -> waitsFor(change, each) && !waitsFor(each, change))
        .map(this::earliestEnd)
        .reduce(
            Objects.requireNonNull(change.details().window()).start().toInstant(),
            BinaryOperator.maxBy(Instant::compareTo));
  }

  private Instant earliestEnd(CheckedChange change) {
    Instant end = ends.get(change);
    if (end == null) {
      end =
          change.details().outage().isPresent()
              ? activeTime(change, progress).orElseThrow().end().toInstant()
              : earliestStart(change).plus(lengthOf(change));
      ends.put(change, end);
    }
    return end;
  }

  private Duration lengthOf(CheckedChange change) {
    return ActiveTime.timetable(change.change(), change.startingOrder(), progress).total();
  }

  /** A carrier's outage happens whatever its plan says, and an approved change has its ticket. */
  private void addFaulty(ChangeDecl other, String label) {
    NetworkDecl network = other.getNetwork();
    if (other.getName() != null
        && !own.name().equals(other.getName())
        && (network == null || own.change().network().name().equals(network.getName()))
        && ChangeReader.windowOf(other).filter(this::overlaps).isPresent()) {
      if (other.getCarrier() != null || !other.getApprovals().isEmpty()) {
        unknown.add("the window overlaps that of " + label + ", which has errors; mend those");
      } else {
        drafts.add(label);
      }
    }
  }

  /** A namesake is a copy of the change, unless each works on equipment that the other does not. */
  private boolean isCopy(CheckedChange other) {
    List<String> ours = targets(own.change());
    List<String> theirs = targets(other.change());
    return own.name().equals(other.name())
        && (ours.containsAll(theirs) || theirs.containsAll(ours));
  }

  private static List<String> targets(Change change) {
    return change.jobs().stream().map(job -> job.target().label()).toList();
  }

  private static boolean isSame(ScheduledChange one, ScheduledChange other) {
    return one.change().name().equals(other.change().name())
        && one.active().equals(other.active())
        && one.order().equals(other.order())
        && one.change().limits().equals(other.change().limits());
  }
}
