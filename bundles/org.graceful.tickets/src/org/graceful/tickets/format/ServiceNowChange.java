package org.graceful.tickets.format;

import com.google.gson.JsonObject;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.tickets.document.TicketDocument;
import org.graceful.tickets.document.TicketDocument.Topic;
import org.graceful.tickets.runbook.CustomerImpact;
import org.graceful.tickets.runbook.Risk;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request that creates a record in ServiceNow's change_request table.
 *
 * <p>Only fields of up to 255 characters are cut to their length. The others, although declared
 * with 4,000, hold 16 MB (ServiceNow's article KB0685779).
 */
public final class ServiceNowChange {
  private static final int SHORT_DESCRIPTION = 160;
  private static final int CORRELATION_ID = 100;
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private ServiceNowChange() {}

  /** Fields that the plan does not state are left out. */
  public static String json(
      TicketDocument document, ChangeRecord changeRecord, Risk risk, List<CustomerImpact> impacts) {
    ChangeDetails details = changeRecord.details();
    JsonObject record = new JsonObject();
    record.addProperty(
        "short_description", JsonOutput.line(document.headline(), SHORT_DESCRIPTION));
    record.addProperty("description", text(document, Topic.STATUS, Topic.SUMMARY, Topic.EQUIPMENT));
    record.addProperty("type", "normal");
    record.addProperty("risk", riskCode(risk));
    record.addProperty("impact", impactCode(impacts));
    Window window = details.window();
    if (window != null) {
      record.addProperty("start_date", UTC.format(window.start()));
      record.addProperty("end_date", UTC.format(window.end()));
    }
    addStated(record, "justification", details.reason());
    record.addProperty("implementation_plan", text(document, Topic.STATUS, Topic.STEPS));
    record.addProperty(
        "risk_impact_analysis", text(document, Topic.RISK, Topic.LOAD, Topic.ASSUMPTIONS));
    record.addProperty("backout_plan", text(document, Topic.BACK_OUT));
    record.addProperty("test_plan", text(document, Topic.PRE_CHECKS, Topic.POST_CHECKS));
    addStated(record, "assignment_group", details.owner());
    addStated(
        record,
        "correlation_id",
        JsonOutput.line(changeRecord.assessment().change().name(), CORRELATION_ID));
    return JsonOutput.print(record);
  }

  /** What did not fit its field, for whoever posts the record. */
  public static List<String> shortenings(TicketDocument document) {
    return Stream.of(
            shortening("short_description", document.headline(), SHORT_DESCRIPTION),
            shortening("correlation_id", document.name(), CORRELATION_ID))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> shortening(String field, String text, int room) {
    return ControlCharacters.escape(text).length() <= room
        ? Optional.empty()
        : Optional.of("ServiceNow's " + field + " takes " + room + " characters, so it was cut.");
  }

  private static String text(TicketDocument document, Topic... topics) {
    return Markup.PLAIN.render(document.only(Set.of(topics)));
  }

  private static void addStated(JsonObject record, String field, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      String text = ControlCharacters.escape(value).strip();
      // ServiceNow may evaluate a value that starts like this.
      boolean script = text.toLowerCase(Locale.ROOT).startsWith("javascript:");
      record.addProperty(field, script ? "\"" + text + "\"" : text);
    }
  }

  /** The choices of an instance that has not been customised. */
  private static String riskCode(Risk risk) {
    return switch (risk.level()) {
      case HIGH -> "2";
      case MEDIUM -> "3";
      case LOW -> "4";
    };
  }

  /** 1 is high, and 3 is low. */
  private static String impactCode(List<CustomerImpact> impacts) {
    if (impacts.stream().anyMatch(impact -> impact.degree() == CustomerImpact.Degree.SEVERE)) {
      return "1";
    }
    return impacts.isEmpty() ? "3" : "2";
  }
}
