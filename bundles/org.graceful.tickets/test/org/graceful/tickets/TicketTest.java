package org.graceful.tickets;

import static org.graceful.tickets.Samples.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TicketTest {
  private static List<String> lines(String text, String prefix) {
    return text.lines().filter(line -> line.startsWith(prefix)).toList();
  }

  @Test
  void aLinkIsDrainedVerifiedAndShutAndComesBackInReverse() {
    assertEquals(
        List.of(
            "#### 1.1 drain a -> b (ab) to weight 65534",
            "#### 1.2 drain b -> a (ab) to weight 65534",
            "#### 1.3 verify that link ab is drained",
            "#### 1.4 shut link ab",
            "#### 2.1 enable link ab",
            "#### 2.2 test link ab before traffic returns",
            "#### 2.3 restore b -> a (ab) to weight 10",
            "#### 2.4 restore a -> b (ab) to weight 10"),
        lines(Samples.markdown(Samples.maintenance(Samples.triangle())), "#### ").subList(0, 8));
  }

  @Test
  void aStepNamesTheLinksThatFillAndWhenToStop() {
    String text = Samples.markdown(Samples.maintenance(Samples.triangle()));

    assertContains(
        """
        | a -> c (ac) | a eth9 out | 0M | 4G | above 9.8G |
        | c -> b (cb) | c eth1 out | 0M | 4G | above 9.8G |
        """,
        text);
  }

  @Test
  void anOverloadIsCalledOutAlsoWithoutALimit() {
    Network network = Samples.triangle();
    String text =
        Samples.markdown(
            Samples.change(network, 12, List.of(new Maintain(Samples.link(network, "ab")))));

    assertContains("A link is overloaded and drops packets: 120% on a -> c (ac).", text);
    assertContains("**Customer impact:** congestion", text);
  }

  @Test
  void theWrittenOrderIsComparedWithTheListedOne() {
    Network network = Samples.triangle();
    Job resize = new Resize(Samples.link(network, "ab"), 20 * Samples.GIGABIT);
    Job idle = new SetWeight(Samples.link(network, "cb").backward(), 30);
    Change change = Samples.change(network, 8, List.of(idle, resize));
    List<Operation> written = List.of(new Operation(resize, true), new Operation(idle, true));

    String text =
        Samples.text(
            Samples.changeRecord(change, written, ChangeDetails.NONE), TicketFormat.MARKDOWN);

    assertContains("| Peak MLU after a step | 40% | 80% |", text);
    assertContains("| Mean MLU | 40% | 60% |", text);
    assertContains("### Step 1: resize link ab", text);
  }

  @Test
  void aRouterWithoutPlatformOrInterfaceGetsWordsAndAWarning() {
    Network unknown = Samples.triangle(Samples.OSPF, Router.named("a"), "eth7");
    Network unnamed = Samples.triangle(Samples.OSPF, Samples.router("a", Platform.IOS, "1"), null);

    Ticket.Rendering first =
        Ticket.of(Samples.changeRecord(Samples.maintenance(unknown)), Progress.NONE)
            .render(TicketFormat.MARKDOWN, null);
    String second = Samples.markdown(Samples.maintenance(unnamed));

    assertContains("On **a**: Set the OSPF cost of interface eth7 to 65534.", first.text());
    assertEquals(List.of(), lines(first.text(), "interface eth7"));
    assertEquals(
        List.of(
            "Plain words stand in for commands on a: the plan gives no platform. Add that to the plan, or write the commands out before the window."),
        first.warnings());
    assertEquals(
        1,
        second.lines().filter(line -> line.contains("the plan gives no interface name")).count());
    assertContains("On **a** (ios): Shut the interface of link ab.", second);
  }

  @Test
  void aNarrowMetricThatCannotEmptyTheLinkIsCalledOut() {
    Network network =
        new Network(
            "lab",
            Igp.of(Protocol.ISIS_NARROW),
            List.of(Router.named("a"), Router.named("b"), Router.named("c")),
            List.of(
                Samples.link("ab", End.at("a", 10), End.at("b", 10)),
                Samples.link("ac", End.at("a", 40), End.at("c", 40)),
                Samples.link("cb", End.at("c", 40), End.at("b", 40))),
            List.of());

    assertContains(
        "The drain does not empty link ab: it still carries 4G",
        Samples.markdown(Samples.maintenance(network)));
  }

  @Test
  void shuttingAPortWithUndeclaredUnitsIsCalledOut() {
    Network network =
        new Network(
            "lab",
            Samples.OSPF,
            List.of(Samples.router("a", Platform.IOS, "1"), Router.named("b")),
            List.of(
                Samples.link("ab", Samples.end("a", "Te0/0", 10), End.at("b", 10)),
                Samples.link("unit", Samples.end("a", "Te0/0.5", 10), End.at("b", 10))),
            List.of());

    assertContains(
        "Shutting interface Te0/0 on a also stops its unit for link unit.",
        Samples.markdown(Samples.maintenance(network)));
  }

  @Test
  void frrIsNotTrustedWithParallelIsisLinks() {
    for (Igp igp : List.of(Samples.ISIS, Samples.OSPF)) {
      List<Link> links =
          Stream.of("ab", "twin")
              .map(name -> Samples.link(name, End.at("a", 10), End.at("b", 10)))
              .toList();
      Network network =
          new Network(
              "lab",
              igp,
              List.of(Samples.router("a", Platform.FRR, null), Router.named("b")),
              links,
              List.of());

      assertEquals(
          igp.protocol().isIsis(),
          Samples.markdown(Samples.maintenance(network))
              .contains("apply this metric to link twin"));
    }
  }

  @Test
  void theLastMemberOfABundleIsShutOnlyOnceTheBundleIsSeenToBeDrained() {
    Network triangle = Samples.triangle();
    Link plain = Samples.link(triangle, "ab");
    Member only = new Member("m", "ab", "eth5", "eth6", 1e10);
    List<Link> links = new ArrayList<>(triangle.links());
    links.set(
        0,
        Link.between("ab", plain.first(), plain.second(), 1e10).with(Link.MEMBERS, List.of(only)));
    Network network = new Network("lab", Samples.OSPF, triangle.nodes(), links, List.of());

    String text = Samples.markdown(Samples.change(network, 4, List.of(new Maintain(only))));

    assertEquals(
        List.of("#### 1.3 verify that link ab is drained", "#### 1.4 shut member m of ab"),
        lines(text, "#### 1.").subList(2, 4));
    assertContains(
        "On **b** (frr), enter:\n\n```text\nconfigure terminal\ninterface eth6\n shutdown\n", text);
  }

  @Test
  void theTimetableWaitsForTheWorkAndNamesTheStepThatOverrunsTheWindow() {
    Change change = Samples.maintenance(Samples.triangle());
    ZonedDateTime start = ZonedDateTime.of(2027, 3, 28, 0, 30, 0, 0, ZoneId.of("Europe/London"));
    Map<Job, Duration> work = Map.of((Maintain) change.jobs().get(0), Duration.ofMinutes(50));
    ChangeDetails details =
        ChangeDetails.NONE.scheduled(new Window(start, start.withHour(2)), work);

    String text =
        Samples.text(
            Samples.changeRecord(change, change.listedOrder(), details), TicketFormat.MARKDOWN);

    // The clocks go forward at 01:00 that night.
    assertContains("2027-03-28 00:30 to 2027-03-28 02:30 Europe/London (1 h)", text);
    assertContains("| 2 | 02:26 | up link ab |", text);
    assertContains("the steps take about 1 h 2 min", text);
  }

  @ParameterizedTest
  @EnumSource
  void aForcedTicketSaysSoAtTheTop(TicketFormat format) {
    ChangeRecord plain = Samples.changeRecord(Samples.maintenance(Samples.triangle()));
    ChangeRecord forced =
        new ChangeRecord(
            plain.assessment(),
            plain.details(),
            plain.review(),
            List.of("it is broken"),
            List.of(),
            false,
            List.of(),
            OtherUnits.WITHOUT_CONFIGS,
            List.of());

    String text = Samples.text(forced, format);

    assertContains("[DRAFT, HAS ERRORS] CHG1", text.substring(0, 400));
    assertContains("it is broken", text);
  }

  @ParameterizedTest
  @EnumSource
  void aChangeWithoutJobsHasATicket(TicketFormat format) {
    assertContains(
        "There is nothing to undo.",
        Samples.text(
            Samples.changeRecord(Samples.change(Samples.triangle(), 4, List.of())), format));
  }

  @ParameterizedTest
  @EnumSource
  void theBytesDependOnNeitherLocaleNorTimeZone(TicketFormat format) {
    Change change = Samples.maintenance(Samples.triangle());
    ZonedDateTime start = ZonedDateTime.of(2027, 1, 12, 1, 0, 0, 0, ZoneOffset.UTC);
    ChangeDetails details =
        ChangeDetails.NONE
            .describedAs("t", "o", "r", "c")
            .scheduled(new Window(start, start.plusHours(4)), Map.of());
    String usual =
        Samples.text(Samples.changeRecord(change, change.listedOrder(), details), format);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      assertEquals(
          usual, Samples.text(Samples.changeRecord(change, change.listedOrder(), details), format));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
