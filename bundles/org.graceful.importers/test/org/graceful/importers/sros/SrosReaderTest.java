package org.graceful.importers.sros;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleConfigs;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SrosReaderTest {
  @TempDir Path folder;

  private Repo repo(String config) {
    return new Repo(folder).withFarEnd(SampleConfigs.FAR_END).with("a.cfg", config);
  }

  @Test
  void readsGroupsLagsVlansAndServices() throws InputException {
    Repo repo = repo(SampleConfigs.SROS);
    assertEquals(List.of("edge 25G 10*", "to-z 50G 70*", "vlan 10 25G 80"), repo.ends());
    Network network = repo.network();
    assertEquals(4, network.routers().get(0).maxPaths());
    assertEquals(List.of(new Port("a_1-1-c1-4", "a", "1/1/c1/4", 25e9)), network.ports());
    assertEquals(
        List.of("1/1/c1/1", "1/1/c1/2"),
        network.links().get(1).members().stream().map(Member::firstInterface).toList());
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @Test
  void aLagKeepsItsCostUnlessThatIsDynamic() throws InputException {
    String config =
        SampleConfigs.SROS.replace("apply-groups [\"core\"]", "reference-bandwidth 100000000");
    End fixed = repo(config).network().links().get(1).first();
    End dynamic =
        repo(config + "/configure lag \"lag-1\" dynamic-cost true\n")
            .network()
            .links()
            .get(1)
            .first();
    // The third port is shut, and counts only in the fixed cost.
    assertEquals(List.of(1, 2), List.of(fixed.weight(), dynamic.weight()));
    assertEquals(
        List.of(0.0, 100e9), List.of(fixed.referenceBandwidth(), dynamic.referenceBandwidth()));
  }

  @Test
  void aLagIsDownAtItsPortThreshold() throws InputException {
    String config = SampleConfigs.SROS + "/configure lag \"lag-1\" port-threshold value 1\n";
    assertEquals(2, repo(config).network().links().get(1).minimum().members());
  }

  @Test
  void anInstanceIsDisabledUnlessItSaysOtherwise() throws InputException {
    Repo repo = repo(SampleConfigs.SROS + "/configure router isis 0 delete admin-state\n");
    assertEquals(List.of(), repo.links());
    assertTrue(repo.headlines().contains("this IGP instance is left out: it is not enabled"));
  }

  @Test
  void aConfigThatIsCutOffIsRefused() {
    assertTrue(
        repo(SampleConfigs.SROS.substring(0, SampleConfigs.SROS.indexOf("service")))
            .error()
            .contains("a.cfg:2: this block is never closed"));
  }

  @Test
  void readsAClassicListingFromInsideTheRouter() throws InputException {
    String listing =
        """
        *A:a>config>router# info
        ----------------------------------------------
        echo "IP Configuration"
                interface "to-z"
                    address 10.0.0.1 255.255.255.252
                    port 1/1/1
                exit
                ospf
                    area 0.0.0.0
                        interface "to-z" secondary
                            metric 44
                        exit
                    exit
                exit
        """;
    assertEquals(List.of("to-z 10G? 44"), repo(listing).ends());
  }
}
