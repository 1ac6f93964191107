package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.database.Advertisement.Kind;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.device.Instance;
import org.graceful.importers.syntax.Line;
import org.graceful.text.InputException;

/**
 * Reads Junos's "show ospf database" with "detail" or "extensive": a row for each LSA, and its body
 * below.
 */
final class JunosOspfDumpReader {
  private static final Pattern AREA = Pattern.compile("OSPF database, Area (\\S+)");
  private static final Pattern HEADING = Pattern.compile("OSPF3? .*database.*");
  private static final Pattern ROW_START =
      Pattern.compile("(?:Router|Network|Summary|ASBRSum|Extern|NSSA|Opaq\\w+)(?:[ *]+\\d|.* 0x8)");
  private static final Pattern ROW =
      Pattern.compile(
          "(?<type>[A-Za-z]+) *(?<own>\\*?)(?<id>[\\d.]+) +(?<router>[\\d.]+) +0x(?<sequence>\\p{XDigit}{8}) +(?<age>\\d+) +0x(?<options>\\p{XDigit}{1,2}) .*");
  private static final Pattern BITS =
      Pattern.compile("bits 0x(\\p{XDigit}{1,2}), link count (\\d+)");
  private static final Pattern LINK =
      Pattern.compile("id (\\S+), data (\\S+), Type (\\w+)(?: .*)?");
  private static final Pattern LINK_METRIC = Pattern.compile(".*(?:Default|TOS 0) metric:? (\\d+)");
  private static final Pattern SUMMARY_METRIC =
      Pattern.compile("(?:Topology default \\(ID 0\\) -> Metric:|TOS 0x0, metric) (\\d+)");
  private static final int EXTERNAL_ROUTING_OPTION = 0x2;
  private static final int BORDER_BIT = 0x1;

  private JunosOspfDumpReader() {}

  static List<ListingDraft> read(CommandOutput output) throws InputException {
    List<ListingDraft> listings = new ArrayList<>();
    List<Line> lines = output.lines();
    ListingDraft listing = null;
    for (int start = 0; start < lines.size(); start++) {
      Line line = lines.get(start);
      Matcher area = AREA.matcher(line.text());
      if (area.matches()) {
        listing = ListingDraft.ospf(output.source("", ""), area.group(1), line.place());
        listings.add(listing);
      } else if (HEADING.matcher(line.text()).matches()) {
        listing = null;
      } else if (listing != null && startsPart(line)) {
        int end = start + 1;
        while (end < lines.size() && !startsPart(lines.get(end))) {
          end++;
        }
        add(listing, line, lines.subList(start + 1, end));
      }
    }
    // Without "detail" there are only the rows.
    listings.removeIf(
        each ->
            each.advertisements.stream()
                .allMatch(
                    lsa ->
                        lsa.linksStated < 0
                            || (lsa.linksRead == 0
                                && lsa.prefixes.isEmpty()
                                && lsa.neighbours.isEmpty())));
    return listings;
  }

  private static boolean startsPart(Line line) {
    String text = line.text();
    return HEADING.matcher(text).matches()
        || ROW_START.matcher(text).lookingAt()
        || ROW.matcher(text).matches();
  }

  private static void add(ListingDraft area, Line header, List<Line> body) {
    Matcher row = ROW.matcher(header.text());
    if (!row.matches()) {
      if (header.text().matches("(?:Router|Network|Summary)\\b.*")) {
        area.gap(header.place(), "the header of an LSA was not understood");
      }
      return;
    }
    Vertex router = Vertex.router(row.group("router"));
    area.viewer = row.group("own").isEmpty() ? area.viewer : router.name();
    switch (row.group("type")) {
      case "Router" -> {
        AdvertisementDraft draft = start(area, header, row, Kind.LINKS, router, "");
        readRouter(draft, body);
        boolean external =
            (Integer.parseInt(row.group("options"), 16) & EXTERNAL_ROUTING_OPTION) != 0;
        draft.flagIf(external, Flag.EXTERNAL_ROUTING);
        if (!external && area.type == Instance.AreaType.NORMAL && area.area.number() != 0) {
          area.type = Instance.AreaType.STUB;
        }
      }
      case "Network" -> {
        AdvertisementDraft lan =
            start(area, header, row, Kind.LINKS, Vertex.transit(row.group("id")), router.name());
        lan.addPrefix(row.group("id"), mask(body), 0);
        body.stream()
            .filter(line -> line.text().startsWith("attached router "))
            .forEach(line -> lan.addNeighbour(line.place(), Vertex.router(line.words().get(2)), 0));
      }
      case "Summary" ->
          start(area, header, row, Kind.SUMMARY, router, row.group("id"))
              .addSummary(row.group("id"), mask(body), body, SUMMARY_METRIC);
      case "OpaqArea" -> {
        NeighbourDraft link =
            start(area, header, row, Kind.TRAFFIC_ENGINEERING, router, row.group("id"))
                .addNeighbour(header.place(), router, 0);
        link.local = lineAfter(body, "LocIfAdr ");
        link.bandwidth = TeBandwidth.parse(lineAfter(body, "MaxBW "));
      }
      case "NSSA" -> area.type = Instance.AreaType.NSSA;
      default -> {}
    }
  }

  private static AdvertisementDraft start(
      ListingDraft area, Line header, Matcher row, Kind kind, Vertex origin, String part) {
    AdvertisementDraft draft = area.add(header.place(), kind, origin);
    draft.part = part;
    draft.setOspfHeader(row.group("sequence"), number(row.group("age")));
    return draft;
  }

  private static void readRouter(AdvertisementDraft router, List<Line> body) {
    router.linksStated = -1;
    for (int i = 0; i < body.size(); i++) {
      Matcher match = BITS.matcher(body.get(i).text());
      if (match.matches()) {
        router.flagIf((Integer.parseInt(match.group(1), 16) & BORDER_BIT) != 0, Flag.BORDER);
        router.linksStated = number(match.group(2));
      } else if ((match = LINK.matcher(body.get(i).text())).matches()) {
        router.addOspfLink(
            body.get(i).place(),
            match.group(3),
            match.group(1),
            match.group(2),
            metricIn(body.subList(i + 1, body.size())));
      }
    }
  }

  /** The metric before the next link; -1 if there is none. */
  private static int metricIn(List<Line> following) {
    for (Line line : following) {
      Matcher metric = LINK_METRIC.matcher(line.text());
      if (metric.matches() || line.text().startsWith("id ")) {
        return metric.matches() ? number(metric.group(1)) : -1;
      }
    }
    return -1;
  }

  private static String mask(List<Line> body) {
    return body.stream()
        .filter(line -> line.text().startsWith("mask "))
        .map(line -> line.words().get(1))
        .findFirst()
        .orElse("");
  }

  /** The value of a TLV, which stands below its name. */
  private static String lineAfter(List<Line> body, String name) {
    return body.stream()
        .map(Line::text)
        .dropWhile(text -> !text.startsWith(name))
        .filter(text -> Character.isDigit(text.charAt(0)))
        .findFirst()
        .orElse("");
  }
}
