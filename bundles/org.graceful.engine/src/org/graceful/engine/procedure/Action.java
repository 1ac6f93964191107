package org.graceful.engine.procedure;

import java.util.function.Function;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Units;

/** The smallest thing that an operator does. A ticket turns each into commands. */
public sealed interface Action {
  /** For people: "drain a -> b (C1) to weight 65534". */
  String label();

  /** Why a weight is set. */
  enum Purpose {
    /** The weight that the change, or its back-out, asks for. */
    TARGET,
    /** A stop on the way that keeps routers from looping. */
    INTERMEDIATE,
    /** Moves traffic off a link, or keeps it off a link that is about to be enabled. */
    DRAIN,
    /** Lets traffic back after a drain. */
    RESTORE
  }

  /**
   * Sets the weight at the direction's sending router.
   *
   * @param levelOne whether it is IS-IS level 1's own weight; if not, it is that of all the link's
   *     levels that have none of their own
   */
  record SetMetric(Direction direction, int before, int after, Purpose purpose, boolean levelOne)
      implements Action {

    @Override
    public String label() {
      String verb =
          switch (purpose) {
            case DRAIN -> "drain ";
            case RESTORE -> "restore ";
            case TARGET, INTERMEDIATE -> "set ";
          };
      String kind = purpose == Purpose.INTERMEDIATE ? " to intermediate weight " : " to weight ";
      return verb + direction.label() + (levelOne ? " in level 1" : "") + kind + after;
    }
  }

  /** Enables or shuts a link at both ends. */
  record SwitchLink(Link link, boolean up) implements Action {
    @Override
    public String label() {
      return (up ? "enable " : "shut ") + link.label();
    }
  }

  /** Enables or shuts one member of a bundle at both ends. */
  record SwitchMember(Link bundle, Member member, boolean up) implements Action {
    @Override
    public String label() {
      return (up ? "enable " : "shut ") + member.label();
    }
  }

  /** Sets or clears the IS-IS overload bit, or OSPF's maximum metric. */
  record SetOverload(Router router, boolean on) implements Action {
    @Override
    public String label() {
      return (on ? "drain " : "restore ") + router.label();
    }
  }

  /** A drained router leaves the network, or joins it drained. */
  record SwitchRouter(Router router, boolean up) implements Action {
    @Override
    public String label() {
      return up ? "bring " + router.label() + " up" : "take " + router.label() + " down";
    }
  }

  /** A link's capacity changes while it stays up. */
  record SetCapacity(Link link, double before, double after) implements Action {
    @Override
    public String label() {
      return "resize " + link.label() + " to " + Units.rate(after);
    }
  }

  /** Puts a job on a router as a whole into effect, or undoes it. */
  record Reconfigure(RouterJob job, boolean applies) implements Action {
    @Override
    public String label() {
      return new Operation(job, applies).label() + (applies ? job.value() : "");
    }
  }

  /** Applies the function for this kind. A new kind adds one, so that no caller overlooks it. */
  default <R> R match(
      Function<SetMetric, R> metric,
      Function<SwitchLink, R> link,
      Function<SwitchMember, R> member,
      Function<SetOverload, R> overload,
      Function<SwitchRouter, R> router,
      Function<SetCapacity, R> capacity,
      Function<Reconfigure, R> setting) {
    if (this instanceof SetMetric each) {
      return metric.apply(each);
    } else if (this instanceof SwitchLink each) {
      return link.apply(each);
    } else if (this instanceof SwitchMember each) {
      return member.apply(each);
    } else if (this instanceof SetOverload each) {
      return overload.apply(each);
    } else if (this instanceof SwitchRouter each) {
      return router.apply(each);
    } else if (this instanceof Reconfigure each) {
      return setting.apply(each);
    }
    return capacity.apply((SetCapacity) this);
  }
}
