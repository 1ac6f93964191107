package org.graceful.plans.tuning;

import java.util.List;
import java.util.OptionalDouble;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficOrigin;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.tuning.traffic.SyntheticTraffic;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.text.spelling.Units;

/**
 * How to make a matrix: draw it from a model or take an existing one, scale it, then perturb it.
 *
 * @param mlu what the network's weights give before the perturbation. If empty, a drawn matrix gets
 *     50% and an existing one keeps its rates.
 * @param perturbation the paper's p_f, from 0 to 1
 */
public record TrafficRecipe(Origin origin, OptionalDouble mlu, double perturbation, long seed) {
  private static final double USUAL_MLU = 0.5;

  /** Beyond this, a target is taken for a typing error. */
  private static final double HIGHEST_MLU = 10;

  /** Where the demands come from. */
  public sealed interface Origin {
    /** What to call the new matrix, unless the user gives a name. */
    String usualName();
  }

  /** A random model. */
  public record Drawn(TrafficModel model) implements Origin {
    @Override
    public String usualName() {
      return model.keyword();
    }
  }

  /** A matrix that the plan has. */
  public record Existing(TrafficMatrix matrix) implements Origin {
    @Override
    public String usualName() {
      return matrix.name() + "_varied";
    }
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, if values do not fit. */
  public TrafficRecipe {
    mlu = mlu.isEmpty() && origin instanceof Drawn ? OptionalDouble.of(USUAL_MLU) : mlu;
    if (!(mlu.orElse(1) > 0 && mlu.orElse(1) <= HIGHEST_MLU)) {
      throw new IllegalArgumentException("the target MLU must be above 0% and at most 1000%");
    }
    if (!(perturbation >= 0 && perturbation <= 1)) {
      throw new IllegalArgumentException("the perturbation factor must be between 0 and 1");
    }
  }

  /** Makes the matrix for the source's network. */
  public GeneratedTraffic generate(TuningSource source, String name, Progress progress) {
    Network network = source.network();
    progress.report("Drawing demands", 0);
    TrafficMatrix matrix =
        origin instanceof Existing existing
            ? existing.matrix()
            : SyntheticTraffic.draw(name, network, ((Drawn) origin).model(), seed);
    if (matrix.total() == 0) {
      throw new IllegalArgumentException("traffic " + matrix.name() + " has no demands");
    }
    progress.checkCancelled();
    progress.report("Scaling demands", 0.5);
    if (mlu.isPresent()) {
      matrix = SyntheticTraffic.scaleToMlu(network, matrix, mlu.getAsDouble());
    }
    matrix = SyntheticTraffic.shorten(SyntheticTraffic.perturb(name, matrix, perturbation, seed));
    progress.checkCancelled();
    if (mlu.isPresent() || perturbation > 0) {
      matrix = matrix.withOrigin(TrafficOrigin.synthetic(describe()));
    }
    double reached =
        new Simulator(network, List.of(matrix)).cost(new NetworkState(network), Metric.MLU);
    return new GeneratedTraffic(source, matrix, describe(), reached);
  }

  private String describe() {
    return (origin instanceof Existing existing
            ? "from " + existing.matrix().name()
            : ((Drawn) origin).model().keyword() + " model")
        + (mlu.isPresent() ? ", scaled to mlu " + Units.percent(mlu.getAsDouble()) : "")
        + (perturbation > 0 ? ", perturbed by " + Units.decimal(perturbation, 6) : "")
        + ", seed "
        + seed;
  }
}
