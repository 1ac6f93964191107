package org.graceful.importers.sros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Summary;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** What the IGPs of SR OS pass between their areas or levels. Its policies are not read. */
final class SrosBorders {
  private SrosBorders() {}

  static BorderPolicy ofArea(ConfigNode process, ConfigNode area, boolean ipv6) {
    AddressRange.Announcement derived =
        ipv6 || process.has("compatible-rfc1583", "false")
            ? AddressRange.Announcement.HIGHEST
            : AddressRange.Announcement.LOWEST;
    ConfigNode type = area.at(area.has("stub") ? "stub" : "nssa");
    List<Summary> ranges = new ArrayList<>();
    for (ConfigNode range : area.at("area-range").children()) {
      boolean suppressed = range.has("not-advertise") || range.has("advertise", "false");
      prefix(range)
          .ifPresent(
              prefix -> ranges.add(Summary.of(prefix, suppressed, OptionalLong.empty(), derived)));
    }
    List<InputProblem> unmodelled = new ArrayList<>();
    policies(process)
        .forEach(policy -> unmodelled.add(BorderPolicy.redistribution("", policy.place())));
    Stream.concat(
            policies(area),
            Stream.of("import", "import-policy").map(area::at).filter(ConfigNode::exists))
        .forEach(policy -> unmodelled.add(Feature.BORDER_FILTERS.at(policy.place())));
    long cost =
        type.at("default-metric")
            .number(0, Summary.HIGHEST_COST)
            .orElse(BorderPolicy.USUAL_DEFAULT_COST);
    ConfigNode originated = type.at("originate-default-route");
    if (type.has("summaries", "false")
        && originated.statements().stream()
            .anyMatch(each -> each.text().matches(".*type-(?:7|nssa)(?! false).*"))) {
      unmodelled.add(Feature.TYPE_7_DEFAULT.at(originated.place()));
    }
    boolean sendsDefault = area.has("stub") || originated.exists();
    return BorderPolicy.ofArea(
        sendsDefault ? OptionalLong.of(cost) : OptionalLong.empty(),
        !type.has("summaries", "false"),
        ranges,
        unmodelled);
  }

  static BorderPolicy ofLevels(ConfigNode process) {
    List<InputProblem> unmodelled = new ArrayList<>();
    policies(process)
        .forEach(
            policy ->
                unmodelled.add(
                    Feature.EXPORT_POLICIES.from(
                        InputProblem.Kind.NOT_MODELLED
                            .at(
                                policy.place(),
                                "export policies are not read, and redistribution is not modelled; if this one leaks level 2 into level 1, add 'leaks both' to the router")
                            .withCause("an export policy is not read"))));
    Stream.of("ignore-attached-bit", "suppress-attached-bit")
        .map(process::at)
        .filter(SrosTree::isOn)
        .forEach(keyword -> unmodelled.add(Feature.ATTACHED_BIT.at(keyword.place())));
    List<Summary> ranges = new ArrayList<>();
    for (ConfigNode summary : process.at("summary-address").children()) {
      if (summary.has("level-1") || summary.has("level-capability", "1")) {
        unmodelled.add(Feature.BORDER_FILTERS.at(summary.place()));
      } else {
        prefix(summary)
            .ifPresent(
                prefix -> ranges.add(new Summary(prefix, AddressRange.Announcement.LOWEST, 0)));
      }
    }
    return BorderPolicy.ofLevels(true, false, ranges, unmodelled);
  }

  /** The classic form may have a mask after the address. */
  private static Optional<Address> prefix(ConfigNode range) {
    return Address.parse(range.word(), range.text().split(" ")[0])
        .or(() -> Address.parse(range.word()));
  }

  private static Stream<ConfigNode> policies(ConfigNode scope) {
    return Stream.of("export", "export-policy").map(scope::at).filter(ConfigNode::exists);
  }
}
