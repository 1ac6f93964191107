package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Platform;

/**
 * The command lines whose statements have full paths. A statement merges with what is there, but
 * replaces a leaf's value.
 */
final class PathPrompt implements RouterPrompt {
  private static final Pattern OPENING =
      Pattern.compile("configure (?:private|exclusive)|edit-config private");

  /**
   * In the MD-CLI, a path that ends in one of these moves the session there, unless braces follow.
   */
  private static final Pattern CONTEXT =
      Pattern.compile(".* (?:isis \\d+ overload|(?:interface|level|area|isis|ospf3?) \\S+)");

  private static final Pattern OF_ROUTER =
      Pattern.compile("/configure router (?:\"Base\" )?(interface \\S+) .*");
  private static final Pattern LEAF =
      Pattern.compile(
          "(.* (?:\\S*metric|timeout|admin-state|reference-bandwidth)) \\S+|(.* overload) (?:true|false)");
  private static final Pattern REMOVAL =
      Pattern.compile("delete (.*)|/configure (.*) (?:no|delete) (.*)");
  private static final Pattern COPY =
      Pattern.compile("copy ((.*) interface all) to (interface \\S+)");

  /** These stay when the last statement in them goes. */
  private static final Pattern CONTAINER = Pattern.compile("(.* (?:interface \\S+|overload)) .*");

  private final Platform platform;
  private final Set<String> paths = new TreeSet<>();

  /** A mark stays when the statement is set again, and goes when it is deleted. */
  private final Set<String> deactivated = new TreeSet<>();

  PathPrompt(Platform platform) {
    this.platform = platform;
  }

  @Override
  public void enter(List<String> lines) {
    for (String typed : lines) {
      // The router shows an area as an address.
      String line = typed.replaceAll(" area (\\d+) ", " area 0.0.0.$1 ");
      Matcher removal = REMOVAL.matcher(line);
      Matcher copy = COPY.matcher(line);
      if (removal.matches()) {
        delete(
            removal.group(1) == null
                ? removal.group(2) + " " + removal.group(3)
                : removal.group(1));
      } else if (line.startsWith("deactivate ")) {
        deactivated.add(line.substring("deactivate ".length()));
      } else if (copy.matches()) {
        String target = copy.group(2) + " " + copy.group(3);
        assertEquals(List.of(), below(target), "a copy needs a target that does not exist");
        below(copy.group(1))
            .forEach(path -> paths.add(target + path.substring(copy.group(1).length())));
      } else {
        assertTrue(line.startsWith(prefix()), line);
        set(line.substring(prefix().length()).replace(" { }", ""));
      }
    }
  }

  @Override
  public void paste(List<String> lines) {
    boolean classic = platform == Platform.SROS_CLASSIC;
    boolean inSession = false;
    boolean uncommitted = false;
    String context = "";
    for (String line : lines) {
      if (OPENING.matcher(line).matches()) {
        assertFalse(inSession || classic, line);
        inSession = true;
      } else if (line.startsWith("commit")) {
        assertTrue(inSession, line);
        inSession = !line.endsWith(" and-quit");
        uncommitted = false;
      } else if (line.equals("quit-config") || line.equals("admin save")) {
        assertEquals("", context, line + " is a command of the root");
        assertFalse(uncommitted, line);
        inSession &= line.equals("admin save");
      } else {
        assertTrue(inSession || classic, line);
        uncommitted = !classic;
        if (platform == Platform.SROS
            && !REMOVAL.matcher(line).matches()
            && CONTEXT.matcher(line).matches()) {
          context = line;
        }
        assertHarmless(line);
        enter(List.of(line));
      }
    }
    assertFalse(inSession, "the session is left open");
  }

  private void assertHarmless(String line) {
    Matcher ofRouter = OF_ROUTER.matcher(line);
    assertFalse(
        ofRouter.matches()
            && paths.stream()
                .anyMatch(path -> path.startsWith("service ") && path.contains(ofRouter.group(1))),
        "a service has an interface of that name: " + line);
    assertFalse(
        platform != Platform.JUNOS && line.contains(" overload timeout "),
        "this starts an overload: " + line);
  }

  private String prefix() {
    return platform == Platform.JUNOS ? "set " : "/configure ";
  }

  private List<String> below(String path) {
    return paths.stream().filter(each -> (each + " ").startsWith(path + " ")).toList();
  }

  private void set(String path) {
    Matcher leaf = LEAF.matcher(path);
    if (leaf.matches()) {
      below(leaf.group(leaf.group(1) == null ? 2 : 1)).forEach(paths::remove);
    }
    if (below(path).isEmpty()) {
      paths.removeIf(container -> path.startsWith(container + " "));
      paths.add(path);
    }
  }

  private void delete(String path) {
    List<String> gone = below(path);
    gone.forEach(paths::remove);
    deactivated.removeIf(marked -> (marked + " ").startsWith(path + " "));
    Matcher container = CONTAINER.matcher(path);
    if (container.matches() && !gone.isEmpty()) {
      set(container.group(1));
    }
  }

  @Override
  public String running() {
    String head = platform == Platform.SROS_CLASSIC ? "# TiMOS-B-20.10\nexit all\n" : "";
    return Stream.concat(
            paths.stream().map(path -> prefix() + path),
            deactivated.stream().map(path -> "deactivate " + path))
        .collect(Collectors.joining("\n", head, "\n"));
  }

  @Override
  public RouterPrompt copy() {
    PathPrompt copy = new PathPrompt(platform);
    copy.paths.addAll(paths);
    copy.deactivated.addAll(deactivated);
    return copy;
  }
}
