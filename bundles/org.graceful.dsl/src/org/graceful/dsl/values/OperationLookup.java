package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.MoveStep;
import org.graceful.dsl.gnl.RestoreStep;
import org.graceful.dsl.gnl.SetStep;
import org.graceful.dsl.gnl.SettingStep;
import org.graceful.dsl.gnl.StepDecl;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.network.Network;

/** The operations of a change, looked up by how a step spells them. */
final class OperationLookup {
  private final Reporter reporter;
  private final Network network;
  private final HopReader hops;
  private final Map<Job, JobDecl> jobs;
  private final List<Operation> listed;
  private final Map<Key, Operation> byKey = new HashMap<>();

  /** Tells the step of a temporary weight from that of a migration on the same direction. */
  private static final String SET_TEMPORARY = "set temporary";

  /** What a step says: a verb, and a link direction or a piece of equipment. */
  record Key(String verb, Object subject) {}

  OperationLookup(
      Reporter reporter, Network network, Map<Job, JobDecl> jobs, List<WeightPair> pairs) {
    this.reporter = reporter;
    this.network = network;
    this.jobs = jobs;
    hops = new HopReader(reporter, network);
    listed = Change.listedOrder(List.copyOf(jobs.keySet()), pairs);
    for (Operation operation : listed) {
      Key key = new Key(operation.verb(), operation.job().object());
      if (operation.job() instanceof TemporaryWeight && operation.applies()) {
        byKey.put(new Key(SET_TEMPORARY, key.subject()), operation);
        byKey.putIfAbsent(key, operation);
      } else {
        byKey.put(key, operation);
      }
    }
  }

  List<Operation> listed() {
    return listed;
  }

  /** The statement of the operation's job. */
  Optional<JobDecl> statementOf(Operation operation) {
    return Optional.ofNullable(jobs.get(operation.job()));
  }

  /**
   * One key, or two for both directions of a link. None if a name in the step is unknown or
   * ambiguous, which is reported.
   */
  List<Key> keysOf(StepDecl step) {
    if (step instanceof SetStep set) {
      return hops.read(set.getHop()).stream()
          .map(direction -> new Key(set.isTemporary() ? SET_TEMPORARY : "set", direction))
          .toList();
    } else if (step instanceof RestoreStep restore) {
      return hops.read(restore.getHop()).stream()
          .map(direction -> new Key("restore", direction))
          .toList();
    }
    if (step instanceof SettingStep set) {
      String setting = (set.isCleared() ? "not " : "") + set.getSetting();
      return EquipmentLookup.name(set.getTarget().getRouter())
          .map(router -> new Key("set", new RouterJob.Subject(router, setting)))
          .stream()
          .toList();
    } else if (step instanceof MoveStep move) {
      return EquipmentLookup.name(move.getFrom())
          .flatMap(
              from ->
                  EquipmentLookup.name(move.getTo())
                      .map(
                          to ->
                              new Key(
                                  "move",
                                  new RouterJob.Subject(
                                      from, RouterJob.MoveTraffic.settingFor(to)))))
          .stream()
          .toList();
    }
    String verb = reporter.document().source().text(reporter.atKeyword(step).location());
    return keyOf(verb, (TargetRef) step.eContents().get(0)).stream().toList();
  }

  Optional<Key> keyOf(String verb, TargetRef target) {
    return new EquipmentLookup(network).find(target).map(equipment -> new Key(verb, equipment));
  }

  Optional<Operation> find(Key key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** Whether it is a migration's step on a direction that also gets a temporary weight. */
  boolean alsoHasTemporaryWeight(Operation operation) {
    return operation.job() instanceof SetWeight set
        && byKey.containsKey(new Key(SET_TEMPORARY, set.direction()));
  }

  String spell(Operation operation) {
    return ChangePrinter.step(network, listed, operation);
  }
}
