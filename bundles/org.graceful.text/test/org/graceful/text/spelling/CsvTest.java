package org.graceful.text.spelling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvTest {
  private static String row(Object... cells) {
    return Csv.table(List.of("h"), Stream.of(List.of(cells))).substring("h\n".length());
  }

  @Test
  void onlyCellsThatNeedThemGetQuotes() {
    assertEquals(
        ",et-0/0/1,ams core,\"a,b\",\"5\"\" duct\",\"a\nb\",\n",
        row("", "et-0/0/1", "ams core", "a,b", "5\" duct", "a\nb", ""));
  }

  @Test
  void noCellStartsAFormulaWhateverTheSpreadsheetSplitsAt() {
    assertEquals(
        "'=a,'+a,'-a,'@a,' =a,'-1+a,\"a;=b\",\"a\t=b\"\n",
        row("=a", "+a", "-a", "@a", " =a", "-1+a", "a;=b", "a\t=b"));
  }

  @Test
  void aNegativeNumberStaysANumber() {
    assertEquals("-3,-0.25\n", row(-3, "-0.25"));
  }
}
