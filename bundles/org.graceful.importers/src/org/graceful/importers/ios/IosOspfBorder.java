package org.graceful.importers.ios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.BorderRule;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Summary;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** What an OSPF process says about its areas, and about the routes that pass between them. */
final class IosOspfBorder {
  private final IosFamily dialect;
  private final Map<Area, AreaSettings> areas = new HashMap<>();
  private final List<InputProblem> unmodelled = new ArrayList<>();
  private Optional<BorderRule> rule = Optional.empty();
  private boolean rfc1583;

  private static final class AreaSettings {
    private final Map<String, ConfigStatement> ranges = new LinkedHashMap<>();
    private Instance.AreaType type = Instance.AreaType.NORMAL;
    private OptionalLong defaultCost = OptionalLong.empty();
    private OptionalLong originatedCost = OptionalLong.empty();
    private boolean summaries = true;
    private boolean originates;
  }

  IosOspfBorder(IosFamily dialect, boolean ipv6) {
    this.dialect = dialect;
    rfc1583 = dialect == IosFamily.IOS && !ipv6;
  }

  void read(ConfigStatement statement, boolean on) {
    if (statement.is("area")) {
      Area.ospf(statement.word(1)).ifPresent(area -> readArea(of(area), statement.after(2), on));
    } else if (statement.is("compatible rfc1583") || statement.is("rfc1583compatibility")) {
      // On FRR it decides only between external routes.
      rfc1583 = on && dialect != IosFamily.FRR;
    } else if (statement.is("ospf abr-type")) {
      rule =
          Optional.of(BorderRule.RFC2328)
              .filter(standard -> on && statement.after(2).is("standard"));
    } else if (statement.is("redistribute") && on && !statement.word(1).equals("maximum-prefix")) {
      unmodelled.add(BorderPolicy.redistribution(statement.word(1), statement.place()));
    }
  }

  private AreaSettings of(Area area) {
    return areas.computeIfAbsent(area, key -> new AreaSettings());
  }

  private void readArea(AreaSettings area, ConfigStatement rest, boolean on) {
    if (rest.is("stub") || rest.is("nssa")) {
      readType(area, rest, on);
    } else if (rest.is("default-cost")) {
      area.defaultCost = on ? rest.number(1, 0, Summary.HIGHEST_COST) : OptionalLong.empty();
    } else if (rest.is("range")) {
      prefix(rest)
          .ifPresent(
              prefix -> area.ranges.compute(prefix.subnet(), (key, old) -> on ? rest : null));
    } else if (on
        && Stream.of("filter", "filter-list", "export-list", "import-list").anyMatch(rest::is)) {
      unmodelled.add(Feature.BORDER_FILTERS.at(rest.place()));
    }
  }

  /** With an option after it, "no" removes only that option. */
  private static void readType(AreaSettings area, ConfigStatement rest, boolean on) {
    boolean bare = rest.words().size() == 1;
    if (on) {
      area.type = rest.is("stub") ? Instance.AreaType.STUB : Instance.AreaType.NSSA;
    } else if (bare) {
      area.type = Instance.AreaType.NORMAL;
    }
    if (rest.hasOption("no-summary") || (bare && !on)) {
      area.summaries = !on;
    }
    if (rest.hasOption("default-information-originate") || (bare && !on)) {
      area.originates = on;
      area.originatedCost = rest.numberAfter("metric", Summary.HIGHEST_COST);
    }
  }

  private static Optional<Address> prefix(ConfigStatement range) {
    return Address.parse(range.word(1), range.word(2));
  }

  Instance.AreaType typeOf(Area area) {
    return of(area).type;
  }

  BorderPolicy policyOf(Area area) {
    AreaSettings settings = of(area);
    AddressRange.Announcement derived =
        rfc1583 ? AddressRange.Announcement.LOWEST : AddressRange.Announcement.HIGHEST;
    List<Summary> ranges =
        settings.ranges.values().stream()
            .map(
                range ->
                    Summary.of(
                        prefix(range).orElseThrow(),
                        range.hasOption("not-advertise"),
                        range.numberAfter("cost", Summary.HIGHEST_COST),
                        derived))
            .toList();
    boolean sendsDefault =
        settings.type == Instance.AreaType.STUB
            || !settings.summaries
            || settings.originates
            || dialect == IosFamily.FRR;
    // A type-3 default wins over the type-7 one, whose metric then counts for nothing (RFC 3101).
    boolean type3 = !settings.summaries || dialect == IosFamily.FRR;
    long ofArea = settings.defaultCost.orElse(dialect.defaultRouteCost());
    long cost = type3 ? ofArea : settings.originatedCost.orElse(ofArea);
    return BorderPolicy.ofArea(
            sendsDefault ? OptionalLong.of(cost) : OptionalLong.empty(),
            settings.summaries,
            ranges,
            unmodelled)
        .withRule(rule);
  }
}
