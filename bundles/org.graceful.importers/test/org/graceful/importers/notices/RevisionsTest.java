package org.graceful.importers.notices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What later notices do to a maintenance of several windows. */
class RevisionsTest {
  @TempDir private Path folder;
  private final List<InputProblem> warnings = new ArrayList<>();

  /** A notice in the parser's JSON, with a window on each of these days of July. */
  private static String nights(String status, int sequence, String stamp, int... days) {
    return IntStream.of(days)
        .mapToLong(day -> Instant.parse("2027-07-%sT01:00:00Z".formatted(day)).getEpochSecond())
        .mapToObj(
            start ->
                """
            {"maintenance_id": "M-7", "uid": "0", "status": "%s", "sequence": %s, "stamp": %s,
             "start": %s, "end": %s, "circuits": [{"circuit_id": "A", "impact": "OUTAGE"}]}"""
                    .formatted(
                        status,
                        sequence,
                        Instant.parse("2027-07-" + stamp + ":00:00Z").getEpochSecond(),
                        start,
                        start + 14_400))
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** The day and status of each window, after these notices have followed one for two nights. */
  private String afterTwoNights(String... later) throws IOException, InputException {
    Files.writeString(folder.resolve("first"), nights("CONFIRMED", 1, "01T09", 12, 14));
    for (int i = 0; i < later.length; i++) {
      Files.writeString(folder.resolve("later" + i), later[i]);
    }
    return Notices.read(List.of(folder), warnings::add, Progress.NONE).latest().stream()
        .map(
            notice -> notice.window().orElseThrow().start().getDayOfMonth() + " " + notice.status())
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "IN-PROCESS,1,12T01,12,12 in-process; 14 confirmed",
    "IN-PROCESS,2,12T01,12,12 in-process; 14 confirmed",
    "CANCELLED,1,05T09,14,12 confirmed; 14 cancelled",
    "CANCELLED,2,05T09,12,12 cancelled; 14 confirmed",
    "COMPLETED,2,12T06,12,12 completed; 14 confirmed",
    "COMPLETED,2,14T02,12,12 completed; 14 confirmed",
    "COMPLETED,2,05T09,14,12 confirmed; 14 completed",
    "CONFIRMED,1,11T09,12,12 confirmed; 14 confirmed"
  })
  void aNoticeAboutOneNightLeavesTheOther(
      String status, int sequence, String stamp, int day, String expected)
      throws IOException, InputException {
    assertEquals(expected, afterTwoNights(nights(status, sequence, stamp, day)));
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(
        warnings
            .get(0)
            .message()
            .contains("07-%sT01:00:00Z, which is taken to stand".formatted(day == 12 ? 14 : 12)));
  }

  @Test
  void aNightOutlastsSeveralReportsOnTheOther() throws IOException, InputException {
    assertEquals(
        "12 completed; 14 confirmed",
        afterTwoNights(nights("IN-PROCESS", 2, "12T01", 12), nights("COMPLETED", 3, "12T06", 12)));
  }

  @Test
  void nightsThatAreEachSettledOrRevisedDoNotReturn() throws IOException, InputException {
    assertEquals("14 confirmed", afterTwoNights(nights("CONFIRMED", 2, "05T09", 14)));
    assertEquals("12 cancelled", afterTwoNights(nights("CANCELLED", 2, "05T09", 12, 14)));
    assertEquals(
        "12 completed",
        afterTwoNights(nights("CANCELLED", 2, "05T09", 14), nights("COMPLETED", 3, "12T06", 12)));
    assertEquals(List.of(), warnings);
  }
}
