package org.graceful.plans.approval;

import static org.graceful.plans.approval.CanonicalDigest.term;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.OtherUnits;
import org.graceful.plans.check.CheckedChange;
import org.graceful.text.spelling.Prose;
import org.graceful.tickets.runbook.StepCommands;

/**
 * What a reviewer agrees to, as digests: version 3 of the fingerprint. Neither the traffic nor the
 * rest of the network is part of it. What those do to the change is in {@link ReviewedOutcome}.
 */
record Agreement(Map<Part, String> digests) {
  static final String VERSION = "v3:";

  private static final int HINT_DIGITS = 4;

  /** Stored approvals fix their order. */
  enum Part {
    ORDER("its steps or their order"),
    COMMANDS("its commands"),
    BACK_OUTS("the commands that back it out"),
    WINDOW("its window or durations"),
    TEXTS("a text of its ticket"),
    CONDITIONS("its limits, its rules or what it accepts");

    private final String words;

    Part(String words) {
      this.words = words;
    }
  }

  /** That of a change whose order has been simulated. */
  static Agreement of(CheckedChange checked, OtherUnits otherUnits, Progress progress) {
    Assessment written = checked.assessment().orElseThrow();
    Map<Part, CanonicalDigest> parts = new EnumMap<>(Part.class);
    Function<Part, CanonicalDigest> part =
        key -> parts.computeIfAbsent(key, any -> new CanonicalDigest());
    ChangeDigest.stateOrder(written.order(), part.apply(Part.ORDER));
    for (StepCommands each : StepCommands.of(written, checked.details(), otherUnits, progress)) {
      part.apply(Part.COMMANDS)
          .add(
              each.step().number(),
              actions(each.step()),
              CanonicalDigest.sequence(each.lines().stream()));
      part.apply(Part.BACK_OUTS)
          .add(
              each.step().number(),
              actions(each.undoing()),
              CanonicalDigest.sequence(each.undoingLines().stream()));
    }
    ChangeDigest.stateTimes(checked.details(), part.apply(Part.WINDOW));
    stateTexts(checked, part.apply(Part.TEXTS));
    ChangeDigest.stateConditions(checked.change(), part.apply(Part.CONDITIONS));
    checked
        .acceptances()
        .forEach(
            each ->
                part.apply(Part.CONDITIONS).add("accept doubt", each.code().id(), each.reason()));
    Map<Part, String> digests = new EnumMap<>(Part.class);
    Stream.of(Part.values()).forEach(each -> digests.put(each, part.apply(each).digest()));
    return new Agreement(digests);
  }

  private static void stateTexts(CheckedChange checked, CanonicalDigest digest) {
    Change change = checked.change();
    ChangeDetails details = checked.details();
    digest.add(
        "texts",
        change.name(),
        change.network().name(),
        details.title(),
        details.owner(),
        details.reason(),
        details.contact(),
        details.carrier());
    details.notified().forEach(party -> digest.add("notify", party));
    change.traffic().forEach(matrix -> digest.add("traffic", matrix.declaredName()));
    for (Job job : change.jobs()) {
      if (job.target() instanceof Router || job.object() instanceof Direction) {
        continue;
      }
      change.network().linksOf(job.target()).stream()
          .filter(link -> link.carrier() != null || link.circuit() != null)
          .forEach(link -> digest.add("circuit", link.name(), link.carrier(), link.circuit()));
    }
  }

  /** For a router without a platform, they are all that the ticket gives. */
  private static String actions(StepReport step) {
    return CanonicalDigest.sequence(step.phases().stream().map(phase -> action(phase.action())));
  }

  private static String action(Action action) {
    return action.match(
        set ->
            term(
                "weight", end(set.direction().source()), set.before(), set.after(), set.levelOne()),
        link -> term("link", end(link.link().first()), end(link.link().second()), link.up()),
        member ->
            term(
                "member",
                member.member().name(),
                member.member().firstInterface(),
                member.member().secondInterface(),
                member.up()),
        overload -> term("overload", overload.router().name(), overload.on()),
        router -> term("router", router.router().name(), router.up()),
        capacity -> term("capacity", capacity.link().name(), capacity.before(), capacity.after()),
        setting -> term("setting", ChangeDigest.setting(setting.job()), setting.applies()));
  }

  private static String end(End end) {
    return term(end.node(), end.interfaceName());
  }

  String fingerprint() {
    CanonicalDigest whole = new CanonicalDigest();
    whole.add(CanonicalDigest.sequence(digests.values().stream()));
    return VERSION + whole.digest();
  }

  /** The first digits of each part, by which a stale approval can tell which have changed. */
  String hints() {
    return digests.values().stream()
        .map(digest -> digest.substring(0, HINT_DIGITS))
        .collect(Collectors.joining());
  }

  /** The parts that are not as they were when a seal that starts with the hints was written. */
  List<Part> changedSince(String seal) {
    return Stream.of(Part.values())
        .filter(
            part ->
                !seal.regionMatches(
                    HINT_DIGITS * part.ordinal(),
                    hints(),
                    HINT_DIGITS * part.ordinal(),
                    HINT_DIGITS))
        .toList();
  }

  /** Whether the steps, their commands and their back-outs are as they were then. */
  boolean hasWorkOf(String seal) {
    return Collections.disjoint(
        changedSince(seal), List.of(Part.ORDER, Part.COMMANDS, Part.BACK_OUTS));
  }

  /** For people. Other steps have other commands as a matter of course. */
  static String describe(List<Part> changed) {
    List<String> words =
        changed.stream()
            .filter(
                part ->
                    !changed.contains(Part.ORDER)
                        || part != Part.COMMANDS && part != Part.BACK_OUTS)
            .map(part -> part.words)
            .toList();
    return (words.isEmpty() ? "something in it" : Prose.allOf(words)) + " changed";
  }
}
