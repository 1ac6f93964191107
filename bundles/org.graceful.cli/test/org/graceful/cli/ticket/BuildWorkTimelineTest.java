package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each job of build work from its approval to the change after it, and the mistakes that it can
 * have.
 */
class BuildWorkTimelineTest {
  private static final String NETWORK =
      """
      network n {
        protocol isis narrow
        level 2
        router a platform ios process C
        router b platform junos
        router c platform frr process C
        router d platform iosxr process C
        router z platform junos planned
        link ab a "Te0/1" -- b "xe-0/0/1" capacity 10G weight 10 / 10 default reference 100G
        link bc b "ae0" -- c "bond0" weight 5 default reference 100G / 5 { member m1 "xe-0/0/2" -- "eth2" capacity 10G member m2 "xe-0/0/3" -- "eth3" capacity 10G member m3 "xe-0/0/4" -- "eth4" capacity 10G planned }
        link cd c "eth1" -- d "Te0/0/0/1" capacity 10G weight 10
        link da d "Te0/0/0/2" -- a "Te0/2" capacity 10G weight 10
        link ac a "Te0/3" -- c "eth5" capacity 10G weight 18
        link za z "xe-0/0/1" -- a "FREED_AT_A" capacity 10G weight 10 planned
        link zc z "xe-0/0/2" -- c "FREED_AT_C" capacity 10G weight 10 planned
      }
      traffic t for n from "t.csv"
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The jobs are separated by semicolons. */
  private Path first(String jobs) throws IOException {
    boolean inserts = jobs.startsWith("insert");
    write("t.csv", "from,to,mbps\na,c,1000\nd,b,2000\nb,d,500\n");
    write(
        "network.gnl",
        NETWORK
            .replace("FREED_AT_A", inserts ? "Te0/3" : "Te0/2")
            .replace("FREED_AT_C", inserts ? "eth5" : "eth1"));
    return write(
        "first.gnl",
        "import \"network.gnl\"\nweights w for n { a -> b weight %s }\nchange FIRST on n {\n traffic t\n %s\n}\n"
            .formatted(
                jobs.contains("migrate") ? jobs.contains("wide") ? "500" : "10 default" : "11",
                jobs.replace(';', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      add member m3 of bc                | weight 3 default reference 100G / 5
      retire member m2 of bc             | weight 10 default reference 100G / 5 { member m1 "xe-0/0/2" -- "eth2" capacity 10G member m3
      set router c overloaded            | router c platform frr process C overloaded
      set router b reference to 200G     | weight 10 / 20 default reference 200G
      migrate to w                       | weight 10 default / 10 default reference 100G
      set router a transition            | router a platform ios process C transition
      set router a wide; set router c wide; set router d transition; migrate to w | router b platform junos narrow
      insert router z into link ac       | router z platform junos
      replace router d by z              | router d platform iosxr process C replaced by z
      """)
  void laterChangesStartFromItsResultAndKeepTheirApprovals(String jobs, String result)
      throws IOException {
    Path first = first(jobs);
    Path later =
        write(
            "later.gnl",
            "import \"network.gnl\"\nchange LATER on n { after FIRST traffic t maintain link %s }\n"
                .formatted(jobs.contains("overloaded") ? "cd" : "ab"));
    graceful("plan", first, "--write").assertStatus(0);
    graceful("approve", first, "--by", "noc").assertStatus(0);
    graceful("approve", later, "--by", "noc").assertStatus(0);
    String approved = Files.readString(first);
    String steps = stepsOf(later);

    graceful("done", first).assertStatus(0);

    String network = Files.readString(folder.resolve("network.gnl"));
    assertTrue(network.contains(result), network);
    graceful("check", folder, "--require-approval").assertStatus(0);
    assertEquals(steps, stepsOf(later));
    Files.writeString(first, approved);
    graceful("check", first).assertStatus(0).assertErr("[already-done]");
  }

  private static String stepsOf(Path plan) {
    return graceful("plan", plan, "--format", "json")
        .assertStatus(0)
        .json()
        .getAsJsonArray("changes")
        .get(0)
        .getAsJsonObject()
        .get("written")
        .toString();
  }

  @Test
  void theOldNameInATableReachesTheSuccessor() throws IOException {
    Path first = first("replace router d by z");
    graceful("plan", first, "--write").assertStatus(0);
    graceful("done", first).assertStatus(0);
    Run old = graceful("loads", folder.resolve("network.gnl")).assertStatus(0);
    write("t.csv", "from,to,mbps\na,c,1000\nz,b,2000\nb,z,500\n");

    assertEquals(graceful("loads", folder.resolve("network.gnl")).out(), old.out());
    assertFalse(old.err().contains("retired"), old.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      set router b reference to 200G | 200G | 400G
      set router c overloaded | router c | router a
      retire member m2 of bc | m2 | m1
      """)
  void anotherValueMakesTheApprovalStale(String jobs, String was, String now) throws IOException {
    Path first = first(jobs);
    graceful("approve", first, "--by", "noc").assertStatus(0);
    Files.writeString(first, Files.readString(first).replace(" " + was, " " + now));

    graceful("check", first, "--require-approval").assertStatus(1).assertErr("[stale-approval]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  set router c overloaded        | maintain link ab                  | together with step 1 of
  set router b overloaded        | maintain router b accept own loss | both depend on the overload of router b
  set router b reference to 200G | set router b reference to 300G    | both depend on the reference of router b
  """)
  void anOverlappingChangeMeetsTheSetting(String jobs, String others, String message)
      throws IOException {
    String window = "window \"2027-03-02 01:00\" to \"2027-03-02 04:00\" zone \"UTC\"";
    Path first = first(window + ";" + jobs);
    graceful("check", first).assertStatus(0);
    Path other = change("OTHER", window + " " + others);

    graceful("check", first).assertStatus(1).assertErr("OTHER").assertErr(message);
    graceful("check", other).assertStatus(1).assertErr("FIRST");
  }

  private Path change(String name, String body) throws IOException {
    return write(
        name + ".gnl",
        "import \"network.gnl\"\nchange %s on n { traffic t %s }\n".formatted(name, body));
  }

  private void declare(String lines) throws IOException {
    write(
        "network.gnl",
        Files.readString(folder.resolve("network.gnl")).replace("link ab ", lines + "\nlink ab "));
  }

  @Test
  void aLinkThatIsDeclaredWithTheNewReferenceWaitsForIt() throws IOException {
    Path first = first("add link bd; set router b reference to 200G");
    declare("link bd b -- d capacity 10G weight 20 default reference 200G / 20 planned");

    graceful("check", first)
        .assertStatus(1)
        .assertErr("declared with the weight that follows from it");
    graceful("plan", first, "--write").assertStatus(0);
    graceful("check", first).assertStatus(0);
  }

  @Test
  void theTrafficOfAReplacedRouterCountsAsMoved() throws IOException {
    Path first = first("replace router d by z; limit mlu 25%");

    graceful("check", first)
        .assertStatus(1)
        .assertErr("d -> b moves 2G from [d, c, b] to [z, a, b]");
    String table = graceful("plan", first("replace router d by z")).out();
    assertTrue(table.matches("(?s).*move traffic from d to z[^\\n]* 2\\.5G.*"), table);
  }

  @Test
  void trafficEndsWithTheLastRouterThatHadIt() throws IOException {
    graceful("plan", first("replace router d by z"), "--write").assertStatus(0);
    change("SECOND", "after FIRST retire router z accept own loss");

    graceful("check", change("THIRD", "after SECOND maintain link ab"))
        .assertStatus(0)
        .assertErr("2.5G of traffic t is from or to d");
  }

  @Test
  void anOverloadOfAnotherKindIsNotTheResult() throws IOException {
    Path first = first("set router y overloaded; order { set router y overloaded }");
    declare(
        "router y overloaded passes routes router x link ya y -- a capacity 1G weight 1 link yx y -- x capacity 1G weight 1 in level 1");

    graceful("check", first).assertStatus(1).assertErr("an overload of another kind");
  }

  @Test
  void aChosenTemporaryWeightMayBeWide() throws IOException {
    Path plan =
        write(
            "wide.gnl",
            """
    network n {
      protocol isis narrow
      router a platform junos router b platform junos router c platform junos
      router d platform junos router e platform junos
      link ab a -- b capacity 10G weight 1
      link ac a -- c capacity 1G weight 2
      link cb c -- b capacity 10G weight 2
      link ad a -- d capacity 10G weight 60
      link de d -- e capacity 10G weight 60
      link eb e -- b capacity 10G weight 60
    }
    traffic t for n { a -> b 5G }
    change W on n { traffic t set router a wide maintain link ab limit mlu 80% }
    """);

    graceful("plan", plan, "--temporary-weights", "2", "--write").assertStatus(0);
    graceful("check", plan).assertStatus(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      set router a wide                              | Router c would stay narrow
      set router b transition                        | reads both styles by itself
      set router a not overloaded                    | has this setting already
      set router z overloaded                        | only planned, so it cannot be changed
      set router a overloaded passes routes          | Only a router between areas or levels
      set router a reference to 1T                   | Add 'from RATE'
      set router b reference from 40G to 1T          | gives this one 40G and 100G
      set router b reference to 1T { b -> a weight 5 } | Only a default weight without a 'reference'
      set router b reference to 1T { a -> b weight 5 } | Only the weights of router b
      add member m1 of bc                            | in service already
      retire member m1 of bc; retire member m2 of bc | below its minimum of 1 member
      insert router z into link ab                   | Declare a link from z to each end
      replace router d by b                          | Router b and its links must be out of service
      replace router d by z; retire link cd          | already acts on link cd
      temporary a -> b weight 500; set router a transition | narrow IS-IS weight
      set router a wide; set router c wide; set router d wide; order { set router a transition set router a wide set router c transition set router d transition set router c wide set router d wide } | must read each other's metrics
      """)
  void aMistakeIsNamed(String jobs, String message) throws IOException {
    graceful("check", first(jobs)).assertStatus(1).assertErr(message);
  }
}
