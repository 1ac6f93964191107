package org.graceful.importers.dump;

import java.util.regex.Pattern;

/** The topology that an entry of an LSP is in (RFC 5120). */
enum IsisTopology {
  STANDARD,
  IPV6,
  /** Such as those for multicast, which are not read. */
  OTHER;

  private static final Pattern NOT_UNICAST =
      Pattern.compile("(?i)multicast|mgmt|management|dstsrc");
  private static final Pattern FOR_IPV6 = Pattern.compile("(?i)MT.{0,3}IPv6|IPv6.unicast");
  private static final Pattern MARKED = Pattern.compile("(?i)(?:^|[ (])MT");

  /** From the words that a platform prints beside an entry, which must be without names. */
  static IsisTopology named(String words) {
    if (NOT_UNICAST.matcher(words).find()) {
      return OTHER;
    } else if (FOR_IPV6.matcher(words).find()) {
      return IPV6;
    }
    return MARKED.matcher(words).find() ? OTHER : STANDARD;
  }

  static IsisTopology numbered(String id) {
    return switch (id) {
      case "0" -> STANDARD;
      case "2" -> IPV6;
      default -> OTHER;
    };
  }
}
