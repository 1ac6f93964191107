package org.graceful.engine.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSettings;
import org.jspecify.annotations.Nullable;

/**
 * One thing on a router that a change can alter. It goes by names, so that it is the same in every
 * change and in every copy of the network. A switch has the value 1 when it is on.
 */
sealed interface Setting {
  boolean existsIn(Network network);

  double valueIn(NetworkState state);

  /** Gives it a value, in a state in which it is still as declared. */
  void put(NetworkState state, double value);

  /** False for the weight of a shut link, so that states which route alike are the same. */
  default boolean countsIn(NetworkState state) {
    return true;
  }

  /** For people: what is out of service if it has that value. */
  default Optional<String> outage(double value) {
    return Optional.empty();
  }

  /** All that the job's actions can alter. */
  static Stream<Setting> of(Job job, Network network) {
    if (job instanceof RouterJob setting) {
      return Stream.of(new Reconfigured(setting));
    } else if (job.target() instanceof Router router) {
      return Stream.of(new Overload(router.name()), new RouterDown(router.name()));
    }
    List<Setting> settings = new ArrayList<>();
    if (job.target() instanceof Member member) {
      settings.add(new MemberDown(member.link(), member.name()));
    } else if (job instanceof Resize resize) {
      settings.add(new Capacity(resize.target().name()));
    }
    for (Link link : network.linksOf(job.target())) {
      settings.add(new Shut(link.name(), Shut.endsOf(link)));
      for (Direction out : network.weightedDirections(link)) {
        network.weightStatements().setTogether(out).forEach(each -> settings.add(Weight.of(each)));
        if (network.weightStatements().hasOwnLevelOne(out)) {
          settings.add(new LevelOneWeight(Weight.of(out)));
        }
      }
    }
    return settings.stream();
  }

  /** Its value is 0 while the router has its default, which may follow the capacity. */
  record Weight(String link, String from, String to) implements Setting {
    private static Weight of(Direction out) {
      return new Weight(out.name(), out.from(), out.to());
    }

    @Override
    public boolean countsIn(NetworkState state) {
      return !state.isShut(state.network().link(link).orElseThrow());
    }

    private Optional<Direction> in(Network network) {
      return network.link(link).stream()
          .flatMap(found -> found.directions().stream())
          .filter(out -> out.from().equals(from) && out.to().equals(to))
          .findFirst();
    }

    @Override
    public boolean existsIn(Network network) {
      return in(network).isPresent();
    }

    @Override
    public double valueIn(NetworkState state) {
      Direction out = in(state.network()).orElseThrow();
      return state.hasDefaultWeight(out) && out.source().defaultWeight() ? 0 : state.weight(out);
    }

    @Override
    public void put(NetworkState state, double value) {
      state.setTemporaryWeight(in(state.network()).orElseThrow(), (int) value);
    }
  }

  /** IS-IS level 1's own weight, beside that main one. */
  record LevelOneWeight(Weight main) implements Setting {
    @Override
    public boolean countsIn(NetworkState state) {
      return main.countsIn(state);
    }

    @Override
    public boolean existsIn(Network network) {
      return main.existsIn(network);
    }

    @Override
    public double valueIn(NetworkState state) {
      return state.levelOneWeight(main.in(state.network()).orElseThrow());
    }

    @Override
    public void put(NetworkState state, double value) {
      state.setTemporaryLevelOneWeight(main.in(state.network()).orElseThrow(), (int) value);
    }
  }

  /** Whether a link's interfaces are shut. */
  record Shut(String link, Set<String> ends) implements Setting {
    private static Set<String> endsOf(Link link) {
      return Set.of(link.first().node(), link.second().node());
    }

    @Override
    public boolean existsIn(Network network) {
      return network.link(link).map(Shut::endsOf).filter(ends::equals).isPresent();
    }

    @Override
    public double valueIn(NetworkState state) {
      return state.isShut(state.network().link(link).orElseThrow()) ? 1 : 0;
    }

    @Override
    public void put(NetworkState state, double value) {
      switchTo(this, state.network().link(link).orElseThrow(), state, value);
    }

    @Override
    public Optional<String> outage(double value) {
      return Optional.of("link " + link).filter(any -> value == 1);
    }
  }

  /** A link's capacity in bit/s. */
  record Capacity(String link) implements Setting {
    @Override
    public boolean existsIn(Network network) {
      return network.link(link).isPresent();
    }

    @Override
    public double valueIn(NetworkState state) {
      return state.capacity(state.network().link(link).orElseThrow().forward());
    }

    @Override
    public void put(NetworkState state, double value) {
      state.setCapacity(state.network().link(link).orElseThrow(), value);
    }
  }

  /** Whether a member of a bundle is shut. */
  record MemberDown(String link, String member) implements Setting {
    private Optional<Member> in(Network network) {
      return network.link(link).stream()
          .flatMap(bundle -> bundle.members().stream())
          .filter(each -> each.name().equals(member))
          .findFirst();
    }

    @Override
    public boolean existsIn(Network network) {
      return in(network).isPresent();
    }

    @Override
    public double valueIn(NetworkState state) {
      List<Member> up = state.membersUp(state.network().link(link).orElseThrow());
      return up.contains(in(state.network()).orElseThrow()) ? 0 : 1;
    }

    @Override
    public void put(NetworkState state, double value) {
      switchTo(this, in(state.network()).orElseThrow(), state, value);
    }

    @Override
    public Optional<String> outage(double value) {
      return Optional.of("member " + member + " of " + link).filter(any -> value == 1);
    }
  }

  /** Whether a router is out of service. */
  record RouterDown(String router) implements Setting {
    @Override
    public boolean existsIn(Network network) {
      return network.isRouter(router);
    }

    @Override
    public double valueIn(NetworkState state) {
      return state.isNodeUp(state.network().nodeIndex(router)) ? 0 : 1;
    }

    @Override
    public void put(NetworkState state, double value) {
      switchTo(this, state.network().router(router).orElseThrow(), state, value);
    }

    @Override
    public Optional<String> outage(double value) {
      return Optional.of("router " + router).filter(any -> value == 1);
    }
  }

  /** Whether a router turns transit traffic away. */
  record Overload(String router) implements Setting {
    @Override
    public boolean existsIn(Network network) {
      return network.isRouter(router);
    }

    @Override
    public double valueIn(NetworkState state) {
      return state.isOverloaded(state.network().nodeIndex(router)) ? 1 : 0;
    }

    @Override
    public void put(NetworkState state, double value) {
      state.setOverloaded(state.network().router(router).orElseThrow(), value == 1);
    }
  }

  /** Whether a job on a router as a whole is in effect. Only the job's names count. */
  record Reconfigured(RouterJob job) implements Setting {
    @Override
    public boolean existsIn(Network network) {
      return job.operatedRouters(network).stream().allMatch(network::isRouter);
    }

    @Override
    public double valueIn(NetworkState state) {
      RouterSettings now = state.settings(job.target().name());
      return job.appliedTo(now).equals(now) ? 1 : 0;
    }

    @Override
    public void put(NetworkState state, double value) {
      new Operation(job, value == 1).perform(state);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Reconfigured that && words().equals(that.words());
    }

    @Override
    public int hashCode() {
      return words().hashCode();
    }

    private String words() {
      return job.subject() + job.value();
    }
  }

  /** Another copy of the network may declare it that way already. */
  private static void switchTo(
      Setting down, Equipment equipment, NetworkState state, double value) {
    if (value > down.valueIn(state)) {
      state.takeOut(equipment);
    } else if (value < down.valueIn(state)) {
      state.putIn(equipment);
    }
  }
}
