package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graceful.engine.assess.IncompleteDrain;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.figures.UtilisationBand;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;

/**
 * One way in which a change hurts traffic, or may. Page 1, the rating and ServiceNow's impact all
 * read this one list, and only an empty one lets them say that nothing is lost.
 *
 * @param text for page 1
 * @param reason a few words for the rating
 */
public record CustomerImpact(Degree degree, String text, String reason) {
  private static final int MOST_NAMES = 6;

  /** How bad it is. */
  public enum Degree {
    /** Lasting harm that the plan does not accept. */
    SEVERE,
    /** Harm that is accepted, is brief, or cannot be ruled out. */
    LIMITED
  }

  /** All of the change's, in the order in which to read them. */
  public static List<CustomerImpact> of(Runbook runbook) {
    return Stream.of(lasting(runbook), brief(runbook), unknown(runbook))
        .flatMap(List::stream)
        .toList();
  }

  private static List<CustomerImpact> lasting(Runbook runbook) {
    List<CustomerImpact> all = new ArrayList<>();
    if (!runbook.changeRecord().errors().isEmpty()) {
      all.add(severe("not known, since the plan has errors", "the plan has errors"));
    }
    if (runbook.loss() > 0) {
      String rate = Rounded.rate(runbook.loss());
      boolean accepted =
          runbook.written().steps().stream()
              .flatMap(StepReport::states)
              .allMatch(loads -> loads.unacceptedStranded() == 0);
      all.add(
          new CustomerImpact(
              accepted ? Degree.LIMITED : Degree.SEVERE,
              "up to " + rate + " of traffic is cut off",
              "traffic is lost (up to " + rate + ")"));
    }
    double peak = runbook.written().peakMlu();
    if (UtilisationBand.of(peak) == UtilisationBand.OVERLOADED) {
      all.add(
          severe(
              "congestion, at up to " + Percent.UP.whole(peak) + " of a link's capacity",
              "a link is overloaded"));
    }
    Bystanders bystanders = runbook.bystanders();
    for (String units : bystanders.stopped()) {
      all.add(
          severe(
              "an outage of " + units + ", with no drain",
              "a port that carries other units is shut"));
    }
    for (String units : bystanders.onRouters()) {
      all.add(limited("an outage of " + units, "a router with other interfaces goes down"));
    }
    return all;
  }

  private static List<CustomerImpact> brief(Runbook runbook) {
    List<CustomerImpact> all = new ArrayList<>();
    all.addAll(undrained("a link", names(runbook, step -> step.linksShutUnderLoad().stream())));
    all.addAll(undrained("a router", names(runbook, CustomerImpact::loadedRouters)));
    String members = names(runbook, CustomerImpact::loadedMembers);
    if (!members.isEmpty()) {
      all.add(
          limited(
              "shutting " + members + " drops packets until the rest of the bundle takes over",
              "a member of a bundle is shut under load"));
    }
    if (!runbook.resizedInService().isEmpty()) {
      all.add(
          limited(
              "any interruption while resizing %s drops traffic, since the plan has no maintenance for that"
                  .formatted(names(runbook.resizedInService().stream())),
              "a link is resized while it carries traffic"));
    }
    for (Job job : runbook.change().jobs()) {
      if (job instanceof RouterJob.MoveTraffic move) {
        all.add(
            limited(
                "the traffic of %s is interrupted while it moves to %s, for as long as that takes"
                    .formatted(move.target().name(), move.successor().name()),
                "a router's own traffic moves to another"));
      }
    }
    double looping = runbook.loopingTraffic();
    if (looping > 0) {
      all.add(
          limited(
              "micro-loops may drop packets of up to %s while routes converge"
                  .formatted(Rounded.rate(looping)),
              "micro-loops expose up to " + Rounded.rate(looping)));
    } else if (runbook.written().steps().stream()
        .anyMatch(step -> step.microLoops().acrossAreas())) {
      all.add(
          limited(
              "brief loops while border routers update their summaries are not ruled out",
              "brief loops between areas or levels are not ruled out"));
    }
    return all;
  }

  private static List<CustomerImpact> unknown(Runbook runbook) {
    List<CustomerImpact> all = new ArrayList<>();
    List<String> equipment = runbook.bystanders().unknown();
    if (!equipment.isEmpty()) {
      all.add(
          limited(
              "not known for whatever else uses %s, since %s"
                  .formatted(
                      Prose.allOf(equipment, MOST_NAMES),
                      runbook.interfaces().otherUnits().hasConfigs()
                          ? "the configs do not show that"
                          : "the network names no configs"),
              "it is not known what else goes down"));
    }
    if (!runbook.changeRecord().doubts().isEmpty()) {
      all.add(limited("the figures rest on the doubts above", "the figures rest on doubts"));
    }
    Cautions cautions = new Cautions(runbook.interfaces());
    if (runbook.phases().anyMatch(phase -> cautions.mayRouteOtherwise(phase.action()))) {
      all.add(
          limited(
              "not known where a step warns that a router may not act as simulated",
              "a router may not act as simulated"));
    }
    if (runbook.changeRecord().overlapped()) {
      all.add(
          limited(
              "the figures are for this change alone, and another overlaps its window: see the warning",
              "another change overlaps its window"));
    }
    return all;
  }

  private static List<CustomerImpact> undrained(String kind, String names) {
    String reason = kind + " is shut under load";
    return names.isEmpty()
        ? List.of()
        : List.of(
            limited(
                reason
                    + ", which drops packets until routes converge: the drain does not empty "
                    + names,
                reason));
  }

  private static Stream<Equipment> loadedRouters(RunbookStep step) {
    return step.report().routing().incompleteDrains().stream()
        .map(IncompleteDrain::equipment)
        .filter(Router.class::isInstance);
  }

  /** A member has no weight of its own to be drained with. */
  private static Stream<Equipment> loadedMembers(RunbookStep step) {
    List<Equipment> members = new ArrayList<>();
    for (PhaseReport phase : step.report().phases()) {
      if (phase.action() instanceof Action.SwitchMember action
          && !action.up()
          && phase.loads().state().isUp(action.bundle())
          && action.bundle().directions().stream().anyMatch(way -> step.before().load(way) > 0)) {
        members.add(action.member());
      }
    }
    return members.stream();
  }

  private static String names(
      Runbook runbook, Function<RunbookStep, Stream<? extends Equipment>> inStep) {
    return names(runbook.steps().stream().flatMap(inStep));
  }

  private static String names(Stream<? extends Equipment> equipment) {
    return Prose.allOf(equipment.map(Equipment::label).distinct().toList(), MOST_NAMES);
  }

  private static CustomerImpact severe(String text, String reason) {
    return new CustomerImpact(Degree.SEVERE, text, reason);
  }

  private static CustomerImpact limited(String text, String reason) {
    return new CustomerImpact(Degree.LIMITED, text, reason);
  }
}
