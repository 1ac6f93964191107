package org.graceful.ide.rename;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.traffic.TableChoices;
import org.graceful.importers.traffic.TrafficTable;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Csv;

/**
 * Renames a router in a traffic table and leaves every other character alone. A name such as "10"
 * can also be a rate, so each way of choosing cells is proved by reading the table again.
 */
final class TableRename {
  private static final String SEPARATORS = ",;\t|";
  private static final String EDGE = "[^" + SEPARATORS + "\r\n]";
  private static final String PADDING = "[ \u00A0]*+";

  private final SourceText table;
  private final String oldName;
  private final String newName;
  private final List<Cell> cells = new ArrayList<>();

  /** Where a cell holds the name, not counting its quotes and padding. */
  private record Cell(int offset, int length, boolean quoted, int line, long column) {}

  TableRename(SourceText table, String oldName, String newName) {
    this.table = table;
    this.oldName = oldName;
    this.newName = newName;
    Pattern cell =
        Pattern.compile(
            "(?<!"
                + EDGE
                + ")"
                + PADDING
                + "(?:\""
                + PADDING
                + "("
                + spellings(oldName.replace("\"", "\"\""))
                + ")"
                + PADDING
                + "\"|("
                + spellings(oldName)
                + "))"
                + PADDING
                + "(?!"
                + EDGE
                + ")");
    cell.matcher(table.text()).results().forEach(match -> cells.add(cellOf(match)));
  }

  boolean findsName() {
    return !cells.isEmpty();
  }

  /**
   * The edits after which the renamed network gets the same demands from the table.
   *
   * @param stated the plan's choices about the table, as they were before the rename
   */
  FileEdits keeping(TrafficMatrix demands, Network renamed, TableChoices stated)
      throws RenameException {
    TrafficTable.Request request =
        new TrafficTable.Request(
            demands.name(),
            renamed,
            stated.afterRenaming(oldName, newName),
            warning -> {},
            choice -> {});
    int header = cells.isEmpty() ? 0 : cells.get(0).line();
    List<Predicate<Cell>> choices =
        List.of(
            cell -> true,
            cell -> cell.column() < 2,
            cell -> cell.column() == 0 || cell.line() == header,
            cell -> false);
    for (Predicate<Cell> chosen : choices) {
      FileEdits edits =
          new FileEdits(table, cells.stream().filter(chosen).map(this::edit).toList());
      if (gives(edits.result(), demands, request)) {
        return edits;
      }
    }
    throw new RenameException(
        "With that name, "
            + table.file().getFileName()
            + " would no longer give the same demands. Choose another name, or edit the table and the plans yourself.");
  }

  private Cell cellOf(MatchResult match) {
    int group = match.start(1) >= 0 ? 1 : 2;
    int line = table.lineOf(match.start());
    long column =
        table
            .text()
            .substring(table.offsetOf(line, 1), match.start())
            .chars()
            .filter(TableRename::isSeparator)
            .count();
    return new Cell(
        match.start(group), match.end(group) - match.start(group), group == 1, line, column);
  }

  private TextEdit edit(Cell cell) {
    String spelt = Csv.cell(newName);
    boolean quotedTwice = cell.quoted() && spelt.startsWith("\"");
    return new TextEdit(
        cell.offset(), cell.length(), quotedTwice ? spelt.substring(1, spelt.length() - 1) : spelt);
  }

  private boolean gives(String text, TrafficMatrix expected, TrafficTable.Request request) {
    try {
      TextFile file = TextFile.decode(table.file(), text.getBytes(StandardCharsets.UTF_8));
      TrafficMatrix read = TrafficTable.read(file, request);
      int nodes = request.network().nodes().size();
      return IntStream.range(0, nodes * request.network().targetCount())
          .allMatch(i -> read.rate(i % nodes, i / nodes) == expected.rate(i % nodes, i / nodes));
    } catch (InputException misread) {
      return false;
    }
  }

  /** Some systems store an accent apart from its letter, and {@link Csv} may add an apostrophe. */
  private static String spellings(String name) {
    return "(?:'(?=[-+=@]))?(?:%s|%s)"
        .formatted(
            Pattern.quote(name), Pattern.quote(Normalizer.normalize(name, Normalizer.Form.NFD)));
  }

  private static boolean isSeparator(int character) {
    return SEPARATORS.indexOf(character) >= 0;
  }
}
