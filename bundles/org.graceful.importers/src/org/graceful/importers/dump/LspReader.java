package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.device.Address;
import org.graceful.importers.syntax.Line;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one IS-IS LSP. Of its topologies, the standard one and IPv6's count. */
final class LspReader {
  private static final String QUAD = "\\d{1,3}(?:\\.\\d{1,3}){3}";
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?<![\\w.:])(QUAD|\\p{XDigit}{0,4}(?::\\p{XDigit}{0,4}){2,7})(?:/(\\d{1,3})| (QUAD))"
              .replace("QUAD", QUAD));
  private static final Pattern METRIC = Pattern.compile("(?i)metric *+:? *+(?:default )?(\\d+)");
  private static final Pattern NODE = Pattern.compile("(?<= )\\S+\\.\\p{XDigit}{2}(?:[ ,]|$)");
  private static final Pattern NEIGHBOUR_WORD =
      Pattern.compile("(?i)\\b(?:IS|neighbor|Reachability)\\b");
  private static final Pattern LINK_IDS =
      Pattern.compile(
          "(?i)Local interface (?:ID|index): (\\d+), Remote interface (?:ID|index): (\\d+)");
  private static final Pattern LOCAL_IPV6 =
      Pattern.compile(
          "(?i)(?:Global |Local )?(?:Interface )?IPv6 (?:Interface )?Addr(?:ess(?:\\(es\\))?)?");
  private static final Pattern REMOTE_IPV6 =
      Pattern.compile(
          "(?i)(?:Neighbor(?:'s)?|Remote Interface|Nbr) IPv6(?: Address(?:\\(es\\))?)?|IPv6 Neighbor Address");

  /** These name a neighbour again, and may have addresses and bandwidths of their own. */
  private static final Pattern OTHER_LINK_TLV = Pattern.compile("(?i)SRLG|bundle");

  private static final Pattern JUNOS_ATTRIBUTES =
      Pattern.compile("Checksum: .* Attributes: 0x(\\p{XDigit}{1,2}) .*");
  private static final int OVERLOAD_BIT = 0x4;
  private static final int ATTACHED_BITS = 0x78;

  private final ListingDraft level;
  private final LspLayout layout;
  private final AdvertisementDraft lsp;
  private final LspCapabilities capabilities;
  private final SrosLspReader sros;
  private @Nullable NeighbourDraft neighbour;
  private int neighbourIndent;
  private String style = "";
  private IsisTopology nxosTopology = IsisTopology.IPV6;
  private boolean inJunosTlvs;
  private List<NeighbourDraft> junosIpv6Digest = List.of();

  private LspReader(ListingDraft level, LspLayout layout, AdvertisementDraft lsp) {
    this.level = level;
    this.layout = layout;
    this.lsp = lsp;
    capabilities = new LspCapabilities(lsp);
    sros = new SrosLspReader(lsp);
  }

  /** Starts on the LSP whose ID has matched, if its line is in a known layout. */
  static Optional<LspReader> start(ListingDraft level, Line line, Matcher id) {
    return LspLayout.ofHeader(id.group("rest"))
        .map(
            layout -> {
              AdvertisementDraft lsp =
                  level.add(
                      line.place(),
                      Advertisement.Kind.LINKS,
                      vertex(id.group("name") + "." + id.group("lan")));
              String part = id.group("part").toLowerCase(Locale.ROOT);
              lsp.part = part.equals("00") ? "" : part;
              lsp.unreachable = Objects.requireNonNullElse(id.group("marks"), "").contains("U");
              LspReader reader = new LspReader(level, layout, lsp);
              Matcher header = layout.header.matcher(id.group("rest"));
              if (header.matches()) {
                reader.readHeader(name -> LspLayout.group(header, name));
              }
              return reader;
            });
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
    lsp.setLifetime(group.apply("life"));
    lsp.flagIf(
        group.apply("overload").equals("1") || group.apply("flags").contains("Overload"),
        Flag.OVERLOADED);
    lsp.flagIf(
        group.apply("attached").matches("[1-9]") || group.apply("flags").contains("Att"),
        Flag.ATTACHED);
    if (!group.apply("own").isEmpty()) {
      markAsOwn();
    }
  }

  private void markAsOwn() {
    level.viewer = lsp.origin.name();
    lsp.own = true;
  }

  /** Whether the line lists a neighbour in full. */
  boolean isEntry(String text) {
    return layout.neighbour.matcher(text).matches();
  }

  void take(Line line) {
    String text = line.text();
    Matcher entry = layout.neighbour.matcher(text);
    if (entry.matches()) {
      takeEntry(line, entry);
    } else if (capabilities.take(text)) {
      neighbour = null;
    } else if (layout == LspLayout.SROS && sros.take(line)) {
      neighbour = sros.neighbour();
      neighbourIndent = line.indent() - 1;
    } else if (!takePrefix(line)) {
      takeField(line);
    }
  }

  private void takeEntry(Line line, Matcher entry) {
    // NX-OS names the kind of entry only on the first of several lines.
    style = Objects.requireNonNullElse(entry.group("style"), style);
    IsisTopology topology =
        style.startsWith("MtExtend")
            ? nxosTopology
            : IsisTopology.named(style + LspLayout.group(entry, "topology"));
    neighbour =
        lsp.addNeighbour(
                line.place(), vertex(entry.group("node")), number(entry.group("metric")), topology)
            .orElse(null);
    neighbourIndent = line.indent();
    if (neighbour != null) {
      neighbour.narrow = layout.isNarrow(style) && (layout != LspLayout.JUNOS || inJunosTlvs);
    }
  }

  private boolean takePrefix(Line line) {
    Matcher metric = METRIC.matcher(line.text());
    if (!metric.find()) {
      return false;
    }
    Matcher prefix = PREFIX.matcher(line.text());
    if (prefix.find()) {
      IsisTopology topology = IsisTopology.named(line.text());
      lsp.flagIf(topology == IsisTopology.IPV6, Flag.IPV6_TOPOLOGY);
      if (topology != IsisTopology.OTHER) {
        lsp.addPrefix(
            prefix.group(1),
            Objects.requireNonNullElse(prefix.group(2), prefix.group(3)),
            Math.max(0, number(metric.group(1))));
      }
      neighbour = null;
    } else if (namesNodeAfter(NEIGHBOUR_WORD, line)) {
      level.gap(line.place(), "a line that seems to list a neighbour was not understood");
      neighbour = null;
    }
    return true;
  }

  private static boolean namesNodeAfter(Pattern word, Line line) {
    Matcher found = word.matcher(line.text());
    return found.find() && NODE.matcher(line.text()).find(found.end());
  }

  private void takeField(Line line) {
    String[] field = line.text().split(":", 2);
    String name = field[0].strip();
    String value = field.length > 1 ? field[1].strip() : "";
    Matcher match;
    if (name.equals("Hostname") || name.equals("IS-Hostname")) {
      takeHostName(line, firstWord(value));
    } else if (name.equals("TopoId")) {
      nxosTopology = IsisTopology.numbered(firstWord(value));
    } else if (name.equals("LSP generation remaining wait time")
        || (name.equals("Remaining lifetime") && value.endsWith("Interface: 0"))) {
      markAsOwn();
    } else if (layout == LspLayout.JUNOS
        && (match = JUNOS_ATTRIBUTES.matcher(line.text())).matches()) {
      int bits = Integer.parseInt(match.group(1), 16);
      lsp.flagIf((bits & OVERLOAD_BIT) != 0, Flag.OVERLOADED);
      lsp.flagIf((bits & ATTACHED_BITS) != 0, Flag.ATTACHED);
    } else if (layout == LspLayout.JUNOS && name.equals("TLVs")) {
      // What came before is the router's digest of the same entries.
      inJunosTlvs = true;
      junosIpv6Digest = lsp.neighbours.stream().filter(entry -> entry.ipv6).toList();
      lsp.neighbours.clear();
      neighbour = null;
    } else if (neighbour != null && namesNodeAfter(OTHER_LINK_TLV, line)) {
      neighbour = null;
    } else if (neighbour != null && isBelowNeighbour(line)) {
      takeAttribute(neighbour, line, name, value);
    }
  }

  private void takeHostName(Line line, String name) {
    if (lsp.hostName.isEmpty()) {
      lsp.hostName = name;
    } else if (!lsp.hostName.equals(name)) {
      level.gap(
          line.place(), "an LSP has a second host name, so the first line of another is missing");
    }
  }

  /** Junos has one name for a link's address and for the router's, and only indents them apart. */
  private boolean isBelowNeighbour(Line line) {
    return layout != LspLayout.JUNOS
        || line.indent() > neighbourIndent
        || line.indent() == Line.UNKNOWN;
  }

  /** An address says more than a link identifier. Of several of a kind, the first counts. */
  private void takeAttribute(NeighbourDraft entry, Line line, String name, String value) {
    Matcher ids = LINK_IDS.matcher(line.text());
    if (name.equals(layout.local)) {
      entry.local = withAddress(entry.local, value);
    } else if (name.equals(layout.remote)) {
      entry.remote = withAddress(entry.remote, value);
    } else if (entry.localIpv6.isEmpty()
        && LOCAL_IPV6.matcher(name).matches()
        && line.indent() > neighbourIndent) {
      entry.localIpv6 = canonical(value);
    } else if (entry.remoteIpv6.isEmpty() && REMOTE_IPV6.matcher(name).matches()) {
      entry.remoteIpv6 = canonical(value);
    } else if (entry.local.isEmpty() && ids.matches()) {
      entry.local = "#" + ids.group(1);
      entry.remote = "#" + ids.group(2);
    } else if (entry.local.isEmpty() && name.equals("LclId")) {
      entry.local = "#" + firstWord(value);
    } else if (entry.remote.isEmpty() && name.equals("RmtId")) {
      entry.remote = "#" + firstWord(value);
    } else if (entry.bandwidth == 0) {
      entry.bandwidth = TeBandwidth.inLine(line.text());
    }
  }

  private static String withAddress(String known, String value) {
    return known.isEmpty() || known.startsWith("#") ? firstWord(value) : known;
  }

  private static String canonical(String value) {
    return Address.host(firstWord(value)).map(host -> host.toCanonicalString()).orElse("");
  }

  /** Whether the dump has shown what is in the LSP. */
  boolean finish() {
    capabilities.finish(layout);
    if (lsp.neighbours.stream().noneMatch(entry -> entry.ipv6)) {
      lsp.neighbours.addAll(junosIpv6Digest);
    }
    boolean shown =
        !lsp.neighbours.isEmpty() || !lsp.prefixes.isEmpty() || !lsp.areaAddresses.isEmpty();
    if (shown && layout == LspLayout.JUNOS && !inJunosTlvs && !lsp.flags.contains(Flag.WITHDRAWN)) {
      level.gap(
          level.source.command(),
          "Junos shows the overload bit and the style of metrics only with 'extensive'");
    }
    return shown;
  }
}
