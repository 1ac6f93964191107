package org.graceful.plans.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.Declaration;
import org.graceful.dsl.gnl.EarlierChange;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.values.DoneMark;
import org.graceful.dsl.values.RetiredTraffic;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.timeline.ListedChange;
import org.jspecify.annotations.Nullable;

/** What a check has found out about a file. Immutable. */
public final class CheckedFile {
  private final LoadedPlan plan;
  private final Map<TrafficDecl, TrafficMatrix> traffic;
  private final List<CheckedChange> changes;
  private final List<CheckedChange> plannableAtSomeHour;
  private final List<Diagnostic> diagnostics;
  private final Set<Path> dependencies;
  private final Map<EarlierChange, ListedChange> named;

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
    named = findings.named();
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

  /** The {@link #declaredTraffic()}, with that of each replaced router at its successor. */
  public List<TrafficMatrix> traffic() {
    return declaredTraffic().stream()
        .map(matrix -> matrix.on(matrix.network(), matrix.network().replacedRouters()))
        .toList();
  }

  /** The traffic without errors: this file's own, and then the imported. */
  public List<TrafficMatrix> declaredTraffic() {
    return visible(TrafficDecl.class)
        .flatMap(each -> Stream.ofNullable(traffic.get(each)))
        .toList();
  }

  /**
   * Those matrices of {@link #traffic()} that are for the network, or for it before earlier
   * changes.
   */
  public List<TrafficMatrix> trafficOn(Network network) {
    return visible(TrafficDecl.class)
        .filter(
            each -> traffic.containsKey(each) && each.getNetwork().getName().equals(network.name()))
        .map(
            each ->
                Objects.requireNonNull(traffic.get(each))
                    .on(network, RetiredTraffic.routers(each.getNetwork(), network)))
        .toList();
  }

  /**
   * The names of the changes in this file that are not done, also of those that cannot be planned.
   */
  public List<String> changeNames() {
    return listedChanges().stream()
        .filter(change -> !change.isDone())
        .map(ListedChange::name)
        .toList();
  }

  /** All changes in this file, pending or done, whatever errors they have. */
  public List<ListedChange> listedChanges() {
    return plan.listed().changes();
  }

  public Optional<ListedChange> listed(String name) {
    return listedChanges().stream().filter(change -> change.name().equals(name)).findFirst();
  }

  /** The changes that its pending ones name after "after", by the place of the name. */
  public Map<Location, ListedChange> namedChanges() {
    return named.entrySet().stream()
        .collect(Collectors.toMap(each -> document().locate(each.getKey()), Map.Entry::getValue));
  }

  /** The mark of the change of that name, if it is done. */
  public Optional<DoneMark> done(String name) {
    return doneChanges().stream().filter(mark -> mark.name().equals(name)).findFirst();
  }

  /** The changes that are marked done. */
  public List<DoneMark> doneChanges() {
    return listedChanges().stream()
        .flatMap(change -> DoneMark.read(change.declaration(), new Reporter(document())).stream())
        .toList();
  }

  /** Whether the change is not marked done, although the network or its configs show its result. */
  public boolean looksDone(String change) {
    return diagnostics.stream()
        .anyMatch(
            each -> each.code() == Code.ALREADY_DONE && each.change().equals(Optional.of(change)));
  }

  /** One of its changes, simulated as if no other came before it. Empty if it then has errors. */
  public Optional<CheckedChange> alone(CheckedChange change, Progress progress) {
    return network(change.declaration().getNetwork())
        .flatMap(
            declared ->
                CheckedChange.simulatedOn(declared, change.declaration(), traffic, progress));
  }

  LoadedPlan plan() {
    return plan;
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
  public Optional<Network> network(@Nullable NetworkDecl declaration) {
    return plan.definitions().network(declaration);
  }

  /** Where one of the {@link #networks()}, or that of a change, is declared. */
  public NetworkDecl declarationOf(Network network) {
    return visible(NetworkDecl.class)
        .filter(each -> network.name().equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private <T extends Declaration> Stream<T> visible(Class<T> kind) {
    List<T> declarations = new ArrayList<>(document().declarations(kind));
    document().imports().forEach(imported -> declarations.addAll(imported.declarations(kind)));
    return declarations.stream();
  }
}
