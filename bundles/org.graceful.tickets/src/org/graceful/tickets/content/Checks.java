package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.InterfaceHandover;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.review.DatabaseBlindSpots;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Bullets;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Session;
import org.graceful.tickets.runbook.Instruction;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.RunbookStep;
import org.graceful.tickets.runbook.StateChecks;

/** The pre-checks and the post-checks. */
final class Checks {
  private final Runbook runbook;
  private final LoadTables loads;
  private final StateChecks inspection;

  Checks(Runbook runbook, LoadTables loads) {
    this.runbook = runbook;
    this.loads = loads;
    inspection = new StateChecks(runbook);
  }

  List<Block> before() {
    List<String> items = new ArrayList<>();
    notice(runbook, "the work starts").ifPresent(items::add);
    List<String> earlier = runbook.changeRecord().earlier();
    if (!earlier.isEmpty()) {
      items.add(
          "Confirm that %s %s done, and not backed out. If not, do not start: the loads and the commands below would be wrong."
              .formatted(Prose.allOf(earlier), earlier.size() == 1 ? "was" : "were"));
    }
    items.add("Confirm that no other change or outage is under way in this network.");
    items.add(
        "Confirm out-of-band access to each router below, and keep a copy of its configuration.");
    List<String> unchecked = runbook.bystanders().unchecked();
    if (!unchecked.isEmpty()) {
      items.add(
          "Confirm that nothing outside the plan, such as a customer's sub-interface, goes down with %s."
              .formatted(Prose.allOf(unchecked)));
    }
    runbook.change().jobs().stream()
        .filter(Add.class::isInstance)
        .forEach(job -> items.add(readiness(job)));
    inspection
        .database()
        .ifPresent(
            dump ->
                items.add(
                    "Save the output of %s on %s%s into an empty folder, and run %s. Do not start unless it passes. After step N, a new dump and --step N show whether the network is as planned.%s"
                        .formatted(
                            Prose.allQuoted(dump.checks()),
                            dump.router().name(),
                            runbook.network().hierarchy().isFlat()
                                ? ""
                                : ", and the database of one router in each other area or level,",
                            againstDump(""),
                            blindSpots(1))));
    items.add(
        "Compare the links and the routers with what follows. Do not start if a link is down, has rising errors or shows what its last column says, or if an adjacency or a weight differs: the simulation would not hold.");
    List<Block> blocks = new ArrayList<>(List.of(new Bullets(items)));
    blocks.addAll(loads.beforeTheChange());
    blocks.addAll(sessions(inspection.before()));
    return blocks;
  }

  List<Block> after() {
    List<Session> before = sessions(inspection.before());
    List<Session> after = sessions(inspection.after());
    List<String> same = after.stream().filter(before::contains).map(Session::router).toList();
    List<String> items = new ArrayList<>();
    if (!same.isEmpty()) {
      items.add(
          "Repeat the pre-checks on %s, and expect the same."
              .formatted(same.size() == before.size() ? "every router" : Prose.allOf(same)));
    }
    items.add(
        "Compare with what follows, and confirm that monitoring shows no new alarms, errors or drops.");
    if (inspection.database().isPresent()) {
      items.add(
          "Dump the link-state database again, and run %s. It must pass.%s"
              .formatted(
                  againstDump(" --step " + runbook.steps().size()),
                  blindSpots(runbook.steps().size())));
    }
    notice(runbook, "the work is finished").ifPresent(items::add);
    items.add(
        "Run 'graceful done PLAN --change %s', so that the next change starts from the new state."
            .formatted(nameInShell()));
    List<Block> blocks = new ArrayList<>(List.of(new Bullets(items), loads.afterTheChange()));
    after.stream().filter(check -> !before.contains(check)).forEach(blocks::add);
    List<Session> saves = sessions(inspection.save());
    if (!saves.isEmpty()) {
      blocks.add(Paragraph.of("When all is as expected, save the configurations."));
      blocks.addAll(saves);
    }
    return blocks;
  }

  private static List<Session> sessions(List<Instruction> instructions) {
    return instructions.stream().map(StepBlocks::session).toList();
  }

  /** What to do where the check cannot confirm that step or a later one. */
  private String blindSpots(int firstStep) {
    List<String> steps = new ArrayList<>();
    Set<String> links = new LinkedHashSet<>();
    for (RunbookStep each : runbook.steps()) {
      StepReport step = each.report();
      List<Link> unseen =
          new DatabaseBlindSpots(each.before().state(), step.loads().state()).links();
      if (step.number() >= firstStep && !unseen.isEmpty()) {
        steps.add(String.valueOf(step.number()));
        unseen.forEach(link -> links.add(link.name()));
      }
    }
    return steps.isEmpty()
        ? ""
        : " After %s %s a dump may not show the state of %s %s. The check then fails with CANNOT CONFIRM and says what to look at on the routers. If they show that, run it again with the --confirmed that it gives; if not, stop."
            .formatted(
                Units.plural(steps.size(), "step"),
                Prose.allOf(steps),
                Units.plural(links.size(), "link"),
                Prose.allOf(List.copyOf(links)));
  }

  private String readiness(Job addition) {
    return (addition.target() instanceof Member
                ? "Confirm that the ports of the new %s are installed, and carry nothing that is needed."
                : "Confirm that the new %s is installed and configured for the IGP, but has no adjacency yet.")
            .formatted(addition.subject())
        + InterfaceHandover.of(addition, runbook.network(), runbook.change().jobs()).stream()
            .map(
                handover ->
                    " Leave %s as it is: %s still uses it."
                        .formatted(handover.label(), handover.holder().label()))
            .collect(Collectors.joining());
  }

  private String againstDump(String options) {
    return "'graceful check PLAN --change %s --against FOLDER%s'".formatted(nameInShell(), options);
  }

  /** A name that a shell would act on is left for the operator to fill in. */
  private String nameInShell() {
    String name = runbook.change().name();
    return name.matches("\\w[\\w.-]*") ? name : "NAME";
  }

  /** "Tell noc and peering that the work starts.", if the plan names anyone. */
  static Optional<String> notice(Runbook runbook, String news) {
    List<String> parties = runbook.changeRecord().details().notified();
    return parties.isEmpty()
        ? Optional.empty()
        : Optional.of("Tell " + Prose.allOf(parties) + " that " + news + ".");
  }
}
