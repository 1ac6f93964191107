package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.syntax.Line;
import org.jspecify.annotations.Nullable;

/**
 * Reads those parts of an LSP that SR OS spreads over several lines: its header, neighbours and
 * prefixes.
 */
final class SrosLspReader {
  private static final Pattern SEQUENCE =
      Pattern.compile("0x(\\p{XDigit}{1,8}) .*Lifetime *: (\\S+).*");
  private static final Pattern PREFIX_LENGTH = Pattern.compile(".*prefLen (\\d+)");
  private static final Pattern OVERLOAD = Pattern.compile("\\b(?:OV|OL|Overload)\\b");

  private final AdvertisementDraft lsp;
  private @Nullable NeighbourDraft neighbour;
  private boolean otherTopology;
  private int metric = -1;
  private String length = "";
  private String address = "";

  SrosLspReader(AdvertisementDraft lsp) {
    this.lsp = lsp;
  }

  /** The entry that the lines which follow are about, if any. */
  @Nullable NeighbourDraft neighbour() {
    return neighbour;
  }

  /** Whether the line is one of those parts. */
  boolean take(Line line) {
    String[] field = line.text().split(":", 2);
    String value = field.length > 1 ? field[1].strip() : "";
    switch (field[0].strip()) {
      case "Sequence" -> readSequence(value);
      case "SYS ID" -> lsp.systemId = value.split(" ", 2)[0];
      case "Attributes" -> {
        lsp.flagIf(OVERLOAD.matcher(value).find(), Flag.OVERLOADED);
        lsp.flagIf(value.contains("ATT"), Flag.ATTACHED);
      }
      case "TE IS Nbrs", "IS Neighbors", "TE IP Reach", "Internal Reach", "External Reach" ->
          startTlv(false);
      case "MT IS Nbrs", "MT IPv4 Reach", "MT IPv6 Reach", "IPv6 Reach" -> startTlv(true);
      // A wide entry has its metric after the neighbour, and a narrow one before.
      case "Nbr" ->
          neighbour =
              otherTopology
                  ? null
                  : lsp.addNeighbour(
                      line.place(), LspReader.vertex(LspReader.firstWord(value)), -1);
      case "Neighbor" ->
          lsp.addNeighbour(line.place(), LspReader.vertex(LspReader.firstWord(value)), metric)
                  .narrow =
              true;
      case "Default Metric" -> {
        metric = number(value.substring(value.lastIndexOf(' ') + 1));
        if (neighbour != null && neighbour.metric < 0) {
          neighbour.metric = metric;
        }
      }
      case "Control Info" -> length = PREFIX_LENGTH.matcher(value).replaceFirst("$1");
      case "Prefix" -> addPrefix(value, length);
      case "IP Address" -> address = value;
      case "IP Mask" -> addPrefix(address, value);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readSequence(String value) {
    Matcher header = SEQUENCE.matcher(value);
    if (header.matches()) {
      lsp.sequence = Long.parseLong(header.group(1), 16);
      lsp.flagIf(header.group(2).matches("0(?:\\D.*)?|\\(.*"), Flag.WITHDRAWN);
    }
  }

  private void startTlv(boolean ofOtherTopology) {
    otherTopology = ofOtherTopology;
    neighbour = null;
    metric = -1;
  }

  private void addPrefix(String network, String mask) {
    if (!otherTopology) {
      lsp.addPrefix(network, mask, Math.max(0, metric));
    }
  }
}
