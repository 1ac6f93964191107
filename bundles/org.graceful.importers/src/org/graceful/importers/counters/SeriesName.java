package org.graceful.importers.counters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.ScaleWords;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/**
 * What a monitoring system calls a series: labels, and a metric's name or a legend in free words.
 *
 * @param labels by their names in lower case, without punctuation
 */
record SeriesName(String text, Map<String, String> labels) {
  /** In the order of trust: a collector may also label a series with its own host name. */
  static final List<String> ROUTER_LABELS =
      List.of(
          "localrouter",
          "localdevice",
          "localdevicename",
          "localnode",
          "localhost",
          "localhostname",
          "localsystem",
          "router",
          "routername",
          "hostname",
          "sysname",
          "devicename",
          "devicehostname",
          "nodename",
          "systemname",
          "networkelement",
          "agenthost",
          "source",
          "target",
          "instance",
          "node",
          "device",
          "host");

  static final List<String> INTERFACE_LABELS =
      List.of(
          "localinterface",
          "localinterfacename",
          "localintf",
          "localport",
          "localifname",
          "ifname",
          "interface",
          "interfacename",
          "intf",
          "iface",
          "ifdescr",
          "port",
          "portname",
          "name",
          "device");

  private static final Pattern LABEL =
      Pattern.compile("(\\w{1,99})\\s*+[=:]\\s*+(?:\"((?:[^\"\\\\]++|\\\\.){0,99})\"|([^,]*+))");
  private static final Pattern SPEED =
      Pattern.compile("(?i)(?<![\\w./])\\d{1,4}(?:x\\d{1,4})? ?[mgt]b(?:ps|its?(?:/s)?|/s)");
  private static final Pattern WORD_BREAK = Pattern.compile(":?[\\s,;|()\\[\\]]+");

  /**
   * Reads {@code ifHCInOctets{ifName="et-0/0/1"}}, {@code in {host: a}} or {@code a et-0/0/1 in}.
   */
  static SeriesName parse(String name) {
    int open = name.indexOf('{');
    int close = name.lastIndexOf('}');
    return open < 0 || close < open
        ? new SeriesName(name, Map.of())
        : of(
            name.substring(0, open) + " " + name.substring(close + 1),
            labelsIn(name.substring(open + 1, close)));
  }

  static Map<String, String> labelsIn(String list) {
    Map<String, String> labels = new HashMap<>();
    LABEL
        .matcher(list)
        .results()
        .forEach(
            label ->
                labels.put(
                    label.group(1),
                    label.group(2) == null ? label.group(3).strip() : label.group(2)));
    return labels;
  }

  static SeriesName of(String text, Map<String, String> labels) {
    Map<String, String> plain = new HashMap<>();
    labels.forEach(
        (name, value) -> plain.put(name.equals("__name__") ? "field" : plain(name), value));
    plain.values().removeIf(String::isEmpty);
    String named =
        Stream.of("field", "metric", "direction")
            .map(plain::get)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return new SeriesName((text + " " + named).strip(), plain);
  }

  static String plain(String label) {
    return String.join("", ColumnHeading.of(label).words());
  }

  /**
   * The label that names a router of the network; else a word that does; else any label for one.
   */
  Optional<String> host(CounterCollector collector) {
    List<String> labelled =
        ROUTER_LABELS.stream().map(labels::get).filter(Objects::nonNull).toList();
    return Stream.concat(labelled.stream(), words(collector).stream())
        .filter(name -> collector.knownAs(name).isPresent())
        .findFirst()
        .or(
            () ->
                labelled.stream()
                    .filter(name -> interfaceLabel("").filter(name::equals).isEmpty())
                    .findFirst());
  }

  private Optional<String> interfaceLabel(String host) {
    return INTERFACE_LABELS.stream()
        .map(labels::get)
        .filter(name -> name != null && !name.equals(host))
        .findFirst();
  }

  private List<String> words(CounterCollector collector) {
    return WORD_BREAK
        .splitAsStream(text)
        .flatMap(
            word -> {
              String[] parts = word.split(":", 2);
              return collector.knownAs(parts[0]).isPresent() ? Stream.of(parts) : Stream.of(word);
            })
        .toList();
  }

  /** What it counts and in which unit. Labels and names of equipment say nothing about that. */
  record Meaning(CounterCollector.Counter counter, Quantity quantity) {}

  /** Empty if it is not the traffic of an interface of this network. A file's name fills gaps. */
  Optional<Meaning> meaning(CounterCollector collector, Place place) throws InputException {
    Optional<String> host = host(collector).or(() -> collector.hostOfFile(place.file()));
    Optional<String> inWords = interfaceInWords(collector, host);
    Optional<String> labelled = interfaceLabel(host.orElse(""));
    String metric = without(without(text, host), labelled.or(() -> inWords));
    if (Quantity.isNotTraffic(metric)) {
      // The word may be one of a description, and an edge without this interface would be too low.
      if (labelled.isEmpty() && inWords.isPresent() && host.isPresent()) {
        collector.addInterface(host.get(), inWords.get(), place);
      }
      return Optional.empty();
    }
    Optional<String> interfaceName = labelled.or(() -> inWords);
    if (labelled.isEmpty() && inWords.isPresent()) {
      metric = withoutDescription(metric, inWords.get(), host);
    }
    Optional<Way> way =
        Way.namedIn(metric).or(() -> Way.namedIn(String.valueOf(place.file().getFileName())));
    if (host.isEmpty() || interfaceName.isEmpty() || way.isEmpty()) {
      String missing =
          host.isEmpty()
              ? "a router of the network"
              : interfaceName.isEmpty()
                  ? "one interface"
                  : "whether it is 'in' or 'out', and neither does the file's name";
      collector.warnOnce(
          InputProblem.Kind.LEFT_OUT,
          place,
          (text.isEmpty() ? "a series" : "the series " + Excerpt.of(text))
              + " is left out: it does not name "
              + missing);
      return Optional.empty();
    }
    ScaleWords.refuseInHeading(metric, place);
    Quantity quantity = Quantity.of(metric, collector.options.unit());
    return collector
        .counter(host.get(), interfaceName.get(), way.get(), place)
        .map(counter -> new Meaning(counter, quantity));
  }

  /**
   * The one word with a number; among several, the first after the router that is an interface's.
   */
  private Optional<String> interfaceInWords(CounterCollector collector, Optional<String> host) {
    List<String> words = words(collector);
    String router = host.flatMap(collector::routerOf).orElse("");
    List<String> numbered =
        words.stream()
            .filter(word -> !host.equals(Optional.of(word)))
            .filter(
                word ->
                    word.matches("\\p{L}.*\\d")
                        || word.matches("\\d.*") && collector.interfaces.isInterface(word, router))
            .toList();
    if (numbered.size() == 1) {
      return Optional.of(numbered.get(0));
    }
    int afterHost = host.map(words::indexOf).orElse(-1) + 1;
    return words.subList(afterHost, words.size()).stream()
        .filter(Set.copyOf(numbered)::contains)
        .findFirst()
        .filter(word -> collector.interfaces.isInterface(word, router))
        .filter(
            word -> words.subList(0, afterHost).stream().noneMatch(Set.copyOf(numbered)::contains));
  }

  /** A description may have a speed, or words such as "in", that are not about the values. */
  private String withoutDescription(String metric, String interfaceName, Optional<String> host) {
    Matcher bracketed =
        Pattern.compile(Pattern.quote(interfaceName) + " ?[(\\[]([^)\\]]*+)[)\\]]").matcher(text);
    String rest = metric;
    if (bracketed.find() && RateUnit.declaredIn(bracketed.group(1)).isEmpty()) {
      String outside =
          without(
              text.substring(0, bracketed.start()) + " " + text.substring(bracketed.end()), host);
      rest =
          Way.namedIn(outside).isPresent()
                  && !bracketed.group(1).matches("(?i).*(?:octets|bytes).*")
              ? outside
              : metric;
    }
    return SPEED.matcher(rest).replaceAll(" ");
  }

  private static String without(String text, Optional<String> name) {
    return name.map(
            word -> text.replaceAll("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])", " "))
        .orElse(text);
  }
}
