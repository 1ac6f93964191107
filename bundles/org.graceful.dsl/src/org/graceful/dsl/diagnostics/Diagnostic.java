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
 */
public record Diagnostic(
    Location location, Code code, String message, List<Fix> fixes, Optional<String> change) {

  public Diagnostic {
    message = ControlCharacters.escape(message);
    fixes = List.copyOf(fixes);
  }

  /** A diagnostic without fixes, outside any change. */
  public static Diagnostic of(Location location, Code code, String message) {
    return new Diagnostic(location, code, message, List.of(), Optional.empty());
  }

  public Diagnostic withFixes(List<Fix> offered) {
    return new Diagnostic(location, code, message, offered, change);
  }

  public Diagnostic inChange(String name) {
    return new Diagnostic(location, code, message, fixes, Optional.of(name));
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
