package org.graceful.plans.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.SourceText;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;

/** What a check has found out about a file. Immutable. */
public final class CheckedFile {
  private final LoadedPlan plan;
  private final Map<TrafficDecl, TrafficMatrix> traffic;
  private final List<CheckedChange> changes;
  private final List<CheckedChange> plannableAtSomeHour;
  private final List<Diagnostic> diagnostics;
  private final Set<Path> dependencies;

  CheckedFile(
      LoadedPlan plan,
      Map<TrafficDecl, TrafficMatrix> traffic,
      List<CheckedChange> changes,
      List<CheckedChange> plannableAtSomeHour,
      Findings findings) {
    this.plan = plan;
    this.traffic = Map.copyOf(traffic);
    this.changes = changes.stream().map(change -> change.with(findings)).toList();
    this.plannableAtSomeHour = plannableAtSomeHour;
    diagnostics = findings.shownDiagnostics();
    dependencies = findings.dependencies();
  }

  /** Absolute and normalised, as are the paths in its diagnostics. */
  public Path file() {
    return source().file();
  }

  public SourceText source() {
    return document().source();
  }

  /** Whether the file itself could be read. If not, its one diagnostic says why. */
  public boolean readable() {
    return diagnostics.stream().noneMatch(each -> each.code() == Code.UNREADABLE_FILE);
  }

  /**
   * Those in this file. An import or traffic file with errors gives one error where it is named.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics.stream().filter(each -> each.location().file().equals(file())).toList();
  }

  /** Also those inside the files that it depends on. */
  public List<Diagnostic> allDiagnostics() {
    return diagnostics;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** The other files and folders that the result depends on, also those that are missing. */
  public Set<Path> dependencies() {
    return dependencies;
  }

  /** The file itself, and then its {@link #dependencies()}. */
  public List<Path> inputs() {
    return Stream.concat(Stream.of(file()), dependencies.stream()).toList();
  }

  /** The networks without errors: this file's own, and then the imported ones. */
  public List<Network> networks() {
    return visible(NetworkDecl.class).flatMap(each -> network(each).stream()).toList();
  }

  /** The traffic without errors: this file's own, and then the imported. */
  public List<TrafficMatrix> traffic() {
    return visible(TrafficDecl.class)
        .flatMap(each -> Stream.ofNullable(traffic.get(each)))
        .toList();
  }

  /** Those matrices of {@link #traffic()} that are for the network. */
  public List<TrafficMatrix> trafficOn(Network network) {
    return traffic().stream().filter(each -> each.network() == network).toList();
  }

  /** The names of all changes in this file, also of those that cannot be planned. */
  public List<String> changeNames() {
    return document().declarations(ChangeDecl.class).stream()
        .map(ChangeDecl::getName)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The changes in this file that can be planned. An error outside the changes leaves none. */
  public List<CheckedChange> changes() {
    return changes;
  }

  public Optional<CheckedChange> change(String name) {
    return changes.stream().filter(change -> change.name().equals(name)).findFirst();
  }

  /**
   * Those, and the changes whose only fault is which samples of their traffic they take. They are
   * not simulated, and a series whose samples cannot be chosen is there as its peak.
   */
  public List<CheckedChange> plannableAtSomeHour() {
    return plannableAtSomeHour;
  }

  /** The model, for editor services. It is there, in part, even if the file has syntax errors. */
  public LinkedFile document() {
    return plan.document();
  }

  /** The engine's network for a declaration that this file sees, unless it has errors. */
  public Optional<Network> network(NetworkDecl declaration) {
    return plan.definitions().network(declaration);
  }

  /** Where one of the {@link #networks()} is declared. */
  public NetworkDecl declarationOf(Network network) {
    return visible(NetworkDecl.class)
        .filter(each -> network(each).filter(network::equals).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private <T extends Declaration> Stream<T> visible(Class<T> kind) {
    List<T> declarations = new ArrayList<>(document().declarations(kind));
    document().imports().forEach(imported -> declarations.addAll(imported.declarations(kind)));
    return declarations.stream();
  }
}
