package org.graceful.importers.junos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Summary;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/**
 * What the IGPs of Junos pass between their areas or levels.
 *
 * @param policies the config's policy statements
 */
record JunosBorders(ConfigNode policies) {
  private static final Set<String> PLAIN_CONDITIONS = Set.of("protocol", "level");

  /** Junos sends no default route unless it is given a metric for one. */
  BorderPolicy ofArea(ConfigNode ospf, ConfigNode area) {
    ConfigNode type = area.at(area.has("stub") ? "stub" : "nssa");
    ConfigNode metric =
        (type.has("default-lsa") ? type.at("default-lsa") : type).at("default-metric");
    List<Summary> ranges = new ArrayList<>();
    for (ConfigNode range : area.at("area-range").children()) {
      Address.parse(range.word())
          .ifPresent(
              prefix ->
                  ranges.add(
                      Summary.of(
                          prefix,
                          range.has("restrict"),
                          range.at("override-metric").number(0, Summary.HIGHEST_COST),
                          AddressRange.Announcement.HIGHEST)));
    }
    List<InputProblem> unmodelled = new ArrayList<>();
    Stream.of("network-summary-export", "network-summary-import")
        .map(area::at)
        .filter(ConfigNode::exists)
        .forEach(filter -> unmodelled.add(Feature.BORDER_FILTERS.at(filter.place())));
    if (type.has("no-summaries") && type.has("default-lsa", "type-7")) {
      unmodelled.add(Feature.TYPE_7_DEFAULT.at(type.at("default-lsa").place()));
    }
    exportedTerms(ospf, unmodelled).forEach(term -> addRedistribution(term, "ospf3?", unmodelled));
    return BorderPolicy.ofArea(
        metric.number(0, Summary.HIGHEST_COST), !type.has("no-summaries"), ranges, unmodelled);
  }

  /** Of the export terms that match routes of the other level, the first that decides counts. */
  BorderPolicy ofLevels(ConfigNode isis) {
    List<InputProblem> unmodelled = new ArrayList<>();
    List<ConfigNode> terms = exportedTerms(isis, unmodelled);
    terms.forEach(term -> addRedistribution(term, "isis", unmodelled));
    if (isis.has("ignore-attached-bit")) {
      unmodelled.add(Feature.ATTACHED_BIT.at(isis.at("ignore-attached-bit").place()));
    }
    boolean up = passes(terms, "1", "2", unmodelled).orElse(true);
    boolean down = passes(terms, "2", "1", unmodelled).orElse(false);
    return BorderPolicy.ofLevels(up, down, List.of(), unmodelled);
  }

  private static Optional<Boolean> passes(
      List<ConfigNode> terms, String from, String to, List<InputProblem> unmodelled) {
    for (ConfigNode term : terms) {
      boolean accepts = term.has("then", "accept");
      if ((accepts || term.has("then", "reject"))
          && allows(term.at("from", "protocol"), "isis")
          && allows(term.at("from", "level"), from)
          && allows(term.at("to", "level"), to)) {
        if (term.at("from").children().stream()
            .allMatch(condition -> PLAIN_CONDITIONS.contains(condition.word()))) {
          return Optional.of(accepts);
        }
        unmodelled.add(Feature.BORDER_FILTERS.at(term.place()));
        if (accepts) {
          return Optional.of(true);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean allows(ConfigNode condition, String value) {
    return !condition.exists() || condition.has(value);
  }

  private List<ConfigNode> exportedTerms(ConfigNode protocol, List<InputProblem> unmodelled) {
    List<ConfigNode> terms = new ArrayList<>();
    for (ConfigNode name : protocol.at("export").children()) {
      ConfigNode policy = policies.at(name.word());
      if (!policy.exists()) {
        unmodelled.add(
            Feature.MISSING_CONFIG.from(
                InputProblem.Kind.ASSUMED.at(
                    name.place(),
                    "this policy is not in the file; it is taken to leak and redistribute nothing")));
      }
      terms.addAll(policy.at("term").children());
      terms.add(policy);
    }
    return terms;
  }

  private static void addRedistribution(
      ConfigNode term, String ownProtocol, List<InputProblem> unmodelled) {
    term.at("from", "protocol").children().stream()
        .filter(source -> term.has("then", "accept") && !source.word().matches(ownProtocol))
        .forEach(
            source ->
                unmodelled.add(
                    source.word().equals("aggregate")
                        ? Feature.BORDER_FILTERS.at(source.place())
                        : BorderPolicy.redistribution(source.word(), source.place())));
  }
}
