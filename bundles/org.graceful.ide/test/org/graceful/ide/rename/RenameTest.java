package org.graceful.ide.rename;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanFolder;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.navigation.PlanFiles;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.CheckedChange;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenameTest {
  private static final String PAIR =
      "network n { protocol ospf router |%1$s router %2$s link l %1$s -- %2$s capacity 1G weight 1 }\ntraffic t for n from \"t.csv\"\n";

  @TempDir private Path root;
  private PlanFolder folder;

  @BeforeEach
  void makeFolder() {
    folder = new PlanFolder(root);
  }

  private Rename rename(PlanFolder.Place place, String newName)
      throws RenameException, IOException {
    Mention subject = Rename.subjectAt(folder.plans(), place.file(), place.offset());
    return Rename.of(
        folder.plans(), subject, newName, PlanFiles.below(root, Assertions::fail, Progress.NONE));
  }

  private Map<String, String> results(PlanFolder.Place place, String newName)
      throws RenameException, IOException {
    return rename(place, newName).files().stream()
        .collect(
            Collectors.toMap(
                file -> file.source().file().getFileName().toString(), FileEdits::result));
  }

  private String table(String first, String second, String table, String newName)
      throws RenameException, IOException {
    folder.write("t.csv", table);
    return results(folder.mark(PAIR.formatted(first, second)), newName)
        .getOrDefault("t.csv", table);
  }

  private void assertRefused(PlanFolder.Place place, String newName, String reason) {
    String message = assertThrows(RenameException.class, () -> rename(place, newName)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void everyUseChangesInEveryFileButNoCommentOrNamesake() throws Exception {
    String body = "maintain link %1$s // bc\norder { down link %1$s up link %1$s }";
    folder.write("other.gnl", PlanFolder.change("maintain link \"bc\""));
    folder.write("twin.gnl", PlanFolder.PAPER);
    assertEquals(
        Map.of(
            "plan.gnl", PlanFolder.change(body.formatted("\"b c\"")),
            "other.gnl", PlanFolder.change("maintain link \"b c\""),
            "paper.gnl", PlanFolder.PAPER.replace("link bc", "link \"b c\"")),
        results(folder.mark(PlanFolder.change(body.formatted("b|c"))), "b c"));
  }

  @Test
  void aSharedRiskGroupIsRenamedOnAllItsLinks() throws Exception {
    PlanFolder.Place place =
        folder.mark("metro.gnl", PlanFolder.METRO.replace("12 srlg duct7", "12 srlg du|ct7"));
    assertEquals(
        Map.of("metro.gnl", PlanFolder.METRO.replace("duct7", "canal")), results(place, "canal"));
  }

  @Test
  void aListKeepsItsQuotesPaddingAndLineEndings() throws Exception {
    assertEquals(
        "Load of lon\r\nsrc;dst;Mbit/s\r\n\"lhr\"; lon2 ;1,5\r\nlon2; lhr ;2\r\n",
        table(
            "lon",
            "lon2",
            "Load of lon\r\nsrc;dst;Mbit/s\r\n\"lon\"; lon2 ;1,5\r\nlon2; lon ;2\r\n",
            "lhr"));
  }

  @Test
  void aMatrixIsRenamedInHeaderAndRowWithQuotesWhereNeeded() throws Exception {
    assertEquals(
        "mbps,\"x,y\",b\n\"x,y\",0,5\nb,7,0\n", table("a", "b", "mbps,a,b\na,0,5\nb,7,0\n", "x,y"));
  }

  @Test
  void aNameNeverBecomesAFormulaInATable() throws Exception {
    assertEquals(
        "src,dst,mbps\n'=x,b,1\nb,\"'=x\",2\n",
        table("a", "b", "src,dst,mbps\na,b,1\nb,\"a\",2\n", "=x"));
    assertEquals("src,dst,mbps\na,b,1\n", table("\"=x\"", "b", "src,dst,mbps\n'=x,b,1\n", "a"));
  }

  @Test
  void anAccentIsFoundHoweverItIsStored() throws Exception {
    assertEquals(
        "src,dst,mbps\nzrh,b,1\n",
        table("z\u00fcrich", "b", "src,dst,mbps\nzu\u0308rich,b,1\n", "zrh"));
  }

  @Test
  void anApprovalThatGoesStaleIsAnnounced() throws Exception {
    String plan =
        PlanFolder.change(
            "maintain link b|c\napproved by \"noc-lead\" on \"2027-01-10\" fingerprint \"%s\"");
    CheckedChange change =
        folder.check(folder.mark(PlanFolder.change("maintain link bc"))).changes().get(0);
    String fingerprint = Fingerprint.ofWritten(change).orElseThrow().versionOne();
    List<String> warnings = rename(folder.mark(plan.formatted(fingerprint)), "z").warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith("Afterwards, in plan.gnl, line 5: "), warnings.get(0));
  }

  @Test
  void aRateThatReadsLikeTheNameStays() throws Exception {
    assertEquals(
        "src,dst,mbps\n30,20,10\n20,30,10\n",
        table("10", "20", "src,dst,mbps\n10,20,10\n20,10,10\n", "30"));
  }

  @Test
  void aTableThatNumbersItsRoutersMustKeepItsMeaning() throws Exception {
    String demands = "DEMANDS 1\nlabel src dest bw\nd0 0 1 500\n";
    assertEquals(demands, table("1_b", "0_a", demands, "1_z"));
    assertRefused(
        folder.mark(PAIR.formatted("1_b", "0_a")),
        "z",
        "t.csv would no longer give the same demands");
  }

  @Test
  void aTableThatAnotherNetworkReadsIsNotBrokenForIt() {
    folder.write("t.csv", "src,dst,mbps\na,b,1\n");
    folder.write("lab.gnl", PAIR.formatted("a", "b").replace("|", ""));
    assertRefused(folder.mark(PAIR.formatted("a", "b")), "z", "That would break");
  }

  @Test
  void aTableWithErrorsHasToBeMendedFirst() {
    folder.write("t.csv", "src,dst,mbps\na,b,much\n");
    assertRefused(folder.mark(PAIR.formatted("a", "b")), "z", "Mend the errors in t.csv");
  }

  @Test
  void aNameThatIsTakenOrUnfitIsRefused() {
    PlanFolder.Place place = folder.mark(PlanFolder.change("maintain link b|c"));
    assertRefused(place, "cf", "is taken");
    assertRefused(place, " ", "Type a new name");
    assertRefused(place, "a\nb", "control characters");
    assertRefused(place, "x".repeat(300), "limit");
  }

  @Test
  void aClashInAnImportingFileIsRefused() {
    folder.write("other.gnl", "import \"paper.gnl\"\ntraffic odd for example { a -> g 1G }");
    assertRefused(
        folder.mark("paper.gnl", PlanFolder.PAPER.replace("even", "ev|en")),
        "odd",
        "would break other.gnl, line 2");
  }

  @Test
  void aSyntaxErrorThatCouldHideAUseIsRefusedAndAnyOtherIsNot() throws Exception {
    PlanFolder.Place place = folder.mark(PlanFolder.change("maintain link b|c"));
    folder.write("other.gnl", PlanFolder.change("maintain cf"));
    assertEquals(Set.of("plan.gnl", "paper.gnl"), results(place, "z").keySet());
    folder.write("other.gnl", PlanFolder.change("maintain bc"));
    assertRefused(place, "z", "Mend other.gnl, line 4 first");
  }

  @Test
  void theInverseRestoresTheText() throws Exception {
    for (FileEdits file :
        rename(folder.mark(PlanFolder.change("maintain router |b")), "longer").files()) {
      assertEquals(file.source().text(), file.inverse().result());
    }
  }

  @Test
  void aDestinationIsRenamedInPlansAndTables() throws Exception {
    String plan =
        "network n { protocol ospf router a router b link l a -- b capacity 1G weight 1 destination %s at b }\ntraffic t for n from \"t.csv\"\n";
    folder.write("t.csv", "from,to,mbps\na,out,5\n");
    assertEquals(
        Map.of("plan.gnl", plan.formatted("transit"), "t.csv", "from,to,mbps\na,transit,5\n"),
        results(folder.mark(plan.formatted("o|ut")), "transit"));
  }
}
