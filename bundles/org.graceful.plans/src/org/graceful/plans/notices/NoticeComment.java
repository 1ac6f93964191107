package org.graceful.plans.notices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.importers.notices.Notice;

/**
 * The comment that an earlier import wrote for a notice. It records what the notice said then, and
 * so tells the user's edits of a change from the carrier's revisions.
 *
 * @param key the notice's id as a word
 * @param heading its first line, up to anything that the user has added after the window
 * @param circuits its lines about circuits
 */
record NoticeComment(
    SourceText source, String key, int sequence, Location heading, List<Location> circuits) {
  private static final Pattern HEADING =
      Pattern.compile("(?m)^// Notice (\\S+?)(?:, sequence (\\d{1,9}))?: (?:.*? zone \"UTC\"|.*)");
  private static final Pattern CIRCUIT =
      Pattern.compile(
          "//   circuit (.*?) \\([a-z ]+\\): (?:no link has this id|TARGET(?:(?:,| and) TARGET)*+|)(.*)"
              .replace("TARGET", "(?:link|member \\S+ of) [^\\s,]+"));

  static boolean occursIn(String text) {
    return HEADING.matcher(text).find();
  }

  static List<NoticeComment> allIn(SourceText source) {
    return HEADING.matcher(source.text()).results().map(found -> at(source, found)).toList();
  }

  private static NoticeComment at(SourceText source, MatchResult found) {
    Location heading = source.locate(found.start(), found.end() - found.start());
    List<Location> circuits =
        IntStream.iterate(heading.line() + 1, line -> line + 1)
            .mapToObj(source::locateLine)
            .takeWhile(line -> source.text(line).startsWith("//") && !occursIn(source.text(line)))
            .filter(line -> CIRCUIT.matcher(source.text(line)).matches())
            .toList();
    int sequence = found.group(2) == null ? 0 : Integer.parseInt(found.group(2));
    return new NoticeComment(source, found.group(1), sequence, heading, circuits);
  }

  /** Whether the notice had this window then. */
  boolean has(String windowLine) {
    return source.text(heading).endsWith(windowLine);
  }

  /**
   * Whether the notice took the link or member of that label down then. Without its lines, any
   * leased one counts.
   */
  boolean tookDown(String label, boolean leased) {
    Pattern named = Pattern.compile("\\): (?:.* )?" + Pattern.quote(label) + "(?:[, ]|$)");
    return circuits.isEmpty()
        ? leased
        : circuits.stream()
            .map(source::text)
            .anyMatch(
                line ->
                    named.matcher(line).find()
                        && !line.contains("(" + Notice.Impact.NO_IMPACT.label() + ")"));
  }

  /** Matches the id of any of its circuits, however that is punctuated. */
  String circuitPattern() {
    return circuits.stream()
        .map(line -> parts(line).group(1).replaceAll("[^\\p{Alnum}]", ""))
        .sorted(Comparator.comparingInt(String::length).reversed())
        .map(id -> String.join("[^\\p{Alnum}]?", id.split("")))
        .collect(Collectors.joining("|"));
  }

  private MatchResult parts(Location circuit) {
    return CIRCUIT.matcher(source.text(circuit)).results().findFirst().orElseThrow();
  }

  /** Whether it says the same about circuits as a comment of these lines. */
  boolean hasCircuitsOf(List<String> lines) {
    return circuits.size() == lines.size() - 1
        && lines.stream()
            .skip(1)
            .allMatch(line -> circuits.stream().anyMatch(old -> begins(old, line)));
  }

  private boolean begins(Location written, String line) {
    return (source.text(written) + " ").startsWith(line + " ");
  }

  /** The edits that make it these lines. What the user has written after one of them stays. */
  List<TextEdit> edits(List<String> lines) {
    List<TextEdit> edits = new ArrayList<>();
    if (!source.text(heading).startsWith(lines.get(0))) {
      edits.add(TextEdit.replace(heading, lines.get(0)));
    }
    List<String> missing = new ArrayList<>(lines.subList(1, lines.size()));
    for (Location circuit : circuits) {
      if (!missing.removeIf(line -> begins(circuit, line))) {
        int next = source.offsetOf(circuit.line() + 1, 1);
        String remark = parts(circuit).group(2).strip();
        String kept =
            remark.isEmpty()
                ? ""
                : "//   on %s: %s%s"
                    .formatted(parts(circuit).group(1), remark, source.lineSeparator());
        edits.add(new TextEdit(circuit.offset(), next - circuit.offset(), kept));
      }
    }
    String added =
        missing.stream().map(line -> source.lineSeparator() + line).collect(Collectors.joining());
    edits.add(TextEdit.insert(source.locateLine(heading.line()).end(), added));
    return edits;
  }

  /** Whether the notice was from that provider. */
  boolean isFrom(String provider) {
    return source
        .text(heading)
        .toLowerCase(Locale.ROOT)
        .contains(": " + provider.toLowerCase(Locale.ROOT));
  }

  /** The edit after which it is a comment like any other. */
  TextEdit replaced() {
    return new TextEdit(heading.offset(), "// Notice".length(), "// Replaced notice");
  }

  /** The start of the line after it. */
  int end() {
    int line = circuits.isEmpty() ? heading.line() : circuits.get(circuits.size() - 1).line();
    return source.offsetOf(line + 1, 1);
  }
}
