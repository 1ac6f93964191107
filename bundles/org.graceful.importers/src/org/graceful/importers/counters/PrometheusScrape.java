package org.graceful.importers.counters;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.counters.CounterCollector.Counter;
import org.graceful.importers.table.Timestamp;
import org.graceful.importers.table.Timestamps;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;

/**
 * The text that an exporter serves to Prometheus. It holds counts, so a rate takes two scrapes and
 * the time between them: from each line's timestamp, or else from the device's own clock.
 */
final class PrometheusScrape {
  private static final Pattern SAMPLE =
      Pattern.compile("\\s*+([A-Za-z_:][\\w:]*+(?:\\{.*})?)\\s++(\\S++)(?:\\s++(\\S++))?\\s*+");
  private static final Pattern SIGN =
      Pattern.compile(
          "(?mi)^[ \\t]*+(?:# TYPE )?[\\w:]{0,80}(?:octets|bytes)[\\w:]*+(?:\\{\\w+=\"| counter)");
  private static final Pattern BYTES =
      Pattern.compile(
          "(?i)octets|network_\\w+_bytes|(?:in|out|[rt]x|receive|transmit)_bytes|(?:^|net_|interface_|counters_)bytes_(?:recv|received|sent)");
  private static final String BOOT_TIME = "node_boot_time_seconds";
  private static final Map<String, Double> SECONDS_PER_TICK =
      Map.of("sysUpTime", Restarts.SECONDS_PER_TICK, "node_time_seconds", 1.0, BOOT_TIME, 1.0);

  private final CounterCollector collector;
  private final List<Line> counts = new ArrayList<>();

  /** For each host, its clock in each scrape of the file. */
  private final Map<Optional<String>, List<Instant>> clocks = new HashMap<>();

  private final Map<Optional<String>, List<Instant>> boots = new HashMap<>();

  private record Line(SeriesName name, String value, Optional<String> time, Place place) {}

  PrometheusScrape(CounterCollector collector) {
    this.collector = collector;
  }

  static boolean recognises(TextFile file) {
    return SIGN.matcher(file.text()).find() && SAMPLE.matcher(firstLineWithLabels(file)).matches();
  }

  /** The first column of a table may start with a metric's name too. */
  private static String firstLineWithLabels(TextFile file) {
    return file.text().lines().filter(line -> line.contains("\"}")).findFirst().orElse("");
  }

  void read(TextFile file) throws InputException {
    int number = 0;
    for (String text : file.text().lines().toList()) {
      Place place = new Place(file.path(), ++number);
      Matcher match = SAMPLE.matcher(text);
      if (match.matches()) {
        sort(
            new Line(
                SeriesName.parse(match.group(1)),
                match.group(2),
                Optional.ofNullable(match.group(3)),
                place));
      } else if (!text.strip().startsWith("#") && text.contains("{")) {
        throw new InputException(place, "this line is not a metric with its value");
      }
    }
    Map<SeriesName, Integer> scrapes = new HashMap<>();
    for (Line line : counts) {
      int scrape = scrapes.merge(line.name(), 1, Integer::sum) - 1;
      Optional<SeriesName.Meaning> meaning = line.name().meaning(collector, line.place());
      if (meaning.isPresent()) {
        Quantity quantity = Quantity.of(line.name().text(), Optional.empty());
        Counter counter = meaning.get().counter();
        Instant time = timeOf(line, scrape);
        collector.addNumber(
            counter, quantity, line.value(), Optional.of(Timestamp.of(time)), line.place());
        startOf(line, scrape, time)
            .ifPresent(start -> collector.restarts.add(counter.router(), start));
      }
    }
  }

  private void sort(Line line) {
    Double tick =
        SECONDS_PER_TICK.get(
            line.name()
                .text()
                .replaceFirst("^(?:\\w*_)?sysUpTime(?:Instance)?$|^snmp_uptime$", "sysUpTime"));
    if (tick != null && line.value().matches("\\d{1,12}(?:\\.\\d+)?(?:e\\+?(?:0?\\d|10))?")) {
      (line.name().text().equals(BOOT_TIME) ? boots : clocks)
          .computeIfAbsent(line.name().host(collector), host -> new ArrayList<>())
          .add(Instant.ofEpochMilli(Math.round(Double.parseDouble(line.value()) * tick * 1000)));
    } else if (BYTES.matcher(line.name().text()).find()) {
      counts.add(line);
    }
  }

  /** When the device was started, if the scrape tells. */
  private Optional<Instant> startOf(Line line, int scrape, Instant time) {
    Optional<String> host = line.name().host(collector);
    Optional<Instant> byUptime =
        clocks.getOrDefault(host, List.of()).stream()
            .skip(scrape)
            .findFirst()
            .filter(clock -> line.time().isPresent() && Reading.isUptime(clock))
            .map(uptime -> time.minusMillis(uptime.toEpochMilli()));
    return byUptime.or(() -> boots.getOrDefault(host, List.of()).stream().skip(scrape).findFirst());
  }

  private Instant timeOf(Line line, int scrape) throws InputException {
    if (line.time().isPresent()) {
      return new Timestamps(collector.context)
          .stamp(line.time().get(), Optional.empty(), line.place())
          .first();
    }
    List<Instant> clock = clocks.getOrDefault(line.name().host(collector), List.of());
    if (scrape >= clock.size()) {
      throw new InputException(
          line.place(),
          "this count has no time; a scrape needs a timestamp on each line, or the metric sysUpTime");
    }
    return clock.get(scrape);
  }
}
