package org.graceful.cli.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.cli.Main;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types the tutorial's commands into a shell, and expects the output that the page shows. */
@DisabledOnOs(OS.WINDOWS)
class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:Save this as `([^`]+)`:\n\n```gnl|```console)\n(.*?)```");
  private static final String FUNCTION =
      "graceful() { \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
          + Main.class.getName()
          + " \"$@\"; }\n";

  @TempDir Path folder;

  @Test
  void leadsFromConfigsAndCountersToATicket() throws Exception {
    run("cp -r \"$EXAMPLE\"/* .");
    Matcher block =
        BLOCK.matcher(Files.readString(Checkout.root().resolve("docs/guide/tutorial.md")));
    String last = "";
    while (block.find()) {
      if (block.group(1) != null) {
        Files.writeString(folder.resolve(block.group(1)), block.group(2));
        continue;
      }
      for (String step : block.group(2).substring(2).split("\n\\$ ")) {
        List<String> lines = step.lines().toList();
        last = run(lines.get(0));
        assertShows(lines.subList(1, lines.size()), last);
      }
    }
    assertTrue(
        last.contains("In the configs, link mil1_par1 has the weight 40 at par1, not 30"), last);
    assertTrue(Files.readString(folder.resolve("ticket.md")).contains("isis metric 40"));
  }

  private static void assertShows(List<String> shown, String output) {
    Iterator<String> printed = output.lines().iterator();
    for (String line : shown) {
      boolean found = false;
      while (!found && printed.hasNext()) {
        String next = printed.next();
        found =
            line.endsWith("...")
                ? next.startsWith(line.substring(0, line.length() - 3))
                : next.equals(line);
      }
      assertTrue(found, () -> "no line '" + line + "' in:\n" + output);
    }
  }

  private String run(String command) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", FUNCTION + command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().put("EXAMPLE", Checkout.root().resolve("examples/config-repo").toString());
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), () -> command + "\n" + output);
    return output;
  }
}
