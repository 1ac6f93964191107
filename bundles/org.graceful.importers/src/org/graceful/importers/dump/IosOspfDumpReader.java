package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.database.Advertisement.Kind;
import org.graceful.importers.database.Listing;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.device.Instance;
import org.graceful.importers.syntax.Line;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads OSPF LSAs as IOS, IOS XR, NX-OS, EOS and FRR print them: one "name: value" a line, each LSA
 * starting with its age. They differ in case and spacing.
 */
final class IosOspfDumpReader {
  private static final Pattern PROCESS =
      Pattern.compile(
          "OSPF Router with ID ?\\((\\S+?)\\)(?: \\((?:Process|Instance) ID ([^,) ]+)(?:(?:,? |\\) \\()VRF ([^)]+))?\\))?.*");
  private static final Pattern VRF = Pattern.compile("VRF Name: (\\S+)");
  private static final Pattern AREA =
      Pattern.compile("(.*) (?:Link States|Opaque-LSA) \\(Area ([\\d.]+)(.*)\\)");
  private static final Pattern HEADING =
      Pattern.compile("[\\w -]+ (?:Link States|Opaque-LSA)(?: .*)?");
  private static final Pattern SPACES = Pattern.compile(" ++(?=:)|(?<= ) ++");

  /** As a number, or as EOS's letters. IOS names only options that say nothing of the area. */
  private static final Pattern OPTIONS =
      Pattern.compile("0x(\\p{XDigit}{1,2})\\b.*|\\(([A-Z/ ]*)\\)");

  private static final int EXTERNAL_ROUTING_OPTION = 0x2;
  private static final int NSSA_OPTION = 0x8;
  private static final Pattern SUMMARY_METRIC =
      Pattern.compile("(?:(?:TOS|MTID): 0 )?Metric: (\\d+).*");

  private final CommandOutput output;
  private final List<ListingDraft> listings = new ArrayList<>();
  private final List<Line> lsa = new ArrayList<>();
  private Listing.Source source;
  private String vrf = "";
  private String viewer = "";
  private String heading = "";
  private boolean inOspfv3;

  /** Those in which some router takes external routes, as none does in a stub area. */
  private final Set<ListingDraft> withExternalRoutes = new HashSet<>();

  private final Set<ListingDraft> withOptions = new HashSet<>();
  private @Nullable ListingDraft listing;

  private IosOspfDumpReader(CommandOutput output) {
    this.output = output;
    source = output.source("", "");
  }

  static List<ListingDraft> read(CommandOutput output) throws InputException {
    IosOspfDumpReader reader = new IosOspfDumpReader(output);
    for (Line line : output.lines()) {
      reader.take(line);
    }
    reader.endLsa();
    reader.withOptions.stream()
        .filter(area -> !reader.withExternalRoutes.contains(area) && area.area.number() != 0)
        .filter(area -> area.type == Instance.AreaType.NORMAL)
        .forEach(area -> area.type = Instance.AreaType.STUB);
    return reader.listings.stream()
        .filter(listing -> !listing.advertisements.isEmpty() || !listing.gaps.isEmpty())
        .toList();
  }

  private void take(Line line) throws InputException {
    String text = line.text();
    Matcher match;
    if ((match = VRF.matcher(text)).matches()) {
      vrf = match.group(1);
    } else if (UnreadDumps.isOspfv3Heading(text)) {
      endLsa();
      listing = null;
      inOspfv3 = true;
    } else if ((match = PROCESS.matcher(text)).matches()) {
      endLsa();
      listing = null;
      inOspfv3 = false;
      viewer = match.group(1);
      source =
          output.source(
              Objects.requireNonNullElse(match.group(2), ""),
              Objects.requireNonNullElse(match.group(3), vrf));
    } else if (!inOspfv3 && HEADING.matcher(text).matches()) {
      endLsa();
      heading = text;
      listing = (match = AREA.matcher(text)).matches() ? startArea(match, line.place()) : null;
    } else if (startsWith(line, "LS age:")) {
      endLsa();
      lsa.add(evenlySpaced(line));
    } else if (!lsa.isEmpty()) {
      lsa.add(evenlySpaced(line));
    }
  }

  private static Line evenlySpaced(Line line) {
    return new Line(line.place(), line.indent(), SPACES.matcher(line.text()).replaceAll(""));
  }

  private static boolean startsWith(Line line, String name) {
    return line.text().regionMatches(true, 0, name, 0, name.length());
  }

  private ListingDraft startArea(Matcher heading, Place place) throws InputException {
    ListingDraft area = ListingDraft.ospf(source, heading.group(2), place);
    area.viewer = viewer;
    if (heading.group(3).contains("NSSA")) {
      area.type = Instance.AreaType.NSSA;
    } else if (heading.group(3).contains("Stub")) {
      area.type = Instance.AreaType.STUB;
    }
    listings.add(area);
    return area;
  }

  private void endLsa() {
    if (listing != null && !lsa.isEmpty()) {
      add(listing);
    }
    lsa.clear();
  }

  private void add(ListingDraft area) {
    Place place = lsa.get(0).place();
    String type = value(lsa, "LS Type:").toLowerCase(Locale.ROOT);
    String id = word(lsa, "Link State ID:");
    String router = word(lsa, "Advertising Router:");
    if (type.isEmpty()
        || id.isEmpty()
        || router.isEmpty()
        || word(lsa, "LS Seq Number:").isEmpty()) {
      area.gap(place, "an LSA lacks a part of its header");
    } else if (type.startsWith("router")) {
      AdvertisementDraft draft = start(area, Kind.LINKS, Vertex.router(router), "");
      readRouter(draft);
      readOptions(area, draft);
    } else if (type.contains("summary")) {
      // Those for AS boundary routers have no prefix.
      if (!(heading + type + value(lsa, "Link State ID:")).matches("(?i).*(?:ASB|AS Boundary).*")) {
        start(area, Kind.SUMMARY, Vertex.router(router), id)
            .addSummary(id, word(lsa, "Network Mask:", "Mask:"), lsa, SUMMARY_METRIC);
      }
    } else if (type.startsWith("network")) {
      AdvertisementDraft lan = start(area, Kind.LINKS, Vertex.transit(id), router);
      lan.addPrefix(id, word(lsa, "Network Mask:", "Mask:"), 0);
      lsa.stream()
          .filter(line -> startsWith(line, "Attached Router:"))
          .forEach(
              line ->
                  lan.addNeighbour(
                      line.place(), Vertex.router(word(List.of(line), "Attached Router:")), 0));
    } else if (type.contains("opaque")) {
      NeighbourDraft link =
          start(area, Kind.TRAFFIC_ENGINEERING, Vertex.router(router), id)
              .addNeighbour(place, Vertex.router(router), 0);
      link.local = word(lsa, "Interface Address:", "#0:");
      link.bandwidth =
          lsa.stream()
              .mapToDouble(line -> TeBandwidth.inLine(line.text()))
              .filter(rate -> rate > 0)
              .findFirst()
              .orElse(0);
    } else if (type.contains("nssa")
        || (type.contains("external") && !heading.contains("Type-5"))) {
      area.type = Instance.AreaType.NSSA;
    }
  }

  private AdvertisementDraft start(ListingDraft area, Kind kind, Vertex origin, String part) {
    AdvertisementDraft draft = area.add(lsa.get(0).place(), kind, origin);
    String age = value(lsa, "LS age:").toLowerCase(Locale.ROOT);
    draft.part = part;
    draft.setOspfHeader(
        word(lsa, "LS Seq Number:").replace("0x", ""), number(age.split("\\D", 2)[0]));
    draft.flagIf(age.contains("maxage"), Flag.WITHDRAWN);
    return draft;
  }

  private void readOptions(ListingDraft area, AdvertisementDraft router) {
    Matcher options = OPTIONS.matcher(value(lsa, "Options:"));
    if (!options.matches()) {
      return;
    }
    int bits = options.group(1) == null ? 0 : Integer.parseInt(options.group(1), 16);
    List<String> letters = List.of(Objects.requireNonNullElse(options.group(2), "").split("[ /]"));
    withOptions.add(area);
    if ((bits & EXTERNAL_ROUTING_OPTION) != 0 || letters.contains("E")) {
      withExternalRoutes.add(area);
      router.flags.add(Flag.EXTERNAL_ROUTING);
    } else if (((bits & NSSA_OPTION) != 0 || letters.contains("N")) && area.area.number() != 0) {
      area.type = Instance.AreaType.NSSA;
    }
  }

  private void readRouter(AdvertisementDraft router) {
    router.linksStated = number(word(lsa, "Number of Links:"));
    router.flagIf(
        value(lsa, "Flags:").contains("ABR")
            || lsa.stream().anyMatch(line -> startsWith(line, "Area Border Router")),
        Flag.BORDER);
    int end = lsa.size();
    for (int start = end - 1; start >= 0; start--) {
      if (startsWith(lsa.get(start), "Link connected to:")) {
        List<Line> link = lsa.subList(start, end);
        router.addOspfLink(
            link.get(0).place(),
            link.get(0).text(),
            wordAfterColon(value(link, "(Link ID)")),
            wordAfterColon(value(link, "(Link Data)")),
            number(word(link, "TOS 0 Metrics:", "TOS 0 Metric:")));
        end = start;
      }
    }
  }

  /** What follows the first of these names at the start of a line; else the empty text. */
  private static String value(List<Line> lines, String... names) {
    for (Line line : lines) {
      for (String name : names) {
        if (startsWith(line, name)) {
          return line.text().substring(name.length()).strip();
        }
      }
    }
    return "";
  }

  private static String word(List<Line> lines, String... names) {
    return value(lines, names).split("\\s", 2)[0];
  }

  private static String wordAfterColon(String text) {
    return text.substring(text.indexOf(':') + 1).strip().split("\\s", 2)[0];
  }
}
