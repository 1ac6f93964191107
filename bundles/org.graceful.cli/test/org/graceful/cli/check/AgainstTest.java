package org.graceful.cli.check;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.importers.dump.Dumps;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check --against}, on dumps that are written from a list of adjacencies. */
class AgainstTest {
  private static final String PLAN =
      """
      network lab {
        protocol %s
        router a
        router b
        router c
        router d
        router e planned
        lan office
        link ab1 a -- b capacity 10G weight 10
        link ab2 a -- b capacity 10G weight 10
        link ac a -- c capacity 10G weight 20 / 25
        link cd c -- d capacity 10G weight 5
        link de d -- e capacity 10G weight 5
        link bo b -- office capacity 10G weight 30
        link co c -- office capacity 10G weight 30
        link do d -- office capacity 10G weight 30
      }
      traffic night for lab { a -> c 1G }
      weights tuned for lab { a -> c weight 40 }
      change work on lab {
        traffic night
        migrate to tuned
        maintain link ab1
        maintain link do
        order {
          set a -> c
          down link do
          down link ab1
          up link do
          up link ab1
        }
      }
      """;

  /** Each router's entries; "b.01" is the LAN. */
  private static final String BEFORE =
      "a: b 10, b 10, c 20; b: a 10, a 10, b.01 30; b.01: b 0, c 0, d 0; c: a 25, d 5, b.01 30; d: c 5, b.01 30";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** As IOS prints it on router a. A name with "!" is overloaded. */
  private static String dump(String entries) {
    StringBuilder text =
        new StringBuilder("a#show isis database detail\nIS-IS Level-2 Link State Database:\n");
    for (String system : entries.split("; ")) {
      String[] parts = system.split(": ");
      text.append(
          node(parts[0].replace("!", ""))
              + "-00 0x00000005 0x1111 900 0/0/"
              + (parts[0].endsWith("!") ? 1 : 0)
              + "\n");
      for (String entry : parts[1].split(", ")) {
        text.append(
            "  Metric: "
                + entry.split(" ")[1]
                + " IS-Extended "
                + node(entry.split(" ")[0])
                + "\n");
      }
    }
    return text.toString();
  }

  private static String node(String name) {
    return name.endsWith(".01") ? name : name + ".00";
  }

  private Run check(String entries, Object... options) throws IOException {
    return graceful(
        Stream.concat(
                Stream.of(
                    "check",
                    write("plan.gnl", PLAN.formatted("isis")),
                    "--against",
                    write("dump.txt", dump(entries))),
                Stream.of(options))
            .toArray());
  }

  private static String afterStepTwo() {
    return BEFORE.replace("c 20", "c 40").replace(", d 0", "").replace("c 5, b.01 30", "c 5");
  }

  @Test
  void passesOnTheExpectedStateAndNamesTheStepThatFitsInstead() throws IOException {
    check(BEFORE).assertStatus(0).assertOut("The database agrees with the state before work.");
    check(afterStepTwo(), "--step", 2)
        .assertStatus(0)
        .assertOut("agrees with the state after step 2 of work.");
    check(afterStepTwo())
        .assertStatus(1)
        .assertOut("DIFFERS from the state before work; it fits the state after step 2.")
        .assertErr(
            "plan.gnl:11:8: error: The weight of a -> c (ac) is 40, but the plan expects 20 (dump.txt, line 6).")
        .assertErr("Link do should be up, but d is not on LAN office.");
    check(BEFORE, "--step", 2)
        .assertStatus(1)
        .assertErr("Link do should be down, but has an adjacency");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c: a 25,|c:|Link ac should be up, but a and c have no adjacency.",
        "b 10, b 10|b 10|Link ab2 should be up, but a and b have no adjacency left for it.",
        "b 10, b 10|b 10, b 10, b 1|Router a lists more links to b than are listed back",
        "a 10, a 10|a 10, a 11|The weight of b -> a (ab2) is 11, but the plan expects 10",
        "; c:|; c!:|Router c sets the overload bit, but the plan expects it not to",
        "d: c 5|e: d 5; d: e 5, c 5|Link de should be down with router e, but has an adjacency",
        "d: c 5|0000.0000.0009: d 5; d: 0000.0000.0009 5, c 5|Router d has a neighbour 0000.0000.0009 that is not in this network",
        "d: c 5|d: e 5, c 5|Router d lists e, of which the dump has nothing",
      })
  void failsOnAnyDifference(String old, String replacement, String message) throws IOException {
    check(BEFORE.replace(old, replacement)).assertStatus(1).assertErr(message);
  }

  @Test
  void saysThatItCannotTellWhichParallelLinkIsDown() throws IOException {
    String state = afterStepTwo().replace("b 10, b 10", "b 10").replace("a 10, a 10", "a 10");

    check(state, "--step", 3)
        .assertStatus(1)
        .assertOut("CANNOT CONFIRM the state after step 3")
        .assertErr("does not tell link ab1 and link ab2 apart")
        .assertErr("Check that link ab1 on a has no adjacency, link ab1 on b has no adjacency,")
        .assertErr("run this again with --confirmed ab1.");
    check(state, "--step", 3, "--confirmed", "ab2").assertStatus(1);
    check(state, "--step", 3, "--confirmed", "ab1")
        .assertStatus(0)
        .assertOut("you have checked ab1 on the routers");
  }

  @Test
  void theOperatorsWordDoesNotOverruleTheDump() throws IOException {
    check(afterStepTwo(), "--step", 3, "--confirmed", "ab1,a,b")
        .assertStatus(1)
        .assertOut("DIFFERS");
  }

  @Test
  void parallelLinksThatThePlanHasNotTouchedPass() throws IOException {
    String unlike =
        PLAN.formatted("isis")
            .replace("ab2 a -- b capacity 10G weight 10", "ab2 a -- b capacity 1G weight 11")
            .replace("lan office", "lan office link ab3 a -- b capacity 1G weight 7 planned");
    String entries =
        afterStepTwo().replace("b 10, b 10", "b 10, b 11").replace("a 10, a 10", "a 10, a 11");
    graceful(
            "check",
            write("plan.gnl", unlike),
            "--step",
            2,
            "--against",
            write("dump.txt", dump(entries)))
        .assertStatus(0);
  }

  @Test
  void aCapacityIsConfirmedOnTheRouter() throws IOException {
    Path plan =
        write(
            "plan.gnl",
            """
            network lab {
              protocol isis router a router b
              link ab a -- b weight 1 { member m1 capacity 1G member m2 capacity 1G }
            }
            traffic t for lab { a -> b 1M }
            change work on lab { traffic t maintain member m1 of ab }
            """);
    Path dump = write("dump.txt", dump("a: b 1; b: a 1"));
    graceful("check", plan, "--against", dump).assertStatus(0);
    graceful("check", plan, "--against", dump, "--step", 1)
        .assertStatus(1)
        .assertErr("Check which of its members are up on a and b.");
    graceful("check", plan, "--against", dump, "--step", 1, "--confirmed", "ab").assertStatus(0);
  }

  @Test
  void theTicketSaysWhatToDoOnTheStepsThatADumpCannotConfirm() throws IOException {
    Path plan =
        write(
            "plan.gnl",
            """
            network lab {
              protocol isis level 2
              router a platform iosxr process C
              router b platform iosxr process C
              link big a "Hu0/0/0/1" -- b "Hu0/0/0/1" capacity 100G weight 10
              link small a "Te0/0/0/2" -- b "Te0/0/0/2" capacity 10G weight 10
            }
            traffic t for lab { a -> b 16G }
            weights w for lab { a -> b via small weight 50 }
            change work on lab { traffic t migrate to w }
            """);
    graceful("ticket", plan).assertOut("After step 1 a dump may not show the state of link small.");
    graceful(
            "check",
            plan,
            "--step",
            1,
            "--against",
            write("dump.txt", dump("a: b 50, b 10; b: a 10, a 10")))
        .assertStatus(1)
        .assertErr(
            "Hu0/0/0/1 (link big) on a has weight 10 and Te0/0/0/2 (link small) on a has weight 50");
  }

  @Test
  void anAddressTellsThatTheWrongParallelLinkIsDown() throws IOException {
    Path plan =
        write(
            "plan.gnl",
            PLAN.formatted("isis").replace("ab1", "ab_10.0.0.1").replace("ab2", "ab_10.0.0.5"));
    String text = dump(afterStepTwo().replace("b 10, b 10", "b 10").replace("a 10, a 10", "a 10"));
    String addressed = text.replaceFirst("IS-Extended b.00\n", "$0    Interface IP Address: %s\n");

    graceful(
            "check",
            plan,
            "--step",
            3,
            "--against",
            write("dump.txt", addressed.formatted("10.0.0.5")))
        .assertStatus(0)
        .assertOut("after step 3 of work.");
    graceful(
            "check",
            plan,
            "--step",
            3,
            "--against",
            write("dump.txt", addressed.formatted("10.0.0.1")))
        .assertStatus(1)
        .assertErr("Link ab_10.0.0.1 should be down");
  }

  @Test
  void whatACutOffPartLastSaidConfirmsNothing() throws IOException {
    Path plan =
        write(
            "plan.gnl",
            "network lab { protocol isis router a router b router c router d\n link ab a -- b capacity 1G weight 1 link cd c -- d capacity 1G weight 1 }");
    String text = dump("a: b 1; b: a 1; c: d 1; d: c 1");
    Path first = write("a.txt", text);

    graceful("check", plan, "--against", first)
        .assertStatus(1)
        .assertOut("NOT ENOUGH")
        .assertErr("No dump shows the present state of link cd. Add one from c.");
    graceful(
            "check",
            plan,
            "--against",
            first,
            "--against",
            write("c.txt", text.replace("a#", "c#")))
        .assertStatus(0);
  }

  @Test
  void anAdjacencyThatOneEndStillListsIsPointedOut() throws IOException {
    check(afterStepTwo().replace("b.01: b 0", "b.01: d 0, b 0"), "--step", 2)
        .assertStatus(1)
        .assertErr("lists d, but is not listed back");
  }

  @Test
  void saysThatItCannotTellWhichOfTwoLansARouterHasLeft() throws IOException {
    String second =
        "lan hall link bh b -- hall capacity 1G weight 30 link ch c -- hall capacity 1G weight 30 link dh d -- hall capacity 1G weight 30";
    Path plan =
        write("plan.gnl", PLAN.formatted("isis").replace("lan office", "lan office " + second));
    String entries =
        afterStepTwo()
            .replace("b.01 30", "b.01 30, c.01 30")
            .replace("d: c 5", "d: c 5, c.01 30; c.01: b 0, c 0, d 0");

    graceful("check", plan, "--step", 2, "--against", write("dump.txt", dump(entries)))
        .assertStatus(1)
        .assertErr("does not tell LAN hall and LAN office apart");
  }

  @Test
  void anIdIsNeverGuessed() throws IOException {
    String byId = BEFORE.replaceAll("\\bd\\b", "0000.0000.0004");

    check(byId).assertStatus(1).assertErr("--router-id NAME=ID");
    check(byId, "--router-id", "d=0000.0000.0004").assertStatus(0);
    check(byId, "--router-id", "z=0000.0000.0004").assertStatus(2);
    check(BEFORE.replaceAll("\\bd\\b", "D-re0.example.net")).assertStatus(0);
  }

  @Test
  void anotherProtocolOrNoDumpDoesNotPass() throws IOException {
    Path plan = write("ospf.gnl", PLAN.formatted("ospf"));

    graceful("check", plan, "--against", write("dump.txt", dump(BEFORE)))
        .assertStatus(1)
        .assertErr("hold no OSPF database");
    graceful("check", plan, "--against", plan).assertStatus(2).assertErr("holds no dump");
    graceful("check", plan, "--step", 1).assertStatus(2).assertErr("need --against");
    check(BEFORE, "--step", 6).assertStatus(2).assertErr("--step must be 0 to 5");
  }

  @Test
  void jsonAndSarifHaveTheDifferences() throws IOException {
    JsonObject verdict =
        check(afterStepTwo(), "--format", "json")
            .json()
            .getAsJsonArray("against")
            .get(0)
            .getAsJsonObject();

    assertEquals(
        "{'network':'lab','change':'work','step':0,'outcome':'differs','fits':[{'step':2}]}",
        verdict.toString().replace('"', '\''));
    check(afterStepTwo(), "--format", "sarif")
        .assertStatus(1)
        .assertOut("\"ruleId\": \"database-differs\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lsdb/isis-iosxe",
        "lsdb/isis-iosxr",
        "lsdb/ospf-iosxr",
        "areas/ospf-frr/a3/show_ip_ospf_database_router.txt",
        "areas/isis-frr/a3/show_isis_database_detail.txt"
      })
  void whatIsImportedFromADumpIsAValidPlan(String sample) {
    Path dump = Checkout.shared("samples/" + sample);
    graceful("import", dump, "-o", folder.resolve("whole.gnl")).assertStatus(0);
    graceful("check", folder).assertStatus(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lsdb/isis-iosxe",
        "lsdb/ospf-iosxe",
        "lsdb/ospf-iosxr",
        "areas/ospf-frr/a3",
        "areas/isis-frr/a3"
      })
  void aNetworkAgreesWithTheDumpsThatItWasImportedFrom(String sample) throws InputException {
    Path dumps = Checkout.shared("samples/" + sample);
    Path plan = folder.resolve("whole.gnl");
    graceful(
            Stream.concat(Stream.of("import", "--whole", "-o", plan), Dumps.in(dumps).stream())
                .toArray())
        .assertStatus(0);

    graceful("check", plan, "--against", dumps).assertStatus(0);
  }

  @Test
  void theNetworksConfigsNameTheRoutersOfAnOspfDump() {
    Path configs = Checkout.shared("samples/areas/ospf-frr");
    Path plan = folder.resolve("areas.gnl");
    graceful("import", configs, "--area", 2, "-o", plan).assertStatus(0);
    graceful("check", plan, "--against", configs.resolve("a3"))
        .assertStatus(0)
        .assertOut("agrees with network ospf-frr");

    Path other = folder.resolve("other.gnl");
    graceful("import", configs, "--area", 1, "-o", other).assertStatus(0);
    graceful("check", other, "--against", configs.resolve("a1"))
        .assertStatus(1)
        .assertOut("NOT ENOUGH to confirm network ospf-frr");
  }

  @Test
  void aFileWithChangesInSequenceIsHeldAgainstTheDeclaredNetwork() throws IOException {
    Path plan =
        write(
            "plan.gnl",
            PLAN.formatted("isis")
                + "change later on lab { traffic night after work maintain link ab2 }");
    graceful("check", plan, "--against", write("dump.txt", dump(BEFORE)))
        .assertStatus(0)
        .assertOut("agrees with network lab");
  }
}
