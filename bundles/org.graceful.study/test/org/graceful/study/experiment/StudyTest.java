package org.graceful.study.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graceful.engine.Progress;
import org.graceful.engine.Sketch;
import org.graceful.engine.change.Metric;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static final Testbed TESTBED = Testbed.of(Sketch.paper().network());
  private static final StudyDesign DESIGN =
      new StudyDesign(
          List.of(Metric.MLU),
          List.of(TrafficModel.LOGNORMAL),
          List.of(0.9),
          List.of(3),
          true,
          1,
          0.01,
          16);

  private static List<Outcome> run(int first, int last, int threads) {
    List<Outcome> outcomes = new ArrayList<>();
    new Study(TESTBED, DESIGN).run(first, last, threads, Progress.NONE, outcomes::addAll);
    return outcomes;
  }

  @Test
  void noSchemeBeatsTheExactOneAndAllAreMeasuredAgainstTheSameNaiveOrder() {
    Map<List<Object>, List<Outcome>> trials =
        run(1, 3, 2).stream()
            .collect(Collectors.groupingBy(each -> List.of(each.experiment(), each.point())));

    assertEquals(3 * DESIGN.points().size(), trials.size());
    for (List<Outcome> trial : trials.values()) {
      Outcome exact =
          trial.stream().filter(each -> each.scheme() == Scheme.OS).findFirst().orElseThrow();
      assertTrue(exact.reduction() >= 0, exact::toString);
      for (Outcome outcome : trial) {
        assertEquals(exact.naiveCost(), outcome.naiveCost());
        assertTrue(outcome.reduction() <= exact.reduction() + 1e-8, outcome::toString);
      }
      if (exact.point().scenario().isMaintenance()) {
        assertEquals(exact.beatsNaive(), exact.mostDown() > 1, exact::toString);
      }
    }
  }

  @Test
  void anExperimentDependsOnNeitherThreadsNorTheOthers() {
    assertEquals(
        run(2, 2, 1), run(1, 2, 2).stream().filter(each -> each.experiment() == 2).toList());
  }

  @Test
  void linksWhoseLossCutsARouterOffAreNotMaintained() {
    List<String> names =
        TESTBED.maintainable().stream()
            .map(at -> TESTBED.network().links().get(at).name())
            .toList();

    assertEquals(List.of("bc", "bd", "cf", "eg", "fg", "ce", "df"), names);
  }

  @Test
  void aSummaryCountsLossesAndGivesAStrandingOrderNoCredit() {
    ParameterSetting point = ParameterSetting.usualMaintenance(Metric.MLU, 4);
    List<Outcome> outcomes =
        List.of(
            new Outcome(1, point, Scheme.AOS, 4, 0.5, 0.4, 3, false),
            new Outcome(2, point, Scheme.AOS, 4, 0.5, 0.45, 2, false),
            new Outcome(3, point, Scheme.AOS, 4, 0.5, 0.55, 4, false),
            new Outcome(4, point, Scheme.AOS, 4, 0.5, 0.1, 4, true));

    SchemeSummary summary = SchemeSummary.of(outcomes).get(0);

    assertEquals(0.05, summary.meanReduction(), 1e-12);
    assertEquals(Math.sqrt(0.05 / 12), summary.standardError().orElseThrow(), 1e-12);
    assertEquals(0.2, summary.maxReduction(), 1e-12);
    assertEquals(0.5, summary.winShare());
    assertEquals(0.15, summary.meanReductionOfWins().orElseThrow(), 1e-12);
    assertEquals(2.5, summary.meanMostDown().orElseThrow());
    assertEquals(3, summary.maxMostDown().orElseThrow());
    assertEquals(1, summary.stranding());
  }
}
