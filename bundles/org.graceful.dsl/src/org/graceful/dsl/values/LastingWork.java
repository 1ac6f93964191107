package org.graceful.dsl.values;

import java.util.List;
import java.util.Optional;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.DownStep;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.MigrateJob;
import org.graceful.dsl.gnl.ResizeJob;
import org.graceful.dsl.gnl.RestoreStep;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.SetStep;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.gnl.TemporaryJob;
import org.graceful.dsl.gnl.UpStep;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.ResultingNetwork;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;

/**
 * What a change does for good, read apart from the rest of it. A later change needs no more than
 * this, so it can be planned while this one has errors elsewhere. Nothing is reported.
 */
public record LastingWork(ChangeDecl change) {
  /** Whether it has a job that is meant to outlast it. */
  public boolean isStated() {
    return change.getJobs().stream().anyMatch(LastingWork::lasts);
  }

  static boolean lasts(JobDecl statement) {
    return Statements.match(
        statement,
        migrate -> true,
        maintain -> false,
        add -> true,
        retire -> true,
        resize -> true,
        temporary -> false,
        insert -> true,
        replace -> true,
        setting -> true);
  }

  /**
   * The network after it, which is the same object if that shows the result already. Empty if a job
   * does not fit the network.
   */
  public Optional<Network> appliedTo(Network network) {
    List<JobDecl> open =
        change.getJobs().stream().filter(job -> lasts(job) && !isOver(job, network)).toList();
    return new JobReader(new Reporter(LinkedFile.of(change)), network)
        .jobsOf(open)
        .map(jobs -> ResultingNetwork.of(network, List.copyOf(jobs.keySet())));
  }

  /** Whether its order was written for an earlier network, and this one shows its result. */
  public boolean isShownBy(Network network) {
    boolean ordersLastingWork =
        change.getOrder() != null
            && change.getOrder().getSteps().stream()
                .anyMatch(
                    step ->
                        !(step instanceof DownStep
                            || step instanceof UpStep
                            || step instanceof RestoreStep
                            || step instanceof SetStep
                                && change.getJobs().stream()
                                    .anyMatch(TemporaryJob.class::isInstance)));
    // A migration to the weights that the network has may stand beside other work, and takes no
    // step.
    boolean wasPlanned =
        ordersLastingWork
            || !change.getApprovals().isEmpty()
                && (change.getJobs().stream().allMatch(LastingWork::lasts)
                    || change.getJobs().stream()
                        .anyMatch(
                            job ->
                                lasts(job)
                                    && !(job instanceof MigrateJob || job instanceof ResizeJob)));
    return isStated()
        && wasPlanned
        && appliedTo(network).filter(result -> result == network).isPresent();
  }

  /** For the jobs that would then be errors. */
  private boolean isOver(JobDecl statement, Network network) {
    EquipmentLookup targets = new EquipmentLookup(network);
    return Statements.match(
        statement,
        migrate -> false,
        maintain -> false,
        add -> targets.find(add.getTarget()).filter(part -> !part.planned()).isPresent(),
        retire -> isGone(retire.getTarget(), network),
        resize -> false,
        temporary -> false,
        insert ->
            isInService(insert.getTarget().getRouter(), network)
                && isOutOfService(insert.getLink(), network),
        replace ->
            isInService(replace.getSuccessor(), network)
                && isOutOfService(replace.getTarget(), network),
        setting ->
            targets
                .find(setting.getTarget())
                .filter(
                    router ->
                        new SettingJobReader(new Reporter(LinkedFile.of(change)), network)
                            .isShown(setting, (Router) router))
                .isPresent());
  }

  private boolean isGone(TargetRef target, Network network) {
    return new EquipmentLookup(network)
        .find(target)
        .map(Equipment::planned)
        .orElseGet(() -> RetiredEnds.areGone(change, target, network));
  }

  /** Its interfaces are used again, so they cannot tell. The new router in service does. */
  private static boolean isOutOfService(TargetRef target, Network network) {
    return new EquipmentLookup(network).find(target).map(Equipment::planned).orElse(true);
  }

  private static boolean isInService(@Nullable RouterDecl router, Network network) {
    return EquipmentLookup.name(router)
        .flatMap(network::router)
        .filter(found -> !found.planned())
        .isPresent();
  }
}
