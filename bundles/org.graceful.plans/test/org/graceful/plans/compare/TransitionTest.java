package org.graceful.plans.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.pipeline.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransitionTest {
  @TempDir Path folder;

  private static String router(String name, String... interfaces) {
    StringBuilder text = new StringBuilder("version 15.2\nhostname " + name + "\n");
    for (int i = 0; i < interfaces.length; i++) {
      text.append(
          "interface Gi0/" + i + "\n ip address 10.0." + interfaces[i].replace("; ", "\n ") + "\n");
    }
    return text + "router ospf 1\n network 10.0.0.0 0.0.255.255 area 0\n";
  }

  private record ConfigFolder(Path folder) {
    ConfigFolder with(String name, String text) throws IOException {
      Files.writeString(Files.createDirectories(folder).resolve(name), text);
      return this;
    }
  }

  private ConfigFolder triangle(String name) throws IOException {
    return new ConfigFolder(folder.resolve(name))
        .with("a.cfg", router("a", "1.1/30", "2.1/30"))
        .with("b.cfg", router("b", "1.2/30", "3.1/30"))
        .with("c.cfg", router("c", "2.2/30", "3.2/30"));
  }

  private FolderDiff diff(ConfigFolder branch, Network... known) throws Exception {
    return FolderDiff.between(
        triangle("today").folder(),
        branch.folder(),
        ImportOptions.ALL,
        List.of(known),
        Progress.NONE);
  }

  private static List<String> jobs(FolderDiff diff) {
    return diff.transition().jobs().stream().map(job -> job.verb() + " " + job.subject()).toList();
  }

  @Test
  void equalFoldersNeedNoJob() throws Exception {
    assertEquals(List.of(), jobs(diff(triangle("branch"))));
  }

  @Test
  void findsWeightsCapacitiesAndLinks() throws Exception {
    FolderDiff diff =
        diff(
            triangle("branch")
                .with("a.cfg", router("a", "1.1/30; ip ospf cost 9", "2.1/30; shutdown", "4.1/30"))
                .with("b.cfg", router("b", "1.2/30", "3.1/30; bandwidth 500000", "4.2/30")));
    assertEquals(
        List.of(
            "add link a_b_GigabitEthernet0-2",
            "set a -> b (a_b)",
            "resize link b_c",
            "retire link a_c"),
        jobs(diff));
    assertEquals(9, ((SetWeight) diff.transition().jobs().get(1)).weight());
  }

  @Test
  void aRouterIsReplacedLinkByLink() throws Exception {
    ConfigFolder branch = triangle("branch").with("d.cfg", router("d", "2.2/30", "3.2/30"));
    Files.delete(branch.folder().resolve("c.cfg"));
    FolderDiff diff = diff(branch);
    assertEquals(
        List.of(
            "add router d",
            "retire link a_c",
            "add link a_d",
            "move traffic from c to d",
            "retire link b_c",
            "add link b_d",
            "retire router c"),
        jobs(diff));
    assertEquals(1, diff.transition().rules().size());
  }

  @Test
  void namesWhatNoJobCanDo() throws Exception {
    FolderDiff diff =
        diff(
            triangle("branch")
                .with("a.cfg", router("a", "1.1/30", "2.1/30") + " maximum-paths 2\n"));
    assertEquals(List.of("the path limit of router a changes"), diff.transition().omissions());
  }

  @Test
  void takesNamesAndRiskGroupsFromTheUsersNetwork() throws Exception {
    Link circuit =
        Link.between("C1001", End.at("b", 77).with(End.INTERFACE, "Gi0/0"), End.at("a", 77), 1e9)
            .with(Link.RISK_GROUPS, List.of("duct"));
    Network own =
        new Network(
            "own",
            Igp.of(Protocol.OSPF),
            List.of(Router.named("a"), Router.named("b")),
            List.of(circuit),
            List.of());
    FolderDiff diff =
        diff(
            triangle("branch").with("a.cfg", router("a", "1.1/30; ip ospf cost 9", "2.1/30")), own);
    assertEquals(List.of("set a -> b (C1001)"), jobs(diff));
    assertEquals(List.of("duct"), diff.transition().network().links().get(0).riskGroups());
  }

  @Test
  void aRouterThatTurnsWideMayTakeAHighWeight() throws Exception {
    String frr =
        "frr defaults traditional\nhostname %s\ninterface eth1\n bandwidth 10000\n ip address 10.0.0.%s/24\n ip router isis X\n %s\nrouter isis X\n is-type level-2-only\n %s\n";
    ConfigFolder before =
        new ConfigFolder(folder.resolve("before"))
            .with("a.cfg", frr.formatted("a", 1, "", "metric-style transition"))
            .with("b.cfg", frr.formatted("b", 2, "", ""));
    ConfigFolder after =
        new ConfigFolder(folder.resolve("after"))
            .with("a.cfg", frr.formatted("a", 1, "isis metric 500", ""))
            .with("b.cfg", frr.formatted("b", 2, "", ""));

    Transition transition =
        FolderDiff.between(
                before.folder(), after.folder(), ImportOptions.ALL, List.of(), Progress.NONE)
            .transition();

    assertEquals(List.of(), transition.omissions());
    assertEquals(Protocol.ISIS_NARROW, transition.network().protocolAt("a"));
    assertEquals(
        List.of("router a wide", "a -> b (a_b)"),
        transition.jobs().stream().map(Job::subject).toList());
  }
}
