package org.graceful.engine.search.anneal;

import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.rules.OrderPrefix;

/**
 * Takes one step, or a few neighbouring ones, past the others one by one. That takes one routed
 * state for each, and stops once it has clearly gone too far. The new place is drawn with its
 * Boltzmann weight. The states within a block are routed only there, and may still refuse it.
 *
 * <p>Going to earlier places is the mirror image of going to later ones, so all is said in the
 * direction of travel.
 */
final class BlockMove {
  private static final int QUANTILES = 1024;

  /** Taking the lowest of energy plus Gumbel noise draws a place with its Boltzmann weight. */
  private static final double[] GUMBEL =
      IntStream.range(0, QUANTILES)
          .mapToDouble(i -> StrictMath.log(-StrictMath.log((i + 0.5) / QUANTILES)))
          .toArray();

  /**
   * A block's place is only a guess, so it is tried even if it seems this many temperatures worse.
   */
  private static final double BENEFIT_OF_DOUBT = 3;

  private final RoutedOrder order;
  private final ScoredStates known;
  private final Random random;

  /** The states that the move would lead through, from the one behind the block on. */
  private int[] way = {};

  /** The index of the state behind the block, and 1 if it goes to later places, or -1. */
  private int rear;

  private int direction;
  private int length;

  /** What passing the steps up to the drawn place adds to the energy. */
  private double passingEnergy;

  BlockMove(RoutedOrder order, ScoredStates known, Random random) {
    this.order = order;
    this.known = known;
    this.random = random;
  }

  /**
   * Moves the steps between two states, given by their indexes, at most up to a third. False if
   * they stay.
   */
  boolean make(int behind, int ahead, int farthest, RoundParameters parameters) {
    rear = behind;
    direction = Integer.signum(ahead - behind);
    length = Math.abs(ahead - behind);
    int reach = Math.abs(farthest - behind);
    way = way.length > reach ? way : new int[reach + 1];
    way[0] = state(0);
    OrderPrefix sofar = order.prefixAt(rear);
    int passed = drawPlace(sofar, reach - length, parameters);
    if (passed == 0 || length > 1 && !acceptsInnerStates(sofar, passed, parameters)) {
      return false;
    }
    int end = rear + direction * (length + passed);
    order.exchange(Math.min(rear, end), ahead, Math.max(rear, end));
    for (int i = 1; i < length + passed; i++) {
      order.setState(rear + direction * i, way[i]);
    }
    return true;
  }

  /** How many steps the block is to pass. */
  private int drawPlace(OrderPrefix sofar, int room, RoundParameters parameters) {
    Energy energy = parameters.energy();
    double temperature = parameters.temperature();
    double inner = innerEnergy(energy);
    double lowest = temperature * (length == 1 ? noise() : BENEFIT_OF_DOUBT);
    double change = 0;
    double leastChange = 0;
    int drawn = 0;
    int passed = 0;
    while (passed < room
        && change <= leastChange + parameters.patience() * temperature
        && take(sofar, length + passed++)) {
      int landing = state(length + passed);
      way[passed] = known.route(sofar.inEffect(), way[passed - 1], landing);
      change += energyOf(way[passed], energy) - energyOf(state(length + passed - 1), energy);
      leastChange = Math.min(leastChange, change);
      double total =
          change + (length - 1) * energyOf(landing, energy) - inner + temperature * noise();
      if (total < lowest && allowsBlock(sofar)) {
        lowest = total;
        drawn = passed;
        passingEnergy = change;
      }
    }
    toggle(sofar, length, length + passed);
    return drawn;
  }

  /** By the Metropolis rule. */
  private boolean acceptsInnerStates(OrderPrefix sofar, int passed, RoundParameters parameters) {
    double change = passingEnergy - innerEnergy(parameters.energy());
    toggle(sofar, length, length + passed);
    for (int i = 1; i < length; i++) {
      sofar.toggle(operation(i - 1));
      way[passed + i] = known.route(sofar.inEffect(), way[passed + i - 1], state(length + passed));
      change += energyOf(way[passed + i], parameters.energy());
    }
    toggle(sofar, 0, length - 1);
    toggle(sofar, length, length + passed);
    return change <= 0 || random.nextDouble() < StrictMath.exp(-change / parameters.temperature());
  }

  private double innerEnergy(Energy energy) {
    double sum = 0;
    for (int i = 1; i < length; i++) {
      sum += energyOf(state(i), energy);
    }
    return sum;
  }

  private boolean allowsBlock(OrderPrefix sofar) {
    boolean allowed = true;
    for (int step = 0; step < length; step++) {
      allowed &= take(sofar, step);
    }
    toggle(sofar, 0, length);
    return allowed;
  }

  /** Does the step or, going to earlier places, takes it back. False if it breaks a rule there. */
  private boolean take(OrderPrefix sofar, int step) {
    int operation = operation(step);
    boolean allowedBefore = sofar.allows(operation);
    sofar.toggle(operation);
    return direction > 0 ? allowedBefore : sofar.allows(operation);
  }

  private void toggle(OrderPrefix sofar, int fromStep, int toStep) {
    for (int step = fromStep; step < toStep; step++) {
      sofar.toggle(operation(step));
    }
  }

  /** The present order's state that many steps from the rear. */
  private int state(int steps) {
    return order.state(rear + direction * steps);
  }

  /** The operation between that state and the next. */
  private int operation(int steps) {
    return order.operation(direction > 0 ? rear + steps : rear - steps - 1);
  }

  private double energyOf(int state, Energy energy) {
    return energy.ofState(known.score(state));
  }

  private double noise() {
    return GUMBEL[random.nextInt(QUANTILES)];
  }
}
