package org.graceful.importers.ios;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.graceful.importers.device.Shaper;
import org.graceful.importers.syntax.ConfigStatement;

/** What an {@code interface} section says about limits on all that it sends. */
final class IosShaping {
  /** By the kind of statement. A policy may be defined after its use, so it is looked up last. */
  private final Map<String, Function<PolicyMaps, Shaper>> limits = new TreeMap<>();

  /** Where indentation is lost, a later shaper may be that of the queue. */
  private boolean afterQueue;

  void read(ConfigStatement statement, boolean on) {
    String type = statement.wordAfter("type");
    ConfigStatement direction = statement.after(type.isEmpty() ? 1 : 3);
    if (statement.is("service-policy") && direction.is("output")) {
      set("policy " + type, on, policies -> policies.ofPolicy(type, direction.word(1)));
    } else if (statement.word(0).equals("service-profile")) {
      set("profile", on, policies -> policies.ofProfile(statement.word(1)));
    } else if (statement.word(0).endsWith("tx-queue")) {
      afterQueue = true;
    } else if (statement.is("shape rate")) {
      Shaper shaper = afterQueue ? Shaper.UNREAD : Shaper.parse(statement.after(2).text(), 1e3);
      set("shape", on, policies -> shaper);
    } else if (statement.is("traffic-shape rate")) {
      set("shape", on, policies -> Shaper.parse(statement.word(2), 1));
    } else if (statement.is("srr-queue bandwidth limit")) {
      set("share", on, policies -> Shaper.parse("percent " + statement.word(3), 1));
    } else if (statement.is("rate-limit output") && statement.word(2).matches("\\d+")) {
      boolean drops = statement.wordAfter("exceed-action").equals("drop");
      set("police", on && drops, policies -> Shaper.parse(statement.word(2), 1));
    }
  }

  private void set(String kind, boolean on, Function<PolicyMaps, Shaper> limit) {
    if (on) {
      limits.put(kind, limit);
    } else {
      limits.remove(kind);
    }
  }

  Shaper shaper(PolicyMaps policies) {
    return limits.values().stream()
        .map(limit -> limit.apply(policies))
        .reduce(Shaper.NONE, Shaper::and);
  }
}
