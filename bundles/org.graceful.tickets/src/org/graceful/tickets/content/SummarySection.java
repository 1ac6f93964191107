package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Fields;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.runbook.Runbook;
import org.jspecify.annotations.Nullable;

/** What is done, when and by whom: the first half of the change board's page. */
final class SummarySection {
  private static final int MOST_CIRCUITS = 8;

  private final Runbook runbook;
  private final ChangeDetails details;
  private final Change change;
  private final List<Paragraph> fields = new ArrayList<>();

  private SummarySection(Runbook runbook) {
    this.runbook = runbook;
    details = runbook.changeRecord().details();
    change = runbook.change();
  }

  static List<Block> blocks(Runbook runbook) {
    return List.of(new SummarySection(runbook).fields());
  }

  private Fields fields() {
    Optional<Window> window = Optional.ofNullable(details.window());
    always("Work", work());
    always("Reason", details.reason());
    ifAny("Circuits", Prose.allOf(circuits(change.jobs(), change.network()), MOST_CIRCUITS));
    always("Network", change.network().name() + " (" + igp() + ")");
    always("Window", window.map(WallClock::local).orElse(null));
    ifAny("Window in UTC", window.flatMap(WallClock::utc).orElse(""));
    ifAny("Relies on", Prose.allOf(runbook.changeRecord().earlier()));
    ifAny("Carrier's outage", outage());
    always("Duration", duration());
    always("Owner", details.owner());
    always("Escalation contact", details.contact());
    ifAny("Notify", String.join(", ", details.notified()));
    ifAny(
        "Limits and rules",
        Stream.concat(
                change.limits().stream().map(Limit::label),
                change.rules().stream().map(Rule::label))
            .collect(Collectors.joining("; ")));
    always("Fingerprint", runbook.changeRecord().review().fingerprint());
    return new Fields(fields);
  }

  /**
   * "Acme C-17 (link ab)", for each link or member that goes in or out of service or is resized.
   */
  static List<String> circuits(List<Job> jobs, Network network) {
    return jobs.stream()
        .filter(job -> !changesOnlyAWeight(job) && !(job.target() instanceof Router))
        .flatMap(job -> Lease.touchedBy(job.target(), network).stream())
        .distinct()
        .map(lease -> lease.label() + " (" + lease.target().label() + ")")
        .toList();
  }

  static boolean changesOnlyAWeight(Job job) {
    return job.match(
        set -> true,
        maintain -> false,
        add -> false,
        retire -> false,
        resize -> false,
        temporary -> true,
        router -> false);
  }

  private String work() {
    List<String> parts = new ArrayList<>();
    long weights = change.jobs().stream().filter(SetWeight.class::isInstance).count();
    long temporary = change.jobs().stream().filter(TemporaryWeight.class::isInstance).count();
    if (weights > 0) {
      parts.add("change " + Units.count(weights, "weight"));
    }
    change.jobs().stream()
        .filter(job -> !changesOnlyAWeight(job))
        .forEach(
            job ->
                parts.add(
                    (job instanceof Maintain ? "maintain" : job.verb())
                        + " "
                        + job.subject()
                        + (job instanceof RouterJob router ? router.value() : "")));
    if (temporary > 0) {
      parts.add("set and later restore " + Units.count(temporary, "temporary weight"));
    }
    return parts.isEmpty() ? "nothing" : String.join(", ", parts);
  }

  private String outage() {
    return details
        .outage()
        .map(
            window ->
                "The window is the outage announced by %s. Start by %s, so that the links are down before it opens. Bring them back only after it closes and the carrier has confirmed."
                    .formatted(
                        details.carrier(),
                        WallClock.localAndUtc(window.start().minus(runbook.timetable().lead()))))
        .orElse("");
  }

  private String igp() {
    Igp igp = change.network().igp();
    boolean flat = change.network().hierarchy().isFlat();
    if (igp.protocol().isIsis()) {
      String level = igp.level() == null ? "" : " level " + igp.level();
      return "IS-IS" + (flat ? level : " levels 1 and 2") + (igp.ipv6() ? ", IPv6" : "");
    }
    String area = igp.area() == null ? "" : " area " + igp.area();
    return (igp.ipv6() ? "OSPFv3" : "OSPF") + (flat ? area : ", several areas");
  }

  private String duration() {
    long unstated =
        change.jobs().stream()
            .filter(job -> job instanceof Maintain && !details.durations().containsKey(job))
            .count();
    return Units.count(runbook.steps().size(), "step")
        + " in about "
        + Units.duration(runbook.timetable().total())
        + (unstated == 0
            ? ""
            : ", plus the work in "
                + Units.count(unstated, "maintenance")
                + " without a stated time");
  }

  private void always(String name, @Nullable String value) {
    fields.add(new Paragraph(name, value == null || value.isBlank() ? "not stated" : value));
  }

  private void ifAny(String name, String value) {
    if (!value.isEmpty()) {
      fields.add(new Paragraph(name, value));
    }
  }
}
