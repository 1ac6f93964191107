package org.graceful.engine.change;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;

/**
 * One thing that a change does. A job is a switch on the network's state: jobs commute, so the set
 * of jobs in effect decides the state, whatever their order.
 */
public sealed interface Job
    permits SetWeight, Maintain, Add, Retire, Resize, TemporaryWeight, RouterJob {
  /** Puts the job into effect. */
  void apply(NetworkState state);

  /** Undoes {@link #apply}. */
  void revert(NetworkState state);

  /** The equipment that is worked on. */
  Equipment target();

  /** What a step names after its verb: a link direction, or the equipment. */
  default Object object() {
    return target();
  }

  /** The verb of its first operation in a plan. */
  String verb();

  /** What follows the verb, for people. */
  default String subject() {
    return target().label();
  }

  /** The link directions whose weight, capacity or availability it can change. */
  default List<Direction> footprint(Network network) {
    return network.linksOf(target()).stream().flatMap(link -> link.directions().stream()).toList();
  }

  /** The directions whose weight its commands can set, be it only for a drain. */
  default List<Direction> weightsSet(Network network) {
    return this instanceof Resize || target() instanceof Router ? List.of() : footprint(network);
  }

  /** The names of the routers that must be up to take its commands. */
  default Set<String> operatedRouters(Network network) {
    if (target() instanceof Router router) {
      return Set.of(router.name());
    }
    return footprint(network).stream()
        .map(Direction::from)
        .filter(network::isRouter)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Its operations, in the order in which they must run. */
  default List<Operation> operations() {
    return List.of(new Operation(this, true));
  }

  /** Applies the function for this kind. A new kind adds one, so that no caller overlooks it. */
  default <R> R match(
      Function<SetWeight, R> set,
      Function<Maintain, R> maintain,
      Function<Add, R> add,
      Function<Retire, R> retire,
      Function<Resize, R> resize,
      Function<TemporaryWeight, R> temporary,
      Function<RouterJob, R> router) {
    if (this instanceof SetWeight each) {
      return set.apply(each);
    } else if (this instanceof Maintain each) {
      return maintain.apply(each);
    } else if (this instanceof Add each) {
      return add.apply(each);
    } else if (this instanceof Retire each) {
      return retire.apply(each);
    } else if (this instanceof Resize each) {
      return resize.apply(each);
    } else if (this instanceof RouterJob each) {
      return router.apply(each);
    }
    return temporary.apply((TemporaryWeight) this);
  }
}
