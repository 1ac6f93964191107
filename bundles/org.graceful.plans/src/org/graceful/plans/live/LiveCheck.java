package org.graceful.plans.live;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.review.DatabaseBlindSpots;
import org.graceful.importers.config.Configs;
import org.graceful.importers.database.Database;
import org.graceful.importers.database.DatabaseComparison;
import org.graceful.importers.database.Discrepancy;
import org.graceful.importers.device.Device;
import org.graceful.importers.dump.Dumps;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * Says whether the live network, as dumps of its link-state database show it, is as a plan expects.
 */
public final class LiveCheck {
  /** How many steps before and after the stated one are tried, to say which the network is at. */
  private static final int STEPS_TRIED = 25;

  private final List<Database> databases;
  private final List<Device> configs;
  private final Map<String, String> ids;
  private final Set<String> confirmed;

  private LiveCheck(
      List<Database> databases,
      List<Device> configs,
      Map<String, String> ids,
      Set<String> confirmed) {
    this.confirmed = Set.copyOf(confirmed);
    this.databases = databases;
    this.configs = configs;
    this.ids = Map.copyOf(ids);
  }

  /**
   * Reads the dumps.
   *
   * @param paths dumps or folders of them, and any configs that tell routers' IDs and addresses
   * @param ids the IDs of routers in the dumps, by their names in the plan
   * @param confirmed the links and routers on which the operator has checked what no dump shows
   */
  public static LiveCheck read(
      List<Path> paths, Map<String, String> ids, Set<String> confirmed, Progress progress)
      throws InputException {
    List<Path> dumps = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    for (Path path : paths) {
      List<Path> found = Dumps.in(path);
      dumps.addAll(found);
      if (found.isEmpty()) {
        others.add(path);
      }
    }
    if (dumps.isEmpty()) {
      throw new InputException(
          paths.get(0), "holds no dump of an IS-IS or OSPF link-state database");
    }
    return new LiveCheck(
        Dumps.readAllFamilies(dumps, note -> {}, progress),
        others.isEmpty() ? List.of() : Configs.read(others, progress).devices(),
        ids,
        confirmed);
  }

  /** For a network as it is declared. */
  public LiveVerdict ofNetwork(CheckedFile file, Network network, Progress progress) {
    NetworkDecl declaration = file.declarationOf(network);
    List<Discrepancy> found =
        comparison(declaration, network, progress).with(new NetworkState(network));
    return new LiveVerdict(
        network.name(),
        Optional.empty(),
        0,
        open(found).map(each -> diagnostic(declaration, each)).toList(),
        List.of(),
        byHand(found));
  }

  /** For the state after that many steps of the order. */
  public LiveVerdict afterStep(
      CheckedFile file, Change change, List<Operation> order, int step, Progress progress) {
    NetworkDecl declaration = file.declarationOf(change.network());
    DatabaseComparison comparison = comparison(declaration, change.network(), progress);
    IntFunction<NetworkState> after = steps -> change.stateAfter(order.subList(0, steps));
    List<Discrepancy> found = new ArrayList<>(comparison.with(after.apply(step)));
    List<Integer> fitting = new ArrayList<>();
    if (found.stream().anyMatch(each -> each.kind() == Discrepancy.Kind.DIFFERS)) {
      for (int other = Math.max(0, step - STEPS_TRIED);
          other <= Math.min(order.size(), step + STEPS_TRIED);
          other++) {
        progress.checkCancelled();
        if (comparison.with(after.apply(other)).stream().noneMatch(Discrepancy::rulesOut)) {
          fitting.add(other);
        }
      }
    } else if (step > 0) {
      found.addAll(unseenCapacities(after.apply(step - 1), after.apply(step)));
    }
    return new LiveVerdict(
        change.network().name(),
        Optional.of(change.name()),
        step,
        open(found).map(each -> diagnostic(declaration, each).inChange(change.name())).toList(),
        fitting,
        byHand(found));
  }

  private Stream<Discrepancy> open(List<Discrepancy> found) {
    return found.stream().filter(each -> toConfirm(each).filter(confirmed::contains).isEmpty());
  }

  private List<String> byHand(List<Discrepancy> found) {
    return found.stream()
        .flatMap(each -> toConfirm(each).filter(confirmed::contains).stream())
        .distinct()
        .toList();
  }

  /** What the operator can vouch for. That is never something which a dump contradicts. */
  private static Optional<String> toConfirm(Discrepancy discrepancy) {
    return discrepancy.subject().filter(any -> !discrepancy.rulesOut()).map(Equipment::name);
  }

  /** A bundle's members and a link's capacity are not in the database. */
  private static List<Discrepancy> unseenCapacities(NetworkState before, NetworkState state) {
    return new DatabaseBlindSpots(before, state)
        .capacities().stream()
            .map(
                link ->
                    new Discrepancy(
                        Discrepancy.Kind.INCONCLUSIVE,
                        Optional.of(link),
                        "The database does not show whether link %s has its capacity of %s. Check %s on %s."
                            .formatted(
                                link.name(),
                                Units.rate(state.capacity(link.forward())),
                                link.members().isEmpty()
                                    ? "its speed"
                                    : "which of its members are up",
                                Prose.allOf(
                                    state.network().weightedDirections(link).stream()
                                        .map(Direction::from)
                                        .toList(),
                                    2))))
            .toList();
  }

  private DatabaseComparison comparison(
      NetworkDecl declaration, Network network, Progress progress) {
    List<Device> devices = new ArrayList<>(configs);
    if (configs.isEmpty() && declaration.getConfigs() != null) {
      devices.addAll(ownConfigs(declaration, progress));
    }
    return new DatabaseComparison(network, databases, devices, ids);
  }

  /** The check for drift tells the user if they cannot be read. */
  private static List<Device> ownConfigs(NetworkDecl declaration, Progress progress) {
    try {
      return Configs.read(
              List.of(
                  LocalPaths.resolve(
                      LinkedFile.of(declaration).source().file(), declaration.getConfigs())),
              progress)
          .devices();
    } catch (InputException | InvalidPathException unreadable) {
      return List.of();
    }
  }

  private static Diagnostic diagnostic(NetworkDecl network, Discrepancy discrepancy) {
    Named subject =
        discrepancy
            .subject()
            .flatMap(
                part -> {
                  List<? extends Named> candidates =
                      part instanceof Link ? network.getLinks() : network.getNodes();
                  return candidates.stream()
                      .filter(each -> part.name().equals(each.getName()))
                      .<Named>map(each -> each)
                      .findFirst();
                })
            .orElse(network);
    Code code =
        switch (discrepancy.kind()) {
          case DIFFERS -> Code.DATABASE_DIFFERS;
          case INCOMPLETE -> Code.DATABASE_INCOMPLETE;
          case INCONCLUSIVE -> Code.DATABASE_INCONCLUSIVE;
        };
    return Diagnostic.of(
        LinkedFile.of(network).locate(subject, Literals.NAMED__NAME),
        code,
        discrepancy.message()
            + toConfirm(discrepancy)
                .map(name -> " Then run this again with --confirmed " + Words.name(name) + ".")
                .orElse(""));
  }
}
