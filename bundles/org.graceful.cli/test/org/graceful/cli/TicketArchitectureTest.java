package org.graceful.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import org.graceful.engine.network.Platform;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;
import org.junit.jupiter.api.Test;

/** Who may know a vendor's words. */
class TicketArchitectureTest {
  /** Three classes turn configs and plans into the value, and one has its stored fingerprint. */
  @Test
  void onlyPlatformsInterpretWhatARestoreGivesBack() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..text.config",
            "..tickets.platform",
            "..importers.ios",
            "..importers.iosxr",
            "..importers.junos",
            "..importers.sros")
        .and()
        .haveNameNotMatching(".*\\.(Instance\\$Settings|Setups|SetupReader|SetupDigest)")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(KeptClause.class)
        .orShould()
        .callMethod(KeptConfig.class, "clauses")
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void theEngineAsksWhatAPlatformDoesAndNeverWhichItIs() {
    noClasses()
        .that()
        .resideInAPackage("org.graceful.engine..")
        .and()
        .doNotBelongToAnyOf(Platform.class)
        .should()
        .accessFieldWhere(
            DescribedPredicate.<JavaFieldAccess>describe(
                "a platform", access -> access.getTargetOwner().isEquivalentTo(Platform.class)))
        .check(ArchitectureTest.PRODUCT);
  }
}
