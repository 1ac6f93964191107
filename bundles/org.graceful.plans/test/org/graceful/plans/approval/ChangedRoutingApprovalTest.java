package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graceful.engine.review.Review;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stored approval goes stale exactly where this release has other loads or commands. */
class ChangedRoutingApprovalTest {
  /** As release b3c66f8 approved it. Never edit it, or approve it again. */
  private static final String APPROVED =
      """
      network n {
        protocol ospf
        router a platform ios process 1 paths 2 router b platform nxos process 1 router c
        port p on a "e1" capacity 100G
        port q on b "e1" capacity 100G
        link ab0 a "e1" -- b "e1" capacity 100G weight 10 port p, q
        link ab1 a "e1" -- b "e1" capacity 100G weight 10 default / 10 port p, q in area 1 on a secondary
        link bc b -- c capacity 100G weight 10
        link ac1 a -- c capacity 100G weight 5
        link ac2 a -- c capacity 100G weight 5
        link ac3 a -- c capacity 100G weight 6
      }
      traffic t for n { a -> c 4G }
      change plain on n { traffic t temporary a -> c via ac3 weight 7
        approved by "ann" on "2026-12-31" fingerprint "v2:c28f11ec78c8a5553e4770534c7adb59"
      }
      change tie on n { traffic t temporary a -> c via ac3 weight 5
        approved by "ann" on "2026-12-31" fingerprint "v2:e28e095d227b09971eb03d3cc1c2e400"
      }
      change pinned on n { traffic t temporary a -> b via ab0 weight 50
        approved by "ann" on "2026-12-31" fingerprint "v2:5440636b4353563a71def741b603e86c"
      }
      change shared on n { traffic t temporary b -> a via ab0 weight 50
        approved by "ann" on "2026-12-31" fingerprint "v2:e587ca09fee28125c6f127d40a7f0452"
      }
      change drained on n { traffic t maintain link ab0
        approved by "ann" on "2026-12-31" fingerprint "v2:c4969a88ff94f4063e09bdc8c86ca11d"
      }
      """;

  @ParameterizedTest
  @CsvSource({"plain, REVIEWED", "tie, STALE", "pinned, STALE", "shared, STALE", "drained, STALE"})
  void onlyTheChangesThatItBearsOnNeedAnotherReview(String name, Review.Status status) {
    CheckedFile file = InlinePlans.valid(APPROVED);
    CheckedChange change =
        file.changes().stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();

    assertEquals(status, new ChangeReview(file, change).approvals().review().status());
  }
}
