package org.graceful.ui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.graceful.figures.explore.DemandTracer;
import org.graceful.plans.PlanChecker;
import org.junit.jupiter.api.Test;

/** The layering inside the ui bundle, which the tests of the command line cannot see. */
class WorkbenchArchitectureTest {
  private static final JavaClasses UI =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-") && !location.contains("/ui/tests/"))
          .importPackages("org.graceful.ui");

  /** The pattern takes in the bundle's own package, and tells each sub-package from its parent. */
  @Test
  void packagesDoNotDependOnEachOtherInCircles() {
    slices().matching("org.graceful.(**)").should().beFreeOfCycles().check(UI);
  }

  @Test
  void onlyTheExplorationMakesATracer() {
    onlyMadeBy("Exploration", DemandTracer.class);
  }

  @Test
  void onlyThePluginMakesAChecker() {
    onlyMadeBy("GracefulPlugin", PlanChecker.class);
  }

  /** Each holds a cache, which a second one would fill again. */
  private static void onlyMadeBy(String owner, Class<?> cache) {
    noClasses()
        .that()
        .doNotHaveSimpleName(owner)
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "it makes a " + cache.getSimpleName(),
                call -> call.getTargetOwner().isEquivalentTo(cache)))
        .check(UI);
  }
}
