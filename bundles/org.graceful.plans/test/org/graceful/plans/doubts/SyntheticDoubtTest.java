package org.graceful.plans.doubts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.print.TrafficPrinter;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntheticDoubtTest {
  private static final String MADE_UP = "traffic guess for net synthetic { a -> d 1G }\n";

  @TempDir private Path folder;

  private CheckedFile check(String declaration, String change) {
    Path file = folder.resolve("plan.gnl");
    String text = InlinePlans.SQUARE + declaration + "change job on net { " + change + " }";
    return new PlanChecker()
        .check(file, Sources.overlay(Map.of(file, text)), Depth.FULL, Progress.NONE);
  }

  private List<Doubt> doubts(String declaration, String change) {
    return check(declaration, change).changes().get(0).doubts();
  }

  @Test
  void theWordMarksItAndOtherTrafficSettlesIt() {
    CheckedFile file = check(MADE_UP, "traffic guess maintain link ab");
    Doubt doubt = file.changes().get(0).doubts().get(0);

    assertEquals(Code.SYNTHETIC_TRAFFIC, doubt.code());
    assertTrue(
        TextEdit.apply(file.source().text(), doubt.fixes().get(0).edits())
            .endsWith("{ traffic busy maintain link ab }"));
    assertTrue(
        TrafficPrinter.inline(
                file.traffic().get(1),
                file.traffic().get(1).name(),
                file.traffic().get(1).network().name())
            .startsWith("traffic guess for net synthetic {"));
  }

  @Test
  void itBearsOnNothingBesideRealTrafficOrWhereNoTrafficCanMove() {
    assertEquals(List.of(), doubts(MADE_UP, "traffic guess, busy maintain link ab"));
    assertEquals(List.of(), doubts(MADE_UP, "traffic guess resize link ab to 100G"));
    assertEquals(1, doubts(MADE_UP, "traffic guess resize link ab to 5G").size());
  }

  @Test
  void aColumnMarksATableAndEverySampleOfIt() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "time;from;to;mbps;Synthetic\n2027-01-05 01:00;a;d;1;\n2027-01-05 02:00;a;d;2;by dice\n");

    assertEquals(
        "Traffic t is synthetic (by dice), so the real loads are not known.",
        doubts("traffic t for net from \"t.csv\"\n", "traffic t maintain link ab")
            .get(0)
            .unknown());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Synthetic: gravity model, scaled to mlu 50%, seed 1.|1",
        "Synthetic: from busy, perturbed by 0.5, seed -3.|1",
        "Estimated: from estimated, scaled to mlu 60%, seed 1.|1",
        "Synthetic: from busy, seed 1.|0",
        "Synthetic traffic would not do here.|0"
      })
  void theCommentOfAnEarlierReleaseMarksItToo(String comment, int doubts) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "from,to,mbps\na,d,1\n");

    assertEquals(
        doubts,
        doubts(
                "// " + comment + "\ntraffic t for net from \"t.csv\"\n",
                "traffic t maintain link ab")
            .size());
  }
}
