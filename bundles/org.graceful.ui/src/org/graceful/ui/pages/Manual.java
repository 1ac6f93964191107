package org.graceful.ui.pages;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.ui.editor.BackgroundAnswer;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The manual, which the build packs into the plug-in as Markdown. It is rendered when it is asked
 * for.
 */
public final class Manual {
  private static final String STYLE =
      """
      :root { color-scheme: light dark }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 58em; margin: 1.5em auto; padding: 0 1.5em }
      table { border-collapse: collapse }
      th, td { border: 1px solid #8885; padding: .3em .7em; text-align: left; vertical-align: top }
      pre { background: #8882; padding: .8em; overflow-x: auto }
      img { max-width: 100%; background: white }
      """;
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private Manual() {}

  /** Shows a page, such as "docs/reference/eclipse.md#the-network-view". */
  public static void open(IWorkbenchPage workbench, String topic) {
    String[] parts = (topic + "#").split("#", -1);
    BackgroundAnswer.result("Opening the manual", progress -> unpack())
        .ifPresent(
            folder ->
                WebPages.open(
                    workbench,
                    Optional.of(folder.resolve(asPage(parts[0])).toUri()),
                    folder.resolve(parts[0]),
                    parts[1]));
  }

  private static Path unpack() throws IOException {
    Bundle bundle = FrameworkUtil.getBundle(Manual.class);
    Path folder = WebPages.folder().resolve("manual");
    List<URL> entries =
        new ArrayList<>(
            Stream.of("README.md", "CHANGELOG.md", "LICENSE").map(bundle::getEntry).toList());
    Stream.of("docs", "examples")
        .forEach(part -> entries.addAll(Collections.list(bundle.findEntries(part, "*", true))));
    for (URL entry : entries) {
      String name = entry.getPath().substring(1);
      if (!name.endsWith("/")) {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (InputStream bytes = entry.openStream()) {
          Files.write(file, bytes.readAllBytes());
        }
        if (name.endsWith(".md")) {
          Files.writeString(
              folder.resolve(asPage(name)),
              render(Files.readString(file), Path.of(name).getNameCount() - 1));
        }
      }
    }
    return folder;
  }

  private static String render(String markdown, int depth) {
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) ->
                        attributes.computeIfPresent(
                            "href", (key, link) -> link.contains(":") ? link : asPage(link)))
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
    String home =
        depth == 0
            ? ""
            : "<nav><a href=\""
                + "../".repeat(depth)
                + asPage("README.md")
                + "\">Graceful manual</a></nav>\n";
    return "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Graceful manual</title>\n<style>\n"
        + STYLE
        + "</style>\n"
        + home
        + body
        + "</html>\n";
  }

  private static String asPage(String link) {
    return link.replaceFirst("\\.md(#|$)", ".md.html$1");
  }
}
