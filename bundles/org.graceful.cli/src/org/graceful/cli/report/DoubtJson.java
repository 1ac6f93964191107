package org.graceful.cli.report;

import org.graceful.dsl.values.Acceptance;
import org.graceful.plans.check.CheckedChange;

/** The doubts that bear on a change, in the JSON of {@code check} and {@code plan}. */
public final class DoubtJson {
  private DoubtJson() {}

  public static JsonFields addTo(JsonFields json, CheckedChange change) {
    return json.put(
        "doubts",
        change.doubts(),
        doubt ->
            new JsonFields()
                .put("code", doubt.code().id())
                .put("message", doubt.unknown())
                .put("reason", change.acceptanceOf(doubt).map(Acceptance::reason).orElse(null)));
  }
}
