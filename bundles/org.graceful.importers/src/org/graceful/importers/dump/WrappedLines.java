package org.graceful.importers.dump;

import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.syntax.Line;

/**
 * Puts together the lines that a router, a terminal or a mail program has wrapped. Lines are joined
 * only where none of them is understood alone, and together they are.
 */
final class WrappedLines implements Iterator<Line> {
  private static final int MOST_PIECES = 3;
  private static final int NARROWEST_TERMINAL = 80;
  private static final Pattern NODE = Pattern.compile("\\.\\p{XDigit}{2}(?![\\w./])");
  private static final Pattern REST_OF_NUMBER = Pattern.compile("\\d++(?: SubTLV.*)?");

  private final List<Line> lines;
  private final Predicate<String> whole;
  private int next;

  /** The predicate is asked only about lines that name a router or a LAN. */
  WrappedLines(List<Line> lines, Predicate<String> understood) {
    this.lines = lines;
    whole = text -> NODE.matcher(text).find() && understood.test(text);
  }

  @Override
  public boolean hasNext() {
    return next < lines.size();
  }

  @Override
  public Line next() {
    Line first = lines.get(next++);
    if (whole.test(first.text())) {
      return hasNext() && endsInsideNumber(first, lines.get(next))
          ? new Line(first.place(), first.indent(), first.text() + lines.get(next++).text())
          : first;
    }
    List<String> joined = List.of(first.text());
    for (int i = next; i < Math.min(lines.size(), next + MOST_PIECES - 1); i++) {
      String piece = lines.get(i).text();
      if (whole.test(piece)) {
        break;
      }
      joined = joined.stream().flatMap(start -> joins(start, piece)).toList();
      for (String text : joined) {
        if (whole.test(text)) {
          next = i + 1;
          return new Line(first.place(), first.indent(), text);
        }
      }
    }
    return first;
  }

  /** IOS XE marks the break with a backslash, and a terminal breaks inside words. */
  private static Stream<String> joins(String start, String piece) {
    if (start.endsWith("\\")) {
      return Stream.of(start.substring(0, start.length() - 1) + " " + piece);
    }
    return start.length() < NARROWEST_TERMINAL / 2
        ? Stream.of(start + " " + piece)
        : Stream.of(start + " " + piece, start + piece);
  }

  private static boolean endsInsideNumber(Line line, Line following) {
    return line.indent() + line.text().length() >= NARROWEST_TERMINAL
        && Character.isDigit(line.text().charAt(line.text().length() - 1))
        && following.indent() == 0
        && REST_OF_NUMBER.matcher(following.text()).matches();
  }
}
