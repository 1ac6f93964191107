package org.graceful.engine.assess;

import java.util.Comparator;
import java.util.List;

/** All that was found about an order, by step and then the gravest first. */
public record Verdict(List<Finding> findings) {
  public Verdict {
    findings =
        findings.stream()
            .sorted(Comparator.comparingInt(Finding::step).thenComparing(Finding::kind))
            .toList();
  }

  /** Whether the order may be run. Nothing else decides this. */
  public boolean passes() {
    return findings.stream().noneMatch(Finding::isError);
  }

  public List<Finding> errors() {
    return findings.stream().filter(Finding::isError).toList();
  }

  /** Those about one step; 0 stands for the state before the change. */
  public List<Finding> at(int step) {
    return findings.stream().filter(finding -> finding.step() == step).toList();
  }

  public boolean has(Finding.Kind kind) {
    return findings.stream().anyMatch(finding -> finding.kind() == kind);
  }
}
