package org.graceful.ide.navigation;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.ide.statements.Role;
import org.graceful.ide.statements.Statement;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.statements.Word;

/**
 * A path in a plan: an import, a traffic table or a folder of configs.
 *
 * @param location the path with its quotes
 * @param target where it leads, whether or not anything is there
 */
public record PathUse(Location location, String written, Path target) {
  /** The word before the path, by the first word of the statement. */
  private static final Map<String, String> INTRODUCERS =
      Map.of("import", "import", "traffic", "from", "configs", "configs");

  /** The paths in a text, which may have syntax errors. */
  public static List<PathUse> allIn(SourceText source) {
    List<PathUse> uses = new ArrayList<>();
    for (Statement statement : StatementTree.of(source.text()).file().descendants().toList()) {
      List<Word> words = statement.words();
      String introducer = INTRODUCERS.get(statement.keyword());
      for (int i = 1; i < words.size(); i++) {
        if (words.get(i).role() == Role.STRING && words.get(i - 1).text().equals(introducer)) {
          of(source, words.get(i)).ifPresent(uses::add);
        }
      }
    }
    return uses;
  }

  private static Optional<PathUse> of(SourceText source, Word word) {
    String written = Quoting.value(word.text());
    try {
      return Optional.of(
          new PathUse(
              source.locate(word.offset(), word.text().length()),
              written,
              LocalPaths.resolve(source.file(), written)));
    } catch (InvalidPathException notLocal) {
      return Optional.empty();
    }
  }
}
