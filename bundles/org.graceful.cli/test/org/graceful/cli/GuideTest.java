package org.graceful.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types the manual's commands into a shell, and expects the output that the pages show. */
@DisabledOnOs(OS.WINDOWS)
class GuideTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:Save this as `([^`]+)`:\n\n```gnl|```console)\n(.*?)```");
  private static final String OMISSION = "...";
  private static final String FUNCTION =
      "graceful() { \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
          + Main.class.getName()
          + " \"$@\"; }\n";

  @TempDir Path copy;
  private Path repo;

  @BeforeEach
  void copyTheExamples() throws Exception {
    run(copy, "cp -r \"$CHECKOUT/examples\" .");
    repo = copy.resolve("examples/config-repo");
  }

  @Test
  void theTutorialLeadsFromConfigsAndCountersToATicket() throws Exception {
    follow("guide/tutorial.md", repo);
    assertTrue(Files.readString(repo.resolve("ticket.md")).contains("isis metric 40"));
  }

  @Test
  void aMaintenanceIsPlannedCarriedOutAndGuarded() throws Exception {
    follow("guide/maintenance.md", repo);
    follow("guide/night.md", repo);
    follow("guide/ci.md", repo);
  }

  @Test
  void threeChangesFollowOneAnother() throws Exception {
    follow("guide/months.md", repo);
  }

  @Test
  void theReferenceShowsWhatPlanPrints() throws Exception {
    follow("reference/command-line.md", copy);
  }

  private static void follow(String page, Path folder) throws IOException, InterruptedException {
    String text = Files.readString(Checkout.root().resolve("docs").resolve(page));
    List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
    assertFalse(blocks.isEmpty(), page);
    for (MatchResult block : blocks) {
      if (block.group(1) != null) {
        Files.writeString(folder.resolve(block.group(1)), block.group(2));
        continue;
      }
      for (String step : block.group(2).substring(2).split("\n\\$ ")) {
        List<String> lines = step.lines().toList();
        String output = run(folder, lines.get(0));
        String shown = lines.stream().skip(1).map(GuideTest::asRegex).collect(joining());
        assertTrue(output.matches(shown), () -> page + " shows\n" + step + "\nbut got\n" + output);
      }
    }
  }

  /** Dots stand for some lines, or for the rest of one. */
  private static String asRegex(String line) {
    if (line.equals(OMISSION)) {
      return "(?s:.*?)\n";
    }
    return line.endsWith(OMISSION)
        ? Pattern.quote(line.substring(0, line.length() - OMISSION.length())) + ".+\n"
        : Pattern.quote(line) + "\n";
  }

  private static String run(Path folder, String command) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", FUNCTION + command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().put("CHECKOUT", Checkout.root().toString());
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), () -> command + "\n" + output);
    return output;
  }
}
