package org.graceful.tickets.runbook;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Percent;

/**
 * The links that an operator watches, and the rate on each at which to stop.
 *
 * <p>That rate is the simulated one plus the room that the link has at its fullest in the rest of
 * the change. Traffic above it would therefore take the link over its limit, now or in a later
 * step. Before the change, a link that is going to be worked on has no more room than its detours.
 * No figure is more than a counter on the link can show.
 */
public final class StopLevels {
  /** The room is never less than this share of the capacity, since counters are not steady. */
  public static final double LEAST_ROOM = 0.02;

  private static final int RISING = 3;
  private static final int BUSIEST = 3;

  /** A rise in utilisation that is too small to see on a counter. */
  private static final double NOTICEABLE = 0.001;

  /**
   * One link direction or port to watch.
   *
   * @param expected the highest rate that the simulation gives it at that time
   * @param offered the traffic for it at which to stop, which may be more than it can carry
   * @param capacity the most that it can carry at that time
   */
  public record Level(Channel channel, double expected, double offered, double capacity) {
    /** When to stop, in terms of what the link's counters can show. */
    public String condition() {
      if (Tolerance.exceeds(expected / capacity, 1)) {
        return "if it drops over " + Percent.UP.whole(1 - capacity / offered) + " of its packets";
      }
      double highestReading = capacity * (1 - LEAST_ROOM);
      return Rounded.threshold(Math.min(offered, highestReading), expected, highestReading)
          .map(rate -> "above " + rate)
          .orElse("if it drops packets");
    }
  }

  private final Runbook runbook;
  private final Network network;
  private final LinkLimits limits;

  /** By step, counted from 0, and channel: the least room from that step on. */
  private final double[][] room;

  /** Works the levels out. */
  public StopLevels(Runbook runbook) {
    this.runbook = runbook;
    network = runbook.network();
    List<Channel> channels = network.channels();
    limits = runbook.written().limits();
    double[] least = new double[channels.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    room = new double[runbook.steps().size()][];
    for (int step = room.length - 1; step >= 0; step--) {
      for (Loads loads : runbook.steps().get(step).report().states().toList()) {
        for (int channel = 0; channel < least.length; channel++) {
          least[channel] = Math.min(least[channel], free(loads, channel));
        }
      }
      room[step] = least.clone();
    }
  }

  /** The links that the step fills most, and the fullest one. */
  public List<Level> during(RunbookStep step) {
    return Stream.concat(rising(step).stream(), step.report().loads().hottest().stream())
        .distinct()
        .map(
            channel -> {
              double most =
                  step.report()
                      .states()
                      .mapToDouble(loads -> loads.load(channel))
                      .max()
                      .orElseThrow();
              return new Level(
                  channel,
                  most,
                  most + room(step.report().number(), channel),
                  capacity(channel, step.report().states()));
            })
        .toList();
  }

  /** The busiest links, the links worked on and their detours; those with the least room first. */
  public List<Level> beforeTheChange() {
    if (runbook.steps().isEmpty()) {
      return List.of();
    }
    Loads initial = runbook.written().initial();
    Map<Channel, Double> rooms = new LinkedHashMap<>();
    top(initial::utilisation)
        .limit(BUSIEST)
        .forEach(channel -> rooms.put(channel, room(1, channel)));
    for (RunbookStep step : runbook.steps()) {
      if (step.report().operation().applies()) {
        List<Channel> detours = rising(step);
        detours.forEach(detour -> rooms.merge(detour, room(1, detour), Math::min));
        double detourRoom =
            detours.stream()
                .mapToDouble(detour -> room(1, detour))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        step.report().operation().job().footprint(network).stream()
            .filter(way -> step.report().loads().load(way) < step.before().load(way))
            .forEach(way -> rooms.merge(way, Math.min(detourRoom, room(1, way)), Math::min));
      }
    }
    return rooms.entrySet().stream()
        .filter(entry -> Double.isFinite(entry.getValue()))
        .sorted(Map.Entry.comparingByValue())
        .map(
            entry ->
                new Level(
                    entry.getKey(),
                    initial.load(entry.getKey()),
                    initial.load(entry.getKey())
                        + Math.min(
                            entry.getValue(), free(initial, network.channelIndex(entry.getKey()))),
                    capacity(entry.getKey(), Stream.of(initial))))
        .toList();
  }

  /** The channels whose utilisation the step raises most, inside it or at its end. */
  public List<Channel> rising(RunbookStep step) {
    List<Loads> states = step.report().states().toList();
    return top(channel ->
            states.stream().mapToDouble(loads -> loads.utilisation(channel)).max().orElseThrow()
                - step.before().utilisation(channel))
        .limit(RISING)
        .toList();
  }

  private Stream<Channel> top(ToDoubleFunction<Channel> measure) {
    return network.channels().stream()
        .filter(channel -> measure.applyAsDouble(channel) >= NOTICEABLE)
        .sorted(Comparator.comparingDouble(measure).reversed());
  }

  /** The room in one state. What has no capacity there sets no bound. */
  private double free(Loads loads, int channel) {
    double capacity = loads.state().capacity(channel);
    return capacity > 0
        ? capacity * Math.max(limits.highest(channel) - loads.utilisation(channel), LEAST_ROOM)
        : Double.POSITIVE_INFINITY;
  }

  private double room(int step, Channel channel) {
    return room[step - 1][network.channelIndex(channel)];
  }

  /** The least that the channel can carry while it is up, which a port under it may decide. */
  private double capacity(Channel channel, Stream<Loads> states) {
    List<Channel> crossed =
        channel instanceof Direction direction ? network.channelsOf(direction) : List.of(channel);
    return states
        .flatMap(loads -> crossed.stream().map(loads.state()::capacity))
        .filter(capacity -> capacity > 0)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
