package org.graceful.engine.estimation;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * An estimated matrix, and how it compares with the counters.
 *
 * @param links each direction of each link that is in service or measured
 * @param edges each measured rate into or out of the network
 * @param edgeRouters how many routers have such a rate
 */
public record TrafficEstimate(
    TrafficMatrix matrix, List<CounterFit> links, List<CounterFit> edges, int edgeRouters) {
  private static final int MOST_NAMED = 3;

  public TrafficEstimate {
    links = List.copyOf(links);
    edges = List.copyOf(edges);
  }

  /** The links and edges with that verdict. */
  public List<CounterFit> with(CounterFit.Verdict verdict) {
    return Stream.concat(links.stream(), edges.stream())
        .filter(fit -> fit.verdict() == verdict)
        .toList();
  }

  private List<CounterFit> measured() {
    return links.stream().filter(fit -> !fit.readings().isEmpty()).toList();
  }

  /** The differences on all measured links as a share of their load. */
  public double error() {
    double load = measured().stream().mapToDouble(CounterFit::measured).sum();
    double off =
        measured().stream().mapToDouble(fit -> Math.abs(fit.estimated() - fit.measured())).sum();
    return load == 0 ? 0 : off / load;
  }

  /** The fit in a few sentences, which stay with the matrix wherever it is used. */
  public String summary() {
    String edge =
        edgeRouters == 0
            ? "no edge rates"
            : "edge rates at %s of %s"
                .formatted(edgeRouters, Units.count(matrix.network().routers().size(), "router"));
    String fit =
        measured().isEmpty()
            ? "It rests on %s and on no link's rate.".formatted(edge)
            : "It differs from the rates of %s of %s by %s of their load, with %s."
                .formatted(
                    measured().size(),
                    Units.count(links.size(), "link direction"),
                    Percent.NEAREST.spell(error(), 1),
                    edge);
    List<String> unexplained =
        with(CounterFit.Verdict.UNEXPLAINED).stream().map(CounterFit::label).toList();
    return unexplained.isEmpty()
        ? fit
        : fit + " No matrix explains the rate of " + Prose.allOf(unexplained, MOST_NAMED) + ".";
  }
}
