package org.graceful.cli;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.testing.Checkout;
import org.graceful.testing.ManualLinks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual and the examples true. */
class DocumentationTest {
  private static final Pattern SNIPPET = Pattern.compile("(?ms)^ *```gnl$(.*?)^ *```$");
  private static final Pattern PAGE_NAME = Pattern.compile("docs/[\\w/-]+\\.md(#[\\w-]+)?");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+) {2,}");
  private static final Pattern FLAG = Pattern.compile("--[a-z-]+");

  @Test
  void everyPlanSnippetParses() throws IOException {
    PlanChecker checker = new PlanChecker();
    Path file = Checkout.root().resolve("docs/snippet.gnl");
    int snippets = 0;
    for (Path page : pages()) {
      for (MatchResult snippet : SNIPPET.matcher(Files.readString(page)).results().toList()) {
        Sources text = Sources.overlay(Map.of(file, snippet.group(1)));
        CheckedFile checked = checker.check(file, text, Depth.QUICK, Progress.NONE);
        assertFalse(
            checked.diagnostics().stream()
                .anyMatch(
                    found -> found.code() == Code.SYNTAX_ERROR || found.code() == Code.NOT_A_PLAN),
            () -> page + ":" + snippet.group(1) + checked.diagnostics());
        snippets++;
      }
    }
    assertTrue(snippets > 0);
  }

  @Test
  void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
    ManualLinks links = ManualLinks.from(readme());
    assertEquals(List.of(), links.dead());
    assertEquals(
        List.of(), pages().stream().filter(page -> !links.pages().contains(page)).toList());
  }

  @Test
  void everyPageThatTheCodeNamesExists() throws IOException {
    List<Path> sources = new ArrayList<>(List.of(Checkout.root().resolve("graceful")));
    try (Stream<Path> files = Files.walk(Checkout.root().resolve("bundles"))) {
      files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
    }
    Set<String> named = new TreeSet<>();
    for (Path source : sources) {
      PAGE_NAME
          .matcher(Files.readString(source))
          .results()
          .forEach(name -> named.add(name.group()));
    }
    assertTrue(named.contains("docs/diagnostics.md"), named::toString);
    for (String name : named) {
      assertFalse(ManualLinks.isDead(readme(), name), name);
    }
  }

  @Test
  void theManualHasEveryCommandWithItsFlags() throws IOException {
    String manual = Files.readString(Checkout.root().resolve("docs/reference/command-line.md"));
    List<String> sections = List.of(manual.split("\n## "));
    List<String> commands =
        COMMAND.matcher(graceful("--help").out()).results().map(name -> name.group(1)).toList();
    assertTrue(commands.contains("plan"), commands::toString);
    for (String command : commands) {
      String own =
          sections.stream()
              .filter(section -> section.lines().findFirst().orElseThrow().contains(command))
              .filter(section -> section.contains("graceful " + command))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no section on " + command));
      Set<String> missing = flags(graceful(command, "--help").assertStatus(0).out());
      missing.removeAll(flags(sections.get(0) + own));
      assertEquals(Set.of(), missing, command);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"maintenance-night", "router-maintenance", "upgrade"})
  void theFinishedExamplesPassCheckAndHoldTheirBestOrder(String name) {
    Path example = PaperPlans.example("abilene/" + name + ".gnl");
    graceful("check", example).assertStatus(0);
    graceful("plan", example).assertStatus(0).assertOut("The written order stays");
  }

  @Test
  void theMigrationExampleNeedsPlanning() {
    graceful("check", PaperPlans.example("abilene/migration.gnl")).assertStatus(1);
  }

  private static Set<String> flags(String text) {
    return FLAG.matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Path readme() {
    return Checkout.root().resolve("README.md");
  }

  private static List<Path> pages() throws IOException {
    Path root = Checkout.root();
    try (Stream<Path> docs = Files.walk(root.resolve("docs"));
        Stream<Path> top = Files.list(root)) {
      return Stream.concat(top, docs).filter(page -> page.toString().endsWith(".md")).toList();
    }
  }
}
