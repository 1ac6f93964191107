package org.graceful.plans.check;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.source.TextEdit;
import org.graceful.plans.InlinePlans;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFormsTest {
  private static final String WRITTEN =
      "order {\n    set c -> d via cd1 // café\n    set a -> b\n  }";
  private static final String LISTED =
      "order {\n    set a -> b\n    set c -> d via cd1 // café\n  }";

  private static String plan(String order) {
    return InlinePlans.change("owner \"Zürich – NOC\"\n  migrate to next\n  " + order);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, '\n'",
    "UTF-8, true, '\r\n'",
    "UTF-8, false, '\r'",
    "UTF-16LE, true, '\r\n'",
    "UTF-16BE, true, '\n'",
    "windows-1252, false, '\r\n'"
  })
  void readsAndRewritesAFileAsItWasSaved(
      Charset charset, boolean marked, String ending, @TempDir Path root)
      throws IOException, InputException {
    UnaryOperator<String> saved = text -> (marked ? "\uFEFF" : "") + text.replace("\n", ending);
    Path file = Files.write(root.resolve("plan.gnl"), saved.apply(plan(WRITTEN)).getBytes(charset));

    CheckedChange change = new Folder(root).check("plan.gnl").changes().get(0);
    TextFile text = TextFile.read(file);
    text.write(TextEdit.apply(text.text(), change.writeOrder(change.change().listedOrder())));

    assertEquals("Zürich – NOC", change.details().owner());
    assertArrayEquals(saved.apply(plan(LISTED)).getBytes(charset), Files.readAllBytes(file));
  }

  @Test
  void anAccentIsTheSameHoweverItIsEncoded() {
    String text =
        InlinePlans.network(
            "router Zu\u0308rich router Genève link x Zürich -- Gene\u0300ve capacity 1G weight 1");

    assertEquals("Zürich", InlinePlans.valid(text).networks().get(0).links().get(0).first().node());
  }

  @Test
  void spacesFromWebPagesAndLeftoversOfOtherToolsAreWhiteSpace() {
    String text =
        "\uFEFF"
            + InlinePlans.change("maintain\u00A0link\u202Fab\f")
                .replace("traffic busy for", "\uFEFFtraffic busy for")
            + "\u001A";

    assertEquals(List.of(), InlinePlans.check(text).diagnostics());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Plzeň, 1",
    "windows-1251, Москва, 1",
    "Shift_JIS, 東京, 1",
    "GBK, 北京, 1",
    "UTF-8, Plzeň, 0",
    "UTF-16, 東京, 0"
  })
  void textInAGuessedCodePageDrawsAWarning(
      Charset charset, String owner, long warnings, @TempDir Path root) throws IOException {
    String plan = InlinePlans.change("maintain link ab\n  owner \"" + owner + "\"");
    Files.write(root.resolve("plan.gnl"), plan.getBytes(charset));

    assertEquals(
        warnings,
        new Folder(root)
            .check("plan.gnl").diagnostics().stream()
                .filter(
                    each ->
                        each.code() == Code.DOUBTFUL_ENCODING
                            && each.location().line() == plan.lines().count() - 1)
                .count());
  }
}
