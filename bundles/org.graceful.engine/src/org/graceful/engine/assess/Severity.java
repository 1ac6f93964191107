package org.graceful.engine.assess;

/** How much a finding weighs. Only an error keeps a plan from passing. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
