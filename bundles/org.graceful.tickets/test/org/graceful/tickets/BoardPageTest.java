package org.graceful.tickets;

import static org.graceful.tickets.Samples.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Network;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.Rating;
import org.graceful.engine.review.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the change board reads before the first page break. */
class BoardPageTest {
  private static final ZonedDateTime START =
      ZonedDateTime.of(2027, 1, 12, 0, 30, 0, 0, ZoneId.of("Europe/Paris"));

  private final Change change = Samples.maintenance(Samples.triangle());
  private final ChangeDetails night =
      ChangeDetails.NONE.scheduled(
          new Window(START, START.plusHours(2)),
          Map.of((Maintain) change.jobs().get(0), Duration.ofMinutes(50)));

  private String ticket(ChangeDetails details) {
    return Samples.text(
        Samples.changeRecord(change, change.listedOrder(), details), TicketFormat.MARKDOWN);
  }

  private String page(ChangeDetails details) {
    return ticket(details).split("## Load")[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Window in UTC | 2027-01-11 23:30 to 2027-01-12 01:30
          Peak load | 40% on a -> c (ac) in step 1, from 00:30.
          Worst single failure | If link ac fails after step 1, 4G of 4G is cut off, isolating a. Before the change, one failure cuts off nothing.
          Single-homed | a and b for 1 h 2 min (steps 1 to 2)
          Latest back-out | Start it by 2027-01-12 02:24 Europe/Paris (01:24 UTC).
          """)
  void itHasWhatTheBoardAsksAlthoughThePlanAsksForNoFailures(String field, String text) {
    assertContains("**" + field + ":** " + text, page(night));
  }

  @Test
  void aTimetableThatLeavesNoTimeToBackOutIsCalledOut() {
    String caveat = "a back-out after step 1 would end after the window";

    assertFalse(page(night).contains(caveat));
    assertContains(
        caveat, page(night.scheduled(new Window(START, START.plusMinutes(11)), Map.of())));
  }

  @Test
  void aCarriersOutageHasTheLinkDownBeforeItAndUpAfterIt() {
    String text = ticket(night.announcedBy("Acme"));

    assertContains("announced by Acme. Start by 2027-01-12 00:24 Europe/Paris", text);
    assertContains("| 1 | 00:24 | down link ab |", text);
    assertContains("| 2 | 02:30 | up link ab |", text);
    assertFalse(text.contains("the window is only"));
  }

  @Test
  void otherWorkDoesNotTakeThePlaceOfTheCarriersOutage() {
    Network network = change.network();
    Maintain router = new Maintain(network.router("c").orElseThrow());
    Change both = Samples.change(network, 4, List.of(router, change.jobs().get(0)));

    assertContains(
        "both are down during the carrier's outage",
        Samples.text(
            Samples.changeRecord(both, both.listedOrder(), night.announcedBy("Acme")),
            TicketFormat.MARKDOWN));

    Maintain link = new Maintain(Samples.link(network, "ac"));
    Change apart =
        Samples.change(network, 4, List.of(router, link))
            .with(Change.RULES, List.of(new Rule.Apart(List.of(router, link))));

    assertContains(
        "| 3 | 00:24 | down link ac |",
        Samples.text(
            Samples.changeRecord(apart, apart.listedOrder(), night.announcedBy("Acme")),
            TicketFormat.MARKDOWN));
  }

  @Test
  void workThatOutlastsTheCarriersOutageIsWaitedFor() {
    ChangeDetails longer =
        night.scheduled(
            new Window(START, START.plusHours(2)),
            Map.of((Maintain) change.jobs().get(0), Duration.ofHours(3)));

    assertContains("| 2 | 03:30 | up link ab |", ticket(longer.announcedBy("Acme")));
  }

  @Test
  void aBackOutHasNoDeadlineOnceTheCarriersOutageIsOver() {
    Network network = change.network();
    Maintain one = new Maintain(Samples.link(network, "ac"));
    Maintain two = new Maintain(Samples.link(network, "cb"));
    String text =
        Samples.text(
            Samples.changeRecord(
                Samples.change(network, 4, List.of(one, two)),
                List.of(one.down(), two.down(), one.up(), two.up()),
                night.announcedBy("Acme")),
            TicketFormat.MARKDOWN);

    assertContains("| 1 | step 3 | 6 min | 00:24 |", text);
    assertContains("| 12 min | wait until the outage is over |", text);
    assertContains("| 3 | step 4 | 6 min | no deadline |", text);
    assertContains("After step 1, start it by 2027-01-12 00:24 Europe/Paris", text);
  }

  @Test
  void aDeadlineThatHasPassedWhenItsStepIsDoneGivesWayToAdvice() {
    String text = ticket(night.scheduled(new Window(START, START.plusMinutes(5)), Map.of()));

    assertContains("| 6 min | at once, and ask for more time |", text);
    assertContains("Agree on more time before starting step 1.", text);
    assertFalse(text.contains("00:29"), text);
  }

  @Test
  void microLoopsAreNeverLowRiskAndHaveTheirFigure() {
    Network network = change.network();
    Network lopsided =
        network.withLinks(
            List.of(
                Samples.link(network, "ab"),
                Samples.link(network, "ac"),
                Samples.link("cb", Samples.end("c", "eth1", 30), Samples.end("b", "eth1", 30))));
    Change looping =
        Samples.change(
            lopsided, 4, List.of(new SetWeight(Samples.link(lopsided, "ab").forward(), 100)));

    String text = Samples.markdown(looping);

    assertContains("**MEDIUM:** Rated so because micro-loops expose up to 4G.", text);
    assertFalse(text.contains("none expected") || text.contains("no traffic is lost"), text);
    assertContains(
        "\"impact\": \"2\"", Samples.text(Samples.changeRecord(looping), TicketFormat.SERVICENOW));
    assertContains("**LOW:**", Samples.markdown(looping.with(Change.AVOIDS_MICRO_LOOPS, true)));
  }

  @Test
  void theImpactOfAPlanWithErrorsIsNotKnown() {
    ChangeRecord forced =
        new ChangeRecord(
            Samples.changeRecord(change).assessment(),
            night,
            Samples.DRAFT,
            List.of("A rule is broken."),
            List.of(),
            false,
            List.of(),
            OtherUnits.WITHOUT_CONFIGS,
            List.of());

    assertContains(
        "**Customer impact:** not known, since the plan has errors",
        Samples.text(forced, TicketFormat.MARKDOWN));
    assertContains("\"impact\": \"1\"", Samples.text(forced, TicketFormat.SERVICENOW));
  }

  @Test
  void aRetiredLinkLeavesItsRoutersSingleHomedForGood() {
    Network network = Samples.triangle();

    assertContains(
        "a and b from step 1 on, also after the change",
        Samples.markdown(
            Samples.change(network, 4, List.of(new Retire(Samples.link(network, "ab"))))));
  }

  @Test
  void everyPrintedPageCarriesTheChangesName() {
    assertContains(
        "@bottom-left { content: \"CHG1 [DRAFT]\"",
        Samples.text(Samples.changeRecord(change), TicketFormat.HTML));
  }

  @Test
  void aReviewerIsGivenTheRatingTheWarningsAndTheCommands() {
    Change overloading = Samples.change(change.network(), 12, change.jobs(), new Limit.Mlu(1.5));

    ReviewSummary facts =
        Ticket.of(Samples.changeRecord(overloading), Progress.NONE).reviewSummary();

    assertEquals(Rating.HIGH, facts.figures().rating());
    assertEquals("a link exceeds 90% (the peak is 120%)", facts.riskReasons().get(0));
    assertContains("A link is overloaded", facts.warnings().get(0));
    assertContains("ip ospf cost 65534", facts.commands());
  }
}
