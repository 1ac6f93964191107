package org.graceful.dsl.print;

import java.util.List;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.text.spelling.Rates;

/** Writes traffic declarations, each ending in a line feed. */
public final class TrafficPrinter {
  private TrafficPrinter() {}

  /** A block with one demand a line, under that name and for that network. */
  public static String inline(TrafficMatrix traffic, String name, String network) {
    StatementBuilder header = header(name, network);
    return (traffic.origin().isSynthetic() ? header.add("synthetic") : header)
        .withBlock(List.of(traffic.demands().map(TrafficPrinter::demand).toList()));
  }

  /** A declaration that names a traffic file, relative to the plan. */
  public static String fromFile(String name, String network, String path) {
    return header(name, network).add("from " + Words.path(path)) + "\n";
  }

  private static StatementBuilder header(String name, String network) {
    return new StatementBuilder("traffic", name).add("for " + Words.name(network));
  }

  private static String demand(Demand demand) {
    return Words.name(demand.from())
        + " -> "
        + Words.name(demand.to())
        + " "
        + Rates.format(demand.rate());
  }
}
