package org.graceful.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import java.util.stream.Stream;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.temporary.ReliefPlanner;
import org.graceful.plans.check.WaysOut;
import org.junit.jupiter.api.Test;

/** The command line and the editors spell results, and leave finding them to shared code. */
class FrontEndArchitectureTest {
  @Test
  void theySearchOnlyThroughPlannedChange() {
    noClasses()
        .that()
        .resideInAnyPackage("org.graceful.cli..", "org.graceful.ide..")
        .should()
        .callCodeUnitWhere(
            DescribedPredicate.describe(
                "it runs a stage of the search",
                call ->
                    Stream.of(Planner.class, ReliefPlanner.class, WaysOut.class)
                        .anyMatch(call.getTargetOwner()::isEquivalentTo)))
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void theyMakeNoFindingsOrLimitsOfTheirOwn() {
    noClasses()
        .that()
        .resideInAnyPackage("org.graceful.cli..", "org.graceful.ide..", "org.graceful.figures..")
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "it makes a finding or a link's limit",
                call ->
                    Stream.of(Finding.class, LinkLimits.class)
                        .anyMatch(call.getTargetOwner()::isEquivalentTo)))
        .check(ArchitectureTest.PRODUCT);
  }
}
