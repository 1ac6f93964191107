package org.graceful.plans.check;

import java.time.LocalDate;
import org.graceful.dsl.source.Location;

/**
 * A review as the plan records it.
 *
 * @param location the whole statement
 */
public record Approval(String reviewer, LocalDate date, String fingerprint, Location location) {
  /**
   * Parts the fingerprint of the plan from that of the accepted doubts' evidence, if they have any.
   */
  public static final String BEFORE_EVIDENCE = "+";

  /** The part of the fingerprint that the plan's own files decide. */
  public String planFingerprint() {
    int end = fingerprint.indexOf(BEFORE_EVIDENCE);
    return end < 0 ? fingerprint : fingerprint.substring(0, end);
  }
}
