package org.graceful.importers.device;

/** Which of the two encodings of IS-IS metrics a router sends, and which it reads (RFC 3787). */
public enum MetricStyle {
  NARROW,
  /** Sends narrow metrics and reads both. */
  NARROW_TRANSITION,
  /** Sends and reads both. */
  TRANSITION,
  /** Sends wide metrics and reads both. */
  WIDE_TRANSITION,
  WIDE;

  /** Whether its metrics end at 63, as they do whenever it sends narrow ones. */
  public boolean isNarrow() {
    return this != WIDE && this != WIDE_TRANSITION;
  }

  /** Whether routers of the two styles take each other's links into their path computations. */
  public boolean isCompatibleWith(MetricStyle other) {
    return reads(other) && other.reads(this);
  }

  private boolean reads(MetricStyle sender) {
    return switch (this) {
      case NARROW -> sender.isNarrow();
      case WIDE -> sender != NARROW && sender != NARROW_TRANSITION;
      case NARROW_TRANSITION, TRANSITION, WIDE_TRANSITION -> true;
    };
  }
}
