package org.graceful.importers.counters;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.table.JsonInput;
import org.graceful.importers.table.Timestamp;
import org.graceful.importers.table.Timestamps;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;

/** The answers of Prometheus's query API and of LibreNMS's API for ports. */
final class MonitoringJson {
  private static final Set<String> SET = Set.of("1", "true");
  private static final Pattern DOWN = Pattern.compile("(?i).*down|notPresent");

  private final CounterCollector collector;
  private final Place place;
  private final Map<Instant, Set<String>> routersByStart = new HashMap<>();
  private boolean onWholeSeconds = true;

  private MonitoringJson(CounterCollector collector, Place place) {
    this.collector = collector;
    this.place = place;
  }

  static void read(TextFile file, CounterCollector collector) throws InputException {
    JsonInput root = JsonInput.parse(file);
    MonitoringJson reader = new MonitoringJson(collector, Place.of(file.path()));
    JsonInput result = root.get("data").get("result");
    List<JsonInput> ports =
        Stream.of(root.get("ports"), root.get("port"), root)
            .filter(JsonInput::isPresent)
            .findFirst()
            .orElse(root)
            .items();
    if (result.isPresent()) {
      for (JsonInput series : result.items()) {
        reader.prometheus(series);
      }
      // Scrapes are spread over the interval, so they are not on whole seconds, nor at one time.
      if (reader.onWholeSeconds
          || reader.routersByStart.values().stream().anyMatch(routers -> routers.size() > 1)) {
        collector.rangeQueries.add(file.path());
      }
    } else if (ports.stream()
        .anyMatch(
            port ->
                port.get("ifInOctets_rate").isPresent()
                    || port.get("ifOutOctets_rate").isPresent())) {
      Map<String, String> hosts = new HashMap<>();
      root.get("devices")
          .items()
          .forEach(
              device ->
                  reader
                      .hostOf(device)
                      .ifPresent(host -> hosts.put(device.get("device_id").text(), host)));
      boolean oneDevice =
          ports.stream().map(port -> port.get("device_id").text()).distinct().count() == 1;
      for (JsonInput port : ports) {
        reader.libreNms(port, hosts, oneDevice);
      }
    } else {
      throw new InputException(
          file.path(),
          "is neither the result of a Prometheus query nor a list of LibreNMS ports with ifInOctets_rate and ifOutOctets_rate");
    }
  }

  private void prometheus(JsonInput series) throws InputException {
    Optional<SeriesName.Meaning> meaning =
        SeriesName.of("", series.get("metric").texts()).meaning(collector, place);
    if (meaning.isEmpty()) {
      return;
    }
    boolean first = true;
    for (JsonInput point :
        series.get("value").isPresent()
            ? List.of(series.get("value"))
            : series.get("values").items()) {
      List<JsonInput> pair = point.items();
      if (pair.size() != 2) {
        throw new InputException(place, "a sample is not a time and a value");
      }
      Timestamp time =
          new Timestamps(collector.context).stamp(pair.get(0).text(), Optional.empty(), place);
      onWholeSeconds &= time.first().getNano() == 0;
      if (first) {
        routersByStart
            .computeIfAbsent(time.first(), start -> new HashSet<>())
            .add(meaning.get().counter().router());
        first = false;
      }
      collector.addNumber(
          meaning.get().counter(),
          meaning.get().quantity(),
          pair.get(1).text(),
          Optional.of(time),
          place);
    }
  }

  private Optional<String> hostOf(JsonInput object) {
    List<String> names =
        Stream.of(object, object.get("device"))
            .flatMap(each -> Stream.of("hostname", "sysName").map(name -> each.get(name).text()))
            .filter(name -> !name.isEmpty())
            .toList();
    return names.stream()
        .filter(name -> collector.knownAs(name).isPresent())
        .findFirst()
        .or(() -> names.stream().findFirst());
  }

  private void libreNms(JsonInput port, Map<String, String> hosts, boolean oneDevice)
      throws InputException {
    // A port that is no longer polled keeps its last rate.
    if (Stream.of("deleted", "disabled").anyMatch(flag -> SET.contains(port.get(flag).text()))) {
      return;
    }
    String id = port.get("device_id").text();
    String host =
        hostOf(port)
            .or(() -> Optional.ofNullable(hosts.get(id)))
            .or(() -> Optional.of(id).filter(collector.options.aliases()::containsKey))
            .or(() -> oneDevice ? collector.hostOfFile(place.file()) : Optional.empty())
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "the ports name no router; save each router's in a file named after it, or say which router a device_id is, as in --alias 7=ROUTER"));
    String name = port.get(port.get("ifName").isPresent() ? "ifName" : "ifDescr").text();
    boolean down = DOWN.matcher(port.get("ifOperStatus").text()).matches();
    for (Way way : Way.values()) {
      Optional<CounterCollector.Counter> counter = collector.counter(host, name, way, place);
      if (counter.isPresent()) {
        String rate = port.get(way == Way.IN ? "ifInOctets_rate" : "ifOutOctets_rate").text();
        collector.addNumber(
            counter.get(), Quantity.BYTES_PER_SECOND, down ? "0" : rate, Optional.empty(), place);
      }
    }
  }
}
