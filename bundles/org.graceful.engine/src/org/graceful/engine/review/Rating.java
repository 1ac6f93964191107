package org.graceful.engine.review;

/** How risky a change is, the gravest first. */
public enum Rating {
  HIGH,
  MEDIUM,
  LOW
}
