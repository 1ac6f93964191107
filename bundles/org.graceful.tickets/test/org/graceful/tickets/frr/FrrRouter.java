package org.graceful.tickets.frr;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The daemons of one router, in a namespace, with all their files in one folder. */
public final class FrrRouter {
  static final Path DAEMONS = Path.of("/usr/lib/frr");

  private final String namespace;
  private final Path folder;
  private final List<String> daemons;
  private final Deque<Process> running = new ConcurrentLinkedDeque<>();

  FrrRouter(String namespace, Path folder, String protocolDaemon) {
    this.namespace = namespace;
    this.folder = folder;
    daemons = List.of("zebra", protocolDaemon);
  }

  /** Writes the configuration that the router starts from. */
  void install(String zebra, String protocol) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("vtysh.conf"), "no service integrated-vtysh-config\n");
    Files.writeString(folder.resolve("zebra.conf"), zebra);
    Files.writeString(folder.resolve(daemons.get(1) + ".conf"), protocol);
    Shell.run("chown", "-R", "frr:frr", folder.toString());
  }

  /** Starts from the saved configuration, as after a reload. */
  void start() throws IOException {
    for (String daemon : daemons) {
      Path socket = folder.resolve(daemon + ".vty");
      Files.deleteIfExists(socket);
      running.push(
          new ProcessBuilder(
                  "ip",
                  "netns",
                  "exec",
                  namespace,
                  DAEMONS.resolve(daemon).toString(),
                  "--vty_port=0",
                  "--vty_socket=" + folder,
                  "--socket=" + folder.resolve("zserv.api"),
                  "--pid_file=" + folder.resolve(daemon + ".pid"),
                  "--config_file=" + folder.resolve(daemon + ".conf"))
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve(daemon + ".log").toFile())
              .start());
      Shell.awaitNoComplaint(
          namespace, () -> Files.exists(socket) ? "" : daemon + " does not start");
    }
  }

  void stop() {
    for (Process process = running.poll(); process != null; process = running.poll()) {
      process.destroy();
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    }
  }

  /**
   * Types the lines at vtysh's prompt. vtysh stops at a line that it refuses, and so does the test.
   */
  public String type(List<String> lines) {
    List<String> command =
        new ArrayList<>(
            List.of("vtysh", "--vty_socket", folder.toString(), "--config_dir", folder.toString()));
    lines.forEach(line -> command.addAll(List.of("-c", line)));
    String output = Shell.run(command.toArray(String[]::new));
    assertFalse(output.lines().anyMatch(line -> line.startsWith("%")), lines + " gave " + output);
    return output;
  }

  /** Runs a line at the router's Linux shell. */
  String runInShell(String line) {
    return Shell.run("ip", "netns", "exec", namespace, "sh", "-c", line);
  }

  /** The kernel's next hops, as "interface gateway", by destination address. */
  Map<String, Set<String>> routes(boolean ipv6) {
    Map<String, Set<String>> routes = new HashMap<>();
    for (JsonElement each :
        JsonParser.parseString(Shell.run("ip", "-n", namespace, ipv6 ? "-6" : "-4", "-j", "route"))
            .getAsJsonArray()) {
      JsonObject route = each.getAsJsonObject();
      List<JsonElement> hops =
          route.has("nexthops") ? route.getAsJsonArray("nexthops").asList() : List.of(route);
      routes.put(
          route.get("dst").getAsString(),
          hops.stream()
              .map(JsonElement::getAsJsonObject)
              .filter(hop -> hop.has("gateway"))
              .map(hop -> hop.get("dev").getAsString() + " " + hop.get("gateway").getAsString())
              .collect(Collectors.toSet()));
    }
    return routes;
  }
}
