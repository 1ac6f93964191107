package org.graceful.importers.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleTopologies;
import org.graceful.importers.pipeline.Imported;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TopologyTest {
  @TempDir Path folder;

  static Stream<String> files() {
    return SampleTopologies.all();
  }

  private Imported imported(String text) throws InputException {
    return new Repo(folder).with("net", text).imported("net");
  }

  private String error(String text) {
    return new Repo(folder).with("net", text).error("net");
  }

  private static List<String> links(Imported imported) {
    return imported.networks().get(0).links().stream()
        .map(
            link ->
                link.name()
                    + " "
                    + Rates.format(link.capacity())
                    + (link.guessed() ? "? " : " ")
                    + link.first().weight()
                    + "/"
                    + link.second().weight())
        .toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void everyFormatGivesTheSameLinks(String text) throws InputException {
    Imported imported = imported(text);
    assertEquals(List.of("A-A_b 10G 5/6", "b_c 2.5G 1/1", "b_c_2 10G 2/2"), links(imported));
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void reportsEachGapThatItFills() throws InputException {
    Imported imported =
        imported(
            """
            graph [ node [ id 0 label "x" Latitude 52.4 Longitude -4.9 ] node [ id 1 label "x" ]
              edge [ source 0 target 1 LinkSpeedRaw 1e9 ]
              edge [ source 0 target 1 LinkLabel "Lit Fibre" ]
              edge [ source 1 target 1 ] ]
            """);
    assertEquals(List.of("x_x_2 1G 1/1", "x_x_2_2 1G? 1/1"), links(imported));
    assertEquals(
        new GeoPosition(52.4, -4.9), imported.networks().get(0).routers().get(0).location());
    assertEquals(
        List.of("assumed", "left-out", "assumed", "guessed-capacity"),
        imported.warnings().stream()
            .map(each -> each.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList());
  }

  @Test
  void aTableMayListEachDirectionAndNameItsLinks() throws InputException {
    Imported imported =
        imported(
            "link,from,to,local interface,speed,cost,srlg\nC1,a,b,xe-0,1G,3,duct\nC1,b,a,xe-9,1G,100000,\n");
    Link link = imported.networks().get(0).links().get(0);
    assertEquals(List.of("C1 1G 3/100000"), links(imported));
    assertEquals("xe-9", link.second().interfaceName());
    assertEquals(List.of("duct"), link.riskGroups());
    assertEquals(Protocol.ISIS_WIDE, imported.networks().get(0).protocol());
  }

  @Test
  void saysSoIfANameRestsOnAGuessedCodePage() throws Exception {
    Files.writeString(
        folder.resolve("net"),
        "from,to,weight,capacity\nK\u00F6ln,b,1,1G\n",
        StandardCharsets.ISO_8859_1);
    assertTrue(
        new Repo(folder)
            .imported("net")
            .warnings()
            .get(0)
            .message()
            .contains("read as Windows-1252"));
  }

  @Test
  void findsATopologyAndItsDemandsInAFolder() throws InputException {
    Repo repo =
        new Repo(folder)
            .with("a.graph", SampleTopologies.REPETITA)
            .with("a.demands", "DEMANDS 1\nlabel src dest bw\nd 1 2 5\n");
    assertEquals(
        List.of(new Demand("b", "c", 5e3)),
        repo.imported().traffic().get(0).matrix().demands().toList());
    assertTrue(
        repo.with("b.gml", SampleTopologies.GML).error().startsWith("b.gml: is a second source"));
  }

  @Test
  void namesTheLineOfWhatIsWrong() {
    assertEquals(
        "net:2: this edge ends at '7', which is not a node",
        error("graph [ node [ id 0 ]\nedge [ source 0 target 7 ] ]"));
    assertTrue(
        error(SampleTopologies.GML.replace("metric 5", "metric 2.5"))
            .startsWith("net:7: the weight '2.5' is not"));
    assertTrue(
        error(SampleTopologies.GML.replace("\"10G\"", "10000"))
            .startsWith("net:10: the capacity '10000' has no unit"));
    assertTrue(
        error(SampleTopologies.GRAPHML.replace("</graph>", ""))
            .startsWith("net:15: is not well-formed"));
    assertTrue(
        error(SampleTopologies.REPETITA.replace("EDGES 6", "EDGES 7"))
            .startsWith("net:7: announces 7 rows"));
    assertTrue(error("source,destination,mbps\na,b,1\n").contains("if this is traffic"));
  }

  @Test
  void neverResolvesAnEntityOrFetchesADocumentType() throws Exception {
    Path secret = Files.writeString(folder.resolve("secret"), "CANARY");
    String entity = "<!DOCTYPE graphml [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>\n<graphml ";
    assertTrue(
        error(SampleTopologies.GRAPHML.replace("<graphml ", entity).replace(">b<", ">&x;<"))
            .contains("never resolved"));

    String external = "<!DOCTYPE graphml SYSTEM \"" + secret.toUri() + "\">\n<graphml ";
    assertEquals(
        3, links(imported(SampleTopologies.GRAPHML.replace("<graphml ", external))).size());
  }

  @Test
  void refusesANetworkOverTheLimit() {
    String nodes =
        IntStream.rangeClosed(0, NetworkSize.MOST_NODES)
            .mapToObj(id -> "node [ id " + id + " ]")
            .collect(Collectors.joining("\n"));
    assertEquals(
        "net:5001: the network has more than the limit of 5000 routers and LANs",
        error("graph [" + nodes + "]"));
  }
}
