package org.graceful.tickets;

import static org.graceful.tickets.Samples.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.routing.Ticks;
import org.graceful.text.spelling.Percent;
import org.graceful.tickets.runbook.Rounded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorStepsTest {
  private final Network network = Samples.triangle();
  private final Maintain outage = new Maintain(Samples.link(network, "ab"));

  private static String ticket(Change change, List<Operation> order, ChangeDetails details) {
    return Samples.text(Samples.changeRecord(change, order, details), TicketFormat.MARKDOWN);
  }

  @Test
  void thePreChecksHoldTheDetourAndTheDrainedLinkToTheRoomUnderTheLimit() {
    String text = Samples.markdown(Samples.change(network, 4, List.of(outage), new Limit.Mlu(0.6)));

    assertContains("| a -> b (ab) | a eth0 out | worked on | 4G | above 6G |", text);
    assertContains("| a -> c (ac) | a eth9 out | detour in step 1 | 0M | above 2G |", text);
    assertContains("| a -> c (ac) | a eth9 out | 0M | 4G | above 6G |", text);
  }

  @Test
  void aLinkThatTheFirstStepRelievesIsStillHeldToItsLimit() {
    Job away = new SetWeight(Samples.link(network, "ab").forward(), 20);

    String text = Samples.markdown(Samples.change(network, 4, List.of(away), new Limit.Mlu(0.6)));

    assertContains("| worked on | 4G | above 6G |", text);
  }

  @ParameterizedTest
  @CsvSource({
    "52.9e9, 40e9, 52G",
    "52.9e9, 52.1e9, 53G",
    "174.6e9, 100e9, 174G",
    "4.56e9, 0, 4.5G"
  })
  void aFigureToStopAtIsRoundedDownButStaysAboveTheExpectedRate(
      double stop, double expected, String text) {
    assertEquals(Optional.of(text), Rounded.threshold(stop, expected, 1e12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          4;    1.5; 4G | above 9.8G
          9.7;  1;   9.7G | above 9.8G
          9.77; 1;   9.8G | if it drops packets
          10;   1;   10G | if it drops packets
          40;   4;   10G (full, with 40G offered) | if it drops over 76% of its packets
          """)
  void aStopFigureIsOneThatTheCountersCanShow(double gigabits, double limit, String cells) {
    Network network = Samples.triangle();
    List<Job> jobs = List.of(new Maintain(Samples.link(network, "ab")));

    assertContains(
        "| a -> c (ac) | a eth9 out | 0M | " + cells + " |",
        Samples.markdown(Samples.change(network, gigabits, jobs, new Limit.Mlu(limit))));
  }

  @Test
  void aBundleThatHasLostAMemberStopsBelowWhatIsLeft() {
    Network triangle = Samples.triangle();
    List<Member> members =
        List.of(new Member("m0", "ab", "e0", "e0", 5e9), new Member("m1", "ab", "e1", "e1", 5e9));
    Link bundle = Samples.link(triangle, "ab").with(Link.MEMBERS, members);
    Network network = triangle.withLinks(List.of(bundle));

    assertContains(
        "| a -> b (ab) | a eth0 out | 4G | 4G | above 4.9G |",
        Samples.markdown(
            Samples.change(network, 4, List.of(new Maintain(members.get(0))), new Limit.Mlu(2))));
  }

  @Test
  void theLeastThatBreaksALimitReadsAsOverIt() {
    double utilisation = 0.85 + 0.51 / Ticks.PER_UNIT;
    assertEquals(1, Ticks.excess(utilisation, 0.85));
    assertEquals("86%", Percent.UP.whole(utilisation));
  }

  @Test
  void aBackOutRefersToTheStepThatItRepeatsAndAnEqualNaiveOrderIsLeftOut() {
    String text = Samples.markdown(Samples.maintenance(network));

    assertContains("| 1 | step 2 | 6 min |", text);
    assertFalse(text.contains("### B1"));
    assertFalse(text.toLowerCase(Locale.ROOT).contains("naive"));
  }

  @Test
  void aTemporaryWeightIsRestoredAndSoIsItInEveryBackOut() {
    Job temporary = new TemporaryWeight(Samples.link(network, "ac").forward(), 5);
    Change change = Samples.change(network, 4, List.of(outage, temporary));
    List<Operation> order =
        List.of(
            new Operation(temporary, true),
            outage.down(),
            outage.up(),
            new Operation(temporary, false));

    String text = ticket(change, order, ChangeDetails.NONE);

    assertContains("**Work:** maintain link ab, set and later restore 1 temporary weight", text);
    assertContains("### Step 1: set a -> c (ac) to temporary weight 5", text);
    assertContains(
        "interface eth9\n ip ospf cost 10\n", text.split("### Step 4: restore a -> c")[1]);
    assertContains("| 2 | step 3, step 4 |", text);
    assertContains("| 4 | nothing |", text);
    assertFalse(text.contains("Bring the network file up to date"));
  }

  @Test
  void circuitsPartiesAndConfirmationsAreWhereTheOperatorNeedsThem() {
    Network plain =
        Samples.triangle(Samples.OSPF, Samples.router("a", Platform.JUNOS, null), "et-0/0/0");
    List<Link> links = new ArrayList<>(plain.links());
    links.set(0, links.get(0).with(Link.CARRIER, "Acme").with(Link.CIRCUIT, "W-17"));
    Change change =
        Samples.maintenance(new Network("lab", Samples.OSPF, plain.nodes(), links, List.of()));
    ChangeDetails details =
        ChangeDetails.NONE
            .notifying(List.of("noc", "peering"))
            .confirmingWithin(Duration.ofMinutes(5));

    String text = ticket(change, change.listedOrder(), details);

    assertContains("Release to the carrier: Acme W-17 (link ab).", text);
    assertContains("Tell noc and peering that the work starts.", text);
    assertContains("Tell noc and peering that the work is finished.", text);
    assertContains("Nothing rolls back on b.", text);
    assertContains(
        """
        run show ospf interface et-0/0/0.0 detail
        ```

        Expect OSPF cost 65534 (was 10).

        Then confirm:

        ```text
        commit comment "CHG1" and-quit
        """,
        text);
  }

  @Test
  void theChecksCompareTheLinkStateDatabaseWithThePlan() {
    String[] parts = Samples.markdown(Samples.maintenance(network)).split("## Post-checks");

    assertContains(
        "'show ip ospf database router' and 'show ip ospf database network' on a into", parts[0]);
    assertContains("'graceful check PLAN --change CHG1 --against FOLDER --step 2'", parts[1]);
  }
}
