package org.graceful.plans.calendar;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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

/** The other changes on a change's network at the same time, found among checked files. */
final class Neighbours {
  final List<ScheduledChange> changes = new ArrayList<>();

  /** Why there may be more that matter, as phrases. */
  final List<String> unknown = new ArrayList<>();

  /** Overlapping changes that have errors and cannot go ahead, for people. */
  final List<String> drafts = new ArrayList<>();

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
    return own.details().window() != null
        && other.details().window() != null
        && overlapWith(own.details().window(), other.details().window()).compareTo(Duration.ZERO)
            > 0
        && (own.start().preceding().contains(other.name())
            || other.start().preceding().contains(own.name()));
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
