package org.graceful.importers.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.DomainParts;
import org.graceful.importers.assembly.DomainSource;
import org.graceful.importers.config.Configs;
import org.graceful.importers.database.Database;
import org.graceful.importers.database.DatabaseNetworks;
import org.graceful.importers.dump.Dumps;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.jspecify.annotations.Nullable;

/** The routing domains of link-state database dumps, with what configs beside them add. */
final class DumpImport implements DomainSource {
  private final List<InputProblem> notes = new ArrayList<>();
  private final List<Domain> byArea = new ArrayList<>();
  private final List<DatabaseNetworks> databases = new ArrayList<>();

  DumpImport(List<Path> files, @Nullable Configs configs, Progress progress) throws InputException {
    for (Database database : Dumps.read(files, notes::add, progress)) {
      progress.checkCancelled();
      DatabaseNetworks networks =
          configs == null
              ? new DatabaseNetworks(database, List.of(), List.of())
              : new DatabaseNetworks(database, configs.devices(), configs.parts());
      databases.add(networks);
      byArea.addAll(DomainParts.marked(networks.byArea()));
    }
    byArea.sort(Domain.LARGEST_FIRST);
    DomainChoice.requireAny(this, files.get(0), "holds no two-way adjacency");
  }

  @Override
  public List<Domain> parts() {
    return List.copyOf(byArea);
  }

  @Override
  public List<Domain> domains() throws InputException {
    List<Domain> whole = new ArrayList<>();
    for (DatabaseNetworks database : databases) {
      whole.addAll(database.whole());
    }
    whole.sort(Domain.LARGEST_FIRST);
    return whole;
  }

  @Override
  public List<InputProblem> warnings(List<Domain> chosen) {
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
