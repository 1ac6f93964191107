package org.graceful.ui.editor.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.ide.text.OutlineItem;
import org.jspecify.annotations.Nullable;

/**
 * An outline item in the tree. Entries are equal if they have the same names down from the root, so
 * that the tree keeps them open and selected while the text changes.
 */
record OutlineEntry(String key, OutlineItem item, List<OutlineEntry> children) {

  static List<OutlineEntry> of(String parentKey, List<OutlineItem> items) {
    Map<String, Integer> seen = new HashMap<>();
    List<OutlineEntry> entries = new ArrayList<>();
    for (OutlineItem item : items) {
      String name = parentKey + "\n" + item.kind() + " " + item.name();
      String key = name + " " + seen.merge(name, 1, Integer::sum);
      entries.add(new OutlineEntry(key, item, of(key, item.children())));
    }
    return entries;
  }

  /** The entries around the offset, the outermost first. */
  static Stream<OutlineEntry> around(List<OutlineEntry> entries, int offset) {
    return entries.stream()
        .filter(entry -> entry.item.range().touches(offset))
        .limit(1)
        .flatMap(entry -> Stream.concat(Stream.of(entry), around(entry.children, offset)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OutlineEntry entry && key.equals(entry.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
