package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
 * Reads OSPF LSAs as IOS, IOS XR and FRR print them: one "name: value" a line, each LSA starting
 * with its age.
 */
final class IosOspfDumpReader {
  private static final Pattern PROCESS =
      Pattern.compile(
          "OSPF Router with ID \\((\\S+?)\\)(?: \\(Process ID ([^,) ]+)(?:,? VRF ([^)]+))?\\))?.*");
  private static final Pattern VRF = Pattern.compile("VRF Name: (\\S+)");
  private static final Pattern AREA = Pattern.compile("(.*) Link States \\(Area ([\\d.]+)(.*)\\)");
  private static final Pattern SUMMARY_METRIC =
      Pattern.compile("(?:TOS|MTID): 0\\s+Metric: (\\d+).*");

  private final CommandOutput output;
  private final List<ListingDraft> listings = new ArrayList<>();
  private final List<Line> lsa = new ArrayList<>();
  private Listing.Source source;
  private String vrf = "";
  private String viewer = "";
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
    return reader.listings.stream()
        .filter(listing -> !listing.advertisements.isEmpty() || !listing.gaps.isEmpty())
        .toList();
  }

  private void take(Line line) throws InputException {
    String text = line.text();
    Matcher match;
    if ((match = VRF.matcher(text)).matches()) {
      vrf = match.group(1);
    } else if ((match = PROCESS.matcher(text)).matches()) {
      endLsa();
      listing = null;
      viewer = match.group(1);
      source =
          output.source(
              Objects.requireNonNullElse(match.group(2), ""),
              Objects.requireNonNullElse(match.group(3), vrf));
    } else if (text.contains(" Link States")) {
      endLsa();
      listing = (match = AREA.matcher(text)).matches() ? startArea(match, line.place()) : null;
    } else if (text.startsWith("LS age:")) {
      endLsa();
      lsa.add(line);
    } else if (!lsa.isEmpty()) {
      lsa.add(line);
    }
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
      readRouter(start(area, Kind.LINKS, Vertex.router(router), ""));
    } else if (type.startsWith("network")) {
      AdvertisementDraft lan = start(area, Kind.LINKS, Vertex.transit(id), router);
      lan.addPrefix(id, word(lsa, "Network Mask:"), 0);
      lsa.stream()
          .filter(line -> line.text().startsWith("Attached Router:"))
          .forEach(
              line ->
                  lan.addNeighbour(
                      line.place(), Vertex.router(word(List.of(line), "Attached Router:")), 0));
    } else if ((type.equals("summary-lsa") && !value(lsa, "Link State ID:").contains("AS Boundary"))
        || type.matches("summary links ?\\(network\\)")) {
      start(area, Kind.SUMMARY, Vertex.router(router), id)
          .addSummary(id, word(lsa, "Network Mask:"), lsa, SUMMARY_METRIC);
    } else if (type.contains("opaque")) {
      NeighbourDraft link =
          start(area, Kind.TRAFFIC_ENGINEERING, Vertex.router(router), id)
              .addNeighbour(place, Vertex.router(router), 0);
      link.local = word(lsa, "Interface Address :", "#0:");
      link.setBandwidth(value(lsa, "Maximum bandwidth :", "Maximum Bandwidth:"));
    } else if (type.startsWith("nssa") || type.contains("external")) {
      area.type = Instance.AreaType.NSSA;
    }
  }

  private AdvertisementDraft start(ListingDraft area, Kind kind, Vertex origin, String part) {
    AdvertisementDraft draft = area.add(lsa.get(0).place(), kind, origin);
    String age = word(lsa, "LS age:");
    draft.part = part;
    draft.setOspfHeader(word(lsa, "LS Seq Number:").replace("0x", ""), number(age));
    draft.flagIf(age.startsWith("MAXAGE"), Flag.WITHDRAWN);
    return draft;
  }

  private void readRouter(AdvertisementDraft router) {
    router.linksStated = number(word(lsa, "Number of Links:"));
    router.flagIf(
        value(lsa, "Flags:").contains("ABR")
            || lsa.stream().anyMatch(line -> line.text().equals("Area Border Router")),
        Flag.BORDER);
    int end = lsa.size();
    for (int start = end - 1; start >= 0; start--) {
      if (lsa.get(start).text().startsWith("Link connected to:")) {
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
        if (line.text().startsWith(name)) {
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
