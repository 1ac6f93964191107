package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A new weight that leaves a router with one path the choice between a wide and a thin one. */
class PathChoiceTest {
  @TempDir Path folder;

  private Path plan(String rate) throws IOException {
    return Files.writeString(
        folder.resolve("plan.gnl"),
        """
        network n {
          protocol isis
          router a paths 1 router b router c router d
          link ab a -- b capacity 100G weight 10
          link bd b -- d capacity 100G weight 10
          link ac a -- c capacity 10G weight 50
          link cd c -- d capacity 10G weight 10
        }
        traffic t for n { a -> d %s }
        weights w for n { a -> c weight 10 }
        change CHG1 on n { traffic t migrate to w limit mlu 100%% }
        """
            .formatted(rate));
  }

  @Test
  void theThinPathIsHeldToTheLimitThoughItIsDeclaredLast() throws IOException {
    assertEquals(1, Run.graceful("approve", plan("40G"), "--by", "ann").assertErr("400%").status());
  }

  @ParameterizedTest
  @CsvSource({"ab, 1", "ef1, 0"})
  void anOverloadThatMayNeverHaveBeenExcusesOnlyWorkThatLeavesItAlone(String link, int status)
      throws IOException {
    Path plan = plan("40G");
    Files.writeString(
        plan,
        Files.readString(plan)
            .replace(
                "weight 50",
                "weight 10 router e router f link de d -- e capacity 1G weight 1 link ef1 e -- f capacity 1G weight 1 link ef2 e -- f capacity 1G weight 2")
            .replace("migrate to w limit mlu 100%", "maintain link " + link));

    assertEquals(status, Run.graceful("check", plan).status());
  }

  @Test
  void ratesThatDependOnTheChoiceAreGivenAsUpperBounds() throws IOException {
    Run.graceful("ticket", plan("4G")).assertStatus(0).assertOut("| up to 4G |");
    Run.graceful("loads", plan("4G"), "--change", "CHG1", "--step", 1).assertOut("up to 4G");
  }
}
