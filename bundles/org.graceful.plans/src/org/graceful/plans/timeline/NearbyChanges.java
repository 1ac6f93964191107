package org.graceful.plans.timeline;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.EarlierChange;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.values.Definitions;
import org.graceful.engine.network.Network;
import org.graceful.text.file.FolderContents;
import org.graceful.text.file.Signature;

/** Finds the changes of a network in a plan and in those around it, for one check. */
public final class NearbyChanges {
  private final Plan own;
  private final PlanOutlines outlines;
  private final Sources sources;
  private final Function<Path, Optional<Plan>> loader;
  private final Map<SearchScope, FolderContents> listed = new HashMap<>();
  private final Map<SearchScope, Surroundings> surroundings = new HashMap<>();
  private final Map<Path, PlanOutline> outlined = new HashMap<>();
  private final Map<Path, Optional<Plan>> loaded = new HashMap<>();

  /** A loaded plan, without its traffic. */
  public record Plan(LinkedFile document, Definitions definitions, List<ListedChange> changes) {
    /** Whether all its changes are done, and no network in it has to keep up with the configs. */
    public boolean isRecord() {
      return document.parsed().errors().isEmpty()
          && !changes.isEmpty()
          && changes.stream().allMatch(ListedChange::isDone)
          && (document.declarations(NetworkDecl.class).stream()
                  .allMatch(network -> network.getConfigs() == null)
              || Signature.of(document.source().text())
                  .filter(signature -> signature.command().equals("diff"))
                  .isPresent());
    }
  }

  /** The loader gives nothing for a file that cannot be read. */
  public NearbyChanges(
      Plan own, PlanOutlines outlines, Sources sources, Function<Path, Optional<Plan>> loader) {
    this.own = own;
    this.outlines = outlines;
    this.sources = sources;
    this.loader = loader;
  }

  /** One of the plan's own changes. */
  public ListedChange listed(ChangeDecl change) {
    return own.changes().stream()
        .filter(each -> each.declaration() == change)
        .findFirst()
        .orElseThrow();
  }

  public Surroundings around(SearchScope scope) {
    return surroundings.computeIfAbsent(scope, Surroundings::of);
  }

  public FolderContents contents(SearchScope scope) {
    return listed.computeIfAbsent(scope, SearchScope::contents);
  }

  /** The other plans around the change whose outlines pass the test. */
  public List<Plan> plans(ListedChange change, Predicate<PlanOutline> wanted) {
    SearchScope scope = SearchScope.of(change.declaration());
    Path identity = LocalPaths.identity(change.file());
    return around(scope).files().stream()
        .filter(
            file ->
                wanted.test(outlined.computeIfAbsent(file, key -> outlines.of(key, sources)))
                    && !LocalPaths.identity(file).equals(identity))
        .flatMap(file -> loaded.computeIfAbsent(file, loader).stream())
        .filter(plan -> scope.includes(plan.document()))
        .toList();
  }

  /**
   * The change, and all others that can decide where it starts. Its network must have no errors.
   */
  public ChangeSequence around(ListedChange change) {
    Set<String> named = new HashSet<>();
    List<ListedChange> found;
    do {
      found =
          onItsNetwork(
              change,
              plans(
                  change,
                  outline ->
                      outline.leadsOthers() || !Collections.disjoint(outline.names(), named)));
    } while (named.addAll(
        found.stream()
            .flatMap(each -> each.declaration().getEarlier().stream())
            .map(EarlierChange::getChange)
            .toList()));
    return new ChangeSequence(found);
  }

  /** The change, and every other of its network. */
  public ChangeSequence all(ListedChange change) {
    return new ChangeSequence(
        onItsNetwork(change, plans(change, outline -> !outline.names().isEmpty())));
  }

  private List<ListedChange> onItsNetwork(ListedChange change, List<Plan> plans) {
    Network network = change.declared().orElseThrow();
    List<ListedChange> ours =
        own.changes().stream()
            .filter(each -> each.networkKey().equals(change.networkKey()))
            .toList();
    Stream<ListedChange> others =
        plans.stream()
            .flatMap(plan -> plan.changes().stream())
            .filter(other -> other.isOn(network) && ours.stream().noneMatch(other::isCopyOf));
    return Stream.concat(ours.stream(), others).toList();
  }
}
