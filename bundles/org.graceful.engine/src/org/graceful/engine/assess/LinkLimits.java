package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.cache.CertainLoads;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * How full each channel may get: the one rule for checks, solvers and stop figures.
 *
 * <p>A stated limit holds for the channels that it covers, and of two the lower one. Any other
 * channel is held to its capacity or, under a matrix with which it was fuller than that before the
 * change, to what it is sure to have carried then, whatever paths routers chose. Immutable.
 */
public final class LinkLimits {
  private final List<Channel> channels;
  private final Network network;
  private final List<TrafficMatrix> traffic;
  private final List<Limit.OnUtilisation> stated;

  /** By channel: its lowest stated limit, or NaN. */
  private final double[] statedLimits;

  /** By matrix and channel: what it may reach without a stated limit. Empty where that is 1. */
  private final double[][] allowances;

  /** The limit that all channels but {@link #exceptions} have. */
  private final double common;

  private final int[] exceptions;
  private final boolean exceptionsAreStricter;

  /**
   * One limit on one channel.
   *
   * @param stated null for the limit that holds where none is stated
   * @param traffic the matrix that it holds for, if others may have another
   */
  public record Bound(
      double utilisation, Limit.@Nullable OnUtilisation stated, @Nullable String traffic) {
    /** One that holds for every matrix. */
    public Bound(double utilisation, Limit.@Nullable OnUtilisation stated) {
      this(utilisation, stated, null);
    }

    /** For people: "limit mlu 85%", "its capacity". */
    public String label() {
      if (stated != null) {
        return stated.label();
      }
      return (utilisation > 1
              ? "the " + Units.percent(utilisation) + " that it had before the change"
              : "its capacity")
          + (traffic == null ? "" : " under traffic " + traffic);
    }
  }

  /** A channel's utilisation, and a limit that it is held to. */
  public record Reading(Channel channel, double utilisation, Bound bound) {
    /** By how many {@link Ticks} it is over the limit, or 0. */
    public double excess() {
      return Ticks.excess(utilisation, bound.utilisation());
    }

    /** How far it is over the limit; negative if below. */
    public double margin() {
      return utilisation - bound.utilisation();
    }
  }

  private LinkLimits(Change change, double[][] allowances) {
    network = change.network();
    traffic = change.traffic();
    channels = network.channels();
    this.allowances = allowances;
    stated =
        change.limits().stream()
            .filter(Limit.OnUtilisation.class::isInstance)
            .map(Limit.OnUtilisation.class::cast)
            .toList();
    statedLimits =
        channels.stream()
            .mapToDouble(
                channel ->
                    statedFor(channel).map(Limit.OnUtilisation::utilisation).orElse(Double.NaN))
            .toArray();
    common = change.mluLimit().orElse(1);
    exceptions = IntStream.range(0, channels.size()).filter(i -> highest(i) != common).toArray();
    exceptionsAreStricter = Arrays.stream(exceptions).allMatch(i -> highest(i) < common);
  }

  /** The limits of a change that starts from those loads. */
  public static LinkLimits of(Change change, Loads initial) {
    return of(change, initial.vector());
  }

  /** The same from the figures alone. */
  public static LinkLimits of(Change change, LoadVector start) {

    if (change.mluLimit().isPresent() || Ticks.excess(start.cost(Metric.MLU), 1) == 0) {
      return withoutAllowance(change);
    }
    LoadVector certain = CertainLoads.of(start, change.jobs());
    double[][] allowances = new double[change.traffic().size()][change.network().channels().size()];
    for (int each = 0; each < allowances.length; each++) {
      int matrix = each;
      Arrays.setAll(
          allowances[matrix], channel -> Math.max(1, certain.utilisation(matrix, channel)));
    }
    return new LinkLimits(change, allowances);
  }

  /** As if no channel were above its capacity before the change. */
  static LinkLimits withoutAllowance(Change change) {
    return new LinkLimits(change, new double[0][]);
  }

  private Optional<Limit.OnUtilisation> statedFor(Channel channel) {
    return stated.stream()
        .filter(limit -> limit.covers(channel))
        .min(Comparator.comparingDouble(Limit.OnUtilisation::utilisation));
  }

  /**
   * The utilisation that the channel with that index may reach, under the matrix that allows it
   * most.
   */
  public double highest(int channel) {
    if (!Double.isNaN(statedLimits[channel])) {
      return statedLimits[channel];
    }
    double most = 1;
    for (double[] allowance : allowances) {
      most = Math.max(most, allowance[channel]);
    }
    return most;
  }

  /** The utilisation that no channel may exceed. */
  public double highest() {
    return Arrays.stream(exceptions).mapToDouble(this::highest).reduce(common, Math::max);
  }

  /** By how many {@link Ticks} the worst channel is over its limit, given the loads' MLU. */
  public double excess(LoadVector loads, double mlu) {
    double excess = Ticks.excess(mlu, common);
    if (exceptionsAreStricter || excess == 0) {
      for (int channel : exceptions) {
        excess = Math.max(excess, Ticks.of(margin(loads, channel)));
      }
      return excess;
    }
    double worst = 0;
    for (int channel = 0; channel < statedLimits.length; channel++) {
      worst = Math.max(worst, margin(loads, channel));
    }
    return Ticks.of(worst);
  }

  private double margin(LoadVector loads, int channel) {
    if (allowances.length == 0 || !Double.isNaN(statedLimits[channel])) {
      return loads.utilisation(channel) - highest(channel);
    }
    int matrix = tightestMatrix(loads, channel);
    return loads.utilisation(matrix, channel) - allowances[matrix][channel];
  }

  private int tightestMatrix(LoadVector loads, int channel) {
    int tightest = 0;
    for (int matrix = 1; matrix < allowances.length; matrix++) {
      if (loads.utilisation(matrix, channel) - allowances[matrix][channel]
          > loads.utilisation(tightest, channel) - allowances[tightest][channel]) {
        tightest = matrix;
      }
    }
    return tightest;
  }

  /** The channels that are over a limit: the worst one for each limit. */
  public List<Reading> exceeded(Loads loads) {
    return closest(loads, channel -> true).stream().filter(each -> each.excess() > 0).toList();
  }

  /**
   * For each stated limit, and for the channels without one: the chosen channel that is furthest
   * over it or closest to it, if any carries traffic.
   */
  public List<Reading> closest(Loads loads, Predicate<Channel> chosen) {
    List<Reading> readings = new ArrayList<>();
    for (Limit.OnUtilisation limit : stated) {
      loads
          .hottest(channel -> limit.covers(channel) && chosen.test(channel))
          .map(
              channel ->
                  new Reading(
                      channel, loads.utilisation(channel), new Bound(limit.utilisation(), limit)))
          .ifPresent(readings::add);
    }
    int closest = -1;
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < statedLimits.length; i++) {
      if (Double.isNaN(statedLimits[i])
          && loads.utilisation(i) > 0
          && margin(loads.vector(), i) > worst
          && chosen.test(channels.get(i))) {
        closest = i;
        worst = margin(loads.vector(), i);
      }
    }
    if (closest >= 0) {
      readings.add(unstated(loads.vector(), closest));
    }
    return readings;
  }

  private Reading unstated(LoadVector loads, int channel) {
    if (allowances.length == 0) {
      return new Reading(channels.get(channel), loads.utilisation(channel), new Bound(1, null));
    }
    int matrix = tightestMatrix(loads, channel);
    return new Reading(
        channels.get(channel),
        loads.utilisation(matrix, channel),
        new Bound(
            allowances[matrix][channel],
            null,
            traffic.size() > 1 ? traffic.get(matrix).name() : null));
  }

  /**
   * The same for a state inside a step. Inside the first step a channel may stay as full as it was,
   * whatever limit is stated, so that capacity can be added to it.
   *
   * @param start the loads before the step if it is the first, and otherwise null
   */
  List<Reading> closestInside(Loads loads, @Nullable Loads start) {
    return closest(
        loads,
        channel ->
            start == null
                || start.dependsOnChoice(channel)
                || Double.isNaN(statedLimits[network.channelIndex(channel)])
                || Tolerance.exceeds(loads.utilisation(channel), start.utilisation(channel)));
  }
}
