package org.graceful.engine.network;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Traffic matrices over time. A sample stands for the time from its own until the next one is due,
 * so that a gap in the data stays a gap.
 */
public final class TrafficSeries {
  /** The most samples that one change is simulated with. Each costs as much as any matrix. */
  public static final int MOST_AT_ONCE = 500;

  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private final NavigableMap<Instant, TrafficMatrix> samples;
  private final Map<Instant, List<String>> unreported;
  private final ZoneId zone;
  private final boolean zoneAssumed;

  /** The median time between samples. */
  private final Duration interval;

  /**
   * Takes at least two samples.
   *
   * @param unreported for each sample of a poll that partly failed, the routers that it lacks
   * @param zone in which times are shown and asked for
   * @param zoneAssumed whether neither the times nor the plan state a zone
   */
  public TrafficSeries(
      Map<Instant, TrafficMatrix> samples,
      Map<Instant, List<String>> unreported,
      ZoneId zone,
      boolean zoneAssumed) {
    if (samples.size() < 2) {
      throw new IllegalArgumentException("a series has at least two samples");
    }
    this.samples = new TreeMap<>(samples);
    this.unreported = Map.copyOf(unreported);
    this.zone = zone;
    this.zoneAssumed = zoneAssumed;
    List<Instant> times = List.copyOf(this.samples.keySet());
    interval =
        IntStream.range(1, times.size())
            .mapToObj(i -> Duration.between(times.get(i - 1), times.get(i)))
            .sorted()
            .toList()
            .get((times.size() - 2) / 2);
  }

  TrafficSeries map(UnaryOperator<TrafficMatrix> change) {
    Map<Instant, TrafficMatrix> moved = new HashMap<>();
    samples.forEach((time, matrix) -> moved.put(time, change.apply(matrix)));
    return new TrafficSeries(moved, unreported, zone, zoneAssumed);
  }

  /** The series that is meant if the times of this one are those at which its samples end. */
  public TrafficSeries oneIntervalEarlier() {
    return new TrafficSeries(
        oneIntervalEarlier(samples), oneIntervalEarlier(unreported), zone, zoneAssumed);
  }

  private <T> Map<Instant, T> oneIntervalEarlier(Map<Instant, T> byTime) {
    Map<Instant, T> moved = new HashMap<>();
    byTime.forEach((time, value) -> moved.put(time.minus(interval), value));
    return moved;
  }

  /** The name of the traffic in the plan. */
  public String name() {
    return samples.firstEntry().getValue().name();
  }

  public ZoneId zone() {
    return zone;
  }

  public boolean zoneAssumed() {
    return zoneAssumed;
  }

  public int size() {
    return samples.size();
  }

  /** For people: "168 samples from 2027-01-04 00:00 to 2027-01-10 23:00". */
  public String extent() {
    return "%s samples from %s to %s"
        .formatted(size(), spell(samples.firstKey()), spell(samples.lastKey()));
  }

  /** A time as a plan writes it. */
  public String spell(Instant time) {
    return MINUTES.format(time.atZone(zone));
  }

  /** When the sum of all demands is highest. */
  public Instant peakTime() {
    return Collections.max(
            samples.entrySet(), Comparator.comparingDouble(sample -> sample.getValue().total()))
        .getKey();
  }

  /** The peak under the series' own name, which stands for it wherever one matrix is needed. */
  public TrafficMatrix asMatrix() {
    return Objects.requireNonNull(samples.get(peakTime())).takenFrom(this, name());
  }

  /** The sample that starts in that minute, or else the one that covers it. */
  public Optional<TrafficMatrix> at(Instant time) {
    return startOfSampleAt(time).map(this::sample);
  }

  /** The routers that the sample {@link #at} that time lacks, although they usually send. */
  public List<String> unreportedAt(Instant time) {
    return startOfSampleAt(time).map(unreported::get).orElse(List.of());
  }

  /** The routers that some sample in one of these spans lacks, although they usually send. */
  public List<String> unreportedDuring(List<WeeklySpan> spans) {
    return unreported.entrySet().stream()
        .filter(sample -> spans.stream().anyMatch(span -> span.overlaps(sample.getKey(), interval)))
        .flatMap(sample -> sample.getValue().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private Optional<Instant> startOfSampleAt(Instant time) {
    Instant start = samples.ceilingKey(time);
    if (start == null || !start.isBefore(time.plusSeconds(60))) {
      start = samples.floorKey(time);
    }
    return Optional.ofNullable(start).filter(from -> time.isBefore(from.plus(interval)));
  }

  /** The samples of every week that fall into the span. */
  public List<TrafficMatrix> during(WeeklySpan span) {
    return samples.keySet().stream()
        .filter(time -> span.overlaps(time, interval))
        .map(this::sample)
        .toList();
  }

  /** All samples, in the order of their times. */
  public List<TrafficMatrix> all() {
    return samples.keySet().stream().map(this::sample).toList();
  }

  /**
   * The parts of the span that no sample of any week covers. A sample without traffic, or with a
   * router unreported, covers nothing. Polls are not punctual, so a sample lasts until the next
   * unless one is missing between them, and less than a minute is no gap.
   */
  public List<WeeklySpan> gapsIn(WeeklySpan span) {
    Map<Instant, Duration> covered = new HashMap<>();
    samples.forEach(
        (time, matrix) -> {
          if (matrix.total() > 0 && !unreported.containsKey(time)) {
            covered.put(time, lasting(time));
          }
        });
    return span.without(covered).stream().filter(gap -> gap.length().toMinutes() > 0).toList();
  }

  private Duration lasting(Instant time) {
    Instant next = samples.higherKey(time);
    Duration untilNext = next == null ? interval : Duration.between(time, next);
    boolean late =
        untilNext.compareTo(interval) > 0
            && untilNext.compareTo(interval.plus(interval.dividedBy(2))) < 0;
    return late ? untilNext : interval;
  }

  private TrafficMatrix sample(Instant time) {
    return Objects.requireNonNull(samples.get(time)).takenFrom(this, name() + " at " + spell(time));
  }
}
