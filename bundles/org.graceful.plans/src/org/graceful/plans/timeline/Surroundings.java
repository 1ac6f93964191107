package org.graceful.plans.timeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graceful.text.file.FolderContents;

/**
 * The files among which the other plans of a {@link SearchScope} are. A plan elsewhere in the
 * repository can import the network too, so this is the widest folder of the repository that can be
 * listed. A plan whose own scope is wider than that has an error itself.
 */
public record Surroundings(Path folder, List<Path> files) {
  /** What the top folder of a git repository or an Eclipse project holds. */
  private static final List<String> TOP_MARKS = List.of(".git", ".project");

  public static Surroundings of(SearchScope scope) {
    for (Path folder : widerFolders(scope.folder())) {
      FolderContents contents = new SearchScope(folder, true).contents();
      if (contents.complete()) {
        return new Surroundings(folder, contents.files());
      }
    }
    return new Surroundings(scope.folder(), scope.deep().contents().files());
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
