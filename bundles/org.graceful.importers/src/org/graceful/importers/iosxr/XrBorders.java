package org.graceful.importers.iosxr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Summary;
import org.graceful.importers.ios.LevelKeywords;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** What the IGPs of IOS XR pass between their areas or levels. */
final class XrBorders {
  private XrBorders() {}

  static BorderPolicy ofArea(ConfigNode process, ConfigNode area) {
    List<ConfigStatement> options =
        Stream.of("stub", "nssa").flatMap(type -> area.at(type).statements().stream()).toList();
    boolean summaries = options.stream().noneMatch(each -> each.hasOption("no-summary"));
    Optional<ConfigStatement> originated =
        options.stream().filter(each -> each.hasOption("default-information-originate")).findAny();
    // A type-3 default wins over the type-7 one, whose metric then counts for nothing (RFC 3101).
    long cost =
        originated
            .filter(type7 -> summaries)
            .map(each -> each.numberAfter("metric", Summary.HIGHEST_COST))
            .orElse(OptionalLong.empty())
            .orElse(
                area.at("default-cost")
                    .number(0, Summary.HIGHEST_COST)
                    .orElse(BorderPolicy.USUAL_DEFAULT_COST));
    List<Summary> ranges = new ArrayList<>();
    for (ConfigStatement range : area.at("range").statements()) {
      Address.parse(range.word(0), range.word(1))
          .ifPresent(
              prefix ->
                  ranges.add(
                      Summary.of(
                          prefix,
                          range.hasOption("not-advertise"),
                          range.numberAfter("cost", Summary.HIGHEST_COST),
                          AddressRange.Announcement.HIGHEST)));
    }
    List<InputProblem> unmodelled = redistribution(process);
    if (area.has("route-policy")) {
      unmodelled.add(Feature.BORDER_FILTERS.at(area.at("route-policy").place()));
    }
    boolean sendsDefault = area.has("stub") || !summaries || originated.isPresent();
    return BorderPolicy.ofArea(
        sendsDefault ? OptionalLong.of(cost) : OptionalLong.empty(), summaries, ranges, unmodelled);
  }

  static BorderPolicy ofLevels(ConfigNode process, ConfigNode family) {
    List<InputProblem> unmodelled = redistribution(family);
    ConfigNode up = family.at("propagate", "level", "1", "into", "level", "2");
    ConfigNode down = family.at("propagate", "level", "2", "into", "level", "1");
    Stream.of(up, down)
        .filter(way -> way.has("route-policy"))
        .forEach(way -> unmodelled.add(Feature.BORDER_FILTERS.at(way.place())));
    Stream.of(process, family)
        .filter(scope -> scope.has("attached-bit"))
        .forEach(
            scope -> unmodelled.add(Feature.ATTACHED_BIT.at(scope.at("attached-bit").place())));
    List<Summary> ranges = new ArrayList<>();
    for (ConfigStatement summary : family.at("summary-prefix").statements()) {
      if (LevelKeywords.in(summary).contains(2)) {
        Address.parse(summary.word(0), summary.word(1))
            .ifPresent(
                prefix -> ranges.add(new Summary(prefix, AddressRange.Announcement.LOWEST, 0)));
      } else {
        unmodelled.add(Feature.BORDER_FILTERS.at(summary.place()));
      }
    }
    return BorderPolicy.ofLevels(
        !up.has("disable"), down.exists() && !down.has("disable"), ranges, unmodelled);
  }

  private static List<InputProblem> redistribution(ConfigNode scope) {
    return scope.at("redistribute").children().stream()
        .map(source -> BorderPolicy.redistribution(source.word(), source.place()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
