package org.graceful.plans.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.compare.NetworkDifference;
import org.graceful.plans.compare.PartDifference;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.spelling.Rates;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * Compares two versions of a change as they were read, so comments, layout, units and the order of
 * declarations make no difference.
 */
public final class MeaningChanges {
  private static final int MOST_DEMANDS = 8;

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
    changes.compareNetworks();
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

  /** For a change that can no longer be read: its declared network, and the lines of its text. */
  static List<MeaningChange> ofFaulty(ApprovedVersion approved, ListedChange current) {
    List<String> was = lines(approved.change().declaration());
    List<String> now = lines(current.declaration());
    List<MeaningChange> changes = new ArrayList<>();
    was.stream()
        .filter(line -> !now.contains(line))
        .forEach(line -> changes.add(new MeaningChange("Change", line, "")));
    now.stream()
        .filter(line -> !was.contains(line))
        .forEach(line -> changes.add(new MeaningChange("Change", "", line)));
    Network old =
        approved.file().network(approved.change().declaration().getNetwork()).orElseThrow();
    current
        .declared()
        .ifPresent(
            network ->
                NetworkDifference.between(old, network)
                    .forEach(difference -> changes.addAll(of(difference))));
    return changes;
  }

  private static List<String> lines(ChangeDecl change) {
    LinkedFile document = LinkedFile.of(change);
    List<Location> approvals = change.getApprovals().stream().map(document::locate).toList();
    Location whole = document.locate(change);
    return IntStream.rangeClosed(whole.line(), whole.endLine())
        .filter(
            line ->
                approvals.stream()
                    .noneMatch(approval -> approval.line() <= line && line <= approval.endLine()))
        .mapToObj(
            line -> StatementEdits.bare(document.source().text(document.source().locateLine(line))))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String peak(CheckedChange version) {
    return version.assessment().map(order -> Units.percent(order.peakMlu())).orElse("");
  }

  /** A statement that has gone is paired with a new one that differs only in its last word. */
  private void compareWork() {
    List<String> before = ChangePrinter.statements(old.change());
    List<String> after = ChangePrinter.statements(current.change());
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

  private void compareAll(Function<CheckedChange, Map<String, String>> values) {
    Map<String, String> was = values.apply(old);
    Map<String, String> now = values.apply(current);
    Stream.concat(was.keySet().stream(), now.keySet().stream())
        .distinct()
        .map(
            subject ->
                new MeaningChange(
                    subject, was.getOrDefault(subject, ""), now.getOrDefault(subject, "")))
        .filter(change -> !change.was().equals(change.now()))
        .forEach(found::add);
  }

  private void compareNetworks() {
    compareAll(version -> Map.of("Network", version.change().network().name()));
    NetworkDifference.between(old.change().network(), current.change().network())
        .forEach(difference -> found.addAll(of(difference)));
  }

  /** Of a part, only the clauses that differ. Its place means nothing, and a LAN has no more. */
  private static List<MeaningChange> of(NetworkDifference difference) {
    String subject = difference.subject();
    PartDifference<Equipment> part = difference.ofPart().orElse(null);
    if (part == null) {
      boolean moved =
          difference.before() != null
              && difference.after() != null
              && difference.after().value() instanceof Lan;
      return moved
          ? List.of()
          : List.of(new MeaningChange(subject, difference.was(), difference.now()));
    }
    return part.without(Router.LOCATION).attributes().stream()
        .map(
            each ->
                new MeaningChange(subject, each.wordsIn(part.before()), each.wordsIn(part.after())))
        .filter(change -> !change.was().equals(change.now()))
        .distinct()
        .toList();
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

  /** The rates of one demand in both versions. */
  private record DemandRates(String demand, double was, double now) {
    double gap() {
      return Math.abs(was - now);
    }
  }

  private void compareDemands(TrafficMatrix was, TrafficMatrix now) {
    Map<String, Double> before = rates(was);
    Map<String, Double> after = rates(now);
    List<DemandRates> differing =
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .map(
                pair ->
                    new DemandRates(
                        pair, before.getOrDefault(pair, 0.0), after.getOrDefault(pair, 0.0)))
            .filter(rates -> rates.gap() > Math.ulp(rates.was()) * 1024)
            .sorted(Comparator.comparingDouble(rates -> -rates.gap()))
            .toList();
    if (!differing.isEmpty()) {
      found.add(
          new MeaningChange(
              "Traffic %s: %s changed"
                  .formatted(now.name(), Units.count(differing.size(), "demand")),
              Units.rate(was.total()) + " in all",
              Units.rate(now.total()) + " in all"));
    }
    for (DemandRates rates : differing.stream().limit(MOST_DEMANDS).toList()) {
      found.add(
          new MeaningChange(
              "Demand " + rates.demand(), Rates.format(rates.was()), Rates.format(rates.now())));
    }
  }

  private static Map<String, Double> rates(TrafficMatrix matrix) {
    Map<String, Double> rates = new LinkedHashMap<>();
    matrix
        .demands()
        .forEach(demand -> rates.put(demand.from() + " -> " + demand.to(), demand.rate()));
    return rates;
  }
}
