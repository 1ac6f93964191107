package org.graceful.importers.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.importers.cabling.Cabling;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.DamagedCopies;
import org.graceful.importers.table.Notation;
import org.graceful.importers.traffic.OpenChoice;
import org.graceful.importers.traffic.TableChoices;
import org.graceful.importers.traffic.TrafficTable;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final Network NETWORK =
      new Network(
          "n",
          Igp.of(Protocol.OSPF),
          List.of(Router.named("a"), Router.named("b")),
          List.of(),
          List.of());
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /**
   * Style 1 is a date, 2 shows millions with their unit, 3 is a percentage, 4 shows thousands, 5 is
   * a time of day, and 6 has a prefix that fits the number.
   */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='#,##0.0,,\" Mbps\"'/><numFmt numFmtId='165' formatCode='#,##0,'/>"
          + "<numFmt numFmtId='166' formatCode='[&gt;=1000000]0.0,,\"M\";[&gt;=1000]0.0,\"K\";0'/></numFmts><cellXfs>"
          + "<xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='9'/><xf numFmtId='165'/><xf numFmtId='18'/><xf numFmtId='166'/></cellXfs></styleSheet>";

  @TempDir private Path folder;
  private final List<OpenChoice> open = new ArrayList<>();

  private String settings = "";
  private String conformance = "transitional";
  private Notation notation = Notation.NONE;

  /** Cells are text, a number, "number@style", or XML. */
  private static String sheet(String... rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(",")) {
        String start = "<c r='" + column++ + row + "'";
        String[] number = (cell + "@0").split("@");
        if (cell.matches("[\\d.@]+")) {
          xml.append(start + " s='" + number[1] + "'><v>" + number[0] + "</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(
              start
                  + (cell.startsWith("<")
                      ? ">" + cell
                      : " t='inlineStr'><is><t>" + cell + "</t></is>")
                  + "</c>");
        }
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private byte[] workbook(String... sheets) throws IOException {
    Map<String, String> parts = new TreeMap<>(Map.of("xl/styles.xml", STYLES));
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i - 1]);
      list.append("<sheet name='S%s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
      links.append(
          "<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
              .formatted(i, OFFICE));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook conformance='%s' xmlns:r='%s'>".formatted(conformance, OFFICE)
            + settings
            + "<sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2027, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private TrafficMatrix read(byte[] bytes, Optional<String> sheet)
      throws IOException, InputException {
    TableChoices choices =
        new TableChoices(sheet, Optional.empty(), Optional.empty(), notation, Map.of());
    return TrafficTable.read(
        Files.write(folder.resolve("t.xlsx"), bytes),
        bytes,
        new TrafficTable.Request("t", NETWORK, choices, warning -> {}, open::add));
  }

  private TrafficMatrix read(String... sheets) throws IOException, InputException {
    return read(workbook(sheets), Optional.empty());
  }

  private InputException error(String... sheets) {
    return assertThrows(InputException.class, () -> read(sheets));
  }

  @Test
  void findsTheOneSheetWithTrafficAndAsksWhereThereAreTwo() throws IOException, InputException {
    String night = sheet("Night", "", "src,dst,mbps", "a,b,1.25");
    String day = sheet("Sum of Mbps,a,b", "a,,7", "b");

    assertEquals(1.25e6, read(sheet("Notes"), night).total());
    assertEquals("several sheets hold traffic", error(night, day).reason());
    assertEquals(List.of("S1", "S2"), open.stream().map(OpenChoice::value).toList());
    assertEquals(7e6, read(workbook(night, day), Optional.of("s2")).total());
  }

  @Test
  void takesDatesScalesAndUnitsFromTheFormats() throws IOException, InputException {
    TrafficMatrix peak =
        read(
            sheet(
                "when,src,dst,rate", "46400.5@1,a,b,3000000@2", "46400.545138888@1,a,b,4500000@2"));

    assertEquals(4.5e6, peak.total());
    assertEquals(Instant.parse("2027-01-13T13:05:00Z"), peak.series().orElseThrow().peakTime());
  }

  @Test
  void aFormulaCountsAsItsResultAndIsRefusedWithoutOne() throws IOException, InputException {
    assertEquals(6e6, read(sheet("src,dst,mbps", "a,b,<f>2*3</f><v>6</v>")).total());
    assertEquals(2, error(sheet("Sum of Mbps,a,b", "a,,<f>2*3</f>", "b,1")).place().line());
    assertEquals(3, error(sheet("src,dst,mbps", "", "a,b,0.5@3")).place().line());
  }

  @Test
  void refusesAnArchiveThatUnpacksToTooMuch() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (long size = 0; size <= 16 << 20; size += 1 << 16) {
        zip.write(new byte[1 << 16]);
      }
    }
    assertEquals(
        "unpacks to more than the limit of 16 MiB for a file of its size",
        assertThrows(InputException.class, () -> read(bytes.toByteArray(), Optional.empty()))
            .reason());
  }

  @Test
  void aDamagedWorkbookGivesTheSameRatesOrAnError() throws IOException {
    int refused = 0;
    for (byte[] damaged :
        DamagedCopies.of(workbook(sheet("src,dst,mbps", "a,b,125", "b,a,7")), 300)) {
      try {
        assertEquals(132e6, read(damaged, Optional.empty()).total());
      } catch (InputException clear) {
        refused++;
      }
    }
    assertTrue(refused > 200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "true"})
  void datesMayCountFrom1904(String yes) throws IOException, InputException {
    settings = "<workbookPr date1904='" + yes + "'/>";

    TrafficMatrix peak = read(sheet("when,src,dst,mbps", "44938.5@1,a,b,3", "44938.75@1,a,b,1"));

    assertEquals(Instant.parse("2027-01-13T12:00:00Z"), peak.series().orElseThrow().peakTime());
  }

  @Test
  void theZeroThatAProgramWritesForAFormulaIsNoRate() throws IOException, InputException {
    String table = sheet("src,dst,mbps", "a,b,<f>2*3</f><v>0</v>", "b,a,1");
    assertEquals(1e6, read(table).total());

    settings = "<calcPr fullCalcOnLoad='1'/>";
    assertEquals("'=2*3' is not a number", error(table).reason());
  }

  private static String merged(String sheet, String... ranges) {
    return sheet.replace(
        "</worksheet>",
        Stream.of(ranges)
            .map("<mergeCell ref='%s'/>"::formatted)
            .collect(Collectors.joining("", "<mergeCells>", "</mergeCells></worksheet>")));
  }

  @Test
  void aMergedLabelHoldsForAllItsRowsButAMergedRateDoesNot() throws IOException, InputException {
    String list = sheet("src,dst,rate", ",,Mbit/s", "a,b,1", ",a,0", "b,a,2");
    assertEquals(
        List.of(new Demand("a", "b", 1e6), new Demand("b", "a", 2e6)),
        read(merged(list, "A1:A2", "B1:B2", "A3:A4")).demands().toList());
    assertEquals(
        "'merged with row 2' is not a number",
        error(merged(sheet("src,dst,mbps", "a,b,1", "b,a"), "C2:C3")).reason());
  }

  @Test
  void aDateMayStandBesideATime() throws IOException, InputException {
    TrafficSeries series =
        read(sheet(
                "day,time,src,dst,mbps",
                "46400@1,0.25@5,a,b,1",
                "46400@1,0.75@5,a,b,3",
                "46400@1,1@5,a,b,2"))
            .series()
            .orElseThrow();
    assertEquals("3 samples from 2027-01-13 06:00 to 2027-01-14 00:00", series.extent());
  }

  @Test
  void aScaleWithoutAUnitNeedsTheUsersWord() throws IOException, InputException {
    String table = sheet("src,dst,mbps", "a,b,25125@4");
    assertTrue(error(table).reason().startsWith("a cell stores '25125', but its format shows"));
    assertEquals(List.of("stored", "shown"), open.stream().map(OpenChoice::value).toList());
    notation = new Notation(Optional.empty(), Set.of(Convention.NUMBERS_AS_STORED));
    assertEquals(25125e6, read(table).total());
    notation = new Notation(Optional.empty(), Set.of(Convention.NUMBERS_AS_SHOWN));
    assertEquals(25.125e6, read(table).total());
  }

  @Test
  void aNumberIsTheSameWhateverTheDecimalMarkOfTexts() throws IOException, InputException {
    notation = new Notation(Optional.empty(), Set.of(Convention.DECIMAL_COMMA));
    assertEquals(1.125e6, read(sheet("src,dst,mbps", "a,b,1.125")).total());
  }

  @Test
  void formattedCellsWithoutContentTakeNoRoom() throws IOException, InputException {
    String blank = "<row><c r='XFD3' s='2'/></row>".repeat(5000);
    assertEquals(
        1e6,
        read(sheet("src,dst,mbps", "a,b,1").replace("</sheetData>", blank + "</sheetData>"))
            .total());
  }

  @Test
  void aSmallFileCannotExpandPastTheLimits() {
    String rows = "<worksheet><sheetData>%s</sheetData></worksheet>";
    Map.of(
            "beyond the limit of 1048576 rows and 16384 columns",
            rows.formatted("<row><c r='ZZZZZZ1'><v>1</v></c></row>"),
            "is a damaged workbook",
            rows.formatted("<row><c t='s'><v>2147483647</v></c></row>"),
            "limit of 100 characters",
            sheet("1" + "0".repeat(300_000)),
            "spans more than",
            rows.formatted("<row><c r='XFD1'/></row>" + "<row/>".repeat(20_000)),
            "array or shared formulas",
            rows.formatted("<row><c><f t='array' ref='A1'>1</f></c></row>".repeat(20_000)),
            "as text, take more than the limit of 16 MiB",
            merged(
                rows.formatted(
                    "<row><c t='str'><v>"
                        + "x".repeat(30_000)
                        + "</v></c></row>"
                        + "<row><c/><c><v>1</v></c></row>".repeat(999)),
                "A1:A1000"))
        .forEach((cause, sheet) -> assertTrue(error(sheet).reason().contains(cause), cause));
    assertEquals(
        "has more than the limit of 2000 parts",
        error(Collections.nCopies(2000, sheet()).toArray(String[]::new)).reason());
  }

  @Test
  void damagedXmlInASoundArchiveIsReadOrRefused() throws IOException {
    String sheet =
        merged(sheet("when,src,dst,mbps", "46400.5@1,a,b,3", ",b,a,<f>2*3</f><v>6</v>"), "A2:A3");
    int refused = 0;
    for (byte[] damaged : DamagedCopies.of(sheet.getBytes(StandardCharsets.UTF_8), 200)) {
      try {
        assertTrue(Double.isFinite(read(new String(damaged, StandardCharsets.UTF_8)).total()));
      } catch (InputException clear) {
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  @Test
  void cablingMayBeAWorkbook() throws IOException, InputException {
    Path file =
        Files.write(
            folder.resolve("c.xlsx"),
            workbook(sheet("router,interface,router,interface", "a,Et1,b,Et2")));
    assertTrue(Cabling.isIn(file));
    assertEquals(1, Cabling.read(file, warning -> {}).size());
  }

  @Test
  void aNumberTakesTheSectionOfItsFormatThatItMeets() throws IOException, InputException {
    assertEquals(500e6, read(sheet("src,dst,mbps", "a,b,500@6")).total());
    assertEquals(2502500, read(sheet("src,dst,rate", "a,b,2500000@6", "b,a,2500@6")).total());
  }

  @Test
  void aRateThatIsMergedAcrossTwoRoutersColumnsIsRefused() throws IOException, InputException {
    String grid = sheet("Mbps,a,b", "a,0,1", "b,2");
    assertEquals(
        "in column b, 'merged with column 2' is not a number",
        error(merged(grid, "B3:C3")).reason());
    String wide = sheet("Mbps,a,,b", "a,0,,1", "b,2,,0");
    assertEquals(3e6, read(merged(wide, "B1:C1", "B2:C2", "B3:C3")).total());
  }

  private Instant peakTime(String... rows) throws IOException, InputException {
    String withTypes = sheet(rows).replace("><v>iso ", " t='d'><v>");
    return read(withTypes).series().orElseThrow().peakTime();
  }

  @Test
  void aTimeMayBeABareSerialNumber() throws IOException, InputException {
    Instant peak = Instant.parse("2027-01-13T13:05:00Z");
    assertEquals(
        peak, peakTime("Time (UTC),src,dst,mbps", "46400.5,a,b,1", "46400.545138888,a,b,46400"));
    assertEquals(
        peak, peakTime("date,time,src,dst,mbps", "46400,0,a,b,1", "46400,0.545138888,a,b,2"));
    assertEquals(46400e6, read(sheet("Date", "mbps,src,dst", "46400,a,b")).total());
    settings = "<workbookPr date1904='1'/>";
    assertEquals(
        peak, peakTime("timestamp,src,dst,mbps", "44938.5,a,b,1", "44938.545138888,a,b,2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-07-13T13:05:00",
        "2027-07-13T13:05:00Z",
        "2027-07-13T13:04:59.99999979045242"
      })
  void aTimeMayBeStoredAsIsoText(String stored) throws IOException, InputException {
    notation = new Notation(Optional.of(ZoneId.of("Europe/London")), Set.of());
    Instant peak = Instant.parse("2027-07-13T12:05:00Z");
    assertEquals(
        peak,
        peakTime(
            "when,src,dst,mbps", "<v>iso 2027-07-13</v>,a,b,1", "<v>iso " + stored + "</v>,a,b,2"));
    String day = "<v>iso 2027-07-13</v>,<v>iso ";
    assertEquals(
        peak,
        peakTime(
            "day,time,src,dst,mbps",
            day + "13:00:00</v>,a,b,1",
            day + stored.substring(11) + "</v>,a,b,2"));
  }

  @Test
  void aStrictWorkbookIsRefusedWithThatCause() {
    conformance = "strict";
    assertEquals(
        "is in Strict Open XML; save it as an ordinary xlsx workbook",
        error(sheet("src,dst,mbps", "a,b,1")).reason());
  }
}
