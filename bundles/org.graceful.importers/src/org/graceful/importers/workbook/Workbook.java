package org.graceful.importers.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** Reads the sheets of an xlsx file, each as CSV in which a line's number is that of its row. */
public final class Workbook {
  /** The most that a workbook may unpack to. */
  public static final long MOST_UNPACKED_BYTES = 128L << 20;

  private static final int MOST_PARTS = 2000;
  private static final int MOST_ROWS = 1 << 20;

  /** No spreadsheet sees this text, so every cell stays as it is. */
  private static final CSVFormat CELLS =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();

  private final Path path;
  private long written;

  /** One sheet. A hidden one is read only if it is asked for by name. */
  public record Worksheet(String name, boolean hidden, TextFile text) {}

  private Workbook(Path path) {
    this.path = path;
  }

  /** Whether the bytes start as every zip archive does. */
  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 4
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && bytes[2] == 3
        && bytes[3] == 4;
  }

  /** The sheets that are not empty. No error quotes the file, which may be any archive. */
  public static List<Worksheet> read(Path path) throws InputException {
    try {
      return new Workbook(path).sheets();
    } catch (IOException | RuntimeException damaged) {
      // The library reports a damaged file by whichever unchecked exception it runs into.
      throw new InputException(
          path, "is a damaged workbook, or another kind of archive; save it as xlsx or CSV");
    }
  }

  private List<Worksheet> sheets() throws IOException, InputException {
    boolean styled = unpackedParts().contains("xl/styles.xml");
    List<Worksheet> sheets = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true))) {
      CellText cells = CellText.under(mainPart(), book.isDate1904());
      for (Sheet sheet : book.getSheets().toList()) {
        String text = csv(sheet, cells);
        if (!text.isBlank()) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          sheets.add(
              new Worksheet(
                  sheet.getName(),
                  hidden,
                  TextFile.decode(path, text.getBytes(StandardCharsets.UTF_8))));
        }
      }
    }
    return sheets;
  }

  /** Unpacks everything once, as the sizes that an archive states need not be true. */
  private Set<String> unpackedParts() throws IOException, InputException {
    Set<String> names = new HashSet<>();
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile archive = new ZipFile(path.toFile())) {
      for (ZipEntry part : Collections.list(archive.entries())) {
        if (!names.add(part.getName()) || names.size() > MOST_PARTS) {
          throw new IOException("a part is repeated, or there are too many");
        }
        try (CheckedInputStream in =
            new CheckedInputStream(archive.getInputStream(part), new CRC32())) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            requireWithin(size, MOST_UNPACKED_BYTES);
          }
          if (in.getChecksum().getValue() != part.getCrc()) {
            throw new IOException("a checksum is wrong");
          }
        }
      }
    }
    return names;
  }

  private String mainPart() throws IOException {
    try (ZipFile archive = new ZipFile(path.toFile())) {
      ZipEntry part =
          archive.stream()
              .filter(each -> each.getName().matches("(?i)[^/]*/workbook\\d*\\.xml"))
              .findFirst()
              .orElseThrow();
      return new String(archive.getInputStream(part).readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  private void requireWithin(long size, long limit) throws InputException {
    if (size > limit) {
      throw new InputException(path, "unpacks to more than the limit of " + (limit >> 20) + " MiB");
    }
  }

  private String csv(Sheet sheet, CellText cells) throws IOException, InputException {
    StringBuilder text = new StringBuilder();
    int line = 1;
    int width = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); line++) {
        Row row = rows.next();
        for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
          text.append('\n');
        }
        // A sheet leaves out the blank cells at the end of a row, which CSV has.
        width = Math.max(width, row.getCellCount());
        for (int column = 0; column < width; column++) {
          Cell cell = column < row.getCellCount() ? row.getCell(column) : null;
          String shown = cell == null ? "" : cells.of(cell);
          CELLS.print(shown.isEmpty() ? null : shown, text, column == 0);
          requireWithin(written + text.length(), TextFile.MAX_BYTES);
        }
        text.append('\n');
      }
    }
    written += text.length();
    return text.toString();
  }
}
