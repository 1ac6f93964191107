package org.graceful.cli.importing;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final Path EXAMPLE = Checkout.root().resolve("examples/config-repo");
  private static final Path CONFIGS = EXAMPLE.resolve("configs");
  private static final Path TRAFFIC = EXAMPLE.resolve("busy-hour.csv");

  @TempDir Path folder;

  /** The example's configs with one text replaced. */
  private Path branch(String old, String replacement) throws IOException {
    Path branch = Files.createDirectories(folder.resolve("branch"));
    try (Stream<Path> files = Files.list(CONFIGS)) {
      for (Path file : files.toList()) {
        Files.writeString(
            branch.resolve(file.getFileName()), Files.readString(file).replace(old, replacement));
      }
    }
    return branch;
  }

  @Test
  void writesATidyFileThatDoesNotDependOnTheOrderOfTheInput() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> listed = Files.list(CONFIGS)) {
      listed.forEach(files::add);
    }
    String first =
        graceful(Stream.concat(Stream.of("import"), files.stream()).toArray())
            .assertStatus(0)
            .out();
    Collections.reverse(files);
    assertEquals(
        first, graceful(Stream.concat(Stream.of("import"), files.stream()).toArray()).out());
    assertEquals(first, GnlFormatter.format(first));
  }

  @Test
  void namesConfigsAndTrafficRelativeToTheFileThatItWrites() throws IOException {
    Path plan = Files.createDirectories(folder.resolve("my plans")).resolve("network.gnl");
    graceful(
            "import",
            branch("", ""),
            Files.copy(TRAFFIC, folder.resolve("night.csv")),
            "--name",
            "core",
            "-o",
            plan)
        .assertStatus(0);
    assertTrue(Files.readString(plan).contains("  configs \"../branch\"\n"));
    assertTrue(Files.readString(plan).contains("traffic night for core from \"../night.csv\"\n"));
    graceful("check", plan).assertStatus(0).assertOut("0 warnings");
  }

  @Test
  void refusesWrongCallsAndLeavesFilesAlone() throws IOException {
    Path config = branch("", "").resolve("lon1.cfg");
    graceful("import", CONFIGS, "-o", config).assertStatus(2).assertErr("Add --force");
    assertEquals(Files.readString(CONFIGS.resolve("lon1.cfg")), Files.readString(config));
    graceful("import", folder.resolve("absent"))
        .assertStatus(2)
        .assertErr("no such file or folder");
    graceful("import", CONFIGS, "--area", "0")
        .assertStatus(2)
        .assertErr("there is IS-IS level 2 around ams1");
    graceful("import", CONFIGS, "--area", "core").assertStatus(2).assertErr("--area takes");
    graceful("import", TRAFFIC).assertStatus(2).assertErr("if this is traffic");
  }

  @Test
  void theChangeBetweenTwoFoldersCanBeOrdered() throws IOException {
    Path plan = folder.resolve("change.gnl");
    graceful(
            "diff",
            CONFIGS,
            branch("isis metric 30", "isis metric 45"),
            "--traffic",
            TRAFFIC,
            "--change",
            "CHG1",
            "-o",
            plan)
        .assertStatus(0)
        .assertErr("Change CHG1: 2 to set");
    assertTrue(
        Files.readString(plan).contains("  mil1 -> par1 weight 45\n  par1 -> mil1 weight 45\n"));
    graceful("plan", plan, "--write").assertStatus(0);
    graceful("check", plan).assertStatus(0);
  }

  @Test
  void aLinkThatTheBranchBringsUpIsAdded() throws IOException {
    Path plan = folder.resolve("change.gnl");
    Path today = branch("interface swp2\n", "interface swp2\n shutdown\n");
    graceful("diff", today, CONFIGS, "--traffic", TRAFFIC, "-o", plan)
        .assertStatus(0)
        .assertErr("1 to add");
    graceful("plan", plan).assertStatus(0).assertOut("add link mil1_par1");
    graceful("diff", CONFIGS, today)
        .assertStatus(0)
        .assertOut("retire link mil1_par1")
        .assertErr("It needs traffic");
  }
}
