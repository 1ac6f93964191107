package org.graceful.importers.notices;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.importers.table.DamagedCopies;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesTest {
  private static final String TIMES = "DTSTART:20270712T010000Z\nDTEND:20270712T050000Z\n";
  private static final String EXPECTED = "M-7 2027-07-12T01:00:00Z PT4H [A,1 OUTAGE, B2 NO_IMPACT]";
  private static final String JSON =
      """
      [{"maintenance_id": "M-7", "provider": "Fibre Co", "start": 1815354000, "end": 1815368400, "uid": "0",
        "circuits": [{"circuit_id": "A,1", "impact": "OUTAGE"}, {"circuit_id": "B2", "impact": "NO-IMPACT"}]}]
      """;

  @TempDir private Path folder;
  private final List<InputProblem> warnings = new ArrayList<>();

  private static String event(String lines) {
    return "BEGIN:VEVENT\nUID:u1\n"
        + lines
        + """
        X-MAINTNOTE-PROVIDER:Fibre Co
        X-MAINTNOTE-MAINTENANCE-ID:M-7
        X-MAINTNOTE-IMPACT:SOMETHING-NEW
        X-MAINTNOTE-OBJECT-ID:A\\,1
        X-MAINTNOTE-OBJECT-ID;X-MAINTNOTE-OBJECT-IMP
         ACT=NO-IMPACT:B2
        END:VEVENT
        """;
  }

  private static String calendar(String content) {
    return "BEGIN:VCALENDAR\nVERSION:2.0\n" + content + "END:VCALENDAR\n";
  }

  private static String mail(String calendar) {
    return """
        From: noc@example.com
        Subject: Fwd: Maintenance
        Content-Type: multipart/mixed; boundary=outer

        --outer
        Content-Type: message/rfc822

        Subject: Maintenance
        Content-Type: multipart/mixed; boundary=inner

        --inner
        Content-Type: text/plain

        Dear customer
        --inner
        Content-Type: application/octet-stream
        Content-Transfer-Encoding: base64

        %s
        --inner--
        --outer--
        """
        .formatted(
            Base64.getMimeEncoder(76, new byte[] {'\n'})
                .encodeToString(calendar.getBytes(StandardCharsets.UTF_8)));
  }

  private static String describe(Notice notice) {
    return notice.id()
        + " "
        + notice
            .window()
            .map(window -> window.start().toInstant() + " " + window.length())
            .orElse("never")
        + " "
        + notice.circuits().stream().map(circuit -> circuit.id() + " " + circuit.impact()).toList();
  }

  private List<Notice> read(Path... paths) throws InputException {
    return Notices.read(List.of(paths), warnings::add, Progress.NONE).latest();
  }

  private List<String> readTexts(String... texts) throws IOException, InputException {
    Path[] paths = new Path[texts.length];
    for (int i = 0; i < texts.length; i++) {
      paths[i] = Files.writeString(folder.resolve("notice" + i), texts[i]);
    }
    return read(paths).stream()
        .map(notice -> notice.isCancelled() ? "cancelled" : describe(notice))
        .toList();
  }

  private static List<String> forms() {
    String plain = calendar(event(TIMES));
    String zone =
        "BEGIN:VTIMEZONE\nTZID:Carrier Time\nBEGIN:STANDARD\nDTSTART:19700101T000000\nTZOFFSETFROM:+0300\nTZOFFSETTO:+0300\nEND:STANDARD\nEND:VTIMEZONE\n";
    return List.of(
        plain,
        JSON,
        mail(plain),
        "From noc@example.com Mon Jan  4 10:00:00 2027\nSubject: Hello\n\nHello\n\nFrom noc@example.com Mon Jan  4 11:00:00 2027\n"
            + mail(plain),
        "Subject: M\nContent-Type: text/calendar\nContent-Transfer-Encoding: quoted-printable\n\n"
            + plain.replace("=", "=3D").replace("DTEND", "DT=\nEND"),
        calendar(event("DTSTART;TZID=Europe/London:20270712T020000\nDURATION:PT4H\n")),
        calendar(
            zone
                + event(
                    "DTSTART;TZID=Carrier Time:20270712T040000\nDTEND;TZID=Carrier Time:20270712T080000\n")));
  }

  @Test
  void readsEveryFormAlikeHoweverItIsSaved() throws IOException, InputException {
    for (String form : forms()) {
      assertEquals(List.of(EXPECTED), readTexts(form), form);
      assertEquals(List.of(EXPECTED), readTexts("\uFEFF" + form.replace("\n", "\r\n")), form);
      assertEquals(
          EXPECTED,
          describe(
              read(Files.writeString(folder.resolve("wide"), form, StandardCharsets.UTF_16))
                  .get(0)));
    }
    assertEquals(
        List.of("no calendar is attached to 1 of its e-mails"),
        warnings.stream().map(InputProblem::message).distinct().toList());
  }

  @Test
  void everySampleGivesTheWindowAndCircuitsOfItsJson() throws InputException {
    Path samples = Checkout.shared("samples/notices");
    for (String name :
        List.of("ical1", "ical2", "ical3", "ical4", "ical5", "ical6", "ical7", "ntt1")) {
      Notice expected = read(samples.resolve(name + "_result.json")).get(0);
      Notice notice = read(samples.resolve(name)).get(0);
      assertEquals(describe(expected), describe(notice));
      assertEquals(expected.status(), notice.status());
    }
    assertEquals(List.of(), warnings);
    for (String lacking : List.of("start", "end", "object_id")) {
      assertThrows(InputException.class, () -> read(samples.resolve("ical_no_" + lacking)));
    }
    for (String lacking : List.of("account", "maintenance_id", "organizer", "provider", "stamp")) {
      assertEquals(
          Duration.ofHours(2),
          read(samples.resolve("ical_no_" + lacking)).get(0).window().orElseThrow().length());
    }
    assertEquals(
        "090234 2020-10-13T00:00:00Z PT48H [FAKEID2 OUTAGE]",
        describe(read(samples.resolve("ntt2")).get(0)));
    assertEquals(List.of(13, 4), warnings.stream().map(warning -> warning.place().line()).toList());
  }

  @Test
  void theLatestRevisionWinsInAnyOrder() throws IOException, InputException {
    String first =
        calendar(event("SEQUENCE:1\nDTSTAMP:20270109T000000Z\n" + TIMES.replace("0712", "0711")));
    String moved = calendar(event("SEQUENCE:2\nDTSTAMP:20270102T000000Z\n" + TIMES));
    String cancelled = calendar("METHOD:CANCEL\nBEGIN:VEVENT\nUID:u1\nSEQUENCE:3\nEND:VEVENT\n");

    assertEquals(List.of(EXPECTED), readTexts(first, moved, moved));
    assertEquals(List.of(EXPECTED), readTexts(moved, first));
    assertEquals(
        List.of(EXPECTED),
        readTexts(moved.replace("SEQUENCE:2", "SEQUENCE:2  ").replace("Z\n", "Z \n"), first));
    assertEquals(List.of("cancelled"), readTexts(first, cancelled, moved));
    assertEquals(
        List.of(EXPECTED), readTexts(calendar(event("DTSTAMP:20270110T000000Z\n" + TIMES)), first));
  }

  @Test
  void oneRevisionMayHaveSeveralWindowsAndOneUidSeveralCarriers()
      throws IOException, InputException {
    assertEquals(
        2, readTexts(calendar(event(TIMES) + event(TIMES.replace("0712", "0713")))).size());
    assertEquals(
        2,
        readTexts(
                calendar(event(TIMES)),
                calendar(event("SEQUENCE:5\n" + TIMES)).replace("Fibre Co", "Other"))
            .size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T010000Z|T010000|no known time zone",
        "DTSTART:20270712T010000Z|DTSTART;TZID=Nowhere:20270712T010000|no known time zone",
        "20270712T05|20270732T05|not a time that exists",
        "T050000Z|T000000Z|does not end after it starts",
        "DTEND|X-END|has no window",
        "UID:u1|SEQUENCE:two|not a whole number",
        "UID:u1|RRULE:FREQ=DAILY|recurs",
        "X-MAINTNOTE-OBJECT-ID|X-OTHER|names no circuit",
        "END:VCALENDAR|''|cut off"
      })
  void saysWhatANoticeLacks(String part, String replacement, String cause) {
    String reason =
        assertThrows(
                InputException.class,
                () -> readTexts(calendar(event(TIMES)).replace(part, replacement)))
            .reason();
    assertTrue(reason.contains(cause), reason);
  }

  @Test
  void aDamagedNoticeIsReadOrRefusedButNeverCrashes() throws IOException {
    int refused = 0;
    int withContent = 0;
    for (String form : forms()) {
      for (byte[] damaged : DamagedCopies.of(form.getBytes(StandardCharsets.UTF_8), 150)) {
        try {
          List<Notice> notices = read(Files.write(folder.resolve("damaged"), damaged));
          withContent += notices.isEmpty() ? 0 : 1;
          assertTrue(notices.stream().allMatch(notice -> notice.window().isPresent()));
        } catch (InputException clear) {
          refused++;
        }
      }
    }
    assertTrue(refused > 300);
    assertTrue(withContent > 0);
  }

  private static String zone(String rule) {
    return """
        BEGIN:VTIMEZONE
        TZID:Central
        BEGIN:STANDARD
        DTSTART:16010101T030000
        TZOFFSETFROM:+0200
        TZOFFSETTO:+0100
        RRULE:%s
        END:STANDARD
        BEGIN:DAYLIGHT
        DTSTART:16010101T020000
        TZOFFSETFROM:+0100
        TZOFFSETTO:+0200
        RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=SU;BYMONTHDAY=25,26,27,28,29,30,31
        END:DAYLIGHT
        END:VTIMEZONE
        """
        .formatted(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "20271031T023000, PT2H, 2027-10-31T00:30:00Z PT2H, 1",
    "20270328T023000, PT2H, 2027-03-28T01:30:00Z PT2H, 1",
    "20271031T000000, P1D, 2027-10-30T22:00:00Z PT25H, 0",
    "20271031T000000, PT24H, 2027-10-30T22:00:00Z PT24H, 0",
    "20270327T120000, P1WT1H, 2027-03-27T11:00:00Z PT168H, 0",
    "20271031T030000, PT1H, 2027-10-31T02:00:00Z PT1H, 0",
    "20270101T003000, PT1H, 2026-12-31T23:30:00Z PT1H, 0"
  })
  void aChangeOfTheClocksIsTheSameInANamedAndInADeclaredZone(
      String start, String duration, String window, int doubts) throws IOException, InputException {
    for (String id : List.of("Europe/Berlin", "/mozilla.org/20070129_1/Europe/Berlin", "Central")) {
      warnings.clear();
      String times = "DTSTART;TZID=%s:%s\nDURATION:%s\n".formatted(id, start, duration);
      String read =
          readTexts(calendar(zone("FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10") + event(times))).get(0);

      assertTrue(read.startsWith("M-7 " + window + " "), id + " " + read);
      assertEquals(doubts, warnings.size());
    }
  }

  @Test
  void aRuleThatHasEndedLeavesTheLastOffset() throws IOException, InputException {
    String ended = zone("FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10;UNTIL=20101031T010000Z");
    String read =
        readTexts(calendar(ended + event("DTSTART;TZID=Central:20270101T030000\nDURATION:PT1H\n")))
            .get(0);
    assertTrue(read.contains("2027-01-01T01:00:00Z"), read);
  }

  @ParameterizedTest
  @CsvSource({
    "BST, several zones",
    "IST, several zones",
    "CST, several zones",
    "EST, several zones",
    "Central, one day in each year"
  })
  void aZoneThatLeavesDoubtIsRefused(String id, String cause) {
    String text =
        calendar(
            zone("FREQ=SECONDLY")
                + event("DTSTART;TZID=" + id + ":20270712T020000\nDURATION:PT4H\n"));
    String reason = assertThrows(InputException.class, () -> readTexts(text)).reason();
    assertTrue(reason.contains(cause), reason);
  }

  @ParameterizedTest
  @CsvSource({"th-TH-u-nu-thai", "ja-JP-u-ca-japanese", "tr-TR", "ar-SA"})
  void theLocaleChangesNothing(String tag) throws IOException, InputException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      for (String form : forms()) {
        assertEquals(List.of(EXPECTED), readTexts(form), form);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void readsWhatTheParsersCommandPrintsAndJsonAsPeopleJoinIt() throws IOException, InputException {
    String object = JSON.strip().substring(1, JSON.strip().length() - 1);
    String other = object.replace("M-7", "M-8");
    String printed =
        "Circuit Maintenance Notification #%s\n%s\nMetadata #%1$s\nprovider='x' a=[1]\n";
    for (String text :
        List.of(
            printed.formatted(0, object) + printed.formatted(1, other),
            object + "\n" + other,
            "# Saved by hand\n```json\n[" + object + ",\u00A0" + other + "]\n```\n",
            "[" + object + "," + other.replace("}]}", "},],}") + ",\n]")) {
      assertEquals(List.of(EXPECTED, EXPECTED.replace("M-7", "M-8")), readTexts(text), text);
    }
  }

  @Test
  void aCompletionLeavesTheWindowsThatAreStillToCome() throws IOException, InputException {
    String announced = calendar(event(TIMES) + event(TIMES.replace("0712", "0714")));
    String completed =
        calendar(
            "BEGIN:VEVENT\nUID:u1\nDTSTAMP:20270712T060000Z\nX-MAINTNOTE-STATUS:COMPLETED\nEND:VEVENT\n");

    assertEquals(List.of("u1 never []"), readTexts(announced, completed.replace("0712", "0715")));
    assertEquals(List.of(), warnings);
    assertEquals(
        List.of(EXPECTED.replace("07-12", "07-14"), "u1 never []"),
        readTexts(announced, completed));
    assertTrue(warnings.get(0).message().contains("taken to stand"));
  }

  @Test
  void revisionsThatTieAllStandWithAWarning() throws IOException, InputException {
    assertEquals(2, readTexts(JSON, JSON.replace("18153", "18163")).size());
    assertTrue(warnings.get(0).message().contains("same sequence and stamp"));
  }

  @Test
  void anOddNoticeCostsOnlyItself() throws IOException, InputException {
    String odd = event("DTSTART:soon\n").replace("M-7", "M-8").replace("u1", "u2");
    for (String text :
        List.of(
            calendar(odd + event(TIMES)),
            "[{\"maintenance_id\": \"M-8\"}," + JSON.substring(1),
            Stream.of(calendar(odd).replace("END:VCALENDAR", ""), calendar(event(TIMES)))
                .map(each -> "From noc@example.com Mon Jan  4 10:00:00 2027\n" + mail(each))
                .collect(Collectors.joining("\n")))) {
      Notices notices =
          Notices.read(
              List.of(Files.writeString(folder.resolve("odd"), text)),
              warnings::add,
              Progress.NONE);

      assertEquals(
          List.of(EXPECTED), notices.latest().stream().map(NoticesTest::describe).toList());
      assertEquals(1, notices.unread().size());
    }
  }

  @Test
  void inputPastALimitIsRefusedWithThatLimit() {
    Map<String, String> limits =
        Map.of(
            calendar(event(TIMES + "BEGIN:X\n".repeat(30))), "20 BEGINs",
            calendar(event(TIMES + "X-MAINTNOTE-OBJECT-ID:x\n".repeat(1_000))), "1000 circuits",
            calendar(event(TIMES + "X:\n".repeat(200_000))), "200000 lines",
            calendar(event("").repeat(201)), "200 notices cannot be read",
            JSON.replace("M-7", "M".repeat(201)), "200 characters",
            JSON.replace("\"0\"", "[" + "0,".repeat(500_000) + "0]"), "500000 values");
    limits.forEach(
        (text, limit) -> {
          String reason = assertThrows(InputException.class, () -> readTexts(text)).reason();
          assertTrue(reason.contains("limit of " + limit), reason);
        });
  }

  @Test
  void carriersNoticesGiveWhatTheParserMakesOfThem() throws InputException {
    Path samples = Checkout.shared("samples/notices-carriers");
    Map.of(
            "arelion2", "arelion2_result.json",
            "eunetworks_cancel.eml", "eunetworks_cancel.json",
            "pccw_amendment", "pccw_amendment_result.json",
            "pccw_cancellation", "pccw_cancellation_result.json")
        .forEach(
            (notice, result) ->
                assertEquals(stated(samples.resolve(result)), stated(samples.resolve(notice))));
    assertEquals(2, read(samples.resolve("arelion2")).stream().filter(Notice::isCancelled).count());
    assertEquals(3, read(samples.resolve("zayo8_result.json")).size());
    for (String name : List.of("pccw_email_result.json", "crowncastle7_result.json")) {
      Notice notice = read(samples.resolve(name)).get(0);
      assertTrue(notice.isCompleted() && !notice.announcesWork());
    }
  }

  private List<String> stated(Path file) {
    return assertDoesNotThrow(() -> read(file)).stream()
        .map(notice -> notice.status() + " " + describe(notice))
        .toList();
  }

  @Test
  void ofSeveralImpactsOfANoticeTheWorstCounts() throws IOException, InputException {
    assertEquals(
        List.of(EXPECTED), readTexts(calendar(event(TIMES + "X-MAINTNOTE-IMPACT:NO-IMPACT\n"))));
  }
}
