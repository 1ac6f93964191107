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
  private IsisTopology topology = IsisTopology.STANDARD;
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
      case "TE IS Nbrs",
          "IS Neighbors",
          "TE IP Reach",
          "Internal Reach",
          "External Reach",
          "IPv6 Reach" ->
          startTlv(IsisTopology.STANDARD);
      case "MT IS Nbrs", "MT IPv4 Reach", "MT IPv6 Reach", "MT IPv4 Reach.", "MT IPv6 Reach." ->
          startTlv(IsisTopology.OTHER);
      case "MT ID" -> {
        topology = IsisTopology.numbered(LspReader.firstWord(value));
        lsp.flagIf(topology == IsisTopology.IPV6, Flag.IPV6_TOPOLOGY);
      }
      // A wide entry has its metric after the neighbour, and a narrow one before.
      case "Nbr" ->
          neighbour =
              lsp.addNeighbour(
                      line.place(), LspReader.vertex(LspReader.firstWord(value)), -1, topology)
                  .orElse(null);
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
      case "Metric" -> metric = number(LspReader.firstWord(value.replaceFirst("\\(.*?\\) *", "")));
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
      lsp.setLifetime(header.group(2));
    }
  }

  private void startTlv(IsisTopology ofTlv) {
    topology = ofTlv;
    neighbour = null;
    metric = -1;
  }

  private void addPrefix(String network, String mask) {
    if (topology != IsisTopology.OTHER) {
      lsp.addPrefix(network, mask, Math.max(0, metric));
    }
  }
}
