package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;
import org.graceful.engine.routing.Loads;

/**
 * A simulated step, of the change or of a back-out, with its tasks.
 *
 * @param before the loads that it starts from
 */
public record RunbookStep(StepReport report, Loads before, List<Task> tasks) {
  static RunbookStep of(StepReport report, Loads before, LinkEnds interfaces, List<Job> jobs) {
    TaskWriter writer = new TaskWriter(interfaces, before, report);
    List<Task> tasks = new ArrayList<>();
    Loads current = before;
    for (PhaseReport phase : report.phases()) {
      tasks.addAll(writer.tasks(phase.action(), current, phase.loads().state()));
      current = phase.loads();
    }
    if (report.operation().job() instanceof Maintain maintain
        && maintain.target() instanceof Port port) {
      boolean up = !report.operation().applies();
      writer.switchPort(port, up).ifPresent(task -> tasks.add(up ? 0 : tasks.size(), task));
    }
    if (report.operation().job() instanceof Add add) {
      boolean forward = report.operation().applies();
      List<Task> own = List.copyOf(tasks);
      tasks.clear();
      tasks.addAll(
          new HandoverTasks(interfaces, writer, (forward ? before : current).state())
              .around(own, add, forward, jobs));
    }
    List<String> warnings = Bystanders.of(List.of(report), interfaces).warnings();
    if (!tasks.isEmpty()) {
      tasks.set(0, tasks.get(0).warning(warnings));
    }
    return new RunbookStep(report, before, List.copyOf(tasks));
  }

  /**
   * "down link C1: shut link C1". Reordering the steps, or rewording the ticket, leaves it as it
   * is.
   */
  public String idOf(Task task) {
    // A direction can be set for good and for a while in one change.
    String temporary = report.operation().job() instanceof TemporaryWeight ? " (temporary)" : "";
    return report.operation().label() + temporary + ": " + task.id();
  }

  /** The maintenance whose work a person must report finished before the step starts. */
  public Optional<Maintain> awaitedWork() {
    return !report.operation().applies() && report.operation().job() instanceof Maintain maintain
        ? Optional.of(maintain)
        : Optional.empty();
  }

  /** The most traffic that is cut off during the step or after it. */
  public double loss() {
    return report.states().mapToDouble(Loads::stranded).max().orElseThrow();
  }

  /** The links that still carry traffic when they are shut. */
  public List<Link> linksShutUnderLoad() {
    Set<Link> links = new LinkedHashSet<>();
    Loads current = before;
    for (PhaseReport phase : report.phases()) {
      for (Direction way : report.operation().job().footprint(before.state().network())) {
        if (current.load(way) > 0 && !phase.loads().state().isEnabled(way.link())) {
          links.add(way.link());
        }
      }
      current = phase.loads();
    }
    return List.copyOf(links);
  }
}
