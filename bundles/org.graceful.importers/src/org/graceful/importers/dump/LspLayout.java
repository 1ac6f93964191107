package org.graceful.importers.dump;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a platform prints an IS-IS LSP. Each is known by the LSP's first line.
 *
 * <p>A neighbour's line has the groups "node" and "metric", and "style" and perhaps "topology" for
 * the words that tell the kind of entry.
 */
enum LspLayout {
  /** Also IOS XE and IOS XR. */
  IOS(
      "(?<own>\\*?) *0x(?<sequence>\\p{XDigit}{1,8}) +0x\\p{XDigit}+ +(?<life>\\S.*?) +(?<attached>\\d)/\\d/(?<overload>\\d)",
      "Metric: *(?<metric>\\d+) +(?<style>(?:MT \\([^)]*\\) )?IS(?:-Extended)?(?: \\([^)]*\\))?) +NODE",
      "IS",
      "Interface IP Address",
      "Neighbor IP Address"),
  NXOS(
      "(?<own>\\*?) *0x(?<sequence>\\p{XDigit}{1,8}) +0x\\p{XDigit}+ +(?<life>\\S.*?) +(?<attached>\\d)/\\d/(?<overload>\\d)/\\d",
      "(?:(?<style>Extended IS|MtExtend IS|IS Neighbor) *: *)?NODE +Metric *: *(?<metric>\\d+).*",
      "IS Neighbor",
      "Interface IP Address",
      "IP Neighbor Address"),
  FRR(
      "(?<own>\\*?) *\\d+ +0x(?<sequence>\\p{XDigit}{1,8}) +0x\\p{XDigit}+ +(?<life>\\S.*?) +(?<attached>\\d)/\\d/(?<overload>\\d)",
      "(?<style>Extended|IS|MT) Reachability: NODE \\(Metric: (?<metric>\\d+)\\)(?<topology>.*)",
      "IS",
      "Local Interface IP Address(es)",
      "Remote Interface IP Address(es)"),
  EOS(
      "(?<sequence>\\d{1,10}) +\\d+ +(?<life>\\d+) +(?:\\d+ +)?L\\d\\S* +(?:(?<system>\\S{14})\\.\\S+ +)?<(?<flags>.*)>",
      "IS Neighbor *(?<style>(?:\\([^)]*\\))?) *: NODE +Metric: (?<metric>\\d+).*",
      "\\(Narrow.*",
      "IPv4 Interface Address",
      "IPv4 Neighbor Address"),
  JUNOS(
      "Sequence: 0x(?<sequence>\\p{XDigit}{1,8}), Checksum: \\w+, Lifetime: (?<life>\\d+) secs.*",
      "(?<style>(?:\\w+ ){0,3}IS (?:extended )?neighbor): NODE,?(?: \\w+,)? +Metric: +(?:default )?(?<metric>\\d+).*",
      "IS neighbor",
      "IP address",
      "Neighbor's IP address"),
  /** Its entries take several lines, which {@link SrosLspReader} puts together. */
  SROS("Level *: L[12].*", "(?!)", "(?!)", "IF Addr", "Nbr IP");

  /** An LSP's ID: the system's name or ID, the pseudonode and the fragment. */
  static final Pattern LSP_ID =
      Pattern.compile(
          "(?:LSP ID *: *|(?<marks>(?:[HU]{1,2} +){1,2}))?(?<name>\\S+)\\.(?<lan>\\p{XDigit}{2})-(?<part>\\p{XDigit}{2})(?![\\w.-]) *(?<rest>.*)");

  /** What follows the LSP's ID on its first line. */
  final Pattern header;

  final Pattern neighbour;

  /** The names of the two ends' addresses below a neighbour. */
  final String local;

  final String remote;
  private final Pattern narrow;

  LspLayout(String header, String neighbour, String narrow, String local, String remote) {
    this.header = Pattern.compile(header);
    this.neighbour = Pattern.compile(neighbour.replace("NODE", "(?<node>\\S+\\.\\p{XDigit}{2})"));
    this.narrow = Pattern.compile(narrow);
    this.local = local;
    this.remote = remote;
  }

  /** The layout in which that follows an LSP's ID. */
  static Optional<LspLayout> ofHeader(String rest) {
    return Stream.of(values()).filter(layout -> layout.header.matcher(rest).matches()).findFirst();
  }

  /** Whether the line is the whole first line of an LSP. */
  static boolean isHeader(String line) {
    Matcher id = LSP_ID.matcher(line);
    return id.matches() && ofHeader(id.group("rest")).isPresent();
  }

  /** Whether an overload is always for all topologies, and shows in the header. */
  boolean overloadsAllTopologies() {
    return this == EOS || this == JUNOS || this == SROS;
  }

  boolean isNarrow(String style) {
    return narrow.matcher(style).matches();
  }

  /** A group of a line that has matched; the empty text if its pattern has no such group. */
  static String group(Matcher matched, String name) {
    return matched.pattern().pattern().contains("<" + name + ">")
        ? Objects.requireNonNullElse(matched.group(name), "")
        : "";
  }
}
