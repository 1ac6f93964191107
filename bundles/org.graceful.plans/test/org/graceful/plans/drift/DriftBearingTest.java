package org.graceful.plans.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.review.Review;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.compare.FolderDiff;
import org.graceful.text.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A ring a-b-c-d of IOS XR routers. Traffic takes the bundle from a to b, or else goes through c
 * and d.
 */
class DriftBearingTest {
  private static final String NETWORK =
      """
      network n {
        protocol ospf
        configs "configs"
        router a
        router b
        router c
        router d
        link ab a "Bundle-Ether1" -- b "Bundle-Ether1" weight 1 { member one "TenGigE0/0/0/1" -- "TenGigE0/0/0/1" capacity 10G member two "TenGigE0/0/0/2" capacity 10G }
        link bc b -- c capacity 1G weight 1
        link cd c -- d capacity 1G weight 1
        link da d -- a capacity 1G weight 1
      }
      traffic t for n { a -> b 100M }
      """;
  private static final String ACCEPT = "accept config-drift \"The repo is a day behind\"";

  @TempDir Path folder;
  private String statements = "maintain member two of ab";

  @BeforeEach
  void start() throws IOException {
    Files.createDirectory(folder.resolve("configs"));
    String members =
        "interface TenGigE0/0/0/1\n bundle id 1 mode active\ninterface TenGigE0/0/0/2\n bundle id 1 mode active\n";
    router("a", members, "Bundle-Ether1 1.1", "GigabitEthernet0/0/0/4 4.2");
    router("b", members, "Bundle-Ether1 1.2", "GigabitEthernet0/0/0/2 2.1");
    router("c", "", "GigabitEthernet0/0/0/2 2.2", "GigabitEthernet0/0/0/3 3.1");
    router("d", "", "GigabitEthernet0/0/0/3 3.2", "GigabitEthernet0/0/0/4 4.1");
    Files.writeString(folder.resolve("network.gnl"), NETWORK);
  }

  private void router(String name, String members, String... interfaces) throws IOException {
    StringBuilder text =
        new StringBuilder("!! IOS XR Configuration 7.5.2\nhostname " + name + "\n" + members);
    StringBuilder ospf = new StringBuilder("router ospf 1\n area 0\n");
    for (String each : interfaces) {
      String[] parts = each.split(" ");
      text.append(
          "interface %s\n ipv4 address 10.0.%s 255.255.255.252\n".formatted(parts[0], parts[1]));
      ospf.append("  interface %s\n   cost 1\n  !\n".formatted(parts[0]));
    }
    Files.writeString(
        folder.resolve("configs/" + name + ".cfg"), text + ospf.toString() + " !\n!\nend\n");
  }

  private void edit(String file, String old, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertTrue(text.contains(old), text);
    Files.writeString(folder.resolve(file), text.replace(old, replacement));
  }

  private void cost(String router, int port, int cost) throws IOException {
    edit(
        "configs/" + router + ".cfg",
        "/" + port + "\n   cost 1\n",
        "/" + port + "\n   cost " + cost + "\n");
  }

  private CheckedFile check() throws IOException {
    Path plan = folder.resolve("change.gnl");
    Files.writeString(
        plan,
        "import \"network.gnl\"\nweights w for n { a -> b weight 5 }\nchange job on n {\n  traffic t\n  "
            + statements
            + "\n}\n");
    return new PlanChecker().check(plan, Sources.DISK, Depth.FULL, Progress.NONE);
  }

  private ChangeReview review() throws IOException {
    CheckedFile file = check();
    return new ChangeReview(file, file.changes().get(0));
  }

  private Doubt doubt(Code code, String inMessage) throws IOException {
    List<Doubt> doubts = check().changes().get(0).doubts();
    assertEquals(List.of(code), doubts.stream().map(Doubt::code).toList(), doubts::toString);
    assertTrue(doubts.get(0).unknown().contains(inMessage), doubts.get(0)::unknown);
    assertTrue(review().obstacleToTicket().isPresent());
    return doubts.get(0);
  }

  private void assertOnlyWarns() throws IOException {
    assertEquals(Optional.empty(), review().obstacleToTicket());
    assertTrue(
        check().diagnostics().stream()
            .anyMatch(found -> found.message().contains("does not alter this change")),
        () -> statements);
  }

  /** Applies the doubt's fix, which must leave no drift, and returns the network. */
  private String settle(Doubt doubt) throws IOException {
    Fix fix = doubt.fixes().get(0);
    SourceText source = fix.elsewhere().orElseThrow();
    Files.writeString(source.file(), TextEdit.apply(source.text(), fix.edits()));
    assertEquals(
        List.of(),
        new PlanChecker()
            .check(source.file(), Sources.DISK, Depth.FULL, Progress.NONE)
            .diagnostics());
    return Files.readString(source.file());
  }

  @Test
  void aWeightBearsOnlyIfItAltersTheLoads() throws IOException {
    cost("c", 2, 50);
    assertOnlyWarns();
    statements = "migrate to w";
    settle(doubt(Code.CONFIG_DRIFT, "link bc has the weight 50 at c"));
  }

  @Test
  void aLinkThatIsGoneBearsOnlyIfItWouldCarryTraffic() throws IOException {
    edit("configs/c.cfg", "10.0.3.1 255.255.255.252\n", "10.0.3.1 255.255.255.252\n shutdown\n");
    assertOnlyWarns();
    statements = "maintain link ab";
    doubt(Code.CONFIG_DRIFT, "link cd is missing");
  }

  @Test
  void aCapacityBearsOnlyOnALoadedLink() throws IOException {
    edit(
        "configs/c.cfg",
        "10.0.3.1 255.255.255.252\n",
        "10.0.3.1 255.255.255.252\n bandwidth 500000\n");
    assertOnlyWarns();
    statements = "migrate to w";
    doubt(Code.CONFIG_DRIFT, "has the capacity 500M");
  }

  @Test
  void anOverloadBearsOnlyIfTrafficWouldPassTheRouter() throws IOException {
    edit("configs/c.cfg", "router ospf 1\n", "router ospf 1\n max-metric router-lsa\n");
    assertOnlyWarns();
    statements = "migrate to w";
    doubt(Code.CONFIG_DRIFT, "router c is overloaded");
  }

  @Test
  void theWeightThatARestoreTypesBearsOnAnIdleLink() throws IOException {
    cost("c", 3, 50);
    statements = "maintain link cd";
    doubt(Code.CONFIG_DRIFT, "weight 50 at c");
  }

  @Test
  void aTunnelThatTheNetworkLeavesOutBearsAsIfItWereThere() throws IOException {
    edit(
        "configs/c.cfg",
        "router ospf",
        "interface tunnel-te1\n destination 10.255.0.2\n autoroute announce\nrouter ospf");
    assertOnlyWarns();
    statements = "migrate to w";
    settle(doubt(Code.INCOMPLETE_NETWORK, "MPLS-TE tunnels on c"));
    doubt(Code.UNMODELLED_FEATURE, "MPLS-TE tunnels on c");
  }

  @Test
  void aMemberOnAnotherPortIsNamedAndKeepsItsName() throws IOException {
    edit("configs/a.cfg", "TenGigE0/0/0/2", "TenGigE0/0/0/7");
    Doubt doubt =
        doubt(
            Code.CONFIG_DRIFT,
            "no longer has member two (TenGigE0/0/0/2 at a), and has a new member, TenGigE0/0/0/7 at a");

    assertTrue(
        settle(doubt)
            .contains(
                "member one \"TenGigE0/0/0/1\" -- \"TenGigE0/0/0/1\" capacity 10G member two \"TenGigE0/0/0/7\" capacity"));
  }

  @Test
  void aMemberThatMovesAtTheFarEndLosesItsInterfaceThere() throws IOException {
    edit("configs/b.cfg", "TenGigE0/0/0/1", "TenGigE0/0/0/7");

    assertTrue(
        settle(doubt(Code.CONFIG_DRIFT, "member one (TenGigE0/0/0/1 at b)"))
            .contains("member one \"TenGigE0/0/0/1\" capacity"));
  }

  @Test
  void anAddedAndARemovedMemberAreDrift() throws IOException {
    statements = "migrate to w";
    String third = "interface TenGigE0/0/0/3\n bundle id 1 mode active\n";
    for (String router : List.of("a", "b")) {
      edit(
          "configs/" + router + ".cfg",
          "interface Bundle-Ether1\n ipv4",
          third + "interface Bundle-Ether1\n ipv4");
    }
    assertTrue(
        settle(doubt(Code.CONFIG_DRIFT, "a new member, TenGigE0/0/0/3 at a"))
            .contains("TenGigE0/0/0/3"));
    edit("configs/a.cfg", third, "");
    assertFalse(
        settle(doubt(Code.CONFIG_DRIFT, "(TenGigE0/0/0/3 at a)")).contains("TenGigE0/0/0/3"));
  }

  @Test
  void aMemberOfABundleThatTheChangeLeavesAloneDoesNotBear() throws IOException {
    edit("configs/a.cfg", "TenGigE0/0/0/2", "TenGigE0/0/0/7");
    statements = "maintain link cd";
    assertOnlyWarns();
  }

  @Test
  void aDiffOfTwoFoldersNamesAMemberThatMovesAtEitherEnd() throws IOException, InputException {
    Path old = Files.move(folder.resolve("configs"), folder.resolve("old"));
    start();
    edit("configs/b.cfg", "TenGigE0/0/0/2", "TenGigE0/0/0/7");

    assertEquals(
        List.of(
            "link a_b loses the member TenGigE0/0/0/2 at b, which the other end does not match",
            "link a_b gains the member TenGigE0/0/0/7 at b, which the other end does not match"),
        FolderDiff.between(
                old, folder.resolve("configs"), ImportOptions.ALL, List.of(), Progress.NONE)
            .transition()
            .omissions());
  }

  @Test
  void configsThatCannotBeReadAreADoubt() throws IOException {
    edit("network.gnl", "\"configs\"", "\"confgs\"");

    assertEquals(NETWORK, settle(doubt(Code.UNREADABLE_CONFIGS, "not checked for drift")));
  }

  @Test
  void anApprovedAcceptanceCoversOnlyTheDriftThatTheReviewerSaw() throws IOException {
    cost("c", 2, 50);
    statements = "migrate to w " + ACCEPT;
    statements +=
        " " + review().approve("noc", LocalDate.of(2027, 1, 10)).get(0).replacement().strip();
    cost("c", 3, 7);
    assertEquals(List.of(), review().unmetRequirements(), "no traffic goes from c to d");

    edit("configs/d.cfg", "10.0.3.2 255.255.255.252\n", "10.0.3.2 255.255.255.252\n shutdown\n");
    ChangeReview outgrown = review();
    assertEquals(Review.Status.STALE, outgrown.approvals().review().status());
    assertTrue(outgrown.obstacleToTicket().isPresent());
    assertEquals(1, outgrown.changeRecord().orElseThrow().openDoubts().size());
    assertEquals(Optional.empty(), outgrown.obstacleToApproval());
  }

  @Test
  void anApprovedAcceptanceOutlastsCommentsAndOtherLineEndings() throws IOException {
    edit("configs/a.cfg", "TenGigE0/0/0/2", "TenGigE0/0/0/7");
    statements += " " + ACCEPT;
    String approved = review().approvals().newFingerprint();

    edit("network.gnl", " member two", " // the north duct\n member two");
    edit("network.gnl", "\n", "\r\n");
    assertEquals(approved, review().approvals().newFingerprint());
  }

  @Test
  void aLinkThatIsGoneBearsIfItIsNeededBesideAnotherChange() throws IOException {
    edit("configs/c.cfg", "10.0.3.1 255.255.255.252\n", "10.0.3.1 255.255.255.252\n shutdown\n");
    String night = " window \"2027-01-12 01:00\" to \"2027-01-12 05:00\" zone \"UTC\"";
    statements += night;
    assertOnlyWarns();

    Files.writeString(
        folder.resolve("other.gnl"),
        "import \"network.gnl\" change other on n { traffic t maintain member one of ab"
            + night
            + " }");
    doubt(Code.CONFIG_DRIFT, "link cd is missing");
  }
}
