package org.graceful.text.config;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of a config that a plan may hold and a ticket may repeat. Any other word may be a
 * secret, whatever it looks like and whatever stands before it. A number counts only right after a
 * word that takes one. In the lists, # marks such a word.
 */
final class KnownWords {
  /** Stands for the rest of a statement, from the first word that is not known. */
  static final String REST = "...";

  private static final int SHORTEST_ABBREVIATION = 3;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,10}");

  /** A comment after a statement, which the router does not keep. */
  private static final Pattern REMARK = Pattern.compile("(?s)(?:^|\\s)(?:!|#|/\\*|//).*");

  private static final KnownWords OVERLOAD =
      new KnownWords(
          """
          advertise advertise-high-metrics allow-route-leaking always as-external bgp# external
          external-lsa# external-prefixes false include-stub inter-area-lsas# inter-area-prefix-lsa#
          interlevel internal-prefixes intra-area-prefix level# level-1 level-2 max-metric# no-abr-off
          on-proc-migration# on-proc-restart# on-shutdown# on-startup# on-switchover#
          overload-export-interlevel prefix-lsa r-bit stub-network stub-prefix-lsa summary-lsa# suppress
          timeout# true v6-bit wait-for wait-for-bgp#
          """);

  private static final KnownWords INTERFACE =
      new KnownWords(
          """
          adaptive automatic bfd-liveness-detection checksum cost# csnp-interval# dead-interval#
          demand-circuit detection-time disable dynamic-neighbors family fate-sharing-protection
          flood-reduction full-neighbors-only hello-interval# hello-padding hold-time#
          holddown-interval# inet inet6 interface-type ipv4-multicast-metric# ipv6-multicast-metric#
          ipv6-unicast-metric# ldp-synchronization level# link-protection loose lsp-interval#
          max-hello-size# mesh-group# metric# minimum-interval# minimum-receive-interval# multiplier#
          nbma no-adaptation no-adjacency-down-notification no-advertise-adjacency-segment
          no-eligible-backup no-eligible-remote-backup no-interface-state-traps no-ipv4-multicast
          no-ipv6-multicast no-ipv6-unicast no-neighbor-down-notification no-unicast-topology
          node-link-protection node-protection p2mp p2mp-over-lan p2p passive point-to-point
          poll-interval# post-convergence-lfa priority# retransmit-interval# srlg-protection strict
          strict-bfd te-metric# threshold# transit-delay# transmit-interval version#
          """);

  /** The statements that a ticket sets, and that so matter if they are deactivated. */
  private static final Pattern DEACTIVATED =
      Pattern.compile(
          "(?s)(?:(protocols (?:isis|ospf3?) overload)"
              + "|protocols (?:isis|ospf3? area [\\d.]+) interface \\S+(?: level [12])? (?:ipv6-unicast-)?metric \\d{1,10}"
              + "|protocols (?:isis|ospf3?) reference-bandwidth \\d{1,15}[kmg]?"
              + "|protocols isis level [12] wide-metrics-only"
              + "|interfaces \\S+(?: unit \\d+)? disable)( .*|)");

  /** The paths that a ticket's commands pass through or end in, and then perhaps a value. */
  private static final Pattern EDITED =
      Pattern.compile(
          "(interfaces(?: [\\w/:.-]+(?: unit \\d+)?(?: disable)?)?"
              + "|protocols(?: (?:isis|ospf3?)(?: overload(?: (?:timeout|advertise-high-metrics|allow-route-leaking))?"
              + "| reference-bandwidth|(?: area [\\d.]+)?(?: interface [\\w/:.-]+)?(?: level [12])?"
              + "(?: (?:ipv6-unicast-)?metric| wide-metrics-only)?))?)(?: \\d+[kmg]?)?");

  private final List<String> words;

  private KnownWords(String words) {
    this.words = List.of(words.strip().split("\\s+"));
  }

  /** The options of an overload statement, up to the first unknown word. */
  static String ofOverload(String options) {
    return OVERLOAD.beginningOf(options);
  }

  /** Whether every word of a statement for an interface is known. */
  static boolean makeUp(String interfaceStatement) {
    return !INTERFACE.beginningOf(interfaceStatement).endsWith(REST)
        && !REMARK.matcher(interfaceStatement).find();
  }

  /** A deactivated statement up to the first unknown word; empty if no ticket would set it. */
  static String ofInactive(String statement) {
    Matcher match = DEACTIVATED.matcher(statement.strip().replaceAll(" +", " "));
    if (!match.matches()) {
      return "";
    }
    String path = match.group().substring(0, match.start(2));
    return match.group(1) == null
        ? path
        : (path + " " + ofOverload(match.group(2).strip())).strip();
  }

  /** A protected path without its value; empty if no ticket would edit there. */
  static String ofProtected(String path) {
    Matcher match = EDITED.matcher(path.strip().replaceAll(" +", " "));
    return match.matches() ? match.group(1) : "";
  }

  /** The text as it can be typed, without {@link #REST}. */
  static String withoutRest(String text) {
    return text.endsWith(REST) ? text.substring(0, text.length() - REST.length()).strip() : text;
  }

  /** Text that is known throughout stays as it is spelt. */
  private String beginningOf(String text) {
    String statement = REMARK.matcher(text).replaceFirst("");
    List<String> kept = new ArrayList<>();
    boolean takesNumber = false;
    for (String word : statement.isBlank() ? new String[0] : statement.strip().split(" +")) {
      List<String> meanings = words.stream().filter(known -> isSpelt(known, word)).toList();
      if (meanings.isEmpty() && !(takesNumber && NUMBER.matcher(word).matches())) {
        kept.add(REST);
        return String.join(" ", kept);
      }
      takesNumber = meanings.stream().anyMatch(known -> known.endsWith("#"));
      kept.add(word);
    }
    return statement;
  }

  private static boolean isSpelt(String known, String typed) {
    return typed.length() >= SHORTEST_ABBREVIATION
        && known.replace("#", "").regionMatches(true, 0, typed, 0, typed.length());
  }
}
