package org.graceful.engine.calendar;

import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Router;

/**
 * A router's setting that one change alters for good while the commands of another rely on it or
 * overwrite it. What the router is left with depends on who types last, so no state stands for it.
 */
record ContestedSetting(RouterJob job) {

  static Optional<ContestedSetting> between(Change one, Change other) {
    return Stream.concat(setBy(one, other), setBy(other, one)).findFirst();
  }

  private static Stream<ContestedSetting> setBy(Change setter, Change other) {
    return setter.jobs().stream()
        .filter(RouterJob.class::isInstance)
        .map(job -> new ContestedSetting((RouterJob) job))
        .filter(setting -> other.jobs().stream().anyMatch(setting::isContestedBy));
  }

  private boolean isContestedBy(Job other) {
    String router = job.target().name();
    if (other instanceof SetWeight set) {
      // The default that it returns to is stated for the present reference.
      return job instanceof RouterJob.Reference
          && set.uncovers() != null
          && set.direction().from().equals(router);
    } else if (!(other.target() instanceof Router target && target.name().equals(router))) {
      return false;
    }
    // A router is drained by its overload, which the restore then removes.
    return other instanceof RouterJob same
        ? same.getClass() == job.getClass()
            && !new Setting.Reconfigured(same).equals(new Setting.Reconfigured(job))
        : job instanceof RouterJob.Overload;
  }

  /** For people: "the overload of router a". */
  String label() {
    return job.matchSetting(
            overload -> "the overload",
            reference -> "the reference",
            transition -> "the style of metrics",
            wide -> "the style of metrics",
            move -> "the successor")
        + " of "
        + job.target().label();
  }
}
