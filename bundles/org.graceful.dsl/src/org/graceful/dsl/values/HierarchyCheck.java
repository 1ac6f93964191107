package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.DestinationDecl;
import org.graceful.dsl.gnl.EndpointUse;
import org.graceful.dsl.gnl.ExitDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.LinkUse;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.RangeBorder;
import org.graceful.dsl.gnl.RangeDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.RouterUse;
import org.graceful.dsl.gnl.StubAreaDecl;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Excerpt;

/** Whether the areas, levels and ranges of a network fit together, once each has been read. */
final class HierarchyCheck {
  private final Reporter reporter;
  private final NetworkDecl declaration;
  private final Network network;
  private final Hierarchy hierarchy;

  HierarchyCheck(Reporter reporter, NetworkDecl declaration, Network network) {
    this.reporter = reporter;
    this.declaration = declaration;
    this.network = network;
    hierarchy = network.hierarchy();
  }

  void run() {
    if (network.protocol().isIsis()) {
      checkAreaAddresses();
    } else {
      checkLans();
    }
    checkStubAreas();

    for (int i = 0; i < declaration.getRanges().size(); i++) {
      checkRange(declaration.getRanges().get(i), network.igp().ranges().get(i));
    }
  }

  private void checkLans() {
    Map<String, Link> firstOnLan = new HashMap<>();
    for (LinkDecl each : declaration.getLinks()) {
      Link link = link(each);
      String lan =
          network.isRouter(link.first().node()) ? link.second().node() : link.first().node();
      Link first = network.isRouter(lan) ? link : firstOnLan.computeIfAbsent(lan, key -> link);
      if (hierarchy.areaOf(first) != hierarchy.areaOf(link)) {
        report(
            reporter.atName(each),
            "Link %s on the same LAN is in area %s. Routers in different areas form no adjacency: give the LAN's links one area."
                .formatted(Excerpt.of(first.name()), hierarchy.areaOf(first)));
      }
    }
  }

  private void checkAreaAddresses() {
    for (List<Router> area : hierarchy.levelOneAreas()) {
      List<Router> stated = area.stream().filter(router -> router.area() != null).toList();
      for (Router router : stated) {
        Router first = stated.get(0);
        if (!Objects.equals(first.area(), router.area())) {
          report(
              reporter.at(
                  declaration.getNodes().get(network.nodeIndex(router.name())),
                  Literals.ROUTER_DECL__AREA),
              "Level-1 links join this router to %s, which is in area %s. Correct the area, or put the link between the areas 'in level 2'."
                  .formatted(Excerpt.of(first.name()), first.area()));
        }
      }
    }
  }

  private void checkStubAreas() {
    Map<Long, String> kinds = new HashMap<>();
    Set<List<Object>> settled = new HashSet<>();
    for (StubAreaDecl stub : declaration.getStubAreas()) {
      long area = Hierarchy.areaNumber(stub.getArea());
      Spot spot = reporter.at(stub, Literals.STUB_AREA_DECL__AREA);
      if (area == Hierarchy.BACKBONE) {
        report(spot, "The backbone cannot be a stub area or an NSSA.");
      } else if (network.links().stream().noneMatch(link -> hierarchy.areaOf(link) == area)) {
        report(spot, "No link is in this area. Add 'in area " + stub.getArea() + "' to its links.");
      } else if (!kinds.computeIfAbsent(area, key -> stub.getKind()).equals(stub.getKind())) {
        report(spot, "An area is either a stub area or an NSSA. An earlier line says the other.");
      } else if (stub.getBorders().isEmpty() && !settled.add(List.of(area))) {
        report(
            spot,
            "An earlier line is about this area too. Keep one, or name its routers with 'at'.");
      }
      for (RouterUse use : stub.getBorders()) {
        Router router = router(use.getRouter());
        if (!hierarchy.isBorder(router) || !hierarchy.areasOf(router).contains(area)) {
          report(reporter.at(use), "This is not a border router of area " + stub.getArea() + ".");
        } else if (!settled.add(List.of(area, router.name()))) {
          report(reporter.at(use), "This router is already named for the area. Name it once.");
        }
      }
    }
  }

  private void checkRange(RangeDecl written, AddressRange range) {
    Router anchor = hierarchy.anchorOf(range);
    boolean isis = network.protocol().isIsis();
    long home = isis ? 0 : hierarchy.homeAreaOf(anchor);
    List<Router> levelOne =
        isis
            ? hierarchy.levelOneAreas().stream()
                .filter(area -> area.contains(anchor))
                .findFirst()
                .orElse(List.of())
            : List.of();
    String area =
        isis
            ? "the level-1 area of " + Excerpt.of(anchor.name())
            : "area " + home + ", where the range's first part is";
    Predicate<Router> isInRangesArea =
        router -> isis ? levelOne.contains(router) : hierarchy.homeAreaOf(router) == home;
    Set<Router> seen = new HashSet<>();
    for (RangeBorder border : written.getBorders()) {
      Router router = router(border.getRouter());
      Spot spot = reporter.at(border, Literals.RANGE_BORDER__ROUTER);
      if (!hierarchy.isBorder(router)
          || !(isis ? levelOne.contains(router) : hierarchy.areasOf(router).contains(home))) {
        report(spot, "This is not a border router of " + area + ".");
      } else if (!seen.add(router)) {
        report(spot, "The range already names this router. Name it once.");
      }
    }
    for (EndpointUse use : written.getCovered()) {
      Stream<RouterDecl> routers =
          use.getEndpoint() instanceof DestinationDecl destination
              ? destination.getExits().stream().map(ExitDecl::getRouter)
              : Stream.of((RouterDecl) use.getEndpoint());
      if (routers.map(this::router).noneMatch(isInRangesArea)) {
        report(
            reporter.at(use),
            "This address is not in " + area + ". A range covers parts of one area.");
      }
    }
    for (LinkUse use : written.getLinks()) {
      Link link = link(use.getLink());
      boolean inside =
          isis
              ? hierarchy.levelsOf(link).include(1)
                  && levelOne.stream().anyMatch(router -> link.endsAt(router.name()))
              : hierarchy.areaOf(link) == home;
      if (!inside) {
        report(
            reporter.at(use),
            "This link is not in " + area + ". A range covers parts of one area.");
      }
    }
  }

  private Router router(RouterDecl router) {
    return network.router(router.getName()).orElseThrow();
  }

  private Link link(LinkDecl link) {
    return network.link(link.getName()).orElseThrow();
  }

  private void report(Spot spot, String message) {
    reporter.report(spot, Code.BAD_AREA, message);
  }
}
