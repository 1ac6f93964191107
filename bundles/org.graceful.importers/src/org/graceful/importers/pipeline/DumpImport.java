package org.graceful.importers.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.DomainParts;
import org.graceful.importers.config.Configs;
import org.graceful.importers.database.Database;
import org.graceful.importers.database.DatabaseNetworks;
import org.graceful.importers.dump.Dumps;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/** The routing domains of link-state database dumps, with what configs beside them add. */
final class DumpImport {
  private static final Comparator<Domain> LARGEST_FIRST =
      Comparator.comparing((Domain domain) -> -domain.network().routers().size())
          .thenComparing(Domain::area);

  private final Path input;
  private final List<InputProblem> notes = new ArrayList<>();
  private final List<Domain> byArea = new ArrayList<>();
  private final List<DatabaseNetworks> databases = new ArrayList<>();

  DumpImport(List<Path> files, @Nullable Configs configs, Progress progress) throws InputException {
    input = files.get(0);
    for (Database database : Dumps.read(files, notes::add, progress)) {
      progress.checkCancelled();
      DatabaseNetworks networks =
          configs == null
              ? new DatabaseNetworks(database, List.of(), List.of())
              : new DatabaseNetworks(database, configs.devices(), configs.parts());
      databases.add(networks);
      byArea.addAll(DomainParts.marked(networks.byArea()));
    }
    byArea.sort(LARGEST_FIRST);
    if (byArea.isEmpty()) {
      List<InputProblem> problems =
          new ArrayList<>(
              List.of(InputProblem.Kind.ERROR.at(Place.of(input), "holds no two-way adjacency")));
      WarningGroup.of(warnings(List.of())).forEach(group -> problems.add(group.headline()));
      throw new InputException(problems);
    }
  }

  /** One for each connected part of an area or level, largest first. */
  List<Domain> parts() {
    return List.copyOf(byArea);
  }

  /** One for each routing domain with all its areas or levels, largest first. */
  List<Domain> domains() throws InputException {
    List<Domain> whole = new ArrayList<>();
    for (DatabaseNetworks database : databases) {
      whole.addAll(database.whole());
    }
    whole.sort(LARGEST_FIRST);
    return whole;
  }

  List<Domain> pick(ImportOptions options) throws InputException {
    return DomainChoice.pick(options.takesPart() ? parts() : domains(), options, input);
  }

  List<InputProblem> warnings(List<Domain> chosen) {
    return Stream.of(
            notes.stream(),
            databases.stream().flatMap(database -> database.warnings().stream()),
            chosen.stream().flatMap(domain -> domain.warnings().stream()))
        .flatMap(problems -> problems)
        .distinct()
        .sorted(Comparator.comparing(InputProblem::place))
        .toList();
  }
}
