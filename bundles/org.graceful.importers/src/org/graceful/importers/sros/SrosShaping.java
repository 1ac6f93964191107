package org.graceful.importers.sros;

import java.util.stream.Stream;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.syntax.ConfigNode;

/**
 * The limits on all that a port or an interface sends. A scheduler policy may set one too, but the
 * QoS section is not read.
 */
final class SrosShaping {
  private SrosShaping() {}

  static Shaper ofPort(ConfigNode port) {
    ConfigNode ethernet = port.at("ethernet");
    boolean scheduled =
        ethernet.has("egress-scheduler-policy") || ethernet.has("egress", "port-scheduler-policy");
    return rate(ethernet.at("egress-rate"))
        .and(rate(ethernet.at("egress", "rate")))
        .and(scheduled ? Shaper.UNREAD : Shaper.NONE);
  }

  static Shaper ofInterface(ConfigNode section) {
    ConfigNode egress = section.at("sap").value().orElse(section).at("egress");
    boolean scheduled =
        Stream.of(egress, egress.at("qos")).anyMatch(scope -> scope.has("scheduler-policy"));
    return rate(egress.at("agg-rate-limit"))
        .and(rate(egress.at("agg-rate", "rate")))
        .and(scheduled ? Shaper.UNREAD : Shaper.NONE);
  }

  private static Shaper rate(ConfigNode kilobits) {
    return kilobits.text().matches("|(?:max|default|-1)(?: .*)?")
        ? Shaper.NONE
        : Shaper.parse(kilobits.text(), 1e3);
  }
}
