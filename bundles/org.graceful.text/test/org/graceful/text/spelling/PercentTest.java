package org.graceful.text.spelling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0%, 0%, 0%",
    "0.804, 0, 80%, 80%, 81%",
    "0.125, 0, 12%, 13%, 13%",
    "0.8000000005, 0, 80%, 80%, 81%",
    "0.52089, 2, 52.08%, 52.09%, 52.09%",
    "-0.0004, 1, -0.1%, 0%, 0%",
    "12, 2, 1200%, 1200%, 1200%"
  })
  void roundsThreeWays(double fraction, int decimals, String down, String nearest, String up) {
    assertEquals(down, Percent.DOWN.spell(fraction, decimals));
    assertEquals(nearest, Percent.NEAREST.spell(fraction, decimals));
    assertEquals(up, Percent.UP.spell(fraction, decimals));
  }

  /** As doubles, 100 times 0.07 is above 7, and 100 times 0.29 is below 29. */
  @Test
  void aWholePercentStaysWhatItIs() {
    for (Percent way : Percent.values()) {
      for (int whole = 0; whole <= 200; whole++) {
        assertEquals(whole + "%", way.whole(whole / 100.0));
      }
    }
  }
}
