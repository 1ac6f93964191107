package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintTest {
  /**
   * Uses everything that a fingerprint covers. Never edit it: stored approvals rest on its value.
   */
  private static final String PLAN =
      """
      network net {
        protocol isis narrow
        level 2
        router a platform junos at 51.5, 0 process CORE paths 2
        router b overloaded
        router c
        router "d é" planned
        lan ix
        port trunk on a "et-0/0/3" capacity 100G
        link ab a "et-0/0/3.1" -- b "e1" capacity 10G weight 10 default / 12 port trunk
        link ac a -- c capacity 2.5G weight 5 srlg duct, bridge
        link bc b -- c weight 7 { member m1 "e2" -- "e3" capacity 5G member m2 capacity 5G }
        link cb c -- b capacity 1G weight 8 srlg duct
        link cd c -- "d é" capacity 1G weight 1 planned
        link xa a -- ix capacity 1G weight 30
        link xb b -- ix capacity 1G weight 30
      }
      traffic busy for net { a -> b 300M  b -> c 0.1G }
      traffic night for net { c -> a 7K }
      weights next for net { a -> c weight 6 }
      change CHG1 "Title" on net {
        owner "noc" reason "why" contact "oncall"
        window "2027-01-12 01:00" to "2027-01-12 05:00" zone "Europe/London"
        traffic busy, night
        migrate to next
        maintain srlg duct takes 30min
        maintain member m1 of bc
        maintain port trunk
        add router "d é"
        add link cd
        resize link xa to 4G
        retire link xb
        minimize peak ft
        limit mlu 85%
        limit link ab 60%
        limit failure mlu 100%
        limit failure loss 2G
        avoid microloops
        report failures
        require add link cd before retire link xb
        require at most 2 down
        require apart port trunk, srlg duct
        require together srlg duct, member m1 of bc
        accept loss a -> b
        order {
          set a -> c
          down port trunk
          up port trunk
          down srlg duct
          down member m1 of bc
          up srlg duct
          up member m1 of bc
          add router "d é"
          add link cd
          resize link xa
          retire link xb
        }
      }
      """;

  private static String fingerprint(String text) {
    return inAllVersions(text).versionOne();
  }

  private static Fingerprint inAllVersions(String text) {
    CheckedFile file = InlinePlans.check(text, Depth.QUICK);
    assertFalse(file.hasErrors(), () -> file.diagnostics().toString());
    CheckedChange change = file.changes().get(0);
    return Fingerprint.ofWritten(change).orElseThrow();
  }

  private static String edited(String before, String after) {
    assertTrue(PLAN.contains(before), before);
    return fingerprint(PLAN.replace(before, after));
  }

  @Test
  void versionOneNeverChanges() {
    assertEquals("v1:0b58619d4216c2e0b8359502228dacce", fingerprint(PLAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          isis narrow | isis wide
          level 2 | level 1
          platform junos | platform eos
          process CORE | process EDGE
          paths 2 | paths 3
          b overloaded | b
          capacity 100G | capacity 400G
          "et-0/0/3.1" | "et-0/0/3.2"
          10 default | 10
          / 12 | / 13
          12 port trunk | 12
          2.5G | 2.500001G
          duct, bridge | duct
          "e2" -- "e3" | "e3" -- "e2"
          weight 7 { | weight 7 minimum members 2 {
          weight 7 { | weight 7 minimum capacity 6G {
          m2 capacity 5G | m2 capacity 6G
          link cb c -- b | link cb b -- c
          a -> b 300M | a -> b 300.000001M
          c -> a 7K | a -> c 7K
          traffic busy, night | traffic busy
          weight 6 | weight 4
          CHG1 | CHG2
          05:00 | 05:30
          Europe/London | Europe/Paris
          30min | 40min
          to 4G | to 5G
          peak ft | mean ft
          peak ft | peak mlu
          85% | 86%
          link ab 60% | link ac 60%
          mlu 100% | mlu 99%
          loss 2G | loss 3G
          avoid microloops | ''
          cd before retire link xb | cd before resize link xa
          at most 2 | at most 3
          m2 capacity 5G | m2 capacity 5G carrier "One"
          m2 capacity 5G | m2 capacity 5G circuit "C2"
          apart port trunk, srlg duct | apart port trunk, member m1 of bc
          require together srlg duct, member m1 of bc | ''
          loss a -> b | loss from a
          owner "noc" | owner "noc" notify "peering"
          owner "noc" | owner "noc" confirm within 5min
          """)
  void anEditOfTheMeaningChangesIt(String before, String after) {
    assertNotEquals(
        inAllVersions(PLAN).versionTwo(), inAllVersions(PLAN.replace(before, after)).versionTwo());
    assertNotEquals(fingerprint(PLAN), edited(before, after));
  }

  @Test
  void theCarrierCounts() {
    String own =
        PLAN.replace("require apart port trunk, srlg duct", "")
            .replace("up port trunk", "")
            .replace("up srlg duct", "up port trunk  up srlg duct")
            .replace("require at most 2 down", "");
    Fingerprint announced = inAllVersions(own.replace("owner ", "carrier \"Acme\" owner "));
    assertNotEquals(inAllVersions(own).versionOne(), announced.versionOne());
    assertNotEquals(inAllVersions(own).versionTwo(), announced.versionTwo());
  }

  @Test
  void theOrderOfTheStepsCounts() {
    assertNotEquals(
        fingerprint(PLAN),
        edited("up srlg duct\n    up member m1 of bc", "up member m1 of bc\n    up srlg duct"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          router c | router "c" /* a comment */
          at 51.5, 0 | at 10, 10
          0.1G | 100000K
          2.5G | 2500M guessed
          duct, bridge | bridge, duct
          a -> b 300M  b -> c 0.1G | b -> c 0.1G  a -> b 300M  c -> b 0M
          traffic busy, night | traffic night, busy
          busy | peak_hour
          next | retuned
          "Title" | "Another title"
          reason "why" | reason "because"
          30min | 0.5h
          85% | 85.0%
          set a -> c | set a -> c via ac
          """)
  void anEditOfTheWordingDoesNot(String before, String after) {
    assertEquals(fingerprint(PLAN), edited(before, after));
  }

  @Test
  void layoutAndLineEndingsDoNotCount() {
    assertEquals(fingerprint(PLAN), edited("\n", "\t // note\r\n\r\n"));
    assertEquals(fingerprint(PLAN), edited("\n", " "));
  }

  @Test
  void theOrderOfLinksCountsAtARouterWithAPathLimit() {
    String attachment = "  link xa a -- ix capacity 1G weight 30\n";
    String moved = PLAN.replace(attachment, "").replace("  link ab a", attachment + "  link ab a");

    assertNotEquals(fingerprint(PLAN), fingerprint(moved));
    assertEquals(edited(" paths 2", ""), fingerprint(moved.replace(" paths 2", "")));
  }

  @Test
  void versionTwoNeverChanges() {
    assertEquals("v2:a5983eae7395492c63d0d750fb0d6d26", inAllVersions(PLAN).versionTwo());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "Title" | "Cancelled" | true
          "noc" | "nobody" | true
          "why" | "First reload" | true
          "oncall" | "nobody" | true
          busy | peak_hour | true
          ' net ' | ' core ' | true
          2.5G | 2.5G guessed | true
          next | retuned | false
          at 51.5, 0 | at 10, 10 | false
          0.1G | 100000K | false
          traffic busy, night | traffic night, busy | false
          """)
  void versionTwoCoversTheTextThatATicketPrints(String before, String after, boolean printed) {
    Fingerprint edited = inAllVersions(PLAN.replace(before, after));

    assertEquals(fingerprint(PLAN), edited.versionOne());
    assertEquals(printed, !edited.versionTwo().equals(inAllVersions(PLAN).versionTwo()));
  }
}
