package org.graceful.plans.done;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.network.Network;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.timeline.ChangeSequence;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.plans.timeline.NearbyChanges;
import org.graceful.plans.timeline.NetworkCopies;
import org.graceful.plans.timeline.StartingPoint;
import org.graceful.plans.timeline.Timeline;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Prose;

/** Gives a change's result to its own network, and to the copies that later changes start from. */
record ResultWriter(
    CheckedFile file, NearbyChanges nearby, ListedChange change, EditedPlans plans) {
  /** Returns what to tell the user. */
  List<String> write(NetworkHandling handling) throws DoneException, InputException {
    ChangeSequence sequence = nearby.all(change);
    Network before = change.declared().orElseThrow();
    requireFirst(sequence, before);
    Network after =
        change
            .work()
            .appliedTo(before)
            .orElseThrow(
                () -> new DoneException("Its jobs do not fit the network as it is now.", true));
    if (handling == NetworkHandling.AUTOMATIC && after != before) {
      requireAsPlanned();
    }
    List<NearbyChanges.Plan> around = nearby.plans(change, any -> true);
    NetworkResult result = new NetworkResult(plans, change.name());
    NetworkDecl own = change.declaration().getNetwork();
    List<String> report = new ArrayList<>(result.write(own, before, after, usersOf(own, around)));
    for (Map.Entry<NetworkDecl, Network> copy : copies(sequence, around, before).entrySet()) {
      Network next =
          NetworkCopies.carriedOver(before, after, copy.getValue())
              .orElseThrow(
                  () ->
                      new DoneException(
                          "The copy of the network in %s differs in what this change alters. Bring it into line first."
                              .formatted(fileOf(copy.getKey()).getFileName()),
                          true));
      if (next != copy.getValue()) {
        report.addAll(
            result.write(copy.getKey(), copy.getValue(), next, usersOf(copy.getKey(), around)));
      }
    }
    return report.stream().distinct().toList();
  }

  private void requireFirst(ChangeSequence sequence, Network declared) throws DoneException {
    StartingPoint start =
        new Timeline(nearby, new Reporter(file.document()), any -> {})
            .after(sequence.before(change), change);
    if (start.network().isEmpty()) {
      throw new DoneException(
          "It is not known how the changes before it leave the network. Mend those, or mark them done first.",
          false);
    } else if (start.network().get() != declared) {
      throw new DoneException(
          "It comes after %s. Mark what is over done first, and move the window of what is not."
              .formatted(Prose.allOf(start.earlierNames())),
          false);
    }
  }

  /** A change that was run long ago would write its weights over later ones. */
  private void requireAsPlanned() throws DoneException {
    Optional<CheckedChange> checked =
        file.change(change.name()).filter(each -> each.writtenOrder().isPresent());
    if (checked.isEmpty()) {
      throw new DoneException(
          "It has errors, so the network may have moved on since it was run.", true);
    } else if (new ChangeReview(file, checked.get(), plans.progress())
        .approvals()
        .areForOtherWork()) {
      throw new DoneException(
          "Its approval is stale, so the network may have moved on since it was run.", true);
    }
  }

  /**
   * Those of the changes that are still to come, and those that are held against the same configs.
   */
  private Map<NetworkDecl, Network> copies(
      ChangeSequence sequence, List<NearbyChanges.Plan> around, Network network) {
    Map<NetworkDecl, Network> copies = new LinkedHashMap<>();
    Set<ListedChange> earlier = sequence.before(change);
    sequence.changes().stream()
        .filter(other -> !other.isDone() && !earlier.contains(other))
        .forEach(
            other ->
                other
                    .declared()
                    .ifPresent(copy -> copies.put(other.declaration().getNetwork(), copy)));
    Optional<Path> configs = configsOf(change.declaration().getNetwork());
    for (NearbyChanges.Plan plan : around) {
      for (NetworkDecl other :
          plan.isRecord()
              ? List.<NetworkDecl>of()
              : plan.document().declarations(NetworkDecl.class)) {
        plan.definitions()
            .network(other)
            .filter(
                copy ->
                    NetworkCopies.areOfOneNetwork(copy, network)
                        && configs.isPresent()
                        && configs.equals(configsOf(other)))
            .ifPresent(copy -> copies.put(other, copy));
      }
    }
    Set<Path> seen =
        new HashSet<>(Set.of(LocalPaths.identity(fileOf(change.declaration().getNetwork()))));
    copies.keySet().removeIf(other -> !seen.add(LocalPaths.identity(fileOf(other))));
    return copies;
  }

  private static Optional<Path> configsOf(NetworkDecl network) {
    try {
      return Optional.ofNullable(network.getConfigs())
          .map(path -> LocalPaths.identity(LocalPaths.resolve(fileOf(network), path)));
    } catch (InvalidPathException reportedByTheCheck) {
      return Optional.empty();
    }
  }

  private List<Path> usersOf(NetworkDecl network, List<NearbyChanges.Plan> around) {
    Path home = fileOf(network);
    Stream<Path> importers =
        around.stream()
            .map(NearbyChanges.Plan::document)
            .filter(
                plan ->
                    plan.imports().stream()
                        .anyMatch(imported -> imported.source().file().equals(home)))
            .map(plan -> plan.source().file());
    return Stream.concat(Stream.of(home, file.file()), importers).distinct().toList();
  }

  private static Path fileOf(NetworkDecl network) {
    return LinkedFile.of(network).source().file();
  }
}
