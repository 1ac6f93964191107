package org.graceful.engine.assess;

import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Equipment;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * What would follow if one more thing failed.
 *
 * @param cutOff the traffic that would lose its path, beyond what is stranded already, and without
 *     what a failed router itself sends or receives
 */
public record Failure(Equipment failed, double mlu, @Nullable Channel hottest, double cutOff) {
  /** For people. */
  public String message() {
    return "if %s fails, MLU is %s".formatted(failed.label(), Units.percent(mlu))
        + (hottest == null ? "" : " on " + hottest.label())
        + (cutOff > 0 ? " and " + Units.rate(cutOff) + " is cut off" : "");
  }
}
