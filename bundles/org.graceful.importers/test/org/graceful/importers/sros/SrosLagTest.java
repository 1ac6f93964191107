package org.graceful.importers.sros;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.Link;
import org.graceful.importers.OneLinkConfig;
import org.graceful.importers.Repo;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A LAG of three 10G ports, with further statements between which | stands. */
class SrosLagTest {
  private static final String SHUT = "port 1/1/3 shutdown|";
  private static final String MIXED = "port 1/1/3 ethernet speed 100000|";
  private static final String HASHED = "lag 1 port 1/1/1 1/1/2 1/1/3 hash-weight 5|";
  private static final String WEIGHTED = "a bundle's threshold of weights";

  @TempDir Path folder;

  private Repo repo(String more) {
    String statements =
        "|port 1/1/2 ethernet speed 10000|port 1/1/2 no shutdown|port 1/1/3 ethernet speed 10000"
            + "|port 1/1/3 no shutdown|lag 1 port 1/1/1 1/1/2 1/1/3|lag 1 no shutdown"
            + "|router interface \"core\" port lag-1|"
            + more;
    return new Repo(folder)
        .with(
            "a.cfg",
            OneLinkConfig.SROS_CLASSIC.whole("a", "ospf")
                + statements.replaceFirst("\\|$", "").replace("|", "\n/configure ")
                + "\n")
        .withFarEnd("10.0.0.2/24");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "lag 1 port-threshold 2 action dynamic-cost;3;true;``",
        "lag 1 port-threshold value 2|lag 1 port-threshold action dynamic-cost;3;true;``",
        "lag 1 port-threshold 1 action dynamic-cost;3;false;dynamic metrics",
        "lag 1 dynamic-cost|lag 1 port-threshold 1 action dynamic-cost;3;true;``",
        "lag 1 port-threshold 0 action dynamic-cost;3;false;``",
        "lag 1 port-threshold 1 action static-cost 700;3;false;dynamic metrics",
        HASHED + "lag 1 hash-weight-threshold 10 action dynamic-cost;3;true;``",
        SHUT + ";3;false;``",
        SHUT + "lag 1 dynamic-cost;5;true;``",
        SHUT + "lag 1 port-threshold 2 action dynamic-cost;5;true;``",
        SHUT + "lag 1 port-threshold 1 action dynamic-cost;3;false;dynamic metrics",
        SHUT + "lag 1 port-threshold 2 action static-cost cost 700;700;false;dynamic metrics"
      })
  void theDefaultCostFollowsThePortsOnlyWhereItIsDynamic(
      String more, int weight, boolean follows, String feature) throws InputException {
    Repo repo = repo(more);

    Link link = repo.network().links().get(0);
    assertEquals(weight, link.first().weight());
    assertEquals(follows ? 100e9 : 0, link.first().referenceBandwidth());
    assertEquals(BundleMinimum.NONE, link.minimum());
    assertEquals(feature, String.join(",", repo.features()));
  }

  @Test
  void aShutPortCountsWhereTheSpeedsAreGuessed() throws InputException {
    Link link =
        repo(SHUT + "port 1/1/1 ethernet no speed|port 1/1/2 ethernet no speed")
            .network()
            .links()
            .get(0);

    assertEquals(20e9, link.capacity());
    assertEquals(3, link.first().weight());
    assertEquals(0, link.first().referenceBandwidth());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "lag 1 port-threshold 1;2;0;``",
        "lag 1 weight-threshold 2 action down;3;0;``",
        "lag 1 port-weight-speed 1|lag 1 weight-threshold 15 action down;2;0;``",
        MIXED + "lag 1 port-weight-speed 10|lag 1 weight-threshold 2 action down;1;30;``",
        HASHED + "lag 1 hash-weight-threshold 10 action down;3;0;``",
        HASHED + "lag 1 hash-weight-threshold value 9;2;0;``",
        HASHED + "lag 1 port 1/1/3 hash-weight 50|lag 1 hash-weight-threshold 10;1;0;" + WEIGHTED,
        "lag 1 hash-weight-threshold 10 action down;2;0;" + WEIGHTED
      })
  void aThresholdThatTakesTheLagDownIsItsMinimum(
      String more, int members, double gigabits, String feature) throws InputException {
    Repo repo = repo(more);

    assertEquals(
        new BundleMinimum(members, gigabits * 1e9), repo.network().links().get(0).minimum());
    assertEquals(feature, String.join(",", repo.features()));
  }
}
