package org.graceful.engine.calendar;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.WeeklySpan;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Units;

/**
 * How a change fares if it starts at one hour of the week.
 *
 * @param span from that hour, for as long as the order takes
 * @param outcome empty if the traffic has no sample for some of that time
 */
public record StartingHour(WeeklySpan span, Optional<Outcome> outcome) {

  /**
   * The best order for that time.
   *
   * @param peak its highest utilisation under any sample, inside steps too
   * @param bottleneck where that is, for people
   * @param fits whether it passes
   */
  public record Outcome(List<Operation> order, double peak, String bottleneck, boolean fits) {
    /** The peak, rounded up to a whole percent. */
    public String percent() {
      return Percent.UP.whole(peak);
    }
  }

  public boolean fits() {
    return outcome.filter(Outcome::fits).isPresent();
  }

  /** For people, in one line. */
  public String describe() {
    return span.label()
        + ": "
        + outcome
            .map(
                best ->
                    "peak %s on %s, takes %s, %s"
                        .formatted(
                            Units.percent(best.peak()),
                            best.bottleneck(),
                            Units.duration(span.length()),
                            best.fits() ? "fits" : "does not fit"))
            .orElse("the traffic has no samples for this time");
  }
}
