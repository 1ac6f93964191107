package org.graceful.engine.search.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * Every way to take some steps out of a stretch of the order and weave them back in, both parts
 * keeping their own sequence.
 *
 * <p>Each way is a path through a grid of states, so pricing each state once prices all of them.
 * One is drawn with its Boltzmann weight. States are either routed, or guessed by assuming that a
 * step moves the same traffic as where it stands now, which is far cheaper and mostly close.
 */
final class Interleaving {
  private static final double BARRED = Double.POSITIVE_INFINITY;

  /** A way that is worse by this many temperatures is as good as never drawn. */
  private static final double NEGLIGIBLE = 12;

  private final EvaluatedOrder current;
  private final MoveEvaluator evaluator;
  private final RoundParameters parameters;
  private final OrderPrefix sofar;

  /** Positions in the present order. */
  private final int[] taken;

  private final int[] kept;

  /** By cell: the free energy of arriving by a taken or by a kept step, and the state's energy. */
  private final double[] byTaken;

  private final double[] byKept;
  private final double[] energies;

  /** By cell: what the arriving step itself adds. */
  private final double[] byTakenStep;

  private final double[] byKeptStep;

  /** One step of a way: its position in the present order, and the energy expected after it. */
  record Drawn(int position, double energy) {}

  Interleaving(
      EvaluatedOrder current,
      StepSelection selection,
      boolean guessing,
      MoveEvaluator evaluator,
      RoundParameters parameters) {
    this.current = current;
    this.evaluator = evaluator;
    this.parameters = parameters;
    sofar = current.progressionBefore(selection.from());
    taken = selection.steps().stream().toArray();
    kept =
        IntStream.range(selection.from(), selection.to())
            .filter(step -> !selection.steps().get(step))
            .toArray();
    energies = new double[selection.cells()];
    byTaken = new double[energies.length];
    byKept = new double[energies.length];
    byTakenStep = new double[energies.length];
    byKeptStep = new double[energies.length];
    Arrays.fill(byTaken, BARRED);
    Arrays.fill(byKept, BARRED);
    LoadVector rowStart = current.loadsBefore(selection.from()).copy();
    for (int row = 0; row <= taken.length; row++) {
      priceRow(row, guessing ? rowStart.copy() : null);
      if (row < taken.length) {
        sofar.toggle(current.operation(taken[row]));
        current.addEffect(taken[row], rowStart);
      }
    }
  }

  private void priceRow(int row, @Nullable LoadVector guess) {
    int width = kept.length + 1;
    for (int column = 0; column < width; column++) {
      int cell = row * width + column;
      double total = cell == 0 ? 0 : arrive(row, column, guess);
      if (row < taken.length && sofar.allows(current.operation(taken[row]))) {
        byTaken[cell + width] = total;
      }
      if (column < kept.length) {
        byKept[cell + 1] = sofar.allows(current.operation(kept[column])) ? total : BARRED;
        sofar.toggle(current.operation(kept[column]));
        if (guess != null) {
          current.addEffect(kept[column], guess);
        }
      }
    }
    for (int step : kept) {
      sofar.toggle(current.operation(step));
    }
  }

  /** The free energy of all ways up to and including the cell. */
  private double arrive(int row, int column, @Nullable LoadVector guess) {
    int cell = row * (kept.length + 1) + column;
    if (byTaken[cell] == BARRED && byKept[cell] == BARRED) {
      return BARRED;
    }
    byTakenStep[cell] = row == 0 ? 0 : stepEnergy(taken[row - 1]);
    byKeptStep[cell] = column == 0 ? 0 : stepEnergy(kept[column - 1]);
    byTaken[cell] += byTakenStep[cell];
    byKept[cell] += byKeptStep[cell];
    JobSet state = sofar.inEffect();
    energies[cell] =
        parameters
            .energy()
            .ofState(guess == null ? evaluator.read(state) : evaluator.guess(state, guess));
    double gap = Math.abs(byTaken[cell] - byKept[cell]) / parameters.temperature();
    double both =
        gap > NEGLIGIBLE ? 0 : parameters.temperature() * StrictMath.log(1 + StrictMath.exp(-gap));
    return Math.min(byTaken[cell], byKept[cell]) - both + energies[cell];
  }

  private double stepEnergy(int step) {
    int operation = current.operation(step);
    Ordering ordering = current.ordering();
    HiddenLoad hidden =
        parameters.deferred()
            ? evaluator.knownHidden(ordering.jobOf(operation), sofar.inEffect())
            : HiddenLoad.NONE;
    return parameters.energy().ofStep(operation, ordering.down(sofar.inEffect()), hidden);
  }

  /** One way through the stretch. */
  List<Drawn> draw(Random random) {
    Drawn[] way = new Drawn[taken.length + kept.length];
    int row = taken.length;
    int column = kept.length;
    for (int step = way.length - 1; step >= 0; step--) {
      int cell = row * (kept.length + 1) + column;
      double gap = (byTaken[cell] - byKept[cell]) / parameters.temperature();
      boolean byTakenOne =
          Math.abs(gap) > NEGLIGIBLE
              ? gap < 0
              : random.nextDouble() * (1 + StrictMath.exp(gap)) < 1;
      way[step] =
          new Drawn(
              byTakenOne ? taken[--row] : kept[--column],
              energies[cell] + (byTakenOne ? byTakenStep : byKeptStep)[cell]);
    }
    return List.of(way);
  }
}
