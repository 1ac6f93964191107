package org.graceful.tickets.platform;

/** A command cannot be written without inventing part of it. */
public final class MissingFactException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  MissingFactException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  static MissingFactException noCommand(String purpose) {
    return new MissingFactException("no command is known for " + purpose + " on this platform");
  }

  /** For people: "the plan gives no OSPF area". */
  public String reason() {
    return reason;
  }
}
