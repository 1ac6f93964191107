package org.graceful.importers.syntax;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchical config as a tree with one word in each node. Nested blocks and one-line forms of
 * the same statements give the same tree. A config without nesting has a whole statement in each
 * node below its sections, as it may be too large for more nodes.
 */
public final class WordTree {
  private static final int MOST_WORDS = 500_000;
  private static final int MOST_STATEMENTS = 2_000_000;
  private static final int LONGEST_LISTED = 20;

  private final Word root;
  private final int mostNodes;
  private final String nodes;
  private int size;

  /** A word, where it first stands, and the words that follow it. */
  static final class Word {
    final Place place;

    /** Where the newest statement that ends here stands, if one does. Longer ones may go on. */
    @Nullable Place end;

    private @Nullable Map<String, Word> next;

    private Word(Place place) {
      this.place = place;
    }

    Map<String, Word> next() {
      return next == null ? Map.of() : next;
    }

    private Map<String, Word> editable() {
      if (next == null) {
        next = new LinkedHashMap<>(2);
      }
      return next;
    }
  }

  public WordTree(Path file) {
    this(file, MOST_WORDS, "words");
  }

  private WordTree(Path file, int mostNodes, String nodes) {
    root = new Word(Place.of(file));
    this.mostNodes = mostNodes;
    this.nodes = nodes;
  }

  /** One whose {@link ConfigNode#wholeStatements() statements} are each added as one word. */
  public static WordTree ofWholeStatements(Path file) {
    return new WordTree(file, MOST_STATEMENTS, "statements");
  }

  Word root() {
    return root;
  }

  /** Adds a statement. Its last word moves to the end, so that the newest value is the last. */
  public void add(List<String> words, Place place) throws InputException {
    Word at = root;
    for (int i = 0; i < words.size(); i++) {
      Map<String, Word> siblings = at.editable();
      Word known = siblings.get(words.get(i));
      if (known == null && ++size > mostNodes) {
        throw new InputException(
            place,
            "the routing part of this config has more than the limit of "
                + mostNodes
                + " "
                + nodes);
      }
      if (known != null && i == words.size() - 1 && known.next().isEmpty()) {
        siblings.remove(words.get(i));
      }
      at = known == null ? new Word(place) : known;
      siblings.put(words.get(i), at);
    }
    at.end = place;
  }

  /** Removes a statement with all that is below it. */
  public void remove(List<String> words) {
    Word at = root;
    for (int i = 0; i < words.size() - 1 && at != null; i++) {
      at = at.next().get(words.get(i));
    }
    if (at != null && !words.isEmpty()) {
      at.editable().remove(words.get(words.size() - 1));
    }
  }

  /** The statements that begin with these words, in full. */
  public List<List<String>> statementsAt(List<String> words) {
    Word at = root;
    for (int i = 0; i < words.size() && at != null; i++) {
      at = at.next().get(words.get(i));
    }
    if (at == null || at.next().isEmpty() || words.size() > LONGEST_LISTED) {
      return at == null ? List.of() : List.of(words);
    }
    return at.next().keySet().stream()
        .flatMap(
            word -> statementsAt(Stream.concat(words.stream(), Stream.of(word)).toList()).stream())
        .toList();
  }
}
