package org.graceful.plans.drift;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.Equipment;
import org.graceful.text.file.Signature;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a network is not as its configs say.
 *
 * @param label what the edits do, for the menu of quick fixes
 * @param part the link or router whose commands it can change, if any
 */
record DriftFinding(
    Location location, String message, String label, DriftEdits edits, @Nullable Equipment part) {
  /**
   * What the configs say, in the plan's language, so that rewording a message voids no approval.
   */
  String evidence() {
    return Stream.of(
            Stream.ofNullable(part).map(Equipment::label),
            edits.edits().stream().map(TextEdit::replacement).map(StatementEdits::bare),
            edits.links().stream().map(NetworkPrinter::part))
        .flatMap(parts -> parts)
        .collect(Collectors.joining("\n"));
  }

  /** The same for as long as the configs say the same of it. */
  String checksum() {
    return Signature.checksum(evidence());
  }
}
