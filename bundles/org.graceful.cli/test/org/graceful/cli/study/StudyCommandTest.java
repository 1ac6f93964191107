package org.graceful.cli.study;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.graceful.cli.PaperPlans;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  private static final String SMALL =
      "--quick --metrics mlu --models gravity --perturbations 0.5 --job-sizes 2 ";

  @TempDir Path folder;

  private Run study(String output, String options) {
    Stream<Object> call =
        Stream.of("study", PaperPlans.example("paper/network.gnl"), "-o", folder.resolve(output));
    return graceful(Stream.concat(call, Stream.of(options.split(" "))).toArray());
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void writesTablesAndPlots() throws IOException {
    study("out", SMALL + "--experiments 2")
        .assertStatus(0)
        .assertOut("Mean cost reduction over NS in 2 experiments")
        .assertErr("Finished experiment 2 of 2");

    assertTrue(read("out/summary.csv").contains("\nLWRS,fresh,mlu,gravity,0.5,,OS,2,"));
    assertTrue(read("out/experiments.csv").contains("\n2,LMS,unit,mlu,gravity,0,2,AOS,2,"));
    assertTrue(read("out/times.csv").contains("\nLMS,OS,6,"));
    for (String plot : List.of("lwrs-mlu.png", "lms-mlu.png", "times.png")) {
      assertEquals(1040, ImageIO.read(folder.resolve("out").resolve(plot).toFile()).getWidth());
    }
  }

  @Test
  void aResumedStudyEqualsOneThatRanThrough() throws IOException {
    String options = SMALL + "--parts lms ";
    study("whole", options + "--experiments 3").assertStatus(0);
    study("parts", options + "--experiments 1 --threads 1").assertStatus(0);

    study("parts", options + "--experiments 3 --resume").assertStatus(0);

    assertEquals(read("whole/experiments.csv"), read("parts/experiments.csv"));
    assertEquals(read("whole/summary.csv"), read("parts/summary.csv"));
    study("parts", options + "--resume --seed 2")
        .assertStatus(2)
        .assertErr("not run with 'seed 2'");
    study("parts", options).assertStatus(2).assertErr("--resume");

    Files.writeString(
        folder.resolve("parts/experiments.csv"),
        read("whole/experiments.csv").replace("AOS", "ants"));
    study("parts", options + "--resume").assertStatus(2).assertErr("experiments.csv:2:");
  }

  @Test
  void resumingReplacesAnEditedTableOnlyWithForce() throws IOException {
    String options = SMALL + "--parts lms --experiments 1 --resume";
    study("out", options).assertStatus(0);
    Path summary = folder.resolve("out/summary.csv");
    Files.writeString(summary, read("out/summary.csv").replaceAll("\\R", "\r\n"));
    study("out", options).assertStatus(0);

    Files.writeString(summary, "mine");
    study("out", options).assertStatus(2).assertErr("summary.csv exists. Add --force");
    assertEquals("mine", read("out/summary.csv"));
    study("out", options + " --force").assertStatus(0);
    assertTrue(read("out/summary.csv").contains("LMS"));
  }

  @Test
  void leavesAFolderWithOtherFilesAlone() throws IOException {
    Files.writeString(folder.resolve("summary.csv"), "mine");

    study(".", SMALL + "--resume").assertStatus(2).assertErr("is not empty");

    assertEquals("mine", read("summary.csv"));
  }

  @Test
  void refusesMoreJobsThanTheNetworkHasLinksFor() {
    study("out", "--job-sizes 8").assertStatus(2).assertErr("cannot be above 7");

    assertFalse(Files.exists(folder.resolve("out")));
  }
}
