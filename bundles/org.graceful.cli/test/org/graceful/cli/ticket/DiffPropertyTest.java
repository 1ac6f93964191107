package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.cli.ticket.GeneratedBranch.Edit;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.config.Configs;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.tickets.runbook.Instruction;
import org.graceful.tickets.runbook.Runbook;
import org.graceful.tickets.runbook.Task;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Types the ticket of "diff" into today's configs, which must then give the network of the branch.
 */
class DiffPropertyTest {
  private static final int SEEDS = Integer.getInteger("diff.seeds", 6);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theTicketLeadsToTheBranchOrDiffRefuses(Edit edit) throws IOException, InputException {
    int written = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      GeneratedBranch pair =
          new GeneratedBranch(edit, new Random((edit + " " + seed).hashCode() * 1_000_003L));
      written += follows(pair, Files.createDirectory(folder.resolve("seed" + seed))) ? 1 : 0;
    }
    boolean hasJob = edit.compareTo(Edit.PATH_LIMIT) < 0;
    assertTrue(
        hasJob ? 2 * written > SEEDS : 4 * written <= SEEDS,
        written + " of " + SEEDS + " were written");
  }

  /** False if diff refuses. */
  private static boolean follows(GeneratedBranch pair, Path work)
      throws IOException, InputException {
    Path today = saved(pair.routers(pair.today), work.resolve("today"));
    Path branch = saved(pair.routers(pair.branch), work.resolve("branch"));
    Path plan = work.resolve("change.gnl");
    Run diff =
        Run.graceful(
            "diff",
            today,
            branch,
            "--traffic",
            Files.writeString(work.resolve("t.csv"), "from,to,mbps\nr1,r2,1\n"),
            "-o",
            plan);
    if (diff.status() != 0) {
      diff.assertStatus(1).assertErr("Nothing was written");
      assertFalse(Files.exists(plan));
      return false;
    }
    String context = work.getFileName() + " " + pair.edits + " " + diff.err();
    CheckedFile file = new PlanChecker().check(plan, Sources.DISK, Depth.QUICK, Progress.NONE);
    assertEquals(
        List.of(),
        file.diagnostics().stream()
            .filter(each -> each.isError() || each.code() == Code.CONFIG_DRIFT)
            .map(Diagnostic::message)
            .toList(),
        context);
    Change change = file.changes().get(0).change();
    assertAlike(describe(imported(today), true), describe(change.network(), true), context);

    Runbook runbook = DraftRunbook.of(change, change.listedOrder());
    assertEquals(Map.of(), runbook.gaps(), context);
    Map<String, RouterPrompt> routers = pair.prepared();
    runbook.steps().forEach(step -> step.tasks().forEach(task -> type(task, pair, true, routers)));
    Network typed = imported(saved(only(pair.branch, routers), work.resolve("typed")));
    assertAlike(describe(imported(branch), false), describe(typed, false), context);
    assertAlike(describe(change.result(), true), describe(typed, true), context);
    if (!diff.err().contains("will be as in the branch")) {
      assertAlike(defaults(imported(branch)), defaults(typed), context);
    }

    runbook
        .backOuts()
        .after(runbook.steps().size())
        .procedures()
        .forEach(undo -> undo.tasks().forEach(task -> type(task, pair, false, routers)));
    assertAlike(
        describe(imported(today), true),
        describe(imported(saved(only(pair.today, routers), work.resolve("back"))), true),
        context);
    return true;
  }

  /** Pastes the commands, and does what the ticket gives in words about cables and addresses. */
  private static void type(
      Task task, GeneratedBranch pair, boolean forward, Map<String, RouterPrompt> routers) {
    if (task.kind() == Task.Kind.MOVE_INTERFACE) {
      String[] words = task.subject().split(" ");
      pair.move(
          words[3],
          words[1],
          forward ? pair.today : pair.branch,
          forward ? pair.branch : pair.today,
          routers);
    } else if (task.kind() == Task.Kind.JOIN_BUNDLE && forward) {
      pair.joinMembers(routers);
    }
    for (Instruction instruction : task.instructions()) {
      Objects.requireNonNull(routers.get(instruction.router().name()))
          .paste(instruction.edit().lines());
    }
    if (forward) {
      assertStylesFit(pair, routers, task.title());
    }
  }

  /**
   * Read off the configs' text: no metric above 63 before it is allowed, and none that a router
   * cannot read.
   */
  private static void assertStylesFit(
      GeneratedBranch pair, Map<String, RouterPrompt> routers, String where) {
    List<String> configs =
        only(pair.today, routers).values().stream()
            .map(RouterPrompt::running)
            .filter(text -> text.matches("(?s).*\\bisis\\b.*"))
            .toList();
    Predicate<String> unread = text -> text.contains("metric-style narrow");
    Predicate<String> narrowAlone =
        unread.or(text -> text.contains("/configure") && !text.contains("wide-metrics-only"));
    Predicate<String> capped =
        narrowAlone.or(
            text ->
                text.contains("metric-style transition")
                    || text.contains("set protocols") && !text.contains("wide-metrics-only"));
    assertFalse(
        configs.stream().anyMatch(narrowAlone)
            && configs.stream().anyMatch(text -> text.contains("metric-style wide")),
        where);
    assertFalse(
        configs.stream().anyMatch(unread)
            && configs.stream().anyMatch(text -> text.contains("wide-metrics-only")),
        where);
    assertFalse(
        configs.stream()
            .filter(capped)
            .anyMatch(text -> text.matches("(?s).*metric (level-. )?\\d{3}.*")),
        where);
  }

  private static Map<String, RouterPrompt> only(
      GeneratedBranch.Design design, Map<String, RouterPrompt> routers) {
    Map<String, RouterPrompt> installed = new TreeMap<>(routers);
    installed.keySet().retainAll(design.boxes().keySet());
    return installed;
  }

  private static Path saved(Map<String, RouterPrompt> routers, Path configs) throws IOException {
    Files.createDirectory(configs);
    for (Map.Entry<String, RouterPrompt> router : routers.entrySet()) {
      Files.writeString(configs.resolve(router.getKey() + ".cfg"), router.getValue().running());
    }
    return configs;
  }

  private static Network imported(Path configs) throws InputException {
    List<Domain> domains = Configs.read(List.of(configs), Progress.NONE).domains();
    assertEquals(1, domains.size(), configs::toString);
    return domains.get(0).network();
  }

  private static void assertAlike(Set<String> expected, Set<String> actual, String context) {
    assertEquals(
        expected.stream().filter(line -> !actual.contains(line)).sorted().toList(),
        actual.stream().filter(line -> !expected.contains(line)).sorted().toList(),
        context);
  }

  private static Stream<Direction> ends(Network network) {
    return network.links().stream()
        .filter(new NetworkState(network)::isUp)
        .flatMap(link -> link.directions().stream());
  }

  private static Set<String> defaults(Network network) {
    return ends(network)
        .map(Direction::source)
        .filter(End::defaultWeight)
        .map(end -> end.node() + " " + end.interfaceName() + " " + end.referenceBandwidth())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** All that loads depend on in what is in service, and perhaps all that commands do. */
  private static Set<String> describe(Network network, boolean forCommands) {
    Stream<String> routers =
        network.routers().stream()
            .filter(router -> !router.planned())
            .map(
                router ->
                    Arrays.asList(
                            router.name(),
                            router.platform(),
                            router.process(),
                            router.maxPaths(),
                            router.overloaded(),
                            router.passing().words(),
                            network.protocolAt(router.name()),
                            router.transition(),
                            forCommands ? router.setup() : "")
                        .toString());
    Stream<String> ends =
        ends(network)
            .map(
                way -> {
                  End end = way.source();
                  return Arrays.asList(
                          way.from(),
                          end.interfaceName(),
                          way.to(),
                          end.weight(),
                          end.inLevelOne().value(),
                          way.link().capacity(),
                          way.link().membersInService().size(),
                          network.hierarchy().areaOf(way.link()),
                          network.hierarchy().levelsOf(way.link()),
                          forCommands
                              ? Arrays.asList(
                                  end.defaultWeight(),
                                  end.referenceBandwidth(),
                                  end.levelOne(),
                                  end.setup())
                              : "")
                      .toString();
                });
    return Stream.concat(routers, ends).collect(Collectors.toSet());
  }
}
