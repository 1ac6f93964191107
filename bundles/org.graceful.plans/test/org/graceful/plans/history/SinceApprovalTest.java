package org.graceful.plans.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.util.FS;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init")
class SinceApprovalTest {
  private static final String NETWORK =
      """
      network net {
        protocol ospf
        router a at 50, 4
        router b
        link one a -- b capacity 10G weight 1
        link two a -- b capacity 10G weight 2
        link three a -- b capacity 10G weight 3
      }
      traffic busy for net from "busy.csv"
      """;
  private static final String PLAN =
      """
      import "network.gnl"
      change work on net {
        traffic busy
        maintain link one
        maintain link two
        limit mlu 90%
      }
      """;

  @TempDir private Path folder;
  private String plan = "plan.gnl";

  /** JGit would do it in the background, with files in a folder that a test is deleting. */
  @BeforeAll
  static void measureTheFileSystemsClock(@TempDir Path scratch) {
    FS.FileStoreAttributes.setBackground(false);
    FS.getFileStoreAttributes(scratch);
  }

  @BeforeEach
  void writePlan() throws IOException {
    Files.writeString(folder.resolve("network.gnl"), NETWORK);
    Files.writeString(folder.resolve("busy.csv"), "from,to,mbps\na,b,4000\n");
    Files.writeString(folder.resolve(plan), PLAN);
  }

  private CheckedFile check() {
    return new PlanChecker().check(folder.resolve(plan), Sources.DISK, Depth.FULL, Progress.NONE);
  }

  private void approve(String reviewer) throws IOException {
    CheckedFile file = check();
    Files.writeString(
        file.file(),
        TextEdit.apply(
            file.source().text(),
            new ChangeReview(file, file.changes().get(0))
                .approve(reviewer, LocalDate.of(2027, 1, 10))));
  }

  private void edit(String name, String old, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(name));
    assertTrue(text.contains(old), old);
    Files.writeString(folder.resolve(name), text.replace(old, replacement));
  }

  private void commit() throws GitAPIException {
    try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
      git.add().addFilepattern(".").call();
      PersonIdent author = new PersonIdent("noc", "noc@example.net");
      git.commit()
          .setAll(true)
          .setAuthor(author)
          .setCommitter(author)
          .setSign(false)
          .setNoVerify(true)
          .setMessage("Save")
          .call();
    }
  }

  private SinceApproval since() {
    CheckedFile file = check();
    return SinceApproval.of(file, file.changeNames().get(0), Progress.NONE);
  }

  private List<String> changes() {
    return since().changes().stream()
        .map(each -> each.subject() + "|" + each.was() + "|" + each.now())
        .toList();
  }

  @Test
  void aNewAcceptanceIsListedWithItsReason() throws IOException {
    CheckedChange old = check().changes().get(0);
    Files.writeString(
        folder.resolve(plan), PLAN.replace("90%", "90% accept config-drift \"Known\""));

    assertEquals(
        List.of(new MeaningChange("Accepts config-drift", "", "Known")),
        MeaningChanges.between(old, check().changes().get(0)));
  }

  @Test
  void theApprovedVersionIsFoundBehindLaterCommitsWithItsOwnImportsAndTables() throws Exception {
    approve("review");
    commit();
    edit("busy.csv", "4000", "5000");
    commit();
    edit("network.gnl", "10G weight 3", "40G weight 3");
    commit();
    edit(plan, "90%", "95%\n  owner \"ops\"");

    assertEquals(
        List.of(
            "Peak MLU|40%|50%",
            "Change|limit mlu 90%|limit mlu 95%",
            "Owner||ops",
            "link three|capacity 10G|capacity 40G",
            "Traffic busy: 1 demand changed|4G in all|5G in all",
            "Demand a -> b|4G|5G"),
        changes());
    assertTrue(
        since()
            .summary()
            .startsWith("Compared with what review approved on 2027-01-10, as found in commit "),
        since().summary());
  }

  @Test
  void commentsUnitsAndCoordinatesMakeNoDifferenceButTheOrderDoes() throws Exception {
    commit();
    approve("review");
    edit("network.gnl", "at 50, 4", "at 51, 5 // moved");
    edit("network.gnl", "10G", "10000M");
    assertEquals("The approval by review still holds.", since().summary());

    edit(plan, "maintain link one\n  maintain link two", "maintain link two\n  maintain link one");

    assertEquals(
        List.of(
            "Order: down link two|step 3|step 1",
            "Order: up link two|step 4|step 2",
            "Order: down link one|step 1|step 3",
            "Order: up link one|step 2|step 4"),
        changes());
  }

  @Test
  void anApprovalThatWasRemovedIsFoundInHistoryAlsoAcrossARename() throws Exception {
    approve("first");
    commit();
    edit(plan, "90%", "91%");
    approve("second");
    commit();
    Files.writeString(
        folder.resolve(plan), Files.readString(folder.resolve(plan)).replace("91%", "92%"));
    commit();
    Files.move(folder.resolve(plan), folder.resolve("renamed.gnl"));
    plan = "renamed.gnl";
    commit();
    Files.writeString(folder.resolve(plan), PLAN);

    assertEquals(List.of("Change|limit mlu 91%|limit mlu 90%"), changes());
  }

  @Test
  void whatCannotBeToldIsSaidAndNotGuessed() throws Exception {
    assertEquals("No earlier approval of this change was found.", since().summary());
    approve("review");
    edit("busy.csv", "4000", "5000");
    assertTrue(since().summary().endsWith("the plan is not in a git repository."));

    commit();

    assertTrue(
        since()
            .summary()
            .endsWith("no commit was found that holds the change as it was approved."));
    assertEquals(List.of(), changes());
  }

  @Test
  void changedFilesAndTheirLastCommitAreFound() throws Exception {
    Files.writeString(folder.resolve(".gitignore"), "*.html\n");
    commit();
    edit("busy.csv", "4000", "5000");
    Files.writeString(folder.resolve("ticket.html"), "");
    Path added =
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("new.gnl"), "");

    try (GitFolder git = GitFolder.around(added).orElseThrow()) {
      assertEquals(Set.of(folder.resolve("busy.csv"), added), git.changedIn(folder));
      assertEquals(Set.of(added), git.changedIn(folder.resolve("sub")));
      assertEquals(
          Optional.of("from,to,mbps\na,b,4000\n"), git.textInHead(folder.resolve("busy.csv")));
      assertEquals(Optional.empty(), git.textInHead(added));
    }
  }
}
