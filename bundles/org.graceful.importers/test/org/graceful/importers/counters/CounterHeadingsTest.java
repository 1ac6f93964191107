package org.graceful.importers.counters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CounterHeadingsTest {
  private final CounterFiles files;

  CounterHeadingsTest(@TempDir Path folder) {
    files = new CounterFiles(folder, "et-0/0/1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Local Device,Local Interface", "local_node,local_port", "Node Name,Port"})
  void theLocalEndIsTheOneThatCounts(String names) throws IOException, InputException {
    assertEquals(
        List.of(7e9, 3e9),
        files.rates(
            "Remote Device,Remote Interface,"
                + names
                + ",In Gbps,Out Gbps\na,et-0/0/1,b,et-0/0/9,3,7\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Router,Socket,In Gbps,Out Gbps|no column for the interface",
        "Box,Socket,In Gbps,Out Gbps|no column for the router (such as 'router'), or for the interface",
        "Box,Interface,In Gbps,Out Gbps|no column for the router",
        "Router,Interface,Up,Down|no column for the rates"
      })
  void aRefusalNamesTheMissingColumn(String header, String cause, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("export.csv"), header + "\nb,et-0/0/9,3,7\n");
    String message =
        assertThrows(InputException.class, () -> files.read(List.of(file))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "router,interface,In (Mbps x1000)\na,et-0/0/1,7\n",
        "Figures in thousands\nrouter,interface,in_mbps\na,et-0/0/1,7\n",
        "Time,a et-0/0/1 in (000s Mbps)\n2027-01-05 01:00,7\n",
        "link,from,to,Mbps x1000\nL,a,b,7\n"
      })
  void aFactorIsRefused(String table) {
    files.assertRefused("scales the numbers", table);
  }

  @Test
  void aCaptureMayHaveATimeOnEachLine() throws IOException, InputException {
    String capture =
        "b#show interfaces\net-0/0/9 is up\n  5 minute input rate 3000 bits/sec\n  5 minute output rate 7000 bits/sec\n";
    assertEquals(
        List.of(7e3, 3e3), files.rates(capture.replaceAll("(?m)^", "[2027-03-09 17:45:02.481] ")));
  }
}
