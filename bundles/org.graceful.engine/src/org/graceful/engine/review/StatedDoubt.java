package org.graceful.engine.review;

import org.jspecify.annotations.Nullable;

/**
 * A doubt that bears on a change, as its reviewer and its ticket get it.
 *
 * @param code of its diagnostic
 * @param unknown sentences that say what is not known
 * @param reason why the change goes ahead all the same; null while the doubt is open
 */
public record StatedDoubt(String code, String unknown, @Nullable String reason) {
  public boolean isOpen() {
    return reason == null;
  }

  /** For people: what is not known, and the reason if there is one. */
  public String message() {
    return unknown + (reason == null ? "" : " Accepted because: " + reason);
  }
}
