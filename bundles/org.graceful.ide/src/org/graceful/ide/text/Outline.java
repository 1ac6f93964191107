package org.graceful.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.statements.Statement;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.statements.Word;
import org.graceful.ide.text.OutlineItem.Kind;
import org.graceful.text.spelling.ControlCharacters;

/** Lists what a file declares. Settings, single demands and single weights are left out. */
public record Outline(SourceText source) {
  private static final Map<String, Map<String, Kind>> KINDS_BY_BLOCK =
      Map.of(
          "",
          Map.of(
              "import",
              Kind.IMPORT,
              "network",
              Kind.NETWORK,
              "traffic",
              Kind.TRAFFIC,
              "weights",
              Kind.WEIGHTS,
              "change",
              Kind.CHANGE),
          "network",
          Map.of(
              "router",
              Kind.ROUTER,
              "lan",
              Kind.LAN,
              "port",
              Kind.PORT,
              "link",
              Kind.LINK,
              "destination",
              Kind.DESTINATION,
              "range",
              Kind.DESTINATION,
              "stub",
              Kind.RULE,
              "nssa",
              Kind.RULE),
          "link",
          Map.of("member", Kind.LINK),
          "change",
          Map.ofEntries(
              Map.entry("migrate", Kind.JOB),
              Map.entry("temporary", Kind.JOB),
              Map.entry("maintain", Kind.JOB),
              Map.entry("add", Kind.JOB),
              Map.entry("retire", Kind.JOB),
              Map.entry("resize", Kind.JOB),
              Map.entry("insert", Kind.JOB),
              Map.entry("replace", Kind.JOB),
              Map.entry("set", Kind.JOB),
              Map.entry("limit", Kind.RULE),
              Map.entry("require", Kind.RULE),
              Map.entry("accept", Kind.RULE),
              Map.entry("avoid", Kind.RULE),
              Map.entry("order", Kind.ORDER)));

  public static List<OutlineItem> of(StatementTree reading) {
    return new Outline(reading.source()).itemsIn(reading.file());
  }

  private List<OutlineItem> itemsIn(Statement block) {
    Map<String, Kind> kinds = KINDS_BY_BLOCK.getOrDefault(block.keyword(), Map.of());
    List<OutlineItem> items = new ArrayList<>();
    for (Statement statement : block.children()) {
      Kind kind = block.isOrder() ? Kind.STEP : kinds.get(statement.keyword());
      if (kind != null
          && (statement.isBlock() || !statement.isBroken())
          && !statement.words().isEmpty()) {
        items.add(item(kind, statement));
      }
    }
    return items;
  }

  private OutlineItem item(Kind kind, Statement statement) {
    List<Word> words = statement.words();
    Optional<Word> name = statement.name().filter(word -> !word.value().isBlank());
    List<Word> title = name.map(List::of).orElse(words);
    int titleEnd = title.get(title.size() - 1).end();
    return new OutlineItem(
        kind,
        ControlCharacters.escape(name.map(Word::value).orElseGet(() -> spell(words.stream()))),
        ControlCharacters.escape(spell(words.stream().filter(word -> word.offset() >= titleEnd))),
        source.locate(statement.offset(), statement.end() - statement.offset()),
        source.locate(title.get(0).offset(), titleEnd - title.get(0).offset()),
        itemsIn(statement));
  }

  private static String spell(Stream<Word> words) {
    return words
        .map(
            word ->
                word.text().equals(",") || word.text().equals("%")
                    ? word.text()
                    : " " + word.text())
        .collect(Collectors.joining())
        .strip();
  }
}
