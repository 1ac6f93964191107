package org.graceful.ide.session;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;

class SameProblemTest {
  private static final String PLAN =
      """
      network pair {
        protocol ospf
        router a
        router b
        link one a -- b capacity 10G weight 1
        link two a -- b capacity 10G weight 2
      }
      traffic day for pair { a -> b 4G }
      change work "Title" on pair {
        traffic day
        maintain link one
        maintain link two
        minimize mean mlu
        limit mlu 80%
        order { down link one  up link one  down link two  up link two }
      }
      """;

  private static Change read(String text) {
    Path file = Path.of("work.gnl").toAbsolutePath();
    return new PlanChecker()
        .check(file, Sources.overlay(Map.of(file, text)), Depth.QUICK, Progress.NONE)
        .changes()
        .get(0)
        .change();
  }

  private static boolean sameAfter(String text, String replacement) {
    assertTrue(PLAN.contains(text));
    return SameProblem.test(read(PLAN), read(PLAN.replace(text, replacement)));
  }

  @Test
  void orderCommentsAndSpellingAskForNoNewSearch() {
    assertTrue(sameAfter("up link one  down link two", "down link two  up link one"));
    assertTrue(sameAfter("\"Title\"", "/* no title */"));
    assertTrue(sameAfter("4G", "4000M"));
  }

  @Test
  void anEditOfADestinationOrItsTrafficAsksForANewSearch() {
    String plan =
        PLAN.replace("router b", "router b  destination peer at b")
            .replace("4G", "4G  a -> peer 1G");

    assertTrue(SameProblem.test(read(plan), read(plan)));
    assertFalse(SameProblem.test(read(plan), read(plan.replace("peer 1G", "peer 2G"))));
    assertFalse(SameProblem.test(read(plan), read(plan.replace("at b", "at b capacity 1G"))));
  }

  @Test
  void whateverCanChangeACostOrAVerdictDoes() {
    Map<String, String> edits =
        Map.of(
            "4G", "4.001G",
            "a -> b 4G", "b -> a 4G",
            "weight 2", "weight 1",
            "10G", "20G",
            "ospf", "isis",
            "router a", "router a paths 1",
            "mean mlu", "peak mlu",
            "80%", "81%",
            "minimize", "require at most 1 down minimize",
            "limit", "avoid microloops limit");
    edits.forEach((text, replacement) -> assertFalse(sameAfter(text, replacement), replacement));
  }
}
