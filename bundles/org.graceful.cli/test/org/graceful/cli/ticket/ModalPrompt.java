package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.engine.network.Platform;

/**
 * The command lines with nested modes. A statement replaces the one that holds the same setting.
 */
final class ModalPrompt implements RouterPrompt {
  private static final Pattern SAVING =
      Pattern.compile("write memory|copy running-config startup-config");
  private static final Pattern ISIS_METRIC =
      Pattern.compile("(isis (?:ipv6 )?metric)(?: level-([12]))?( \\d+)?(?: level-([12]))?");
  private static final Pattern WITH_VALUE =
      Pattern.compile("((?:.* )?cost|topology ipv6-unicast)(?: \\d+| overload)?");
  private static final Pattern XR_BY_LEVEL =
      Pattern.compile("(metric-style|metric|set-overload-bit).*?( level [12])?");
  private static final Pattern OVERLOAD =
      Pattern.compile("(set-overload-bit|max-metric router-lsa)(?:.*( on-\\S+))?.*");

  private static final Pattern OF_PROCESS =
      Pattern.compile("(metric-style|(?:auto-cost )?reference-bandwidth) .*");

  private final Platform platform;

  /**
   * The statements of each mode by their settings. A mode's key is its path, with a tab before each
   * part.
   */
  private final Map<String, Map<String, String>> modes = new TreeMap<>();

  ModalPrompt(Platform platform) {
    this.platform = platform;
  }

  @Override
  public void enter(List<String> lines) {
    String mode = "";
    for (String line : lines.stream().map(String::strip).toList()) {
      boolean removes = line.startsWith("no ") && !line.equals("no switchport");
      String statement = removes ? line.substring(3) : line;
      if (line.equals("exit")) {
        mode = mode.substring(0, mode.lastIndexOf('\t'));
      } else if (!opensMode(mode, statement)) {
        Map<String, String> statements = modes.computeIfAbsent(mode, key -> new TreeMap<>());
        settings(statement)
            .forEach(
                (setting, text) ->
                    statements.compute(setting, (key, old) -> removes ? null : text));
      } else if (removes) {
        modes.remove(mode + "\t" + statement);
      } else {
        mode += "\t" + statement;
        modes.putIfAbsent(mode, new TreeMap<>());
      }
    }
  }

  @Override
  public void paste(List<String> lines) {
    List<String> statements = new ArrayList<>();
    boolean inSession = false;
    for (String line : lines) {
      if (line.equals("configure terminal") || SAVING.matcher(line).matches()) {
        assertFalse(inSession, line);
        inSession = line.startsWith("configure");
        continue;
      }
      assertTrue(inSession, line);
      if (line.equals("end") || line.startsWith("commit")) {
        assertEquals(
            platform == Platform.IOSXR, line.startsWith("commit") || statements.isEmpty(), line);
        enter(statements);
        statements.clear();
        inSession = !line.equals("end");
      } else {
        statements.add(line);
      }
    }
    assertFalse(inSession, "the session is left open");
  }

  private boolean opensMode(String mode, String line) {
    if (mode.isEmpty()) {
      return line.matches("interface \\S+|router .*|ipv6 router ospf \\d+");
    }
    return line.startsWith("address-family ")
        || (platform == Platform.IOSXR
            && line.matches("area \\S+|(?:multi-area-)?interface \\S+|stub-router .*"));
  }

  /** The settings that a statement makes, each with the line that the router then shows. */
  private Map<String, String> settings(String statement) {
    Matcher metric = ISIS_METRIC.matcher(statement);
    if (metric.matches()) {
      return isisMetrics(metric);
    }
    Matcher ofProcess = OF_PROCESS.matcher(statement);
    if (ofProcess.matches() && !statement.matches(".* level [12]")) {
      return Map.of(ofProcess.group(1), statement);
    }
    Matcher valued = WITH_VALUE.matcher(statement);
    Matcher byLevel = XR_BY_LEVEL.matcher(statement);
    Matcher overload = OVERLOAD.matcher(statement);
    String setting = statement;
    if (valued.matches()) {
      setting = valued.group(1);
    } else if (platform == Platform.IOSXR && byLevel.matches()) {
      setting = byLevel.group(1) + byLevel.group(2);
    } else if (overload.matches()) {
      boolean byTrigger = platform == Platform.FRR || platform == Platform.IOSXR;
      setting = overload.group(1) + (byTrigger ? overload.group(2) : "");
    }
    return Map.of(setting, statement);
  }

  /** Except on EOS, a metric without a level is one for each. */
  private Map<String, String> isisMetrics(Matcher metric) {
    if (platform == Platform.EOS) {
      return Map.of(metric.group(1), metric.group());
    }
    String stated = metric.group(platform == Platform.FRR ? 2 : 4);
    Map<String, String> settings = new HashMap<>();
    for (String level : stated == null ? List.of("1", "2") : List.of(stated)) {
      String words =
          platform == Platform.FRR
              ? " level-" + level + metric.group(3)
              : metric.group(3) + " level-" + level;
      settings.put(metric.group(1) + level, metric.group(1) + words);
    }
    return settings;
  }

  @Override
  public String running() {
    StringBuilder text =
        new StringBuilder(
            switch (platform) {
              case FRR -> "frr defaults traditional\n";
              case IOSXR -> "!! IOS XR Configuration 7.9\n";
              case EOS -> "no aaa root\n";
              case NXOS -> "feature ospf\n";
              default -> "version 17.3\n";
            });
    modes.forEach(
        (mode, statements) -> {
          String[] path = mode.split("\t");
          if (!mode.isEmpty()) {
            text.append(" ".repeat(path.length - 2)).append(path[path.length - 1]).append('\n');
          }
          statements
              .values()
              .forEach(line -> text.append(" ".repeat(path.length - 1)).append(line).append('\n'));
        });
    return text.toString();
  }

  @Override
  public RouterPrompt copy() {
    ModalPrompt copy = new ModalPrompt(platform);
    modes.forEach((mode, statements) -> copy.modes.put(mode, new TreeMap<>(statements)));
    return copy;
  }
}
