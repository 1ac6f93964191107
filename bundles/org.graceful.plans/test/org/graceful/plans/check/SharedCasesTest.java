package org.graceful.plans.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.PlanChecker;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;

class SharedCasesTest {
  @Test
  void everyCaseIsValidAndLaidOutAsTheFormatterWould() throws IOException {
    PlanChecker checker = new PlanChecker();
    List<Path> plans;
    try (Stream<Path> files = Files.walk(Checkout.shared("cases").toRealPath())) {
      plans = files.filter(file -> file.toString().endsWith(".gnl")).toList();
    }
    assertFalse(plans.isEmpty());
    for (Path plan : plans) {
      CheckedFile file = checker.check(plan, Sources.DISK, Depth.QUICK, Progress.NONE);

      assertEquals(
          List.of(),
          file.allDiagnostics().stream().filter(each -> each.severity() != Severity.INFO).toList());
      assertEquals(file.changeNames().size(), file.changes().size());
      assertEquals(file.source().text(), GnlFormatter.format(file.source().text()));
    }
  }
}
