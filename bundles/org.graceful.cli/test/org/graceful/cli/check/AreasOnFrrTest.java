package org.graceful.cli.check;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.NextHop;
import org.graceful.engine.routing.NextHops;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.tickets.frr.FrrLab;
import org.graceful.tickets.frr.LabConfig;
import org.graceful.tickets.frr.Shell;
import org.graceful.tickets.frr.TicketReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pastes a ticket into real routers with several areas or levels. After every action their routes
 * must be the engine's, and after every step their dumps must pass {@code check --against} for that
 * step and for no other.
 */
class AreasOnFrrTest {
  /** Link cb1 is all that b1 has in the backbone. */
  private static final String OSPF =
      """
      network lab {
        protocol ospf
        area 0
        router c platform frr
        router b1 platform frr
        router b2 platform frr
        router x platform frr
        router y platform frr
        router s platform frr
        lan office
        stub area 2
        destination anycast at c, y
        link cb1 c "cb1" -- b1 "cb1" capacity 10G weight 10
        link cb2 c "cb2" -- b2 "cb2" capacity 10G weight 10
        link b1x b1 "b1x" -- x "b1x" capacity 10G weight 10 in area 1
        link b1y b1 "b1y" -- y "b1y" capacity 10G weight 25 in area 1
        link b2o b2 "b2o" -- office capacity 10G weight 10 in area 1
        link xo x "xo" -- office capacity 10G weight 10 in area 1
        link yo y "yo" -- office capacity 10G weight 10 in area 1
        link b1s b1 "b1s" -- s "b1s" capacity 10G weight 10 in area 2
        link b2s b2 "b2s" -- s "b2s" capacity 10G weight 10 in area 2
      }
      """;

  /** FRR passes no routes between the levels. Link cb1 is all that b1 has in level 2. */
  private static final String ISIS =
      """
      network lab {
        protocol isis
        level 2
        router c platform frr process core in area 49.0000
        router b1 platform frr process core in area 49.0001 leaks none
        router b2 platform frr process core in area 49.0001 leaks none
        router x platform frr process core in area 49.0001
        router y platform frr process core in area 49.0001
        router s platform frr process core in area 49.0001 leaks none
        lan office
        destination anycast at c, y
        link cb1 c "cb1" -- b1 "cb1" capacity 10G weight 10
        link cb2 c "cb2" -- b2 "cb2" capacity 10G weight 10
        link cs c "cs" -- s "cs" capacity 10G weight 30
        link b1x b1 "b1x" -- x "b1x" capacity 10G weight 10 in level 1
        link b1y b1 "b1y" -- y "b1y" capacity 10G weight 25 in level 1
        link b2o b2 "b2o" -- office capacity 10G weight 10 in level 1
        link xo x "xo" -- office capacity 10G weight 10 in level 1
        link yo y "yo" -- office capacity 10G weight 10 in level 1
        link b2s b2 "b2s" -- s "b2s" capacity 10G weight 10 in level 1-2 with level 1 weight 7
      }
      """;

  /** No two of its states are the same. */
  private static final String CHANGE =
      """
      traffic night for lab { s -> anycast 1G  b2 -> y 1G }
      weights tuned for lab { s -> b2 weight 50  y -> b1 weight 5 }
      change work on lab {
        traffic night
        migrate to tuned
        maintain link cb1
        maintain router x
        order {
          down link cb1
          set s -> b2
          up link cb1
          down router x
          set y -> b1
          up router x
        }
      }
      """;

  @TestFactory
  Stream<DynamicTest> routesAndDumpsFollowTheTicket(@TempDir Path folder) {
    return Stream.of(start("OSPF", OSPF, folder), start("IS-IS", ISIS, folder));
  }

  private static DynamicTest start(String name, String network, Path folder) {
    return FrrLab.inBackground(
        name,
        () ->
            rehearse(
                Files.writeString(
                    Files.createDirectory(folder.resolve(name)).resolve("plan.gnl"),
                    network + CHANGE)));
  }

  private static CheckedFile checked(Path plan) {
    return new PlanChecker().check(plan, Sources.DISK, Depth.FULL, Progress.NONE);
  }

  private static void rehearse(Path plan) throws IOException {
    TicketReader ticket = new TicketReader(graceful("ticket", plan).assertStatus(0).out());
    Assessment order = checked(plan).changes().get(0).assessment().orElseThrow();
    NetworkState initial = order.initial().state();
    try (FrrLab lab = new FrrLab(initial.network())) {
      lab.start();
      confirm(lab, plan, order, 0, initial);
      importDumps(lab, plan, initial);
      for (StepReport step : order.steps()) {
        // TicketOnFrrTest checks the show commands.
        lab.carryOut(ticket.parts("### Step " + step.number() + ":"), step, (visit, state) -> {});
        confirm(lab, plan, order, step.number(), step.loads().state());
      }
    }
  }

  /** Routes are compared once the database has settled, as they may not have moved before. */
  private static void confirm(
      FrrLab lab, Path plan, Assessment order, int step, NetworkState state) {
    Network network = state.network();
    List<String> commands =
        network.protocol().isIsis()
            ? List.of("show isis hostname", "show isis database detail")
            : List.of("show ip ospf database router", "show ip ospf database network");
    lab.awaitRoutes("after step " + step, state);
    Shell.awaitNoComplaint(
        "the dump after step " + step,
        () -> {
          // One dump does for all: b2 is in every area and level.
          Run run =
              check(plan, save(plan, "dump.txt", lab.router("b2").type(commands)), step, network);
          return run.status() == 0
                  && run.out().contains("agrees with the state")
                  && !run.out().contains("as far as")
              ? ""
              : run.out() + run.err();
        });
    lab.awaitRoutes("after step " + step, state);
    for (int other = 0; other <= order.steps().size(); other++) {
      if (other != step) {
        check(plan, plan.resolveSibling("dump.txt"), other, network)
            .assertStatus(1)
            .assertOut(
                "it fits the state "
                    + (step == 0 ? "before the change." : "after step " + step + "."));
      }
    }
  }

  private static Run check(Path plan, Path dump, int step, Network network) {
    LabConfig config = new LabConfig(network);
    Stream<String> ids =
        network.routers().stream()
            .filter(router -> !network.protocol().isIsis())
            .map(router -> "--router-id=" + router.name() + "=" + config.routerId(router.name()));
    return graceful(
        Stream.concat(Stream.of("check", plan, "--against", dump, "--step", step), ids).toArray());
  }

  /**
   * The network that is imported from a dump alone must route as the plan's does. OSPF's is read as
   * JSON.
   */
  private static void importDumps(FrrLab lab, Path plan, NetworkState state) {
    Network network = state.network();
    boolean isis = network.protocol().isIsis();
    List<String> commands =
        isis
            ? List.of("show isis database detail")
            : Stream.of("router", "network", "summary")
                .map(type -> "show ip ospf database " + type + " json")
                .toList();
    Path imported = plan.resolveSibling("imported.gnl");
    Stream<Path> dumps =
        commands.stream()
            .map(command -> save(plan, command, lab.router("b2").type(List.of(command))));
    graceful(Stream.concat(Stream.of("import", "--whole", "-o", imported), dumps).toArray())
        .assertStatus(0);
    Network found = checked(imported).networks().get(0);
    assertEquals(NetworkSize.of(network), NetworkSize.of(found));
    assertEquals(network.igp().stubAreas().size(), found.igp().stubAreas().size());

    UnaryOperator<String> dumped =
        router -> isis ? router : new LabConfig(network).routerId(router);
    NextHops expected = new NextHops(state);
    NextHops actual = new NextHops(new NetworkState(found));
    for (Router from : network.routers()) {
      for (Router to : network.routers()) {
        assertEquals(
            expected.from(from.name(), to.name()).stream()
                .map(hop -> dumped.apply(hop.neighbour()))
                .sorted()
                .toList(),
            actual.from(dumped.apply(from.name()), dumped.apply(to.name())).stream()
                .map(NextHop::neighbour)
                .sorted()
                .toList(),
            from.name() + " to " + to.name());
      }
    }
  }

  private static Path save(Path plan, String name, String text) {
    try {
      return Files.writeString(plan.resolveSibling(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
