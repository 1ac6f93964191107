package org.graceful.plans.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.plans.InlinePlans;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
  private static final String CHANGE = "change job on net { traffic day maintain link ab }\n";
  private static final String NETWORK =
      InlinePlans.SQUARE + "traffic day for net from \"day.csv\"\n";

  private Folder folder;
  private Path network;
  private Path table;
  private Path plan;

  @BeforeEach
  void writeRepository(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    network = folder.write("topology/net.gnl", NETWORK);
    table = folder.write("topology/day.csv", "source,destination,mbps\na,d,1000\n");
    plan = folder.write("changes/plan.gnl", "import \"../topology/net.gnl\"\n" + CHANGE);
  }

  private CheckedFile check() {
    return folder.check("changes/plan.gnl");
  }

  private static double cost(CheckedFile file) {
    return file.changes().get(0).assessment().orElseThrow().mean();
  }

  private TrafficMatrix traffic() {
    return check().changes().get(0).change().traffic().get(0);
  }

  @Test
  void pathsAreRelativeToTheFileThatNamesThem() {
    assertEquals(0.15, cost(check()), 1e-9);
    assertEquals(Set.of(network, table), check().dependencies());
  }

  @Test
  void importsAreTransitiveAndAFileCountsOnce() throws IOException {
    folder.write(
        "left.gnl", "import \"topology/net.gnl\" import \"./topology/../topology/net.gnl\"");
    folder.write("right.gnl", "import \"alias.gnl\" import \"topology\\\\net.gnl\"");
    Files.createSymbolicLink(folder.root().resolve("alias.gnl"), network);
    folder.write("top.gnl", "import \"left.gnl\" import \"right.gnl\"\n" + CHANGE);

    assertEquals(List.of(), folder.errors("top.gnl"));
    assertEquals(1, folder.check("top.gnl").networks().size());
  }

  @Test
  void aLinkedFileFindsItsOwnNeighbours() throws IOException {
    Files.createSymbolicLink(folder.root().resolve("alias.gnl"), network);

    assertEquals(List.of(), folder.errors("alias.gnl"));
  }

  @Test
  void aFileSeesOnlyWhatItImportsItself() throws IOException {
    folder.write("weights.gnl", "weights w for net { a -> b weight 2 }");
    folder.write("top.gnl", "import \"topology/net.gnl\"\nimport \"weights.gnl\"");

    assertEquals(
        List.of("top.gnl:2 broken-import", "weights.gnl:1 unknown-name"), folder.errors("top.gnl"));
  }

  @Test
  void aMissingImportIsOneErrorAndStillADependency() throws IOException {
    Files.delete(network);

    assertEquals(List.of("plan.gnl:1 missing-import"), folder.errors("changes/plan.gnl"));
    assertEquals(
        "\"../topology/net.gnl\"", check().source().text(check().diagnostics().get(0).location()));
    assertEquals(Set.of(network), check().dependencies());
    assertTrue(check().readable());

    Files.writeString(network, NETWORK);
    assertFalse(check().hasErrors());
  }

  @Test
  void aMissingFileIsUnreadable() {
    assertFalse(folder.check("none.gnl").readable());
    assertEquals(List.of("none.gnl:1 unreadable-file"), folder.errors("none.gnl"));
  }

  @Test
  void aCycleIsNamedOnEachImportInIt() throws IOException {
    folder.write("a.gnl", "import \"b.gnl\"");
    folder.write("b.gnl", "\nimport \"a.gnl\"");
    folder.write("self.gnl", "import \"self.gnl\"");

    assertEquals(List.of("a.gnl:1 import-cycle", "b.gnl:2 import-cycle"), folder.errors("a.gnl"));
    assertTrue(
        folder.check("b.gnl").diagnostics().get(0).message().contains("b.gnl -> a.gnl -> b.gnl"));
    assertEquals(List.of("self.gnl:1 import-cycle"), folder.errors("self.gnl"));
  }

  @Test
  void anErrorInAnImportShowsThereAndOnTheImport() throws IOException {
    Files.writeString(network, NETWORK.replace("capacity 5G weight 2", "capacity 5G weight 0"));

    assertEquals(
        List.of("net.gnl:10 bad-weight", "plan.gnl:1 broken-import"),
        folder.errors("changes/plan.gnl"));
    assertTrue(check().diagnostics().get(0).message().contains("net.gnl, line 10: An OSPF weight"));
    assertEquals(List.of(), check().changes());
  }

  @Test
  void theChangesOfAnImportDoNotMatter() throws IOException {
    Files.writeString(network, NETWORK + "change job on net { maintain link gone }");

    assertEquals(List.of(), folder.errors("changes/plan.gnl"));
    assertEquals(List.of("job"), check().changeNames());
  }

  @Test
  void twoImportsMayNotDeclareTheSameName() throws IOException {
    folder.write("copy.gnl", "network net { protocol ospf }");
    folder.write("top.gnl", "import \"topology/net.gnl\"\nimport \"copy.gnl\"\n" + CHANGE);

    assertEquals(List.of("top.gnl:2 duplicate-name"), folder.errors("top.gnl"));
    assertEquals(List.of(), folder.check("top.gnl").changes());
  }

  @Test
  void problemsOfATrafficFileShowOnItsLineAndWhereItIsNamed() throws IOException {
    Files.writeString(table, "source,destination,mbps\na,d,1\na,dd,1\n");
    assertEquals(
        List.of(
            "day.csv:3 bad-traffic-file",
            "net.gnl:21 bad-traffic-file",
            "plan.gnl:1 broken-import"),
        folder.errors("changes/plan.gnl"));

    Files.delete(table);
    assertEquals(List.of("net.gnl:21 missing-traffic-file"), folder.errors("topology/net.gnl"));
    assertTrue(check().dependencies().contains(table));
  }

  @Test
  void unchangedFilesAreNotParsedAgain() throws IOException {
    TrafficMatrix first = traffic();

    Files.writeString(plan, Files.readString(plan) + "// edited");
    Files.writeString(network, NETWORK);
    assertSame(first, traffic());

    Files.writeString(network, NETWORK.replace("capacity 5G weight", "capacity 2G weight"));
    assertNotSame(first.network(), traffic().network());
    assertSame(check().networks().get(0), traffic().network());
    assertEquals(0.3, cost(check()), 1e-9);
  }

  @Test
  void aChangeIsSeenEvenIfSizeAndTimeStayTheSame() throws IOException {
    check();
    FileTime written = Files.getLastModifiedTime(table);

    Files.writeString(table, "source,destination,mbps\na,d,2000\n");
    Files.setLastModifiedTime(table, written);

    assertEquals(0.3, cost(check()), 1e-9);
  }

  @Test
  void threadsShareTheCheckerWhileAnEditorHasOtherText() {
    Sources editor =
        Sources.overlay(
            Map.of(network, NETWORK.replace("capacity 5G weight", "capacity 2G weight")));

    IntStream.range(0, 200)
        .parallel()
        .forEach(
            round -> {
              boolean edited = round % 3 == 0;
              CheckedFile file =
                  folder
                      .checker()
                      .check(plan, edited ? editor : Sources.DISK, Depth.FULL, Progress.NONE);
              assertEquals(edited ? 0.3 : 0.15, cost(file), 1e-9);
            });
  }

  @Test
  void aCancelledCheckLeavesTheCheckerUsable() {
    assertThrows(
        CancellationException.class,
        () -> folder.checker().check(plan, Sources.DISK, Depth.FULL, () -> true));
    assertEquals(0.15, cost(check()), 1e-9);
  }
}
