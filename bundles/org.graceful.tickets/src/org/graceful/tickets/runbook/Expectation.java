package org.graceful.tickets.runbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.OtherIgp;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.platform.RouterInterface;

/**
 * What a router should show after an {@link Instruction}. A direction stands for its sending end.
 * Back-outs share a procedure only if they expect the same, so none holds more than it says.
 */
public sealed interface Expectation {
  /** What follows "Expect". */
  String describe();

  /** The weight that the action sets. */
  record NewWeight(Protocol protocol, Action.SetMetric set) implements Expectation {
    @Override
    public String describe() {
      return "%s %s (was %s)"
          .formatted(LinkEnds.weightWord(protocol, set.levelOne()), set.after(), set.before());
    }
  }

  /** The weights of an end that are not simulated, at a drain's values or at their own. */
  record OtherWeights(Direction end, boolean drained) implements Expectation {
    /** What one of them should be. */
    public int valueOf(OtherWeight other) {
      return drained ? other.drainWeight() : other.weight();
    }

    @Override
    public String describe() {
      return values(": ");
    }

    /** Each weight's name and value, with that between them. */
    String values(String between) {
      return Prose.allOf(
          end.source().setup().otherWeights().stream()
              .map(other -> other.label() + between + valueOf(other))
              .toList());
    }
  }

  /** The weights of several ends, at least one, before or after the change. */
  record Weights(Protocol protocol, List<AtEnd> ends) implements Expectation {
    /** One of them. Level 1's counts only if the end has one of its own. */
    public record AtEnd(Direction end, int weight, int levelOne) {
      private String describe() {
        return weight
            + (end.source().levelOne() == null ? "" : " (" + levelOne + " in level 1)")
            + " on "
            + LinkEnds.describe(end);
      }
    }

    @Override
    public String describe() {
      return LinkEnds.weightWord(protocol, false)
          + " "
          + ends.stream().map(AtEnd::describe).collect(Collectors.joining(", "));
    }
  }

  /**
   * Whether the router turns transit traffic away, in the simulated IGP and in those others.
   *
   * @param lasting whether it is overloaded in the simulated IGP anyway, so that only the others
   *     change
   */
  record Overload(Protocol protocol, boolean on, List<OtherIgp> others, boolean lasting)
      implements Expectation {
    @Override
    public String describe() {
      String done = (on ? " set" : " cleared") + " for this router";
      return lasting
          ? "the overload" + done + " in " + otherLabels() + ", and " + mark() + " still set"
          : mark() + done + likewise();
    }

    /** What a person must do. */
    String work() {
      String what = lasting ? "the overload only in " + otherLabels() : mark() + likewise();
      return (on ? "Set " : "Clear ") + what + ".";
    }

    private String mark() {
      return protocol.isIsis() ? "the IS-IS overload bit" : "the OSPF maximum metric";
    }

    private String likewise() {
      return others.isEmpty() ? "" : ", and likewise in " + otherLabels();
    }

    private String otherLabels() {
      return Prose.allOf(others.stream().map(OtherIgp::label).toList());
    }
  }

  /**
   * An interface is shut.
   *
   * @param shownAs the router's words for that, if its platform is known
   */
  record Shut(RouterInterface attachment, Optional<String> shownAs) implements Expectation {
    @Override
    public String describe() {
      String subject =
          switch (attachment.role()) {
            case LINK, LINK_ON_SHARED_PORT -> "the interface";
            case PORT -> "the port";
            case MEMBER -> "the member out of the bundle and";
          };
      return subject + " shut" + shownAs.map(state -> ": \"" + state + "\"").orElse("");
    }
  }

  /** A setting of the routing process, in words. */
  record ProcessSetting(String words) implements Expectation {
    @Override
    public String describe() {
      return words;
    }
  }

  /** An interface is enabled, though its far end may not be yet. */
  record Enabled(RouterInterface attachment) implements Expectation {
    @Override
    public String describe() {
      return switch (attachment.role()) {
        case LINK, LINK_ON_SHARED_PORT -> "the interface enabled, but no adjacency yet";
        case PORT -> "the port enabled";
        case MEMBER -> "the member enabled, and back in the bundle once both ends are";
      };
    }
  }

  /** What is at the far end of a link: one router, or a LAN with several. */
  record Neighbour(String name, boolean isLan) {
    static Neighbour of(Direction end, Network network) {
      return new Neighbour(end.to(), !network.isRouter(end.to()));
    }
  }

  /** An interface is up, and in time has an adjacency. */
  record NewAdjacency(Direction end, Neighbour neighbour) implements Expectation {
    @Override
    public String describe() {
      return "the interface up, and an adjacency %s %s; wait for it"
          .formatted(neighbour.isLan() ? "across" : "with", neighbour.name());
    }
  }

  /** The router has these neighbours, and no others. */
  record Adjacencies(List<Neighbour> neighbours) implements Expectation {
    @Override
    public String describe() {
      return neighbours.isEmpty()
          ? "no adjacency"
          : neighbours.stream()
              .map(each -> (each.isLan() ? "the routers on " : "") + each.name())
              .collect(Collectors.joining(", ", "adjacencies with ", ""));
    }
  }

  /** A router has started. The state after the action says which links are in service. */
  record UpAndDrained() implements Expectation {
    @Override
    public String describe() {
      return "an adjacency on every link that is in service, and the router still drained";
    }
  }

  /** A router that is about to go down has no counters to read. */
  record NoLinkInService() implements Expectation {
    @Override
    public String describe() {
      return "no link in service";
    }
  }

  /**
   * The rates at an end, in bit/s and {@link Rounded}.
   *
   * @param atMost whether they may be lower, since routers choose among equal paths
   */
  record Traffic(Direction end, double out, double in, boolean atMost) implements Expectation {
    static Traffic of(Direction end, Loads loads) {
      Direction back = end.reversed();
      double out = Rounded.value(loads.load(end));
      double in = Rounded.value(loads.load(back));
      return new Traffic(
          end,
          out,
          in,
          out + in > 0 && (loads.dependsOnChoice(end) || loads.dependsOnChoice(back)));
    }

    @Override
    public String describe() {
      String rates =
          out + in == 0
              ? "only routing-protocol traffic"
              : "%s %s out and %s in"
                  .formatted(atMost ? "up to" : "about", Units.rate(out), Units.rate(in));
      return rates + " on " + LinkEnds.describe(end);
    }
  }

  /** The error counters stand still while a link is tested by pings, from this end or another. */
  record NoErrors(Direction end, boolean sendsPings) implements Expectation {
    @Override
    public String describe() {
      return (sendsPings ? "no ping lost and " : "") + "no new errors";
    }
  }

  /** The capacity that the action sets, on a link that is up or out of service. */
  record NewCapacity(Direction end, Action.SetCapacity set, boolean up) implements Expectation {
    @Override
    public String describe() {
      return "%s %s %s (was %s), once the work below is done"
          .formatted(
              LinkEnds.describe(end),
              up ? "up, with" : "still out of service, and set up for",
              Units.rate(set.after()),
              Units.rate(set.before()));
    }
  }
}
