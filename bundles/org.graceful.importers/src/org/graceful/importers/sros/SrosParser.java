package org.graceful.importers.sros;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.WordTree;
import org.graceful.text.InputException;

/**
 * Finds the statements of an SR OS config. In MD-CLI braces give the nesting, and in the classic
 * form indentation does. In both, a line that begins with a slash starts at the top.
 */
final class SrosParser {
  private static final int DEEPEST = 40;
  private static final int LONGEST_STATEMENT = 2_000;
  private static final Pattern PROMPT = Pattern.compile("\\*?[AB]:\\S{1,200}[#$]");
  private static final String SYMBOLS = "{}[]";

  /** A statement that later ones may stand under. */
  private record Context(Line line, List<String> path) {}

  private final SrosTree tree;
  private final Deque<Context> open = new ArrayDeque<>();

  private SrosParser(SrosTree tree) {
    this.tree = tree;
  }

  static WordTree parse(SrosPlatform platform, List<ConfigText> files, boolean withStaticRoutes)
      throws InputException {
    SrosTree tree = new SrosTree(files.get(0).path(), withStaticRoutes);
    for (ConfigText file : files) {
      List<Line> lines =
          file.lines().stream()
              .filter(line -> !line.isComment() && !PROMPT.matcher(line.text()).lookingAt())
              .toList();
      boolean braces =
          lines.stream().anyMatch(line -> line.text().endsWith("{") || line.text().endsWith("}"));
      if (braces && platform == SrosPlatform.MODEL_DRIVEN) {
        new SrosParser(tree).readBraces(lines);
      } else {
        new SrosParser(tree).readIndented(lines);
      }
    }
    return tree.words();
  }

  private void readBraces(List<Line> lines) throws InputException {
    for (Line line : lines) {
      List<String> words = new ArrayList<>();
      for (String token : tokens(line)) {
        if (token.equals("{")) {
          open.push(add(line, words));
        } else if (token.equals("}")) {
          add(line, words);
          if (open.poll() == null) {
            throw new InputException(line.place(), "this brace closes no block");
          }
        } else {
          words.add(token);
        }
      }
      add(line, words);
    }
    if (!open.isEmpty()) {
      throw new InputException(
          open.getLast().line().place(), "this block is never closed; is the file cut off?");
    }
  }

  private void readIndented(List<Line> lines) throws InputException {
    boolean indented = lines.stream().anyMatch(line -> line.indent() > 0);
    for (Line line : lines) {
      boolean exit = line.text().equals("exit");
      if ((exit && !indented)
          || (line.indent() == Line.UNKNOWN && !exit && !line.text().startsWith("/"))) {
        throw new InputException(
            line.place(),
            "the indentation is lost here; save the output of 'admin display-config' without a pager");
      } else if (line.text().equals("exit all")) {
        open.clear();
      } else if (!exit && !line.text().startsWith("echo ") && !line.text().startsWith("---")) {
        open.removeIf(context -> context.line().indent() >= line.indent());
        open.push(add(line, tokens(line)));
      }
    }
  }

  /** Adds the words, if there are any, below the open statements, and empties the list. */
  private Context add(Line line, List<String> words) throws InputException {
    boolean absolute = !words.isEmpty() && words.get(0).startsWith("/");
    List<String> path =
        new ArrayList<>(absolute || open.isEmpty() ? List.of() : open.peek().path());
    if (open.size() > DEEPEST || path.size() + words.size() > LONGEST_STATEMENT) {
      throw new InputException(line.place(), "this statement is too long or nested too deeply");
    }
    if (!words.isEmpty()) {
      words.set(0, words.get(0).substring(absolute ? 1 : 0));
      path.addAll(words);
      tree.apply(path, line.place());
      words.clear();
    }
    return new Context(line, path);
  }

  /**
   * Words and symbols. A quoted text is one word, with a space after it if it could pass for a
   * symbol.
   */
  private static List<String> tokens(Line line) {
    List<String> tokens = new ArrayList<>();
    String text = line.text();
    int at = 0;
    while (at < text.length() && text.charAt(at) != '#') {
      char first = text.charAt(at);
      int end = at + 1;
      if (first == '"') {
        end = text.indexOf('"', end) < 0 ? text.length() : text.indexOf('"', end);
        String quoted = text.substring(at + 1, end++);
        tokens.add(quoted.length() == 1 && SYMBOLS.contains(quoted) ? quoted + " " : quoted);
      } else if (!Character.isWhitespace(first)) {
        while (SYMBOLS.indexOf(first) < 0
            && end < text.length()
            && (SYMBOLS + " \t").indexOf(text.charAt(end)) < 0) {
          end++;
        }
        tokens.add(text.substring(at, end));
      }
      at = end;
    }
    return tokens;
  }
}
