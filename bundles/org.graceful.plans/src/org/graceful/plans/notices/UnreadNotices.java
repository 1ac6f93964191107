package org.graceful.plans.notices;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.ControlCharacters;

/** The comments that stand for the notices which an import could not read, until one can. */
final class UnreadNotices {
  private static final String START = "// Notice not imported: ";
  private static final Pattern COMMENT = Pattern.compile("(?m)^(" + START + ".*)\\R?");

  private UnreadNotices() {}

  static List<Location> in(SourceText source) {
    return COMMENT
        .matcher(source.text())
        .results()
        .map(found -> source.locate(found.start(), found.group(1).length()))
        .toList();
  }

  /** The plan with a comment at its end for each of these, in place of those that it has. */
  static String noted(String plan, List<InputProblem> unread, String lineSeparator) {
    String rest = COMMENT.matcher(plan).replaceAll("");
    if (unread.isEmpty()) {
      return rest;
    }
    return rest.stripTrailing()
        + lineSeparator.repeat(2)
        + unread.stream()
            .map(problem -> comment(problem.place().file(), problem.message()) + lineSeparator)
            .collect(Collectors.joining());
  }

  private static String comment(Path file, String message) {
    return START + ControlCharacters.escape(file.getFileName() + ": " + message);
  }
}
