package org.graceful.plans.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.config.Configs;
import org.graceful.importers.config.Counterparts;
import org.graceful.importers.device.Device;
import org.graceful.importers.pipeline.DomainChoice;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * The change that takes the routers from one folder of configs to another.
 *
 * @param errors differences that bear on routing and that no job makes. With any, the jobs must not
 *     be used.
 * @param warnings about either folder, and about differences that bear on no route
 */
public record FolderDiff(
    Transition transition, List<InputProblem> errors, List<InputProblem> warnings) {

  /**
   * Compares two folders in the one domain that the options pick in the first.
   *
   * @param known networks of the user's own, of which those with routers of that domain lend their
   *     link names, risk groups, coordinates, destinations and confirmed capacities
   */
  public static FolderDiff between(
      Path today, Path branch, ImportOptions options, List<Network> known, Progress progress)
      throws InputException {
    Configs before = Configs.read(List.of(today), progress);
    for (Network network : known) {
      before = before.cabledAs(network, progress);
    }
    List<InputProblem> warnings = new ArrayList<>();
    boolean whole = !options.takesPart();
    List<Domain> picked = DomainChoice.pick(before, options, today);
    if (picked.size() > 1) {
      throw new InputException(
          today,
          "holds several routing domains; choose one by its protocol or a router: "
              + DomainChoice.list(picked));
    }
    Domain old = picked.get(0);
    Configs after = Configs.read(List.of(branch), progress).cabledAs(old.network(), progress);
    Counterparts counterparts = new Counterparts(after);
    Domain next =
        (whole ? counterparts.whole(old.network()) : counterparts.of(old.network()))
            .orElseThrow(() -> new InputException(branch, "has nothing left of " + old.label()));
    Network network =
        DomainChoice.named(picked, Objects.requireNonNullElse(options.name(), "backbone")).get(0);
    List<Network> own =
        known.stream()
            .filter(each -> old.routersSharedWith(each) > 0)
            .sorted(Comparator.comparingLong(old::routersSharedWith))
            .toList();
    if (own.isEmpty() && !known.isEmpty()) {
      throw new InputException(today, "has no router in common with the given network");
    }
    Network first =
        withReplacedRouters(
            UserAdditions.copyAll(
                own, new LeasedCapacities(before.devices()).leftOpen(network, own)),
            own,
            next.network());
    Network second = new LeasedCapacities(after.devices()).leftOpen(next.network(), own);
    Transition transition = Transition.between(first, second, before.devices(), after.devices());
    List<InputProblem> errors = new ArrayList<>();
    transition
        .omissions()
        .forEach(message -> errors.add(InputProblem.Kind.ERROR.at(Place.of(branch), message)));
    List<Link> retired = new Comparison(first, second).linksOnlyOurs();
    for (Router router : first.routers()) {
      progress.checkCancelled();
      Optional<Device> config = configOf(router, before);
      Optional<Device> edited = configOf(router, after);
      if (config.isPresent() && edited.isPresent()) {
        errors.addAll(
            new UnaccountedStatements(transition, router, config.get(), edited.get())
                .errors(retired));
      }
    }
    transition
        .remarks()
        .forEach(
            message -> warnings.add(InputProblem.Kind.NOT_MODELLED.at(Place.of(branch), message)));
    warnings.addAll(
        0, distinct(before.warnings(picked), after.warnings(List.of(next)), transition.network()));
    return new FolderDiff(transition, errors, warnings);
  }

  private static Optional<Device> configOf(Router router, Configs configs) {
    return configs.devices().stream()
        .filter(device -> device.name().equals(router.name()))
        .findFirst();
  }

  /** Traffic tables may still have their names. The branch may give such a name to a new router. */
  private static Network withReplacedRouters(Network today, List<Network> own, Network branch) {
    return own.stream()
        .map(
            known ->
                known.withRouters(
                    router ->
                        branch.node(router.name()).isPresent()
                            ? router.with(Router.SUCCESSOR, null)
                            : router))
        .reduce(today, Network::withReplacedRoutersOf);
  }

  /** The folders are nearly the same, and so are their warnings. */
  private static List<InputProblem> distinct(
      List<InputProblem> before, List<InputProblem> after, Network network) {
    Function<InputProblem, String> gist =
        problem -> problem.place().file().getFileName() + problem.message();
    Set<String> told = after.stream().map(gist).collect(Collectors.toSet());
    boolean guesses = network.links().stream().anyMatch(Link::guessed);
    return Stream.concat(
            before.stream().filter(problem -> !told.contains(gist.apply(problem))), after.stream())
        .filter(problem -> guesses || problem.kind() != InputProblem.Kind.GUESSED_CAPACITY)
        .toList();
  }
}
