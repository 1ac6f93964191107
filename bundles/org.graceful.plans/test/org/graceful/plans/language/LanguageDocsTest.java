package org.graceful.plans.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.parser.antlr.internal.InternalGnlParser;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;

class LanguageDocsTest {
  private static String page(String name) throws IOException {
    return Files.readString(Checkout.root().resolve("docs").resolve(name));
  }

  private static List<String> captures(String regex, String text) {
    List<String> found =
        Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
    assertFalse(found.isEmpty(), regex);
    return found;
  }

  @Test
  void everyCodeIsDocumentedWithItsSeverityAndNoOther() throws IOException {
    assertEquals(
        Arrays.stream(Code.values())
            .map(
                code ->
                    "`"
                        + code.id()
                        + "` | "
                        + code.severity().name().toLowerCase(Locale.ROOT)
                        + (code.concernsOrder() ? ", order" : ""))
            .collect(Collectors.toSet()),
        Set.copyOf(captures("(?m)^\\| (`[a-z-]+` \\| [a-z, ]+) \\|", page("diagnostics.md"))));
  }

  @Test
  void everyKeywordIsDocumented() throws IOException {
    String page = page("reference/language.md") + page("reference/platforms.md");
    List<String> shown =
        captures("([a-z]+)", String.join(" ", captures("(?s)`([^`]+)`", page.replace("```", "`"))));

    assertEquals(
        List.of(),
        captures("'([a-z]+)'", String.join(" ", InternalGnlParser.tokenNames)).stream()
            .filter(keyword -> !shown.contains(keyword))
            .toList());
  }

  @Test
  void everySizeLimitIsDocumented() throws IOException {
    String page = page("reference/limits.md");
    for (InputLimit limit : InputLimit.values()) {
      assertTrue(page.contains(limit.label()), limit::label);
    }
  }

  @Test
  void theExamplesWorkTogether() throws IOException {
    List<String> blocks = captures("(?s)```gnl\\R(.*?)```", page("reference/language.md"));
    Sources files =
        Sources.overlay(
            Map.of(
                Path.of("backbone.gnl"),
                blocks.get(0),
                Path.of("traffic.gnl"),
                blocks.get(1),
                Path.of("busy-hour.csv"),
                "from,to,gbps\nlon1,ams1,40\n",
                Path.of("change.gnl"),
                blocks.get(2)));

    CheckedFile file =
        new PlanChecker().check(Path.of("change.gnl"), files, Depth.FULL, Progress.NONE);

    assertEquals(List.of(), file.allDiagnostics().stream().filter(Diagnostic::isError).toList());
    assertEquals(1, file.changes().size());
  }
}
