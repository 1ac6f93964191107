package org.graceful.dsl.diagnostics;

import java.util.List;
import java.util.Optional;
import org.graceful.dsl.source.Location;
import org.graceful.engine.assess.Severity;
import org.graceful.text.spelling.ControlCharacters;

/**
 * One finding about a plan.
 *
 * @param message one line, free of control characters
 * @param change the name of the change that it is about, if any
 * @param headline the message without its details, for a line of a list
 * @param details what the message goes on to say, such as the demands behind a broken limit
 */
public record Diagnostic(
    Location location,
    Code code,
    String message,
    List<Fix> fixes,
    Optional<String> change,
    String headline,
    List<String> details) {
  public Diagnostic {
    message = ControlCharacters.escape(message);
    fixes = List.copyOf(fixes);
    headline = ControlCharacters.escape(headline);
    details = details.stream().map(ControlCharacters::escape).toList();
  }

  /** A diagnostic without fixes or details, outside any change. */
  public static Diagnostic of(Location location, Code code, String message) {
    return new Diagnostic(location, code, message, List.of(), Optional.empty(), message, List.of());
  }

  public Diagnostic withFixes(List<Fix> offered) {
    return new Diagnostic(location, code, message, offered, change, headline, details);
  }

  public Diagnostic inChange(String name) {
    return new Diagnostic(location, code, message, fixes, Optional.of(name), headline, details);
  }

  /** The same, with its message also in parts. */
  public Diagnostic inParts(String first, List<String> rest) {
    return new Diagnostic(location, code, message, fixes, change, first, rest);
  }

  public Severity severity() {
    return code.severity();
  }

  public boolean isError() {
    return severity() == Severity.ERROR;
  }

  /** Whether it is an error that no other order would cure. */
  public boolean preventsPlanning() {
    return isError() && !code.concernsOrder();
  }
}
