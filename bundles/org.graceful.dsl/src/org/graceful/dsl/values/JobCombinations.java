package org.graceful.dsl.values;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.InterfaceHandover;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.SharedInterface;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.WeightStatements;

/** What is wrong with a job, or worth saying about it, in view of the rest of its change. */
record JobCombinations(Reporter reporter, Change change, Map<Job, JobDecl> jobs) {
  void check() {
    checkWeightStatements();
    jobs.forEach(
        (job, statement) -> {
          if (job instanceof Resize resize) {
            checkResize(resize, statement);
          } else if (job instanceof TemporaryWeight temporary) {
            checkTemporary(temporary, statement);
          }
          InterfaceHandover.of(job, change.network(), change.jobs()).stream()
              .filter(handover -> handover.release() == null)
              .findFirst()
              .ifPresent(handover -> refuse(handover, statement));
          SharedInterface.hitBy(job, change.network()).stream()
              .filter(hit -> hit.release(job, change.jobs()).isEmpty())
              .findFirst()
              .ifPresent(hit -> refuse(hit, job, statement));
        });
  }

  /** Refuses the weights that no command can give a router. */
  private void checkWeightStatements() {
    WeightStatements statements = change.network().weightStatements();
    Set<JobDecl> refused = new HashSet<>();
    jobs.forEach(
        (job, statement) ->
            job.weightsSet(change.network()).stream()
                .flatMap(direction -> statements.obstacleTo(direction).stream())
                .findFirst()
                .or(() -> conflictingWeight(job))
                .filter(reason -> refused.add(statement))
                .ifPresent(
                    reason ->
                        reporter.report(reporter.at(statement), Code.IMPOSSIBLE_JOB, reason)));
  }

  private Optional<String> conflictingWeight(Job job) {
    if (!(job.object() instanceof Direction direction)) {
      return Optional.empty();
    }
    return change.network().weightStatements().setAlongWith(direction).stream()
        .filter(other -> hasOtherWeight(job, other))
        .findFirst()
        .map(
            other ->
                "One statement on %s sets the weight of both %s and %s. Give them the same weight, or name only one."
                    .formatted(direction.from(), direction.link().label(), other.link().label()));
  }

  /** Whether a job of the same kind gives that direction another weight. */
  private boolean hasOtherWeight(Job job, Direction direction) {
    Job same =
        job instanceof SetWeight set
            ? new SetWeight(direction, set.weight())
            : new TemporaryWeight(direction, ((TemporaryWeight) job).weight());
    return jobs.keySet().stream()
        .anyMatch(
            other ->
                other.getClass() == job.getClass()
                    && other.object().equals(direction)
                    && !other.equals(same));
  }

  private void checkResize(Resize resize, JobDecl statement) {
    if (change.maintenanceAround(resize).isEmpty() && !resize.target().planned()) {
      reporter.report(
          reporter.at(statement),
          Code.RESIZE_IN_SERVICE,
          "This assumes that the link stays up. If the work takes it down, add 'maintain "
              + ChangePrinter.target(resize.target())
              + "'.");
    }
  }

  private void checkTemporary(TemporaryWeight temporary, JobDecl statement) {
    Link link = temporary.target();
    boolean migrated =
        change.jobs().stream()
            .anyMatch(
                job -> job instanceof SetWeight && job.object().equals(temporary.direction()));
    if (change.barsTemporaryWeights(link)) {
      reporter.report(
          reporter.at(statement),
          Code.CONFLICTING_JOBS,
          "'avoid temporary weights on' bars " + link.label() + ". Drop the job, or lift the bar.");
    } else if (link.planned() && !jobs.containsKey(new Add(link))) {
      reporter.report(
          reporter.at(statement),
          Code.IMPOSSIBLE_JOB,
          "This link is only planned, so its weight moves no traffic. Add the link, or drop the job.");
    } else if (!migrated && temporary.weight() == temporary.direction().source().weight()) {
      reporter.report(
          reporter.at(statement),
          Code.NO_EFFECT,
          temporary.subject() + " has this weight already.");
    }
  }

  private void refuse(SharedInterface hit, Job job, JobDecl statement) {
    String advice =
        job instanceof Maintain
            ? "Declare it as a 'port' of both links and maintain the port, or correct the interfaces."
            : job instanceof Retire
                ? "Retire that too, or leave out the interface's name and take the link out by hand."
                : "Correct the interfaces.";
    reporter.report(
        reporter.at(statement),
        Code.IMPOSSIBLE_JOB,
        "The commands for interface %s of %s would also hit %s. %s"
            .formatted(hit.interfaceName(), hit.router(), hit.other().label(), advice));
  }

  private void refuse(InterfaceHandover handover, JobDecl statement) {
    String holder = ChangePrinter.target(handover.held().user());
    reporter.report(
        reporter.at(statement),
        Code.IMPOSSIBLE_JOB,
        "This link and %s would both be in service on %s. %s, or correct the interface."
            .formatted(
                holder,
                handover.label(),
                handover.holder().planned() || handover.held().user().planned()
                    ? "Add only one of them"
                    : "Add 'retire " + holder + "'"));
  }
}
