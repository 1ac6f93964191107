package org.graceful.engine.change;

import java.util.function.Function;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.text.spelling.Units;

/** A bound that holds after every step. Utilisations are fractions. */
public sealed interface Limit {
  /** For people: "limit mlu 85%". */
  String label();

  /** A bound on the utilisation of some channels, which also holds inside steps. */
  sealed interface OnUtilisation extends Limit {
    double utilisation();

    boolean covers(Channel channel);
  }

  /** Bounds every channel. */
  record Mlu(double utilisation) implements OnUtilisation {
    /** Lifts even the limit of capacity, as in the paper's problem. No plan can state this. */
    public static final Mlu NONE = new Mlu(Double.POSITIVE_INFINITY);

    @Override
    public boolean covers(Channel channel) {
      return true;
    }

    @Override
    public String label() {
      return "limit mlu " + Units.percent(utilisation);
    }
  }

  /** Bounds both directions of one link. It adds to a {@link Mlu} limit and never loosens it. */
  record OnLink(Link link, double utilisation) implements OnUtilisation {
    @Override
    public boolean covers(Channel channel) {
      return channel instanceof Direction direction && direction.link().equals(link);
    }

    @Override
    public String label() {
      return "limit " + link.label() + " " + Units.percent(utilisation);
    }
  }

  /** Bounds the MLU that any single failure would cause. */
  record FailureMlu(double utilisation) implements Limit {
    @Override
    public String label() {
      return "limit failure mlu " + Units.percent(utilisation);
    }
  }

  /** Bounds the traffic, in bit/s, that any single failure would cut off. */
  record FailureLoss(double rate) implements Limit {
    @Override
    public String label() {
      return "limit failure loss " + Units.rate(rate);
    }
  }

  /** Applies the function for this kind. A new kind adds one, so that no caller overlooks it. */
  default <R> R match(
      Function<Mlu, R> mlu,
      Function<OnLink, R> onLink,
      Function<FailureMlu, R> failureMlu,
      Function<FailureLoss, R> failureLoss) {
    if (this instanceof Mlu each) {
      return mlu.apply(each);
    } else if (this instanceof OnLink each) {
      return onLink.apply(each);
    } else if (this instanceof FailureMlu each) {
      return failureMlu.apply(each);
    }
    return failureLoss.apply((FailureLoss) this);
  }
}
