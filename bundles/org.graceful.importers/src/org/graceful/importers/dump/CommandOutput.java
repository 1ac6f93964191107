package org.graceful.importers.dump;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.graceful.importers.database.Listing;
import org.graceful.importers.syntax.Line;
import org.graceful.importers.syntax.TerminalCapture;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;

/**
 * What one command in a terminal capture has printed.
 *
 * @param host the name in the prompt; empty if there is none
 */
record CommandOutput(Place place, String host, List<Line> lines) {
  /** No router prints a longer line that matters here. */
  private static final int LONGEST_LINE = 400;

  private static final String MARK = "output from ";

  /** The time that a terminal's log may put before a prompt. */
  private static final String MARGIN = "^ {0,20}+(?:\\[?[\\d:./T -]{8,30}\\]?:? ++)?";

  /** The host, after any user, chassis or slot, and before any context or mode. */
  private static final String PROMPT =
      "(?:\\S{0,60}[:@])?[*!]?([\\w.-]{1,80}+)(?:\\([^()\\r\\n]{0,80}\\)|>[\\w>-]{1,120}(?=[#$])){0,3}[#>$%] *+";

  /** Inside SR OS's show context, a command has no "show". */
  private static final String SHOW =
      "(?i:(?:do +|run +|/ *|admin +)?sh(?:ow?)? |(?:/?router +)?(?:isis +(?:\\d+ +)?)?(?:data(?:base)? +\\w|hostname *$))";

  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)" + MARGIN + "(?:.{0,120}vtysh .{0,120}show |" + PROMPT + SHOW + "|/?show )");
  private static final Pattern NOKIA_PAGER =
      Pattern.compile(
          "Press (?:any key to continue \\(Q to quit\\)|Q to quit, Enter to print next line or any other key to print next page\\.)");

  /** Splits the file at its prompts. */
  static List<CommandOutput> in(TextFile file) throws InputException {
    // The prompts would be lost with the rest of what the terminal has added.
    String marked =
        COMMAND
            .matcher(NOKIA_PAGER.matcher(withPlainSpaces(file)).replaceAll(""))
            .replaceAll(MARK + "$1 ");
    List<CommandOutput> outputs =
        new ArrayList<>(List.of(new CommandOutput(Place.of(file.path()), "", new ArrayList<>())));
    for (Line line :
        TerminalCapture.lines(
            TextFile.decode(file.path(), marked.getBytes(StandardCharsets.UTF_8)))) {
      if (line.text().startsWith(MARK)) {
        outputs.add(
            new CommandOutput(
                line.place(),
                line.text().substring(MARK.length()).split(" ", 2)[0],
                new ArrayList<>()));
      } else if (line.text().length() <= LONGEST_LINE) {
        outputs.get(outputs.size() - 1).lines.add(line);
      }
    }
    return outputs;
  }

  /** Text that has been through a mail or a wiki has other white space. */
  static String withPlainSpaces(TextFile file) {
    return file.text().replace('\t', ' ').replace('\u00A0', ' ');
  }

  /** A process that the output is about. */
  Listing.Source source(String process, String vrf) {
    return new Listing.Source(
        place, process, Set.of("default", "Base", "master").contains(vrf) ? "" : vrf);
  }
}
