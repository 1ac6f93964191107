package org.graceful.plans.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.CheckedChange;
import org.graceful.text.spelling.Rates;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * Compares two versions of a change. Both are printed afresh, so comments, layout, units and the
 * order of declarations make no difference, and whatever the printers know of the language is
 * compared.
 */
public final class MeaningChanges {
  private static final int MOST_DEMANDS = 8;
  private static final Set<String> NAMING =
      Set.of("router", "lan", "port", "link", "destination", "range");
  private static final Pattern WORD = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|\\S+");
  private static final Pattern COORDINATES =
      Pattern.compile("^(\\s*(?:router|lan) .*) at -?[0-9.]+, -?[0-9.]+");

  private final CheckedChange old;
  private final CheckedChange current;
  private final List<MeaningChange> found = new ArrayList<>();

  private MeaningChanges(CheckedChange old, CheckedChange current) {
    this.old = old;
    this.current = current;
  }

  /**
   * The effect first, then the work, the network and the traffic. Empty only if the fingerprints
   * agree.
   */
  public static List<MeaningChange> between(CheckedChange old, CheckedChange current) {
    Optional<Fingerprint> approved = Fingerprint.ofWritten(old);
    if (approved.isPresent() && approved.equals(Fingerprint.ofWritten(current))) {
      return List.of();
    }
    MeaningChanges changes = new MeaningChanges(old, current);
    changes.compareWork();
    changes.compareOrders();
    changes.compareAll(version -> details(version.details()));
    changes.compareAll(MeaningChanges::acceptances);
    changes.compareAll(version -> declarations(version.change().network()));
    changes.compareTraffic();
    if (changes.found.isEmpty()) {
      changes.found.add(
          new MeaningChange(
              "Something else that an approval covers",
              "",
              "such as the order of the links of a risk group"));
    }
    String was = peak(old);
    String now = peak(current);
    if (!was.equals(now) && !was.isEmpty() && !now.isEmpty()) {
      changes.found.add(0, new MeaningChange("Peak MLU", was, now));
    }
    return List.copyOf(changes.found);
  }

  private static String peak(CheckedChange version) {
    return version.assessment().map(order -> Units.percent(order.peakMlu())).orElse("");
  }

  /** A statement that has gone is paired with a new one that differs only in its last word. */
  private void compareWork() {
    List<String> before = work(old.change());
    List<String> after = work(current.change());
    List<String> gone = new ArrayList<>(before);
    List<String> added = new ArrayList<>(after);
    gone.removeAll(after);
    added.removeAll(before);
    for (String was : gone) {
      String stem = was.substring(0, was.lastIndexOf(' ') + 1);
      String now =
          added.stream()
              .filter(each -> !stem.isEmpty() && each.startsWith(stem))
              .findFirst()
              .orElse("");
      added.remove(now);
      found.add(new MeaningChange("Change", was, now));
    }
    added.forEach(now -> found.add(new MeaningChange("Change", "", now)));
  }

  private static List<String> work(Change change) {
    return statements(ChangePrinter.change(change, null, "new"))
        .filter(line -> !line.equals("migrate to new"))
        .distinct()
        .toList();
  }

  /**
   * Steps that have come or gone show as jobs, so the orders are compared in the steps that both
   * have.
   */
  private void compareOrders() {
    List<String> was = steps(old);
    List<String> now = steps(current);
    List<String> keptBefore = was.stream().filter(now::contains).toList();
    List<String> keptAfter = now.stream().filter(was::contains).toList();
    for (int i = 0; i < now.size(); i++) {
      String step = now.get(i);
      if (!was.contains(step)) {
        found.add(new MeaningChange("Order: " + step, "", "step " + (i + 1)));
      } else if (keptBefore.indexOf(step) != keptAfter.indexOf(step)) {
        found.add(
            new MeaningChange(
                "Order: " + step, "step " + (was.indexOf(step) + 1), "step " + (i + 1)));
      }
    }
  }

  private static List<String> steps(CheckedChange version) {
    List<Operation> all = version.change().listedOrder();
    return version.steps().stream()
        .map(step -> ChangePrinter.step(version.change().network(), all, step.operation()))
        .toList();
  }

  private static Map<String, String> acceptances(CheckedChange version) {
    Map<String, String> reasons = new TreeMap<>();
    version
        .acceptances()
        .forEach(each -> reasons.put("Accepts " + each.code().id(), each.reason()));
    return reasons;
  }

  private static Map<String, String> details(ChangeDetails details) {
    Map<String, String> values = new TreeMap<>();
    BiConsumer<String, @Nullable Object> put =
        (name, value) -> values.put(name, Objects.toString(value, ""));
    put.accept("Title", details.title());
    put.accept("Owner", details.owner());
    put.accept("Reason", details.reason());
    put.accept("Contact", details.contact());
    put.accept("Carrier", details.carrier());
    values.put("Notify", details.notified().stream().sorted().collect(Collectors.joining(", ")));
    Optional.ofNullable(details.confirmWithin())
        .ifPresent(time -> values.put("Confirm within", Units.duration(time)));
    Optional.ofNullable(details.window())
        .ifPresent(
            window ->
                values.put(
                    "Window",
                    (window.start().toLocalDateTime() + " to " + window.end().toLocalDateTime())
                            .replace('T', ' ')
                        + " "
                        + window.start().getZone()));
    details
        .durations()
        .forEach((job, time) -> values.put("Work on " + job.subject(), Units.duration(time)));
    return values;
  }

  /** Each statement by what it declares. */
  private static Map<String, String> declarations(Network network) {
    Map<String, String> values = new LinkedHashMap<>(Map.of("Network", network.name()));
    statements(NetworkPrinter.network(network))
        .map(line -> COORDINATES.matcher(line).replaceFirst("$1"))
        .forEach(
            line -> {
              List<String> words = words(line);
              String subject =
                  String.join(" ", words.subList(0, NAMING.contains(words.get(0)) ? 2 : 1));
              values.merge(subject, line, (first, second) -> first + "; " + second);
            });
    return values;
  }

  private void compareAll(Function<CheckedChange, Map<String, String>> values) {
    Map<String, String> was = values.apply(old);
    Map<String, String> now = values.apply(current);
    Stream.concat(was.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(subject -> !was.getOrDefault(subject, "").equals(now.getOrDefault(subject, "")))
        .forEach(
            subject ->
                found.add(
                    narrowed(
                        subject, was.getOrDefault(subject, ""), now.getOrDefault(subject, ""))));
  }

  /** Of a long declaration, only the words that differ and the keyword before them. */
  private static MeaningChange narrowed(String subject, String was, String now) {
    if (!was.startsWith(subject + " ") || !now.startsWith(subject + " ")) {
      return new MeaningChange(subject, was, now);
    }
    List<String> before = words(was);
    List<String> after = words(now);
    int shorter = Math.min(before.size(), after.size());
    int start = 0;
    while (start < shorter && before.get(start).equals(after.get(start))) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    do {
      start--;
    } while (start > 0 && !before.get(start).matches("[a-z]+"));
    start = Math.max(0, start);
    return new MeaningChange(
        subject,
        String.join(" ", before.subList(start, before.size() - tail)),
        String.join(" ", after.subList(start, after.size() - tail)));
  }

  private void compareTraffic() {
    List<TrafficMatrix> was = old.change().traffic();
    List<TrafficMatrix> now = current.change().traffic();
    for (TrafficMatrix matrix : now) {
      was.stream()
          .filter(each -> each.name().equals(matrix.name()) || was.size() == 1 && now.size() == 1)
          .findFirst()
          .ifPresent(earlier -> compareDemands(earlier, matrix));
    }
  }

  private void compareDemands(TrafficMatrix was, TrafficMatrix now) {
    Map<String, double[]> rates = new LinkedHashMap<>();
    was.demands()
        .forEach(
            demand ->
                rates
                        .computeIfAbsent(
                            demand.from() + " -> " + demand.to(), pair -> new double[2])[0] =
                    demand.rate());
    now.demands()
        .forEach(
            demand ->
                rates
                        .computeIfAbsent(
                            demand.from() + " -> " + demand.to(), pair -> new double[2])[1] =
                    demand.rate());
    List<Map.Entry<String, double[]>> differing =
        rates.entrySet().stream()
            .filter(
                pair ->
                    Math.abs(pair.getValue()[0] - pair.getValue()[1])
                        > Math.ulp(pair.getValue()[0]) * 1024)
            .sorted(
                Comparator.comparingDouble(
                    pair -> -Math.abs(pair.getValue()[0] - pair.getValue()[1])))
            .toList();
    if (!differing.isEmpty()) {
      found.add(
          new MeaningChange(
              "Traffic %s: %s changed"
                  .formatted(now.name(), Units.count(differing.size(), "demand")),
              Units.rate(was.total()) + " in all",
              Units.rate(now.total()) + " in all"));
      differing.stream()
          .limit(MOST_DEMANDS)
          .forEach(
              pair ->
                  found.add(
                      new MeaningChange(
                          "Demand " + pair.getKey(),
                          Rates.format(pair.getValue()[0]),
                          Rates.format(pair.getValue()[1]))));
    }
  }

  /** The indented lines of printed declarations. */
  private static Stream<String> statements(String printed) {
    return printed.lines().filter(line -> line.startsWith(" ")).map(String::strip);
  }

  private static List<String> words(String line) {
    return WORD.matcher(line).results().map(MatchResult::group).toList();
  }
}
