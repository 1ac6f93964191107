package org.graceful.plans.timeline;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.text.file.FolderContents;

/**
 * Where the other plans and the tickets of a network are sought: below the folder that holds both a
 * plan and the file of its network. A plan that declares its own network is compared with those in
 * its own folder, and with those below whose own search finds it.
 */
public record SearchScope(Path folder, boolean withSubfolders) {
  private static final int MOST_ENTRIES = 20_000;

  /** Why a search that is not complete may have missed a change, as a phrase. */
  public static final String INCOMPLETE =
      "a folder around this plan cannot be listed, or there are more than %s files; keep the plans and their network in a folder of their own"
          .formatted(MOST_ENTRIES);

  /** That of a change whose network is known. */
  public static SearchScope of(ChangeDecl change) {
    Path plan = LinkedFile.of(change).source().file();
    NetworkDecl network = change.getNetwork();
    Path home = LinkedFile.of(network).source().file();
    return Optional.ofNullable(network.getConfigs())
        .filter(any -> home.equals(plan))
        .flatMap(configs -> aroundConfigs(plan, configs))
        .orElseGet(() -> between(plan, home));
  }

  /** A plan that stands alone belongs to the repository whose configs it names. */
  private static Optional<SearchScope> aroundConfigs(Path plan, String configs) {
    try {
      return Optional.ofNullable(LocalPaths.resolve(plan, configs).getParent())
          .filter(
              root ->
                  root.getParent() != null
                      && plan.startsWith(root)
                      && !root.equals(plan.getParent()))
          .map(root -> new SearchScope(root, true));
    } catch (InvalidPathException reportedAsDrift) {
      return Optional.empty();
    }
  }

  private static SearchScope between(Path plan, Path network) {
    Path folder = plan.resolveSibling("");
    while (!network.startsWith(folder) && folder.getParent() != null) {
      folder = Objects.requireNonNull(folder.getParent());
    }
    return new SearchScope(folder, !plan.equals(network));
  }

  /** All that is in and below the folder. */
  public SearchScope deep() {
    return new SearchScope(folder, true);
  }

  /**
   * Whether a plan counts: it is within this scope, or its own search finds this folder. An archive
   * of plans that stand alone does not.
   */
  public boolean includes(LinkedFile plan) {
    Stream<SearchScope> ofChanges =
        plan.declarations(ChangeDecl.class).stream()
            .filter(change -> change.getNetwork() != null)
            .map(SearchScope::of);
    Stream<SearchScope> ofFiles =
        Stream.concat(Stream.of(plan), plan.imports().stream())
            .map(file -> between(plan.source().file(), file.source().file()));
    boolean below = plan.source().file().startsWith(folder);
    return below && withSubfolders
        || Stream.concat(ofFiles, ofChanges)
            .anyMatch(
                theirs -> folder.startsWith(theirs.folder()) && (below || theirs.withSubfolders()));
  }

  public FolderContents contents() {
    return FolderContents.of(folder, withSubfolders, MOST_ENTRIES);
  }
}
