package org.graceful.engine.assess;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Demand;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.rules.Breach;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/** Why a step is not acceptable. */
public sealed interface Violation {
  /** For people, without the step's own name. */
  String message();

  /** How far a utilisation is over its limit, or the share that is lost inside a step; else 0. */
  default double excess() {
    return 0;
  }

  /**
   * A channel is over a limit.
   *
   * @param inside the action that leads to it, or null if it is so after the step
   * @param causes the largest demands that the step moves onto the channel
   */
  record OverLimit(
      LinkLimits.Bound limit,
      Channel channel,
      double utilisation,
      @Nullable Action inside,
      List<Reroute> causes)
      implements Violation {

    @Override
    public double excess() {
      return utilisation - limit.utilisation();
    }

    @Override
    public String message() {
      // Two decimals could make a breach read "85%, over limit mlu 85%".
      boolean close = Units.percent(utilisation).equals(Units.percent(limit.utilisation()));
      return (inside == null ? "" : "inside the step, after '" + inside.label() + "', ")
          + channel.label()
          + " is at "
          + (close ? Percent.NEAREST.spell(utilisation, 8) : Units.percent(utilisation))
          + ", over "
          + limit.label();
    }
  }

  /** One more failure after the step would break a limit. */
  record OverFailureLimit(Limit limit, Failure failure) implements Violation {
    @Override
    public double excess() {
      return limit instanceof Limit.FailureMlu bound ? failure.mlu() - bound.utilisation() : 0;
    }

    @Override
    public String message() {
      return failure.message() + ", over " + limit.label();
    }
  }

  /**
   * Traffic has no path, and the change does not accept that.
   *
   * @param demands the largest of them
   * @param own whether all of it is from or to routers that the change has taken down
   */
  record Stranding(double rate, List<Demand> demands, boolean own) implements Violation {
    @Override
    public String message() {
      double shown = demands.stream().limit(3).mapToDouble(Demand::rate).sum();
      return Units.rate(rate)
          + " of traffic has no path: "
          + demands.stream().limit(3).map(Demand::label).collect(Collectors.joining(", "))
          + (demands.size() > 3 && shown < rate ? " and more" : "");
    }
  }

  /**
   * Between two actions of the step, traffic loops or has no path, and the change does not accept
   * that.
   *
   * @param share of all traffic
   */
  record LossInside(InnerLoss loss, double share) implements Violation {
    @Override
    public double excess() {
      return share;
    }

    @Override
    public String message() {
      return loss.message();
    }
  }

  /** The step is the first to end after the window has closed. */
  record Overrun(Duration total, Duration window) implements Violation {
    @Override
    public String message() {
      return "the steps take about %s, at %s per action plus the stated work, but the window is only %s long"
          .formatted(
              Units.duration(total), Units.duration(Timetable.PER_ACTION), Units.duration(window));
    }
  }

  /** The step is not allowed where it stands. */
  record BrokenRule(Breach breach) implements Violation {
    @Override
    public String message() {
      return breach.message();
    }
  }

  /** Applies the function for this kind. A new kind adds one, so that no caller overlooks it. */
  default <R> R match(
      Function<OverLimit, R> overLimit,
      Function<OverFailureLimit, R> overFailureLimit,
      Function<Stranding, R> stranding,
      Function<LossInside, R> lossInside,
      Function<Overrun, R> overrun,
      Function<BrokenRule, R> brokenRule) {
    if (this instanceof OverLimit each) {
      return overLimit.apply(each);
    } else if (this instanceof OverFailureLimit each) {
      return overFailureLimit.apply(each);
    } else if (this instanceof Stranding each) {
      return stranding.apply(each);
    } else if (this instanceof LossInside each) {
      return lossInside.apply(each);
    } else if (this instanceof Overrun each) {
      return overrun.apply(each);
    }
    return brokenRule.apply((BrokenRule) this);
  }
}
