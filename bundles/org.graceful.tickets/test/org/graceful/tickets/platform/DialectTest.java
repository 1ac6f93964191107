package org.graceful.tickets.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.MetricForm;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;
import org.graceful.tickets.Samples;
import org.graceful.tickets.platform.RouterInterface.Role;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
  private static final RouterInterface ETH0 = new RouterInterface("eth0", Role.LINK);

  private static Dialect dialect(Platform platform, Igp igp, @Nullable String process) {
    return Dialect.of(
        Samples.router("r", platform, process),
        igp,
        IgpScope.of(igp, false),
        new CommitOptions("CHG1", null));
  }

  private static void assertMissing(String reason, Executable command) {
    assertEquals(reason, assertThrows(MissingFactException.class, command).reason());
  }

  @Test
  void aMissingProcessAreaOrLevelIsNeverInvented() {
    Igp noArea = Igp.of(Protocol.OSPF);
    assertMissing(
        "the plan gives no OSPF process",
        () -> dialect(Platform.IOSXR, Samples.OSPF, null).metric(ETH0, 5));
    assertMissing(
        "the plan gives no OSPF area", () -> dialect(Platform.IOSXR, noArea, "1").metric(ETH0, 5));
    assertMissing(
        "the plan gives no OSPF area", () -> dialect(Platform.JUNOS, noArea, null).metric(ETH0, 5));
    assertMissing(
        "the plan gives no IS-IS level",
        () -> dialect(Platform.JUNOS, Igp.of(Protocol.ISIS_WIDE), null).metric(ETH0, 5));
    assertMissing(
        "the plan gives no OSPF process", () -> dialect(Platform.IOS, noArea, null).overload(true));
    assertMissing(
        "the plan gives no IS-IS instance (process)",
        () -> dialect(Platform.FRR, Samples.ISIS, null).overload(true));
  }

  @ParameterizedTest
  @CsvSource({"FRR, isis metric 5", "IOS, isis metric 5", "EOS, isis metric 5", "IOSXR, metric 5"})
  void withoutALevelTheMetricNamesNone(Platform platform, String statement) {
    List<String> lines = setMetric(dialect(platform, Igp.of(Protocol.ISIS_WIDE), "core"), ETH0, 5);

    assertTrue(lines.stream().map(String::strip).anyMatch(statement::equals), lines.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eth0\nreload",
        "eth0\n",
        "eth0\rreload",
        "eth0; reload",
        "eth0 | x",
        "eth0?",
        "eth0\u001a",
        "eth0\u2028x",
        "eth0 shutdown",
        "range Gi0/1 - 9",
        "`x`",
        "-x",
        ""
      })
  void textThatIsNotOneWordGivesNoCommand(String text) {
    for (Platform platform : Platform.values()) {
      // SR OS quotes names, so a blank between words is harmless there.
      if (platform.keyword().startsWith("sros") && text.matches("\\w[\\w/ -]*")) {
        continue;
      }
      Dialect dialect = dialect(platform, new Igp(Protocol.OSPF, text, null), text);
      RouterInterface attachment = new RouterInterface(text, Role.LINK);
      assertThrows(MissingFactException.class, () -> dialect.setEnabled(attachment, false));
      assertThrows(MissingFactException.class, () -> dialect.showMetric(attachment));
      assertThrows(MissingFactException.class, () -> dialect.showInterface(attachment));
      assertThrows(
          MissingFactException.class,
          platform == Platform.JUNOS
              ? () -> dialect.metric(ETH0, 5)
              : () -> dialect.overload(true));
    }
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void onlyACopiedStanzaKeepsADefaultMetricStated(Platform platform) {
    MetricForm copied =
        new MetricForm(false, KeptConfig.NONE.with(KeptClause.INHERITS_ALL, List.of()));
    Dialect dialect =
        Dialect.of(
            Samples.router("r", platform, "1"),
            Samples.OSPF,
            IgpScope.of(Samples.OSPF, false).with(copied),
            new CommitOptions("CHG1", null));
    assertEquals(platform != Platform.JUNOS, dialect.restoresByRemoval(true));
  }

  @Test
  void aSpaceBeforeTheSlotNumberIsDropped() {
    assertEquals(
        "show interfaces GigabitEthernet0/1",
        dialect(Platform.IOS, Samples.OSPF, null)
            .showInterface(new RouterInterface("GigabitEthernet 0/1", Role.LINK)));
  }

  @ParameterizedTest
  @CsvSource({
    "et-0/0/1.0, false, et-0/0/1",
    "ae3, false, ae3",
    "et-0/0/1.0, true, et-0/0/1 unit 0",
    "et-0/0/1.7, false, et-0/0/1 unit 7",
    "irb.0, false, irb unit 0"
  })
  void junosShutsAPortOnlyIfTheLinkHasItToItself(String name, boolean shared, String target) {
    assertEquals(
        "set interfaces " + target + " disable",
        dialect(Platform.JUNOS, Samples.OSPF, null)
            .setEnabled(
                new RouterInterface(name, shared ? Role.LINK_ON_SHARED_PORT : Role.LINK), false)
            .statements()
            .get(0));
  }

  @Test
  void srOsQuotesNamesAndSpellsAreasAsAddresses() {
    assertEquals(
        List.of("/configure router ospf 0 area 0.0.1.2 interface \"to lon 1\" metric 5"),
        setMetric(
            dialect(Platform.SROS_CLASSIC, new Igp(Protocol.OSPF, "258", null), "0"),
            new RouterInterface("to lon 1", Role.LINK),
            5));
  }

  @Test
  void eosHasTwoSetsOfCommandsForOspfv3() {
    Igp igp = new Igp(Protocol.OSPF, "0", null, true);
    assertEquals(" ospfv3 cost 5", setMetric(dialect(Platform.EOS, igp, null), ETH0, 5).get(2));
    assertEquals(" ipv6 ospf cost 5", setMetric(dialect(Platform.EOS, igp, "1"), ETH0, 5).get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JUNOS | commit confirmed 5 comment "CHG1" | commit comment "CHG1" and-quit | 'run '
          IOSXR | commit confirmed minutes 5 | commit comment CHG1 | 'do '
          SROS | commit confirmed 5 comment "CHG1" | commit confirmed accept | ''
          """)
  void aConfirmedCommitLeavesTheSessionOpen(
      Platform platform, String last, String confirmation, String showPrefix) {
    ConfigEdit edit = switching(platform, false);
    assertEquals(last, edit.lines().get(edit.lines().size() - 1));
    assertEquals(confirmation, edit.confirmation().get(0));
    assertEquals(showPrefix, edit.session().showPrefix());
  }

  @Test
  void eosConfirmsItsSessionByANameThatTheNextEditDoesNotNeed() {
    ConfigEdit shut = switching(Platform.EOS, false);
    assertEquals("commit timer 00:05:00", shut.lines().get(3));
    assertEquals(List.of(shut.lines().get(0) + " commit"), shut.confirmation());
    assertNotEquals(shut.lines().get(0), switching(Platform.EOS, true).lines().get(0));
  }

  @ParameterizedTest
  @EnumSource
  void onlyAPlatformThatCanRollBackAsksForAConfirmation(Platform platform) {
    assertEquals(
        List.of(Platform.IOSXR, Platform.JUNOS, Platform.EOS, Platform.SROS).contains(platform),
        !switching(platform, false).confirmation().isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void theStatementsOfAnEditHoldNothingOfItsSession(Platform platform) {
    ConfigEdit edit = switching(platform, false);
    assertEquals(List.of(confirming(platform).setEnabled(ETH0, false)), edit.parts());
    assertEquals(1, edit.parts().get(0).statements().size());
  }

  @Test
  void aChangesNameCannotLeaveItsComment() {
    assertEquals("a__reload__", new CommitOptions("a\"\nreload ?", null).comment());
  }

  private static ConfigEdit switching(Platform platform, boolean enabled) {
    Dialect dialect = confirming(platform);
    return dialect.edit(List.of(dialect.setEnabled(ETH0, enabled)));
  }

  private static Dialect confirming(Platform platform) {
    return Dialect.of(
        Samples.router("r", platform, "1"),
        Samples.OSPF,
        IgpScope.of(Samples.OSPF, false),
        new CommitOptions("CHG1", Duration.ofMinutes(5)));
  }

  private static List<String> setMetric(Dialect dialect, RouterInterface attachment, int metric) {
    return dialect.edit(List.of(dialect.metric(attachment, metric))).lines();
  }
}
