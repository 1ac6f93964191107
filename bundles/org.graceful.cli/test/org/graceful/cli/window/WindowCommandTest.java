package org.graceful.cli.window;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowCommandTest {
  @TempDir private Path folder;

  /** Six days of hourly samples from Monday on: 3G from 01:00 to 04:59 UTC, and else 9G. */
  private Path plan(String statements) throws IOException {
    StringBuilder table = new StringBuilder("time,src,dst,gbps\n");
    for (int hour = 0; hour < 6 * 24; hour++) {
      table
          .append(Instant.parse("2027-01-04T00:00:00Z").plusSeconds(3600L * hour))
          .append(hour % 24 >= 1 && hour % 24 < 5 ? ",a,b,3\n" : ",a,b,9\n");
    }
    Files.writeString(folder.resolve("week.csv"), table);
    return Files.writeString(
        folder.resolve("plan.gnl"),
        """
        network n {
          protocol ospf  router a  router b
          link L1 a -- b capacity 10G weight 1  link L2 a -- b capacity 10G weight 1
        }
        traffic week for n from "week.csv"
        traffic flat for n { a -> b 4G }
        change c on n { %s }
        """
            .formatted(statements));
  }

  @Test
  void anHourFitsOnlyIfAllTheTimeThatTheOrderTakesDoes() throws IOException {
    Run run =
        graceful("window", plan("traffic week maintain link L1 takes 2h limit mlu 80%"))
            .assertStatus(0);

    run.assertOut("Start at Mon 01:00 to Mon 02:00, Tue 01:00 to Tue 02:00,")
        .assertOut("It fits at 12 of 142 starting hours");
    assertTrue(run.out().lines().anyMatch(line -> line.matches("03:00( +90%!){6} +-")), run.out());
    assertEquals("", run.err());
  }

  @Test
  void jsonHasEveryHourInTheChosenZoneAndCountsOtherTrafficToo() throws IOException {
    JsonObject week =
        graceful(
                "window",
                plan("traffic week, flat maintain link L1 limit mlu 80%"),
                "--zone",
                "Europe/Paris",
                "--format",
                "json")
            .assertStatus(0)
            .json();
    List<JsonObject> hours =
        week.getAsJsonArray("hours").asList().stream().map(JsonElement::getAsJsonObject).toList();

    assertEquals(168, hours.size());
    assertTrue(hours.get(0).get("peak").isJsonNull());
    assertEquals(
        List.of(2, 3, 4, 5),
        IntStream.range(0, 24)
            .filter(hour -> hours.get(hour).get("fits").getAsBoolean())
            .boxed()
            .toList());
    assertEquals(0.4, hours.get(2).get("peak").getAsDouble(), 1e-9);
    assertEquals("[\"down link L1\",\"up link L1\"]", hours.get(2).get("order").toString());
  }

  @Test
  void eachHourGetsItsBestOrderAndThatOrdersTime() throws IOException {
    Path plan =
        plan(
            "traffic week maintain link L1 takes 40min maintain link L2 takes 40min limit mlu 80% order { down link L1 down link L2 up link L1 up link L2 }");

    graceful("window", plan).assertStatus(0).assertOut("Start at Mon 01:00 to Mon 03:00,");
  }

  @Test
  void failsIfNoHourFitsOrTheTrafficHasNoTimes() throws IOException {
    graceful("window", plan("traffic week maintain link L1 limit mlu 20%"))
        .assertStatus(1)
        .assertOut("None of the 144");
    graceful("window", plan("traffic flat maintain link L1"))
        .assertStatus(2)
        .assertErr("time column");
    graceful("window", plan("traffic week maintain link L1"), "--zone", "Mars").assertStatus(2);
  }

  @Test
  void findsHoursForAChangeWhoseWindowHasNoSamples() throws IOException {
    String sunday = "window \"2027-01-10 01:00\" to \"2027-01-10 03:00\" zone \"UTC\"";
    Path plan = plan("traffic week maintain link L1 takes 2h limit mlu 80% " + sunday);

    graceful("check", plan).assertStatus(1);
    graceful("window", plan).assertStatus(0).assertOut("It fits at 12 of 142 starting hours");
  }

  @Test
  void anEmptySampleIsNoQuietHourAndTimesWithoutAZoneAreNotConverted() throws IOException {
    Path plan = plan("traffic week maintain link L1 limit mlu 80%");
    Path table = folder.resolve("week.csv");
    Files.writeString(table, Files.readString(table).replace(",3\n", ",0\n").replace("Z,", ","));

    graceful("window", plan).assertStatus(1).assertOut("None of the 120").assertErr("own clock");
    graceful("window", plan, "--zone", "Asia/Tokyo").assertStatus(2).assertErr("state no zone");
  }
}
