package org.graceful.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatchingTest {
  private final List<String> left = new ArrayList<>(List.of("a1", "a2", "b1", "c1"));
  private final List<String> right = new ArrayList<>(List.of("a3", "b2", "c2", "c3"));
  private final List<String> pairs = new ArrayList<>();

  private static boolean sameLetter(String one, String other) {
    return one.charAt(0) == other.charAt(0);
  }

  @Test
  void aRivalOnEitherSideLeavesThePairToALaterRound() {
    Matching<String, String> matching = new Matching<>(left, right);
    matching.pairUnique(MatchingTest::sameLetter, (one, other) -> pairs.add(one + other));
    assertEquals(List.of("b1b2"), pairs);
    matching.pairFirst(MatchingTest::sameLetter, (one, other) -> pairs.add(one + other));
    assertEquals(List.of("b1b2", "a1a3", "c1c2"), pairs);
    assertEquals(List.of(List.of("a2"), List.of("c3")), List.of(left, right));
  }
}
