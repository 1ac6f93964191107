package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.syntax.Line;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one IS-IS LSP. Of its topologies only the standard one counts. */
final class LspReader {
  private static final String QUAD = "\\d{1,3}(?:\\.\\d{1,3}){3}";
  private static final Pattern PREFIX =
      Pattern.compile("(?<![\\w.:])(" + QUAD + ")(?:/(\\d{1,2})| (" + QUAD + "))");
  private static final Pattern METRIC = Pattern.compile("(?i)metric *:? *(?:default )?(\\d+)");
  private static final Pattern NODE =
      Pattern.compile("(?i)\\b(?:IS|neighbor|Reachability)\\b.* \\S+\\.\\p{XDigit}{2}(?:[ ,]|$)");
  private static final Pattern AREA =
      Pattern.compile("(?:\\(\\d+\\) )?(\\p{XDigit}{2}[\\p{XDigit}.]{0,40})(?:[ ,].*)?");
  private static final Pattern LINK_IDS =
      Pattern.compile(
          "(?i)Local interface (?:ID|index): (\\d+), Remote interface (?:ID|index): (\\d+)");
  private static final Pattern JUNOS_ATTRIBUTES =
      Pattern.compile("Checksum: .* Attributes: 0x(\\p{XDigit}{1,2}) .*");
  private static final Set<String> BANDWIDTH =
      Set.of("physical bw", "maximum link bw", "maximum bandwidth", "maxlink bw");
  private static final int OVERLOAD_BIT = 0x4;
  private static final int ATTACHED_BITS = 0x78;

  private final ListingDraft level;
  private final LspLayout layout;
  private final AdvertisementDraft lsp;
  private final SrosLspReader sros;
  private @Nullable NeighbourDraft neighbour;
  private int neighbourIndent;
  private String style = "";
  private boolean inJunosTlvs;

  private LspReader(ListingDraft level, LspLayout layout, AdvertisementDraft lsp) {
    this.level = level;
    this.layout = layout;
    this.lsp = lsp;
    sros = new SrosLspReader(lsp);
  }

  /** Starts on the LSP whose ID has matched, if its line is in a known layout. */
  static Optional<LspReader> start(ListingDraft level, Line line, Matcher id) {
    for (LspLayout layout : LspLayout.values()) {
      Matcher header = layout.header.matcher(id.group(4));
      if (header.matches()) {
        AdvertisementDraft lsp =
            level.add(
                line.place(), Advertisement.Kind.LINKS, vertex(id.group(1) + "." + id.group(2)));
        lsp.part = id.group(3).equals("00") ? "" : id.group(3).toLowerCase(Locale.ROOT);
        LspReader reader = new LspReader(level, layout, lsp);
        reader.readHeader(name -> layout.group(header, name));
        return Optional.of(reader);
      }
    }
    return Optional.empty();
  }

  /** Reads "r1.00" or "r1.03". */
  static Vertex vertex(String node) {
    int dot = node.lastIndexOf('.');
    String pseudonode = node.substring(dot + 1).toLowerCase(Locale.ROOT);
    return new Vertex(
        node.substring(0, Math.max(0, dot)), pseudonode.equals("00") ? "" : pseudonode);
  }

  /** What follows a name or an address on its line could be anything. */
  static String firstWord(String value) {
    return value.split(" ", 2)[0];
  }

  private void readHeader(UnaryOperator<String> group) {
    lsp.sequence = Long.parseLong("0" + group.apply("sequence"), layout == LspLayout.EOS ? 10 : 16);
    lsp.systemId = group.apply("system");
    // A purged LSP has no time left, or has in brackets how long it is still kept.
    lsp.flagIf(group.apply("life").matches("0(?:\\D.*)?|\\(.*"), Flag.WITHDRAWN);
    lsp.flagIf(
        group.apply("overload").equals("1") || group.apply("flags").contains("Overload"),
        Flag.OVERLOADED);
    lsp.flagIf(
        group.apply("attached").matches("[1-9]") || group.apply("flags").contains("Att"),
        Flag.ATTACHED);
    if (!group.apply("own").isEmpty()) {
      level.viewer = lsp.origin.name();
    }
  }

  void take(Line line) {
    String text = line.text();
    Matcher entry = layout.neighbour.matcher(text);
    if (entry.matches()) {
      // NX-OS names the kind of entry only on the first of several lines.
      style = Objects.requireNonNullElse(entry.group("style"), style);
      neighbour =
          LspLayout.isOtherTopology(style)
              ? null
              : lsp.addNeighbour(
                  line.place(), vertex(entry.group("node")), number(entry.group("metric")));
      neighbourIndent = line.indent();
      if (neighbour != null) {
        neighbour.narrow = layout.isNarrow(style) && (layout != LspLayout.JUNOS || inJunosTlvs);
      }
    } else if (layout == LspLayout.SROS && sros.take(line)) {
      neighbour = sros.neighbour();
    } else if (!takePrefix(line)) {
      takeField(line);
    }
  }

  private boolean takePrefix(Line line) {
    Matcher metric = METRIC.matcher(line.text());
    if (!metric.find()) {
      return false;
    }
    Matcher prefix = PREFIX.matcher(line.text());
    if (prefix.find()) {
      lsp.addPrefix(
          prefix.group(1),
          Objects.requireNonNullElse(prefix.group(2), prefix.group(3)),
          Math.max(0, number(metric.group(1))));
      neighbour = null;
    } else if (NODE.matcher(line.text()).find()) {
      level.gap(line.place(), "a line that seems to list a neighbour was not understood");
      neighbour = null;
    }
    return true;
  }

  private void takeField(Line line) {
    String[] field = line.text().split(":", 2);
    String name = field[0].strip();
    String value = field.length > 1 ? field[1].strip() : "";
    Matcher match;
    if (name.equals("Hostname") || name.equals("IS-Hostname")) {
      lsp.hostName = firstWord(value);
    } else if (name.regionMatches(true, 0, "Area address", 0, "Area address".length())
        && (match = AREA.matcher(value)).matches()) {
      lsp.areaAddress =
          lsp.areaAddress.isEmpty() ? match.group(1).toLowerCase(Locale.ROOT) : lsp.areaAddress;
    } else if (name.equals("LSP generation remaining wait time")
        || (name.equals("Remaining lifetime") && value.endsWith("Interface: 0"))) {
      level.viewer = lsp.origin.name();
    } else if (layout == LspLayout.JUNOS
        && (match = JUNOS_ATTRIBUTES.matcher(line.text())).matches()) {
      int bits = Integer.parseInt(match.group(1), 16);
      lsp.flagIf((bits & OVERLOAD_BIT) != 0, Flag.OVERLOADED);
      lsp.flagIf((bits & ATTACHED_BITS) != 0, Flag.ATTACHED);
    } else if (layout == LspLayout.JUNOS && name.equals("TLVs")) {
      // What came before is the router's digest of the same entries.
      inJunosTlvs = true;
      lsp.neighbours.clear();
      neighbour = null;
    } else if (neighbour != null && isBelowNeighbour(line)) {
      takeAttribute(neighbour, line, name, value);
    }
  }

  /** Junos has one name for a link's address and for the router's, and only indents them apart. */
  private boolean isBelowNeighbour(Line line) {
    return layout != LspLayout.JUNOS
        || line.indent() > neighbourIndent
        || line.indent() == Line.UNKNOWN;
  }

  /** An address says more than a link identifier, which starts with "#" here. */
  private void takeAttribute(NeighbourDraft entry, Line line, String name, String value) {
    Matcher ids = LINK_IDS.matcher(line.text());
    if (name.equals(layout.local)) {
      entry.local = firstWord(value);
    } else if (name.equals(layout.remote)) {
      entry.remote = firstWord(value);
    } else if (BANDWIDTH.contains(name.toLowerCase(Locale.ROOT))) {
      entry.setBandwidth(value);
    } else if (entry.local.isEmpty() && ids.matches()) {
      entry.local = "#" + ids.group(1);
      entry.remote = "#" + ids.group(2);
    } else if (entry.local.isEmpty() && name.equals("LclId")) {
      entry.local = "#" + firstWord(value);
    } else if (entry.remote.isEmpty() && name.equals("RmtId")) {
      entry.remote = "#" + firstWord(value);
    }
  }

  /** Whether the dump has shown what is in the LSP. */
  boolean finish() {
    boolean shown =
        !lsp.neighbours.isEmpty() || !lsp.prefixes.isEmpty() || !lsp.areaAddress.isEmpty();
    if (shown && layout == LspLayout.JUNOS && !inJunosTlvs && !lsp.flags.contains(Flag.WITHDRAWN)) {
      level.gap(
          level.source.command(),
          "Junos shows the overload bit and the style of metrics only with 'extensive'");
    }
    return shown;
  }
}
