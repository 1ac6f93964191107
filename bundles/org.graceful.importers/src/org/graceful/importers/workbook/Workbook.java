package org.graceful.importers.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.graceful.importers.table.Notation;
import org.graceful.importers.table.TimeColumn;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** Reads the sheets of an xlsx file, each as CSV in which a line's number is that of its row. */
public final class Workbook {
  /** No spreadsheet sees this text, so every cell stays as it is. */
  private static final CSVFormat CELLS =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();

  private final Path path;
  private final WorkbookParts parts;
  private long written;

  /** One sheet. A hidden one is read only if it is asked for by name. */
  public record Worksheet(String name, boolean hidden, TextFile text) {}

  private Workbook(Path path, WorkbookParts parts) {
    this.path = path;
    this.parts = parts;
  }

  /** Whether the bytes start as every zip archive does. */
  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 4
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && bytes[2] == 3
        && bytes[3] == 4;
  }

  /**
   * The sheets that are not empty, with numbers in the user's notation. No error quotes the file,
   * which may be any archive.
   */
  public static List<Worksheet> read(Path path, Notation notation) throws InputException {
    try (ZipFile archive = new ZipFile(path.toFile())) {
      return new Workbook(path, new WorkbookParts(path, archive))
          .sheets(IsoDates.asTexts(archive), notation);
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The library reports a damaged file by whichever unchecked exception it runs into.
      throw new InputException(
          path, "is a damaged workbook, or another kind of archive; save it as xlsx or CSV");
    }
  }

  private List<Worksheet> sheets(InputStream archive, Notation notation)
      throws IOException, XMLStreamException, InputException {
    List<Worksheet> sheets = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(archive, new ReadingOptions(parts.isStyled(), true))) {
      CellText cells =
          new CellText(
              parts.countsFrom1904() && !book.isDate1904(), parts.isUncalculated(), notation);
      long steps = 0;
      for (Sheet sheet : book.getSheets().toList()) {
        SheetOutline outline = new SheetOutline(path, parts.sharedTexts(), steps);
        parts.scanSheet(sheet.getId(), outline::read);
        steps = outline.steps();
        byte[] text = csv(sheet, cells, new MergedCells(outline.merged()));
        if (text.length > 0) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          sheets.add(
              new Worksheet(
                  Objects.requireNonNull(sheet.getName()), hidden, TextFile.decode(path, text)));
        }
      }
    }
    return sheets;
  }

  private byte[] csv(Sheet sheet, CellText cells, MergedCells merged)
      throws IOException, InputException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int number = 0;
    int line = 1;
    int width = 0;
    Set<Integer> timeColumns = new HashSet<>();
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        number = Math.max(number + 1, row.getRowNum());
        NavigableMap<Integer, String> shown = shown(row, cells, timeColumns);
        merged.fill(number, shown);
        if (shown.isEmpty()) {
          continue;
        }
        write("\n".repeat(number - line), text);
        // A sheet leaves out the blank cells at the end of a row, which CSV has.
        width = Math.max(width, shown.lastKey());
        int column = 0;
        for (Map.Entry<Integer, String> cell : shown.entrySet()) {
          StringBuilder field = new StringBuilder(",".repeat(cell.getKey() - column));
          CELLS.print(cell.getValue(), field, true);
          write(field.toString(), text);
          column = cell.getKey();
        }
        write(",".repeat(width - column) + "\n", text);
        line = number + 1;
      }
    }
    return text.toByteArray();
  }

  /**
   * The cells that are not blank, by column. It keeps track of the columns that are headed as
   * times.
   */
  private NavigableMap<Integer, String> shown(Row row, CellText cells, Set<Integer> timeColumns)
      throws InputException {
    NavigableMap<Integer, String> shown = new TreeMap<>();
    long length = 0;
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      String content = cell == null ? "" : cells.of(cell, timeColumns.contains(column));
      if (!content.isEmpty()) {
        length += content.length();
        requireRoomFor(length);
        shown.put(column, content);
        if (TimeColumn.isHeading(content)) {
          timeColumns.add(column);
        } else if (Character.isLetter(content.charAt(0))) {
          timeColumns.remove(column);
        }
      }
    }
    return shown;
  }

  private void write(String piece, ByteArrayOutputStream text) throws InputException {
    byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
    requireRoomFor(bytes.length);
    written += bytes.length;
    text.writeBytes(bytes);
  }

  private void requireRoomFor(long length) throws InputException {
    parts.requireWithin(written + length, TextFile.MAX_BYTES, "has cells that, as text, take");
  }
}
