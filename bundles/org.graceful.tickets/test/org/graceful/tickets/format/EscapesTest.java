package org.graceful.tickets.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.Review;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.tickets.Samples;
import org.graceful.tickets.TicketFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EscapesTest {
  private static final String HOSTILE = "x\n```\nreload\r<script>|{noformat}\u202e";

  @ParameterizedTest
  @EnumSource
  void aUsersTextAddsNoLineInAnyFormat(TicketFormat format) {
    String harmless = unwrap(format, ticket("x y z", format));
    String hostile = unwrap(format, ticket(HOSTILE, format));

    assertEquals(
        harmless.lines().filter(line -> !line.startsWith("<text")).count(),
        hostile.lines().filter(line -> !line.startsWith("<text")).count());
    assertFalse(hostile.lines().anyMatch(line -> line.strip().startsWith("reload")));
    assertFalse(hostile.contains("\u202e"));
    assertEquals(format == TicketFormat.HTML, !hostile.contains("<script>"));
  }

  private static String ticket(String text, TicketFormat format) {
    Network network =
        Samples.triangle(Samples.OSPF, Samples.router(text, Platform.IOSXR, text), text);
    Change change = Samples.maintenance(network);
    ChangeRecord plain =
        Samples.changeRecord(
            change,
            change.listedOrder(),
            ChangeDetails.NONE.describedAs(text, text, text, text).notifying(List.of(text)));
    Review review =
        new Review("v2:0", true, List.of(new Review.SignOff(text, LocalDate.EPOCH, true)));
    return Samples.text(
        new ChangeRecord(
            plain.assessment(),
            plain.details(),
            review,
            List.of(text),
            List.of(text),
            false,
            List.of(),
            OtherUnits.WITHOUT_CONFIGS,
            List.of()),
        format);
  }

  /** The text that the ticket system shows. */
  private static String unwrap(TicketFormat format, String text) {
    if (!format.suffix().endsWith(".json")) {
      return text;
    }
    JsonObject object = JsonParser.parseString(text).getAsJsonObject();
    return (object.has("fields") ? object.getAsJsonObject("fields") : object)
        .asMap().values().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .collect(Collectors.joining("\n"));
  }

  @Test
  void markdownStaysTextAndOrdinaryNamesStayReadable() {
    assertEquals(
        "\\*a\\* \\_b\\_ \\[c\\](d) \\<e> \\`f\\` \\| \\&amp; \\\\",
        Escapes.markdown("*a* _b_ [c](d) <e> `f` | &amp; \\"));
    assertEquals("1\\. x", Escapes.markdown("    1. x"));
    assertEquals("\\> x", Escapes.markdown("> x"));
    assertEquals("New_York -> 10.0.0.1 (C-1)", Escapes.markdown("New_York -> 10.0.0.1 (C-1)"));
  }

  @Test
  void jiraMarkupStaysText() {
    assertEquals(
        "\\{code\\} \\[\\~a\\] \\!b\\! \\-c\\- \\(x) &#92;",
        Escapes.wiki("{code} [~a] !b! -c- (x) \\"));
    assertEquals("h1&#46; lon-core_1", Escapes.wiki("h1. lon-core_1"));
  }

  @Test
  void controlsAreSpeltOutAndOtherScriptsAreKept() {
    assertEquals(
        "a\\nb\\u001B\\u2028 Zürich 東京 😀",
        ControlCharacters.escape("a\nb\u001b\u2028 Zürich 東京 😀"));
  }

  @Test
  void aChangesNameStaysInsideTheFootersString() {
    assertEquals("CHG-1 \\22 \\3c \\2f style\\3e \\5c ", Escapes.css("CHG-1 \"</style>\\"));
  }
}
