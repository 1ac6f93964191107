package org.graceful.tickets;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.tickets.format.Markup;

/**
 * What a saved ticket, in any format, says of itself.
 *
 * @param reviewed whether it says that the change may be run
 * @param fingerprint with the seal of its approval, if it names one
 * @param reliesOn its summary from that field on, as written
 */
public record TicketHeading(boolean reviewed, String fingerprint, String reliesOn) {
  private static final Pattern STATUS = Pattern.compile("\\[(DRAFT|REVIEWED|STALE)[A-Z, ]*\\] ");
  private static final Pattern FINGERPRINT =
      Pattern.compile("Fingerprint[:*</dt> ]*(v\\d+:[0-9a-f+]+(?:, seal [0-9a-f]+)?)");

  /** Empty unless the text begins as a ticket for the change of that name. */
  public static Optional<TicketHeading> of(String text, String change) {
    Matcher status = STATUS.matcher(text);
    Matcher fingerprint = FINGERPRINT.matcher(text);
    if (!status.find() || !fingerprint.find(status.end())) {
      return Optional.empty();
    }
    return Stream.of(Markup.values())
        .map(markup -> markup.escaped(change))
        .filter(
            name ->
                Stream.of(": ", "\n", "\r", "<", "\"")
                    .anyMatch(end -> text.startsWith(name + end, status.end())))
        .findAny()
        .map(
            name ->
                new TicketHeading(
                    status.group(1).equals("REVIEWED"),
                    fingerprint.group(1),
                    text.substring(status.end(), fingerprint.start())
                        .replaceFirst("(?s).*?(Relies on|$)", "")));
  }

  /** Whether it tells the operator that this change must be done first. */
  public boolean names(String earlier) {
    return Stream.of(Markup.values())
        .map(
            markup ->
                Pattern.compile(
                    "(?<![\\w-])" + Pattern.quote(markup.escaped(earlier)) + "(?![\\w-])"))
        .anyMatch(name -> name.matcher(reliesOn).find());
  }
}
