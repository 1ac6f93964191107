package org.graceful.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import java.util.Set;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers say what they know, and one assembler makes networks of that. */
class ImportArchitectureTest {
  private static final String IMPORTERS = "org.graceful.importers..";

  @ParameterizedTest
  @ValueSource(classes = {Network.class, Lan.class, StubArea.class, AddressRange.class})
  void onlyTheAssemblerMakes(Class<?> type) {
    noClasses()
        .that()
        .resideInAPackage(IMPORTERS)
        .and()
        .resideOutsideOfPackage("..importers.assembly")
        .should()
        .callConstructorWhere(
            DescribedPredicate.<JavaConstructorCall>describe(
                "it is of " + type.getSimpleName(),
                call -> call.getTargetOwner().isEquivalentTo(type)))
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void dumpsAndTopologiesDoNotGoThroughTheReaderOfConfigs() {
    noClasses()
        .that()
        .resideInAnyPackage("..importers.assembly", "..importers.database", "..importers.topology")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..importers.config")
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void theWordsOfWarningsDecideNothingAboutANetwork() {
    noClasses()
        .that()
        .resideInAnyPackage("..importers.assembly", "..importers.config", "..importers.topology")
        .should()
        .accessTargetWhere(member(InputProblem.class, "message", "cause"))
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void onlyAFeatureSpellsItself() {
    noClasses()
        .that()
        .resideInAPackage(IMPORTERS)
        .and()
        .doNotBelongToAnyOf(Feature.class)
        .should()
        .accessTargetWhere(member(Feature.class, "label", "labelled"))
        .check(ArchitectureTest.PRODUCT);
  }

  private static DescribedPredicate<JavaAccess<?>> member(Class<?> owner, String... names) {
    return DescribedPredicate.describe(
        "it is " + String.join(" or ", names) + " of " + owner.getSimpleName(),
        access ->
            access.getTargetOwner().isEquivalentTo(owner)
                && Set.of(names).contains(access.getName()));
  }
}
