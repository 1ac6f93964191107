package org.graceful.importers.dump;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement.Flag;

/** Reads the lists in which an LSP names its areas, its protocols and its topologies. */
final class LspCapabilities {
  private static final Pattern AREAS = Pattern.compile("(?i)Area address(?:es|\\(es\\))? *:(.*)");
  private static final Pattern AREA =
      Pattern.compile("\\G[ ,]*+(?:\\(\\d+\\) *)?(\\p{XDigit}{2}[\\p{XDigit}.]{0,40})(?=[ ,]|$)");
  private static final Pattern PROTOCOLS =
      Pattern.compile("(?:NLPID|Protocols(?: Supported)?|Speaks) *:(.*)");
  private static final Pattern IPV4 = Pattern.compile("(?i)\\b(?:0xcc|IP(?:v4)?)\\b");
  private static final Pattern IPV6 = Pattern.compile("(?i)\\b(?:0x8e|IPv6)\\b");

  /** The IPv6 topology as IOS, IOS XR, NX-OS, FRR, EOS and Junos list it, with its bits. */
  private static final Pattern TOPOLOGY =
      Pattern.compile(
          "(?i)(?:Topology: *)?IPv6 \\(0x.*|MT: +IPv6 Unicast.*|(?:MT TopoId *: *)?TopoId: ?2 Att.*|MT Router Info: ipv6-unicast.*|Topology: (?:2 \\(IPv6|IPv6.unicast).*");

  private static final Pattern OVERLOADED =
      Pattern.compile("(?i)\\(0x[8c]\\w{3}\\b|\\d/\\d/1|Ol: 1|\\bOL\\b(?!:)|overload");
  private static final Pattern ATTACHED =
      Pattern.compile("(?i)\\(0x[4c]\\w{3}\\b|[1-9]/\\d/\\d|Att: [1-9]|\\bATT\\b(?!:)|attached");

  /** The most that IS-IS can carry. */
  private static final int MOST_AREAS = 254;

  private final AdvertisementDraft lsp;
  private boolean inAreas;
  private boolean topologyListed;

  LspCapabilities(AdvertisementDraft lsp) {
    this.lsp = lsp;
  }

  /** Whether the line is of one of those lists. */
  boolean take(String text) {
    Matcher match = AREAS.matcher(text);
    if (match.matches()) {
      inAreas = true;
      addAreas(match.group(1));
      return true;
    } else if (inAreas && !text.contains(":") && addAreas(text)) {
      return true;
    }
    inAreas = false;
    if ((match = PROTOCOLS.matcher(text)).matches()) {
      lsp.flagIf(IPV4.matcher(match.group(1)).find(), Flag.SPEAKS_IPV4);
      lsp.flagIf(IPV6.matcher(match.group(1)).find(), Flag.SPEAKS_IPV6);
      return true;
    } else if (TOPOLOGY.matcher(text).matches()) {
      topologyListed = true;
      lsp.flags.add(Flag.IPV6_TOPOLOGY);
      lsp.flagIf(OVERLOADED.matcher(text).find(), Flag.IPV6_OVERLOADED);
      lsp.flagIf(ATTACHED.matcher(text).find(), Flag.IPV6_ATTACHED);
      return true;
    }
    return false;
  }

  private boolean addAreas(String text) {
    List<String> found =
        AREA.matcher(text)
            .results()
            .map(address -> address.group(1).toLowerCase(Locale.ROOT))
            .toList();
    if (lsp.areaAddresses.size() < MOST_AREAS) {
      lsp.areaAddresses.addAll(found);
    }
    return !found.isEmpty();
  }

  /** The header's bits are for IPv6 too, unless that has bits of its own. */
  void finish(LspLayout layout) {
    if (!topologyListed || layout.overloadsAllTopologies()) {
      lsp.flagIf(lsp.flags.contains(Flag.OVERLOADED), Flag.IPV6_OVERLOADED);
      lsp.flagIf(lsp.flags.contains(Flag.ATTACHED), Flag.IPV6_ATTACHED);
    }
  }
}
