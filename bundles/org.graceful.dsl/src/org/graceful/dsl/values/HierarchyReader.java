package org.graceful.dsl.values;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.EndpointUse;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.LinkUse;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.PassingDecl;
import org.graceful.dsl.gnl.RangeBorder;
import org.graceful.dsl.gnl.RangeDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.RouterUse;
import org.graceful.dsl.gnl.StubAreaDecl;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.BorderRule;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.text.spelling.Prose;
import org.jspecify.annotations.Nullable;

/** What a network says about areas and levels, one statement at a time. */
record HierarchyReader(Reporter reporter, Protocol protocol) {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final Pattern AREA =
      Pattern.compile("\\d{1,10}|" + OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern AREA_ADDRESS =
      Pattern.compile("\\p{XDigit}{2}(\\.?\\p{XDigit}{2}){0,12}");

  /** One below LSInfinity, and the highest wide metric. */
  private static final int HIGHEST_COST = 16_777_214;

  /** An OSPF area as written, or null if there is none or it is wrong. */
  @Nullable String area(EObject owner, EAttribute feature) {
    String area = (String) owner.eGet(feature);
    String instead =
        owner instanceof LinkDecl
            ? "'in level 1', 'in level 2' or 'in level 1-2'."
            : "'level 1' or 'level 2'.";
    if (area == null
        || !isFor(
            false, reporter.at(owner, feature), "'area' is for OSPF. For IS-IS write " + instead)) {
      return null;
    }
    if (!AREA.matcher(area).matches()) {
      new NumberReader(reporter)
          .reject(owner, feature, Code.BAD_NUMBER, "An area is a number such as 0 or 0.0.0.0");
      return null;
    }
    return area;
  }

  /** Whether the protocol is the one that a word is for. Reports it if not. */
  private boolean isFor(boolean isis, Spot spot, String message) {
    if (protocol.isIsis() != isis) {
      reporter.report(spot, Code.WRONG_PROTOCOL, message);
    }
    return protocol.isIsis() == isis;
  }

  /** The link's own levels, or null. */
  @Nullable Levels levels(LinkDecl link) {
    EAttribute feature = Literals.LINK_DECL__LEVELS;
    if (link.getLevels() == null
        || !isFor(
            true,
            reporter.at(link, feature),
            "'level' is for IS-IS. For OSPF write an area, as in 'in area 1'.")) {
      return null;
    }
    return choice(link, feature, "A link's level", Levels.values(), Levels::keyword).orElse(null);
  }

  /** Adds what the router says about areas and levels. */
  Router complete(Router plain, RouterDecl router) {
    String area =
        protocol.isIsis() ? areaAddress(router) : area(router, Literals.ROUTER_DECL__AREA);
    EAttribute leaks = Literals.ROUTER_DECL__LEAKS;
    Optional<Leaking> leaking =
        router.getLeaks() != null
                && isFor(true, reporter.at(router, leaks), "'leaks' is for IS-IS. Remove it.")
            ? choice(router, leaks, "What a router leaks", Leaking.values(), Leaking::keyword)
            : Optional.empty();
    EAttribute border = Literals.ROUTER_DECL__BORDER;
    Optional<BorderRule> rule =
        router.getBorder() != null
                && isFor(false, reporter.at(router, border), "'border' is for OSPF. Remove it.")
            ? choice(router, border, "A border rule", BorderRule.values(), BorderRule::keyword)
            : Optional.empty();
    return plain
        .with(Router.AREA, area)
        .with(Router.LEAKING, leaking.orElse(plain.leaking()))
        .with(Router.PASSING, passing(router.getPassing()))
        .with(Router.BORDER_RULE, rule.orElse(null));
  }

  Passing passing(@Nullable PassingDecl written) {
    if (written == null) {
      return Passing.USUAL;
    }
    Spot spot = reporter.at(written);
    if (written.isNothing()) {
      isFor(true, spot, "'passes nothing' is for IS-IS. Remove it.");
      return Passing.NOTHING;
    }
    if (written.isRoutes()) {
      return Passing.ROUTES;
    }
    isFor(false, spot, "'passes at' is for OSPF. Remove it.");
    return new NumberReader(reporter)
        .whole(written, Literals.PASSING_DECL__COST, "A summary's cost", 1, Passing.UNUSABLE_COST)
        .map(Passing::at)
        .orElse(Passing.USUAL);
  }

  private @Nullable String areaAddress(RouterDecl router) {
    if (router.getArea() != null && !AREA_ADDRESS.matcher(router.getArea()).matches()) {
      new NumberReader(reporter)
          .reject(
              router,
              Literals.ROUTER_DECL__AREA,
              Code.BAD_NUMBER,
              "An IS-IS area is the start of a NET, such as 49.0001");
    }
    return router.getArea();
  }

  private <T> Optional<T> choice(
      EObject owner, EAttribute feature, String what, T[] values, Function<T, String> keyword) {
    Optional<T> chosen =
        Arrays.stream(values)
            .filter(value -> keyword.apply(value).equals(owner.eGet(feature)))
            .findFirst();
    if (chosen.isEmpty()) {
      new NumberReader(reporter)
          .reject(
              owner,
              feature,
              Code.BAD_AREA,
              what + " is " + Prose.anyOf(Arrays.stream(values).map(keyword).toList()));
    }
    return chosen;
  }

  Optional<StubArea> stubArea(StubAreaDecl stub) {
    if (!isFor(
        false,
        reporter.at(stub, Literals.STUB_AREA_DECL__KIND),
        "'" + stub.getKind() + " area' is for OSPF. A level-1 area of IS-IS needs no such line.")) {
      return Optional.empty();
    }
    boolean nssa = stub.getKind().equals("nssa");
    Integer cost =
        stub.isNoDefault() ? null : StubArea.usualDefaultCost(nssa, !stub.isNoSummaries());
    EAttribute stated = Literals.STUB_AREA_DECL__DEFAULT_COST;
    if (stub.getDefaultCost() != null && stub.isNoDefault()) {
      reporter.report(
          reporter.at(stub, stated), Code.BAD_AREA, "The line also says 'no default'. Keep one.");
    } else if (stub.getDefaultCost() != null) {
      cost =
          new NumberReader(reporter)
              .whole(stub, stated, "A default route's cost", 0, HIGHEST_COST)
              .orElse(null);
    }
    String area = area(stub, Literals.STUB_AREA_DECL__AREA);
    return area == null
        ? Optional.empty()
        : Optional.of(
            new StubArea(
                area,
                nssa,
                names(stub.getBorders(), RouterUse::getRouter),
                cost,
                !stub.isNoSummaries()));
  }

  AddressRange range(RangeDecl range) {
    return new AddressRange(
        range.getName(),
        range.getBorders().stream()
            .filter(border -> border.getRouter() != null)
            .map(this::border)
            .toList(),
        names(range.getCovered(), EndpointUse::getEndpoint),
        names(range.getLinks(), LinkUse::getLink));
  }

  private AddressRange.Border border(RangeBorder border) {
    String router = border.getRouter().getName();
    String cost = border.getCost();
    if (border.isSuppressed()) {
      return new AddressRange.Border(router, AddressRange.Announcement.SUPPRESSED, 0);
    } else if (cost == null || "highest".equals(cost)) {
      return new AddressRange.Border(router, AddressRange.Announcement.HIGHEST, 0);
    } else if ("lowest".equals(cost)) {
      return new AddressRange.Border(router, AddressRange.Announcement.LOWEST, 0);
    }
    int fixed =
        new NumberReader(reporter)
            .whole(
                border,
                Literals.RANGE_BORDER__COST,
                "A range's cost, unless 'lowest' or 'highest',",
                0,
                HIGHEST_COST)
            .orElse(0);
    return new AddressRange.Border(router, AddressRange.Announcement.FIXED, fixed);
  }

  /** Unknown names have been reported, and are left out. */
  private static <T> List<String> names(List<T> uses, Function<T, @Nullable Named> target) {
    return uses.stream()
        .flatMap(use -> Stream.ofNullable(target.apply(use)))
        .map(Named::getName)
        .toList();
  }
}
