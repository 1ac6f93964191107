package org.graceful.plans.history;

import org.graceful.text.spelling.ControlCharacters;

/**
 * One way in which a change means something else than it did.
 *
 * @param was empty for what is new
 * @param now empty for what is gone
 */
public record MeaningChange(String subject, String was, String now) {
  public MeaningChange {
    subject = ControlCharacters.escape(subject);
    was = ControlCharacters.escape(was);
    now = ControlCharacters.escape(now);
  }

  /** For people, on one line. */
  public String label() {
    if (was.isEmpty() || now.isEmpty()) {
      return subject + (was.isEmpty() ? ": new, " + now : ": gone, " + was);
    }
    return subject + ": was " + was + ", is " + now;
  }
}
