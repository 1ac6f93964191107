package org.graceful.plans.timeline;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.text.file.FolderContents;

/**
 * The files among which the other plans of a {@link SearchScope} are. A plan elsewhere in the
 * repository can import the network too, so this is the widest folder of the repository that can be
 * listed. A plan whose own scope is wider than that has an error itself.
 */
public record Surroundings(Path folder, List<Path> files) {
  /** What the top folder of a git repository or an Eclipse project holds. */
  private static final List<String> TOP_MARKS = List.of(".git", ".project");

  /** Every check of a plan would otherwise list the whole repository. */
  private static final Cache<Path, Listing> LISTINGS =
      CacheBuilder.newBuilder().softValues().build();

  /** Two edits within this time can leave a folder with the same time. */
  private static final long CLOCK_MILLIS = 3000;

  private record Listing(FolderContents contents, List<Long> modified) {}

  public static Surroundings of(SearchScope scope) {
    for (Path folder : widerFolders(scope.folder())) {
      FolderContents contents = plansBelow(folder);
      if (contents.complete()) {
        return new Surroundings(folder, contents.files());
      }
    }
    return new Surroundings(scope.folder(), scope.deep().contents().files());
  }

  private static FolderContents plansBelow(Path folder) {
    Listing known = LISTINGS.getIfPresent(folder);
    if (known != null && known.modified().equals(modified(known.contents()))) {
      return known.contents();
    }
    long settled = System.currentTimeMillis() - CLOCK_MILLIS;
    FolderContents all = new SearchScope(folder, true).contents();
    FolderContents plans =
        new FolderContents(
            all.files().stream().filter(LocalPaths::hasPlanName).toList(),
            all.folders(),
            all.complete());
    List<Long> modified = modified(plans);
    if (modified.stream().allMatch(time -> time < settled)) {
      LISTINGS.put(folder, new Listing(plans, modified));
    }
    return plans;
  }

  private static List<Long> modified(FolderContents contents) {
    return contents.folders().stream().map(folder -> folder.toFile().lastModified()).toList();
  }

  /** From the top of its repository down to its parent. None outside a repository. */
  private static List<Path> widerFolders(Path folder) {
    List<Path> wider = new ArrayList<>();
    for (Path each = folder; !isTop(each); each = wider.get(0)) {
      Path parent = each.getParent();
      if (parent == null) {
        return List.of();
      }
      wider.add(0, parent);
    }
    return wider;
  }

  private static boolean isTop(Path folder) {
    return TOP_MARKS.stream().map(folder::resolve).anyMatch(Files::exists);
  }
}
