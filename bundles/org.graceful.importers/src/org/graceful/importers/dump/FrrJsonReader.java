package org.graceful.importers.dump;

import static org.graceful.importers.dump.AdvertisementDraft.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Advertisement.Kind;
import org.graceful.importers.database.Listing;
import org.graceful.importers.database.Vertex;
import org.graceful.importers.table.JsonInput;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;

/** Reads FRR's "show ip ospf database router json", and the same for "network" and "summary". */
final class FrrJsonReader {
  private FrrJsonReader() {}

  static List<ListingDraft> read(TextFile file) throws InputException {
    JsonInput root = JsonInput.parse(file);
    Place place = Place.of(file.path());
    List<ListingDraft> listings = new ArrayList<>();
    for (String type : List.of("router", "network", "summary")) {
      JsonInput areas = root.get(type + "LinkStates").get("areas");
      for (String id : areas.texts().keySet()) {
        ListingDraft area =
            ListingDraft.ospf(new Listing.Source(place, "", ""), id.split(" ", 2)[0], place);
        area.viewer = root.get("routerId").text();
        areas.get(id).items().forEach(lsa -> add(area, type, lsa, place));
        listings.add(area);
      }
    }
    return listings;
  }

  private static void add(ListingDraft area, String type, JsonInput lsa, Place place) {
    String id = lsa.get("linkStateId").text();
    Vertex router = Vertex.router(lsa.get("advertisingRouter").text());
    if (id.isEmpty() || router.name().isEmpty()) {
      area.gap(place, "an LSA lacks a part of its header");
      return;
    }
    AdvertisementDraft draft =
        area.add(
            place,
            type.equals("summary") ? Kind.SUMMARY : Kind.LINKS,
            type.equals("network") ? Vertex.transit(id) : router);
    draft.setOspfHeader(lsa.get("lsaSeqNumber").text(), number(lsa.get("lsaAge").text()));
    if (type.equals("router")) {
      readRouter(draft, lsa);
      return;
    }
    draft.part = type.equals("network") ? router.name() : id;
    draft.addPrefix(
        id, lsa.get("networkMask").text(), Math.max(0, number(lsa.get("tos0Metric").text())));
    // Release 8 spells it without the second "a".
    Stream.of("attachedRouters", "attchedRouters")
        .flatMap(name -> lsa.get(name).texts().keySet().stream())
        .forEach(member -> draft.addNeighbour(place, Vertex.router(member), 0));
  }

  private static void readRouter(AdvertisementDraft router, JsonInput lsa) {
    router.flagIf(lsa.get("abr").text().equals("true"), Advertisement.Flag.BORDER);
    router.flagIf(lsa.get("options").text().contains("|E|"), Advertisement.Flag.EXTERNAL_ROUTING);
    router.linksStated = number(lsa.get("numOfLinks").text());
    JsonInput links = lsa.get("routerLinks");
    for (String key : links.texts().keySet()) {
      JsonInput link = links.get(key);
      router.addOspfLink(
          router.place,
          link.get("linkType").text(),
          first(link, "neighborRouterId", "designatedRouterAddress", "networkAddress"),
          first(link, "routerInterfaceAddress", "networkMask"),
          number(link.get("tos0Metric").text()));
    }
  }

  private static String first(JsonInput link, String... names) {
    return Stream.of(names)
        .map(name -> link.get(name).text())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
