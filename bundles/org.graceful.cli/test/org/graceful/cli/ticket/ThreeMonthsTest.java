package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.util.FS;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.graceful.text.file.FolderContents;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks a git repository through three changes, each of which needs the one before. */
class ThreeMonthsTest {
  private final Path repo;

  ThreeMonthsTest(@TempDir Path repo) {
    this.repo = repo;
  }

  /** JGit would do it in the background, with files in a folder that a test is deleting. */
  @BeforeAll
  static void measureTheFileSystemsClock(@TempDir Path scratch) {
    FS.FileStoreAttributes.setBackground(false);
    FS.getFileStoreAttributes(scratch);
  }

  @BeforeEach
  void planAndApproveThreeChanges() throws Exception {
    Path example = Checkout.root().resolve("examples/config-repo");
    Files.createDirectories(repo.resolve("configs"));
    Files.createDirectories(repo.resolve("changes"));
    for (Path file : FolderContents.of(example, true, 100).files()) {
      Files.copy(file, repo.resolve(example.relativize(file).toString()));
    }
    importAgain().assertStatus(0);
    plan(
        "JAN", "weights w for backbone { ams1 -> fra1 weight 21 }", window("01") + " migrate to w");
    plan("FEB", "", window("02") + " maintain link fra1_par1 takes 90min limit mlu 80%");
    plan("MAR", "weights w for backbone { ams1 -> fra1 weight 20 }", "after FEB migrate to w");
    Stream.of("JAN", "FEB", "MAR")
        .forEach(name -> graceful("approve", file(name), "--by", "noc").assertStatus(0));
    commitAndPass();
  }

  private static String window(String month) {
    return "window \"2027-%1$s-12 01:00\" to \"2027-%1$s-12 04:00\" zone \"UTC\"".formatted(month);
  }

  private Path file(String name) {
    return repo.resolve("changes/" + name + ".gnl");
  }

  private void plan(String name, String weights, String statements) throws IOException {
    Files.writeString(
        file(name),
        "import \"../network.gnl\"\n%s\nchange %s on backbone {\n  traffic busy-hour\n  %s\n}\n"
            .formatted(weights, name, statements));
  }

  private void edit(String name, String old, String replacement) throws IOException {
    String text = Files.readString(repo.resolve(name));
    assertTrue(text.contains(old), old);
    Files.writeString(repo.resolve(name), text.replace(old, replacement));
  }

  private Run importAgain() {
    return graceful(
        "import",
        repo.resolve("configs"),
        repo.resolve("busy-hour.csv"),
        "-o",
        repo.resolve("network.gnl"));
  }

  private Run commitAndPass() throws GitAPIException {
    try (Git git = Git.init().setDirectory(repo.toFile()).call()) {
      git.add().addFilepattern(".").call();
      PersonIdent author = new PersonIdent("noc", "noc@example.net");
      git.commit()
          .setAuthor(author)
          .setCommitter(author)
          .setSign(false)
          .setNoVerify(true)
          .setMessage("Save")
          .call();
    }
    return graceful("check", repo, "--require-approval").assertStatus(0);
  }

  private List<String> states() {
    return graceful("status", repo, "--format", "json")
        .assertStatus(0)
        .json()
        .getAsJsonArray("changes")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(change -> change.get("name").getAsString() + " " + change.get("state").getAsString())
        .toList();
  }

  @Test
  void theApprovalsLastUntilTheTrafficHasReallyGrown() throws Exception {
    edit("busy-hour.csv", "ams1,mil1,25", "ams1,mil1,25.5");
    commitAndPass();
    String ticket = graceful("ticket", file("JAN")).out();

    graceful("done", file("JAN"))
        .assertStatus(0)
        .assertOut("The configs do not show the result yet");
    commitAndPass().assertErr("[configs-behind]");
    importAgain().assertStatus(2).assertErr("the configs do not yet show JAN");

    edit("configs/ams1.conf", "level 2 metric 20", "level 2 metric 21");
    commitAndPass().assertOut("0 errors, 0 warnings");

    importAgain().assertStatus(0);
    commitAndPass().assertOut("0 errors, 0 warnings");
    assertFalse(Files.readString(repo.resolve("network.gnl")).contains("awaits"));
    assertEquals(List.of("JAN done", "FEB reviewed", "MAR reviewed"), states());
    assertEquals(ticket, graceful("ticket", file("JAN")).assertStatus(0).out());

    edit("busy-hour.csv", "ams1,mil1,25.5", "ams1,mil1,33");
    graceful("check", repo, "--require-approval")
        .assertStatus(1)
        .assertErr("its peak grew from 79% to 87%")
        .assertErr("Demand ams1 -> mil1: was 25G, is 33G");
    assertEquals("MAR stale", states().get(2));
  }

  @Test
  void theyAlsoLastIfTheConfigsArriveFirst() throws Exception {
    String ticket = graceful("ticket", file("JAN")).out();
    edit("configs/ams1.conf", "level 2 metric 20", "level 2 metric 21");
    commitAndPass().assertErr("The configs already show the result of this change");
    graceful("ticket", file("JAN")).assertStatus(1);

    graceful("done", file("JAN")).assertStatus(0).assertOut("The configs already show the result.");
    commitAndPass().assertOut("0 errors, 0 warnings");
    assertEquals(ticket, graceful("ticket", file("JAN")).out());
  }

  @Test
  void afterAnImportTheTicketThatWasRunComesFromHistory() throws Exception {
    String ticket = graceful("ticket", file("JAN")).out();
    edit("configs/ams1.conf", "level 2 metric 20", "level 2 metric 21");
    importAgain().assertStatus(0);
    commitAndPass().assertErr("The network already shows the result");

    graceful("done", file("JAN")).assertStatus(0);
    assertEquals(ticket, graceful("ticket", file("JAN")).out());
  }

  @Test
  void whileConfigsAreAwaitedAnyOtherValueIsDrift() throws Exception {
    graceful("done", file("JAN")).assertStatus(0);
    edit("configs/ams1.conf", "level 2 metric 20", "level 2 metric 90");

    graceful("check", repo, "--require-approval")
        .assertStatus(1)
        .assertErr("has the weight 90 at ams1, not 21");
  }

  @Test
  void aStaleApprovalSaysWhatChangedEvenIfThePlanHasErrors() throws Exception {
    edit("network.gnl", "link fra1_par1", "link C7");

    graceful("check", file("FEB"))
        .assertStatus(1)
        .assertErr("the plan now has errors")
        .assertErr("link fra1_par1: gone");
    assertEquals("FEB failing", states().get(1));
  }

  @Test
  void onlyStatusAndApproveKnowThatAWindowIsPast() throws Exception {
    edit("changes/JAN.gnl", "2027-01-12", "2001-01-12");

    graceful("approve", file("JAN"), "--by", "a|b @noc")
        .assertStatus(0)
        .assertErr("The window of this change is in the past");
    graceful("check", repo, "--strict").assertStatus(0);
    graceful("status", repo, "--format", "markdown")
        .assertOut(
            "| JAN | 2001-01-12 01:00 to 04:00 UTC | reviewed, overdue | 62% | LOW | a\\|b @&#8203;noc |");
  }

  @Test
  void theConfigsOfTheFirstOfTwoDoneChangesDoNotUndoTheSecond() throws Exception {
    edit("changes/MAR.gnl", "weight 20", "weight 22");
    graceful("approve", file("MAR"), "--by", "noc").assertStatus(0);
    Stream.of("JAN", "FEB", "MAR").forEach(name -> graceful("done", file(name)).assertStatus(0));
    edit("configs/ams1.conf", "level 2 metric 20", "level 2 metric 21");
    commitAndPass().assertErr("do not yet show change MAR");
    importAgain().assertStatus(2).assertErr("the configs do not yet show MAR");
    edit("configs/ams1.conf", "level 2 metric 21", "level 2 metric 22");
    importAgain().assertStatus(0);
  }

  @Test
  void aRetiredRoutersConfigIsNotMissed() throws Exception {
    Files.delete(file("MAR"));
    plan("JAN", "", window("01") + " retire router mil1 accept own loss");
    Stream.of("JAN", "FEB")
        .forEach(name -> graceful("approve", file(name), "--by", "noc").assertStatus(0));
    graceful("done", file("JAN")).assertStatus(0);
    Files.delete(repo.resolve("configs/mil1.conf"));
    graceful("import", repo.resolve("configs"), "-o", repo.resolve("network.gnl")).assertStatus(0);
    commitAndPass();
    assertEquals(List.of("JAN done", "FEB reviewed"), states());
  }
}
