package org.graceful.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.graceful.cli.ArchitectureTest.PRODUCT;

import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.routing.routes.RoutingFeature;
import org.junit.jupiter.api.Test;

/** The parts of routing, and who may decide on a shortcut. */
class RoutingArchitectureTest {
  private static final String ROUTING = "org.graceful.engine.routing";

  @Test
  void itsPackagesDoNotDependOnEachOtherInCircles() {
    slices().matching(ROUTING + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage(ROUTING + ".*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROUTING)
        .check(PRODUCT);
  }

  @Test
  void routingAndTheSolversAskTheNeedsAndNotTheNetworkWhetherItIsFlat() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ROUTING + "..",
            "..engine.search..",
            "..engine.procedure..",
            "..engine.tuning..",
            "..engine.temporary..")
        .and()
        .doNotBelongToAnyOf(RoutingFeature.class)
        .should()
        .callMethod(Hierarchy.class, "isFlat")
        .check(PRODUCT);
  }

  @Test
  void onlyRoutingItselfAsksForAFeature() {
    classes()
        .that()
        .belongToAnyOf(RoutingFeature.class)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(ROUTING + "..")
        .check(PRODUCT);
  }
}
