package org.graceful.plans.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.TrafficPrinter;
import org.graceful.dsl.print.Words;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintersTest {
  private final CheckedChange tour = InlinePlans.plannable(InlinePlans.TOUR);
  private final Change change = tour.change();
  private final Network network = change.network();

  @Test
  void aPrintedPlanReadsBackTheSameAndIsFormatted() {
    String text =
        String.join(
            "\n",
            NetworkPrinter.network(network),
            TrafficPrinter.inline(
                change.traffic().get(0),
                change.traffic().get(0).name(),
                change.traffic().get(0).network().name()),
            ChangePrinter.change(change, "Title", "new weights"));

    Change read = InlinePlans.plannable(text).change();

    assertEquals(network.igp(), read.network().igp());
    assertEquals(network.nodes(), read.network().nodes());
    assertEquals(network.links(), read.network().links());
    assertEquals(network.ports(), read.network().ports());
    assertEquals(
        change.traffic().get(0).demands().toList(), read.traffic().get(0).demands().toList());
    assertEquals(change.jobs(), read.jobs());
    assertEquals(change.limits(), read.limits());
    assertEquals(change.objective(), read.objective());
    assertEquals(change.acceptedLosses(), read.acceptedLosses());
    assertTrue(
        read.rules().containsAll(change.rules().subList(2, 5))
            && read.rules().contains(change.rules().get(0)));
    assertTrue(read.avoidsMicroLoops() && read.reportsFailures());
    assertEquals(text, GnlFormatter.format(text));
  }

  @Test
  void printsOperationsAsTheOrderSpellsThem() {
    assertEquals(
        tour.steps().stream()
            .map(
                step -> InlinePlans.TOUR.substring(step.location().offset(), step.location().end()))
            .toList(),
        tour.steps().stream()
            .map(step -> ChangePrinter.operation(network, step.operation()))
            .toList());
  }

  @Test
  void namesOtherFiles() {
    assertTrue(
        NetworkPrinter.network(network, Optional.of("../configs"))
            .contains("\n  configs \"../configs\"\n"));
    assertEquals(
        "traffic t for \"n 1\" from \"t.csv\"\n", TrafficPrinter.fromFile("t", "n 1", "t.csv"));
    assertEquals("import \"a/b.gnl\"", Words.importOf("a/b.gnl"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lon-core1 | lon-core1
      order     | order
      a--b      | "a--b"
      a-        | "a-"
      -1        | "-1"
      et-0/0/1  | "et-0/0/1"
      $1 "x" \\ | "$1 \\"x\\" \\\\"
      """)
  void quotesANameOnlyIfItMust(String name, String spelling) {
    assertEquals(spelling, Words.name(name));
  }

  @Test
  void anyTextSurvivesQuoting() {
    Random random = new Random(3);
    String alphabet = "au0\"\\\n\r\t\0\u0085\u2028$/* é";
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, alphabet.length())
          .forEach(i -> text.append(alphabet.charAt(i)));

      CheckedChange read =
          InlinePlans.plannable(
              InlinePlans.change("maintain link ab reason " + Words.string(text.toString())));

      assertEquals(text.toString(), read.details().reason());
    }
  }

  @Test
  void ratesSurviveExactly() {
    List<Double> rates = List.of(1.0 / 3, 1e-13, 123456789.123456789, 0.1 + 0.2, 9.87e17);
    for (double rate : rates) {
      TrafficMatrix traffic = TrafficMatrix.builder("t", network).add("par1", "new1", rate).build();

      CheckedFile file =
          InlinePlans.valid(
              NetworkPrinter.network(network)
                  + TrafficPrinter.inline(traffic, traffic.name(), traffic.network().name()));

      assertEquals(rate, file.traffic().get(0).total());
    }
  }
}
