package org.graceful.importers.workbook;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Repeats a merged cell in all its rows. One that is merged across columns stays in the first, as
 * the columns would otherwise be there twice.
 */
final class MergedCells {
  private static final Pattern AMOUNT =
      Pattern.compile("-?\\d++(?:[.,]\\d++)?(?: ?[A-Za-z/]{1,9}| shown as .*)?");

  private final Deque<SheetOutline.Merged> waiting;
  private final Map<Integer, Repeated> open = new HashMap<>();

  /** The columns of the first row that has the most cells, which is mostly the header. */
  private NavigableSet<Integer> headed = new TreeSet<>();

  private record Repeated(String text, int lastRow) {}

  MergedCells(List<SheetOutline.Merged> ranges) {
    waiting =
        ranges.stream()
            .sorted(
                Comparator.comparingInt(SheetOutline.Merged::firstRow)
                    .thenComparingInt(SheetOutline.Merged::column))
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Takes the cells that are not blank, by column, of each row in turn. */
  void fill(int row, NavigableMap<Integer, String> cells) {
    // A row without content of its own only makes the row above it taller.
    if (cells.isEmpty()) {
      return;
    }
    open.values().removeIf(repeated -> repeated.lastRow() < row);
    open.forEach((column, repeated) -> cells.put(column, repeated.text()));
    while (!waiting.isEmpty() && waiting.element().firstRow() <= row) {
      SheetOutline.Merged range = waiting.remove();
      String text = cells.get(range.column());
      if (range.firstRow() == row && text != null && !open.containsKey(range.column())) {
        // A merged rate may be that of each row, or of all together.
        boolean rate = range.column() > cells.firstKey() && AMOUNT.matcher(text).matches();
        open.put(
            range.column(), new Repeated(rate ? "merged with row " + row : text, range.lastRow()));
        if (rate) {
          // As blank cells of a matrix, they would be no traffic.
          headed
              .subSet(range.column(), false, Math.max(range.column(), range.lastColumn()), true)
              .forEach(column -> cells.put(column, "merged with column " + (range.column() + 1)));
        }
      }
    }
    if (cells.size() > headed.size()) {
      headed = new TreeSet<>(cells.keySet());
    }
  }
}
