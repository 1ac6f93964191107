package org.graceful.study.experiment;

import java.util.List;
import java.util.Locale;

/** Where an experiment's jobs and weights come from. */
public enum Scenario {
  /** LWRS to weights that are tuned afresh, without the changes that make no difference. */
  FRESH,
  /** LWRS to weights that are tuned afresh, with every weight that differs. */
  UNPRUNED,
  /** LWRS to weights that are tuned starting from the old ones. */
  INCREMENTAL,
  /** LMS under tuned weights, the paper's TE routing. */
  TUNED,
  /** LMS under unit weights, the paper's MinHop routing. */
  UNIT;

  /** Whether links are maintained (LMS), not weights reassigned (LWRS). */
  public boolean isMaintenance() {
    return this == TUNED || this == UNIT;
  }

  /** "LMS" or "LWRS". */
  public String problem() {
    return isMaintenance() ? "LMS" : "LWRS";
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What is compared with NS. All orders with one link down at a time cost the same. */
  List<Scheme> comparedSchemes() {
    return isMaintenance()
        ? List.of(Scheme.AOS, Scheme.OS, Scheme.AUTO)
        : List.of(Scheme.NS_PLUS, Scheme.AOS, Scheme.OS, Scheme.AUTO);
  }
}
