package org.graceful.importers.cabling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.importers.Repo;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CablingTest {
  private static final List<String> LINKS =
      List.of("a Ethernet1 - c Ethernet1", "a Ethernet2 - b Ethernet1");

  @TempDir Path folder;

  /** A hub with two spokes, of which nothing but the cabling tells which is on which port. */
  private Repo star() {
    Repo repo = new Repo(folder);
    for (String name : List.of("a", "b", "c")) {
      String ports = name.equals("a") ? "Ethernet1-2" : "Ethernet1";
      repo.with(
          "configs/" + name + ".cfg",
          "no aaa root\nhostname %s\ninterface Loopback0\ninterface %s\n no switchport\n ip address unnumbered Loopback0\n ip ospf area 0\nrouter ospf 1\n"
              .formatted(name, ports));
    }
    return repo;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "topology:\n  links:\n    - endpoints: [\"a:eth1\", \"c:eth1\"]\n    - endpoints:\n      - {node: b, interface: Et1}\n      - {node: a, interface: eth2}\n    - {type: host, endpoint: {node: a, interface: eth3}}\n",
        "{\"edges\": [{\"node1\": {\"hostname\": \"A\", \"interfaceName\": \"Ethernet1\"}, \"node2\": {\"hostname\": \"c\", \"interfaceName\": \"Ethernet1\"}},"
            + "{\"node1\": {\"hostname\": \"a\", \"interfaceName\": \"Ethernet2\"}, \"node2\": {\"hostname\": \"b\", \"interfaceName\": \"Ethernet1\"}}]}",
        "router,interface,router,interface\na,Et1,c,Et1\nb.example.net,Et1,a,Et2\n",
        "from;to;from interface;to interface\na;c;Et1;Et1\na;b;Et2;Et1\n",
        "Local Device\tLocal Port\tNeighbor\tNeighbor Port\na\tEt1\tc\tEt1\na\tEt2\tb\tEt1\n",
        "ID,Label,Device A,Termination A,Device B,Termination B,Status\n7,,a,Et1,c,Et1,Connected\n8,,a,Et2,b,Et1,Connected\n",
        "a,Ethernet1,c,Ethernet1\na,Ethernet2,b,Ethernet1\n"
      })
  void pairsUnnumberedInterfaces(String cabling) throws InputException {
    assertEquals(
        List.of(LINKS.get(1), LINKS.get(0)),
        star().with("wires", cabling).links("configs", "wires"));
  }

  @Test
  void isFoundInTheFolderByItsName() throws InputException {
    assertEquals(2, star().with("cabling.csv", "a,Et1,c,Et1\na,Et2,b,Et1\n").links().size());
  }

  @Test
  void withoutItNothingIsGuessedAndTheImportAsksForIt() throws InputException {
    assertEquals(List.of(), star().links());
    assertEquals(
        "this is probably not your network: 4 of 4 IGP interfaces have no link. Most likely cause: the links are unnumbered, and need a cabling file among the inputs",
        star().imported().report().alarm().orElseThrow().message());
  }

  @Test
  void theLastTwoInterfacesFaceEachOtherUnlessACableSaysOtherwise() throws InputException {
    assertEquals(2, star().with("cabling.csv", "a,Et1,c,Et1\n").links().size());
    assertEquals(
        LINKS.subList(0, 1),
        star().with("cabling.csv", "a,Et1,c,Et1\na,Et2,elsewhere,Et1\n").links());
  }

  @Test
  void aCableToAnUnknownPortIsReported() throws InputException {
    assertTrue(
        star()
            .with("cabling.csv", "a,Et1,c,Et1\na,Et9,b,Et1\n")
            .headlines()
            .contains("a cable is left out: a has no interface 'Et9'"));
  }

  @Test
  void aTrafficMatrixIsNoCabling() throws InputException {
    Repo repo = new Repo(folder).with("matrix", "mbps,r1,r2,r3\nr1,-,1,2\nr2,1,-,2\nr3,1,2,-\n");
    assertFalse(Cabling.isIn(repo.folder().resolve("matrix")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "topology:|  links:|    - endpoints: [a, b];wires:3: an endpoint needs",
        "topology:|  links: [;is not valid YAML",
        "{\"edges\": [{\"node1\": 1}]};edge 1 needs",
        "{\"edges\": [;is not valid JSON",
        "router,interface,router,interface|a,Et1,c;wires:2: this row needs"
      })
  void aFaultyFileIsRefusedWithItsPlace(String text, String error) {
    String message = star().with("wires", text.replace('|', '\n')).error("configs", "wires");
    assertTrue(message.contains(error), message);
  }

  @Test
  void aRouterOfAnotherDomainIsAnotherRouter() throws IOException, InputException {
    Repo repo = star().with("cabling.csv", "a,Et1,c,Et1\na,Et2,b.lon,Et1\n");
    repo.with(
        "configs/b.cfg",
        Files.readString(folder.resolve("configs/b.cfg")).replace("hostname b", "hostname b.ams"));
    assertEquals(LINKS.subList(0, 1), repo.links());
    assertTrue(
        repo.warnings(InputProblem.Kind.NO_NEIGHBOUR)
            .get(0)
            .contains("its cable leads to 'b.lon Et1'"));
  }
}
