package org.graceful.tickets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a ticket can be. */
public enum TicketFormat {
  MARKDOWN("Markdown", ".md"),
  HTML("HTML page", ".html"),
  SERVICENOW("ServiceNow change request", ".servicenow.json"),
  JIRA("Jira issue", ".jira.json");

  private final String label;
  private final String suffix;

  TicketFormat(String label, String suffix) {
    this.label = label;
    this.suffix = suffix;
  }

  /** For people. */
  public String label() {
    return label;
  }

  /** How a file's name usually ends, with the dot. */
  public String suffix() {
    return suffix;
  }

  /** The format that a file's name suggests. */
  public static Optional<TicketFormat> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> lower.endsWith(format.suffix)).findFirst();
  }

  /** Whether the file is named as a ticket of some format would be. */
  public static boolean mayBeIn(Path file) {
    return ofFile(file.toString()).isPresent() || file.toString().endsWith(".json");
  }
}
