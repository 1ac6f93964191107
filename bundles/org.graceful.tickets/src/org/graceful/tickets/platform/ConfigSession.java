package org.graceful.tickets.platform;

import java.util.List;

/**
 * The lines that an operator types around an edit's statements. A program that has a session of its
 * own with the router needs none of them.
 *
 * @param commit puts the statements into effect; empty where each takes effect as it is entered
 * @param confirmation keeps the commit from rolling back; empty if it stays by itself
 * @param showPrefix what a show command needs in front of it while the confirmation is due
 * @param closing leaves the session, after the confirmation if there is one
 */
public record ConfigSession(
    List<String> opening,
    List<String> commit,
    List<String> confirmation,
    String showPrefix,
    List<String> closing) {
  static final ConfigSession NONE =
      new ConfigSession(List.of(), List.of(), List.of(), "", List.of());

  static ConfigSession between(String opening, String... closing) {
    return new ConfigSession(List.of(opening), List.of(), List.of(), "", List.of(closing));
  }

  ConfigSession committedBy(String line) {
    return new ConfigSession(opening, List.of(line), confirmation, showPrefix, closing);
  }

  ConfigSession confirmedBy(String line, String prefix) {
    return new ConfigSession(opening, commit, List.of(line), prefix, closing);
  }

  /** Whether the edit is undone unless it is confirmed in time. */
  public boolean rollsBack() {
    return !confirmation.isEmpty();
  }
}
