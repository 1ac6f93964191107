package org.graceful.dsl.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.WeightEntry;
import org.graceful.dsl.gnl.WeightsDecl;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.WeightPair;
import org.graceful.engine.network.DefaultWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.text.spelling.Prose;

/** A block of new weights. */
record WeightsReader(Reporter reporter) {
  /** The weights that differ from the network's, as listed; nothing if an entry has an error. */
  Optional<WeightSet> read(WeightsDecl weights, Network network) {
    return read(weights, network, network);
  }

  /**
   * The same for a change, after which the routers have the styles of metrics of the second
   * network.
   */
  Optional<WeightSet> read(WeightsDecl weights, Network network, Network styles) {
    HopReader hops = new HopReader(reporter, network);
    Map<Direction, WeightEntry> seen = new HashMap<>();
    List<SetWeight> jobs = new ArrayList<>();
    List<WeightPair> pairs = new ArrayList<>();
    boolean sound = true;
    for (WeightEntry entry : weights.getEntries()) {
      List<Direction> directions = hops.read(entry.getHop());
      Optional<Integer> weight =
          new NumberReader(reporter)
              .weight(entry, Literals.WEIGHT_ENTRY__VALUE, HopReader.narrowest(styles, directions));
      if (directions.isEmpty() || isRepeated(entry, directions, seen) || weight.isEmpty()) {
        sound = false;
        continue;
      }
      DefaultWeight uncovered =
          entry.isImplicit() ? new DefaultWeight(weight.get(), reference(entry)) : null;
      List<SetWeight> differing =
          directions.stream()
              .filter(
                  way ->
                      way.source().weight() != weight.get()
                          || entry.isImplicit() && !way.source().defaultWeight())
              .map(way -> new SetWeight(way, weight.get(), uncovered))
              .toList();
      Optional<String> obstacle =
          differing.stream().flatMap(job -> job.obstacle(network).stream()).findFirst();
      if (obstacle.isPresent()
          || entry.getReference() != null && Objects.requireNonNull(uncovered).reference() == 0) {
        obstacle.ifPresent(
            reason ->
                reporter.report(
                    reporter.at(entry),
                    Code.IMPOSSIBLE_JOB,
                    Prose.sentence(reason) + " Leave 'default' out."));
        sound = false;
      }
      if (differing.isEmpty()) {
        reporter.report(
            reporter.at(entry, Literals.WEIGHT_ENTRY__VALUE),
            Code.NO_EFFECT,
            "The network has this weight already, so it takes no step.");
      } else if (differing.size() > 1) {
        pairs.add(new WeightPair(differing.get(0), differing.get(1)));
      }
      jobs.addAll(differing);
    }
    return sound ? Optional.of(new WeightSet(jobs, pairs)) : Optional.empty();
  }

  private double reference(WeightEntry entry) {
    return entry.getReference() == null
        ? 0
        : new NumberReader(reporter).capacity(entry, Literals.WEIGHT_ENTRY__REFERENCE).orElse(0.0);
  }

  private boolean isRepeated(
      WeightEntry entry, List<Direction> directions, Map<Direction, WeightEntry> seen) {
    for (Direction direction : directions) {
      WeightEntry earlier = seen.putIfAbsent(direction, entry);
      if (earlier != null) {
        int line = reporter.document().locate(earlier).line();
        reporter.report(
            reporter.at(entry.getHop()),
            Code.REPEATED_SETTING,
            "This weight is already given on line " + line + ". Keep one.");
        return true;
      }
    }
    return false;
  }
}
