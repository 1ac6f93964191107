package org.graceful.plans.done;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.engine.network.Network;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.drift.AwaitedConfigs;
import org.graceful.plans.drift.ResultEdits;
import org.graceful.plans.imported.StatementChanges;
import org.graceful.text.InputException;

/** Brings one declaration of a network to the state that a change leaves. */
final class NetworkResult {
  private final EditedPlans plans;
  private final AwaitedConfigs configs = new AwaitedConfigs();
  private final String change;

  NetworkResult(EditedPlans plans, String change) {
    this.plans = plans;
    this.change = change;
  }

  /**
   * Edits the network's file, and returns what to tell the user.
   *
   * @param users the plans that see the network, which must not get new errors
   */
  List<String> write(NetworkDecl declaration, Network before, Network after, List<Path> users)
      throws DoneException, InputException {
    Path file = LinkedFile.of(declaration).source().file();
    String subject = "Network %s in %s".formatted(before.name(), file.getFileName());
    if (before == after) {
      return List.of(subject + " already shows the result.");
    }
    Optional<Set<String>> driftBefore = configs.driftOf(declaration, before, plans.progress());
    ResultEdits edits = new ResultEdits(plans.check(file).declarationOf(before), before, after);
    plans.edit(file, edits.edits(tidiest(edits, file, users)));
    CheckedFile updated = plans.check(file);
    NetworkDecl written = updated.declarationOf(before);
    Network network =
        updated
            .network(written)
            .orElseThrow(
                () ->
                    new DoneException(
                        "%s would have errors after this change. Edit it by hand, and keep it when you mark the change."
                            .formatted(subject),
                        true));
    List<String> report =
        new ArrayList<>(
            StatementChanges.between(before, network).stream()
                .map(line -> subject + ": " + line)
                .toList());
    Optional<Set<String>> drift = configs.driftOf(written, network, plans.progress());
    if (driftBefore.isPresent() && drift.isPresent()) {
      Set<String> caused = new TreeSet<>(drift.get());
      caused.removeAll(driftBefore.get());
      if (!declaration.getAwaited().isEmpty()) {
        caused.addAll(configs.onTheWay(written, before, network, plans.progress()));
      }
      if (!caused.isEmpty()) {
        plans.edit(file, List.of(AwaitedConfigs.awaiting(written, change, caused)));
        report.add("The configs do not show the result yet. Merge them, and then import again.");
      } else if (drift.get().size() < driftBefore.get().size()) {
        report.add("The configs already show the result.");
      }
    }
    return report;
  }

  /** Retired equipment stays declared if a table, a range or another change still names it. */
  private ResultEdits.Removal tidiest(ResultEdits edits, Path file, List<Path> users)
      throws InputException {
    if (!edits.retires() || edits.leavesConfiguredEnds()) {
      return ResultEdits.Removal.NONE;
    }
    Set<String> unavoidable = plans.errorsWith(file, edits.edits(ResultEdits.Removal.NONE), users);
    for (ResultEdits.Removal removal :
        List.of(ResultEdits.Removal.ALL, ResultEdits.Removal.LINKS)) {
      if (unavoidable.containsAll(plans.errorsWith(file, edits.edits(removal), users))) {
        return removal;
      }
    }
    return ResultEdits.Removal.NONE;
  }
}
