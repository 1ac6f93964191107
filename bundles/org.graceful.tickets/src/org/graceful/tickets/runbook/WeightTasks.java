package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.tickets.platform.ConfigLines;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.platform.RouterInterface;
import org.graceful.tickets.runbook.Expectation.NewWeight;
import org.graceful.tickets.runbook.Expectation.OtherWeights;

/**
 * The tasks that set a weight, and with a drain or its restore the interface's other weights too.
 */
record WeightTasks(LinkEnds interfaces) {
  /** A weight of the interface, with the commands for its IGP, and what is to become of it. */
  private record Part(
      Dialect dialect, ConfigLines lines, boolean opensStanza, boolean closesStanza) {}

  /** For an action that leads from one state to the other. */
  Task of(Action.SetMetric set, NetworkState before, NetworkState after) {
    Direction end = set.direction();
    Protocol protocol = interfaces.network().protocol();
    String setting =
        LinkEnds.weightWord(protocol, set.levelOne()) + " of " + LinkEnds.describe(end);
    boolean drains = set.purpose() == Action.Purpose.DRAIN;
    List<OtherWeight> others =
        !set.levelOne() && (drains || set.purpose() == Action.Purpose.RESTORE)
            ? othersAt(end)
            : List.of();
    OtherWeights theirs = new OtherWeights(end, drains);
    NewWeight own = new NewWeight(protocol, set);
    Followers followers = new Followers(interfaces, set, before, after, others.isEmpty());
    String words =
        returnsToDefault(set, after)
            ? "Remove the statement that sets the " + setting + ", so that the default applies."
            : "Set the " + setting + " to " + set.after() + ".";
    String more = others.isEmpty() ? "" : " Set its " + theirs.values(" to ") + ".";
    Instruction instruction =
        interfaces
            .onWeight(end, set.levelOne())
            .enter(
                dialect ->
                    followers.around(
                        Stream.concat(
                                forAllLevels(set).stream(),
                                lines(
                                    end,
                                    main(dialect, set, before, after),
                                    others,
                                    drains,
                                    set.after())
                                    .stream())
                            .toList()),
                followers.around(words + more))
            .show(dialect -> dialect.showMetric(interfaces.attachment(end)))
            .expect(others.isEmpty() ? List.of(own) : List.of(own, theirs));
    Task task =
        Task.of(set, List.of(instruction))
            .warning(new Cautions(interfaces).parallelLinks(end))
            .noting(followers.note().stream().toList())
            .noting(setAlong(end));
    if (set.purpose() == Action.Purpose.TARGET && !othersAt(end).isEmpty()) {
      task = task.noting("This leaves its " + theirs.values(" at ") + ".");
    }
    return after.isUp(end.link())
        ? task
        : task.noting(
            "The link is down. If the router shows no weight for it, verify the configuration.");
  }

  /**
   * A restore can rest on a metric that names no level. A new link need not have its own yet, and
   * one that takes turns with another on an interface finds the other's.
   */
  private Optional<ConfigLines> forAllLevels(Action.SetMetric set) {
    End end = set.direction().source();
    Router router = interfaces.router(set.direction());
    List<Direction> turns =
        interfaces.sendingFrom(router).stream()
            .filter(other -> Objects.equals(other.source().interfaceName(), end.interfaceName()))
            .toList();
    if (set.purpose() != Action.Purpose.RESTORE
        || set.levelOne()
        || turns.stream().noneMatch(way -> way.link().planned())
        || turns.stream().noneMatch(way -> way.source().setup().form().kept().isForAllLevels())) {
      return Optional.empty();
    }
    Dialect dialect = interfaces.dialects().ofAllLevels(router);
    RouterInterface attachment = interfaces.attachment(set.direction());
    return Optional.of(
        end.setup().form().kept().isForAllLevels()
            ? dialect.metric(attachment, end.weight())
            : dialect.noMetric(attachment, set.before()));
  }

  private List<String> setAlong(Direction end) {
    return interfaces.network().weightStatements().setAlongWith(end).stream()
        .map(
            other ->
                "The same statement sets the %s of %s, which the simulation includes."
                    .formatted(interfaces.weightWord(), other.label()))
        .toList();
  }

  /** For the other weights alone, at an end whose own weight is at the drain's value anyway. */
  Optional<Task> ofOthers(Direction end, boolean drains, NetworkState state) {
    List<OtherWeight> others = othersAt(end);
    if (others.isEmpty()) {
      return Optional.empty();
    }
    boolean pristine = isPristine(end, state);
    OtherWeights theirs = new OtherWeights(end, drains);
    Function<Dialect, Part> untouched =
        dialect -> new Part(dialect, ConfigLines.NONE, pristine && drains, pristine && !drains);
    Instruction instruction =
        interfaces
            .onWeight(end, false)
            .enter(
                dialect -> lines(end, untouched.apply(dialect), others, drains, state.weight(end)),
                "On " + LinkEnds.describe(end) + ", set the " + theirs.values(" to ") + ".")
            .expect(theirs);
    String title = (drains ? "drain" : "restore") + " the other weights of " + end.label();
    return Optional.of(
        Task.of(Task.Kind.SET_OTHER_WEIGHTS, end.label(), title, List.of(instruction)));
  }

  private static List<OtherWeight> othersAt(Direction end) {
    return end.source().setup().otherWeights();
  }

  /** A drain ahead of a new link's first use leaves the simulated state as it was. */
  private static boolean returnsToDefault(Action.SetMetric set, NetworkState after) {
    LevelOneWeight own = set.direction().source().levelOne();
    if (set.levelOne() && own != null) {
      return own.isDefault() && set.after() == own.value();
    }
    return after.hasDefaultWeight(set.direction())
        && set.after() == after.weight(set.direction())
        && !Followers.isPinned(set.direction(), after);
  }

  /**
   * Whether no weight of the end has been touched, so that an interface that inherits has no
   * stanza.
   */
  private static boolean isPristine(Direction end, NetworkState state) {
    LevelOneWeight own = end.source().levelOne();
    return state.hasDefaultWeight(end) && (own == null || state.levelOneWeight(end) == own.value());
  }

  private Part main(
      Dialect dialect, Action.SetMetric set, NetworkState before, NetworkState after) {
    Direction end = set.direction();
    RouterInterface attachment = interfaces.attachment(end);
    boolean toDefault = returnsToDefault(set, after);
    boolean toDeclared = toDefault || !set.levelOne() && set.after() == end.source().weight();
    boolean removes = toDeclared && dialect.restoresByRemoval(toDefault);
    return new Part(
        dialect,
        removes
            ? dialect.noMetric(attachment, set.before())
            : dialect.metric(attachment, set.after()),
        before.isEnabled(end.link()) ? isPristine(end, before) : !set.levelOne(),
        toDefault && isPristine(end, after));
  }

  /** The statements that give another weight its value back. */
  ConfigLines restore(Direction end, OtherWeight other) {
    Dialect dialect = interfaces.dialects().ofOther(interfaces.router(end), other);
    RouterInterface attachment = interfaces.attachment(end);
    return dialect.restoresByRemoval(other.isDefault())
        ? dialect.noMetric(attachment, other.drainWeight())
        : dialect.metric(attachment, other.weight());
  }

  /**
   * Stanzas are made first, since they repeat the old metrics. One that holds the main weight
   * follows that.
   */
  private List<ConfigLines> lines(
      Direction end, Part main, List<OtherWeight> others, boolean drains, int weight) {
    RouterInterface attachment = interfaces.attachment(end);
    List<Part> parts = new ArrayList<>(List.of(main));
    for (OtherWeight other : others) {
      Dialect dialect = interfaces.dialects().ofOther(interfaces.router(end), other);
      boolean pinned = other.follows(interfaces.network().igp()) && weight != end.source().weight();
      boolean shared = dialect.noStanza(attachment).equals(main.dialect().noStanza(attachment));
      parts.add(
          new Part(
              dialect,
              drains || pinned
                  ? dialect.metric(attachment, drains ? other.drainWeight() : other.weight())
                  : restore(end, other),
              drains && !shared,
              shared ? main.closesStanza() : !drains));
    }
    Set<ConfigLines> lines = new LinkedHashSet<>();
    parts.stream()
        .filter(Part::opensStanza)
        .forEach(part -> lines.add(part.dialect().newStanza(attachment)));
    for (Part part : parts) {
      ConfigLines removal = part.dialect().noStanza(attachment);
      lines.add(part.closesStanza() && !removal.statements().isEmpty() ? removal : part.lines());
    }
    return List.copyOf(lines);
  }
}
