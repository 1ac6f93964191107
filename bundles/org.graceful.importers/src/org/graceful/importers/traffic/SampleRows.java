package org.graceful.importers.traffic;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.importers.table.Timestamp;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Units;

/**
 * Sorts the rows of a time series into matrices. Rows of one moment add up only if they differ in
 * something besides their rate, such as a class of service. Collectors stamp the rows of one poll a
 * few seconds apart, so times that are much closer than a flow's own samples count as one.
 */
final class SampleRows {
  /** A sample holds a rate for every pair of routers. */
  private static final long MOST_RATES = 20_000_000;

  private static final int MOST_SAMPLES = 20_000;

  /** The share of the samples in which a router must have rows, for a lack of them to be a gap. */
  private static final double USUALLY = 0.75;

  /** Exports leave out idle flows, so a router with less than this share may well have none. */
  private static final double NEGLIGIBLE = 0.001;

  private final Demands demands;
  private final Map<Flow, Flow> flows = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private boolean zoneAssumed;

  /** What a row measures. The kind is its cells that hold neither routers, times nor rates. */
  record Flow(int source, int destination, String kind) {
    List<Integer> pair() {
      return List.of(source, destination);
    }
  }

  /** The rate of a gap is not a number. */
  private record Entry(Instant time, Flow flow, double rate, Place place) {
    boolean isGap() {
      return Double.isNaN(rate);
    }
  }

  SampleRows(Demands demands) {
    this.demands = demands;
  }

  void add(Timestamp stamp, Flow flow, double rate, Place place) {
    zoneAssumed |= stamp.zoneAssumed();
    Instant time = stamp.first().truncatedTo(ChronoUnit.SECONDS);
    entries.add(new Entry(time, flows.computeIfAbsent(flow, same -> same), rate, place));
  }

  /** The peak, which stands for the series, or the only sample. */
  TrafficMatrix finish(boolean timesAreEnds) throws InputException {
    // A flow that never has a rate carries nothing; only the others can have gaps.
    Set<Flow> measured =
        entries.stream()
            .filter(entry -> !entry.isGap())
            .map(Entry::flow)
            .collect(Collectors.toSet());
    if (measured.isEmpty()) {
      throw new InputException(entries.get(0).place(), "no row has a rate");
    }
    entries.removeIf(entry -> !measured.contains(entry.flow()));
    entries.sort(Comparator.comparing(Entry::time));
    List<List<Entry>> polls = polls();
    long nodes = demands.network().nodes().size();
    long most = Math.min(MOST_SAMPLES, MOST_RATES / (nodes * nodes));
    if (polls.size() > Math.max(1, most)) {
      throw new InputException(
          entries.get(0).place().file(),
          "has %s samples, and the limit for this network is %s; export fewer weeks, or the maximum of each hour"
              .formatted(polls.size(), most));
    }
    Map<Instant, TrafficMatrix> matrices = new HashMap<>();
    polls.forEach(poll -> matrices.put(poll.get(0).time(), matrixOf(poll)));
    warnOfThinSample(polls);
    Optional<ZoneId> zone = demands.choices().notation().zone();
    if (matrices.size() == 1) {
      return matrices.values().iterator().next();
    }
    TrafficSeries series =
        new TrafficSeries(matrices, unreported(polls), zone.orElse(ZoneId.of("UTC")), zoneAssumed);
    return (timesAreEnds ? series.oneIntervalEarlier() : series).asMatrix();
  }

  private List<List<Entry>> polls() {
    long together = usualGap() / 2;
    List<List<Entry>> polls = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= entries.size(); i++) {
      if (i == entries.size()
          || secondsBetween(entries.get(start), entries.get(i)) >= Math.max(1, together)) {
        polls.add(entries.subList(start, i));
        start = i;
      }
    }
    return polls;
  }

  /** The lower quartile of the seconds between two samples of one pair. */
  private long usualGap() {
    Map<List<Integer>, Entry> last = new HashMap<>();
    List<Long> gaps = new ArrayList<>();
    for (Entry entry : entries) {
      Entry before = last.put(entry.flow().pair(), entry);
      if (before != null && !before.time().equals(entry.time())) {
        gaps.add(secondsBetween(before, entry));
      }
    }
    Collections.sort(gaps);
    return gaps.isEmpty() ? Long.MAX_VALUE : gaps.get(gaps.size() / 4);
  }

  private static long secondsBetween(Entry earlier, Entry later) {
    return later.time().getEpochSecond() - earlier.time().getEpochSecond();
  }

  private TrafficMatrix matrixOf(List<Entry> poll) {
    Map<Flow, Double> rates = new LinkedHashMap<>();
    for (Entry entry : poll) {
      if (entry.isGap()) {
        demands.warnOnce(
            entry.place(), "a rate is missing, so its sample is incomplete, here and further on");
        continue;
      }
      if (rates.containsKey(entry.flow())) {
        demands.warnOnce(
            entry.place(),
            "a pair has two rates for one time; the higher one is taken, here and further on");
      }
      rates.merge(entry.flow(), entry.rate(), Math::max);
    }
    TrafficMatrix.Builder matrix = demands.emptyMatrix();
    Set<List<Integer>> pairs = new HashSet<>();
    rates.forEach(
        (flow, rate) -> {
          matrix.add(flow.source(), flow.destination(), rate);
          if (!pairs.add(flow.pair())) {
            demands.warnOnce(
                poll.get(0).place(),
                "a pair has rows of several kinds for one time; they are added up, here and further on");
          }
        });
    return matrix.build();
  }

  /**
   * For each poll, the sources with a gap or, if it has fewer rows than usual, regular ones with
   * none.
   */
  private Map<Instant, List<String>> unreported(List<List<Entry>> polls) {
    List<Entry> known = entries.stream().filter(entry -> !entry.isGap()).toList();
    double total = known.stream().mapToDouble(Entry::rate).sum();
    Map<Integer, Double> sent = new HashMap<>();
    known.forEach(entry -> sent.merge(entry.flow().source(), entry.rate(), Double::sum));
    Map<Integer, Integer> present = new TreeMap<>();
    polls.forEach(
        poll -> sourcesOf(poll).forEach(source -> present.merge(source, 1, Integer::sum)));
    present.values().removeIf(count -> count < USUALLY * polls.size());
    present.keySet().removeIf(source -> sent.getOrDefault(source, 0.0) <= NEGLIGIBLE * total);

    int usual = usualSize(polls);
    Map<Instant, List<String>> unreported = new HashMap<>();
    for (List<Entry> poll : polls) {
      Set<Integer> sources = sourcesOf(poll);
      List<String> lacking =
          Stream.concat(
                  present.keySet().stream()
                      .filter(source -> poll.size() < usual && !sources.contains(source)),
                  poll.stream().filter(Entry::isGap).map(entry -> entry.flow().source()))
              .distinct()
              .map(source -> demands.network().nodes().get(source).name())
              .toList();
      if (!lacking.isEmpty()) {
        unreported.put(poll.get(0).time(), lacking);
      }
    }
    return unreported;
  }

  private static Set<Integer> sourcesOf(List<Entry> poll) {
    return poll.stream().map(entry -> entry.flow().source()).collect(Collectors.toSet());
  }

  private static int usualSize(List<List<Entry>> polls) {
    return polls.stream().map(List::size).sorted().toList().get(polls.size() / 2);
  }

  private void warnOfThinSample(List<List<Entry>> polls) {
    int usual = usualSize(polls);
    polls.stream()
        .filter(poll -> 2 * poll.size() < usual)
        .findFirst()
        .ifPresent(
            poll ->
                demands.warnOnce(
                    poll.get(0).place(),
                    "this sample has %s where most have %s; the missing rates count as zero"
                        .formatted(Units.count(poll.size(), "row"), usual)));
  }
}
