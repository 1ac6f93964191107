package org.graceful.ide.fixes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.rules.RuleChecker;

/**
 * Finds the best place for one step while the others keep their order.
 *
 * <p>All those orders pass through the same states: a prefix of the other steps, with or without
 * the moved one. Two sweeps over them give each place a ranking that only the checks inside steps
 * can worsen. Places are then simulated in full, the most promising first, until none can win.
 */
final class BestPlace {
  /** Steps times routers, summed over the full simulations. Only large changes reach it. */
  private static final int MOST_WORK = 50_000;

  private static final int FEWEST_TRIES = 4;

  private final Assessment written;
  private final Change change;
  private final Progress progress;
  private final int origin;
  private final Operation moved;
  private final List<Operation> others;

  /** The step's new index, and the order that results. */
  record Move(int index, Assessment order) {}

  private record State(double stranded, boolean unaccepted, double excess, double cost) {}

  private record Place(int index, Ranking atBest) {}

  BestPlace(Assessment written, int step, Progress progress) {
    this.written = written;
    this.progress = progress;
    change = written.change();
    origin = step;
    others = new ArrayList<>(written.order());
    moved = others.remove(step);
  }

  /** Empty if no place is better than the present one. */
  Optional<Move> find() {
    List<Place> places = estimate();
    Assessor assessor = new Assessor(change, progress.muted());
    int tries =
        Math.max(
            FEWEST_TRIES, MOST_WORK / written.steps().size() / change.network().nodes().size());
    Move best = new Move(origin, written);
    for (; tries > 0 && !places.isEmpty(); tries--) {
      Place place =
          places.stream()
              .reduce((one, other) -> other.atBest().beats(one.atBest()) ? other : one)
              .orElseThrow();
      if (!place.atBest().beats(Ranking.of(best.order()))) {
        break;
      }
      places.remove(place);
      Assessment order = assessor.assess(orderWithStepAt(place.index()));
      if (Ranking.beats(order, best.order())) {
        best = new Move(place.index(), order);
      }
    }
    return Optional.of(best).filter(move -> move.index() != origin);
  }

  /** The possible places, nearest first, so that the shorter move wins a tie. */
  private List<Place> estimate() {
    int partner = others.indexOf(moved.inverse());
    int first = moved.applies() ? 0 : partner + 1;
    int last = moved.applies() && partner >= 0 ? partner : others.size();
    Simulator simulator = new Simulator(change, progress);
    List<State> without = new ArrayList<>();
    for (int done = 1; done <= last; done++) {
      without.add(simulate(simulator, others.subList(0, done)));
    }
    List<State> with = new ArrayList<>();
    for (int done = first; done <= others.size(); done++) {
      progress.report(
          "Trying other places for " + moved.label(), (double) done / (others.size() + 1));
      with.add(simulate(simulator, orderWithStepAt(first).subList(0, done + 1)));
    }
    RuleChecker rules = new RuleChecker(change);
    List<Place> places = new ArrayList<>();
    for (int index = first; index <= last; index++) {
      List<State> states = new ArrayList<>(without.subList(0, index));
      states.addAll(with.subList(index - first, with.size()));
      places.add(new Place(index, rank(states, orderWithStepAt(index), rules)));
    }
    places.removeIf(place -> place.index() == origin);
    places.sort(Comparator.comparingInt(place -> Math.abs(place.index() - origin)));
    return places;
  }

  private State simulate(Simulator simulator, List<Operation> done) {
    progress.checkCancelled();
    Loads loads = simulator.simulate(change.stateAfter(done));

    return new State(
        loads.stranded(),
        loads.unacceptedStranded() > 0,
        written.limits().exceeded(loads).stream()
            .mapToDouble(LinkLimits.Reading::margin)
            .reduce(0, Math::max),
        loads.cost(change.objective().metric()));
  }

  private Ranking rank(List<State> states, List<Operation> order, RuleChecker rules) {
    boolean breaksRule = !rules.breaches(order).isEmpty();

    DoubleSummaryStatistics costs = states.stream().mapToDouble(State::cost).summaryStatistics();
    double excess = states.stream().mapToDouble(State::excess).max().orElse(0);
    double cost = change.objective().isPeak() ? costs.getMax() : costs.getAverage();
    return Ranking.of(
        change,
        breaksRule,
        breaksRule || excess > 0 || states.stream().anyMatch(State::unaccepted),
        order,
        Timetable.of(change, order, step -> 0),
        new Ranking.Traffic(
            states.stream().mapToDouble(State::stranded).sum(),
            excess,
            0,
            cost,
            costs.getAverage()));
  }

  private List<Operation> orderWithStepAt(int index) {
    List<Operation> order = new ArrayList<>(others);
    order.add(index, moved);
    return order;
  }
}
