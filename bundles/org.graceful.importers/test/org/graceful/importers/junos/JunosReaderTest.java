package org.graceful.importers.junos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleConfigs;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.config.KeptClause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JunosReaderTest {
  @TempDir Path folder;

  private Repo repo(String config) {
    return new Repo(folder).withFarEnd(SampleConfigs.FAR_END).with("router.conf", config);
  }

  @Test
  void readsBracesWithGroupsAndInactiveStatements() throws InputException {
    Repo repo = repo(SampleConfigs.JUNOS);
    assertEquals(
        List.of(
            "ae0.0 200G 900*",
            "et-2/0/0.0 400G? 10*",
            "xe-1/0/0.10 10G 120",
            "xe-1/0/0.20 10G 10*"),
        repo.ends());
    assertEquals(
        Router.named("a").with(Router.PLATFORM, Platform.JUNOS),
        Repo.withoutSetup(repo.network().routers().get(0)));
    assertEquals(List.of(new Port("a_xe-1-0-0", "a", "xe-1/0/0", 10e9)), repo.network().ports());
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @Test
  void readsSetCommandsAndUsesOnePathWithoutAPolicy() throws InputException {
    Repo repo = repo(SampleConfigs.JUNOS_SET);
    assertEquals(
        List.of("et-0/0/1.0 40G 2*", "ge-0/0/0.0 1G 15", "xe-0/0/2.5 2G 50*"), repo.ends());
    assertEquals(
        Router.named("a")
            .with(Router.PLATFORM, Platform.JUNOS)
            .with(Router.MAX_PATHS, 1)
            .with(Router.OVERLOADED, true),
        repo.network().routers().get(0));
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @Test
  void metricsEndAt63WithoutWideMetricsOnly() throws InputException {
    Repo repo = repo(SampleConfigs.JUNOS.replace("wide-metrics-only;", ""));
    assertEquals("xe-1/0/0.10 10G 63", repo.ends().get(2));
    assertEquals(Protocol.ISIS_WIDE, repo.network().protocol());
    assertEquals(Protocol.ISIS_NARROW, repo.network().routers().get(0).metricStyle());
    assertTrue(
        repo.warnings(InputProblem.Kind.ASSUMED).stream()
            .anyMatch(warning -> warning.contains("metric 120 of a xe-1/0/0.10 counts as 63")));
  }

  @Test
  void innerGroupsGoBeforeOuterAndEarlierBeforeLater() throws InputException {
    StringBuilder config =
        new StringBuilder("set system host-name a\nset apply-groups [ G1 G2 ]\n");
    for (int i = 1; i <= 3; i++) {
      config.append(
          "set groups G" + i + " protocols ospf area <*> interface <xe-*> metric " + i + "\n");
    }
    config.append(
        """
        set interfaces xe-0/0/0 unit 0 family inet address 10.0.0.1/30
        set interfaces xe-0/0/1 unit 0 family inet address 10.0.1.1/30
        set interfaces xe-0/0/2 unit 0 family inet address 10.0.2.1/30
        set protocols ospf area 0 interface xe-0/0/0.0
        set protocols ospf area 0 interface xe-0/0/1.0 apply-groups G3
        """);
    assertEquals(List.of("xe-0/0/0.0 10G 1*", "xe-0/0/1.0 10G 3*"), repo(config.toString()).ends());
  }

  @Test
  void saysWhatItLeavesOut() throws InputException {
    Repo repo =
        repo(
            SampleConfigs.JUNOS
                    .replace("apply-groups BACKBONE;", "")
                    .replace("vlan-id 10;", "apply-groups BACKBONE;")
                + "logical-systems {\n lab {\n protocols {\n isis {\n interface all;\n}\n}\n}\n}\n");
    assertEquals(List.of("xe-1/0/0.10 10G 120"), repo.ends());
    String warnings = String.join("\n", repo.warnings(InputProblem.Kind.LEFT_OUT));
    assertTrue(warnings.contains("ae0.0 is left out: without 'family iso'"), warnings);
    assertTrue(warnings.contains("this logical system runs an IGP of its own"), warnings);
  }

  @Test
  void refusesAConfigThatIsCutOff() {
    String cut = SampleConfigs.JUNOS.substring(0, SampleConfigs.JUNOS.indexOf("interface ae0.0"));
    assertTrue(repo(cut).error().endsWith("this block is never closed; is the file cut off?"));
  }

  @Test
  void notesWhatIsDeactivatedWhereATicketWouldSetIt() throws InputException {
    Repo repo =
        new Repo(folder)
            .withFarEnd("10.0.0.2/30")
            .with(
                "a.conf",
                """
     system { host-name a; }
     interfaces {
         xe-0/0/0 { inactive: disable; unit 0 { family inet { address 10.0.0.1/30; } family iso; } }
         xe-0/0/9 { inactive: disable; }
     }
     protocols {
         isis {
             inactive: overload { timeout 600; }
             level 2 wide-metrics-only;
             interface xe-0/0/0.0 {
                 inactive: level 1 { metric 5; }
                 level 2 { inactive: metric 500; }
             }
         }
     }
     """);
    assertEquals(
        List.of(
            "interfaces xe-0/0/0 disable",
            "protocols isis overload timeout 600",
            "protocols isis interface xe-0/0/0.0 level 2 metric 500"),
        repo.network().routers().get(0).setup().kept().texts(KeptClause.INACTIVE));
    assertEquals(List.of("a deactivated stanza of an IGP interface"), repo.features());
  }
}
