package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.PortSide;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Table;
import org.graceful.tickets.runbook.Rounded;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;
import org.graceful.tickets.runbook.StopLevels;
import org.graceful.tickets.runbook.StopLevels.Level;
import org.jspecify.annotations.Nullable;

/** The few links that an operator should watch, each with the rate at which to stop. */
final class LoadTables {
  private static final int BUSIEST = 3;
  private static final int MOST_BEFORE = 24;

  private final Runbook runbook;
  private final StopLevels levels;

  LoadTables(Runbook runbook) {
    this.runbook = runbook;
    levels = new StopLevels(runbook);
  }

  /** For one step. */
  Block during(RunbookStep step) {
    List<List<String>> rows =
        levels.during(step).stream()
            .map(
                level ->
                    List.of(
                        level.channel().label(),
                        counter(level.channel()),
                        spell(step.before(), level.channel()),
                        outcome(step, level),
                        level.condition()))
            .toList();
    return table(List.of("Watch", "Counter", "Before", "After", "Stop"), rows);
  }

  /** For the pre-checks. A long list is cut to the links with the least room. */
  List<Block> beforeTheChange() {
    Map<Channel, List<Integer>> detours = new HashMap<>();
    Set<Channel> workedOn = new HashSet<>();
    for (RunbookStep step : runbook.steps()) {
      if (step.report().operation().applies()) {
        levels
            .rising(step)
            .forEach(
                channel ->
                    detours
                        .computeIfAbsent(channel, key -> new ArrayList<>())
                        .add(step.report().number()));
        workedOn.addAll(step.report().operation().job().footprint(runbook.network()));
      }
    }
    List<Level> all = levels.beforeTheChange();
    List<List<String>> rows = new ArrayList<>();
    for (Level level : all.stream().limit(MOST_BEFORE).sorted(inNetworkOrder()).toList()) {
      List<Integer> steps = detours.get(level.channel());
      String otherRole = workedOn.contains(level.channel()) ? "worked on" : "busy";
      rows.add(
          List.of(
              level.channel().label(),
              counter(level.channel()),
              steps == null ? otherRole : "detour in " + StepsSection.numbered(steps),
              spell(runbook.written().initial(), level.channel()),
              isDown(runbook.written().initial(), level.channel())
                  ? "if it is up"
                  : level.condition()));
    }
    Block table = table(List.of("Link", "Counter", "Role", "Expect", "Do not start"), rows);
    return all.size() > MOST_BEFORE
        ? List.of(
            table,
            Paragraph.of(
                "These have the least room of %s links. Each step names its own."
                    .formatted(all.size())))
        : List.of(table);
  }

  private Comparator<Level> inNetworkOrder() {
    return Comparator.comparingInt(level -> runbook.network().channelIndex(level.channel()));
  }

  /** For the post-checks. */
  Block afterTheChange() {
    Loads loads = runbook.result();
    List<List<String>> rows =
        runbook.network().channels().stream()
            .filter(channel -> loads.load(channel) > 0)
            .sorted(Comparator.<Channel>comparingDouble(loads::utilisation).reversed())
            .limit(BUSIEST)
            .map(channel -> List.of(channel.label(), counter(channel), spell(loads, channel)))
            .toList();
    return table(List.of("Busiest links", "Counter", "Expect"), rows);
  }

  /** "61% on a -> b (C1)". */
  static String hottest(Loads loads) {
    return Percent.UP.whole(loads.mlu())
        + loads.hottest().map(channel -> " on " + channel.label()).orElse("");
  }

  /** The same for the fullest moment inside or after the step. */
  static String peak(StepReport step) {
    return hottest(step.states().max(Comparator.comparingDouble(Loads::mlu)).orElseThrow());
  }

  private static Block table(List<String> header, List<List<String>> rows) {
    return rows.isEmpty() ? Paragraph.of("There is no load to watch.") : new Table(header, rows);
  }

  private static String outcome(RunbookStep step, Level level) {
    Loads after = step.report().loads();
    double highestEnd = Math.max(step.before().load(level.channel()), after.load(level.channel()));
    boolean peaksInside =
        !Rounded.rate(Math.max(level.expected(), highestEnd)).equals(Rounded.rate(highestEnd));
    return spell(after, level.channel())
        + (peaksInside
            ? ", "
                + upTo(
                    step.report()
                        .states()
                        .anyMatch(loads -> loads.dependsOnChoice(level.channel())))
                + reading(level.expected(), level.capacity())
                + " on the way"
            : "");
  }

  /** Where the rate is read. A LAN has no counters, so its traffic is read where it arrives. */
  private String counter(Channel channel) {
    if (channel instanceof Direction direction) {
      boolean sends = runbook.network().isRouter(direction.from());
      End end = sends ? direction.source() : direction.target();
      return counter(end.node(), end.interfaceName(), sends);
    }
    if (channel instanceof Exit exit) {
      return exit.router() + " towards " + exit.destination();
    }
    Port port = runbook.network().port(channel.name()).orElseThrow();
    return counter(port.router(), port.interfaceName(), ((PortSide) channel).outbound());
  }

  private static String counter(String router, @Nullable String interfaceName, boolean out) {
    return router + (interfaceName == null ? "" : " " + interfaceName) + (out ? " out" : " in");
  }

  private static String spell(Loads loads, Channel channel) {
    return isDown(loads, channel)
        ? "down"
        : upTo(loads.dependsOnChoice(channel))
            + reading(loads.load(channel), loads.state().capacity(channel));
  }

  /** A counter never shows more than the capacity. */
  private static String reading(double offered, double capacity) {
    return offered > 0 && Tolerance.exceeds(offered / capacity, 1)
        ? "%s (full, with %s offered)".formatted(Units.rate(capacity), Rounded.rate(offered))
        : Rounded.rate(offered);
  }

  /** Where routers choose among equal paths, a lower rate is no sign of a fault. */
  private static String upTo(boolean dependsOnChoice) {
    return dependsOnChoice ? "up to " : "";
  }

  private static boolean isDown(Loads loads, Channel channel) {
    return channel instanceof Direction direction && !loads.state().isUp(direction.link());
  }
}
