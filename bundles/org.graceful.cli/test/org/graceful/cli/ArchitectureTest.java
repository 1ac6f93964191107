package org.graceful.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Platform;
import org.graceful.engine.procedure.Action;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layering of everything outside Eclipse. For the ui bundle, OSGi enforces the manifest. */
class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-") && !location.contains("-tests.jar"))
          .withImportOption(location -> !location.contains("/graceful/ui/"))
          .withImportOption(location -> !location.contains("/graceful/testing/"))
          .importPackages("org.graceful");

  @ParameterizedTest
  @CsvSource({
    "text,''",
    "engine,text",
    "figures,text engine",
    "importers,text engine",
    "dsl,text engine",
    "study,text engine",
    "tickets,text engine figures",
    "plans,text engine importers dsl tickets",
    "ide,text engine importers dsl plans"
  })
  void dataFlowsOneWayBetweenBundles(String bundle, String mayUse) {
    String allowed = (bundle + " " + mayUse).strip().replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("org.graceful." + bundle + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.graceful\\.(?!(" + allowed + ")\\.).*")
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    try (Stream<Path> files = Files.walk(Checkout.root().resolve("bundles"))) {
      Set<Path> names = new HashSet<>();
      assertEquals(
          List.of(),
          files
              .filter(
                  file ->
                      file.toString()
                          .replace('\\', '/')
                          .matches(".*/(src|test)/org/.*/[A-Z]\\w*\\.java"))
              .map(Path::getFileName)
              .filter(name -> !names.add(name))
              .toList());
    }
  }

  @Test
  void testOraclesStayOutOfTheProduct() {
    noClasses().should().haveNameMatching(".*\\.(ReferenceEvaluator|BruteForce)").check(PRODUCT);
  }

  @Test
  void aValidatorMakesNoneOfTheEnginesValues() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("Validator")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.graceful.engine..")
        .check(PRODUCT);
  }

  @Test
  void onlyAPlatformsOwnClassesNameIt() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.graceful.engine.network",
            "org.graceful.tickets.platform",
            "org.graceful.importers.(*)..")
        .or()
        .resideInAnyPackage("..importers.config", "..importers.pipeline")
        .and()
        .haveNameNotMatching(".*ConfigPlatforms.*")
        .should()
        .accessFieldWhere(
            DescribedPredicate.<JavaFieldAccess>describe(
                "a platform", access -> access.getTargetOwner().isEquivalentTo(Platform.class)))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(classes = {Job.class, Action.class, Limit.class, Rule.class, Violation.class})
  void matchHasAFunctionForEveryKind(Class<?> type) {
    assertEquals(
        List.of(kindsOf(type).collect(Collectors.toSet())),
        matches(type).map(ArchitectureTest::casesOf).toList());
  }

  @Test
  void theJobsOnRoutersHaveAMatchOfTheirOwn() {
    assertEquals(
        List.of(Set.of(RouterJob.class.getPermittedSubclasses())),
        Stream.of(RouterJob.class.getDeclaredMethods())
            .filter(method -> method.getName().equals("matchSetting"))
            .map(ArchitectureTest::casesOf)
            .toList());
  }

  @Test
  void matchHasAFunctionForEveryStatement() throws ClassNotFoundException {
    List<Method> matches = matches(Class.forName("org.graceful.dsl.values.Statements")).toList();
    assertFalse(matches.isEmpty());
    for (Method match : matches) {
      Class<?> type = match.getParameterTypes()[0];
      assertEquals(
          PRODUCT.get(type).getSubclasses().stream()
              .filter(JavaClass::isInterface)
              .map(JavaClass::reflect)
              .collect(Collectors.toSet()),
          casesOf(match));
    }
  }

  private static Stream<Class<?>> kindsOf(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses())
            .flatMap(kind -> kind == RouterJob.class ? Stream.of(kind) : kindsOf(kind))
        : Stream.of(type);
  }

  private static Stream<Method> matches(Class<?> type) {
    return Stream.of(type.getDeclaredMethods()).filter(method -> method.getName().equals("match"));
  }

  private static Set<Object> casesOf(Method match) {
    return Stream.of(match.getGenericParameterTypes())
        .filter(ParameterizedType.class::isInstance)
        .map(function -> ((ParameterizedType) function).getActualTypeArguments()[0])
        .collect(Collectors.toSet());
  }

  @Test
  void onlyTheLanguageAndItsEditorServicesSeeEmfAndXtext() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.graceful.dsl..", "org.graceful.plans..", "org.graceful.ide..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.graceful.dsl.gnl..")
        .check(PRODUCT);
  }

  @Test
  void theEngineNeedsOnlyTheJdkAndItsMathematicsLibraries() {
    classes()
        .that()
        .resideInAPackage("org.graceful.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.graceful.engine..",
            "org.graceful.text..",
            "java..",
            "org.jgrapht..",
            "org.ojalgo..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text",
        "engine",
        "figures",
        "importers",
        "tickets",
        "dsl",
        "plans",
        "study",
        "ide",
        "cli"
      })
  void packagesDoNotDependOnEachOtherInCircles(String bundle) {
    slices().matching("org.graceful." + bundle + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.graceful.cli..", "..antlr..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }
}
