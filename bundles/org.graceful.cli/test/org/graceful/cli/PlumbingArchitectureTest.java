package org.graceful.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.lang.ref.Reference;
import org.junit.jupiter.api.Test;

/** What any program needs is left to a library, and called in one place. */
class PlumbingArchitectureTest {
  @Test
  void onlyTextFileTellsEncodingsApart() {
    noClasses()
        .that()
        .doNotHaveSimpleName("TextFile")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(CharsetDecoder|CharsetEncoder|ByteOrderMark|BOMInputStream)")
        .check(ArchitectureTest.PRODUCT);
  }

  /** The other two read tables. */
  @Test
  void onlyCsvWritesTablesForUsers() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Csv|Table\\$Cursor|Workbook)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.commons.csv")
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void theCachesOfPlansLeaveEvictionToGuava() {
    noClasses()
        .that()
        .resideInAPackage("org.graceful.plans..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Reference.class)
        .check(ArchitectureTest.PRODUCT);
  }
}
