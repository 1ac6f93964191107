package org.graceful.tickets.runbook;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.procedure.Action;

/**
 * One numbered part of a step: an action of the engine, or a check that must pass before the next.
 *
 * @param subject what it is done to, which tells it from the others of its kind in the step
 * @param title for people
 */
public record Task(
    Kind kind, String subject, String title, List<Instruction> instructions, List<Note> notes) {
  /** What a task does. The names are part of its id. */
  public enum Kind {
    SET_WEIGHT,
    SET_OTHER_WEIGHTS,
    DRAIN,
    RESTORE,
    VERIFY_DRAINED,
    SHUT,
    ENABLE,
    TEST,
    TAKE_DOWN,
    BRING_UP,
    RESIZE,
    MOVE_INTERFACE,
    JOIN_BUNDLE,
    CONFIGURE,
    MOVE_TRAFFIC
  }

  /** What a task says beside its instructions. */
  public record Note(Role role, String text) {
    /** Only a remark can be passed without a person. */
    public enum Role {
      /** Must be weighed before the task starts. */
      WARNING,
      /** Must be done, or seen to be so, before the next task starts. */
      MANUAL,
      REMARK
    }
  }

  static Task of(Kind kind, String subject, String title, List<Instruction> instructions) {
    return new Task(kind, subject, title, instructions, List.of());
  }

  /** The one that carries the action out. */
  static Task of(Action action, List<Instruction> instructions) {
    Kind kind =
        action.match(
            set -> Kind.SET_WEIGHT,
            link -> link.up() ? Kind.ENABLE : Kind.SHUT,
            member -> member.up() ? Kind.ENABLE : Kind.SHUT,
            overload -> overload.on() ? Kind.DRAIN : Kind.RESTORE,
            router -> router.up() ? Kind.BRING_UP : Kind.TAKE_DOWN,
            capacity -> Kind.RESIZE,
            setting ->
                setting.job() instanceof RouterJob.MoveTraffic
                    ? Kind.MOVE_TRAFFIC
                    : Kind.CONFIGURE);
    String subject =
        action.match(
            Task::subjectOf,
            link -> link.link().label(),
            member -> member.member().label(),
            overload -> overload.router().label(),
            router -> router.router().label(),
            capacity -> capacity.link().label(),
            setting -> setting.job().subject());
    return of(kind, subject, action.label(), instructions);
  }

  /** Only a stop on the way goes by its weight. What a link gets back depends on earlier steps. */
  private static String subjectOf(Action.SetMetric set) {
    return set.direction().label()
        + (set.levelOne() ? " level 1 " : " ")
        + (set.purpose() == Action.Purpose.INTERMEDIATE
            ? String.valueOf(set.after())
            : set.purpose().name().toLowerCase(Locale.ROOT));
  }

  /** "verify-drained link C1". No other task of the step has it. */
  String id() {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + " " + subject;
  }

  /** Whether a program that runs the ticket must wait for a person here. */
  public boolean isGate() {
    return notes.stream().anyMatch(note -> note.role() != Note.Role.REMARK)
        || instructions.stream()
            .anyMatch(each -> !each.words().isEmpty() || !each.gaps().isEmpty());
  }

  Task warning(List<String> texts) {
    return with(Note.Role.WARNING, texts);
  }

  Task manual(String work) {
    return with(Note.Role.MANUAL, List.of(work));
  }

  Task noting(List<String> remarks) {
    return with(Note.Role.REMARK, remarks);
  }

  Task noting(String remark) {
    return noting(List.of(remark));
  }

  private Task with(Note.Role role, List<String> texts) {
    Stream<Note> more = texts.stream().map(text -> new Note(role, text));
    return new Task(
        kind, subject, title, instructions, Stream.concat(notes.stream(), more).toList());
  }
}
