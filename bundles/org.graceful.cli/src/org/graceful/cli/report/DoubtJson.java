package org.graceful.cli.report;

import org.graceful.dsl.values.Acceptance;
import org.graceful.engine.change.Change;
import org.graceful.plans.check.CheckedChange;

/** What is uncertain about a change, in the JSON of {@code check} and {@code plan}. */
public final class DoubtJson {
  private DoubtJson() {}

  public static JsonFields addEstimates(JsonFields json, Change change) {
    return change.estimates().isEmpty() ? json : json.strings("estimates", change.estimates());
  }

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
