package org.graceful.importers.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/** What a first pass over a sheet finds: its merged cells, and whether it is within the limits. */
final class SheetOutline {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final int LONGEST_NUMBER = 100;
  private static final int LONGEST_TEXT = 32_767;

  /** The library fills each row up to the widest, and tries each array formula on each cell. */
  private static final long MOST_STEPS = 200_000_000;

  private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]++)\\$?(\\d++)");

  private final Path path;
  private final int sharedTexts;
  private final List<Merged> merged = new ArrayList<>();
  private long steps;
  private int row;
  private int column;
  private int widest;
  private int arrayFormulas;
  private int longestSharedFormula;
  private String type = "";

  /** Cells that are merged. Rows count from 1, and columns from 0. */
  record Merged(int column, int lastColumn, int firstRow, int lastRow) {}

  /**
   * Takes the number of texts in the workbook, and the work that the sheets before this one need.
   */
  SheetOutline(Path path, int sharedTexts, long steps) {
    this.sharedTexts = sharedTexts;
    this.path = path;
    this.steps = steps;
  }

  long steps() {
    return steps;
  }

  List<Merged> merged() {
    return merged;
  }

  void read(XMLStreamReader element) throws XMLStreamException, InputException {
    switch (element.getLocalName()) {
      case "row" -> {
        String number = WorkbookParts.attribute(element, "r");
        row = number.isEmpty() ? row + 1 : rowOf(number);
        column = -1;
        requireOnSheet(row, 0);
        spend(
            widest + 1,
            "spans more than the limit of %s cells; delete the unused rows and columns");
      }
      case "c" -> readCell(element);
      case "v" -> readValue(element.getElementText());
      case "f" -> readFormula(element);
      case "mergeCell" -> readMerged(WorkbookParts.attribute(element, "ref").split(":"));
      default -> {}
    }
  }

  private void readCell(XMLStreamReader element) throws InputException {
    String address = WorkbookParts.attribute(element, "r");
    type = WorkbookParts.attribute(element, "t");
    column = address.isEmpty() ? column + 1 : columnOf(address);
    requireOnSheet(row, column);
    widest = Math.max(widest, column);
    spendOnFormulas(4L * arrayFormulas);
  }

  private void readValue(String value) throws InputException {
    requireShort(value, type.equals("str") || type.equals("e") ? LONGEST_TEXT : LONGEST_NUMBER);
    // The library would add empty texts until it has one with that number.
    if (type.equals("s") && !value.isEmpty()) {
      Objects.checkIndex(Integer.parseInt(value), sharedTexts);
    }
  }

  private void readFormula(XMLStreamReader element) throws XMLStreamException, InputException {
    String kind = WorkbookParts.attribute(element, "t");
    String formula = element.getElementText();
    requireShort(formula, LONGEST_TEXT);
    arrayFormulas += kind.equals("array") ? 1 : 0;
    if (kind.equals("shared")) {
      longestSharedFormula = Math.max(longestSharedFormula, formula.length());
      spendOnFormulas(4L * longestSharedFormula);
    }
  }

  private void readMerged(String[] corners) throws InputException {
    merged.add(
        new Merged(
            columnOf(corners[0]),
            columnOf(corners[corners.length - 1]),
            rowOf(parts(corners[0]).group(2)),
            rowOf(parts(corners[corners.length - 1]).group(2))));
  }

  private static MatchResult parts(String address) {
    Matcher match = ADDRESS.matcher(address);
    if (!match.matches()) {
      throw new IllegalArgumentException("not the address of a cell");
    }
    return match;
  }

  private int columnOf(String address) throws InputException {
    String letters = parts(address).group(1);
    int index = letters.length() > 3 ? MOST_COLUMNS : new CellAddress(letters + 1).getColumn();
    requireOnSheet(1, index);
    return index;
  }

  private static int rowOf(String digits) {
    return digits.length() > 7 ? MOST_ROWS + 1 : Integer.parseInt(digits);
  }

  private void requireOnSheet(int rowNumber, int columnIndex) throws InputException {
    if (rowNumber > MOST_ROWS || columnIndex >= MOST_COLUMNS) {
      throw new InputException(
          path,
          "has a cell beyond the limit of %s rows and %s columns"
              .formatted(MOST_ROWS, MOST_COLUMNS));
    }
  }

  private void requireShort(String content, int limit) throws InputException {
    if (content.length() > limit) {
      throw new InputException(
          new Place(path, row),
          "a %s has more than the limit of %s characters"
              .formatted(limit == LONGEST_NUMBER ? "number" : "cell", limit));
    }
  }

  private void spendOnFormulas(long count) throws InputException {
    spend(
        count,
        "has so many array or shared formulas that they take more than the limit of %s steps; paste their values");
  }

  private void spend(long count, String refusal) throws InputException {
    steps += count;
    if (steps > MOST_STEPS) {
      throw new InputException(path, refusal.formatted(MOST_STEPS));
    }
  }
}
