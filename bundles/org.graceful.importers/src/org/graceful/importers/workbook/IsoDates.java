package org.graceful.importers.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A cell may store its date as ISO text. The library refuses that type, but reads a text. */
final class IsoDates {
  private static final Pattern CELL =
      Pattern.compile(
          "(<(?:\\w++:)?c(?=\\s)[^<>]{0,100}?\\st=[\"'])d([\"'][^<>]{0,100}+>)(?:(\\s*+<(?:\\w++:)?v>)([\\dT:.-]++)Z?(?=<))?");

  private IsoDates() {}

  /** A copy of the archive, which must be within the limits, with texts for those cells. */
  static InputStream asTexts(ZipFile archive) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry part : Collections.list(archive.entries())) {
        try (InputStream in = archive.getInputStream(part)) {
          // One character for each byte keeps all others as they are.
          String content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
          out.putNextEntry(new ZipEntry(part.getName()));
          out.write(
              CELL.matcher(content)
                  .replaceAll(IsoDates::asText)
                  .getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /** A spreadsheet has no zones, so the Z that some programs add to every time is dropped. */
  private static String asText(MatchResult cell) {
    return "$1str$2" + (cell.group(4) == null ? "" : "$3" + toTheSecond(cell.group(4)));
  }

  private static String toTheSecond(String time) {
    String[] parts = time.split("\\.", 2);
    if (parts.length == 1 || parts[1].compareTo("5") < 0) {
      return parts[0];
    }
    return time.contains("T")
        ? LocalDateTime.parse(parts[0]).plusSeconds(1).toString()
        : LocalTime.parse(parts[0]).plusSeconds(1).toString();
  }
}
