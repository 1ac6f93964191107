package org.graceful.cli.check;

import static org.graceful.cli.Run.graceful;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A carrier cuts its circuits for the whole window, whatever the plan's rules say. */
class CarrierOutageTest {
  private static final String PLAN =
      """
      network n { protocol isis  router a  router b  router c  router d
        link ab a -- b capacity 10G weight 10 %1$s
        link ac a -- c capacity 10G weight 10 %1$s
        link cb c -- b capacity 10G weight 10
        link bd b -- d capacity 10G weight 10
        link cd c -- d capacity 10G weight 10 }
      traffic t for n { a -> b 5G }
      change M1 on n { traffic t  carrier "Acme"
        window "2027-01-12 01:00" to "2027-01-12 03:00" zone "UTC"
        %2$s }
      """;

  private static final String LEASED = "carrier \"Acme\"";

  @TempDir Path folder;

  private Path plan(String label, String statements) throws IOException {
    return Files.writeString(folder.resolve("p.gnl"), PLAN.formatted(label, statements));
  }

  @Test
  void aCircuitThatIsKeptApartFromOwnWorkStillGoesDownWithTheOthers() throws IOException {
    String jobs =
        "maintain link ab  maintain link ac  maintain link bd  require apart link ac, link bd";
    graceful("check", plan(LEASED, jobs))
        .assertStatus(1)
        .assertErr("both are down during the carrier's outage");
    graceful("plan", folder.resolve("p.gnl"))
        .assertStatus(1)
        .assertOut("5G of traffic has no path");
  }

  @Test
  void ownWorkThatComesFirstEndsBeforeTheCircuitIsDrained() throws IOException {
    graceful(
            "ticket",
            plan(LEASED, "maintain link bd  maintain link ab  require apart link ab, link bd"))
        .assertStatus(0)
        .assertOut("| 3 | 00:54 | down link ab |")
        .assertOut("| 4 | 03:00 | up link ab |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", LEASED})
  void noRuleKeepsApartWhatTheCarrierMayCutTogether(String label) throws IOException {
    graceful(
            "check",
            plan(label, "maintain link ab  maintain link ac  require apart link ab, link ac"))
        .assertStatus(1)
        .assertErr("all that the carrier may cut is down together");
  }

  @Test
  void anOutageNeedsSomethingThatIsMaintained() throws IOException {
    graceful("check", plan(LEASED, "retire link ab"))
        .assertStatus(1)
        .assertErr("this change maintains nothing");
  }

  @Test
  void ownWorkThatComesFirstCastsNoDoubtOnTheCircuit() throws IOException {
    Path plan =
        plan(
            "",
            "circuit \"X1\"  maintain link bd  maintain link ab  require apart link ab, link bd");
    Files.writeString(plan, Files.readString(plan).replace("a -- b ", "a -- b circuit \"X1\" "));
    graceful("check", plan, "--strict").assertStatus(0);
  }
}
