package org.graceful.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualLinksTest {
  @TempDir Path folder;

  @Test
  void findsMissingFilesAndHeadingsInMarkdown() throws IOException {
    Files.writeString(folder.resolve("outside.md"), "");
    Path copy = Files.createDirectory(folder.resolve("copy"));
    Path first =
        Files.writeString(
            copy.resolve("first.md"),
            "[a](second.md#a-ports-units) [b](../outside.md) [c](https://example.org) ![d](gone.png)");
    Path second =
        Files.writeString(
            copy.resolve("second.md"),
            "## A port's `units`\n```\n# comment\n[e](code.md)\n```\n[f](#comment) [g](first.md)");

    assertEquals(
        new ManualLinks(
            Set.of(first, second),
            List.of("first.md -> ../outside.md", "first.md -> gone.png", "second.md -> #comment")),
        ManualLinks.from(first));
  }

  @Test
  void findsMissingFilesAndHeadingsInHtml() throws IOException {
    Path first =
        Files.writeString(
            folder.resolve("first.html"),
            "<h1 id=\"top\"><a href=\"#top\"><a href=\"#end\"><img src=\"gone.png\">");

    assertEquals(
        List.of("first.html -> #end", "first.html -> gone.png"), ManualLinks.from(first).dead());
  }
}
