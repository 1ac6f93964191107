package org.graceful.importers.dump;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Neighbour;
import org.graceful.importers.database.Prefix;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.syntax.Line;
import org.graceful.text.Place;

/** An {@link Advertisement} while it is read. */
final class AdvertisementDraft {
  /** In seconds (RFC 2328, appendix B). */
  private static final int MAX_AGE = 3600;

  private static final int DO_NOT_AGE = 0x8000;

  final Place place;
  final Advertisement.Kind kind;
  final Set<Advertisement.Flag> flags = EnumSet.noneOf(Advertisement.Flag.class);
  final List<NeighbourDraft> neighbours = new ArrayList<>();
  final Set<Prefix> prefixes = new LinkedHashSet<>();
  Vertex origin;
  String part = "";
  long sequence;
  final List<String> areaAddresses = new ArrayList<>();

  /** In seconds; 0 if unknown. */
  int lifetime;

  /** Whether the router that printed it says that it is its own, or that it cannot be reached. */
  boolean own;

  boolean unreachable;
  String hostName = "";
  String systemId = "";
  int linksStated;
  int linksRead;

  AdvertisementDraft(Place place, Advertisement.Kind kind, Vertex origin) {
    this.place = place;
    this.kind = kind;
    this.origin = origin;
  }

  void flagIf(boolean condition, Advertisement.Flag flag) {
    if (condition) {
      flags.add(flag);
    }
  }

  NeighbourDraft addNeighbour(Place at, Vertex vertex, int metric) {
    NeighbourDraft entry = new NeighbourDraft(at, vertex, metric);
    neighbours.add(entry);
    return entry;
  }

  /** Adds an IS-IS entry, unless its topology is not read. */
  Optional<NeighbourDraft> addNeighbour(
      Place at, Vertex vertex, int metric, IsisTopology topology) {
    if (topology == IsisTopology.OTHER) {
      return Optional.empty();
    }
    NeighbourDraft entry = addNeighbour(at, vertex, metric);
    entry.ipv6 = topology == IsisTopology.IPV6;
    flagIf(entry.ipv6, Advertisement.Flag.IPV6_TOPOLOGY);
    return Optional.of(entry);
  }

  /** A purged LSP has no time left, or has in brackets how long it is still kept. */
  void setLifetime(String text) {
    flagIf(text.matches("0(?:\\D.*)?|\\(.*"), Advertisement.Flag.WITHDRAWN);
    lifetime = Math.max(0, number(text.split("\\D", 2)[0]));
  }

  void addPrefix(String address, String mask, int metric) {
    Prefix.parse(address, mask, metric).ifPresent(prefixes::add);
  }

  /**
   * Adds the prefix of a summary LSA, with the metric that the pattern finds first in its lines.
   */
  void addSummary(String address, String mask, List<Line> lines, Pattern metric) {
    lines.stream()
        .map(line -> metric.matcher(line.text()))
        .filter(Matcher::matches)
        .findFirst()
        .ifPresent(found -> addPrefix(address, mask, Math.max(0, number(found.group(1)))));
  }

  /** OSPF's sequence numbers are signed, and start at 0x80000001. */
  void setOspfHeader(String hexSequence, int age) {
    sequence =
        hexSequence.matches("\\p{XDigit}{1,8}")
            ? Integer.parseUnsignedInt(hexSequence, 16)
            : Integer.MIN_VALUE;
    flagIf(age % DO_NOT_AGE >= MAX_AGE, Advertisement.Flag.WITHDRAWN);
  }

  /** Adds a link of a router LSA, whose type is in any platform's words. */
  void addOspfLink(Place at, String type, String id, String data, int metric) {
    String words = type.toLowerCase(Locale.ROOT);
    if (words.contains("stub")) {
      addPrefix(id, data, metric);
    } else if (words.contains("virtual")) {
      flags.add(Advertisement.Flag.VIRTUAL_LINK);
    } else if (words.contains("transit") || words.contains("point")) {
      addNeighbour(at, words.contains("transit") ? Vertex.transit(id) : Vertex.router(id), metric)
              .local =
          data;
    } else {
      return;
    }
    linksRead++;
  }

  /** A number of up to nine digits; -1 for anything else. */
  static int number(String digits) {
    return digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : -1;
  }

  Advertisement finish() {
    return new Advertisement(
        place,
        kind,
        origin,
        part,
        sequence,
        flags,
        areaAddresses.stream().findFirst().orElse(""),
        entries(false),
        prefixes.stream().filter(prefix -> !prefix.isIpv6()).toList(),
        entries(true),
        prefixes.stream().filter(Prefix::isIpv6).toList());
  }

  private List<Neighbour> entries(boolean ipv6) {
    return neighbours.stream()
        .filter(each -> each.ipv6 == ipv6)
        .map(NeighbourDraft::finish)
        .toList();
  }
}
