package org.graceful.tickets.format;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.TicketDocument;

/** A way to write a document as text: a template, and the escaping that goes with it. */
public enum Markup {
  MARKDOWN("markdown.mustache", Escapes::markdown),
  HTML("html.mustache", Escapes::html),
  PLAIN("plain.mustache", ControlCharacters::escape),
  WIKI("wiki.mustache", Escapes::wiki);

  private final String resource;
  private final UnaryOperator<String> escape;

  Markup(String resource, UnaryOperator<String> escape) {
    this.resource = resource;
    this.escape = escape;
  }

  /** A user's text as this markup has it. */
  public String escaped(String text) {
    return escape.apply(text);
  }

  /** The document, with line feeds as line ends. */
  public String render(TicketDocument document) {
    Template template =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withFormatter(
                value ->
                    value instanceof Double length ? Units.decimal(length, 1) : value.toString())
            .withEscaper(escape::apply)
            .withLoader(name -> new StringReader(load(name)))
            .compile(load(resource));
    List<Map<String, Object>> sections =
        document.sections().stream()
            .map(
                section ->
                    Map.<String, Object>of(
                        "topic", section.topic(), "blocks", keyed(section.blocks())))
            .toList();
    return template
            .execute(
                Map.of(
                    "document",
                    document,
                    "sections",
                    sections,
                    "footer",
                    Escapes.css(document.name() + " [" + document.status() + "]")))
            .strip()
        + "\n";
  }

  /** A template tells the kinds of block apart by the one key that each entry has. */
  private static List<Map<String, Block>> keyed(List<Block> blocks) {
    return blocks.stream().map(block -> Map.of(block.getClass().getSimpleName(), block)).toList();
  }

  private static String load(String name) {
    try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
