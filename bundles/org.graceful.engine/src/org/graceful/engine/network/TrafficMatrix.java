package org.graceful.engine.network;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Immutable demands of one network, from routers by node index to targets by target index. */
public final class TrafficMatrix {
  private final String name;
  private final Network network;
  private final double[][] ratesByDestination;
  private final double total;
  private final TrafficOrigin origin;
  private final @Nullable TrafficSeries series;

  private TrafficMatrix(String name, Network network, double[][] ratesByDestination) {
    this.name = name;
    this.network = network;
    this.ratesByDestination = ratesByDestination;
    double sum = 0;
    for (double[] rates : ratesByDestination) {
      for (double rate : rates) {
        sum += rate;
      }
    }
    total = sum;
    origin = TrafficOrigin.MEASURED;
    series = null;
  }

  private TrafficMatrix(
      TrafficMatrix demands,
      String name,
      Network network,
      TrafficOrigin origin,
      @Nullable TrafficSeries series) {
    this.name = name;
    this.network = network;
    this.origin = origin;
    this.series = series;
    ratesByDestination = demands.ratesByDestination;
    total = demands.total;
  }

  /** Starts an empty matrix. */
  public static Builder builder(String name, Network network) {
    return new Builder(name, network);
  }

  /** The same demands on a network with the same nodes and destinations. */
  public TrafficMatrix on(Network other) {
    return new TrafficMatrix(
        this, name, other, origin, series == null ? null : series.map(sample -> sample.on(other)));
  }

  /**
   * The demands on a network that may have further nodes, without those from and to some routers.
   * One of those that has a successor there leaves them to that.
   */
  public TrafficMatrix on(Network other, Set<String> leftOut) {
    if (leftOut.isEmpty() && other.nodes().size() == network.nodes().size()) {
      return other == network ? this : on(other);
    }
    Builder kept = builder(name, other);
    demands()
        .map(
            demand ->
                new Demand(
                    other.successorOf(demand.from()),
                    other.successorOf(demand.to()),
                    demand.rate()))
        .filter(demand -> !leftOut.contains(demand.from()) && !leftOut.contains(demand.to()))
        .forEach(demand -> kept.add(demand.from(), demand.to(), demand.rate()));
    return new TrafficMatrix(
        kept.build(),
        name,
        other,
        origin,
        series == null ? null : series.map(sample -> sample.on(other, leftOut)));
  }

  /** The demands once the traffic of some routers has moved to others. */
  public TrafficMatrix moved(Map<String, String> successors) {
    Builder moved = builder(name, network);
    demands()
        .forEach(
            demand ->
                moved.add(
                    successors.getOrDefault(demand.from(), demand.from()),
                    successors.getOrDefault(demand.to(), demand.to()),
                    demand.rate()));
    return new TrafficMatrix(moved.build(), name, network, origin, series);
  }

  /** The same demands, and all samples of their series, with that origin. */
  public TrafficMatrix withOrigin(TrafficOrigin value) {
    return new TrafficMatrix(
        this,
        name,
        network,
        value,
        series == null ? null : series.map(sample -> sample.withOrigin(value)));
  }

  /** The same demands as a sample of a series. */
  TrafficMatrix takenFrom(TrafficSeries whole, String sampleName) {
    return new TrafficMatrix(this, sampleName, network, origin, whole);
  }

  /** For people: that the demands were estimated from counters, and how well they fit those. */
  public Optional<String> estimate() {
    return origin
        .fit()
        .map(
            fit -> "Traffic " + declaredName() + " is an estimate from interface counters. " + fit);
  }

  public TrafficOrigin origin() {
    return origin;
  }

  /** Its name or, for a sample, that of the series. */
  public String declaredName() {
    return series == null ? name : series.name();
  }

  /** The time series of which this is a sample, if it is one. */
  public Optional<TrafficSeries> series() {
    return Optional.ofNullable(series);
  }

  public String name() {
    return name;
  }

  public Network network() {
    return network;
  }

  /** The demand from a node index to a target index. */
  public double rate(int source, int destination) {
    double[] rates = ratesByDestination[destination];
    return rates.length == 0 ? 0 : rates[source];
  }

  /** Whether anything is sent to the target with that index. */
  public boolean hasTrafficTo(int destination) {
    return ratesByDestination[destination].length > 0;
  }

  /** All that the node with that index sends. */
  public double sentBy(int source) {
    return IntStream.range(0, ratesByDestination.length).mapToDouble(to -> rate(source, to)).sum();
  }

  /** All that the target with that index receives. */
  public double receivedBy(int destination) {
    return Arrays.stream(ratesByDestination[destination]).sum();
  }

  /** The sum of all demands. */
  public double total() {
    return total;
  }

  /** The smallest demand above zero, or 0 if there is none. */
  public double smallest() {
    return Arrays.stream(ratesByDestination)
        .flatMapToDouble(Arrays::stream)
        .filter(rate -> rate > 0)
        .min()
        .orElse(0);
  }

  /** The demands above zero, by source and then destination. */
  public Stream<Demand> demands() {
    return IntStream.range(0, network.nodes().size()).boxed().flatMap(this::demandsFrom);
  }

  private Stream<Demand> demandsFrom(int source) {
    String from = network.nodes().get(source).name();
    return IntStream.range(0, ratesByDestination.length)
        .filter(to -> rate(source, to) > 0)
        .mapToObj(to -> new Demand(from, network.targetName(to), rate(source, to)));
  }

  /** Collects demands. Those of one pair add up; a router's traffic to itself loads no link. */
  public static final class Builder {
    private final String name;
    private final Network network;
    private final double[][] rates;

    private Builder(String name, Network network) {
      this.name = name;
      this.network = network;
      rates = new double[network.targetCount()][0];
    }

    /** Adds a demand from a router to a router or a destination. */
    public Builder add(String from, String to, double rate) {
      return add(network.nodeIndex(from), network.targetIndex(to), rate);
    }

    /** Adds a demand from a node index to a target index. */
    public Builder add(int source, int destination, double rate) {
      if (!(rate >= 0 && Double.isFinite(rate))) {
        throw new IllegalArgumentException("not a rate: " + rate);
      }
      if (network.nodes().get(source) instanceof Lan
          || (destination < network.nodes().size()
              && network.nodes().get(destination) instanceof Lan)) {
        throw new IllegalArgumentException("a LAN neither sends nor receives");
      }
      if (rate > 0 && source != destination) {
        if (rates[destination].length == 0) {
          rates[destination] = new double[network.nodes().size()];
        }
        rates[destination][source] += rate;
      }
      return this;
    }

    public TrafficMatrix build() {
      return new TrafficMatrix(
          name, network, Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new));
    }
  }
}
