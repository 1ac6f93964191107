package org.graceful.importers.junos;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.Line;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nested form of a Junos config, and commands that stand between its top-level blocks.
 * Inactive statements are left out, as the router does.
 */
final class BraceParser {
  static final int DEEPEST = 64;

  private static final Set<String> TAGS =
      Set.of("inactive:", "active:", "replace:", "protect:", "delete:");
  private static final Set<String> COMMANDS =
      Set.of("set", "delete", "deactivate", "activate", "protect", "unprotect");

  /** The keywords of lists, which a name follows. */
  private static final Set<String> LISTS = Set.of("area", "interface", "level", "unit");

  /** Sections that lose lines when secrets are cut out, and have no bearing on the IGP. */
  private static final Set<String> CENSORED =
      Set.of("system", "snmp", "firewall", "security", "services", "access", "event-options");

  /** It is inactive from the first {@code inactiveAt} words of its path on; 0 if no tag says so. */
  private record Block(Place place, List<String> path, boolean active, int inactiveAt) {}

  private final JunosTree tree;
  private final Deque<Block> open = new ArrayDeque<>();
  private final List<String> words = new ArrayList<>();
  private final SetParser commands;
  private final Consumer<InputProblem> warnings;
  private Place start;
  private int indent;

  /** Whether the current top-level block has an indented line. */
  private boolean indented;

  /** The last top-level block that began in the margin, if it is one of {@link #CENSORED}. */
  private @Nullable Block censored;

  private BraceParser(JunosTree tree, Place start, Consumer<InputProblem> warnings) {
    this.tree = tree;
    this.commands = new SetParser(tree);
    this.warnings = warnings;
    this.start = start;
  }

  static void parse(
      JunosScanner scanner, JunosTree tree, Path file, Consumer<InputProblem> warnings)
      throws InputException {
    BraceParser parser = new BraceParser(tree, Place.of(file), warnings);
    for (JunosScanner.Token token = scanner.next(); token != null; token = scanner.next()) {
      parser.accept(token);
    }
    if (!parser.open.isEmpty()) {
      throw new InputException(
          parser.open.getLast().place(), "this block is never closed; is the file cut off?");
    }
    parser.finish();
    parser.commands.finish();
  }

  private void accept(JunosScanner.Token token) throws InputException {
    if (token.is("{")) {
      openBlock(token.place());
    } else if (token.is(";")) {
      finish();
    } else if (token.is("}")) {
      finish();
      if (open.poll() == null && !excuseBraces()) {
        throw new InputException(token.place(), "this brace closes no block");
      }
    } else if (token.is(JunosScanner.HIDDEN)) {
      warnIfNeeded(token.place());
    } else {
      // Junos never wraps a statement, so a line without a semicolon is complete all the same.
      if (token.startsLine() && !(words.contains("[") && !words.contains("]"))) {
        finish();
      }
      if (words.isEmpty()) {
        start = token.place();
        indent = token.startsLine() ? token.indent() : Line.UNKNOWN;
        indented |= indent > 0;
      }
      words.add(token.text());
    }
  }

  private void openBlock(Place brace) throws InputException {
    // In a config that is indented, only top-level blocks begin in the margin.
    if (indent == 0
        && !open.isEmpty()
        && indented
        && JunosTree.opensSection(words)
        && excuseBraces()) {
      open.clear();
    }
    if (open.size() == DEEPEST) {
      throw new InputException(brace, "blocks are nested too deeply here");
    }
    Block block = finish();
    if (open.isEmpty() && (indent == 0 || JunosTree.bearsOnIgp(block.path()))) {
      indented = false;
      censored = block.path().stream().anyMatch(CENSORED::contains) ? block : null;
    }
    open.push(block);
  }

  private boolean excuseBraces() {
    if (censored != null) {
      warnings.accept(
          InputProblem.Kind.ASSUMED.at(
              censored.place(),
              "the braces in this block do not match; it is taken to end where the next one begins in the margin"));
    }
    return censored != null;
  }

  private void warnIfNeeded(Place hidden) {
    Block block = open.peek();
    if (words.isEmpty() && block != null && block.active() && JunosTree.bearsOnIgp(block.path())) {
      warnings.accept(
          Feature.MISSING_CONFIG.from(
              InputProblem.Kind.LEFT_OUT.at(
                  hidden,
                  "the router did not show this block; save the config with '| display omit' and the right to view all of it")));
    }
  }

  private Block finish() throws InputException {
    Block parent = open.isEmpty() ? new Block(start, List.of(), true, 0) : open.peek();
    boolean active = parent.active() && !words.contains("inactive:") && !words.contains("delete:");
    boolean deactivates = parent.active() && words.contains("inactive:");
    boolean protects = words.contains("protect:");
    words.removeIf(TAGS::contains);
    List<String> path = new ArrayList<>(parent.path());
    path.addAll(words);
    if (protects && !words.isEmpty()) {
      // On a line such as "level 2 metric 10", the tag is that of the outermost statement.
      int own = Math.min(words.size(), LISTS.contains(words.get(0)) ? 2 : 1);
      tree.protect(path.subList(0, parent.path().size() + own), start);
    }
    int inactiveAt = deactivates ? path.size() : parent.inactiveAt();
    if (open.isEmpty() && !words.isEmpty() && COMMANDS.contains(words.get(0))) {
      commands.run(new ConfigStatement(start, path));
    } else if (active && !words.isEmpty()) {
      tree.set(path, start);
    } else if (inactiveAt > 0 && !words.isEmpty()) {
      tree.noteInactive(path.subList(0, inactiveAt), path, start);
    }
    words.clear();
    return new Block(start, path, active, inactiveAt);
  }
}
