package org.graceful.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedWriter;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.install.Program.Result;
import org.graceful.testing.Checkout;
import org.graceful.testing.ManualLinks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "starts the Unix script")
class CommandLineArchiveTest {
  private static final String EXAMPLE = "examples/paper/table1.gnl";
  private static final String SMALL_HEAP = "-Xmx48m";

  private static Path home;

  @BeforeAll
  static void unpackInAPathWithSpaces(@TempDir Path scratch) throws Exception {
    Path folder = Files.createDirectory(scratch.resolve("network tools"));
    Path archive = Checkout.root().resolve("bundles/org.graceful.cli/target/graceful-cli.tar.gz");
    new Program(folder, "tar", "xzf", archive).run().assertStatus(0);
    home = folder.resolve("graceful-cli");
    new Program(folder, home.resolve("bin/graceful-prepare")).run().assertStatus(0);
  }

  @Test
  void plansAnExampleWithoutColourWhenPiped() throws Exception {
    assertPlansQuietly(graceful("plan", EXAMPLE));
  }

  @Test
  void holdsAManualWithoutDeadLinks() throws Exception {
    ManualLinks links = ManualLinks.from(home.resolve("README.md"));
    assertEquals(List.of(), links.dead());
    assertTrue(links.pages().contains(home.resolve("docs/guide/tutorial.md")));
  }

  @Test
  void startsOnJava25() throws Exception {
    assertPlansQuietly(graceful("plan", EXAMPLE).with("JAVA_HOME", Javas.version25()));
  }

  @Test
  void usesThePreparedClassArchive() throws Exception {
    assertTrue(Files.exists(home.resolve("lib/graceful.jsa")));
    assertPlansQuietly(graceful("plan", EXAMPLE).with("JAVA_OPTS", "-Xshare:on"));
  }

  @Test
  void letsTheUserChooseAnotherCollector() throws Exception {
    assertPlansQuietly(graceful("plan", EXAMPLE).with("JAVA_OPTS", "-XX:+UseG1GC -Xmx256m"));
  }

  @Test
  void startsThroughASymbolicLinkFromAnotherFolder(@TempDir Path folder) throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("graceful"), home.resolve("bin/graceful"));
    String version = new Program(folder, link, "--version").run().assertStatus(0).out();
    assertTrue(version.matches("graceful \\d+\\.\\d+\\.\\d+\\S*\n"), version);
  }

  @Test
  void readsAccentedFileNamesInTheCLocale() throws Exception {
    String script =
        "name=$(printf 'examples/paper/caf\\303\\251.gnl'); cp $0 $name;"
            + " bin/graceful check $name; status=$?; rm $name; exit $status";
    Result result = new Program(home, "sh", "-c", script, EXAMPLE).with("LC_ALL", "C").run();
    assertTrue(result.assertStatus(1).err().startsWith("examples/paper/café.gnl:"), result.err());
  }

  @Test
  void givesTheSameBytesInAnotherLocaleAndTimeZone() throws Exception {
    String elsewhere =
        "-Duser.language=tr -Duser.country=TR -Duser.language.format=ar -Duser.country.format=EG"
            + " -Duser.timezone=Pacific/Chatham -Dfile.encoding=ISO-8859-9";
    String plan = "examples/abilene/maintenance-night.gnl";
    for (String[] call :
        new String[][] {
          {"plan", plan, "--explain"},
          {"check", "examples", "--format", "sarif"},
          {"loads", plan, "--step", "1"},
          {"ticket", plan, "--format", "html"}
        }) {
      Result usual = graceful(call).run();
      assertFalse(usual.out().isEmpty(), usual.err());
      assertEquals(usual, graceful(call).with("JAVA_OPTS", elsewhere).run());
    }
  }

  @Test
  void refusesAHugeFileWithoutReadingIt(@TempDir Path folder) throws Exception {
    Path plan = folder.resolve("huge.gnl");
    try (RandomAccessFile file = new RandomAccessFile(plan.toFile(), "rw")) {
      file.setLength(1L << 30);
    }
    for (String command : new String[] {"check", "plan", "loads"}) {
      assertRefused(graceful(command, plan.toString()), 2, "MiB");
    }
  }

  @Test
  void refusesTooManyRoutersInASmallHeap(@TempDir Path folder) throws Exception {
    Path plan = folder.resolve("many.gnl");
    try (BufferedWriter text = Files.newBufferedWriter(plan)) {
      text.write("network n {\n  protocol ospf\n");
      for (int i = 0; i < 20_000; i++) {
        text.write("  router r" + i + "\n");
      }
      text.write("}\ntraffic t for n { r0 -> r1 1G }\n");
    }
    assertRefused(graceful("check", plan.toString()), 1, "routers");
  }

  @Test
  void saysHowToGetMoreMemoryWhenItRunsOut(@TempDir Path folder) throws Exception {
    Path plan = folder.resolve("long.gnl");
    String network = "network n { protocol ospf router a router b }\ntraffic t for n {\n";
    Files.writeString(plan, network + "a -> b 1K\n".repeat(100_000) + "}\n");
    assertRefused(graceful("check", plan.toString()), 2, "JAVA_OPTS=-Xmx");
  }

  private static void assertRefused(Program program, int status, String cause) throws Exception {
    String err = program.with("JAVA_OPTS", SMALL_HEAP).run().assertStatus(status).err();
    assertTrue(err.contains(cause), err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
  }

  private static void assertPlansQuietly(Program program) throws Exception {
    Result result = program.run().assertStatus(0);
    assertTrue(result.out().contains("47.92%"), result.out());
    assertFalse(result.out().contains("\033"));
    assertEquals("", result.err());
  }

  private static Program graceful(String... arguments) {
    Stream<String> script = Stream.of(home.resolve("bin/graceful").toString());
    return new Program(home, Stream.concat(script, Stream.of(arguments)).toArray());
  }
}
