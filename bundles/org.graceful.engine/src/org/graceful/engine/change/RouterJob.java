package org.graceful.engine.change;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSettings;
import org.graceful.text.spelling.Units;

/** A lasting change to a router as a whole, which stays up meanwhile. It is one action. */
public sealed interface RouterJob extends Job {

  @Override
  Router target();

  /** The words that follow the router's name in a step. */
  String setting();

  /** The router's settings with the job in effect. */
  RouterSettings appliedTo(RouterSettings now);

  /** The same without it. */
  RouterSettings revertedIn(RouterSettings now, RouterSettings declared);

  /** For people, what follows the step's own words: " to 400G". */
  default String value() {
    return "";
  }

  @Override
  default void apply(NetworkState state) {
    state.reconfigure(target().name(), this::appliedTo);
  }

  @Override
  default void revert(NetworkState state) {
    state.reconfigure(
        target().name(), now -> revertedIn(now, state.network().settingsOf(target().name())));
  }

  @Override
  default Object object() {
    return new Subject(target().name(), setting());
  }

  @Override
  default String verb() {
    return "set";
  }

  @Override
  default String subject() {
    return target().label() + " " + setting();
  }

  /** What a step names after its verb. */
  record Subject(String router, String setting) {}

  /** Sets an overload that passes that much between areas or levels, or clears the one it has. */
  record Overload(Router target, boolean on, Passing passing) implements RouterJob {
    @Override
    public String setting() {
      return on ? "overloaded" : "not overloaded";
    }

    @Override
    public String value() {
      return passing.words().isEmpty() ? "" : " " + passing.words();
    }

    @Override
    public RouterSettings appliedTo(RouterSettings now) {
      return now.withOverload(on, passing);
    }

    @Override
    public RouterSettings revertedIn(RouterSettings now, RouterSettings declared) {
      return now.withOverload(declared.overloaded(), declared.passing());
    }
  }

  /**
   * Changes the reference bandwidth, and so all the router's default weights at once.
   *
   * @param weights by link: the new defaults that the network does not say how to derive
   */
  record Reference(Router target, double before, double after, Map<String, Integer> weights)
      implements RouterJob {
    public Reference {
      weights = Map.copyOf(weights);
    }

    @Override
    public String setting() {
      return "reference";
    }

    @Override
    public String value() {
      return " to " + Units.rate(after);
    }

    @Override
    public RouterSettings appliedTo(RouterSettings now) {
      return now.withReference(after, weights);
    }

    @Override
    public RouterSettings revertedIn(RouterSettings now, RouterSettings declared) {
      return now.withReference(0, Map.of());
    }
  }

  /** Lets a router with narrow IS-IS metrics send and read wide ones too. */
  record Transition(Router target) implements RouterJob {
    @Override
    public String setting() {
      return "transition";
    }

    @Override
    public RouterSettings appliedTo(RouterSettings now) {
      return now.withTransition(true);
    }

    @Override
    public RouterSettings revertedIn(RouterSettings now, RouterSettings declared) {
      return now.withTransition(declared.transition());
    }
  }

  /**
   * Gives a router wide IS-IS metrics alone.
   *
   * @param weights by link: the configured metrics that it has so far sent as 63
   */
  record Wide(Router target, Map<String, Integer> weights) implements RouterJob {
    public Wide {
      weights = Map.copyOf(weights);
    }

    @Override
    public String setting() {
      return "wide";
    }

    @Override
    public RouterSettings appliedTo(RouterSettings now) {
      return now.withStyle(Protocol.ISIS_WIDE, weights);
    }

    @Override
    public RouterSettings revertedIn(RouterSettings now, RouterSettings declared) {
      return now.withStyle(declared.style(), Map.of());
    }
  }

  /**
   * Moves all traffic that enters or leaves the network at a router to the one that replaces it.
   */
  record MoveTraffic(Router target, Router successor) implements RouterJob {
    /** The {@link #setting} of such a job. */
    public static String settingFor(String successor) {
      return "to " + successor;
    }

    @Override
    public String setting() {
      return settingFor(successor.name());
    }

    @Override
    public String verb() {
      return "move";
    }

    @Override
    public String subject() {
      return "traffic from " + target.name() + " " + setting();
    }

    @Override
    public Set<String> operatedRouters(Network network) {
      return new LinkedHashSet<>(List.of(target.name(), successor.name()));
    }

    @Override
    public RouterSettings appliedTo(RouterSettings now) {
      return now.withSuccessor(successor.name());
    }

    @Override
    public RouterSettings revertedIn(RouterSettings now, RouterSettings declared) {
      return now.withSuccessor(null);
    }
  }

  /** Applies the function for this kind. A new kind adds one, so that no caller overlooks it. */
  default <R> R matchSetting(
      Function<Overload, R> overload,
      Function<Reference, R> reference,
      Function<Transition, R> transition,
      Function<Wide, R> wide,
      Function<MoveTraffic, R> move) {
    if (this instanceof Overload each) {
      return overload.apply(each);
    } else if (this instanceof Reference each) {
      return reference.apply(each);
    } else if (this instanceof Transition each) {
      return transition.apply(each);
    } else if (this instanceof Wide each) {
      return wide.apply(each);
    }
    return move.apply((MoveTraffic) this);
  }
}
